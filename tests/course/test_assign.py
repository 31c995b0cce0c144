import hashlib
import json
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import openpyxl
import pytest
from nbgrader.nbgraderformat import read as read_for_nbgrader

import pipeutils as pu
from pipecourse.homework.problem_set import READY_SETS
from pipecourse.homework.roster import read_roster
from tests.course.students import files
from tools import ROOT


def test_there_are_six_ready_sets():
    assert len(READY_SETS) >= 6


@pytest.mark.parametrize("name", READY_SETS)
def test_a_release_holds_no_solution_or_hidden_test(command, name):
    assert command(f"assign {name} class.csv out --secret rosebud")[0] == 0
    text = Path(f"out/release/s1/{name}.ipynb").read_text(encoding="utf-8")
    assert not re.search('rosebud|SOLUTION|HIDDEN|hand_in|tolerance"|Answer\\.', text)
    assert set(re.findall(r"answer_\w+ = (\S+)", text)) == {'\\"\\"'}
    assert "**Answer.**" in Path(f"out/keys/s1/{name}.ipynb").read_text(encoding="utf-8")
    with open(f"out/release/s1/{name}.ipynb", encoding="utf-8") as file:
        assert read_for_nbgrader(file, 4).cells  # valid by nbgrader's own schema


def test_the_numbers_follow_from_the_id_and_the_secret_alone(command):
    def statement(folder, student):
        return nbformat.read(f"{folder}/release/{student}/quiz.ipynb", 4).cells[2].source

    Path("late.csv").write_text("id\ns0\ns2\n")
    for line in ("class.csv a --secret x", "late.csv b --secret x", "class.csv c --secret y"):
        command(f"assign quiz.toml {line}")
    assert statement("a", "s2") == statement("b", "s2")
    assert len({statement("a", "s1"), statement("a", "s2"), statement("c", "s2")}) == 3
    dice = int(hashlib.sha256(b"x/quiz/s2/syringe_force/duration").hexdigest(), 16)
    assert f" in {8 + dice % 13} s," in statement("a", "s2")


def test_assigning_again_changes_nothing_and_late_students_are_added(command):
    command("assign quiz.toml class.csv out")
    Path("out/submitted/s1/quiz.ipynb").write_text("my work")
    before = files("out")
    assert command("assign quiz.toml class.csv out")[0] == 0
    assert files("out") == before
    Path("late.csv").write_text("id,name\ns3,Student Three\n")
    command("assign quiz.toml late.csv out")
    record = json.loads(Path("out/course.json").read_text())
    assert (record["format"], list(record["students"])) == (1, ["s1", "s2", "s3"])


def test_what_was_handed_out_is_not_changed_by_accident(command):
    command("assign quiz.toml class.csv out")
    assert "another secret" in command("assign quiz.toml class.csv out --secret new")[1]
    Path("quiz.toml").write_text('problems = ["3.3"]')
    assert "--replace" in command("assign quiz.toml class.csv out")[1]
    assert command("assign quiz.toml class.csv out --replace")[0] == 0
    Path("out/submitted/s2/quiz.ipynb").write_text("my work")
    Path("quiz.toml").write_text('problems = ["3.2"]')
    before = files("out")
    assert "s2 has handed in" in command("assign quiz.toml class.csv out --replace")[1]
    assert files("out") == before


def test_a_late_student_can_be_added_after_the_bank_is_reworded(command):
    command("assign quiz.toml class.csv out")
    for path in Path("out").glob("*/s2/quiz.ipynb"):
        text = path.read_text(encoding="utf-8")
        path.write_text(text.replace("## Problem 1: ", "## Problem 1: Once "), encoding="utf-8")
    before = {path: path.read_bytes() for path in Path("out").glob("keys/*/quiz.ipynb")}
    Path("class.csv").write_bytes(Path("class.csv").read_bytes().rstrip() + b"\nlate,Late\n")
    assert command("assign quiz.toml class.csv out")[0] == 0
    assert {path: path.read_bytes() for path in before} == before
    assert "Once " in Path("out/release/s2/quiz.ipynb").read_text(encoding="utf-8")
    assert Path("out/release/late/quiz.ipynb").exists()
    Path("quiz.toml").write_text(Path("quiz.toml").read_text().replace("= 2", "= 3"))
    assert "--replace" in command("assign quiz.toml class.csv out")[1]


