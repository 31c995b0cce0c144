// Each exercise and quick question: marks its forms, takes new numbers, and remembers both.
// Python made the forms and the versions (tools/site/forms.py).

function bringToLife(problem) {
  const find = (selector) => problem.querySelector(selector);
  const forms = () => [...problem.querySelectorAll("form")];
  const done = find(".done input");
  const printed = new Map();
  let versions;
  let version = 0; // the book's

  const answerIn = (form) => (form.matches(".choice") ? form.elements.option : form.querySelector("input"));
  const isMarked = (form, verdict) => form.querySelector("output").matches(verdict);
  const showSolved = (solved) => problem.parentElement.classList.toggle("solved", Boolean(solved));

  function mark(form) {
    const scheme = JSON.parse(form.dataset.scheme);
    const output = form.querySelector("output");
    output.textContent = (form.matches(".choice") ? judgeChoice : judge)(answerIn(form).value, scheme);
    output.className = output.textContent === scheme.messages.right ? "right" : "wrong";
  }

  function save() {
    const byPart = (value) => Object.fromEntries(forms().map((form) => [form.dataset.part, value(form)]));
    // Once solved, it stays so through other numbers and other choices.
    const allRight = forms().every((form) => isMarked(form, ".right"));
    const solved = done ? done.checked : allRight || progress.read(problem.id).solved;
    const answers = byPart((form) => answerIn(form).value);
    progress.update(problem.id, { version, answers, checked: byPart((form) => isMarked(form, ".right, .wrong")), solved });
    showSolved(solved);
  }

  function clearMark(form) {
    Object.assign(form.querySelector("output"), { textContent: "", className: "" });
  }

  function showVersion(wanted) {
    versions ??= JSON.parse(find("script").textContent);
    version = versions[wanted - 1] ? wanted : 0;
    for (const place of problem.querySelectorAll("[data-place]")) {
      if (!printed.has(place)) printed.set(place, [...place.childNodes]);
      const html = versions[version - 1]?.[place.dataset.place];
      if (html === undefined) place.replaceChildren(...printed.get(place));
      else place.innerHTML = html;
    }
    forms().forEach((form) => (form.reset(), clearMark(form)));
    problem.querySelectorAll("details").forEach((each) => (each.open = false));
    find(".book-numbers").hidden = !version;
    find(".versions [role=status]").textContent = version ? `Version ${version} of ${versions.length}` : "";
    typesetLater(problem);
  }

  function restore() {
    const stored = progress.read(problem.id);
    if (find(".versions") && (stored.version || version)) showVersion(stored.version);
    for (const form of forms()) {
      form.reset();
      clearMark(form);
      answerIn(form).value = stored.answers?.[form.dataset.part] ?? "";
      if (stored.checked?.[form.dataset.part]) mark(form);
    }
    if (done) done.checked = Boolean(stored.solved);
    showSolved(stored.solved);
  }

  problem.addEventListener("submit", (event) => {
    mark(event.target);
    save();
  });
  problem.addEventListener("input", ({ target: { form } }) => {
    if (form) (form.matches(".choice") ? mark : clearMark)(form);
    save();
  });
  problem.addEventListener("click", ({ target }) => {
    if (!target.matches(".versions button")) return;
    showVersion(target.matches(".book-numbers") ? 0 : (version % (versions?.length ?? 1)) + 1);
    find(".new-numbers").focus();
    save();
  });
  addEventListener("pageshow", (event) => event.persisted && restore());
  restore();
}

// From the start, or Enter in a page that is still loading would load it again.
addEventListener("submit", (event) => event.target.closest("div.problem") && event.preventDefault());
addEventListener("DOMContentLoaded", () => document.querySelectorAll("div.problem").forEach(bringToLife));
