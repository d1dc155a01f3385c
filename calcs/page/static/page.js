// Sends what is typed or clicked to the server, and lays the answer over the page. It knows no key and no rule.
"use strict";

const PAUSE = 350; // ms without typing, after which the worked sheets are asked for
const PATIENCE = 600; // ms
const app = () => document.getElementById("app");
const waiting = []; // actions go one at a time, in order
let sending = false, turn = 0, looking = 0, pause, fading, watching, run = "", wake = () => {};
// What this tab has shown, with what has been typed into it since. The server refuses an action that was meant for anything else.
let seen = null, current = null;
const shown = () => JSON.parse(app().dataset.seen);
// This script runs before the page is drawn, so that no key is missed. What it sends waits for the rest.
const ready = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

function say(text, isBad = false) {
  const notice = document.getElementById("notice");
  notice.textContent = text;
  notice.className = isBad ? "bad" : "";
  clearTimeout(fading);
  if (!isBad) fading = setTimeout(() => { notice.textContent = ""; }, 5000);
}

function connected(isConnected) {
  document.getElementById("lost").hidden = isConnected;
  document.body.classList.toggle("lost", !isConnected);
  if (!isConnected) unsaved("not connected");
}

// Only the server says "saved", with its next answer.
function unsaved(state = "not saved") {
  const label = document.getElementById("saved");
  if (!label) return;
  label.textContent = `${label.dataset.name}: ${state}`;
  label.className = "unsaved";
}

async function ask({ isComputed, isKey, ...action }) {
  try {
    const response = await fetch(location.href, { method: "POST", body: JSON.stringify(action) });
    if (response.ok) return await response.json();
    say(await response.text(), true);
  } catch {
    // said by the banner
  }
  connected(false);
  return null;
}

function act(action) {
  const last = waiting.at(-1);
  seen ??= shown();
  action.seen = action.isComputed ? shown() : seen;
  const isRepeat = !action.run && !action.isKey && JSON.stringify(action) === JSON.stringify(last ?? current);
  if (isRepeat) return;
  if (action.run && last?.run === action.run) waiting.pop();
  waiting.push(action);
  turn++;
  clearTimeout(pause);
  document.body.classList.add("busy");
  if (sending) wake();
  else send();
}

const quiet = () => new Promise((resolve) => { wake = resolve; setTimeout(resolve, waiting.length ? 0 : PATIENCE); });

// Typing and saving move nothing in the view, so what waits behind them still means the same; Save, and an Undo or Redo
// from the keyboard, follow any action of this tab. Picks and a remedy hold only for the values that they were computed from.
function follow(action, { before, after }) {
  const movedNothing = ["set", "rename", "save", "tick", "table_key", "table_column", "table_unit"].includes(action.action);
  const moved = (digests) => digests.map((digest, i) => (digest === before[i] ? after[i] : digest));
  if (movedNothing) seen = moved(seen);
  for (const next of waiting) {
    const follows = movedNothing || next.isKey || next.action === "save";
    if (next.seen && !next.isComputed && follows) next.seen = moved(next.seen);
  }
}

async function send() {
  sending = true;
  await ready;
  say("");
  while (waiting.length) {
    const action = (current = waiting.shift()), answer = await ask(action);
    current = null;
    if (answer && !answer.refused) follow(action, answer);
    else waiting.length = 0; // what came after it counted on it
    if (answer?.notice) say(answer.notice, answer.refused);
    if (answer?.go && ["rename", "undo", "redo"].includes(action.action)) {
      history.replaceState(null, "", answer.go);
      if (!waiting.length) waiting.push({ action: "look" });
    } else if (answer?.go) {
      waiting.length = 0;
      location.assign(answer.go);
    } else if (answer) {
      // Half a value is seldom a good one, so an error waits for a pause in the typing.
      if (answer.faulty && action.run && !answer.refused) await quiet();
      if (!waiting.length) show(answer, action);
    }
  }
  sending = false;
  document.body.classList.remove("busy");
}

