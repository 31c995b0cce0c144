"""D2L Brightspace. Its file names carry no number that is in its class list."""

import re
from typing import ClassVar

from .site import GradeColumn, Record, Returned, Sender, Site, leading_number

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_KIND = " Points Grade"
_KEYS = ("OrgDefinedId", "Username")
_FILE = re.compile(
    r"(?:^|/)(?P<prefix>(?P<key>\d+-\d+) - (?P<name>[^/]+?) ?- "
    r"(?P<date>[^-/]*?)(?P<year>\d{4}),?\s(?P<hour>\d\d?)[:_.]?(?P<minute>\d\d)"
    r"\s?(?P<half>[AaPp]\.?[Mm]\.?)?(?: - |/))(?P<file>.+)"
)


def _time(found: re.Match[str]) -> tuple[int, ...]:
    months = [place for place, month in enumerate(_MONTHS) if month in found["date"].lower()]
    if not (months and (day := re.search(r"\d+", found["date"]))):
        return ()
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"][0] in "Pp")
    return int(found["year"]), months[0], int(day[0]), hour, int(found["minute"])


class Brightspace(Site):
    name = "Brightspace"
    id_headings: ClassVar = {
        "OrgDefinedId": "student number",
        "Username": "username",
        "Email": "email address",
    }
    kept_headings = tuple(id_headings)
    how_to_upload = "Grades > Enter Grades > Import"
    how_to_return = "the assignment's Add Feedback Files"

    def exported(self, headings: set[str]) -> bool:
        return "endoflineindicator" in headings or "orgdefinedid" in headings

    def tidy_id(self, cell: str) -> str:
        return cell.removeprefix("#")

    def grade_columns(self, records: list[Record]) -> dict[str, GradeColumn]:
        return {
            found[1]: GradeColumn(found[1], leading_number(found[2] or ""))
            for heading in records[0]
            if (found := re.fullmatch(rf"(.*){_KIND}(?: <.*MaxPoints:(.*)>)?", heading, re.I))
        }

    def sender(self, path: str) -> Sender | None:
        found = _FILE.search(path)
        return found and Sender(
            self.name, found["key"], found["name"], found["prefix"], found["file"], _time(found)
        )

    def can_take(self, mark: Returned) -> bool:
        return any(map(mark.record.get, _KEYS))

    def grade_table(self, column: GradeColumn, marks: list[Returned]) -> list[list[str]]:
        used = [key for key in _KEYS if all(each.record.get(key) for each in marks)] or _KEYS
        return [
            [*used, column.heading + _KIND, "End-of-Line Indicator"],
            *(
                [*(f"#{each.record.get(key, '')}" for key in used), each.mark, "#"]
                for each in marks
            ),
        ]
