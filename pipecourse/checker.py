"""What a student's notebook calls."""

from string import ascii_uppercase
from typing import Any

import numpy as np

from pipeutils.errors import InputError, look_up
from pipeutils.formatting import format_value
from pipeutils.units import in_units

from .answers import Unread, is_choice, understand
from .exercises import all_problems
from .marking import apply_scheme, mark_formula, marking_scheme, messages_for
from .problem import Formula
from .wording import lettered

ANSWER_TYPE = "application/vnd.pipeutils.answer+json"


def check_answer(exercise: str, **answers: Any) -> None:
    """Say whether the answers to an exercise are right and, for a known slip, what went wrong.

    Give each part by its letter: a number with its unit, the letter of an option, or a SymPy
    expression for a derivation.

    >>> check_answer("syringe_force", a="2 kg")  # doctest: +ELLIPSIS
    (a) That unit measures the wrong kind of quantity. The answer can be put in kPa. Yours ...
    """
    variant = look_up(all_problems(), exercise, "exercise").variant()
    parts = lettered(variant)
    if strangers := [letter for letter in answers if letter not in parts]:
        raise InputError(f"{exercise} has no part {strangers[0]!r}. Its parts are {list(parts)}.")
    for letter, answer in answers.items():
        if isinstance(answer, str) and not answer.strip():
            continue
        part = parts[letter]
        if isinstance(part, Formula):
            print(f"({letter}) {mark_formula(variant, part, answer).message}")
        else:
            print(f"({letter}) {apply_scheme(marking_scheme(variant, part), answer).message}")


def show_sketch(exercise: str) -> None:
    """Draw the sketch of an exercise."""
    from pipeutils.display import use_style

    if not (drawing := look_up(all_problems(), exercise, "exercise").sketch):
        raise InputError(f"{exercise} has no sketch.")
    use_style()
    drawing.draw()


def confirm(answer: Any, unit: str) -> None:
    """Say whether a homework answer can be read as a quantity like `unit`, but not if it is right.

    >>> confirm("2,5 bar", "kPa")
    Read as 250 kPa.
    >>> confirm("(b)", "A to D")
    Read as B.
    """
    reading = understand(answer, unit)
    if isinstance(reading, Unread):
        print(reading.message(messages_for(unit)))
    elif is_choice(unit):
        print(f"Read as {ascii_uppercase[int(reading.number) - 1]}.")
    else:
        ways = [
            f"{format_value(in_units(value, unit))} {unit}".rstrip() for value in reading.values
        ]
        print(f"Read as {', or as a change of '.join(ways)}.")


def answer_text(answer: Any) -> str:
    """An answer as it might have been typed."""
    try:
        units = f" {answer.units:D}" if hasattr(answer, "units") else ""
        number = np.asarray(getattr(answer, "magnitude", answer)).item()  # as SciPy's solvers give
        return answer if isinstance(answer, str) else f"{float(number):.10g}{units}"
    except (TypeError, ValueError, OverflowError):
        return "" if answer is None else repr(answer)


def hand_in(part: str, answer: Any) -> None:
    """Pass an answer, as text, from a homework notebook's hidden test to the grader."""
    from IPython.display import display

    display({ANSWER_TYPE: {"part": part, "text": answer_text(answer)}}, raw=True)