// Looking changes nothing, so it never holds an edit up. Its answer is dropped if anything has happened since.
async function look() {
  const mine = ++turn;
  looking++;
  await ready;
  const answer = await ask({ action: "look" });
  looking--;
  if (answer && mine === turn && !sending) show(answer, { action: "look" });
}

function show(answer, action) {
  const active = document.activeElement, typed = active.dataset.value, reloads = app().dataset.reloads;
  // A list that stands at its first entry was not chosen from, and may be about to gain better ones.
  const chosen = [...document.querySelectorAll("[data-options]")].filter((one) => one.selectedIndex > 0).map((one) => [one, one.value]);
  const around = [];
  for (let one = active; app().contains(one); one = one.parentElement) around.push(one);
  Idiomorph.morph(app(), answer.html, {
    ignoreActiveValue: active.matches("input, textarea"),
    callbacks: {
      beforeNodeMorphed: (node) => !node.dataset || !("keep" in node.dataset),
      beforeAttributeUpdated: (name, node, change) =>
        !(name === "open" && node.matches("details")) && !(name === "worked" && change === "remove"),
    },
  });
  seen = answer.after;
  // The field in hand keeps what is being typed, unless the file now says something else.
  const wasRefused = answer.refused || document.body.matches(".lost");
  const isOverruled = wasRefused || (action.action !== "set" && active.dataset.value !== typed);
  if (active.dataset.field && isOverruled) active.value = active.dataset.value;
  if (active.dataset.field === "rename" && active.value.trim() !== active.dataset.value) unsaved();
  for (const [select, value] of chosen) if ([...select.options].some((one) => one.value === value)) select.value = value;
  for (const group of document.querySelectorAll("details[data-wanted]")) group.open = true;
  if (app().dataset.reloads !== reloads) say("The file changed on disk, and has been loaded again.");
  if (answer.focus.length) moveTo(answer.focus);
  keepFocus(around);
  if (!answer.refused || action.action === "rename") followRename();
  connected(true);
  if ("running" in app().dataset) watchSoon();
  lookSoon();
}

// Where the control in hand has gone, the focus stays in the nearest thing `around` it. It avoids buttons, which a second key would press.
function keepFocus(around) {
  const PLACES = "summary, a[href], input, select, [tabindex]";
  const isLost = () => document.activeElement === document.body || document.activeElement.disabled;
  for (const holder of around.filter((one) => one.isConnected)) {
    if (!isLost()) return;
    for (const place of [holder, ...holder.querySelectorAll(PLACES)]) if (isLost()) place.focus({ preventScroll: true });
  }
}

// A reload, the Back button or another tab may still have the address of an old id.
function followRename() {
  const link = document.getElementById("renamed");
  if (link) location.replace(link.href);
}

function lookSoon(delay = PAUSE) {
  clearTimeout(pause);
  if ("quick" in app().dataset) pause = setTimeout(look, delay);
}

// The field or group at a path, or the button that adds it; or else the nearest that holds it.
function fieldAt(path) {
  const all = [...document.querySelectorAll(".form :is(details, [data-field], [readonly], .offers > button)[data-path]")];
  const found = all.find((one) => JSON.parse(one.dataset.path).join(".") === path.join("."));
  return found ?? (path.length > 1 ? fieldAt(path.slice(0, -1)) : undefined);
}

// To a field, or to the first field of a group; in a list, of its last entry. One that is put away is brought out.
function moveTo(path) {
  const found = fieldAt(path), spare = found?.closest(".spare");
  for (let group = found; group; group = group.parentElement.closest("details")) group.open = true;
  const more = spare?.closest(".form, .group").querySelector(`:scope > ${spare.matches(".moment") ? ".moments" : ".rest"} input`);
  if (more) more.checked = true;
  const entry = found?.querySelector(":scope > .adder") && found.querySelector(":scope > details:last-of-type");
  const first = (entry || found)?.querySelector(".field:not(.spare) [data-field]");
  (first ?? found?.querySelector("[data-options], .offers > :not(.spare)") ?? found?.querySelector("summary") ?? found)?.focus();
}

