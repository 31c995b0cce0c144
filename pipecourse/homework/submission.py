"""Find a student's notebook, and put its test cells back as they were assigned."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from pipeutils.errors import InputError
from pipeutils.sheets import decode

LARGEST_SUBMISSION = 20_000_000


class Cell(NamedTuple):
    """As much of a submitted cell as grading needs. `name` is its nbgrader ID, if it has one."""

    name: str
    is_code: bool
    source: str


class Submission(NamedTuple):
    """A file that was handed in. `cells` is None if it is not a readable notebook."""

    path: Path
    cells: list[Cell] | None
    labels: dict[str, Any]


def _cell(cell: dict[str, Any]) -> Cell:
    metadata = cell.get("metadata", {})
    # Some editors drop cell metadata, and others cell IDs.
    name = metadata.get("nbgrader", {}).get("grade_id") or cell.get("id") or metadata.get("id", "")
    return Cell(str(name), cell["cell_type"] == "code", "".join(cell["source"]))


def _read(path: Path) -> Submission:
    try:
        if path.is_symlink() or path.stat().st_size > LARGEST_SUBMISSION:
            return Submission(path, None, {})
        notebook = json.loads(decode(path.read_bytes()))
        labels = dict(notebook.get("metadata", {}).get("pipeutils", {}))
        return Submission(path, [_cell(cell) for cell in notebook["cells"]], labels)
    except (OSError, InputError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return Submission(path, None, {})


def find_submission(folder: Path, name: str, others: list[str]) -> Submission | None:
    """The notebook for the set `name`. `others` are the other sets that the student was given."""
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not any(part[0] == "." for part in path.relative_to(folder).parts)
    ]
    if (expected := folder / f"{name}.ipynb") in files:
        found = _read(expected)
        if found.labels.get("set") not in others:
            return found
    newest_first = sorted(files, key=lambda path: -path.stat().st_mtime)
    candidates = [_read(path) for path in newest_first]
    labelled = [found for found in candidates if found.labels.get("set") == name]
    unlabelled = [
        found
        for found in candidates
        if not found.labels
        and found.path.stem not in others
        and (name in found.path.name or not others and found.path.suffix == ".ipynb")
    ]
    return next(iter(labelled + unlabelled), None)


def restore_tests(cells: list[Cell], key: Any) -> tuple[list[str], list[str], list[str]]:
    """The code to run, and the parts whose test cells were deleted and were edited."""
    tests = {cell.id: cell.source for cell in key.cells if cell.id.startswith("test-")}
    code, edited, seen = [], [], set()
    for cell in cells:
        if cell.name in tests and cell.name not in seen:
            seen.add(cell.name)
            visible, _, hidden = tests[cell.name].partition("### BEGIN HIDDEN TESTS")
            if cell.source.strip() != visible.strip() or not cell.is_code:
                edited.append(cell.name.removeprefix("test-"))
            code.append(hidden)
        elif cell.is_code and cell.source.strip():
            code.append(cell.source)
    deleted = [name for name in tests if name not in seen]
    code += [tests[name].partition("### BEGIN HIDDEN TESTS")[2] for name in deleted]
    return code, [name.removeprefix("test-") for name in deleted], edited
