import math

import pint
import pytest
import sympy as sp
from scipy.optimize import brentq

import pipeutils as pu
from pipecourse import FROM_CHART, Given, Number, check_answer, confirm, problem, slips
from pipecourse.marking import (
    apply_scheme,
    mark_number,
    messages_for,
    read_answer,
    unit_facts,
)
from tests.unit_cases import ANSWERS


@problem(
    title="Pumping",
    kind="calculation",
    given={"lift": Given(10, "m")},
    statement="",
    hint="",
    solution="",
    parts=[Number("power", "", "kW", FROM_CHART)],
)
def pumping(work, lift):
    velocity = 0.02 / work.area(0.1)
    factor = work.friction_factor(velocity * 0.1 / 1e-6, 4.6e-4)
    resistance = factor * 2000 + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    head = resistance * velocity**2 / 19.6133 + work.slip(slips.ELEVATION, right=lift, wrong=0)
    power = 196.133 * head * work.slip(slips.EFFICIENCY_SIDE, right=1 / 0.7, wrong=0.7)
    return locals()


def kilowatts(factor=None, lift=10, efficiency=0.7, log=math.log10, rough=4.6e-4, area=0.0078540):
    """The same problem as a student would work it, with any of its steps changed."""
    velocity = 0.02 / area
    x = brentq(lambda x: x + 2 * log(rough / 3.7 + 2.51 * x / (velocity * 1e5)), 0.1, 99)
    head = lift + ((factor or x**-2) * 2000 + 1) * velocity**2 / 19.6133
    return 0.196133 * head / efficiency


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (f"{kilowatts()} kW", "Right"),
        (f"{kilowatts(factor=0.019) / 0.7457} hp", "Right"),  # f as read from the chart
        (kilowatts() * 1000 * pint.UnitRegistry().watt, "Right"),
        (f"{kilowatts(factor=0.01817 / 4)} kW", "Fanning"),
        (f"{kilowatts(factor=64 / 254_648)} kW", "64/Re"),
        (f"{kilowatts(log=math.log)} kW", "used ln"),
        (f"{kilowatts(rough=0.46)} kW", "left in mm"),
        (f"{kilowatts(area=0.031416)} kW", "radius"),
        (f"{kilowatts(lift=0)} kW", "elevation"),
        (f"{kilowatts(efficiency=1 / 0.7)} kW", "wrong side"),
        (f"{kilowatts()} W", "different unit"),
        (f"{-kilowatts()} kW", "sign"),
        (f"{1.1 * kilowatts()} kW", "Close"),
        ("99 kW", "Not right"),
        (kilowatts(), "Give a unit"),
        ("6 kPa", "wrong kind"),
        ("six", "cannot be read"),
        ("nan kW", "cannot be read"),
        ([1, 2], "cannot be read"),
        (None, "No answer"),
    ],
)
def test_diagnoses(answer, message):
    verdict = mark_number(pumping.variant(), pumping.parts[0], answer)
    assert message in verdict.message and verdict.right == (message == "Right")
    assert f"{kilowatts():.2g}" not in verdict.message


def test_a_slip_too_small_to_tell_apart_is_not_named():
    named = pumping.variant().wrong_values(pumping.parts[0])
    assert slips.EXIT_LOSS not in named and slips.ELEVATION in named


b, R, mu, l, drop = sp.symbols(r"b R mu l \Delta\ p", positive=True)


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"b": (R + 4 * b) / R}, "Right"),
        ({"b": "(R^2 - 16*b^2) / (R*(R - 4*b))"}, "Right"),
        ({"a": sp.Eq(sp.Symbol("u"), 0.5 * drop * R * b / mu / l)}, "Right"),
        ({"a": "dp*R*b/(4*mu*l)"}, "constant factor"),
        ({"b": 1 + 2 * b / R}, "not equivalent"),
        ({"b": "1 + 8*b/D"}, "not D"),
        ({"b": "1 + 4b/"}, "cannot be read"),
    ],
)
def test_a_derivation_may_take_any_equivalent_form(capsys, answers, message):
    check_answer("slipping_wall", **answers)
    assert message in capsys.readouterr().out


def test_a_wrong_name_or_letter():
    with pytest.raises(pu.InputError, match="Did you mean 'slipping_wall'"):
        check_answer("sliping wall", a="1")
    with pytest.raises(pu.InputError, match="no part 'c'"):
        check_answer("slipping_wall", c="1")


def marked(answer, right, unit):
    scheme = {"answer": right, "unit": unit, "tolerance": 0.01, "slips": [], "in other units": []}
    return apply_scheme(scheme | {"messages": messages_for(unit)}, answer).message


@pytest.mark.parametrize(
    ("answer", "right", "unit", "message"), ANSWERS, ids=lambda each: str(each)[:20]
)
def test_answers_as_students_write_them(answer, right, unit, message):
    assert message in marked(answer, right, unit)


def test_a_homework_cell_says_both_ways_in_which_degrees_may_be_read(capsys):
    confirm("9.5 °C", "K")
    assert capsys.readouterr().out == "Read as 282.65 K, or as a change of 9.5 K.\n"


@pytest.mark.parametrize(
    "formula",
    [
        "9**9**9**9",
        "R^(9^9)",
        "((9**30)**30)**30",
        "factorial(10**9)",
        "99999999!",
        "1e999999999",
        "(R + b + x)**999",
        "b+" * 9999,
    ],
    ids=lambda formula: formula[:20],
)
def test_a_formula_that_would_take_long_is_refused(capsys, formula):
    check_answer("slipping_wall", b=formula)
    assert "too long, or its powers are too high" in capsys.readouterr().out


def test_a_deep_tower_of_small_powers_is_judged_at_once(capsys):
    check_answer("slipping_wall", b="(" * 60 + "1 + 4*b/R" + ")**1" * 60)
    assert "Right" in capsys.readouterr().out


def test_the_helpers_that_programs_call_keep_their_form():
    assert read_answer("2 kPa", "Pa") == (2, 2000)
    assert [read_answer(text, "Pa") for text in ("2", "37,212 Pa")] == ["no unit", "unreadable"]
    assert unit_facts("kPa") == {"size": pytest.approx(1000), "zero": 0, "powers": [-1, 1, -2, 0]}
