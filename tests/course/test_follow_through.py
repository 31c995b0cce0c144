"""An early slip costs once. The expected marks are worked out from each student's statement."""

import re
from math import pi, sqrt
from pathlib import Path

import pytest

from pipecourse.exercises import numbered_problems
from pipecourse.homework.routes import follow, route_of
from pipecourse.problem import Variant
from tests.course.students import answered, cell, feedback, marks, released, report, submit

OWN = """
from pipecourse import Given, Number, Slip, problem

@problem(
    title="Prose only",
    kind="calculation",
    given={"side": Given(3, "m", vary=(3, 9, 1))},
    statement="A cube has a side of <<side>>.",
    parts=[Number("face", "Find a face.", "m²"), Number("skin", "Find the surface.", "m²")],
    hint="Square it.",
    solution="A face is <<face|m²>>, and there are six.",
)
def cube(work, side):
    face = work.slip(Slip("You doubled it."), right=side**2, wrong=2 * side)
    skin = 6 * face
    return locals()
"""

SHARED_STEP = """
from math import pi
from pipecourse import Given, Number, problem

@problem(
    title="A disc",
    kind="calculation",
    given={
        "diameter": Given(4, "m", vary=(2, 9, 1), symbol="D"),
        "length": Given(1, "m", symbol="l"),
    },
    statement="A disc is <<diameter>> across and <<length>> thick.",
    parts=[Number("rim", "Find its rim.", "m"), Number("face", "Find its face.", "m²")],
    hint="Halve it.",
    solution='''
<<R = D/2|m>>
<<C = 2*pi*R|m>>
<<A = pi*R**2|m²>>''',
)
def disc(work, diameter, length):
    rim, face = pi * diameter, pi * diameter**2 / 4
    return locals()
"""


def assigned(command, problem, more=""):
    """The numbers in the first student's statement."""
    Path("mine.py").write_text(OWN, encoding="utf-8")
    Path("quiz.toml").write_text(f'include = ["mine.py"]\nproblems = ["{problem}"]\n{more}')
    assert command("assign quiz.toml class.csv out")[0] == 0
    statement = cell(released("s1"), "problem-1").source.partition("\n")[2]
    return [float(n.replace(" ", "")) for n in re.findall(r"\d+(?: \d{3})*(?:\.\d+)?", statement)]


def graded(command, **answers):
    submit("s1", answered("s1", {f"1{letter}": answer for letter, answer in answers.items()}))
    assert command("grade out")[0] == 0
    return marks()["s1"][0]


def old_and_new_main(command, more=""):
    """The right capacity in L/s, and the loss in metres that follows from any capacity."""
    old_bore, loss, flow, new_bore, wanted, *_ = assigned(command, "estimate_from_old_pipe", more)
    return flow * (new_bore / old_bore) ** 2.5, lambda capacity: loss * (wanted / capacity) ** 2


def test_a_part_that_follows_from_a_wrong_answer_earns_its_marks_and_says_so(command):
    right, loss = old_and_new_main(command)
    wrong = 0.77 * right
    assert graded(command, a=(wrong * 3.6, "m3/h"), b=(loss(wrong), "m")) == 1
    assert "follows correctly from your answer to (a)" in feedback("s1")
    assert re.search(r"<td>1b</td><td>[^<]*</td><td>0\s%</td><td>1</td>", report())
    assert graded(command, a=(wrong, "L/s"), b=(loss(right), "m")) == 1
    assert "follows" not in feedback("s1")
    assert graded(command, a=(wrong, "L/s"), b=(1.03 * loss(wrong), "m")) == 0


def test_a_right_answer_near_the_edge_of_its_tolerance_is_followed_too(command):
    right, loss = old_and_new_main(command)
    assert graded(command, a=(1.009 * right, "L/s"), b=(loss(1.009 * right), "m")) == 2


@pytest.mark.parametrize(
    "first", [(0, "L/s"), (1e300, "L/s"), (1e-300, "L/s"), (50, "kg"), (50, "")]
)
def test_nothing_follows_from_nonsense(command, first):
    _, loss = old_and_new_main(command)
    assert graded(command, a=first, b=(loss(50), "m")) == 0
    assert graded(command, a=first, b=(0, "m")) == 0


def test_an_answer_is_followed_in_us_units_and_out_of_an_iteration(command):
    flow, *_ = assigned(command, "tunnel_air_duct")
    assert graded(command, a=(1.5, "m"), b=(flow / (pi / 4 * (1.5 / 0.3048) ** 2), "ft/min")) == 1
    assert "follows correctly" in feedback("s1")


def test_a_later_slip_still_costs_its_own_marks(command):
    surface, *_, full, low, _ = assigned(command, "storm_basin_emptying")
    assert (
        graded(command, a=(30, "ft3/s"), b=(2 * surface * (full - sqrt(full * low)) / 30, "s")) == 1
    )
    assert graded(command, a=(30, "ft3/s"), b=(surface * (full - low) / 30, "s")) == 0


def test_with_no_steps_to_follow_a_known_slip_still_costs_once(command):
    side, *_ = assigned(command, "cube")
    assert graded(command, a=(2 * side, "m2"), b=(12 * side, "m2")) == 1
    assert "right but for your slip in (a)" in feedback("s1")
    assert graded(command, a=(side**2, "m2"), b=(12 * side, "m2")) == 1
    assert "You doubled it." in feedback("s1")


def test_a_set_may_do_without_and_keeps_its_rule_for_a_late_student(command):
    right, loss = old_and_new_main(command, "follow_through = false")
    assert graded(command, a=(right / 2, "L/s"), b=(loss(right / 2), "m")) == 0
    Path("quiz.toml").write_text('problems = ["estimate_from_old_pipe"]')
    Path("late.csv").write_text("id,name\ns3,Late Student\n")
    assert (
        "without follow-through marks, and stays so" in command("assign quiz.toml late.csv out")[1]
    )
    assert '"routes"' not in Path("out/keys/s3/quiz.ipynb").read_text(encoding="utf-8")
    assert command("assign quiz.toml class.csv out --replace")[0] == 0
    assert graded(command, a=(right / 2, "L/s"), b=(loss(right / 2), "m")) == 1
    assert "routes" not in Path("out/handout/quiz.ipynb").read_text(encoding="utf-8")


def test_one_wrong_step_that_spoils_two_parts_costs_once(command):
    Path("mine.py").write_text(SHARED_STEP, encoding="utf-8")
    Path("quiz.toml").write_text('include = ["mine.py"]\nproblems = ["disc"]')
    command("assign quiz.toml class.csv out")
    assert graded(command, a=(2 * pi * 77, "m"), b=(pi * 77**2, "m2")) == 1
    assert "right but for your slip in (a)" in feedback("s1")
    assert graded(command, a=(2 * pi * 77, "m"), b=(pi * 79**2, "m2")) == 0


def test_a_step_that_has_an_answer_s_value_by_chance_is_not_taken_for_it():
    names = {}
    exec(SHARED_STEP.replace("<<R = D/2|m>>", "<<x = 2*pi*l|m>>\n<<R = D/2|m>>"), names)
    route = route_of(Variant(names["disc"], {"diameter": 2, "length": 1}))
    assert route["answers"]["a"]["symbol"] == "C"


def test_an_answer_that_is_found_inside_an_iteration_is_followed():
    variant = numbered_problems()["9.11"].variant()
    flow = next(variant.inputs[n] for n, g in variant.problem.given.items() if g.symbol == "Q")
    assert follow(route_of(variant), {"a": 0.7}, "b") == pytest.approx(flow / (4 * 0.7**2))
