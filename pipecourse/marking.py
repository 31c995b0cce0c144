"""Judge an answer, and say what went wrong without saying what is right.

The answer boxes on the website apply the same `marking_scheme`, in theme/answers.js.
"""

import re
from typing import Any, NamedTuple

from pipeutils.formatting import SYMBOL_NAMES
from pipeutils.reading.vocabulary import Reading, size_and_turns
from pipeutils.units import convert, parse_unit

from .answers import Unread, is_choice, place_of, understand
from .choices import Choice
from .formula_limits import is_quick_to_evaluate
from .problem import EXACT, Formula, Number, Variant
from .wording import explanations, right_letter

# The units between which students most often slip, a kind to a line.
USUAL_UNITS = (
    ("m", "mm", "cm", "km", "ft", "in"),
    ("m²", "cm²", "mm²", "ft²", "in²"),
    ("m³", "L", "mL", "gal", "ft³"),
    ("m/s", "cm/s", "mm/s", "ft/s"),
    ("m³/s", "m³/h", "L/s", "L/min", "mL/min", "gpm", "ft³/s"),
    ("Pa", "kPa", "MPa", "bar", "psi", "lbf/ft²"),
    ("Pa/m", "kPa/m", "psi/ft"),
    ("Pa s", "mPa s", "lbf s/ft²"),
    ("m²/s", "cSt", "ft²/s"),
    ("W", "kW", "MW", "hp"),
    ("N", "kN", "lbf"),
    ("s", "min", "h"),
)

CLOSE = 3  # an answer within this many tolerances is told that it is close

MESSAGES = {
    "right": "Right.",
    "blank": "No answer yet.",
    "unreadable": "That cannot be read. Write a number and then its unit, such as 2.5 {unit}.",
    "no unit": "Give a unit with the number, such as {unit}.",
    "wrong kind": "That unit measures the wrong kind of quantity. The answer can be put in {unit}.",
    "wrong unit": "The digits look right for a different unit. Check your conversion.",
    "sign": "The size is right, but the sign is not.",
    "close": "Close, but not within {percent} %. Keep more digits, or take another iteration.",
    "wrong": "Not right, and not a slip that the checker knows. Check each step.",
}


class Verdict(NamedTuple):
    """Whether an answer is right, and what to tell the student."""

    right: bool
    message: str


def unit_facts(unit: Any) -> dict[str, Any]:
    """A unit's size and zero in SI, and its powers of length, mass, time and temperature."""
    parsed = parse_unit(unit) if isinstance(unit, str) else unit
    zero, powers = convert(0.0, Reading(parsed), None), powers_of(parsed.dimensionality)
    return {"size": size_and_turns(parsed)[0], "zero": zero, "powers": powers}


def powers_of(dimensions: Any) -> list[float]:
    """The powers of length, mass, time and temperature in one of Pint's dimensionalities."""
    return [dimensions.get(name, 0) for name in ("[length]", "[mass]", "[time]", "[temperature]")]


def messages_for(unit: str, tolerance: float = EXACT) -> dict[str, str]:
    """`MESSAGES`, worded for an answer in `unit`."""
    fields = {"unit": unit, "percent": f"{100 * tolerance:g}"}
    messages = {name: text.format(**fields) for name, text in MESSAGES.items()}
    if not unit:
        messages["unreadable"] = messages["wrong kind"] = "Write a pure number, such as 2.5e4."
    if is_choice(unit):
        messages["unreadable"] = f"That cannot be read. Write one letter, from {unit}."
    return messages


def _choice_scheme(variant: Variant, part: Choice) -> dict[str, Any]:
    """Each wrong option is a slip."""
    why, right = explanations(variant, part), right_letter(variant, part)
    return {
        "answer": place_of(right),
        "tolerance": 0,
        "unit": part.letters,
        "powers": [],
        "slips": [(place_of(letter), text) for letter, text in why.items() if letter != right],
        "in other units": [],
        "messages": messages_for(part.letters) | {"right": f"{MESSAGES['right']} {why[right]}"},
    }


def marking_scheme(variant: Variant, part: Number | Choice) -> dict[str, Any]:
    """All that is needed to judge a number or a choice, as plain data. Values are in SI."""
    if isinstance(part, Choice):
        return _choice_scheme(variant, part)
    kind = parse_unit(part.unit)
    usual = [units for units in USUAL_UNITS if parse_unit(units[0]).is_compatible_with(kind)]
    others = {*sum(usual, ()), part.unit, "%" if not part.unit else ""} - {""}
    answer = float(variant.working[part.name])
    return {
        "answer": answer,
        "tolerance": part.tolerance,
        "unit": part.unit,
        "powers": unit_facts(part.unit)["powers"],
        "slips": [(value, slip.advice) for slip, value in variant.wrong_values(part).items()],
        "in other units": [answer / unit_facts(unit)["size"] for unit in sorted(others)] + [answer],
        "messages": messages_for(part.unit, part.tolerance),
    }


