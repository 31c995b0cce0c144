"""Blackboard Learn."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import ClassVar

from .site import GradeColumn, Record, Returned, Sender, Site, leading_number


class Blackboard(Site):
    name = "Blackboard"
    id_headings: ClassVar = {"Student ID": "student ID", "Username": "username"}
    kept_headings = ("Last Name", "First Name", "Username", "Student ID")
    key_heading = "Username"
    quotes_cells = True
    how_to_upload = "Grade Center > Work Offline > Upload"

    def exported(self, headings: set[str]) -> bool:
        own = {"studentid", "lastaccess", "availability"}
        return {"lastname", "firstname", "username"} <= headings and bool(headings & own)

    def is_student(self, record: Record) -> bool:
        return not record["Username"].endswith("_previewuser")

    def grade_columns(self, records: list[Record]) -> dict[str, GradeColumn]:
        return {
            found[1]: GradeColumn(heading, leading_number(found[2] or ""))
            for heading in records[0]
            if (found := re.fullmatch(r"(.*?)(?: \[Total Pts: (.*)\])? ?\|\d+", heading, re.I))
        }

    def sender(self, path: str) -> Sender | None:
        """The key is `<title>_<username>`, which only `usernames` can take apart."""
        name = path.rpartition("/")[2]
        found = re.fullmatch(r"((.+?)_attempt_(\d{4}(?:-\d\d){5})_?)(.+)", name)
        order = tuple(map(int, found[3].split("-"))) if found else ()
        return found and Sender(self.name, found[2], "", found[1], found[4], order)

    def grade_table(self, column: GradeColumn, marks: list[Returned]) -> list[list[str]]:
        comments = ["Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"]
        return [
            [*self.kept_headings, column.heading, *comments],
            *(
                [each.record.get(name, "") for name in self.kept_headings]
                + [each.mark, "", "SMART_TEXT", each.summary, "HTML"]
                for each in marks
            ),
        ]


def usernames(keys: set[str], receipts: dict[str, str], known: Iterable[str]) -> dict[str, str]:
    """The username in each key. A title and a username may both have underscores in them.

    So the title is found first: from a receipt, or as the one that leaves most known usernames.
    """

    def titles(pairs: Iterable[tuple[str, str]]) -> Counter[str]:
        return Counter(
            key[: -len(user)] for key, user in pairs if key.lower().endswith(f"_{user.lower()}")
        )

    stated = ((key, re.match(r".*\((\S+)\)\s*\n", text)) for key, text in receipts.items())
    votes = titles((key, found[1]) for key, found in stated if found)
    votes = votes or titles((key, user) for user in known for key in keys)
    best = [title for title in votes if votes[title] == max(votes.values())]
    if len(best) != 1:
        return {}
    return {key: key.removeprefix(best[0]) for key in keys if key.startswith(best[0])}
