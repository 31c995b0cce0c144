"""A set as a Canvas quiz, which text2qti packs.

An item takes one number, so each part is a group of its own from which Canvas picks a version.
Canvas gives full marks to every range that it imports, so slips go in the feedback's text.
"""

import math
import re
import tempfile
import textwrap
from pathlib import Path

from text2qti.config import Config
from text2qti.err import Text2qtiError
from text2qti.qti import QTI
from text2qti.quiz import Quiz

from pipeutils.errors import InputError
from pipeutils.formatting import format_value, with_unit

from .. import wording
from ..choices import Choice
from ..homework.problem_set import ProblemSet
from ..problem import Number, Variant
from ..sketches import WIDTH
from .versions import Export, band, whole_points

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


def _asking(variant: Variant, mark: str, request: str, pictures: Path) -> str:
    """The text of an item. A part may lean on the words of those before it."""
    problem, parts = variant.problem, wording.marked(variant)
    shown = list(parts)[: list(parts).index(mark) + 1]
    request = f"Answer only part {mark.strip()}. " * (len(shown) > 1) + request
    paragraphs = [wording.fill(problem.statement, variant)]
    if problem.sketch:
        if not (file := pictures / f"{problem.name}.png").exists():
            file.write_bytes(problem.sketch.png)
        alt = re.sub(r"[][$]", "", problem.sketch.alt)
        paragraphs += [
            f"![{alt}](<{file.as_posix()}>){{width={WIDTH}px}}",
            wording.caption(variant),
        ]
    paragraphs += [
        *(each * (len(shown) > 1) + wording.fill(parts[each].question, variant) for each in shown),
        *[f"**{request.strip()}**"] * bool(request),
    ]
    return _entry("1.", "\n\n".join(filter(None, paragraphs)))


def _number_marking(variant: Variant, part: Number, power: int) -> str:
    scale = 10.0**-power
    advice = [f"Hint: {wording.fill(variant.problem.hint, variant)}"] + [
        f"Did you enter about {format_value(band(value, part).value * scale, 3)}? {slip.advice}"
        for slip, value in variant.wrong_values(part).items()
    ]
    value, margin = (each * scale for each in band(variant.working[part.name], part))
    return (
        _entry("-", "\n\n".join(advice))
        + f"= {value:.{_DECIMALS}f} +- {margin + 10**-_DECIMALS:.{_DECIMALS}f}\n"
    )


def _choice_marking(variant: Variant, part: Choice) -> str:
    right, why = wording.right_letter(variant, part), wording.explanations(variant, part)
    return "".join(
        _entry(f"{'*' * (letter == right)}{letter.lower()})", text)
        + _entry("...", re.sub(r"[$*_]", r"\\\g<0>", why[letter]))
        for letter, text in wording.option_texts(variant, part).items()
    )


def _items(variants: list[Variant], mark: str, pictures: Path) -> dict[str, str]:
    """The text of each item for one part, and its marking.

    A given that only a later part mentions can leave two versions alike in this one.
    """
    part = wording.marked(variants[0])[mark]
    if isinstance(part, Choice):
        return {_asking(v, mark, "", pictures): _choice_marking(v, part) for v in variants}
    assert isinstance(part, Number)
    power = _power_of_ten(variants, part)
    request = _what_to_enter(part, power)
    return {_asking(v, mark, request, pictures): _number_marking(v, part, power) for v in variants}


def canvas_quiz(problems: ProblemSet, drawn: list[list[Variant]]) -> Export:
    points, remark = whole_points(problems)
    description = "\n\n".join(filter(None, [problems.instructions.strip(), _INTRODUCTION]))
    lines = [f"Quiz title: {' '.join(problems.title.split())}"]
    lines.append(_entry("Quiz description:", description))
    with tempfile.TemporaryDirectory() as pictures:  # text2qti takes them only from files
        for number, variants in enumerate(drawn, start=1):
            problem = variants[0].problem
            for mark in wording.marked(variants[0]):
                title = f"Title: {number}. {mark}{problem.title}\n"
                items = _items(variants, mark, Path(pictures)).items()
                lines += ["GROUP", "pick: 1", f"points per question: {points[problem.name]}"]
                lines += [*(title + text + marking for text, marking in items), "END_GROUP"]
        try:
            packed = QTI(Quiz("\n".join(lines) + "\n", config=Config())).zip_bytes()
        except Text2qtiError as fault:
            raise InputError(
                f"{problems.name} cannot be made into a Canvas quiz: {fault}"
            ) from None
    advice = f"In Canvas: Settings > Import Course Content > QTI .zip file.{remark}"
    return {f"{problems.name}-canvas.zip": packed}, advice
