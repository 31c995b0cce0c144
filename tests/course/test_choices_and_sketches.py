"""Choices and sketches, in a chapter's notebook and in homework."""

import base64
import re
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

from pipecourse import Choice, Right, Wrong, check_answer, confirm, show_sketch
from pipeutils import InputError
from tests.course.students import cell, feedback, marks, opened_handout, released, report, submit


@pytest.mark.parametrize(
    ("typed", "reply"),
    [
        ("C", "Right. Only there"),
        (" (c). ", "Right."),
        ("option c", "Right."),
        *(
            (text, "Right.")
            for text in ("C. Only in laminar flow.", "**C.**", "answer: C", "C 2 m")
        ),
        ("d", "There f is constant"),
        *(
            (text, "one letter, from A to D")
            for text in (
                "E",
                "AC",
                "3",
                3,
                "laminar",
                "C or D",
                "(a) C",
                "C, or D",
                "a, b, c",
                "A little more",
            )
        ),
    ],
)
def test_the_notebook_checker_reads_a_letter(capsys, typed, reply):
    check_answer("short_cut_between_tanks", a=typed)
    assert reply in capsys.readouterr().out


def test_homework_confirms_a_letter_and_does_not_judge_it(capsys):
    for typed in ("b", "", "D"):
        confirm(typed, "A to C")
    assert capsys.readouterr().out.splitlines() == [
        "Read as B.",
        "No answer yet.",
        "That cannot be read. Write one letter, from A to C.",
    ]


@pytest.mark.parametrize("kinds", [[Right], [Wrong, Wrong], [Right, Right], [Right, *[Wrong] * 6]])
def test_a_choice_must_have_one_right_option(kinds):
    with pytest.raises(InputError, match="one Right option"):
        Choice("Which?", [kind("This.", "Because.") for kind in kinds])


def test_a_notebook_draws_a_sketch():
    with plt.rc_context():
        show_sketch("nitrogen_unloading")
    assert "nitrogen, $p_1$" in [text.get_text() for text in plt.gca().texts]
    plt.close()
    with pytest.raises(InputError, match="has no sketch"):
        show_sketch("golf_course_main")


def test_each_student_has_their_own_letters_however_they_write_them(command):
    forms = ['"{}"', '"({})"', "{}", "“{}”", "'{}'.lower()", '"{}"\nanswer_1a = ""', "{}\nx = 1"]
    students = [f"s{number}" for number in range(len(forms) + 2)]
    Path("class.csv").write_text("id,name\n" + "".join(f"{id},Student\n" for id in students))
    Path("quiz.toml").write_text('problems = ["Q8.1"]')
    assert command("assign quiz.toml class.csv out --secret fixed")[0] == 0
    letters = set()
    for student, form in zip(students, [*forms, '"{1}"', '"Z"'], strict=True):
        notebook = released(student)
        text = cell(notebook, "problem-1").source
        right, wrong = (re.search(rf"(\w)\.\*\* It {word}", text)[1] for word in ("stays", "rises"))
        cell(notebook, "answer-1a").source = f"answer_1a = {form.format(right, wrong)}"
        submit(student, notebook)
        letters.add(right)
    command("grade out")
    assert [marks()[student][0] for student in students] == [1] * len(forms) + [0, 0]
    assert len(letters) > 1 and "same velocity all along" in feedback(students[-2])
    assert "Write one letter" in report() and "Whose work" not in report()


def test_the_sketch_in_homework_has_the_student_s_own_numbers(command):
    Path("class.csv").write_text("id,name\n" + "".join(f"s{n},Student\n" for n in range(40)))
    Path("quiz.toml").write_text('problems = ["golf_course_main", "nitrogen_unloading"]')
    command("assign quiz.toml class.csv out")
    for student in ("s0", "s1", "s2", "s39"):
        own = "".join(cell(released(student), name).source for name in ("problem-2", "sketch-2"))
        notebook, _, (plain, shared) = opened_handout(student)
        for text in (own, shared):
            length = re.search(r"line is (\d+) m", text)[1]
            assert rf"$L = {length}\,\mathrm{{m}}$" in text
            assert base64.b64decode(re.search(r'base64,([^"]+)', text)[1]).startswith(b"\x89PNG")
        assert "<img" not in plain and "Not to scale" not in str(notebook)
    assert Path("out/handout/quiz.ipynb").stat().st_size < 50_000  # the picture is there once