def test_stored_answers_change_only_with_replace(command):
    def stored_answer():
        return nbformat.read("out/keys/s1/quiz.ipynb", 4).metadata.pipeutils.parts[0].scheme.answer

    command("assign quiz.toml class.csv out")
    right, key = stored_answer(), nbformat.read("out/keys/s1/quiz.ipynb", 4)
    key.metadata.pipeutils.parts[0].scheme.answer = 1.5
    nbformat.write(key, "out/keys/s1/quiz.ipynb")
    Path("out/submitted/s1/quiz.ipynb").write_text("my work")
    assert "since 1 student got" in command("assign quiz.toml class.csv out")[1]
    assert stored_answer() == 1.5
    assert command("assign quiz.toml class.csv out --replace")[0] == 0 and stored_answer() == right


def test_a_folder_from_a_later_version_is_left_alone(command):
    Path("out").mkdir()
    Path("out/course.json").write_text('{"format": 99}')
    for line in ("assign quiz.toml class.csv out", "grade out"):
        assert "format 99" in command(line)[1]


def test_the_problem_in_the_manual_can_be_set(command):
    manual = (ROOT / "docs" / "problems.md").read_text(encoding="utf-8")
    Path("mine.py").write_text(re.search("```python\n(.*?)```", manual, re.S)[1], encoding="utf-8")
    Path("mine.toml").write_text('include = ["mine.py"]\nproblems = ["farm_supply"]')
    assert command("assign mine.toml class.csv out")[0] == 0
    assert "A farm supply" in Path("out/release/s1/mine.ipynb").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        ('problems = ["syringe_farce"]', "Did you mean 'syringe_force'"),
        ('problem = ["syringe_force"]', "Did you mean 'problems'"),
        ('problems = "syringe_force"', "must be a list"),
        ('problems = ["slipping_wall"]', "cannot be homework"),
        ('problems = ["3.2", "syringe_force"]', "each problem once"),
        ('problems = ["3.2"]\npoints.syringe_force = -1', "greater than zero"),
        ('include = ["absent.py"]', "absent.py could not be run"),
        ("problems = [", "quiz.toml"),
    ],
)
def test_a_bad_set_writes_nothing(command, toml, message):
    Path("quiz.toml").write_text(toml)
    status, output = command("assign quiz.toml class.csv out")
    assert status == 1 and message in output and not Path("out").exists()


@pytest.mark.parametrize(
    "student", ["../x", "/x", "a\\b", "..", ".x", "x.", "NUL", "C:x", "=1", "S1", ""]
)
def test_an_id_never_leads_outside_the_folder(command, student):
    Path("class.csv").write_text(f"id,name\ns1,One\n{student},Two\n")
    status, output = command("assign quiz.toml class.csv out")
    assert status == 1 and "line 3" in output and not Path("out").exists()


def test_class_lists_as_people_save_them(tmp_path):
    path = tmp_path / "class.txt"
    path.write_text("Fluids 2\n\nSURNAME\tFirst name\tStudent No.\nOne\tÉ\t007\n", "utf-16")
    assert read_roster(path) == {"007": "É One"}
    book = openpyxl.Workbook()
    for row in (["ID", "Name"], [42, "One"], [20260001, "Two"]):
        book.active.append(row)
    book.active["A2"].number_format = "00000"
    book.save(path := tmp_path / "class.xlsx")
    assert read_roster(path) == {"00042": "One", "20260001": "Two"}


def test_a_foreign_code_page_is_not_guessed(tmp_path):
    (path := tmp_path / "class.csv").write_text("id,name\n1,Студент\n", "cp1251")
    with pytest.raises(pu.InputError, match="encoding"):
        read_roster(path)
    assert read_roster(path, "cp1251") == {"1": "Студент"}


def test_the_reference_class_lists(reference):
    assert read_roster(reference / "inputs" / "roster-awkward.csv") == {
        "00042": "Deux Étudiant",
        "00043": "سه دانشجو",
        "00044": "<b>Four</b> =1+1",
    }
    with pytest.raises(pu.InputError, match=r"(?s)'s001' repeats.*'\.\./s003' is no safe"):
        read_roster(reference / "inputs" / "roster-bad.csv")


def test_a_set_in_a_foreign_code_page_is_told_to_use_utf_8(command):
    Path("quiz.toml").write_text('title = "Задание"', "cp1251")
    assert command("assign quiz.toml class.csv out")[1].endswith("Save it as UTF-8.\n")


def test_listing_into_a_closed_pipe_says_nothing():
    line = [sys.executable, "-m", "pipeutils", "list"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)
