"""Write a chapter's Exercises section from the problem bank."""

import re
from pathlib import Path
from typing import Any

from nbformat.v4 import new_code_cell, new_markdown_cell

from pipecourse import wording
from pipecourse.exercises import chapter_problems, chapters
from pipecourse.problem import Problem

TAG = "exercise"
_SOLUTION = re.compile(r'\n*<details class="solution">.*?</details>', re.DOTALL)
_INTRODUCTION = """## Exercises

Try each one before you read its hint. On the website or in the notebook, enter an answer with its
unit, such as `2.5 kPa`: the checker recognizes the usual slips and says which one you made.

**In the code.** The [primer](00-python-primer.ipynb) shows how to check a derivation in the
notebook."""


def _drop_down(title: str, text: str) -> str:
    return f'<details class="{title.lower()}"><summary>{title}</summary>\n\n{text}\n\n</details>'


def _exercise(number: str, problem: Problem) -> str:
    variant = problem.variant()
    return "\n\n".join(
        [
            f"### Exercise {number}: {problem.title}",
            f"*{problem.kind.capitalize()}.* {wording.question(variant)}",
            _drop_down("Hint", wording.fill(problem.hint, variant)),
            _drop_down("Solution", wording.worked_solution(variant)),
        ]
    )


def _answer_cell(problem: Problem) -> str:
    lines = [
        f'    {letter}="",  # '
        + (f"a formula in {part.symbols}" if hasattr(part, "symbols") else part.unit or "a number")
        for letter, part in wording.lettered(problem.variant()).items()
    ]
    return "\n".join(["check_answer(", f'    "{problem.name}",', *lines, ")"])


def chapter_number(path: Path) -> int:
    """Zero for the primer and the appendices."""
    return int(path.stem[:2]) if path.stem[:2].isdigit() else 0


def exercise_cells(path: Path) -> list[Any]:
    """The cells that end the notebook at `path`. There are none unless it is a chapter."""
    chapter = chapter_number(path)
    if chapter not in chapters():
        return []
    sources = {
        "exercises": _INTRODUCTION,
        "answer-checker": "from pipeutils.course import check_answer",
    }
    for place, problem in enumerate(chapter_problems(chapter), start=1):
        sources[f"exercise-{place}"] = _exercise(f"{chapter}.{place}", problem)
        if problem.parts:
            sources[f"answer-{place}"] = _answer_cell(problem)
    # The website has answer boxes in place of the code cells.
    return [
        new_code_cell(source, id=name, metadata={"tags": [TAG, "remove-cell"]})
        if name.startswith("answer")
        else new_markdown_cell(source, id=name, metadata={"tags": [TAG]})
        for name, source in sources.items()
    ]


def is_exercise(cell: Any) -> bool:
    return TAG in cell.metadata.get("tags", [])


def without_solutions(notebook: Any) -> Any:
    """The notebook, with the worked solutions taken out of its exercises."""
    for cell in filter(is_exercise, notebook.cells):
        cell.source = _SOLUTION.sub("", cell.source)
    return notebook
