"""The problem in docs/problems.md works as it is printed, and a mistake in it is explained."""

import re
from pathlib import Path

import pytest

from tests.course.students import cell, released
from tools import ROOT

GUIDE = (ROOT / "docs" / "problems.md").read_text(encoding="utf-8")
PROBLEM, _, SKETCH = re.findall(r"```python\n(.*?)```", GUIDE, re.DOTALL)
SKETCHED = SKETCH + PROBLEM.replace("    hint=", "    sketch=_farm,\n    hint=")
LAST_STEP = "<<h_p = h_L + dz|m>>"


def write(source):
    Path("mine.py").write_text(source, encoding="utf-8")
    Path("quiz.toml").write_text('include = ["mine.py"]\nproblems = ["farm_supply"]')


def test_the_guide_s_problem_can_be_assigned_with_its_sketch(command):
    write(SKETCHED)
    assert command("assign quiz.toml class.csv out")[0] == 0
    assert "Not to scale" in cell(released("s1"), "sketch-1").source


@pytest.mark.parametrize(
    "line", ["assign quiz.toml class.csv out", "export quiz.toml out --to paper"]
)
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("h_L + dz|m", "h_L + 2*dz|m", "No step of farm_supply arrives at its answer, head"),
        ('loss.", "m"', 'loss.", "kPa"', "No step of farm_supply arrives at its answer, loss"),
        (LAST_STEP, LAST_STEP[:-1], "needs >> at its end"),
        ("h_L + dz|m", "h_L + log10(dz)|m", "The functions are sqrt, abs, log,"),
        (LAST_STEP, f"<<passes f>>{LAST_STEP}", "In farm_supply, <<passes …>> has no <<table"),
        (LAST_STEP, f"<<passes f>>{LAST_STEP}<<table ff>>", "'ff' is unknown"),
        ('"routine"', '"easy"', "one of routine, standard, challenging"),
        ("    return s\n", "", "_farm must draw a Sketch and return it"),
        ("sketch=_farm", "sketch=_farm.draw", "needs @sketch"),
        ('shows="L dz"', 'shows="L z"', "shows z, but no given is that"),
    ],
)
def test_a_mistake_is_explained_and_nothing_is_written(command, line, old, new, message):
    assert SKETCHED.count(old) == 1
    write(SKETCHED.replace(old, new))
    status, output = command(line)
    assert status == 1 and message in output and not Path("out").exists()


def test_a_number_without_quotation_marks_keeps_its_closing_zero(command):
    Path("quiz.toml").write_text("problems = [8.10, 8.2]\npoints.oil_station_spacing = 1.5")
    assert "out of 6 points" in command("assign quiz.toml class.csv out")[1]
    assert "A fine tube that meters water" in cell(released("s1"), "problem-1").source
