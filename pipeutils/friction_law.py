"""The one friction law that every solver uses, from creeping flow to fully rough.

Only `friction_factor` checks its arguments. The solvers call the rest with trial values.
"""

import math
from collections.abc import Callable

import numpy as np

from .arguments import (
    common_shape,
    first_where,
    non_negative,
    positive,
    require,
    unwrap,
    warn_outside,
)
from .errors import warn
from .regimes import LAMINAR_LIMIT, TURBULENT_LIMIT
from .units import Floats, Measure

ROUND_PIPE_F_RE = 64.0
# The edges of the Moody chart.
HIGHEST_REYNOLDS = 1e8
HIGHEST_ROUGHNESS = 0.05
# Bumps as tall as the radius would close the pipe.
BLOCKING_ROUGHNESS = 0.5

_HALF_LN10 = math.log(10) / 2
_BLOCK = 8192


def solve_colebrook(
    reynolds: Floats,
    relative_roughness: Floats,
    log: Callable[[Floats], Floats] = np.log,
    steps: int = 2,
) -> Floats:
    """The root of Colebrook's equation by the iteration of Clamond (2009).

    With x = ln(10)/(2√f) the equation reads x + ln(rough + x) = viscous. Each step is of
    fourth order, and two reach the last digit of a float anywhere on the Moody chart.
    """
    scaled = reynolds * (_HALF_LN10 / 2.51)
    rough = scaled * relative_roughness / 3.7
    viscous = log(scaled)
    x = viscous - 0.2
    for _ in range(steps):
        inner = rough + x
        outer = inner + 1
        error = (log(inner) + x - viscous) / outer
        x = x - (outer + error / 2) * error * inner / (outer + error * (1 + error / 3))
    return (_HALF_LN10 / x) ** 2


def _blend(reynolds: Floats, relative_roughness: Floats, laminar_f_re: Floats) -> Floats:
    # A duct enters Colebrook's equation with its effective diameter, Dh · 64/(f Re).
    effective = ROUND_PIPE_F_RE / laminar_f_re
    above = np.maximum(reynolds, LAMINAR_LIMIT)
    turbulent = solve_colebrook(above * effective, relative_roughness / effective)
    if np.all(reynolds >= TURBULENT_LIMIT):
        return turbulent
    # The turbulent factor is the greater, so a rising weight keeps the loss rising with flow.
    across = np.minimum((above - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT), 1)
    weight = across * across * (3 - 2 * across)
    return (1 - weight) * laminar_f_re / reynolds + weight * turbulent


def darcy_factor(
    reynolds: Floats, relative_roughness: Floats, laminar_f_re: Floats = ROUND_PIPE_F_RE
) -> Floats:
    """`friction_factor` for any section, with no checks."""
    if np.size(reynolds) <= _BLOCK or np.ndim(laminar_f_re):
        return _blend(reynolds, relative_roughness, laminar_f_re)
    # Long arrays go through in blocks that fit the processor's cache, which is much faster.
    reynolds, relative_roughness = np.broadcast_arrays(reynolds, relative_roughness)
    flat_reynolds, flat_roughness = reynolds.ravel(), relative_roughness.ravel()
    factor = np.empty(reynolds.size)
    for start in range(0, factor.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        factor[block] = _blend(flat_reynolds[block], flat_roughness[block], laminar_f_re)
    return factor.reshape(reynolds.shape)


def checked_arguments(reynolds: Measure, relative_roughness: Measure) -> tuple[Floats, Floats]:
    """The two arguments of every friction formula, as floats that make physical sense."""
    reynolds = positive(reynolds, "", "reynolds")
    relative_roughness = non_negative(relative_roughness, "", "relative_roughness")
    require(
        relative_roughness < BLOCKING_ROUGHNESS,
        "relative_roughness",
        relative_roughness,
        "",
        f"must be less than {BLOCKING_ROUGHNESS}. It is ε/D, with both in the same unit: "
        "was the roughness left in mm? The Moody chart ends at 0.05",
    )
    common_shape(reynolds=reynolds, relative_roughness=relative_roughness)
    return reynolds, relative_roughness


def warn_of_absurd_factor(reynolds: Floats, given: Floats) -> None:
    """A given f of 1 or more is, unless the flow is laminar, a percentage or a C by mistake."""
    possible = (given < 1) | (reynolds < LAMINAR_LIMIT)
    warn_outside(possible, "turbulent flow", "friction_factor", given, "below 1")


def warn_off_the_chart(reynolds: Floats, relative_roughness: Floats) -> None:
    """Give one `RangeWarning` if any flow that is not laminar lies beyond the Moody chart."""
    too_rough = (relative_roughness > HIGHEST_ROUGHNESS * (1 + 1e-12)) & (reynolds > LAMINAR_LIMIT)
    too_fast = reynolds > HIGHEST_REYNOLDS * (1 + 1e-12)
    if np.any(too_rough):
        warn(
            f"relative_roughness = {first_where(too_rough, relative_roughness):g} is outside the "
            f"range of Colebrook's equation (up to {HIGHEST_ROUGHNESS}). Was ε left in mm?"
        )
    elif np.any(too_fast):
        warn(
            f"reynolds = {first_where(too_fast, reynolds):g} is outside the range of "
            f"Colebrook's equation (up to {HIGHEST_REYNOLDS:g})."
        )


def friction_factor(reynolds: Measure, relative_roughness: Measure = 0.0) -> Floats:
    """The Darcy friction factor of a round pipe, in any regime.

    It is 64/Re up to Re = 2300 and the root of Colebrook's equation from 4000 to 1e8, for ε/D
    up to 0.05. A smooth blend joins the two so that every pipe problem has one answer; no
    value in that gap should be trusted.

    >>> round(friction_factor(1e5, 1e-4), 6)
    0.018514
    >>> friction_factor([1000, 1e4], 1e-3).round(4)
    array([0.064 , 0.0324])
    """
    # One ordinary turbulent point needs neither NumPy nor the checks, and loops call this often.
    if (
        type(reynolds) is float
        and type(relative_roughness) is float
        and TURBULENT_LIMIT <= reynolds <= HIGHEST_REYNOLDS
        and 0 <= relative_roughness <= HIGHEST_ROUGHNESS
    ):
        return solve_colebrook(reynolds, relative_roughness, math.log)
    reynolds, relative_roughness = checked_arguments(reynolds, relative_roughness)
    warn_off_the_chart(reynolds, relative_roughness)
    return unwrap(darcy_factor(reynolds, relative_roughness))
