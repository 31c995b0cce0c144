"""Read what a student typed, without running anything."""

import ast
import re
import textwrap
import threading
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..checker import answer_text

_PARSING = threading.Lock()  # neither the warning filters nor Python 3.11's parser is thread-safe
_AS_HANDED_OUT = re.compile(
    r"import numpy as np|import pipeutils as pu"
    r"|from (pipeutils\.course import confirm|pipecourse\.handout import Handout)"
    r"|confirm\(\w+, '[^']*'\)|homework = Handout\('[^']*'\)"
    r"|homework\.(check\(|show\(\d+, )student_id\)"
)


@dataclass
class Typed:
    """`values` has the last text or number given to each name, unless that was blank.

    `computed` has the names that code may have set since. `letters` has, by part, a single letter
    that was given without its quotation marks.
    """

    values: dict[str, str] = field(default_factory=dict)
    computed: set[str] = field(default_factory=set)
    has_own_code: bool = False
    letters: dict[str, str] = field(default_factory=dict)

    def answers(self, from_running: dict[str, str]) -> dict[str, str]:
        """The answer to each part. A typed one stands, whatever came of running the notebook."""
        typed = {
            name.removeprefix("answer_"): text
            for name, text in self.values.items()
            if name.startswith("answer_")
        }
        return typed | {
            part: text
            for part, text in from_running.items()
            if part not in typed or f"answer_{part}" in self.computed
        }

    @property
    def attempted(self) -> int:
        """How many parts have an answer, typed or computed."""
        return sum(name.startswith("answer_") for name in {*self.values, *self.computed})

    def add_statement(self, statement: ast.stmt) -> None:
        names = {
            node.id
            for node in ast.walk(statement)
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
        }
        for part in (name.removeprefix("answer_") for name in names if name.startswith("answer_")):
            letter = getattr(getattr(statement, "value", None), "id", "")
            if len(letter) == 1:
                self.letters[part] = letter
            elif _literal(statement) != "":
                self.letters.pop(part, None)
        if (text := _literal(statement)) is None:
            self.computed |= names
            self.has_own_code = self.has_own_code or not _is_as_handed_out(statement)
        elif text.strip():
            self.values |= dict.fromkeys(names, text)
            self.computed -= names

    def add_line(self, line: str) -> None:
        """A line of a cell that is not Python, for a magic command or for a missing quote."""
        if (statements := _parse(line)) is not None:
            for statement in statements:
                self.add_statement(statement)
        elif found := re.match(r"\s*(answer_\w+|student_id)\s*=\s*([^#]*)", line):
            self.computed.add(found[1])
            text = found[2].strip().strip("\"'“”‘’„«» ")
            if re.match(r"[-+−≈~.\s]*\d|\(?[A-Fa-f]\)?\.?$", text) or found[1] == "student_id":
                self.values[found[1]] = text[:200]


def _parse(source: str) -> list[ast.stmt] | None:
    with _PARSING, warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(source).body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            return None


def _is_as_handed_out(statement: ast.stmt) -> bool:
    try:
        return bool(_AS_HANDED_OUT.fullmatch(ast.unparse(statement)))
    except (RecursionError, ValueError):
        return False


def _literal(statement: ast.stmt) -> str | None:
    if not isinstance(statement, ast.Assign) or not isinstance(statement.targets[0], ast.Name):
        return None
    try:
        value = ast.literal_eval(statement.value)
        return answer_text(value)[:200] if isinstance(value, str | int | float) else None
    except (ValueError, TypeError, OverflowError, RecursionError):
        return None


def read_typed(sources: Iterable[str]) -> Typed:
    """What is typed in these cells."""
    typed = Typed()
    for source in map(textwrap.dedent, sources):
        if (statements := _parse(source)) is None:
            typed.has_own_code = True
            for line in source.splitlines():
                typed.add_line(line)
        for statement in statements or ():
            typed.add_statement(statement)
    return typed
