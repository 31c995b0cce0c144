"""What a newcomer waits for, beside the first release: .venv, a cold build and the first cell."""

import os
import shutil
import subprocess
import tempfile
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from tasks import OUTER_PYTHON
from tools import ROOT

from . import best_times, report
from .start_up import copy_downloads, copy_project

RELEASE = "c8c2f2a"
RUN_FIRST_CELL = """async () => {
    const notebook = jupyterapp.shell.currentWidget.content;
    notebook.activeCellIndex = notebook.widgets.findIndex((cell) => cell.model.type === "code");
    if (!(await jupyterapp.commands.execute("notebook:run-cell"))) throw "The cell failed.";
}"""


def _python(folder: Path, *arguments: str) -> None:
    uncached = os.environ | {"PIP_NO_CACHE_DIR": "1", "UV_NO_CACHE": "1"}
    subprocess.run(
        [OUTER_PYTHON, *arguments], cwd=folder, env=uncached, check=True, capture_output=True
    )


def first_cell(site: Path) -> tuple[float, float]:
    """The seconds and megabytes from chapter 8's button to the end of its first cell."""
    sent = []

    class Handler(SimpleHTTPRequestHandler):
        def send_header(self, keyword: str, value: str) -> None:
            sent.append(int(value) if keyword == "Content-Length" else 0)
            super().send_header(keyword, value)

        def log_message(self, *arguments: Any) -> None:
            pass

    with (
        ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=site)) as server,
        sync_playwright() as playwright,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.set_default_timeout(300_000)
        page.goto(f"http://127.0.0.1:{server.server_port}/book/08-pipe-problems.html")
        page.evaluate("MathJax.startup.promise")
        button = page.get_by_role("link", name="Run in your browser")
        address = button.evaluate("link => link.href")
        sent.clear()
        start = time.perf_counter()
        page.goto(address)
        kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
        page.wait_for_function(f"{kernel}?.status === 'idle'", polling=50)
        page.evaluate(RUN_FIRST_CELL)
        taken = time.perf_counter() - start
        server.shutdown()
    return taken, sum(sent) / 1e6


def release() -> None:
    if not (pyodide := os.environ.get("PYODIDE_FOLDER")):
        print("| Beside the release | set PYODIDE_FOLDER: see docs/hosting.md | | | |")
        return
    with tempfile.TemporaryDirectory() as scratch:
        both = new, old = Path(scratch, "new"), Path(scratch, "old")
        copy_project(new)
        subprocess.run(["git", "clone", "--quiet", ROOT, old], check=True)
        subprocess.run(["git", "checkout", "--quiet", RELEASE], cwd=old, check=True)
        copy_downloads(old)

        def once(*arguments: str) -> list[float]:
            return best_times(*(partial(_python, each, *arguments) for each in both), rounds=1)

        ours, theirs = once("-c", "import tasks; tasks.prepare_environment()")
        report("Making `.venv`", ours, "the release", theirs)
        builds = once("tasks.py", "book", "--pyodide", str(Path(pyodide).resolve()))
        chapters = [len(list(each.glob("book/[01][0-9]-*"))) - 1 for each in both]  # not the primer
        ours, theirs = (time / count for time, count in zip(builds, chapters, strict=True))
        report("The cold build, for each chapter", ours, "the release", theirs)
        rounds = [[first_cell(each / "_build" / "html") for each in both] for _ in range(3)]
        (ours, size), (theirs, their_size) = map(min, zip(*rounds, strict=True))
        note = f"; {size:.0f} MB beside {their_size:.0f}"
        report("To the end of the first cell", ours, "the release", theirs, note)
