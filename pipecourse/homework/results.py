"""Turn one student's submission for one set into a result."""

import hashlib
import json
from dataclasses import asdict, dataclass, field
from typing import Any

from .folder import Course, write_whole
from .running import run_code
from .submission import Submission, find_submission, restore_tests


@dataclass
class Result:
    """The answers read from a submission, and `notes` on what was amiss: {status: explanation}."""

    answers: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    fingerprint: str = ""

    @property
    def status(self) -> str:
        return "; ".join(self.notes) or "graded"


def _examine(found: Submission, key: Any, seconds: int) -> Result:
    record, notes = key.metadata.pipeutils, {}
    if found.path.name != f"{record.set}.ipynb":
        notes["renamed"] = f"The file was called {found.path.name}, not {record.set}.ipynb."
    if found.cells is None:
        return Result(notes=notes | {"corrupt": "The file cannot be opened as a notebook."})
    if found.labels.get("student", record.student) != record.student:
        return Result(notes=notes | {"copied": "This notebook was issued to another student."})

    code, deleted, edited = restore_tests(found.cells, key)
    for change, parts in (("deleted", deleted), ("edited", edited)):
        if parts:
            notes[f"tests {change}"] = (
                f"Test cells were {change}, and put back: {', '.join(parts)}."
            )
    run = run_code(code, seconds)
    if run.errors:
        notes["error"] = f"A cell raised an error. {run.errors[0]}"
    if run.timed_out:
        notes["timeout"] = f"A cell ran for more than {seconds} s, and was stopped."
    return Result(run.answers, notes)


def result_for(course: Course, key: Any, seconds: int) -> Result:
    """Run a submission, unless the stored result is of the very same code."""
    name, student = key.metadata.pipeutils.set, key.metadata.pipeutils.student
    path = course.file("results", student, name)
    try:
        stored = Result(**json.loads(path.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        stored = None
    others = [other for other in course.sets if other != name]
    found = find_submission(course.submitted(student), name, others)
    if stored and stored.answers and (found is None or found.cells is None):
        stored.notes["earlier result kept"] = "The file graded before is now missing or corrupt."
        return stored
    if found is None:
        return Result(notes={"missing": "No notebook was handed in."})

    content = repr((found.path.name, found.cells, found.labels, seconds))
    fingerprint = hashlib.sha256(content.encode(errors="replace")).hexdigest()
    if stored and stored.fingerprint == fingerprint:
        return stored
    result = _examine(found, key, seconds)
    result.fingerprint = fingerprint
    write_whole(path, json.dumps(asdict(result), indent=1))
    return result
