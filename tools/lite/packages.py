"""Assemble Pyodide so that a plain `import` finds every package that the book uses."""

import hashlib
import json
import shutil
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from .. import PACKAGES
from ..vendor import npm_package
from .wheels import WHEELS, as_bytecode, build_own_wheel, pure_wheels

PYODIDE_VERSION = "0.27.7"
OFFICIAL_SOURCE = f"https://cdn.jsdelivr.net/pyodide/v{PYODIDE_VERSION}/full/"

# Pure-Python packages that the site serves itself, at the pinned versions, and what each imports.
# Pyodide loads only what a cell imports and what that depends on. SciPy is a large download, so
# pipeutils does not list it, and the notebooks that need it import it themselves.
_RHEODATA = "rheopy-rheodata"
_SERVED = {
    "pipeutils": ["numpy", "matplotlib", "sympy", "pint", "anywidget", "openpyxl", _RHEODATA],
    "anywidget": ["ipywidgets", "psygnal", "typing-extensions"],
    "comm": ["traitlets"],
    "et-xmlfile": [],
    "flexcache": ["typing-extensions"],
    "flexparser": ["typing-extensions"],
    "fluids": ["numpy"],
    "ipywidgets": ["comm", "ipython"],
    "mpmath": [],
    "openpyxl": ["et-xmlfile"],
    "pint": ["flexcache", "flexparser", "platformdirs", "typing-extensions"],
    "platformdirs": [],
    "psygnal": [],
    _RHEODATA: [],  # pipeutils reads its files, and does not import it
    "sympy": ["mpmath"],
    "typing-extensions": [],
}
# These are served as bytecode, and so are these packages of Pyodide's, at its versions.
_SLOW_TO_IMPORT = ["mpmath", "pint", "sympy"]
_REPLACED = ["ipython", "jedi", "micropip", "parso", "prompt-toolkit", "pyparsing", "traitlets"]
# Fetched all at once while Python starts. The kernel would ask for them one after another.
PRELOADED = ["micropip", "ssl", "sqlite3", "comm", "jedi", "ipython", "pipeutils"]
_RUNTIME = ["pyodide.js", "pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm"]
_STANDARD = "python_stdlib.zip"


def sha256(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _served_files(runtime: Path, packages: dict[str, Any]) -> dict[str, Path]:
    """The standard library and the wheels. Our own keeps its source, for students to read."""
    versions = {name: version(name) for name in _SERVED if name != "pipeutils"}
    wheels = pure_wheels(versions | {name: packages[name]["version"] for name in _REPLACED})
    slow = {name: wheels[name] for name in [*_SLOW_TO_IMPORT, *_REPLACED]}
    compiled = as_bytecode(slow | {_STANDARD: runtime / _STANDARD}, runtime)
    return wheels | compiled | {"pipeutils": build_own_wheel(WHEELS)}


def _needed(packages: dict[str, Any]) -> set[str]:
    needed, waiting = set(), [*_SERVED, *PRELOADED, "scipy"]
    while waiting:
        name = waiting.pop().lower().replace("_", "-")
        if name not in needed:
            needed.add(name)
            waiting += packages[name]["depends"]
    return needed


def assemble_pyodide(target: Path, compiled: Path | None) -> None:
    """Fill `target`. Compiled packages are copied from a folder, or left at their source."""
    runtime = npm_package("pyodide", PYODIDE_VERSION)
    target.mkdir(parents=True, exist_ok=True)
    for name in _RUNTIME:
        shutil.copy(runtime / name, target)
    lock = json.loads((runtime / "pyodide-lock.json").read_text(encoding="utf-8"))
    packages = lock["packages"]
    served = _served_files(runtime, packages)
    shutil.copy(served.pop(_STANDARD), target)
    for name, wheel in served.items():
        # The hash in the path stops a browser from reusing an older wheel of the same name.
        place = f"{sha256(wheel)[:8]}/{wheel.name}"
        (target / place).parent.mkdir(exist_ok=True)
        shutil.copy(wheel, target / place)
        if name in _SERVED:
            packages[name] = packages["six"] | {
                "name": name,
                "version": wheel.name.split("-")[1],
                "imports": PACKAGES if name == "pipeutils" else [name.replace("-", "_")],
                "depends": _SERVED[name],
            }
        packages[name] |= {"file_name": place, "sha256": sha256(wheel)}
    needed = _needed(packages)
    for name, package in packages.items():
        if name in served:
            continue
        if compiled and name in needed:
            source = compiled / package["file_name"]
            if not source.is_file() or sha256(source) != package["sha256"]:
                sys.exit(f"{source} is missing, or is not the file of Pyodide {PYODIDE_VERSION}.")
            shutil.copy(source, target)
        else:
            package["file_name"] = OFFICIAL_SOURCE + package["file_name"]
    (target / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