def read_answer(answer: Any, expected_unit: str) -> tuple[float, float] | str:
    """The number as written and its value in SI, or the key of a message in `MESSAGES`."""
    reading = understand(answer, expected_unit)
    if isinstance(reading, Unread):
        return reading.key if reading.key in MESSAGES else "unreadable"
    return reading.number, reading.values[0]


def is_near(value: float, target: float, tolerance: float) -> bool:
    """Whether a value is within a relative tolerance of the target."""
    return abs(value - target) <= tolerance * abs(target)


def mark_number(variant: Variant, part: Number, answer: Any) -> Verdict:
    """Judge text such as `"97 kPa"`, a Pint quantity, or a bare number if the part has no unit."""
    return apply_scheme(marking_scheme(variant, part), answer)


def apply_scheme(scheme: dict[str, Any], answer: Any) -> Verdict:
    """Judge an answer by a scheme, which may have been stored when homework was assigned."""
    messages, right = scheme["messages"], scheme["answer"]
    reading = understand(answer, scheme["unit"])
    if isinstance(reading, Unread):
        return Verdict(False, reading.message(messages))
    number = reading.number
    value = reading.nearest(right)

    def near(one: float, target: float, slack: float = 1) -> bool:
        return is_near(one, target, slack * scheme["tolerance"])

    if near(value, right):
        return Verdict(True, messages["right"])
    if advice := [advice for wrong, advice in scheme["slips"] if near(value, wrong)]:
        return Verdict(False, " Or: ".join(advice))
    for key, applies in (
        ("sign", near(-value, right)),
        ("close", near(value, right, slack=CLOSE)),
        ("wrong unit", any(near(number, other) for other in scheme["in other units"])),
    ):
        if applies:
            return Verdict(False, messages[key])
    return Verdict(False, messages["wrong"])


def _plain_name(symbol: Any) -> str:
    name = {printed: typed for typed, printed in SYMBOL_NAMES.items()}.get(symbol.name, symbol.name)
    return re.sub(r"[\\{}]", "", name).replace("varepsilon", "eps").replace("epsilon", "eps")


def mark_formula(variant: Variant, part: Formula, answer: Any) -> Verdict:
    """Judge a SymPy expression, or its text, by its values: any equivalent form is right."""
    import sympy as sp

    names = part.symbols.split()
    if answer is None or isinstance(answer, str) and not answer.strip():
        return Verdict(False, MESSAGES["blank"])
    if isinstance(answer, str) and not is_quick_to_evaluate(answer):
        return Verdict(False, "That is too long, or its powers are too high, to be the answer.")
    try:
        written = sp.sympify(answer, locals={name: sp.Symbol(name) for name in names})
        written = written.rhs if isinstance(written, sp.Eq) else written
        if not {_plain_name(symbol) for symbol in written.free_symbols} <= set(names):
            written = sp.simplify(written)  # the other symbols may cancel
        strangers = sorted({_plain_name(symbol) for symbol in written.free_symbols} - set(names))
        if strangers:
            return Verdict(False, f"Use only {', '.join(names)}, and not {', '.join(strangers)}.")
        ratios = []
        for start in (0.31, 0.47, 0.83):
            point = {name: start * (1 + place) ** -start for place, name in enumerate(names)}
            theirs, ours = (
                complex(side.subs({s: point[_plain_name(s)] for s in side.free_symbols}).doit())
                for side in (written, sp.S(variant.working[part.name]))
            )
            ratios.append(theirs / ours)
    except (ValueError, TypeError, AttributeError, SyntaxError):
        return Verdict(False, "That cannot be read as a formula. Write products with *, as in 2*r.")
    if all(abs(ratio - 1) < 2e-3 for ratio in ratios):  # a constant may be given as a decimal
        return Verdict(True, MESSAGES["right"])
    if ratios[0] and all(abs(ratio / ratios[0] - 1) < 1e-6 for ratio in ratios):
        return Verdict(False, "The form is right, but a constant factor or the sign is not.")
    return Verdict(False, "That is not equivalent to the answer. Are its dimensions right?")
