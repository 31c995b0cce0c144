"""Students of the set in conftest.py. They work their answers out from their statements."""

import csv
import re
from math import pi
from pathlib import Path

import nbformat
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output


def cell(notebook, name):
    return next(cell for cell in notebook.cells if cell.id == name)


def numbers_in(text):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)]


def syringe(statement):
    """The pressure drop in Pa, and the force in N."""
    volume, time, viscosity, _, length, bore, barrel, *_ = numbers_in(statement)
    drop = 128 * viscosity * length * volume / time / (pi * bore**4)
    return drop, drop * pi * barrel**2 / 4e6


def laser(statement):
    """The flow rate in m³/s, and the pressure gradient in Pa/m."""
    _, viscosity, bore, distance, speed, *_ = numbers_in(statement)
    gradient = 4e6 * viscosity * speed / (distance * (bore - distance))
    return pi * (bore / 1000) ** 4 * gradient / (128 * viscosity), gradient


def solved(first, second):
    values = (*syringe(first), *laser(second))
    units = {"1a": "Pa", "1b": "N", "2a": "m^3/s", "2b": "Pa/m"}
    return {part: (value, units[part]) for part, value in zip(units, values, strict=True)}


def filled_in(notebook, answers):
    for label, (number, unit) in answers.items():
        cell(notebook, f"answer-{label}").source = f'answer_{label} = "{number:.3e} {unit}"'
    return notebook


def released(student):
    return nbformat.read(f"out/release/{student}/quiz.ipynb", 4)


def worked_out(student):
    cells = (cell(released(student), f"problem-{number}") for number in (1, 2))
    return solved(*(each.source.partition("\n")[2] for each in cells))


def answered(student, answers=None):
    return filled_in(released(student), answers or worked_out(student))


def opened_handout(typed_id, name="quiz"):
    """The class's notebook with an ID in it, what it prints when run, and the problems shown."""
    notebook, names = nbformat.read(f"out/handout/{name}.ipynb", 4), {}
    entry = cell(notebook, "student")
    entry.source = entry.source.replace('""', repr(typed_id))
    InteractiveShell.instance()
    try:
        with capture_output() as shown:
            for each in notebook.cells:
                if each.cell_type == "code":
                    exec(each.source, names)
    finally:
        InteractiveShell.clear_instance()
    return notebook, shown.stdout, [output.data["text/markdown"] for output in shown.outputs]


def handed_in(typed_id, parts=("1a", "1b", "2a", "2b")):
    """The class's notebook as text, with the right answers to some parts."""
    notebook, _, statements = opened_handout(typed_id)
    answers = solved(*statements)
    return nbformat.writes(filled_in(notebook, {part: answers[part] for part in parts}))


def submit(student, notebook, name="quiz.ipynb"):
    nbformat.write(notebook, f"out/submitted/{student}/{name}")


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def gradebook():
    return {row["id"]: row for row in read_csv("out/grades.csv")}


def marks():
    return {id: (float(row["quiz"]), row["quiz status"]) for id, row in gradebook().items()}


def feedback(student):
    return Path(f"out/feedback/{student}/quiz.html").read_text(encoding="utf-8")


def report():
    return Path("out/reports/quiz.html").read_text(encoding="utf-8")


def files(folder):
    return {p.relative_to(folder): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}
