"""An early slip costs once: a part that follows from a student's own wrong answer earns marks."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any

from ..answers import Answer, is_choice, understand
from ..marking import Verdict, is_near
from ..problem import EXACT
from .routes import Route, follow, with_one_wrong_step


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
        if is_near(value, schemes[letter]["answer"], schemes[letter]["tolerance"]):
            continue
        # There are several of these, so each allows for rounding alone, lest one fit by chance.
        implied = with_one_wrong_step(route, letter, value, at)
        shared = _slips_made(value, schemes[letter]) & _slips_made(values[at], schemes[at])
        if shared or any(is_near(values[at], each, EXACT) for each in implied):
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
            letter: found.nearest(schemes[letter]["answer"])
            for letter, found in read.items()
            if isinstance(found, Answer) and found.number
        }
        for letter in (letter for letter in values if not verdicts[number + letter].right):
            if excuse := _excuse(route, values, schemes, letter):
                credited[number + letter] = Verdict(True, excuse)
    return verdicts | credited
