"""Read what a student typed as an answer. theme/units.js and theme/answers.js do the same."""

import re
from typing import Any, NamedTuple

from pipeutils.errors import InputError
from pipeutils.reading.vocabulary import (
    LONGEST_TEXT,
    TOKEN,
    Doubt,
    Reading,
    UnknownUnit,
    kinds,
    listed,
    read_unit,
    respell,
    size_and_turns,
)
from pipeutils.units import read_value, si_of_kind, split_text, to_si

_LETTER = re.compile(
    r"(?:(?:option|choice|answer):? )?[(\[*]*([a-z])"
    # It may be followed by the option's words or by a reason, but not by a second letter.
    r"(?:[)\].:*]*|[)\].:,*]+ (?!or\b|and\b)(?=.*(?:\d|\w{3})).+| \d.*)",
    re.IGNORECASE,
)


class Answer(NamedTuple):
    """The number as written, and its value in SI.

    Degrees given where kelvins are asked for have a second value, as a change of temperature.
    """

    number: float
    values: tuple[float, ...]

    def nearest(self, right: float) -> float:
        """The value that is marked."""
        return min(self.values, key=lambda one: abs(one - right))


class Unread(NamedTuple):
    """Why an answer has no value: the key of a standard message, and any words of its own."""

    key: str
    detail: str = ""

    def message(self, messages: dict[str, str]) -> str:
        return f"{messages.get(self.key, '')} {self.detail}".strip()


def _question(unit: str) -> str:
    spelled = respell(unit, "unit_rules")
    for word in (spelled, *re.findall(TOKEN, spelled)):
        costs = listed(word)
        if len(tied := [each for each in costs if costs[each] == min(costs.values())]) > 1:
            names = " or ".join(tied).replace("_", " ").replace(" * ", " ")
            return f"Does {word} mean {names}? Write it out, or mind its capitals."
    return f"{unit} can be read in two ways. Use brackets."


def _from_text(text: str, kind: Reading) -> tuple[float, Reading] | Unread:
    text = respell(text, "answer_rules") if len(text) <= LONGEST_TEXT else text
    if comma := re.match(r"[-+]?[1-9]\d{0,2},\d{3}(?![\d.,])", text):
        ways = f"{comma[0].replace(',', '')} or {comma[0].replace(',', '.')}"
        return Unread("doubt", f"The comma is ambiguous. Write {ways}.")
    try:
        number, unit = split_text(text)
    except InputError:
        return Unread("unreadable")
    try:
        return number, read_unit(unit, kind)
    except UnknownUnit:
        return Unread("unreadable")
    except Doubt:
        return Unread("doubt", _question(unit))
    except InputError as refusal:
        return Unread("doubt", str(refusal).removeprefix("unit: "))


def is_choice(expected_unit: str) -> bool:
    """Whether the "unit" of an answer is a range of letters, such as "A to D"."""
    return expected_unit.startswith("A to ")


def place_of(letter: str) -> int:
    """A choice is marked as a number: 1 for A, 2 for B, and so on."""
    return ord(letter.upper()) - ord("A") + 1


def _from_letter(answer: Any, last: str) -> Answer | Unread:
    found = _LETTER.fullmatch(str(answer).strip())
    if not found or not 0 < place_of(found[1]) <= place_of(last):
        return Unread("unreadable")
    return Answer(place_of(found[1]), (place_of(found[1]),))


def understand(answer: Any, expected_unit: str) -> Answer | Unread:
    """Read text, a Pint quantity or a bare number as a quantity of the expected kind."""
    if answer is None or answer is ... or isinstance(answer, str) and not answer.strip():
        return Unread("blank")
    if is_choice(expected_unit):
        return _from_letter(answer, expected_unit[-1])
    kind, no_unit = read_unit(expected_unit), read_unit("")
    try:
        found = (
            _from_text(answer, kind)
            if isinstance(answer, str)
            else read_value(answer, kind, "answer")
        )
        if isinstance(found, Unread):
            return found
        number, given = to_si(found[0]), found[1] or no_unit
    except InputError:
        return Unread("unreadable")
    if not isinstance(number, float):
        return Unread("unreadable")
    if expected_unit and given.unit == no_unit.unit:
        return Unread("no unit")
    if not given.fits(kind):
        name = kinds().get(given.unit.dimensionality)
        return Unread("wrong kind", f"Yours was read as a unit of {name}." * bool(name))
    if (str(given), expected_unit) == ("1/second", "rpm"):
        return Unread("doubt", "Write rev/s or rad/s, whichever you mean.")
    value = float(si_of_kind(number, given, kind))
    change = number * size_and_turns(given.unit)[0]
    may_be_change = expected_unit == "K" and abs(value - change) > 1
    return Answer(number, (value, change) if may_be_change else (value,))
