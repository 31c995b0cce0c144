"""An honest class of 200, who make the bank's own slips, get just the marks that they earned."""

import pytest

from benchmarks.homework import CLASS_SIZE, SET, honest_student, teach
from pipecourse import wording
from pipecourse.exercises import numbered_problems
from pipeutils import to_si
from tests.course.students import opened_handout, read_csv
from tests.course.test_bank import second_routes

CHAPTERS = {
    problem.name: f"chapter_{int(float(number)):02}"
    for number, problem in numbered_problems().items()
}


def earned(student):
    """By the second route to each answer, which shares nothing with the keys.

    These students make one slip in a problem at most, and it costs only the first part it spoils.
    """
    total = 0
    for place, variant in enumerate(student.variants, start=1):
        name = variant.problem.name
        right = second_routes(CHAPTERS[name])[name](**variant.inputs)
        if f"{place}a" in student.answers:
            errors = [
                abs(
                    to_si("{} {}".format(*student.answers[f"{place}{letter}"])) / right[part.name]
                    - 1
                )
                > part.tolerance
                for letter, part in wording.lettered(variant).items()
            ]
            total += len(errors) - any(errors)
    return total


@pytest.mark.full
def test_nobody_loses_a_mark_or_is_suspected(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    students = [honest_student(number) for number in range(CLASS_SIZE)]
    teach(tmp_path, students)
    uploaded = read_csv(f"course/upload/{SET}-grades.csv")[1:]
    expected = {str(student.canvas_id): earned(student) for student in students}
    assert {row["ID"]: float(row[f"{SET} (9001)"]) for row in uploaded} == expected
    assert len(expected) == 200 and len(set(expected.values())) > 5
    assert {row[f"{SET} status"] for row in read_csv("course/grades.csv")} == {"graded"}
    report = (tmp_path / "course" / "reports" / f"{SET}.html").read_text(encoding="utf-8")
    assert "Needs a look</h2>\n\n<p>Nothing.</p>" in report

    (tmp_path / "course").rename("out")
    for student in students[::20]:
        shown = opened_handout(student.id, SET)[2]
        for variant, statement in zip(student.variants, shown, strict=True):
            assert wording.question(variant) in statement
