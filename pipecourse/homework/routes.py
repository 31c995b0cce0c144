"""A route is the steps of a solution as plain data, which a key stores.

Grading takes it again with a student's values in place of the right ones, and needs no bank.
"""

import contextlib
import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from .. import wording
from ..marking import unit_facts
from ..problem import Number, Problem, Variant

Route = dict[str, Any]
Step = tuple[int, str]  # its stage, and the symbol that it finds

_MOST_PASSES, _MOST_TRIALS = 40, 20
_NO_VALUE = (ArithmeticError, ValueError, TypeError)  # an answer so wrong that nothing follows
_usual_steps: dict[Callable[..., Any], list[dict[str, list[Step]]]] = {}


def _steps_to_answers(variant: Variant) -> dict[str, list[Step]]:
    if not (steps := variant.steps):
        return {}
    parts = wording.lettered(variant).items()
    return {k: steps.steps_that_find(part) for k, part in parts if isinstance(part, Number)}


def _in_other_versions(problem: Problem) -> list[dict[str, list[Step]]]:
    """In one version, another step may have an answer's value by chance."""
    if problem.solve not in _usual_steps:
        _usual_steps[problem.solve] = []
        for variant in map(problem.variant, [None, *"abcde"]):
            with contextlib.suppress(*_NO_VALUE):
                _usual_steps[problem.solve].append(_steps_to_answers(variant))
    return _usual_steps[problem.solve]


def route_of(variant: Variant) -> Route:
    """`stages` are the steps. `answers` says, by letter, which of them finds each part."""
    stages, answers = variant.steps.stages if variant.steps else [], {}
    for letter, steps in _steps_to_answers(variant).items():
        others = [found[letter] for found in _in_other_versions(variant.problem)]
        place, symbol = max(steps, key=lambda step: sum(step in each for each in others))
        amount = stages[place].found[symbol]
        facts = unit_facts("" if amount.is_pure() else amount.unit)
        answers[letter] = {"stage": place, "symbol": symbol}
        answers[letter] |= {"size": facts["size"], "zero": facts["zero"]}
    return {
        "stages": [{"lines": stage.lines, "repeats": stage.repeats} for stage in stages],
        "answers": answers,
    }


@cache
def _formula(source: str) -> Any:
    from pipeutils.display.formulas import Formula

    return Formula(source)


def _value(route: Route, held: Mapping[Step, float], wanted: Step) -> float:
    """The result of one step, if the `held` ones have these results. Both are as on paper."""
    values: dict[str, float] = {}
    with np.errstate(all="raise"), warnings.catch_warnings(action="ignore"):
        for place, stage in enumerate(route["stages"][: wanted[0] + 1]):
            for _ in range(_MOST_PASSES if stage["repeats"] else 1):
                before = dict(values)
                for symbol, source in stage["lines"]:
                    found = held.get((place, symbol))
                    values[symbol] = (
                        float(_formula(source).value(values)) if found is None else found
                    )
                if all(math.isclose(values[s], before.get(s, 0), rel_tol=1e-7) for s in values):
                    break
    return values[wanted[1]]


def _step(route: Route, letter: str) -> Step:
    return route["answers"][letter]["stage"], route["answers"][letter]["symbol"]


def _on_paper(route: Route, letter: str, value: float) -> float:
    return (value - route["answers"][letter]["zero"]) / route["answers"][letter]["size"]


def _answer(route: Route, held: Mapping[Step, float], letter: str) -> float:
    facts = route["answers"][letter]
    return _value(route, held, _step(route, letter)) * facts["size"] + facts["zero"]


def follow(route: Route, earlier: Mapping[str, float], letter: str) -> float | None:
    """What one part comes to in SI, if the `earlier` ones have these values."""
    if {letter, *earlier} <= set(route["answers"]):
        held = {_step(route, k): _on_paper(route, k, value) for k, value in earlier.items()}
        with contextlib.suppress(*_NO_VALUE):
            return _answer(route, held, letter)
    return None


def _to_reach(route: Route, step: Step, letter: str, answer: float) -> float:
    """The result that a step must have for a part to come to `answer`, by the secant method."""
    from scipy.optimize import newton

    right = _value(route, {}, step)

    def miss(logarithm: float) -> float:
        ratio = _answer(route, {step: right * math.exp(logarithm)}, letter) / answer
        return math.asinh(100 * ratio) - math.asinh(100)  # a logarithm that can pass through zero

    with warnings.catch_warnings(action="ignore"), contextlib.suppress(RuntimeError):
        if abs(miss(root := newton(miss, 0.0, x1=0.05, maxiter=_MOST_TRIALS))) < 1e-5:
            return right * math.exp(root)
    raise ValueError("No result of this step leads to that answer.")


def with_one_wrong_step(route: Route, earlier: str, answer: float, letter: str) -> Iterator[float]:
    """What a part comes to, for each step whose error alone could explain an `earlier` answer."""
    if {earlier, letter} <= set(route["answers"]):
        stages = list(enumerate(route["stages"]))[1 : _step(route, earlier)[0] + 1]
        for step in ((place, symbol) for place, stage in stages for symbol, _ in stage["lines"]):
            with contextlib.suppress(*_NO_VALUE):
                yield _answer(route, {step: _to_reach(route, step, earlier, answer)}, letter)
