"""The versions of a problem, and what a site that takes a bare number must know of each part."""

import math
from fractions import Fraction
from typing import NamedTuple

from pipeutils import in_units
from pipeutils.errors import InputError

from ..choices import Choice
from ..homework.problem_set import ProblemSet
from ..problem import Number, Problem, Variant
from ..wording import marked

Export = tuple[dict[str, str | bytes], str]
"""Files by name, and what the instructor does with them."""

_DRAWS_FOR_EACH = 20


class Band(NamedTuple):
    """The numbers within `margin` of `value`, in the unit of a part."""

    value: float
    margin: float


def _what_differs(variant: Variant) -> tuple[object, ...]:
    """Its numbers or, if those are fixed, the order of its options."""
    if variant.problem.is_parametrised:
        return tuple(variant.values.values())
    choices = [part for part in variant.problem.parts if isinstance(part, Choice)]
    return tuple(option for part in choices for option in variant.options(part).values())


def draw_versions(problem: Problem, seed: str, wanted: int) -> list[Variant]:
    """No two are alike, so there may be fewer. Asking for more only adds to them."""
    found: dict[tuple[object, ...], Variant] = {}
    for draw in range(_DRAWS_FOR_EACH * wanted):
        variant = problem.variant(f"{seed}/version {draw}")
        try:
            _ = variant.working
        except (ValueError, ArithmeticError, TypeError, NameError) as fault:
            raise InputError(
                f"{problem.name} cannot be worked for {variant.values}: {fault}"
            ) from None
        found.setdefault(_what_differs(variant), variant)
        if len(found) == wanted:
            break
    return list(found.values())


def number_parts(variant: Variant) -> dict[str, Number]:
    """The parts that take a number, by their marks."""
    return {mark: part for mark, part in marked(variant).items() if isinstance(part, Number)}


def band(value: float, part: Number, slack: float = 1) -> Band:
    """What the checker takes for a value in SI. A scale of temperature may shift it."""
    middle, edge = (
        float(in_units(value * (1 + k * part.tolerance), part.unit)) for k in (0, slack)
    )
    return Band(middle, abs(edge - middle))


def whole_points(problems: ProblemSet) -> tuple[dict[str, int], str]:
    """The points for each part as whole numbers, which quizzes need, and a word on any change."""
    exact = {name: Fraction(each).limit_denominator(1000) for name, each in problems.points.items()}
    factor = math.lcm(*(each.denominator for each in exact.values()))
    remark = f"\nA quiz needs whole points, so all are multiplied by {factor}." * (factor > 1)
    return {name: max(1, int(each * factor)) for name, each in exact.items()}, remark
