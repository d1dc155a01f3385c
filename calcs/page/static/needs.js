// A link from another form ends in #show= and the path of a field. Once the whole answer is in, that field is in view.
"use strict";

function showLinkedField() {
  const [, path] = location.hash.split("#show=");
  if (!path) return;
  if ("quick" in app().dataset || sending) return void setTimeout(showLinkedField, 50);
  history.replaceState(null, "", location.pathname + location.search);
  if (document.activeElement === document.body) moveTo(JSON.parse(decodeURIComponent(path)));
}

ready.then(showLinkedField);
