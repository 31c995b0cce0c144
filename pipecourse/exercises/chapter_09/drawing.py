"""Outlines for the sketches of cross-sections."""

from typing import Any

import numpy as np

from pipeutils import display as show

WALL: dict[str, Any] = {"ec": show.INK, "lw": 1.8}
METAL: dict[str, Any] = {"fill": show.SHADE, "ec": show.INK, "lw": 1.2}


def arc(center: tuple[float, float], radius: float, start: float = 0, end: float = 360) -> Any:
    """Points along a circle, anticlockwise between two angles in degrees."""
    return center + radius * np.array([show.direction(a) for a in np.linspace(start, end, 90)])


def box(left: float, bottom: float, right: float, top: float) -> list[tuple[float, float]]:
    """The corners of a rectangle."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
