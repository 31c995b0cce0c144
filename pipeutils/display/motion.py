"""Specks that a steady flow carries along, for figures that move."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ..errors import InputError
from ..units import Floats

_GOLDEN = (5**0.5 - 1) / 2  # staggers the specks without letting any two paths keep in step


def specks(paths: Iterable[tuple[Any, Any, Any]], period: float) -> Callable[[float], Floats]:
    """A function from the time to the x and y of every speck.

    Each path is (x, y, t), where t rises and is the time that a speck takes to reach each point.
    One speck sets out along each path in each `period`, so the picture repeats with no jump.

    >>> places = specks([([0, 6], [1, 1], [0, 3])], period=2)
    >>> places(0.5).tolist()
    [[1.0, 5.0], [1.0, 1.0]]
    """
    routes = [np.array(np.broadcast_arrays(*path), dtype=float) for path in paths]
    rising = all(np.isfinite(t).all() and (np.diff(t) >= 0).all() for _, _, t in routes)
    if not (routes and rising and period > 0):
        raise InputError("specks needs paths whose times rise, and a positive period.")

    def places(time: float) -> Floats:
        found = []
        for number, (x, y, t) in enumerate(routes):
            ages = np.arange((time + number * _GOLDEN * period) % period, t[-1], period)
            found.append([np.interp(ages, t, x), np.interp(ages, t, y)])
        return np.hstack(found)

    return places
