"""A part that is answered by choosing one of several options."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from pipeutils.errors import InputError

MOST_OPTIONS = 6


@dataclass(frozen=True)
class Option:
    """`text` is Markdown. `why` is plain text, which a student sees on choosing it."""

    text: str
    why: str


class Right(Option):
    """The option that is true."""


class Wrong(Option):
    """A misconception. Its `why` says where that fails, and does not give the answer away."""


@dataclass(frozen=True)
class Choice:
    """A part with one `Right` option. If that shows a value of the solution, `name` says which."""

    question: str
    options: Sequence[Option]
    name: str = ""

    def __post_init__(self) -> None:
        rights = sum(isinstance(option, Right) for option in self.options)
        if rights != 1 or not 2 <= len(self.options) <= MOST_OPTIONS:
            raise InputError(
                f"A choice needs one Right option and 1 to {MOST_OPTIONS - 1} Wrong ones."
            )

    @property
    def letters(self) -> str:
        """What may be answered, such as "A to D". It stands where a number has its unit."""
        return f"A to {ascii_uppercase[len(self.options) - 1]}"

    def lettered(self, seed: str | None = None) -> dict[str, Option]:
        """The options by letter: as they were written or, for a seed, shuffled."""

        def dice(place: int) -> bytes:
            return hashlib.sha256(f"{seed}/{self.question}/{place}".encode()).digest()

        places = sorted(range(len(self.options)), key=None if seed is None else dice)
        return {ascii_uppercase[new]: self.options[old] for new, old in enumerate(places)}
