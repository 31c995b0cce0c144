"""A simulated class on Canvas, from its class list to its upload file."""

import copy
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

from pipecourse import Number
from pipecourse.homework.problem_set import read_set
from pipecourse.problem import Variant
from pipecourse.wording import lettered
from pipeutils import in_units

SET, SECRET, CLASS_SIZE = "homework-3", "simulated", 200
CHANCE_OF_A_SLIP, CHANCE_OF_A_BLANK, SHARE_WHO_COMPUTE = 0.35, 0.1, 0.25


class Student(NamedTuple):
    """`answers` has what was written for each part, and `variants` the numbers of each problem."""

    id: str
    canvas_id: int
    variants: list[Variant]
    answers: dict[str, tuple[float, str]]
    computes: bool


def honest_student(number: int) -> Student:
    """One who works their own numbers, and may skip a problem or carry a known slip through it."""
    luck, student = random.Random(number), f"{20260000 + number}"
    variants = [each.variant(f"{SECRET}/{SET}/{student}") for each in read_set(SET).problems]
    answers = {}
    for place, variant in enumerate(variants, start=1):
        parts = {k: part for k, part in lettered(variant).items() if isinstance(part, Number)}
        slips = list({slip: None for part in parts.values() for slip in variant.wrong_values(part)})
        slip = luck.choice(slips) if slips and luck.random() < CHANCE_OF_A_SLIP else None
        for letter, part in parts.items() if luck.random() > CHANCE_OF_A_BLANK else ():
            value = variant.wrong_values(part).get(slip, variant.working[part.name])  # type: ignore[arg-type]
            answers[f"{place}{letter}"] = float(f"{in_units(value, part.unit):.3g}"), part.unit
    return Student(student, 50000 + number, variants, answers, luck.random() < SHARE_WHO_COMPUTE)


def _filled_in(handout: Any, student: Student) -> str:
    notebook = copy.deepcopy(handout)
    cells = {cell.id: cell for cell in notebook.cells}
    cells["student"].source = f'student_id = "{student.id}"'
    for part, (number, unit) in student.answers.items():
        typed, computed = f'"{number:g} {unit}"', f'f"{{np.mean([{number}])}} {unit}"'
        cells[
            f"answer-{part}"
        ].source = f"answer_{part} = {computed if student.computes else typed}"
    return nbformat.v4.writes(notebook)


def teach(folder: Path, students: list[Student]) -> dict[str, float]:
    """Take a class through a set in `folder`/course. Returns the seconds for each command."""

    def command(*arguments: str) -> float:
        start, line = time.perf_counter(), [sys.executable, "-m", "pipeutils", *arguments]
        subprocess.run(line, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - start

    rows = [f"Student,ID,SIS User ID,SIS Login ID,Section,{SET} (9001)"]
    rows += [f'"{each.id}, Student",{each.canvas_id},{each.id},s{each.id},A,' for each in students]
    (folder / "class.csv").write_text("\n".join(rows))
    times = {"assign": command("assign", SET, "class.csv", "course", "--secret", SECRET)}
    handout = nbformat.read(folder / "course" / "handout" / f"{SET}.ipynb", 4)
    with zipfile.ZipFile(folder / "submissions.zip", "w", zipfile.ZIP_DEFLATED) as download:
        for each in students:
            name = f"{each.id}student_{each.canvas_id}_{each.canvas_id + 700000}_{SET}.ipynb"
            download.writestr(name, _filled_in(handout, each))
    times["grade --from"] = command("grade", "course", "--from", "submissions.zip")
    times["grade again"] = command("grade", "course")
    return times


def homework() -> None:
    students = [honest_student(number) for number in range(CLASS_SIZE)]
    with tempfile.TemporaryDirectory() as folder:
        times = teach(Path(folder), students)
    who = f"{CLASS_SIZE} students, of whom {sum(each.computes for each in students)} compute"
    for step, seconds in times.items():
        print(f"| `{step}`, for {who} | {seconds:.0f} s | | | |", flush=True)
