"""A variant of a problem as Markdown, with `<<name>>` and `<<name|unit>>` filled in."""

import re
from inspect import cleandoc
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

from pipeutils.errors import InputError
from pipeutils.formatting import SYMBOL_NAMES, fill_fields, format_value, with_unit
from pipeutils.units import in_units

from .choices import Choice, Right
from .problem import Formula, Number, Part, Variant

if TYPE_CHECKING:
    from .steps import Solution

_COMMAND = re.compile(r"<<((?:(?:take |empirical )?\w+ =|passes|table)\s[^>]*)>>")


def _typeset(expression: Any) -> str:
    import sympy as sp

    from pipeutils.display.equations import equation

    printed = {s: sp.Symbol(SYMBOL_NAMES.get(s.name, s.name)) for s in expression.free_symbols}
    return equation(expression.xreplace(printed)).latex


def _prose(text: str, variant: Variant, steps: "Solution | None" = None) -> str:
    def write(name: str, unit: str | None, digits: int | None, in_math: bool) -> str:
        if name not in variant.working and steps and steps.has(name):
            return steps.written(name, unit, digits, in_math)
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

    return fill_fields(text, write)


def steps_in(text: str, variant: Variant) -> "Solution | None":
    """The text with its steps worked out, if it has any."""
    pieces = _COMMAND.split(cleandoc(text))
    if unclosed := re.search(r"<<(take |empirical )?\w+ = .*", "".join(pieces[::2])):
        raise InputError(f"In {variant.problem.name}, {unclosed[0]} needs >> at its end.")
    if len(pieces) == 1:
        return None
    from .steps import Solution  # which loads Matplotlib and SymPy

    pieces[1::2] = [" ".join(command.split()) for command in pieces[1::2]]
    return Solution(variant, pieces, lambda prose, steps: _prose(prose, variant, steps))


def fill(text: str, variant: Variant) -> str:
    """A given value appears as stated. Any other is converted from SI to the unit named."""
    steps = steps_in(text, variant)
    return steps.text if steps else _prose(cleandoc(text), variant)


def on_one_line(text: str, variant: Variant) -> str:
    """As `fill`, with no line breaks."""
    return " ".join(fill(text, variant).split())


def lettered(variant: Variant) -> dict[str, Part]:
    """The parts, by their letters."""
    return dict(zip(ascii_lowercase, variant.problem.parts, strict=False))


def marked(variant: Variant) -> dict[str, Part]:
    """The parts, by the marks printed before them, such as "(a) ". A lone part has none."""
    parts = lettered(variant)
    return {f"({letter}) " * (len(parts) > 1): part for letter, part in parts.items()}


def option_texts(variant: Variant, part: Choice) -> dict[str, str]:
    """What each option of a choice says, by its letter."""
    return {k: on_one_line(option.text, variant) for k, option in variant.options(part).items()}


def explanations(variant: Variant, part: Choice) -> dict[str, str]:
    """Why each option is right or wrong, by its letter."""
    return {k: on_one_line(option.why, variant) for k, option in variant.options(part).items()}


def right_letter(variant: Variant, part: Choice) -> str:
    return next(k for k, option in variant.options(part).items() if isinstance(option, Right))


def option_list(variant: Variant, part: Choice) -> str:
    """The options, a line each."""
    return "  \n".join(f"**{k}.** {text}" for k, text in option_texts(variant, part).items())


def explained(variant: Variant, part: Choice) -> str:
    """The right option's letter and its reason, and then why the others fail."""
    why, right = explanations(variant, part), right_letter(variant, part)
    return " ".join([f"{right}. {why.pop(right)}", *(f"*Not {k}.* {why[k]}" for k in why)])


def _paragraphs(*texts: str) -> str:
    return "\n\n".join(filter(None, texts))


def asked(variant: Variant, mark: str) -> str:
    """One part, with any options."""
    part = marked(variant)[mark]
    options = option_list(variant, part) if isinstance(part, Choice) else ""
    return _paragraphs(mark + fill(part.question, variant), options)


def question(variant: Variant) -> str:
    """The statement and its parts."""
    statement = fill(variant.problem.statement, variant)
    return _paragraphs(statement, *(asked(variant, mark) for mark in marked(variant)))


def caption(variant: Variant) -> str:
    """This variant's values of the symbols on the sketch."""
    from pipeutils.display.formulas import symbol_for

    problem = variant.problem
    names = {given.symbol: name for name, given in problem.given.items()}
    shown = problem.sketch.shows.split() if problem.sketch else []
    if strangers := [symbol for symbol in shown if symbol not in names]:
        raise InputError(
            f"The sketch of {problem.name} shows {strangers[0]}, but no given is that."
        )
    values = [f"${problem.latex.get(s) or symbol_for(s)} = <<{names[s]}>>$" for s in shown]
    return fill(f"{'; '.join(values)}. " * bool(values) + "Not to scale.", variant)


def illustration(variant: Variant, address: str | None = None) -> str:
    """The sketch and its caption, if there is one. Without an `address` it holds the picture."""
    drawing = variant.problem.sketch
    return _paragraphs(drawing.html(address), caption(variant)) if drawing else ""


def _answer(variant: Variant, part: Part) -> str:
    if isinstance(part, Choice):
        letter = right_letter(variant, part)
        return f"{letter}: {option_texts(variant, part)[letter].removesuffix('.')}"
    field = part.name if isinstance(part, Formula) else f"{part.name}|{part.unit}|3"
    return fill(f"<<{field}>>", variant)


def worked_solution(variant: Variant) -> str:
    """The solution, and then the answer to each part."""
    parts = marked(variant)
    reasons = (explained(variant, part) for part in parts.values() if isinstance(part, Choice))
    answers = "; ".join(mark + _answer(variant, part) for mark, part in parts.items())
    if steps := variant.steps:
        for part in (part for part in parts.values() if isinstance(part, Number)):
            steps.steps_that_find(part)  # or else the working and the answer would disagree
    solution = steps.text if steps else fill(variant.problem.solution, variant)
    solution = solution or _paragraphs(*reasons)
    return _paragraphs(solution, f"**Answer.** {answers}." * bool(answers))
