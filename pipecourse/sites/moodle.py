"""Moodle. A participant's number belongs to one assignment, and is new for the next."""

import re
from typing import ClassVar

from .site import GradeColumn, Record, Returned, Sender, Site, cell_of, leading_number


def _participant(mark: Returned) -> str:
    return mark.sender.key if mark.sender else mark.record.get("Identifier", "")


class Moodle(Site):
    name = "Moodle"
    id_headings: ClassVar = {
        "ID number": "ID number",
        "Username": "username",
        "Email address": "email address",
    }
    kept_headings = ("Identifier", *id_headings)
    key_heading = "Identifier"
    keys_last = False
    how_to_upload = "the assignment's Upload grading worksheet"
    how_to_return = "the assignment's Upload multiple feedback files in a zip"

    def exported(self, headings: set[str]) -> bool:
        is_worksheet = {"identifier", "lastmodifiedgrade"} <= headings
        is_grade_export = {"idnumber", "institution", "emailaddress"} <= headings
        return is_worksheet or is_grade_export or "lastdownloadedfromthiscourse" in headings

    def tidy_id(self, cell: str) -> str:
        return cell.removeprefix("Participant ")

    def grade_columns(self, records: list[Record]) -> dict[str, GradeColumn]:
        if "Identifier" not in records[0]:
            return {}
        most = cell_of(records[0], "Maximum Grade")
        return {"": GradeColumn("Grade", leading_number(most))}

    def sender(self, path: str) -> Sender | None:
        found = re.search(r"(([^/]+?)_(\d+)_assignsubmission_[a-z]+(?:_?/|_))(.+)", path)
        return found and Sender(self.name, found[3], found[2], found[1], found[4])

    def can_take(self, mark: Returned) -> bool:
        return bool(_participant(mark))

    def grade_table(self, column: GradeColumn, marks: list[Returned]) -> list[list[str]]:
        # With "-" as the date, Moodle keeps a mark that it has already unless told otherwise.
        ending = ["Maximum Grade", "Last modified (grade)", "Feedback comments"]
        return [
            ["Identifier", "Full name", "Email address", "Grade", *ending],
            *(
                [
                    f"Participant {_participant(each)}",
                    each.name,
                    each.record.get("Email address", ""),
                ]
                + [each.mark, f"{column.out_of:g}", "-", each.summary]
                for each in marks
            ),
        ]
