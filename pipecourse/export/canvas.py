"""A set as a Canvas quiz, which text2qti packs.

An item takes one number, so each part is a group of its own from which Canvas picks a version.
Canvas gives full marks to every range that it imports, so slips go in the feedback's text.
"""

import math
import re
import textwrap

from text2qti.config import Config
from text2qti.err import Text2qtiError
from text2qti.qti import QTI
from text2qti.quiz import Quiz

from pipeutils.errors import InputError
from pipeutils.formatting import format_value, with_unit

from .. import wording
from ..homework.problem_set import ProblemSet
from ..problem import Number, Variant
from .versions import Export, band, number_parts, whole_points

_DECIMALS = 4  # Classic Quizzes round what is typed to this many
_LEAST_MARGIN = 2e-4  # so that a friction factor is still asked for as it is
_INTRODUCTION = (
    "Each question stands alone. Two parts of one problem may have different numbers, so read "
    "each statement afresh. Enter numbers alone, without units."
)


def _entry(start: str, markdown: str) -> str:
    """A piece of text2qti's input. It has no displayed math, and takes math on one line."""

    def inline(found: re.Match[str]) -> str:
        style = r"\displaystyle " * (found[1] == "$$")
        return f"${style}{' '.join(found[2].split())}$"

    text = re.sub(r"(?<!\\)(\$\$?)(.+?)(?<!\\)\1", inline, markdown, flags=re.S)
    return f"{start} {textwrap.indent(text, ' ' * (len(start) + 1)).strip()}\n"


def _power_of_ten(variants: list[Variant], part: Number) -> int:
    """The power, 0, −3, −6 and so on, in units of which no version's answer is too small."""
    least = min(band(variant.working[part.name], part).margin for variant in variants)
    return min(0, 3 * math.floor(math.log10(least / _LEAST_MARGIN) / 3)) if least else 0


def _what_to_enter(part: Number, power: int) -> str:
    if not power:
        return f"Give it in {part.unit}." if part.unit else ""
    size = format_value(10.0**power, powers_from=0).removeprefix("1 × ")
    example = with_unit(f"2.5 × {size}", part.unit)
    return f"Give it in units of {with_unit(size, part.unit)}: for {example}, enter 2.5."


def _item(variant: Variant, mark: str, power: int, title: str) -> str:
    parts, scale = number_parts(variant), 10.0**-power
    # A part may lean on the words of those before it.
    shown = list(parts)[: list(parts).index(mark) + 1]
    request = f"Answer only part {mark.strip()}. " * (len(shown) > 1)
    request += _what_to_enter(part := parts[mark], power)
    paragraphs = [
        wording.fill(variant.problem.statement, variant),
        *(each * (len(shown) > 1) + wording.fill(parts[each].question, variant) for each in shown),
        *[f"**{request.strip()}**"] * bool(request),
    ]
    advice = [f"Hint: {wording.fill(variant.problem.hint, variant)}"] + [
        f"Did you enter about {format_value(band(value, part).value * scale, 3)}? {slip.advice}"
        for slip, value in variant.wrong_values(part).items()
    ]
    value, margin = (each * scale for each in band(variant.working[part.name], part))
    return (
        f"Title: {title}\n"
        + _entry("1.", "\n\n".join(paragraphs))
        + _entry("-", "\n\n".join(advice))
        + f"= {value:.{_DECIMALS}f} +- {margin + 10**-_DECIMALS:.{_DECIMALS}f}\n"
    )


def canvas_quiz(problems: ProblemSet, drawn: list[list[Variant]]) -> Export:
    points, remark = whole_points(problems)
    description = "\n\n".join(filter(None, [problems.instructions.strip(), _INTRODUCTION]))
    lines = [f"Quiz title: {' '.join(problems.title.split())}"]
    lines.append(_entry("Quiz description:", description))
    for number, variants in enumerate(drawn, start=1):
        problem = variants[0].problem
        for mark, part in number_parts(variants[0]).items():
            power, title = _power_of_ten(variants, part), f"{number}. {mark}{problem.title}"
            # A given that only a later part mentions can leave two versions alike in this one.
            items = [_item(variant, mark, power, title) for variant in variants]
            asked = {item.partition("\n- ")[0]: item for item in items}
            lines += ["GROUP", "pick: 1", f"points per question: {points[problem.name]}"]
            lines += [*asked.values(), "END_GROUP"]
    try:
        packed = QTI(Quiz("\n".join(lines) + "\n", config=Config())).zip_bytes()
    except Text2qtiError as fault:
        raise InputError(f"{problems.name} cannot be made into a Canvas quiz: {fault}") from None
    advice = f"In Canvas: Settings > Import Course Content > QTI .zip file.{remark}"
    return {f"{problems.name}-canvas.zip": packed}, advice
