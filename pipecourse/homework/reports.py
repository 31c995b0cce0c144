"""The feedback pages and the gradebook."""

import csv
import hashlib
import io
import shutil
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, NamedTuple

from ..console import say
from ..marking import Verdict
from ..pages import page, table
from .folder import Course, write_whole
from .overrides import WHOLE_SET, Overrides
from .results import Result

_ON_A_PHONE = "@media(max-width:36rem){td,th{padding:.3rem}tr>:nth-child(2){display:none}}"


class Marked(NamedTuple):
    """One student's work on one set, with its marks."""

    key: Any
    result: Result
    verdicts: dict[str, Verdict]
    overrides: Overrides

    @property
    def earned(self) -> float:
        return score(self.key, self.verdicts, self.overrides)[0]

    @property
    def possible(self) -> float:
        return score(self.key, self.verdicts)[1]

    @property
    def status(self) -> str:
        return "; ".join([*self.result.notes, *["overridden"] * bool(self.overrides)]) or "graded"

    @property
    def has_mark(self) -> bool:
        """Whether the mark says anything of the student's work."""
        return self.result.was_read or bool(self.overrides)


def _points(part: Any, verdicts: dict[str, Verdict], overrides: Overrides) -> float:
    if part.label in overrides:
        return overrides[part.label].points
    return part.points * verdicts[part.label].right


def score(
    key: Any, verdicts: dict[str, Verdict], overrides: Overrides | None = None
) -> tuple[float, float]:
    """The points earned, and the points possible."""
    parts, overrides = key.metadata.pipeutils.parts, overrides or {}
    earned = sum(_points(part, verdicts, overrides) for part in parts)
    whole = overrides.get(WHOLE_SET)
    return whole.points if whole else earned, sum(part.points for part in parts)


def feedback_text(marked: Marked) -> str:
    """One student's marks and diagnoses, as HTML. It gives no answers away."""
    key, result, verdicts, overrides = marked
    comments = {
        part: f"Marked by your instructor. {override.comment}".strip()
        for part, override in overrides.items()
    }
    rows = [
        (
            part.label,
            part.title,
            result.answers.get(part.label, ""),
            f"{_points(part, verdicts, overrides):g}\u00a0/\u00a0{part.points:g}",
            comments.get(part.label, verdicts[part.label].message),
        )
        for part in key.metadata.pipeutils.parts
    ]
    notes = result.notes | ({"total": comments[WHOLE_SET]} if WHOLE_SET in comments else {})
    paragraphs = [f"<p>{marked.earned:g} out of {marked.possible:g}</p>\n"] + [
        f"<p><strong>{escape(status.capitalize())}.</strong> {escape(note)}</p>\n"
        for status, note in notes.items()
    ]
    return "".join(paragraphs) + table(
        ["Part", "Problem", "Your answer", "Points", "Comment"], rows
    )


def feedback_page(
    name: str,
    key: Any,
    result: Result,
    verdicts: dict[str, Verdict],
    overrides: Overrides | None = None,
) -> str:
    """`feedback_text` as a page of its own."""
    record = key.metadata.pipeutils
    heading = (
        f"<h1>{escape(record.title)}</h1>\n"
        f"<p><bdi>{escape(name)}</bdi> ({escape(record.student)})</p>\n"
    )
    text = feedback_text(Marked(key, result, verdicts, overrides or {}))
    return page(f"{record.title}: feedback", heading + text, _ON_A_PHONE)


def as_text(cell: str) -> str:
    """A spreadsheet runs a cell that starts with one of these signs, unless it is quoted so."""
    return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) and cell != "-" else cell


def csv_text(rows: Iterable[Sequence[Any]], quote_text: bool = True) -> str:
    text = io.StringIO()
    quoting = csv.QUOTE_NONNUMERIC if quote_text else csv.QUOTE_MINIMAL
    csv.writer(text, quoting=quoting).writerows(rows)  # type: ignore[arg-type]
    return text.getvalue()


def write_gradebook(
    course: Course, grades: dict[tuple[str, str], tuple[float, float, str]]
) -> None:
    """Write grades.csv from {(student, set): (earned, possible, status)}."""
    columns = [f"{name}{ending}" for name in course.sets for ending in ("", " out of", " status")]
    rows: list[list[Any]] = [["id", "name", *columns, "total"]]
    for student, name in course.students.items():
        row: list[Any] = [student, as_text(name)]
        for assigned in course.sets:
            row += grades.get((student, assigned), ("", "", "not assigned"))
        row.append(sum(grades.get((student, assigned), (0.0,))[0] for assigned in course.sets))
        rows.append([round(cell, 6) if isinstance(cell, float) else cell for cell in row])

    path, last = course.root / "grades.csv", course.root / "results" / ".grades-as-written.csv"
    if path.exists() and not (last.exists() and last.read_bytes() == path.read_bytes()):
        kept = path.with_name(
            f"grades-edited-{hashlib.sha256(path.read_bytes()).hexdigest()[:8]}.csv"
        )
        shutil.copy(path, kept)
        say(
            f"grades.csv had been edited. That version is now {kept.name}. "
            "To change a mark for good, put it in overrides.csv."
        )
    for copy in (path, last):
        write_whole(copy, "\ufeff" + csv_text(rows))  # the mark tells Excel that this is UTF-8
