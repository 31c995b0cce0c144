"""The table in unit-cases.txt, which tests both the Python and the JavaScript."""

import math
from pathlib import Path

# Exact definitions, from NIST Special Publication 811.
IN, FT, LB, G, ATM = 0.0254, 0.3048, 0.45359237, 9.80665, 101_325
LBF, GAL = LB * G, 231 * IN**3
PSI, PI = LBF / IN**2, math.pi
FAILURES = ("doubt", "refused", "unreadable", "wrong kind")


def _case(line):
    text, kind, expected = line.split(" | ")
    return (
        text,
        None if kind == "any" else kind,
        expected if expected in FAILURES else eval(expected),
    )


_LINES = Path(__file__).with_name("unit-cases.txt").read_text(encoding="utf-8").splitlines()
CASES = [_case(line) for line in _LINES if line and not line.startswith("#")]

# What a student types, the right answer in SI, the unit asked for, and part of the reply.
ANSWERS = [
    ("≈ 3 m", 3, "m", "Right"),
    ("[3.e-07] m", 3e-7, "m", "Right"),
    ("h_L = 3 m.", 3, "m", "Right"),
    ("3 m of water", 3, "m", "Right"),
    ("491, laminar", 491, "", "Right"),
    ("491 (laminar flow)", 491, "", "Right"),
    ("3 m, or 4 m", 3, "m", "cannot be read"),
    ("9.5 °C", 9.5, "K", "Right"),
    ("17.1 °F", 9.5, "K", "Right"),
    ("9 °F", 5, "Δ°C", "Right"),
    ("24 s-1", 48 * PI, "rpm", "Write rev/s or rad/s"),
    ("20 °C", 293.15, "K", "Right"),
    ("30 psig", 30 * PSI, "kPa gauge", "Right"),
    ("44.7 psia", 30 * PSI, "psig", "Right"),
    ("30 psia", 30 * PSI, "psig", "Not right"),
    ("37,212", 37_212, "", "The comma is ambiguous. Write 37212 or 37.212."),
    ("1.2 Mpa", 1.2e6, "kPa", "Does Mpa mean millipascal or megapascal?"),
    ("5 Nm3/h", 1, "L/s", "'Nm3/h' is an amount of gas"),
    ("5 cp", 5e-6, "m²/s", "read as a unit of viscosity"),
    ("1 m**9**9**9", 1, "m", "cannot be read"),
    ("1" * 10_000, 1, "", "Write a pure number"),
]
