"""A problem, defined once for the book, the checker and the homework. See docs/problems.md."""

import hashlib
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, get_args

from pipeutils.errors import InputError
from pipeutils.units import parse_unit, quantity, to_si

from .choices import Choice, Option
from .sketches import Drawing
from .slips import Slip, Work

if TYPE_CHECKING:
    from .steps import Solution

Working = dict[str, Any]
"""Every named value in a solution: what `locals()` gives at the end of a problem's function."""

EXACT = 0.01
"""The relative tolerance for a result of arithmetic alone."""
FROM_CHART = 0.05
"""The relative tolerance for a result that rests on a reading of the Moody chart."""

_US_UNIT = re.compile(r"(?<![a-zA-Z])(ft|in|mi|gal|gpm|psi[ag]?|lb[fm]?|slug|hp|°F)(?![a-z])")


@dataclass(frozen=True)
class Given:
    """A number in a statement: the book's value, its unit, and (low, high, step) if it varies.

    The steps of a solution know it by its `symbol`. They take it in metres, kilograms and seconds,
    or in feet, slugs and seconds, unless it is `worked_in` another unit.
    """

    value: float
    unit: str = ""
    vary: tuple[float, float, float] | None = None
    symbol: str = ""
    worked_in: str = ""

    def drawn(self, seed: str) -> float:
        """The value for one seed. It comes from a hash, so every machine draws the same."""
        if self.vary is None:
            return self.value
        low, high, step = self.vary
        dice = int.from_bytes(hashlib.sha256(seed.encode()).digest())
        return float(f"{low + step * (dice % (round((high - low) / step) + 1)):.10g}")


@dataclass(frozen=True)
class Number:
    """A part whose answer is the solution's value called `name`, shown in `unit`."""

    name: str
    question: str
    unit: str = ""
    tolerance: float = EXACT


@dataclass(frozen=True)
class Formula:
    """A part whose answer is the SymPy expression called `name`, in the `symbols` listed."""

    name: str
    question: str
    symbols: str


Difficulty = Literal["routine", "standard", "challenging"]
Part = Number | Formula | Choice


@dataclass(frozen=True, kw_only=True)
class Problem:
    """The words of a problem, its numbers, and the function that works it.

    A solution that is `key_only` is left out of the book. `latex` is for unusual symbols.
    """

    name: str
    title: str
    kind: Literal["concept", "calculation", "derivation", "design"]
    statement: str
    hint: str
    solution: str
    solve: Callable[..., Working]
    given: Mapping[str, Given] = field(default_factory=dict)
    parts: Sequence[Part] = ()
    difficulty: Difficulty | None = None
    sketch: Drawing | None = None
    key_only: bool = False
    latex: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.difficulty not in (None, *get_args(Difficulty)):
            levels = ", ".join(get_args(Difficulty))
            raise InputError(f"The difficulty of {self.name} must be one of {levels}.")
        if not isinstance(self.sketch, Drawing | None):
            raise InputError(f"The sketch of {self.name} needs @sketch(alt=…) above its function.")

    @property
    def is_parametrised(self) -> bool:
        """Whether its numbers vary, and its answers are numbers or numbers and choices."""
        varies = any(given.vary for given in self.given.values())
        return varies and {type(part) for part in self.parts} - {Choice} == {Number}

    @property
    def can_be_set(self) -> bool:
        """Whether it can be homework: each student's numbers, or their letters, are their own."""
        return self.is_parametrised or {type(part) for part in self.parts} == {Choice}

    @property
    def is_in_us_units(self) -> bool:
        return any(_US_UNIT.search(given.unit) for given in self.given.values())

    def variant(self, seed: str | None = None) -> "Variant":
        """The problem with the numbers for a seed or, without one, as the book prints it."""
        values = {
            name: given.value if seed is None else given.drawn(f"{seed}/{self.name}/{name}")
            for name, given in self.given.items()
        }
        return Variant(self, values, seed)


@dataclass(frozen=True)
class Variant:
    """A problem with particular `values`, each in the unit of its `Given`."""

    problem: Problem
    values: Mapping[str, float]
    seed: str | None = None

    def options(self, part: Choice) -> dict[str, Option]:
        """A choice's options by letter. Each seed has them in another order."""
        return part.lettered(self.seed and f"{self.seed}/{self.problem.name}")

    @cached_property
    def inputs(self) -> dict[str, float]:
        """The given values in SI."""
        return {
            name: to_si(quantity(self.values[name], parse_unit(given.unit)))
            for name, given in self.problem.given.items()
        }

    @cached_property
    def _correct_run(self) -> tuple[Working, list[Slip]]:
        work = Work()
        working = self.problem.solve(work, **self.inputs)
        for part in self.problem.parts:
            if part.name and part.name not in working:
                raise InputError(f"{self.problem.name} asks for {part.name!r} but never finds it.")
        return working, list(work.met)

    @property
    def working(self) -> Working:
        """The correct solution, in SI."""
        return self._correct_run[0]

    @cached_property
    def steps(self) -> "Solution | None":
        """The solution with its steps worked out, if it has any."""
        from .wording import steps_in

        return steps_in(self.problem.solution, self)

    @cached_property
    def _slipped_runs(self) -> dict[Slip, Working]:
        runs = {}
        for slip in self._correct_run[1]:
            try:
                runs[slip] = self.problem.solve(Work(slip), **self.inputs)
            except (ArithmeticError, ValueError, TypeError):
                continue  # a slip that leads to no number cannot be recognized by one
        return runs

    def wrong_values(self, part: Number) -> dict[Slip, float]:
        """What each slip gives for a part, where that cannot be confused with the right answer."""
        right = self.working[part.name]
        values = {slip: run[part.name] for slip, run in self._slipped_runs.items()}
        return {
            slip: float(value)
            for slip, value in values.items()
            if not isinstance(value, complex)
            and math.isfinite(value)
            and abs(value - right) > part.tolerance * (abs(value) + abs(right))
        }


def problem(**fields: Any) -> Callable[[Callable[..., Working]], Problem]:
    """Make a `Problem` of the function below, which takes a `Work` and the given values in SI."""
    return lambda solve: Problem(name=solve.__name__, solve=solve, **fields)


def quick_question(name: str, title: str, question: str, *options: Option) -> Problem:
    """A problem that is one choice, and whose options explain themselves."""
    return Problem(
        name=name,
        title=title,
        kind="concept",
        statement=question,
        hint="",
        solution="",
        solve=lambda work: {},
        parts=[Choice("", options)],
    )
