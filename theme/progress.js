// What the reader has answered and solved. It stays in this browser, and is sent nowhere.

const progress = (() => {
  const PREFIX = "viscous-flow-in-pipes:problem:";

  // {version, answers: {part: text}, checked: {part: true}, solved}, or less of it.
  function read(name) {
    try {
      return Object(JSON.parse(localStorage.getItem(PREFIX + name)));
    } catch {
      return {};
    }
  }

  function update(name, changes) {
    try {
      localStorage.setItem(PREFIX + name, JSON.stringify({ ...read(name), ...changes }));
    } catch {
      // With storage blocked, the page still marks answers.
    }
  }

  function clear() {
    Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).forEach((key) => localStorage.removeItem(key));
  }

  function stateOf(name) {
    const { solved, answers } = read(name);
    return solved ? "solved" : Object.values(answers ?? {}).some(Boolean) ? "tried" : "not tried";
  }

  function showList() {
    const list = document.querySelector(".progress-list");
    if (!list) return;
    const count = (where) => `${where.querySelectorAll("a.solved").length} of ${where.querySelectorAll("a").length} solved`;
    for (const link of list.querySelectorAll("a")) {
      link.className = stateOf(link.dataset.problem).replace(" ", "-");
      link.ariaLabel = `${link.textContent}, ${link.title}: ${stateOf(link.dataset.problem)}`;
    }
    for (const tally of list.querySelectorAll(".tally")) tally.querySelector("span").textContent = count(tally);
    const status = list.querySelector("[role=status]");
    try {
      localStorage.getItem(PREFIX);
      status.textContent = `In all, ${count(list)}.`;
    } catch {
      status.textContent = "This browser does not let the book store anything.";
      list.querySelector("button").hidden = true;
    }
  }

  for (const event of ["DOMContentLoaded", "pageshow", "storage"]) addEventListener(event, showList);
  document.addEventListener("click", (event) => {
    if (event.target.matches(".clear-progress button") && confirm("Forget every answer that you have given?")) {
      clear();
      showList();
    }
  });
  return { read, update };
})();
