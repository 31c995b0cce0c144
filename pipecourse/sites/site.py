"""What differs from one course site to another."""

import re
import unicodedata
from typing import ClassVar, NamedTuple

Record = dict[str, str]
"""A row of a class list, by heading."""


class Sender(NamedTuple):
    """A downloaded file's name, in pieces. `prefix` is the site's part, and `file` the student's.

    `key` is the site's own number or username for the student. `order` rises with each attempt.
    """

    site: str
    key: str
    name: str
    prefix: str
    file: str
    order: tuple[int, ...] = ()
    is_late: bool = False


class GradeColumn(NamedTuple):
    """An assignment in a site's gradebook. `out_of` is zero if the class list does not say."""

    heading: str
    out_of: float = 0.0


class Returned(NamedTuple):
    """What goes back to one student. `summary` is HTML on one line."""

    name: str
    record: Record
    sender: Sender | None
    mark: str
    summary: str


def plain(text: str) -> str:
    """Text without its case, spaces or punctuation, which sites and spreadsheets change."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def mentions(text: str, name: str) -> bool:
    """Whether a title or file name has a set's name in it.

    >>> mentions("Homework 1 (2)", "homework-1"), mentions("homework-12", "homework-1")
    (True, False)
    """
    words = map(re.escape, re.findall(r"[^\W\d_]+|\d+", name))
    return bool(re.search(r"[-_ .]?".join(words) + r"(?!\d)" * name[-1].isdigit(), text, re.I))


def leading_number(text: str) -> float:
    """The number with which a cell starts, or else zero.

    >>> [leading_number(text) for text in ("11,50", "1,000.00", "1.000,00", "11 Score", "A")]
    [11.5, 1000.0, 1000.0, 11.0, 0.0]
    """
    text = re.sub(r"[., ](?=\d{3}[.,])|,(?=\d{3}\b)", "", text)  # between thousands
    found = re.match(r"\d+([.,]\d+)?([eE][-+]?\d\d?)?", text)
    return float(found[0].replace(",", ".")) if found else 0.0


def cell_of(record: Record, heading: str) -> str:
    """A cell, however its heading is capitalized. It is empty if there is no such column."""
    return next((cell for name, cell in record.items() if plain(name) == plain(heading)), "")


class Site:
    """A class list from no site in particular. Each site overrides what it does differently."""

    name = ""
    id_headings: ClassVar[dict[str, str]] = {
        "Student ID": "student ID",
        "Student number": "student number",
        "Student no": "student number",
        "ID number": "ID number",
        "SIS User ID": "student number",
        "ID": "ID",
        "User ID": "user ID",
        "Username": "username",
        "SID": "student ID",
        "Email address": "email address",
        "Email": "email address",
    }
    """The columns that can serve as IDs, best first, and what a student calls each."""
    kept_headings: tuple[str, ...] = ("Username", "Email address", "Email")
    """The columns that the course folder keeps."""
    key_heading = ""
    """The column whose value is in the names of downloaded files."""
    keys_last = True
    """Whether that value is the same for every assignment."""
    keeps_file_names = False
    """Whether the site shows a returned file under the name of the student's own."""
    file_start, quotes_cells = "\ufeff", False
    """How the site's own CSV files are written."""
    how_to_upload = ""
    """Where the marks go. It is empty if the site takes none."""
    how_to_return = ""
    """Where the zip of feedback goes. It is empty if the site takes none."""

    def exported(self, headings: set[str]) -> bool:
        """Whether this site wrote a class list with these `plain` headings."""
        return False

    def is_student(self, record: Record) -> bool:
        return True

    def tidy_id(self, cell: str) -> str:
        """An ID without what the site puts round it."""
        return cell

    def grade_columns(self, records: list[Record]) -> dict[str, GradeColumn]:
        """The assignments in a class list, by title. An untitled one stands for any set."""
        return {}

    def sender(self, path: str) -> Sender | None:
        """Take apart the path of a file in the site's download."""
        return None

    def can_take(self, mark: Returned) -> bool:
        """Whether we know enough of a student for the site to find them."""
        return bool(mark.record.get(self.key_heading))

    def grade_table(self, column: GradeColumn, marks: list[Returned]) -> list[list[str]]:
        """The rows of the file that the site imports."""
        return []


class Gradescope(Site):
    """Only its class list is read."""

    name = "Gradescope"
    id_headings: ClassVar = {"SID": "student ID", "Email": "email address"}
    kept_headings = ("SID", "Email")

    def exported(self, headings: set[str]) -> bool:
        return {"sid", "email"} <= headings and not headings & {"id", "studentid", "username"}
