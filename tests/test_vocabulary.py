import random
import time

import numpy as np
import pandas as pd
import pytest
import sympy as sp

import pipeutils as pu
from tests.unit_cases import ATM, CASES, FT, GAL, IN, LB, LBF, PI, PSI, G

WATER = pu.Fluid(density=1000, viscosity=1e-3, vapor_pressure=2340)
OIL = pu.Fluid(density=800, viscosity=1e-2, vapor_pressure=100)
PIPE = pu.Pipe(length=100, diameter=0.05)
MESSAGES = {
    "doubt": "is ambiguous. Write '.+' or '.+'",
    "refused": "is ambiguous|amount of gas",
    "unreadable": "not a known unit|not a number",
    "wrong kind": "It was read as",
}


@pytest.mark.parametrize(("text", "kind", "expected"), CASES)
def test_the_table_of_cases(text, kind, expected):
    if isinstance(expected, str):
        with pytest.raises(pu.InputError, match=MESSAGES[expected]):
            pu.to_si(text, kind)
    else:
        assert pu.to_si(text, kind) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (1e5, "lb/ft2", 2088.5),
        (1e5, "kg/cm2", 1.0197),
        (1e-3, "cp", 1),
        (293.15, "deg C", 20),
        (4.6e-5, "mil", 1.811),
        ("1450 min-1", "rpm", 1450),
        ("1450 rpm", "1/min", 1450),
        ("3000 rpm", "Hz", 50),
        ("50 Hz", "rpm", 3000),
        ("50 Hz", "min-1", 3000),
        ("10 rad/s", "1/s", 10),
        ("100 N", "lb", 100 / LBF),
        ("10 lb", "N", 10 * LBF),
        ("10 lb", "kg", 10 * LB),
        ("9.81 kN/m3", "lb/ft3", 62.449),
        ("3 m of water", "ft", 3 / FT),
        ("3 m of water", "kPa", 3 * G),
        ("6 l/m", "L/s", 0.1),
        ("30 psig", "psia", 44.696),
        ("1 bara", "kPa gauge", -1.325),
        ("30 psig", "psi", 30),
        ("10 degC", "Δ°F", 18),
        (["1 ft", 0.3048], "in", [12, 12]),
    ],
)
def test_in_units(value, unit, expected):
    assert pu.in_units(value, unit) == pytest.approx(expected, rel=5e-5)


@pytest.mark.parametrize(
    ("value", "unit", "message"),
    [
        (1e6, "mpa", "'millipascal' or 'megapascal'"),
        ("24 s-1", "rpm", "'rad/s' or 'rev/s'"),
        ("5 Δ°C", "°F", "change of temperature"),
        ("5 cp", "L", "read as centipoise, a unit of viscosity"),
    ],
)
def test_in_units_says_what_is_in_doubt(value, unit, message):
    with pytest.raises(pu.InputError, match=message):
        pu.in_units(value, unit)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 nautical_mile/fortnight", 1852 / (14 * 86400)),
        ("1 knot", 1852 / 3600),
        ("1 stone", 14 * LB),
        ("1 angstrom", 1e-10),
        ("1 Mgal/d", 1e6 * GAL / 86400),
        ("1 mS/cm", 0.1),
        ("1 mV", 1e-3),
        ("1 kilogram * meter / second ** 2", 1),
        ("1 m^3/s*h", 3600),
        ("20 degree_Celsius", 293.15),
    ],
)
def test_pints_other_units_still_work(text, expected):
    assert pu.to_si(text) == pytest.approx(expected)


@pytest.mark.parametrize("viscosity", ["kg/m.s", "slug/ft-s", "lb s/ft2", "Ns/m2", "cp", "kg/ms"])
def test_pi_groups_read_the_same_vocabulary(viscosity):
    mu, rho, V, D = sp.symbols("mu rho V D")
    units = {mu: viscosity, rho: "kgm-3", V: "ms-1", D: "MM"}
    assert pu.pi_groups(units) == [mu / (rho * V * D)]


def test_pi_groups_from_dimensions():
    mu, rho, V, D = sp.symbols("mu rho V D")
    assert pu.pi_groups({mu: "M/(L T)", rho: "ML^-3", V: "L/T", D: "L"}) == [mu / (rho * V * D)]


@pytest.mark.parametrize(
    "text",
    [
        "1 m**9**9**9",
        "1 m^" + "9" * 150,
        "9" * 10**6,
        "1 " + "lb " * 60,
        "1 " + "(" * 90 + "m" + ")^9" * 30,
        "1 m" + " " * 10**6 + "x",
    ],
    ids=range(6),
)
def test_slow_text_is_refused_at_once(text):
    pu.to_si("1 m")
    start = time.process_time()
    with pytest.raises(pu.InputError):
        pu.Pipe(length=text, diameter=1)
    assert time.process_time() - start < 1


