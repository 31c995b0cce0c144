"""From a class list to a gradebook."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell

from tests.course.students import (
    answered,
    cell,
    feedback,
    files,
    filled_in,
    gradebook,
    marks,
    opened_handout,
    released,
    report,
    submit,
    syringe,
    worked_out,
)

EXPECTED = {
    "007": (6, "graded"),
    "partly": (3, "graded"),
    "blank": (0, "graded"),
    "took-file": (0, "graded"),
    "took-answers": (0, "graded"),
    "took-slips": (0, "graded"),
    "absent": (0, "missing"),
    "corrupt": (0, "corrupt"),
    "renamed": (6, "renamed"),
    "deleted": (6, "tests deleted"),
    "edited": (0, "tests edited"),
    "raises": (5, "error"),
    "loops": (6, "timeout"),
    "stubborn": (6, "timeout"),
    "quits": (6, "error"),
}


def test_a_small_class(command):
    names = {"007": "=1+1", "partly": "<b>Two</b> $x$"}
    rows = "".join(f"{student},{names.get(student, 'A student')}\n" for student in EXPECTED)
    Path("class.csv").write_text("id,name\n" + rows)
    assert command("assign quiz.toml class.csv out --secret test")[0] == 0
    assert "\n    partly  <b>Two</b> $x$\n" in released("partly").cells[0].source

    work = {student: answered(student) for student in EXPECTED}
    right = worked_out("partly")
    slips = {"1a": (right["1a"][0] / 4, "Pa"), "2b": (1, "<i>")}
    work["partly"] = answered("partly", right | slips)
    work["blank"] = released("blank")
    work["took-file"] = work["007"]
    work["took-answers"] = answered("took-answers", worked_out("007"))
    work["took-slips"] = answered("took-slips", right | slips)
    work["deleted"].cells.remove(cell(work["deleted"], "test-1a"))
    work["edited"] = released("edited")
    cell(work["edited"], "test-2a").source = "pass"
    cell(work["raises"], "answer-1b").source = "answer_1b = 1 / 0"
    cell(work["loops"], "working-2").source = "while True: print('again')"
    cell(
        work["stubborn"], "working-2"
    ).source = "import signal, time\nsignal.signal(signal.SIGINT, signal.SIG_IGN)\ntime.sleep(999)"
    work["quits"].cells.insert(-4, new_code_cell("import os; os._exit(1)"))
    del work["absent"]
    submit("renamed", work.pop("renamed"), "my homework (1).ipynb")
    for student, notebook in work.items():
        submit(student, notebook)
    Path("out/submitted/corrupt/quiz.ipynb").write_text('{"cells": [')
    Path("out/submitted/nobody").mkdir()

    status, output = command("grade out --timeout 8")
    assert status == 0 and "[15/15]" in output and "submitted/nobody" in output
    grades = gradebook()
    assert marks() == EXPECTED
    assert grades["007"]["name"] == "'=1+1" and float(grades["007"]["quiz out of"]) == 6
    page = feedback("partly")
    assert "3 out of 6" in page and "Fanning" in page and "cannot be read" in page
    assert "&lt;b&gt;Two" in page and "&lt;i&gt;" in page and "<b>" not in page
    assert "ZeroDivisionError" in feedback("raises")

    suspected = [line.split()[4] for line in output.splitlines() if "For you alone" in line]
    assert suspected == ["took-file:", "took-answers:", "took-slips:"]
    page = report()
    assert "the ID of 007" in page and "it would earn 6 out of 6" in page
    assert "fits the numbers of 007" in page and "same as that of partly" in page
    assert "007" not in feedback("took-file") + feedback("took-answers")
    # 13 notebooks could be read. Their marks, in EXPECTED, add up to 44.
    assert "13 of 15 students" in page and "the mean is 3.38 and the median 5" in page
    assert re.search("<b>1</b>: [^<]*Fanning", page) and "<b>Two" not in page


def test_a_folder_of_the_first_format_still_opens_whole(command):
    shutil.copytree(Path(__file__).with_name("format-1"), "out")
    for stored_results in (True, False):
        if not stored_results:
            shutil.rmtree("out/results")
        assert command("grade out")[0] == 0
        rows = [(row["id"], row["name"], float(row["quiz"])) for row in gradebook().values()]
        assert rows == [("007", "Student One", 1)]


def test_a_folder_of_the_first_format_takes_a_late_student_and_a_download(command):
    shutil.copytree(Path(__file__).with_name("format-1"), "out")
    Path("quiz.toml").write_text('problems = ["syringe_force"]')
    before = files("out/release")
    Path("late.csv").write_text("id,name\n007,Student One\n008,Student Two\n")
    assert command("assign quiz.toml late.csv out")[0] == 0
    assert before.items() <= files("out/release").items()
    assert opened_handout("007")[2][0] in cell(released("007"), "problem-1").source
    notebook, _, (statement,) = opened_handout("008")
    Path("work/008").mkdir(parents=True)
    drop, force = syringe(statement)
    nbformat.write(
        filled_in(notebook, {"1a": (drop, "Pa"), "1b": (force, "N")}), "work/008/quiz.ipynb"
    )
    assert command("grade out --from work")[0] == 0
    assert marks() == {"007": (1, "graded"), "008": (2, "graded")}


@pytest.mark.full
def test_killing_the_grader_or_running_it_again_loses_nothing(command):
    students = [f"s{number}" for number in range(6)]
    Path("class.csv").write_text("\n".join(["id", *students]))
    command("assign quiz.toml class.csv out")
    for student in students:
        submit(student, answered(student))
    before = {path: path.read_bytes() for path in Path("out/submitted").rglob("*.ipynb")}

    line = [sys.executable, "-m", "pipeutils", "grade", "out"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True) as grader:
        assert grader.stdout.readline().startswith("[1/6] s0")
        grader.kill()
    first = Path("out/results/s0/quiz.json").stat().st_mtime_ns
    command("grade out")
    assert [float(row["total"]) for row in gradebook().values()] == [6] * 6
    assert Path("out/results/s0/quiz.json").stat().st_mtime_ns == first
    assert {path: path.read_bytes() for path in before} == before

    Path("out/grades.csv").write_text("marks changed on appeal")
    Path("out/submitted/s1/quiz.ipynb").unlink()
    submit("s2", released("s2"))
    command("grade out")
    assert [float(row["total"]) for row in gradebook().values()] == [6, 6, 0, 6, 6, 6]
    assert gradebook()["s1"]["quiz status"] == "earlier result kept"
    assert next(Path("out").glob("grades-edited-*")).read_text() == "marks changed on appeal"
