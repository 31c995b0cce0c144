"""The steps of a solution, typeset as those of a worked example. See docs/problems.md."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from pipeutils import GRAVITY
from pipeutils.display import Working
from pipeutils.display.amounts import Amount
from pipeutils.errors import InputError
from pipeutils.units import in_units, parse_unit

from .problem import Number, Variant

_SI = "m, m², m³, m/s, m³/s, Pa, Pa/m, Pa s, m²/s, W, N, J, s, kg, kg/s, kg/m³, N/m"
_US = (
    "ft, ft², ft³, ft/s, ft³/s, lbf/ft², lbf/ft³, lbf s/ft², ft²/s, ft lbf/s, lbf, ft lbf, s, "
    "slug, slug/s, slug/ft³, lbf/ft"
)


class Stage(NamedTuple):
    """One line of working, or the lines that an iteration repeats.

    Each is (symbol, formula), in the units in which the symbols are worked. `found` is the result.
    """

    lines: list[tuple[str, str]]
    found: dict[str, Amount]
    repeats: bool = False


@cache
def _consistent_unit(unit: str, is_us: bool) -> str:
    """The unit of the same kind that formulas can take with no conversion factor."""
    units = (_US if is_us else _SI).split(", ")
    return next((u for u in units if parse_unit(u).is_compatible_with(parse_unit(unit))), unit)


class Solution(Working):
    """The `text` of a solution, and the `stages` by which it reaches its results.

    `pieces` are prose and commands by turns. `write_prose` fills in the fields of the prose.
    """

    def __init__(
        self, variant: Variant, pieces: list[str], write_prose: Callable[[str, "Solution"], str]
    ) -> None:
        super().__init__(symbols=variant.problem.latex)
        self._variant, self._write_prose = variant, write_prose
        self._lines: list[tuple[str, str]] = []
        self.stages: list[Stage] = []
        opening = self._givens(uses_gravity=any(re.search(r"=.*\bg\b", c) for c in pieces[1::2]))
        text = opening + "".join(self._all(enumerate(pieces)))
        self.text = re.sub(r" *\n\s*\n\s*", "\n\n", text).strip()

    def has(self, symbol: str) -> bool:
        return symbol in self._amounts

    def written(self, symbol: str, unit: str | None, digits: int | None, in_math: bool) -> str:
        """The value that a step found, for a sentence."""
        amount = self._amounts[symbol]
        return amount.written(unit or amount.shown, digits or 3, in_math)

    def steps_that_find(self, part: Number) -> list[tuple[int, str]]:
        """The stage and symbol of each step whose result is a part's answer, the nearest first."""
        right, kind = float(self._variant.working[part.name]), parse_unit(part.unit)
        misses = [
            (round(abs(amount.si - right) / (abs(right) or 1), 6), place, symbol)
            for place, stage in list(enumerate(self.stages))[1:]  # the first has the givens
            for symbol, amount in stage.found.items()
            if parse_unit(amount.unit).dimensionality == kind.dimensionality
        ]
        steps = [(place, symbol) for miss, place, symbol in sorted(misses) if miss < part.tolerance]
        if not steps:
            raise InputError(
                f"No step of {self._variant.problem.name} arrives at its answer, {part.name} = "
                f"{in_units(right, part.unit):.4g} {part.unit}. Mend the steps, the function or "
                "the part's unit."
            )
        return steps

    def _givens(self, uses_gravity: bool) -> str:
        problem, entries = self._variant.problem, dict[str, tuple[str | float, str]]()
        for name, given in problem.given.items():
            if given.symbol:
                unit = given.worked_in or _consistent_unit(given.unit, problem.is_in_us_units)
                entries[given.symbol] = f"{self._variant.values[name]:.10g} {given.unit}", unit
        if uses_gravity:
            entries.setdefault("g", (GRAVITY, "ft/s²" if problem.is_in_us_units else "m/s²"))
        listed = self._bring_in(entries)
        self._end_stage()
        return f"**Given.** {listed}.\n\n" if entries.keys() - {"g"} else ""

    def _bring_in(self, entries: dict[str, tuple[str | float, str]]) -> str:
        listed = self._read(entries, given=False)
        self._lines += [
            (name, repr(float(self._amounts[name].on_paper(False)))) for name in entries
        ]
        return listed

    def _end_stage(self, repeats: bool = False) -> None:
        lines, self._lines = list(dict.fromkeys(self._lines)), []
        self.stages.append(Stage(lines, {name: self._amounts[name] for name, _ in lines}, repeats))

    def _all(self, pieces: Iterator[tuple[int, str]]) -> Iterator[str]:
        for place, piece in pieces:
            if place % 2 and piece.startswith("passes "):
                yield self._iteration(piece.split()[1:], pieces)
            else:
                yield self._one(place, piece)
                if self._lines:
                    self._end_stage()

    def _iteration(self, guessed: list[str], pieces: Iterator[tuple[int, str]]) -> str:
        body: list[tuple[int, str]] = []
        for place, piece in pieces:
            if place % 2 and piece.startswith("table "):
                passes = ["".join(self._one(*each) for each in body) for _ in self.passes(*guessed)]
                self._end_stage(repeats=True)
                return passes[0] + self._one(place, piece)
            body.append((place, piece))
        raise InputError(f"In {self._variant.problem.name}, <<passes …>> has no <<table …>>.")

    def _one(self, place: int, piece: str) -> str:
        if place % 2 == 0:
            return "" if self._silent else self._write_prose(piece, self)
        try:
            return self._obey(piece)
        except (NameError, LookupError, TypeError, SyntaxError) as fault:
            name, reason = self._variant.problem.name, f"{fault} is unknown."
            reason = reason if isinstance(fault, LookupError) else str(fault)
            raise InputError(f"{name} cannot work out <<{piece}>>: {reason}") from None

    def _obey(self, command: str) -> str:
        if command.startswith("table "):
            self.pass_table(*map(str.strip, command.removeprefix("table ").split(",")))
            return f"\n\n{self._page.pop()}\n\n"
        equation, *settings = map(str.strip, command.split("|"))
        left, _, source = map(str.strip, equation.partition("="))
        verb, _, name = left.rpartition(" ")
        digits = {"digits": int(settings.pop())} if settings and settings[-1].isdigit() else {}
        unit, shown = (*settings, "", "")[:2]
        if verb == "take":
            return self._bring_in({name: (self._variant.working.get(source, source), unit)})
        self.step(f"{name} = {source}", unit, shown or None, empirical=verb != "", **digits)
        self._lines.append((name, source))
        return "" if self._silent else f"\n\n{self._page.pop()}\n\n"
