// This runs after MathJax's settings are made and before it starts.

// A centred equation leaves as much room on its left as its number takes on its right, which a
// phone cannot spare.
if (window.MathJax && matchMedia("(max-width: 600px)").matches) {
  MathJax.svg = { displayAlign: "left" };
}

// Before MathJax has started, its first pass will find the formulas.
function typesetLater(...elements) {
  const startup = window.MathJax?.startup;
  if (startup?.promise) startup.promise = startup.promise.then(() => MathJax.typesetPromise(elements));
}

// A third of a chapter's formulas are in folded solutions, which can wait until they are opened.
if (window.MathJax) {
  MathJax.options.skipHtmlTags = { "[+]": ["details"] };
  const typesetInside = (details) => details.open && typesetLater(...details.children);
  document.addEventListener("toggle", ({ target }) => typesetInside(target), true);
  addEventListener("load", () => document.querySelectorAll("article details").forEach(typesetInside));
}
