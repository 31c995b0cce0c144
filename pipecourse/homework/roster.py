"""Read a class list."""

import re
from pathlib import Path

from pipeutils.errors import InputError
from pipeutils.sheets import Row, read_rows

# Headings, best first, in lower case and without spaces or punctuation.
_ID = (
    "studentid",
    "studentnumber",
    "studentno",
    "idnumber",
    "sisuserid",
    "id",
    "userid",
    "username",
)
_NAME = ("name", "fullname", "studentname", "student")
_FIRST = ("firstname", "givenname", "forename", "first")
_LAST = ("lastname", "familyname", "surname", "last")


def is_safe_name(text: str) -> bool:
    """Whether text can be a file or folder name on any system, and lead nowhere else."""
    reserved = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", text, re.IGNORECASE)
    plain = re.fullmatch(r"[A-Za-z0-9]([\w.@-]{0,62}[A-Za-z0-9_])?", text, re.ASCII)
    return bool(plain) and not reserved


def _column(header: Row, headings: tuple[str, ...]) -> int | None:
    plain = [re.sub(r"[\W_]", "", str(cell).lower()) for cell in header.cells]
    return next((plain.index(heading) for heading in headings if heading in plain), None)


def _text(row: Row, column: int | None) -> str:
    cell = "" if column is None else row.cell(column)
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def read_roster(path: Path, encoding: str | None = None) -> dict[str, str]:
    """{ID: name}, from a CSV, TSV or xlsx file. One error lists every fault in it."""
    rows = read_rows(path, encoding=encoding)
    headers = [row for row in rows[:50] if _column(row, _ID) is not None]
    if not headers:
        raise InputError(f"{path.name} needs a column headed 'id' or 'student id'.")
    header = headers[0]
    id_at, name_at, first_at, last_at = (_column(header, h) for h in (_ID, _NAME, _FIRST, _LAST))
    if first_at is not None and last_at is not None or name_at is None:
        name_columns = [first_at, last_at]
    else:
        name_columns = [name_at, last_at]

    students, lines, faults = {}, dict[str, int](), []
    for row in rows[rows.index(header) + 1 :]:
        student = _text(row, id_at)
        if row.cells == header.cells:
            faults.append(f"line {row.line}: the header is repeated")
        elif any(cell != "" for cell in row.cells[len(header.cells) :]):
            faults.append(f"line {row.line}: too many cells (quote a name that has a comma)")
        elif not student:
            faults.append(f"line {row.line}: the ID is empty")
        elif not is_safe_name(student):
            faults.append(
                f"line {row.line}: the ID {student!r} is no safe folder name (use letters and "
                "digits, with - _ . or @ between them)"
            )
        elif student.lower() in lines:  # Windows and macOS ignore the case of folder names
            first = lines[student.lower()]
            faults.append(f"line {row.line}: the ID {student!r} repeats line {first}")
        else:
            lines[student.lower()] = row.line
            students[student] = " ".join(_text(row, column) for column in name_columns).strip()
    if faults or not students:
        listed = "\n  ".join(faults or ["there are no students below the header"])
        raise InputError(f"{path.name} cannot be used:\n  {listed}")
    return students
