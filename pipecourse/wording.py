"""A variant of a problem as Markdown, with `<<name>>` and `<<name|unit>>` filled in."""

from inspect import cleandoc
from string import ascii_lowercase
from typing import Any

from pipeutils.errors import InputError
from pipeutils.formatting import SYMBOL_NAMES, fill_fields, format_value, with_unit
from pipeutils.units import in_units

from .problem import Formula, Number, Variant


def _typeset(expression: Any) -> str:
    import sympy as sp

    from pipeutils.display.equations import equation

    printed = {s: sp.Symbol(SYMBOL_NAMES.get(s.name, s.name)) for s in expression.free_symbols}
    return equation(expression.xreplace(printed)).latex


def fill(text: str, variant: Variant) -> str:
    """A given value appears as stated. Any other is converted from SI to the unit named."""

    def write(name: str, unit: str | None, digits: int | None, in_math: bool) -> str:
        if name not in variant.working:
            raise InputError(f"{variant.problem.name} mentions <<{name}>> but has no such value.")
        value = variant.working[name]
        if isinstance(value, str):
            return value
        if hasattr(value, "free_symbols"):
            return _typeset(value) if in_math else rf"$\displaystyle {_typeset(value)}$"
        if name in variant.values and unit is None:
            number, unit = format_value(variant.values[name], 10), variant.problem.given[name].unit
        else:
            number = format_value(in_units(value, unit) if unit else value, digits or 4)
        return with_unit(number, unit or "", in_math)

    return fill_fields(cleandoc(text), write)


def lettered(variant: Variant) -> dict[str, Number | Formula]:
    """The parts, by their letters."""
    return dict(zip(ascii_lowercase, variant.problem.parts, strict=False))


def marked(variant: Variant) -> dict[str, Number | Formula]:
    """The parts, by the marks printed before them, such as "(a) ". A lone part has none."""
    parts = lettered(variant)
    return {f"({letter}) " * (len(parts) > 1): part for letter, part in parts.items()}


def question(variant: Variant) -> str:
    """The statement and its parts."""
    paragraphs = [fill(variant.problem.statement, variant)]
    for mark, part in marked(variant).items():
        paragraphs.append(mark + fill(part.question, variant))
    return "\n\n".join(paragraphs)


def worked_solution(variant: Variant) -> str:
    """The solution, and then the answer to each part."""
    answers = [
        mark
        + (f"<<{part.name}|{part.unit}|3>>" if isinstance(part, Number) else f"<<{part.name}>>")
        for mark, part in marked(variant).items()
    ]
    ending = f"\n\n**Answer.** {fill('; '.join(answers), variant)}." if answers else ""
    return fill(variant.problem.solution, variant) + ending
