"""One notebook for the whole class, cut from the students' keys."""

import hmac
from typing import Any

from nbformat.v4 import new_code_cell, new_markdown_cell

from ..handout import pack
from .class_list import ClassList
from .notebooks import FIXED, HOW_TO_ANSWER, release_notebook
from .problem_set import ProblemSet

_FOLDED = FIXED | {"jupyter": {"source_hidden": True}}
_WELCOME = """\
Everyone has different numbers. To see yours, enter your {asked} between the quotation marks in the
next cell. Then choose *Run → Run All Cells*."""


def _statements(key: Any) -> list[str]:
    """Without their titles, and with any sketch, whose caption has the student's numbers."""
    cells = {cell.id: cell.source for cell in key.cells}
    return [
        f"{text}\n\n{cells.get(name.replace('problem', 'sketch'), '')}".partition("\n\n")[2].strip()
        for name, text in cells.items()
        if name.startswith("problem-")
    ]


def class_notebook(
    problems: ProblemSet, keys: dict[str, Any], class_list: ClassList, secret: str
) -> Any:
    """The keys must all have the same parts. No name, ID, secret or answer goes into it."""
    asked = class_list.id_in_words()
    salt = hmac.new(secret.encode(), f"handout/{problems.name}".encode(), "sha256").hexdigest()[:16]
    statements = {student: _statements(key) for student, key in keys.items()}
    packed = pack(statements, class_list.spellings(keys), asked, salt)

    notebook = release_notebook(next(iter(keys.values())))
    del notebook.metadata.pipeutils["student"]
    _, imports, *rest = notebook.cells
    opening = [f"# {problems.title}", problems.instructions, _WELCOME.format(asked=asked)]
    loading = (
        "# The class's numbers. Run this cell, and leave it as it is.\n"
        "from pipecourse.handout import Handout\n\n"
        f'homework = Handout("{packed}")\nhomework.check(student_id)'
    )
    notebook.cells = [
        new_markdown_cell("\n\n".join(filter(None, opening)), id="heading", metadata=FIXED),
        new_code_cell(
            f'student_id = ""  # your {asked}', id="student", metadata={"deletable": False}
        ),
        new_code_cell(loading, id="class", metadata=_FOLDED),
        new_markdown_cell(HOW_TO_ANSWER, id="instructions", metadata=FIXED),
        imports,
    ]
    for cell in (cell for cell in rest if not cell.id.startswith("sketch-")):
        if not cell.id.startswith("problem-"):
            notebook.cells.append(cell)
            continue
        number, title = cell.id.removeprefix("problem-"), cell.source.partition("\n")[0]
        show = f"homework.show({number}, student_id)"
        notebook.cells += [
            new_markdown_cell(title, id=cell.id, metadata=FIXED),
            new_code_cell(show, id=f"statement-{number}", metadata=FIXED),
        ]
    return notebook
