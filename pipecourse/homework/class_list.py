"""What the course folder keeps of each set's class list, to match the site's files to students."""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from functools import reduce
from pathlib import Path

from pipeutils.errors import InputError

from ..sites import NO_SITE, SITES
from ..sites.site import GradeColumn, Record, Site
from .folder import Course, write_whole


@dataclass
class ClassList:
    """`records` holds each student's other IDs, and `column` the set's place in the gradebook."""

    site_name: str = ""
    id_heading: str = "ID"
    records: dict[str, Record] = field(default_factory=dict)
    column: GradeColumn | None = None

    @property
    def site(self) -> Site:
        return SITES.get(self.site_name, NO_SITE)

    @classmethod
    def load(cls, course: Course, name: str) -> "ClassList":
        """The list with which a set was assigned. It is empty for a set that kept none."""
        path = _path(course, name)
        if not path.exists():
            return cls()
        try:
            found = cls(**json.loads(path.read_text(encoding="utf-8-sig")))
            found.column = GradeColumn(*found.column) if found.column else None
        except (ValueError, TypeError):
            raise InputError(
                f"{path} is damaged. Delete it, and run `pipeutils assign` again."
            ) from None
        return found

    @classmethod
    def known_students(cls, course: Course) -> dict[str, Record]:
        """Every student in the course, with all that its lists have said of them."""
        known = reduce(cls.updated, (cls.load(course, name) for name in course.sets), cls())
        return {student: known.records.get(student, {}) for student in course.students}

    def save(self, course: Course, name: str) -> None:
        write_whole(_path(course, name), json.dumps(asdict(self), indent=1, ensure_ascii=False))

    def updated(self, newer: "ClassList") -> "ClassList":
        """This list with the students and details of a later one, which may be only a few."""
        chief = newer if newer.site_name or not self.site_name else self
        records = {
            student: self.records.get(student, {}) | newer.records.get(student, {})
            for student in self.records | newer.records
        }
        same_site = self.site_name == chief.site_name
        column = newer.column or (self.column if same_site else None)
        return ClassList(chief.site_name, chief.id_heading, records, column)

    def spellings(self, students: Iterable[str]) -> dict[str, str]:
        """{what may be typed for a student, in lower case: their ID}. None could mean two."""
        own, meanings = {student.lower(): student for student in students}, defaultdict(set)
        for student in own.values():
            record = self.records.get(student, {})
            for other in (student, *(record.get(name, "") for name in self.site.id_headings)):
                for spelling in {other.lower(), other.lower().lstrip("0")} - {""}:
                    meanings[spelling].add(student)
        return {text: found.pop() for text, found in meanings.items() if len(found) == 1} | own

    def id_in_words(self) -> str:
        """What students are asked to enter, such as "student number or login"."""
        words = {name.lower(): said for name, said in self.site.id_headings.items()}
        known = [
            said
            for name, said in self.site.id_headings.items()
            if any(record.get(name) for record in self.records.values())
        ]
        if self.id_heading != self.site.key_heading or not known:
            known.insert(0, words.get(self.id_heading.lower(), self.id_heading))
        *others, last = dict.fromkeys(known)
        return f"{', '.join(others)} or {last}" if others else last


def _path(course: Course, name: str) -> Path:
    return course.root / "class-lists" / f"{name}.json"
