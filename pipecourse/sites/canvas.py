"""Canvas."""

import re
from typing import ClassVar

from .site import GradeColumn, Record, Returned, Sender, Site, cell_of, leading_number, plain

_POINTS_ROW = "Points Possible"


class Canvas(Site):
    name = "Canvas"
    id_headings: ClassVar = {"SIS User ID": "student number", "SIS Login ID": "login"}
    kept_headings = ("ID", "SIS User ID", "SIS Login ID", "Section")
    key_heading = "ID"
    keeps_file_names = True
    file_start = ""
    how_to_upload = "Grades > Import"
    how_to_return = "the assignment's Re-Upload Submissions"

    def exported(self, headings: set[str]) -> bool:
        named = "student" in headings or {"lastname", "firstname"} <= headings
        # Any spreadsheet may have a name, an ID and a section.
        own = {"sisloginid", "sisuserid", "currentscore", "finalscore"}
        return named and {"id", "section"} <= headings and bool(headings & own)

    def is_student(self, record: Record) -> bool:
        names = (cell_of(record, heading) for heading in ("Student", "LastName", "FirstName"))
        name = plain("".join(names))
        if not record["ID"]:
            return name not in ("", plain(_POINTS_ROW))
        return name not in ("studenttest", "teststudent") or bool(record.get("SIS User ID"))

    def grade_columns(self, records: list[Record]) -> dict[str, GradeColumn]:
        points = next((row for row in records if _POINTS_ROW in row.values()), {})
        return {
            found[1]: GradeColumn(heading, leading_number(points.get(heading, "")))
            for heading in records[0]
            if (found := re.fullmatch(r"(.*) \(\d+\)", heading))
        }

    def sender(self, path: str) -> Sender | None:
        name = path.rpartition("/")[2]
        found = re.fullmatch(r"((.*?)(_LATE)?_(\d+)_(?:(\d+)_|(?=(?:text|link)\.html$)))(.+)", name)
        if not found:
            return None
        prefix, student, late, key, upload, file = found.groups()
        return Sender(self.name, key, student, prefix, file, (int(upload or 0),), bool(late))

    def grade_table(self, column: GradeColumn, marks: list[Returned]) -> list[list[str]]:
        blanks = [""] * len(self.kept_headings)
        return [
            ["Student", *self.kept_headings, column.heading],
            [f"    {_POINTS_ROW}", *blanks, f"{column.out_of:g}"],
            *(
                [each.name, *(each.record.get(name, "") for name in self.kept_headings), each.mark]
                for each in marks
            ),
        ]
