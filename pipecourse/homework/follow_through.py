"""An early slip costs once: a part that follows from a student's own wrong answer earns its marks.

A key stores each problem's route, which is the steps of its solution as plain data. Grading takes
the route again, with the student's earlier answers in place of the right ones.
"""

import warnings
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any

import numpy as np

from .. import wording
from ..answers import Answer, is_choice, understand
from ..marking import Verdict, is_near, unit_facts
from ..problem import Number, Variant

_SAME = 2e-3  # a step within this fraction of a part's answer is the step that finds it
_PASSES = 40

Route = dict[str, Any]


def route_of(variant: Variant) -> Route:
    """`stages` are the steps. `answers` says, by letter, which of them finds each part."""
    solution = wording.steps_in(variant.problem.solution, variant)
    stages, answers = solution.stages if solution else [], {}
    for letter, part in wording.lettered(variant).items():
        if not isinstance(part, Number) or not (right := float(variant.working[part.name])):
            continue
        candidates = [
            (round(abs(amount.si / right - 1), 6), place, symbol)
            for place, stage in list(enumerate(stages))[1:]  # the first has the givens
            for symbol, amount in stage.found.items()
            if is_near(amount.si, right, _SAME)
            and unit_facts(amount.unit)["powers"] == unit_facts(part.unit)["powers"]
        ]
        if candidates:
            _, place, symbol = min(candidates)
            amount = stages[place].found[symbol]
            facts = unit_facts("" if amount.is_pure() else amount.unit)
            answers[letter] = {"stage": place, "symbol": symbol}
            answers[letter] |= {"size": facts["size"], "zero": facts["zero"]}
    return {
        "stages": [{"lines": stage.lines, "repeats": stage.repeats} for stage in stages],
        "answers": answers,
    }


def follow(route: Route, earlier: Mapping[str, float], letter: str) -> float | None:
    """What one part comes to in SI, if the `earlier` ones have these values."""
    from pipeutils.display.formulas import Formula

    values, places = dict[str, float](), route["answers"]
    if not {letter, *earlier} <= set(places):
        return None
    wanted = places[letter]
    try:
        with np.errstate(all="raise"), warnings.catch_warnings(action="ignore"):
            for place, stage in enumerate(route["stages"][: wanted["stage"] + 1]):
                lines = [(symbol, Formula(source)) for symbol, source in stage["lines"]]
                for symbol, formula in lines * (_PASSES if stage["repeats"] else 1):
                    values[symbol] = float(formula.value(values))
                for each, value in earlier.items():
                    if (at := places[each])["stage"] == place:
                        values[at["symbol"]] = (value - at["zero"]) / at["size"]
    except (ArithmeticError, ValueError, TypeError):
        return None  # an answer so wrong that nothing follows from it
    return values[wanted["symbol"]] * wanted["size"] + wanted["zero"]


def _selections(values: dict[str, float]) -> Iterator[dict[str, float]]:
    """A student may have used any of their earlier answers, and found the rest afresh."""
    for size in range(1, len(values) + 1):
        yield from map(dict, combinations(values.items(), size))


def _slips_made(value: float, scheme: Any) -> set[str]:
    return {text for wrong, text in scheme["slips"] if is_near(value, wrong, scheme["tolerance"])}


def _excuse(route: Route, values: dict[str, float], schemes: dict[str, Any], at: str) -> str | None:
    """Why the part with the letter `at` earns its marks, if it does."""
    earlier = {letter: value for letter, value in values.items() if letter < at}
    for used in _selections(earlier):
        expected = follow(route, used, at)
        if expected and is_near(values[at], expected, schemes[at]["tolerance"]):
            parts = " and ".join(f"({letter})" for letter in used)
            return f"This follows correctly from your answer to {parts}, so it earns its marks."
    for letter, value in earlier.items():
        if _slips_made(value, schemes[letter]) & _slips_made(values[at], schemes[at]):
            return f"This is right but for your slip in ({letter}), so it earns its marks."
    return None


def follow_through(
    verdicts: dict[str, Verdict], answers: Mapping[str, str], key: Any
) -> dict[str, Verdict]:
    """The verdicts, with credit where it is due. A key with no routes gives none."""
    record, credited = key.metadata.pipeutils, {}
    for number, route in record.get("routes", {}).items():
        schemes = {
            part.label[-1]: part.scheme
            for part in record.parts
            if part.label[:-1] == number and not is_choice(part.scheme["unit"])
        }
        read = {k: understand(answers.get(number + k), schemes[k]["unit"]) for k in schemes}
        values = {
            letter: min(found.values, key=lambda one: abs(one - schemes[letter]["answer"]))
            for letter, found in read.items()
            if isinstance(found, Answer) and found.number
        }
        for letter in (letter for letter in values if not verdicts[number + letter].right):
            if excuse := _excuse(route, values, schemes, letter):
                credited[number + letter] = Verdict(True, excuse)
    return verdicts | credited
