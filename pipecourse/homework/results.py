"""Turn one student's submission for one set into a result."""

import hashlib
import json
import re
import threading
from dataclasses import asdict, dataclass, field
from typing import Any

from ..answers import is_choice
from ..console import count
from ..sites import sender_of
from .folder import Course, write_whole
from .running import Run, run_code
from .submission import Submission, find_submissions, restore_tests

_RULES = 2  # raise this when a change could read other answers from the same notebook


@dataclass
class Result:
    """The answers read from a submission, and `notes` on what was amiss: {status: explanation}.

    The student sees the notes. `files` starts with the one that was marked, and `given_id` is the
    ID in it.
    """

    answers: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    fingerprint: str = ""
    files: list[str] = field(default_factory=list)
    given_id: str = ""

    @property
    def status(self) -> str:
        return "; ".join(self.notes) or "graded"

    @property
    def was_read(self) -> bool:
        """Whether there was a notebook to mark."""
        return not self.notes.keys() & {"missing", "corrupt", "wrong set", "not run"}


def _own_name(place: str) -> str:
    """What the student called a file, whatever a site has put in front."""
    sender = sender_of(place)
    return sender.file if sender else place.rpartition("/")[2]


def _choice(found: list[Submission], places: list[str]) -> str | None:
    """Which notebook was marked, if there was more than one."""
    readable = {repr(each.cells): each for each in found if each.cells is not None}
    unread = [
        f" {_own_name(place)} could not be marked: it is damaged, or is for another set."
        for each, place in zip(found, places, strict=True)
        if each.cells is None and place.endswith(".ipynb")
    ]
    if len(readable) + len(unread) == 1:
        return None
    attempted, *others = (each.typed().attempted for each in readable.values())
    fuller = [f" Another answers {most}."] if (most := max(others, default=0)) > attempted else []
    return (
        f"Of {len(readable) + len(unread)} notebooks, this was marked: {_own_name(places[0])}. It "
        f"is the newest that can be used, and answers {count(attempted, 'part')}."
    ) + "".join(fuller + unread)


def _notes_on_files(found: list[Submission], places: list[str], name: str) -> dict[str, str]:
    """`places` are those of the files, in the student's folder."""
    sender, called, notes = sender_of(places[0]), _own_name(places[0]), {}
    if found[0].cells is None:
        if other := next((each.labels["set"] for each in found if "set" in each.labels), None):
            return {"wrong set": f"The notebook is for {other}, and not for {name}."}
        return {"corrupt": f"{called} cannot be opened as a notebook."}
    second_attempt = r"(-\d+)?" if sender else ""
    if choice := _choice(found, places):
        notes["several files"] = choice
    elif not re.fullmatch(rf"{re.escape(name)}{second_attempt}\.ipynb", called):
        notes["renamed"] = f"The file was called {called}, not {name}.ipynb."
    if sender and sender.is_late:
        notes["late"] = "The course site says that this was late. The mark here ignores that."
    return notes


def _examine(found: Submission, key: Any, seconds: int, stop: threading.Event | None) -> Result:
    if found.cells is None:
        return Result()
    (code, deleted, edited), notes = restore_tests(found.cells, key), {}
    for change, parts in (("deleted", deleted), ("edited", edited)):
        if parts:
            notes[f"tests {change}"] = (
                f"Test cells were {change}, and put back: {', '.join(parts)}."
            )
    typed = found.typed()
    run = run_code(code, seconds, stop) if typed.has_own_code else Run()
    if run.errors:
        notes["error"] = f"A cell raised an error. {run.errors[0]}"
    if run.timed_out:
        notes["timeout"] = f"A cell ran for more than {seconds} s, and was stopped."
    choices = {p.label for p in key.metadata.pipeutils.parts if is_choice(p.scheme["unit"])}
    letters = {part: letter for part, letter in typed.letters.items() if part in choices}
    return Result(typed.answers(run.answers) | letters, notes, given_id=found.given_id())


def result_for(
    course: Course, key: Any, seconds: int, stop: threading.Event | None = None
) -> Result:
    """Read a submission, unless the stored result is of the very same files."""
    name, student = key.metadata.pipeutils.set, key.metadata.pipeutils.student
    path, folder = course.file("results", student, name), course.submitted(student)
    try:
        stored = Result(**json.loads(path.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        stored = None
    found = find_submissions(folder, name, [other for other in course.sets if other != name])
    if stored and stored.answers and (not found or found[0].cells is None):
        stored.notes["earlier result kept"] = "The file graded before is now missing or corrupt."
        return stored
    if not found:
        return Result(notes={"missing": "No notebook was handed in."})

    files = [each.path.relative_to(folder).as_posix() for each in found]
    notes = _notes_on_files(found, files, name)
    content = repr((_RULES, files, notes, found[0].cells, found[0].labels, seconds))
    fingerprint = hashlib.sha256(content.encode(errors="replace")).hexdigest()
    if stored and stored.fingerprint == fingerprint:
        return stored
    result = _examine(found[0], key, seconds, stop)
    result.notes, result.fingerprint, result.files = notes | result.notes, fingerprint, files
    write_whole(path, json.dumps(asdict(result), indent=1))
    return result
