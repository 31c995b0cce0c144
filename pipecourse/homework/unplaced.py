"""The list of downloaded files that are in nobody's folder."""

import json
from pathlib import Path
from typing import NamedTuple

from .folder import Course, write_whole

FOLDER = "unplaced"


class Unplaced(NamedTuple):
    """Why a file was left, and its time in the download. One that `waits` is tried again."""

    reason: str
    time: str = ""
    waits: bool = False


def _path(course: Course, name: str) -> Path:
    return course.root / "results" / f".unplaced-{name}.json"


def read_unplaced(course: Course, name: str) -> dict[str, Unplaced]:
    """A set's files, without those that the instructor has since moved.

    A file that was kept is listed by its path in the course folder, and any other by its name.
    """
    try:
        listed = json.loads(_path(course, name).read_text(encoding="utf-8"))
        return {
            file: Unplaced(*facts)
            for file, facts in listed.items()
            if not file.startswith(f"{FOLDER}/") or (course.root / file).exists()
        }
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def write_unplaced(course: Course, name: str, files: dict[str, Unplaced]) -> None:
    write_whole(_path(course, name), json.dumps(files, indent=1))