# Each factor is its size in SI and its spellings; a unit is factors with their powers.
METRE = 1, "m|metre|meter|metres"
MILLIMETRE = 1e-3, "mm|millimetre|millimeters"
CENTIMETRE = 1e-2, "cm|centimetres"
FOOT = FT, "ft|foot|feet"
INCH = IN, "in|inch|inches"
SECOND = 1, "s|sec|second"
MINUTE = 60, "min|mins|minute"
HOUR = 3600, "h|hr|hour"
LITRE = 1e-3, "L|l|litre|liters|ltr"
GALLON = GAL, "gal|gallons|US gal"
KILOGRAM = 1, "kg|kilogram"
SLUG = LBF / FT, "slug|slugs"
POUND_MASS = LB, "lb|lbs|lbm|pound"
POUND_FORCE = LBF, "lb|lbs|lbf|pounds"
NEWTON = 1, "N|newton|newtons"
KILOPASCAL = 1000, "kPa|kilopascals"
COMPOUNDS = [
    [(MILLIMETRE, 1)],
    [(INCH, 1)],
    [(KILOPASCAL, 1)],
    [(METRE, 1), (SECOND, -1)],
    [(FOOT, 1), (SECOND, -2)],
    [(METRE, 3), (HOUR, -1)],
    [(FOOT, 3), (SECOND, -1)],
    [(LITRE, 1), (MINUTE, -1)],
    [(GALLON, 1), (HOUR, -1)],
    [(MILLIMETRE, 2), (SECOND, -1)],
    [(KILOGRAM, 1), (METRE, -3)],
    [(POUND_MASS, 1), (FOOT, -3)],
    [(POUND_FORCE, 1), (INCH, -2)],
    [((G, "kg|kgf"), 1), (CENTIMETRE, -2)],
    [(KILOPASCAL, 1), (METRE, -1)],
    [(KILOGRAM, 1), (METRE, -1), (SECOND, -1)],
    [(SLUG, 1), (FOOT, -1), (SECOND, -1)],
    [(POUND_MASS, 1), (FOOT, -1), (HOUR, -1)],
    [(NEWTON, 1), (SECOND, 1), (METRE, -2)],
    [(POUND_FORCE, 1), (SECOND, 1), (FOOT, -2)],
    [(FOOT, 1), (POUND_FORCE, 1), (SECOND, -1)],
]


def respelt(factors, dice):
    """A compound unit, with its words, powers, signs, spacing and case chosen at random."""
    raised = str.maketrans("-123", "⁻¹²³")
    style = dice.choice(["{}{}", "{}^{}", "{}**{}", "{}^({})", "{} ^ {}", "superscript"])
    times = dice.choice([" ", "·", " · ", ".", "*", " * ", "-", "⋅"])

    def written(factor, power):
        word = dice.choice(factor[1].split("|"))
        if power == 1:
            return word
        return (
            word + str(power).translate(raised)
            if style == "superscript"
            else style.format(word, power)
        )

    above = times.join(written(*each) for each in factors if each[1] > 0)
    below = [written(factor, -power) for factor, power in factors if power < 0]
    over = dice.choice(["/", " / ", " per "])
    forms = [times.join(written(*each) for each in factors), over.join([above, *below])]
    if below:
        forms += [above + over + times.join(below), f"{above}{over}({times.join(below)})"]
    text = dice.choice([str, str.upper, str.lower, str.title])(dice.choice(forms))
    return text.replace("Mm", "mm")  # which is in doubt


@pytest.mark.parametrize("seed", range(5))
def test_no_respelling_changes_a_result(seed, tmp_path):
    dice = random.Random(seed)
    for factors in COMPOUNDS:
        size = np.prod([float(factor[0]) ** power for factor, power in factors])
        units = [respelt(factors, dice) for _ in range(12)]
        sheet = tmp_path / "lab.tsv"
        header = "\t".join(f"column {place} [{unit}]" for place, unit in enumerate(units))
        sheet.write_text(header + "\n" + "\t".join(["7"] * len(units)), encoding="utf-8")
        for unit, column in zip(units, pu.read_measurements(sheet).values(), strict=True):
            found = [pu.to_si(f"7{dice.choice(['', ' ', '  '])}{unit}"), column[0]]
            assert found == pytest.approx([7 * size] * 2, rel=1e-12), unit
            assert pu.in_units(7 * size, unit) == pytest.approx(7, rel=1e-12), unit


