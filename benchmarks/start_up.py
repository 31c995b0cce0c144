"""How long it takes to import the package, and to build the site."""

import compileall
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import nbformat

from tools import ROOT

from . import best_times, report


def imports() -> None:
    def seconds(name: str) -> float:
        code = (
            f"import time; t = time.perf_counter(); import {name}; print(time.perf_counter() - t)"
        )
        return float(subprocess.check_output([sys.executable, "-c", code]))

    compileall.compile_dir(ROOT / "pipeutils", quiet=1)  # as pip has done for NumPy
    ours, theirs = zip(*((seconds("pipeutils"), seconds("numpy")) for _ in range(15)), strict=True)
    report("`import pipeutils`", min(ours), "`import numpy`", min(theirs))


def copy_downloads(copy: Path) -> None:
    """The network is not what is being measured. Compiling what came over it is."""
    for name in ("npm", "wheels"):
        if (folder := ROOT / "_build" / name).exists():
            made_here = shutil.ignore_patterns("bytecode-*")
            shutil.copytree(folder, copy / "_build" / name, ignore=made_here)


def copy_project(copy: Path) -> None:
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "_build", "__pycache__"))
    copy_downloads(copy)


def rebuild() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "book")
        copy_project(copy)
        command = [sys.executable, "-m", "tools.build"]
        build = partial(subprocess.run, command, cwd=copy, check=True, capture_output=True)
        (cold,) = best_times(build, rounds=1)
        path = copy / "book" / "03-poiseuille-flow.ipynb"
        notebook = nbformat.read(path, 4)
        notebook.cells[1].source += "\n# An edit to the code, so that the chapter is run again."
        nbformat.write(notebook, path)
        (warm,) = best_times(build, rounds=1)
    report("Site, after editing a chapter", warm, "a cold build", cold)
