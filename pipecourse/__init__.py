"""Exercises and homework: the problem bank, the answer checker and the grader."""

from . import slips
from .checker import check_answer, confirm, show_sketch
from .choices import Choice, Right, Wrong
from .problem import EXACT, FROM_CHART, Formula, Given, Number, Working, problem, quick_question
from .sketches import sketch
from .slips import Slip, Work

__all__ = [
    "EXACT",
    "FROM_CHART",
    "Choice",
    "Formula",
    "Given",
    "Number",
    "Right",
    "Slip",
    "Work",
    "Working",
    "Wrong",
    "check_answer",
    "confirm",
    "problem",
    "quick_question",
    "show_sketch",
    "sketch",
    "slips",
]