function actionOf(element, name) {
  const form = element.closest("form");
  return {
    action: name,
    path: JSON.parse(element.dataset.path ?? "[]"),
    text: element === form ? "" : element.value,
    fields: form ? Object.fromEntries(new FormData(form)) : {},
    isComputed: "computed" in element.dataset,
  };
}

function query(element) {
  const address = new URL(location.href);
  address.searchParams.set(element.dataset.query, element.value);
  history.replaceState(null, "", address);
  look();
}

const newRun = () => { run = crypto.randomUUID(); };
document.addEventListener("focusin", newRun);

document.addEventListener("input", ({ target }) => {
  if (target.dataset.field === "rename" && target.value === target.dataset.value) look();
  else if (target.dataset.field) unsaved();
  if (target.dataset.field === "set") act({ ...actionOf(target, "set"), run: run + target.id });
  else if (target.dataset.query) query(target);
});

document.addEventListener("change", ({ target }) => {
  if (target.dataset.field === "rename") act(actionOf(target, "rename"));
});

document.addEventListener("click", (event) => {
  const button = event.target.closest("button"), link = event.target.closest("a[href]:not([target], [download])");
  // By the second click of a double click, another button may stand where the first was. Undo and Redo stay where they are.
  if (button && event.detail > 1 && !button.matches("#undo, #redo")) event.preventDefault();
  else if (button?.dataset.action) act(actionOf(button, button.dataset.action));
  else if (button?.dataset.query) query(button);
  else if (button?.dataset.show) moveTo(JSON.parse(button.dataset.show));
  else if (link && sending) { // the last letters must arrive before the page is left
    event.preventDefault();
    const leave = () => (sending ? setTimeout(leave, 20) : location.assign(link.getAttribute("href")));
    leave();
  }
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  event.preventDefault();
  if (!form.dataset.action) return;
  act(actionOf(form, form.dataset.action));
  if (form.matches(".adder")) form.reset();
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase(), isTyping = event.target.matches("input, textarea, select");
  const isOwnText = event.target.matches("input:not([data-field], [type=checkbox])");
  if (key === "enter" && event.repeat && !event.target.matches("textarea")) event.preventDefault();
  let id = null;
  if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    if (key === "s") id = "save";
    else if (!isOwnText) id = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key];
  } else if (event.altKey) id = { pageup: "previous", pagedown: "next" }[key];
  else if (key === "/" && !isTyping) id = "find";
  const control = id && document.getElementById(id);
  if (!control) return;
  event.preventDefault();
  if (event.target.dataset.field === "rename" && !["undo", "redo"].includes(id)) act(actionOf(event.target, "rename"));
  if (control.dataset.action) act({ action: control.dataset.action, isKey: true });
  else if (id === "find") control.focus();
  else control.click();
  newRun();
});

// The file may change on disk or in another tab, and a build goes on by itself.
async function watch() {
  try {
    const before = turn, response = await fetch(document.body.dataset.stampUrl);
    const { stamp } = await response.json();
    const isBehind = stamp !== app().dataset.stamp || document.body.matches(".lost");
    if (isBehind && before === turn && !sending && !looking) await look();
  } catch {
    connected(false);
  }
  watchSoon();
}

function watchSoon() {
  clearTimeout(watching);
  watching = setTimeout(watch, "running" in app().dataset ? 40 : 800);
}

document.addEventListener("visibilitychange", () => { if (!document.hidden) ready.then(watch); });
window.addEventListener("beforeunload", (event) => { if (waiting.length) event.preventDefault(); });
window.addEventListener("pageshow", (event) => { if (event.persisted) location.reload(); });
newRun();
ready.then(() => {
  followRename();
  lookSoon(0);
  watchSoon();
});
