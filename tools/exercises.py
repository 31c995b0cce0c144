"""Write a notebook's exercises and quick questions from the problem bank."""

import re
from pathlib import Path
from typing import Any

from nbformat.v4 import new_code_cell, new_markdown_cell

from pipecourse import Choice, Formula, Right, wording
from pipecourse.exercises import (
    chapter_problems,
    chapters,
    numbered,
    quick_questions,
    review_questions,
)
from pipecourse.problem import Part, Problem, Variant

TAG = "exercise"
QUICK_TAG = "quick-question"
REVIEW = "review"
IN_THE_KEY = "*The solution is in the instructor's key.*"
_SOLUTION = re.compile(r'\n*<details class="solution">.*?</details>', re.DOTALL)
_INTRODUCTION = """## Exercises

A *routine* exercise takes a formula or two, a *standard* one is like a worked example, and a
*challenging* one joins several ideas. Try each before you read its hint. On the website or in the
notebook, enter an answer with its unit, such as `2.5 kPa`: the checker recognizes the usual slips
and says which one you made.

**In the code.** The [primer](00-python-primer.ipynb) shows how to check a derivation in the
notebook."""


def drop_down(title: str, name: str = "") -> tuple[str, str]:
    """The HTML before and after text that is folded away."""
    named = f' class="{name}"' * bool(name)
    return f"<details{named}><summary>{title}</summary>", "</details>"


def _folded(title: str, text: str) -> str:
    return f"\n\n{text}\n\n".join(drop_down(title, title.lower()))


def opening(variant: Variant) -> str:
    """The statement, after its kind and its difficulty."""
    problem = variant.problem
    statement = wording.fill(problem.statement, variant)
    if not problem.difficulty:
        return statement
    return f"*{problem.kind.capitalize()}, {problem.difficulty}.* {statement}"


def _what_to_give(part: Part) -> str:
    if isinstance(part, Formula):
        return f"a formula in {part.symbols}"
    return f"a letter, {part.letters}" if isinstance(part, Choice) else part.unit or "a number"


def _text(name: str, *paragraphs: str) -> Any:
    return new_markdown_cell("\n\n".join(paragraphs), id=name, metadata={"tags": [TAG]})


def _checker(name: str, *lines: str) -> Any:
    """The website has answer boxes in place of these cells."""
    return new_code_cell("\n".join(lines), id=name, metadata={"tags": [TAG, "remove-cell"]})


def _cells(number: str, problem: Problem) -> list[Any]:
    variant, place = problem.variant(), number.partition(".")[2]
    head = [f"### Exercise {number}: {problem.title}", opening(variant)]
    rest = [
        *(wording.asked(variant, mark) for mark in wording.marked(variant)),
        _folded("Hint", wording.fill(problem.hint, variant)),
        IN_THE_KEY if problem.key_only else _folded("Solution", wording.worked_solution(variant)),
    ]
    cells = [_text(f"exercise-{place}", *head, *([] if problem.sketch else rest))]
    if problem.sketch:
        look = {"tags": [TAG, "remove-input"], "jupyter": {"source_hidden": True}}
        look["mystnb"] = {"image": {"alt": problem.sketch.alt}}
        cells += [
            new_code_cell(f'show_sketch("{problem.name}")', id=f"sketch-{place}", metadata=look),
            _text(f"parts-{place}", wording.caption(variant), *rest),
        ]
    if parts := wording.lettered(variant):
        blanks = [f'    {letter}="",  # {_what_to_give(part)}' for letter, part in parts.items()]
        cells += [
            _checker(f"answer-{place}", "check_answer(", f'    "{problem.name}",', *blanks, ")")
        ]
    return cells


def chapter_number(path: Path) -> int:
    """Zero for the primer, the review and the appendices."""
    return int(path.stem[:2]) if path.stem[:2].isdigit() else 0


def exercise_cells(path: Path) -> list[Any]:
    """The cells that end the notebook at `path`, if it is a chapter or the review."""
    if path.stem == REVIEW:
        introduction, problems = "## Questions", numbered("R", review_questions())
    elif (chapter := chapter_number(path)) in chapters():
        introduction, problems = _INTRODUCTION, numbered(chapter, chapter_problems(chapter))
    else:
        return []
    names = "check_answer" + ", show_sketch" * any(each.sketch for each in problems.values())
    return [
        _text("exercises", introduction),
        _checker("answer-checker", f"from pipecourse import {names}"),
        *(cell for number, problem in problems.items() for cell in _cells(number, problem)),
    ]


def _quick_question(number: str, problem: Problem) -> str:
    """A box in which each option unfolds to its explanation, with no kernel."""
    variant, (part,) = problem.variant(), problem.parts
    assert isinstance(part, Choice)
    texts, why = wording.option_texts(variant, part), wording.explanations(variant, part)
    lines = [f"**Quick question {number}**", "", wording.fill(problem.statement, variant), ""]
    for letter, option in variant.options(part).items():
        verdict = "Right." if isinstance(option, Right) else "No."
        reply = f"<p><em>{verdict} {why[letter].replace('<', '&lt;')}</em></p>"
        lines.append(reply.join(drop_down(f"{letter}. {texts[letter]}")))
    return "\n".join(f"> {line}".rstrip() for line in "\n".join(lines).splitlines())


def quick_question_sources(path: Path) -> list[str]:
    """The text of each of a notebook's cells that is tagged `QUICK_TAG`, in order."""
    chapter = chapter_number(path)
    questions = numbered(chapter, quick_questions(chapter)) if chapter in chapters() else {}
    return [_quick_question(number, problem) for number, problem in questions.items()]


def is_exercise(cell: Any) -> bool:
    return TAG in cell.metadata.get("tags", [])


def is_quick_question(cell: Any) -> bool:
    return QUICK_TAG in cell.metadata.get("tags", [])


def without_solutions(notebook: Any) -> Any:
    """The notebook, with the worked solutions taken out of its exercises."""
    for cell in filter(is_exercise, notebook.cells):
        cell.source = _SOLUTION.sub("", cell.source)
    return notebook
