"""The feedback pages and the gradebook."""

import csv
import hashlib
import io
import shutil
from html import escape
from typing import Any

from ..marking import Verdict
from .folder import Course, write_whole
from .results import Result

_STYLE = (
    "body{font:1rem/1.5 system-ui,sans-serif;max-width:52rem;margin:2rem auto;padding:0 1rem}"
    "table{border-collapse:collapse}td,th{border-bottom:1px solid #bbb;padding:.4rem .6rem;"
    "text-align:left;vertical-align:top;overflow-wrap:break-word}"
)


def score(key: Any, verdicts: dict[str, Verdict]) -> tuple[float, float]:
    """The points earned, and the points possible."""
    parts = key.metadata.pipeutils.parts
    return sum(p.points * verdicts[p.label].right for p in parts), sum(p.points for p in parts)


def feedback_page(name: str, key: Any, result: Result, verdicts: dict[str, Verdict]) -> str:
    """One student's marks and diagnoses. It gives no answers away."""
    record, rows = key.metadata.pipeutils, ""
    for part in record.parts:
        verdict = verdicts[part.label]
        points = f"{part.points * verdict.right:g}\u00a0/\u00a0{part.points:g}"
        cells = (
            part.label,
            part.title,
            result.answers.get(part.label, ""),
            points,
            verdict.message,
        )
        rows += "<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in cells) + "</tr>\n"
    notes = "".join(
        f"<p><strong>{escape(status.capitalize())}.</strong> {escape(note)}</p>\n"
        for status, note in result.notes.items()
    )
    earned, possible = score(key, verdicts)
    return f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{escape(record.title)}: feedback</title><style>{_STYLE}</style>
<h1>{escape(record.title)}</h1>
<p><bdi>{escape(name)}</bdi> ({escape(record.student)}): {earned:g} out of {possible:g}</p>
{notes}<table>
<tr><th>Part</th><th>Problem</th><th>Your answer</th><th>Points</th><th>Comment</th></tr>
{rows}</table></html>
"""


def _as_text(cell: str) -> str:
    """A spreadsheet runs a cell that starts with one of these signs, unless it is quoted so."""
    return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def write_gradebook(
    course: Course, grades: dict[tuple[str, str], tuple[float, float, str]]
) -> None:
    """Write grades.csv from {(student, set): (earned, possible, status)}."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    columns = [f"{name}{ending}" for name in course.sets for ending in ("", " out of", " status")]
    writer.writerow(["id", "name", *columns, "total"])
    for student, name in course.students.items():
        row: list[Any] = [student, _as_text(name)]
        for assigned in course.sets:
            row += grades.get((student, assigned), ("", "", "not assigned"))
        row.append(sum(grades.get((student, assigned), (0.0,))[0] for assigned in course.sets))
        writer.writerow(round(cell, 6) if isinstance(cell, float) else cell for cell in row)

    path, last = course.root / "grades.csv", course.root / "results" / ".grades-as-written.csv"
    if path.exists() and not (last.exists() and last.read_bytes() == path.read_bytes()):
        kept = path.with_name(
            f"grades-edited-{hashlib.sha256(path.read_bytes()).hexdigest()[:8]}.csv"
        )
        shutil.copy(path, kept)
        print(f"grades.csv had been edited. That version is now {kept.name}.")
    for copy in (path, last):
        write_whole(copy, "\ufeff" + text.getvalue())  # the mark tells Excel that this is UTF-8
