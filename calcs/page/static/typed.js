// Text that the server has not yet taken outlasts a reload: an id, which is taken when its field is left, and a form that is not yet sent.
"use strict";

{
  const FIELDS = "[data-field=rename], :is(input, select, textarea):is([data-keep], [data-keep] *):not([type=file], [type=hidden])";
  const held = (field) => (field.matches("[type=checkbox], [type=radio]") ? "checked" : "value");
  const isNewId = (field) => field.dataset.field === "rename" && field.value.trim() !== field.dataset.value;

  window.addEventListener("pagehide", () => {
    const fields = [...document.querySelectorAll(FIELDS)].filter((field) => field.id && (!field.dataset.field || isNewId(field)));
    sessionStorage.typed = JSON.stringify({ view: location.href, values: fields.map((field) => [field.id, field[held(field)]]) });
  });

  // Closing the tab would lose the id, so the browser asks.
  window.addEventListener("beforeunload", (event) => {
    if (!sending && isNewId(document.activeElement)) event.preventDefault();
  });

  ready.then(() => {
    const { view, values } = JSON.parse(sessionStorage.typed ?? "{}");
    delete sessionStorage.typed;
    if (view !== location.href || performance.getEntriesByType("navigation")[0]?.type !== "reload") return;
    for (const [id, value] of values) {
      const field = document.getElementById(id);
      if (!field?.matches(FIELDS) || (field.options && ![...field.options].some((one) => one.value === value))) continue;
      field[held(field)] = value;
      if (isNewId(field)) {
        field.focus();
        act(actionOf(field, "rename"));
      }
    }
  });
}
