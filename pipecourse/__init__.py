"""Exercises and homework: the problem bank, the answer checker and the grader."""

from . import slips
from .checker import check_answer, confirm
from .problem import EXACT, FROM_CHART, Formula, Given, Number, Working, problem
from .slips import Slip, Work

__all__ = [
    "EXACT",
    "FROM_CHART",
    "Formula",
    "Given",
    "Number",
    "Slip",
    "Work",
    "Working",
    "check_answer",
    "confirm",
    "problem",
    "slips",
]
