"""The course folder: where things are in it, and how they are written without risk."""

import json
import os
import re
import secrets
from dataclasses import dataclass, field
from pathlib import Path

from pipeutils.errors import InputError

FORMAT = 1
RESERVED_NAME = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
"""What Windows allows no file to be called."""


def write_whole(path: Path, text: str | bytes) -> None:
    """Write a file so that, wherever the program is stopped, it is the old one or the new."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(text if isinstance(text, bytes) else text.encode(errors="replace"))
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


@dataclass
class Course:
    """A course folder. `students` maps IDs to names, and `sets` lists the sets assigned."""

    root: Path
    secret: str
    students: dict[str, str] = field(default_factory=dict)
    sets: list[str] = field(default_factory=list)

    @classmethod
    def open(cls, root: Path) -> "Course":
        """Read the course in a folder."""
        path = root / "course.json"
        if not path.is_file():
            raise InputError(f"{root} has no course.json. Make it with `pipeutils assign`.")
        try:
            record = json.loads(path.read_text(encoding="utf-8-sig"))
            if record["format"] == FORMAT:
                return cls(root, record["secret"], dict(record["students"]), list(record["sets"]))
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path} is damaged. Restore it from a backup.") from None
        raise InputError(
            f"{root} is in format {record['format']}, and this pipeutils reads format {FORMAT}. "
            "Upgrade pipeutils."
        )

    @classmethod
    def open_or_start(cls, root: Path, secret: str | None) -> "Course":
        """The course in a folder, or a new one that is not yet saved."""
        if not (root / "course.json").exists():
            return cls(root, secret or secrets.token_hex(16))
        course = cls.open(root)
        if secret and secret != course.secret:
            raise InputError(
                f"{root} was made with another secret. Give none, or use a new folder."
            )
        return course

    def save(self) -> None:
        record = {"format": FORMAT, "secret": self.secret, "students": self.students}
        text = json.dumps(record | {"sets": self.sets}, indent=1, ensure_ascii=False)
        write_whole(self.root / "course.json", text)

    def file(self, kind: str, student: str, name: str) -> Path:
        """A student's file for a set, under `release`, `keys`, `results` or `feedback`."""
        ending = {"results": ".json", "feedback": ".html"}.get(kind, ".ipynb")
        return self.root / kind / student / (name + ending)

    def handout(self, name: str) -> Path:
        """The one notebook of a set that serves the whole class."""
        return self.root / "handout" / f"{name}.ipynb"

    def submitted(self, student: str) -> Path:
        """The folder of a student's submissions. What is in it is never changed."""
        return self.root / "submitted" / student
