// Sends a chosen or dropped file to the server, and a choice from a list. It rests on page.js.
"use strict";

const PIECE = 2 ** 19; // bytes, well within what one request may hold
let isCopying = false;

async function copyIn(file) {
  const address = new URL(document.getElementById("spreadsheets").dataset.uploadUrl, location.href);
  for (const [key, value] of Object.entries({ name: file.name, size: file.size, ticket: crypto.randomUUID() })) {
    address.searchParams.set(key, value);
  }
  for (let start = 0; ; start += PIECE) {
    address.searchParams.set("start", start);
    const response = await fetch(address, { method: "POST", body: await file.slice(start, start + PIECE).arrayBuffer() });
    if (!response.ok) return { refused: await response.text() };
    const answer = await response.json();
    if (answer.name || answer.refused) return answer;
  }
}

// The file is taken into the project as it was seen when the file was chosen.
async function take(files, zone) {
  if (isCopying) return say("Another file is still being copied. Choose this one again when it is done.", true);
  if (files.length !== 1) return say("Drop one file at a time.", true);
  const [file] = files, path = JSON.parse(zone.dataset.path), before = shown();
  isCopying = true;
  say(`Copying ${file.name}…`);
  const answer = await copyIn(file).catch(() => ({ refused: `${file.name} could not be copied. Choose it again.` }));
  isCopying = false;
  if (answer.refused) say(answer.refused, true);
  else if (path.length > 1 && String(before) !== String(shown())) say(`The project changed meanwhile. ${answer.name} is in its folder: choose it there.`, true);
  else act({ action: "take_table", path, text: answer.name, fields: { called: file.name } });
}

document.addEventListener("change", ({ target }) => {
  if (target.dataset.choice) act({ ...actionOf(target, target.dataset.choice), fields: {}, run: run + target.id });
  else if (target.matches(".drop [type=file]") && target.files.length) {
    take([...target.files], target.closest(".drop"));
    target.value = "";
  }
});

// A file that is dropped anywhere else would take the page's place.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const zone = event.target.closest?.(".drop");
    for (const one of document.querySelectorAll(".drop")) one.classList.toggle("over", one === zone && type === "dragover");
    if (type !== "drop") return;
    if (zone) take([...event.dataTransfer.files], zone);
    else say("Under Spreadsheets, drop it on the box for a schedule or on that for an analysis export.", true);
  });
}
