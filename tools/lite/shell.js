// What the book adds to JupyterLite's page: a sign of progress, a way back, and a memory of the
// open notebook. This runs before JupyterLite starts.

(() => {
  const KEY = `viscous-flow-in-pipes:open:${location.pathname}`;
  const STAGES = ["Opening the notebook", "Downloading and starting Python", "Loading the packages"];
  const TOO_LONG = "This is taking too long. Check your connection, and reload the page.";
  // Done while the reader is still reading. It sets no name, so a cell still needs its imports.
  const WARM_UP = `exec("""
import gc, sys
sys.path.sort(key=lambda folder: folder in ("", "/drive"))  # each look in there is slow
gc.disable()
try:
    import matplotlib.pyplot, sympy, pipeutils.display
finally:
    gc.freeze()
    gc.enable()
""", {})`;
  const openPath = () => window.jupyterapp?.shell.currentWidget?.context?.path;
  const pause = (time = 50) => new Promise((resume) => setTimeout(resume, time));

  // JupyterLite takes the notebook's name out of the address once it has opened it.
  const address = new URL(location);
  if (!address.searchParams.has("path") && sessionStorage.getItem(KEY)) {
    address.searchParams.set("path", sessionStorage.getItem(KEY));
    history.replaceState(null, "", address);
  }
  const opensNotebook = address.searchParams.get("path")?.endsWith(".ipynb");
  addEventListener("pagehide", () => {
    if (window.jupyterapp?.shell.currentWidget) sessionStorage.setItem(KEY, openPath() ?? "");
  });

  // JupyterLab spends idle time on the cells that are out of sight. While Python starts, that
  // would take a core from it.
  const whenIdle = window.requestIdleCallback?.bind(window);
  function putOffIdleWork(starting) {
    if (!whenIdle) return;
    window.requestIdleCallback = (work, options) =>
      whenIdle(() => starting.then(() => whenIdle(work, options)), options);
    starting.then(() => (window.requestIdleCallback = whenIdle));
  }

  async function addWayBack() {
    const link = Object.assign(document.createElement("a"), { id: "back-to-book" });
    Object.assign(link, { textContent: "Back to the book", href: "../../index.html" });
    document.body.append(link);
    const { content } = await (await fetch("../api/contents/all.json")).json();
    while (!window.jupyterapp) await pause();
    function follow() {
      const page = content.find(({ path }) => path === openPath())?.path.replace(/\w+$/, "html");
      link.href = page ? `../../book/${page}` : "../../index.html";
    }
    jupyterapp.shell.currentChanged.connect(follow);
    follow();
  }

  async function showProgress() {
    const sign = Object.assign(document.createElement("div"), { id: "starting" });
    const [words, bar] = ["p", "progress"].map((tag) => document.createElement(tag));
    let [stage, since] = [0, 0];
    words.setAttribute("role", "status");
    bar.setAttribute("aria-label", "Starting Python");
    const note = new Text("The first start is the slowest. You can read and edit meanwhile.");
    sign.append(words, bar, note);
    document.body.append(sign);
    function begin(number) {
      [stage, since] = [number, performance.now()];
      words.textContent = `Step ${stage + 1} of ${STAGES.length}: ${STAGES[stage]}…`;
    }
    // A stage's length is not known, so the bar creeps towards the end of its share.
    const creep = setInterval(() => {
      if (performance.now() - since > 180_000) note.data = TOO_LONG;
      bar.value = (stage + 1 - Math.exp((since - performance.now()) / 6000)) / STAGES.length;
    }, 250);
    begin(0);
    const kernel = () => window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
    while (!window.jupyterapp) await pause();
    await jupyterapp.restored;
    // The notebook may not exist, and then the sign waits unseen for one that does.
    const patience = performance.now() + (opensNotebook ? 30_000 : 0);
    while (!kernel()) {
      sign.hidden = performance.now() > patience;
      await pause();
    }
    sign.hidden = false;
    begin(1);
    try {
      const running = kernel();
      await running.info;
      begin(2);
      await running.requestExecute({ code: WARM_UP, silent: true, store_history: false }).done;
    } catch {
      // The kernel was restarted or closed, and the notebook says so itself.
    }
    clearInterval(creep);
    sign.remove();
  }

  addEventListener("DOMContentLoaded", () => {
    addWayBack();
    const started = showProgress();
    if (opensNotebook) putOffIdleWork(Promise.race([started, pause(60_000)]));
  });
})();
