"""A student's notebook. The key is nbgrader's source version, and the release is cut from it."""

import copy
from typing import Any

from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from nbgrader.preprocessors import ClearHiddenTests, ClearSolutions, ComputeChecksums

from .. import wording
from ..answers import is_choice
from ..choices import Choice
from ..console import count
from ..marking import marking_scheme
from ..problem import Formula
from .problem_set import ProblemSet
from .routes import route_of

HOW_TO_ANSWER = """\
The numbers in this notebook are yours alone, so a classmate's answers will not fit. Work on paper
or in the cells below, and add cells if you wish. Give each answer as a number and its unit between
the quotation marks, such as `"2.5 kPa"`. If you compute it, write `f"{drop} Pa"`. For a choice,
give its letter, such as `"B"`. The cell after each answer tells you whether it can be read, not
whether it is right.

Before you hand in, choose *Kernel → Restart Kernel and Run All Cells*, and save. Do not rename the
file. In the browser edition, right-click it in the file list and choose *Download*."""
FIXED = {"deletable": False, "editable": False}
_IMPORTS = """import numpy as np

import pipeutils as pu
from pipeutils.course import confirm"""


def _cell(make: Any, name: str, source: str, role: str, points: float = 0) -> Any:
    marks: dict[str, Any] = {
        "grade": role == "test",
        "solution": role == "answer",
        "locked": role != "answer",
    }
    marks |= {"grade_id": name, "schema_version": 3, "task": False}
    metadata = {"nbgrader": marks | ({"points": points} if points else {})}
    return make(
        source, id=name, metadata=metadata | {"deletable": False, "editable": marks["solution"]}
    )


def _part_cells(label: str, scheme: dict[str, Any], shown: str, points: float) -> list[Any]:
    answer, unit = f"answer_{label}", scheme["unit"]
    form = f"a number and its unit, such as {unit}" if unit else "a number"
    form = f"a letter, from {unit}" if is_choice(unit) else form
    entry = f'{answer} = ""  # {form}\n### BEGIN SOLUTION\n{answer} = "{shown}"\n### END SOLUTION'
    # The hidden test only hands the answer out. It is marked where the student's code cannot reach.
    test = (
        f'confirm({answer}, "{unit}")\n### BEGIN HIDDEN TESTS\n'
        "from pipeutils.course.checker import hand_in\n\n"
        f'hand_in("{label}", globals().get("{answer}"))\n### END HIDDEN TESTS'
    )
    return [
        _cell(new_code_cell, f"answer-{label}", entry, "answer"),
        _cell(new_code_cell, f"test-{label}", test, "test", points),
    ]


def key_notebook(problems: ProblemSet, student: str, name: str, secret: str) -> Any:
    """The worked key. Its metadata holds all that grading needs, whatever the bank becomes."""
    # Indented, the name is shown as it is, and never read as Markdown, HTML or math.
    heading = f"# {problems.title}\n\nFor:\n\n    {student}  {name}\n\n{problems.instructions}"
    cells = [
        _cell(new_markdown_cell, "heading", f"{heading.rstrip()}\n\n{HOW_TO_ANSWER}", "text"),
        new_code_cell(_IMPORTS, id="imports"),
    ]
    parts, routes = [], {}
    for number, problem in enumerate(problems.problems, start=1):
        variant = problem.variant(f"{secret}/{problems.name}/{student}")
        points = problems.points[problem.name]
        worth = f"*{count(points, 'point')} for each answer.*"
        text = f"## Problem {number}: {problem.title}\n\n{wording.question(variant)}\n\n{worth}"
        sketch = wording.illustration(variant)
        if problems.follow_through and len(problem.parts) > 1:
            routes[str(number)] = route_of(variant)
        cells += [
            _cell(new_markdown_cell, f"problem-{number}", text, "text"),
            *[new_markdown_cell(sketch, id=f"sketch-{number}", metadata=FIXED)] * bool(sketch),
            new_markdown_cell(wording.worked_solution(variant), id=f"solution-{number}"),
            new_code_cell("# Your working", id=f"working-{number}"),
        ]
        for letter, part in wording.lettered(variant).items():
            assert not isinstance(part, Formula)
            label, scheme = f"{number}{letter}", marking_scheme(variant, part)
            if isinstance(part, Choice):
                shown = wording.right_letter(variant, part)
            else:
                shown = wording.fill(f"<<{part.name}|{part.unit}>>", variant)
            cells += _part_cells(label, scheme, shown, points)
            parts.append(
                {"label": label, "title": problem.title, "points": points, "scheme": scheme}
            )
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    record: dict[str, Any] = {
        "set": problems.name,
        "student": student,
        "title": problems.title,
        "parts": parts,
    }
    record |= {"routes": routes} if problems.follow_through else {}
    metadata = {"kernelspec": kernel, "language_info": {"name": "python"}, "pipeutils": record}
    return new_notebook(cells=cells, metadata=metadata)


def release_notebook(key: Any) -> Any:
    """The key, without its solutions, hidden tests and marking schemes."""
    notebook = copy.deepcopy(key)
    notebook.cells = [cell for cell in notebook.cells if not cell.id.startswith("solution-")]
    notebook.metadata.pipeutils = {
        name: key.metadata.pipeutils[name] for name in ("set", "student")
    }
    for step in (ClearSolutions(code_stub={"python": ""}), ClearHiddenTests(), ComputeChecksums()):
        notebook, _ = step.preprocess(notebook, {})
    for cell in notebook.cells:
        cell.source = cell.source.rstrip()
    return notebook
