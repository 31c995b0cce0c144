"""The one notebook for the whole class."""

import base64
import re
import zlib
from pathlib import Path

import pytest

from tests.course.students import cell, opened_handout, released, worked_out

CLASS = "id,name,email\n00710001,Zoë Example,zoe@example.edu\n00710002,Pat Sample,pat@example.edu\n"


@pytest.fixture
def assigned(command):
    Path("class.csv").write_text(CLASS, encoding="utf-8")
    assert command("assign quiz.toml class.csv out --secret rosebud")[0] == 0


def own_statements(student):
    cells = ([cell(released(student), f"{k}-{n}") for k in ("problem", "sketch")] for n in (1, 2))
    return [f"{words.source}\n\n{sketch.source}".partition("\n\n")[2] for words, sketch in cells]


def test_each_student_sees_their_own_numbers_however_they_write_their_id(assigned):
    assert own_statements("00710001") != own_statements("00710002")
    for typed in ("00710002", " 00710002 ", "710002", 710002, "#00710002", "Pat@Example.edu"):
        _, printed, statements = opened_handout(typed)
        assert statements == own_statements("00710002") and "These are the numbers for" in printed
    assert opened_handout("00710001")[2] == own_statements("00710001")


def test_a_mistyped_or_missing_id_gets_a_message_and_no_numbers(assigned):
    _, printed, statements = opened_handout("00710020")
    assert "'00710020' is not in the class list" in printed and statements == []
    _, printed, statements = opened_handout("")
    assert "Enter your ID or email address" in printed and statements == []


def test_it_holds_no_name_id_secret_or_answer_even_when_unpacked(assigned):
    text = Path("out/handout/quiz.ipynb").read_text(encoding="utf-8")
    packed = re.search(r'Handout\(\\"([^"]*)\\"', text)[1]
    text = text.replace(packed, zlib.decompress(base64.b64decode(packed)).decode())
    assert "A nurse injects" in text
    assert not re.search(
        r"71000|Example|Sample|example\.edu|rosebud|SOLUTION|hand_in|Answer\.", text
    )
    assert f"{worked_out('00710001')['1a'][0] / 1000:.4g}" not in text


def test_ids_that_differ_only_in_their_zeros_stay_apart(command):
    Path("class.csv").write_text("id\n007\n7\n08\n008\n")
    command("assign quiz.toml class.csv out")
    for student in ("007", "7", "08", "008"):
        assert opened_handout(student)[2] == own_statements(student)
    assert opened_handout("8")[2] == []


def test_a_late_student_joins_the_others_in_it(assigned, command):
    before = own_statements("00710001")
    Path("late.csv").write_text("id\nlate\n")
    command("assign quiz.toml late.csv out")
    assert opened_handout("late")[2] == own_statements("late")
    assert opened_handout("zoe@example.edu")[2] == before


def test_students_who_were_given_other_questions_are_left_out_of_it(assigned, command):
    Path("late.csv").write_text("id\nlate\n")
    Path("quiz.toml").write_text('problems = ["laser_reading"]')
    status, output = command("assign quiz.toml late.csv out")
    assert status == 0 and "00710001 was given other questions" in output
    assert opened_handout("00710001")[2] == []