def test_a_gauge_pressure_gains_the_atmosphere_where_an_absolute_one_is_wanted():
    for surface in ("10 psig", f"{10 + ATM / PSI} psia", 10 * PSI + ATM):
        npsh = pu.npsh_available(WATER, suction_lift=0, head_loss=0, surface_pressure=surface)
        assert npsh == pytest.approx((10 * PSI + ATM - 2340) / (1000 * G))
    propane = pu.Fluid(density=500, viscosity=1e-4, vapor_pressure="7 barg")
    assert propane.vapor_pressure == pytest.approx(801_325)
    assert pu.solve_flow_rate(PIPE, WATER, pressure_drop="1 barg").pressure_drop == pytest.approx(
        1e5
    )


def test_a_mass_flow_rate_goes_by_the_density():
    flows = ["2 kg/s", "7.2 t/h", "2.5 L/s", 0.0025]
    assert pu.solve_head_loss(PIPE, OIL, flow_rate=flows).flow_rate == pytest.approx(0.0025)
    duty = {"flow_rate": "2 kg/s", "head_loss": 5}
    assert pu.solve_diameter(OIL, length=10, **duty).flow_rate == pytest.approx(0.0025)
    assert pu.solve_length(OIL, diameter=0.05, **duty).flow_rate == pytest.approx(0.0025)
    assert pu.pump_power(OIL, flow_rate="2 kg/s", head=10, efficiency=1) == pytest.approx(20 * G)
    fluids = pu.Fluid(density=[800, 1000], viscosity=1e-2)
    assert pu.solve_head_loss(PIPE, fluids, flow_rate="2 kg/s").flow_rate == pytest.approx(
        [0.0025, 0.002]
    )
    net = pu.Network(OIL)
    net.add_junction("J", demand="2 kg/s")
    assert net.nodes["J"].demand == pytest.approx(0.0025)


def test_a_head_of_water_is_a_greater_head_of_a_lighter_fluid():
    for fluid, head in ((pu.water(), 4), (OIL, 5)):
        assert pu.solve_flow_rate(PIPE, fluid, head_loss="4 m of water").head_loss == pytest.approx(
            head
        )
    duct = pu.solve_flow_rate(PIPE, pu.common_fluid("air"), head_loss="25 mm wc")
    assert duct.pressure_drop == pytest.approx(25 * G)
    with pytest.raises(pu.InputError, match="head_loss.*read as kilopascal, a unit of pressure"):
        pu.solve_flow_rate(PIPE, WATER, head_loss="40 kPa")


@pytest.mark.parametrize(
    ("size", "bore"),  # schedule 40, from ASME B36.10
    [
        *(
            (name, 2.067)
            for name in (
                '2"',
                "2″",
                "DN50",
                "dn 50",
                "50 NB",
                '2" NB',
                "2 NB",
                "NPS 2",
                "2 NPS",
                "2-inch",
                "2 IN",
            )
        ),
        *((name, 1.610) for name in ("1-1/2", '1 1/2"', "1½", "1.5", "DN40", "NPS 1-1/2")),
        ("¾ in", 0.824),
        ("DN600", 22.624),
        (pd.Series(["DN50", "1-1/2"]), [2.067, 1.610]),
    ],
)
def test_nominal_sizes_as_they_are_written(size, bore):
    assert pu.inside_diameter(size) / IN == pytest.approx(bore)


def test_a_metric_size_that_does_not_exist():
    with pytest.raises(pu.InputError, match="DN.*'55'"):
        pu.inside_diameter("DN55")


def test_materials_by_their_everyday_names():
    names = ["PVC", "hdpe pipe", "Copper", "copper tubing", "galvanised steel", "drawn tubing"]
    assert pu.roughness(pd.Series(names)) * 1000 == pytest.approx(
        [0, 0, 0.0015, 0.0015, 0.15, 0.0015]
    )


def test_a_series_of_text():
    for kind in (object, "string", "category"):
        pipe = pu.Pipe(length=pd.Series(["1 km", "30 ft"], dtype=kind), diameter=0.1)
        assert pipe.length == pytest.approx([1000, 30 * FT])
    assert pu.to_si(pd.Series(["1.5", "2"]), "m") == pytest.approx([1.5, 2])
    with pytest.raises(pu.InputError, match="length"):
        pu.Pipe(length=pd.Series(["1 km", None]), diameter=0.1)


def test_a_mask_is_not_dropped():
    masked = np.ma.masked_array([1e4, 1e5], mask=[False, True])
    for call in (
        pu.friction_factor,
        pu.to_si,
        pu.inside_diameter,
        lambda values: pu.to_si(list(values)),
        lambda values: pu.in_units(values, "psi"),
        lambda values: pu.solve_head_loss(PIPE, WATER, flow_rate=values),
    ):
        with pytest.raises(pu.InputError, match="masked"):
            call(masked)
    assert pu.to_si(np.ma.masked_array([1, PI])) == pytest.approx([1, PI])
