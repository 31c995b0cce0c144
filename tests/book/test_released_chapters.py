"""The notebooks of the first release, which readers have copied, run on today's package."""

import subprocess

import matplotlib as mpl
import nbformat
import pytest

from tests.book.running import run_cell
from tools import NOTEBOOKS, ROOT
from tools.exercises import REVIEW, chapter_number

RELEASE = "c8c2f2a"
RELEASED = [path for path in NOTEBOOKS if chapter_number(path) <= 15 and path.stem != REVIEW]
# Chapter 1 read this constant off the package at Re = 1, where the length is now 0.6 diameters.
CORRECTED_ENTRANCE_LENGTH = (
    "The text says L_e/D = 0.06\\,\\mathrm{Re}, but the notebook now gives 0.6*\\mathrm{Re}.\n"
)


@pytest.mark.full
@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_a_released_notebook_runs_and_its_own_checks_pass(path, tmp_path, monkeypatch):
    command = ["git", "show", f"{RELEASE}:book/{path.name}"]
    found = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    if found.returncode:
        pytest.skip(f"this copy's git history lacks {RELEASE}")
    monkeypatch.chdir(tmp_path)
    names = {}
    with mpl.rc_context():
        for cell in nbformat.reads(found.stdout, 4).cells:
            if cell.cell_type == "code":
                shown = run_cell(cell.source, names)
                assert "[warning]" not in shown
                if "remove-cell" in cell.metadata.get("tags", []):
                    assert shown in ("", CORRECTED_ENTRANCE_LENGTH)
