"""Build the JupyterLite application, and put the notebooks in it."""

import json
import shutil
import subprocess
import sys
import tempfile
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import nbformat

from .. import NOTEBOOKS, ROOT
from ..exercises import is_exercise, without_solutions
from ..refresh import save
from .packages import PRELOADED, assemble_pyodide

_EXTENSIONS = (
    "@jupyterlite/pyodide-kernel-extension",
    "@jupyter-widgets/jupyterlab-manager",
    "anywidget",
)
_ONLY_ON_THE_SITE = {"examples", "gallery"}  # the build fills these
_SETTINGS = {
    "appName": "Viscous Flow in Pipes",
    "contentsAllJsonFile": "all.json",
    "defaultKernelName": "python",
    "exposeAppInBrowser": True,  # the tests drive the application through this
    "litePluginSettings": {
        "@jupyterlite/pyodide-kernel-extension:kernel": {
            "pyodideUrl": "./pyodide/pyodide.js",
            "disablePyPIFallback": True,
            "loadPyodideOptions": {"packages": PRELOADED},
        }
    },
    # Students do not expect to have to save.
    "settingsOverrides": {"@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 5}},
}


def _add_shell(page: Path) -> None:
    for name in ("shell.js", "shell.css"):
        shutil.copy(Path(__file__).with_name(name), page.parent)
    links = '<link rel="stylesheet" href="shell.css"><script src="shell.js"></script>'
    html = page.read_text(encoding="utf-8").replace("</title>", f"</title>{links}")
    page.write_text(html, encoding="utf-8")


def build_application(target: Path, compiled: Path | None) -> None:
    """Build everything but the notebooks. `target` appears only when it is complete."""
    installed = Path(sys.prefix, "share", "jupyter", "labextensions")
    build = {
        "apps": ["lab"],
        "no_sourcemaps": True,
        "ignore_sys_prefix": ["federated_extensions"],  # nbgrader's, for one, needs a server
        "federated_extensions": [str(installed / name) for name in _EXTENSIONS],
    }
    files = {
        "jupyter_lite_config.json": {"LiteBuildConfig": build},
        "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": _SETTINGS},
    }
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in files.items():
            Path(scratch, name).write_text(json.dumps(content))
        command = [sys.executable, "-m", "jupyterlite_core", "build"]
        run = subprocess.run(command, cwd=scratch, capture_output=True, text=True)
        if run.returncode:
            sys.exit(run.stdout + run.stderr)
        assemble_pyodide(Path(scratch, "_output", "pyodide"), compiled)
        (package,) = Path(scratch, "_output").glob("pyodide/*/pipeutils-*.whl")
        shutil.copy(package, Path(scratch, "_output"))  # for instructors, at a lasting address
        _add_shell(Path(scratch, "_output", "lab", "index.html"))
        shutil.move(Path(scratch, "_output"), target)


def _without_checks(notebook: Any) -> Any:
    """The book's checks on its own prose are of no use to a student."""
    notebook.cells = [
        cell
        for cell in notebook.cells
        if is_exercise(cell) or "remove-cell" not in cell.metadata.get("tags", [])
    ]
    return notebook


def add_notebooks(target: Path, solutions: bool) -> None:
    """Copy the notebooks in and list them. Rebuilding the application for this is much slower."""
    files = target / "files"
    shutil.rmtree(files, ignore_errors=True)
    files.mkdir()
    pages = [path for path in (ROOT / "book").glob("*.md") if path.stem not in _ONLY_ON_THE_SITE]
    for path in [*NOTEBOOKS, *pages]:
        shutil.copy2(path, files)
        if path.suffix == ".ipynb":
            notebook = _without_checks(nbformat.read(path, 4))
            save(notebook if solutions else without_solutions(notebook), files / path.name)
            shutil.copystat(path, files / path.name)

    def entry(path: Path, name: str, kind: str) -> dict[str, object]:
        changed = datetime.fromtimestamp(path.stat().st_mtime, UTC).isoformat()
        known = {"name": name, "path": name, "type": kind, "size": path.stat().st_size}
        blank = dict.fromkeys(("content", "format", "mimetype"))
        return known | blank | {"created": changed, "last_modified": changed, "writable": True}

    listing = [
        entry(path, path.name, "notebook" if path.suffix == ".ipynb" else "file")
        for path in sorted(files.iterdir())
    ]
    index = target / "api" / "contents" / "all.json"
    index.parent.mkdir(parents=True, exist_ok=True)
    index.write_text(json.dumps(entry(files, "", "directory") | {"content": listing}))
