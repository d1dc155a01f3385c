// In a structure's form: goes to the field or the group that a button, or the address, names.
"use strict";

function goTo(path) {
  const wanted = JSON.stringify(path), pathOf = (one) => JSON.stringify(JSON.parse(one.dataset.path ?? one.dataset.rows));
  const found = [...document.querySelectorAll(".form :is(details[data-path], [data-field], [data-rows])")].find((one) => pathOf(one) === wanted);
  if (!found) return;
  for (let group = found.closest("details"); group; group = group.parentElement.closest("details")) group.open = true;
  const within = found.dataset.rows ? [...found.querySelectorAll(".row")].at(-1) : found;
  const fields = [...within.querySelectorAll("[data-field]")].filter((one) => one.offsetParent);
  const first = fields.find((one) => /\.(shape|down)$/.test(one.name)) ?? fields[0];
  (found.dataset.field ? found : first ?? found.querySelector("select, input, summary")).focus();
  found.scrollIntoView({ block: found.matches("details") ? "start" : "nearest" });
}

document.addEventListener("click", ({ target }) => {
  const at = target.closest("button")?.dataset.at;
  if (at) goTo(JSON.parse(at));
});

try {
  const at = new URL(location.href).searchParams.get("at");
  if (at) goTo(JSON.parse(at));
} catch {
  // an address that names no field opens the form at its top
}
