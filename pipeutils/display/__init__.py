"""How the book shows things: equations, worked examples, tables, sketches and charts."""

from .checks import check_equations, check_numbers, checking
from .equations import equation, equations
from .explorer import Clock, Slider, explore
from .moody import moody_chart
from .motion import specks
from .sketch import Sketch, direction
from .style import (
    AMBER,
    BLUE,
    GREEN,
    GREY,
    INK,
    OIL,
    PURPLE,
    RED,
    SHADE,
    WATER,
    label_point,
    use_style,
)
from .tables import table, text
from .working import Working

__all__ = [
    "AMBER",
    "BLUE",
    "GREEN",
    "GREY",
    "INK",
    "OIL",
    "PURPLE",
    "RED",
    "SHADE",
    "WATER",
    "Clock",
    "Sketch",
    "Slider",
    "Working",
    "check_equations",
    "check_numbers",
    "checking",
    "direction",
    "equation",
    "equations",
    "explore",
    "label_point",
    "moody_chart",
    "specks",
    "table",
    "text",
    "use_style",
]
