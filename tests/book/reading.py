"""The parts of a notebook that more than one test reads."""

import ast
import re

import nbformat

from tools.exercises import is_exercise, is_quick_question

NUMBER = r"\d+(?:(?:[ _\u00a0\u202f]|\\,)\d{3}(?!\d))*(?:\.\d+)?"


def read(path):
    """The notebook as its authors wrote it. The exercises and questions come from the bank."""
    whole = nbformat.read(path, as_version=4)
    whole.cells = [
        cell for cell in whole.cells if not is_exercise(cell) and not is_quick_question(cell)
    ]
    return whole


def tags(cell):
    return set(cell.metadata.get("tags", []))


def prose(cells):
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def significant_digits(number):
    return re.sub(r"\D", "", number).strip("0")


def givens(cell):
    """The names and values in a cell, which must hold plain assignments and nothing else."""
    lines = ast.parse(cell.source).body
    return {line.targets[0].id: ast.literal_eval(line.value) for line in lines}


def examples(notebook):
    """Each worked example by its number, as a list of cells. It runs to the next heading."""
    found, current = {}, None
    for cell in notebook.cells:
        parts = [cell]
        if cell.cell_type == "markdown":
            texts = re.split(r"^(?=#+ )", cell.source, flags=re.MULTILINE)
            parts = [nbformat.v4.new_markdown_cell(text.strip()) for text in texts if text]
        for part in parts:
            if part.cell_type == "markdown" and part.source.startswith("#"):
                title = re.match(r"### Example (\d+\.\d+):", part.source)
                current = found.setdefault(title[1], []) if title else None
            if current is not None:
                current.append(part)
    return found
