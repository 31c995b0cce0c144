"""The class's statements, packed into one notebook so that an ID finds only its own."""

import base64
import hashlib
import json
import re
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

from pipeutils.errors import InputError

_ROUNDS = 2000  # makes it slow to try every possible ID; the browser has no hashlib.scrypt
_PICTURE = re.compile(r"(?<=;base64,)[\w+/=]+")


def _digest(salt: str, spelling: str) -> str:
    data = f"{salt}/{spelling}".encode()
    for _ in range(_ROUNDS):
        data = hashlib.sha256(data).digest()
    return data[:8].hex()


def as_spelt(student_id: Any) -> str:
    """A typed ID, in the form in which IDs are compared."""
    return "" if student_id is None else str(student_id).strip().removeprefix("#").lower()


def pack(
    statements: Mapping[str, Sequence[str]], spellings: Mapping[str, str], asked: str, salt: str
) -> str:
    """Text for `Handout`, from each student's statements and {what they may type: their ID}."""
    digests = {spelling: _digest(salt, spelling) for spelling in spellings}
    # In the order of the digests, which says nothing of the order of the class list.
    students = sorted(statements, key=lambda student: digests[student.lower()])
    places = {student: place for place, student in enumerate(students)}
    pictures: dict[str, str] = {}

    def numbered(text: str) -> str:
        """Each picture is stored once, and a statement holds its number."""
        return _PICTURE.sub(lambda found: pictures.setdefault(found[0], str(len(pictures))), text)

    texts = [list(map(numbered, statements[student])) for student in students]
    content = {
        "asked": asked,
        "salt": salt,
        "places": {digests[spelling]: places[student] for spelling, student in spellings.items()},
        "problems": list(zip(*texts, strict=True)),
        "pictures": list(pictures),
    }
    return base64.b64encode(zlib.compress(json.dumps(content, sort_keys=True).encode(), 9)).decode()


class Handout:
    """Shows a student the problems with their own numbers."""

    def __init__(self, packed: str) -> None:
        try:
            self._content = json.loads(zlib.decompress(base64.b64decode(packed)))
        except (ValueError, zlib.error):
            raise InputError("This cell has been changed. Download the notebook again.") from None

    def _place(self, student_id: Any) -> int | None:
        """The student's place in the class. If there is none, say why."""
        spelling, asked = as_spelt(student_id), self._content["asked"]
        place = self._content["places"].get(_digest(self._content["salt"], spelling))
        if not spelling:
            print(f"Enter your {asked} in the first code cell, and run all the cells again.")
        elif place is None:
            print(
                f"The ID {str(student_id)!r} is not in the class list.\n"
                f"Check your {asked} in the first code cell, and run all the cells again.\n"
                "If you joined the class late, ask your instructor for a new copy of this notebook."
            )
        return place

    def check(self, student_id: Any) -> None:
        """Say whether an ID is in the class."""
        if self._place(student_id) is not None:
            print(
                f"These are the numbers for {str(student_id).strip()}.\n"
                "Read that ID once more: you will be marked on the numbers for your own."
            )

    def show(self, number: int, student_id: Any) -> None:
        """Show one problem."""
        from IPython.display import display

        if (place := self._place(student_id)) is not None:
            text = self._content["problems"][number - 1][place]
            words = re.sub(r"<img [^>]*>", "", text)
            if pictures := self._content.get("pictures"):
                text = _PICTURE.sub(lambda found: pictures[int(found[0])], text)
            display({"text/markdown": text, "text/plain": words}, raw=True)
