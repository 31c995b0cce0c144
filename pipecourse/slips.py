"""Known slips, and the pad on which a problem is worked with one of them or with none."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from pipeutils.errors import NoSolutionError
from pipeutils.friction_law import darcy_factor, solve_colebrook
from pipeutils.regimes import LAMINAR_LIMIT, TURBULENT_LIMIT, flow_regime
from pipeutils.roots import root_between

Value = TypeVar("Value")


@dataclass(frozen=True)
class Slip:
    """A mistake. `advice` names it to a student who made it, and gives no answer away."""

    advice: str


FANNING = Slip("It looks as if you used Fanning's friction factor. Darcy's is four times as large.")
RADIUS_FOR_DIAMETER = Slip("It looks as if a radius and a diameter have changed places.")
LAMINAR_LAW = Slip("It looks as if you used f = 64/Re, but this flow is not laminar. Check Re.")
LN_FOR_LOG = Slip("It looks as if you used ln where the formula has a logarithm to base 10.")
ROUGHNESS_IN_MM = Slip("It looks as if the roughness was left in mm when it was divided by D in m.")
ELEVATION = Slip("It looks as if the change in elevation has been left out.")
ELEVATION_SIGN = Slip("It looks as if the change in elevation has the wrong sign.")
EXIT_LOSS = Slip("It looks as if the velocity head that is lost at the exit has been left out.")
EFFICIENCY_SIDE = Slip(
    "It looks as if the efficiency is on the wrong side. A pump takes more power than it gives "
    "the fluid, and a turbine gives less than it takes."
)


class Work:
    """Passed to a problem's function, which is run once correctly and once for each slip met."""

    def __init__(self, making: Slip | None = None) -> None:
        self.making = making
        self.met: dict[Slip, None] = {}

    def slip(self, slip: Slip, *, right: Value, wrong: Value) -> Value:
        """The `right` value, or the `wrong` one when this run is making that slip."""
        self.met[slip] = None
        return wrong if slip == self.making else right

    def require(self, holds: bool, assumption: str) -> None:
        """State something that the wording takes for granted, so that every variant is tested."""
        if self.making is None and not holds:
            raise NoSolutionError(f"These numbers break the assumption that {assumption}.")

    def regime(self, reynolds: float, expected: str) -> None:
        """Require that the flow is `"laminar"`, `"transitional"` or `"turbulent"`."""
        self.require(flow_regime(abs(reynolds)) == expected, f"the flow is {expected}")

    def area(self, diameter: float) -> float:
        """πD²/4, which a student may take as πD²."""
        return math.pi * diameter**2 / self.slip(RADIUS_FOR_DIAMETER, right=4, wrong=1)

    def friction_factor(
        self, reynolds: float, relative_roughness: float = 0.0, *, metric: bool = True
    ) -> float:
        """Darcy's f, open to the four usual slips. Pass `metric=False` if ε is not given in mm."""
        if reynolds <= LAMINAR_LIMIT:
            factor = 64 / reynolds
        elif reynolds < TURBULENT_LIMIT:
            factor = float(darcy_factor(reynolds, relative_roughness))
        else:
            if metric:
                relative_roughness *= self.slip(ROUGHNESS_IN_MM, right=1, wrong=1000)
            rough = min(relative_roughness, 3.0)  # Colebrook's equation has no root beyond 3.7
            # With ln for log, 1/√f is ln 10 times the root that Re/ln 10 gives.
            stretch = self.slip(LN_FOR_LOG, right=1, wrong=math.log(10))
            factor = solve_colebrook(reynolds / stretch, rough, math.log, steps=4) / stretch**2
            factor = self.slip(LAMINAR_LAW, right=factor, wrong=64 / reynolds)
        return factor / self.slip(FANNING, right=1, wrong=4)

    def fully_rough_factor(self, relative_roughness: float) -> float:
        """Darcy's f for a fully rough wall, open to the slips of ln for log and of Fanning's f."""
        term = relative_roughness / 3.7
        factor = (-2 * self.slip(LN_FOR_LOG, right=math.log10(term), wrong=math.log(term))) ** -2
        return factor / self.slip(FANNING, right=1, wrong=4)

    def root(self, residual: Callable[[float], float], low: float, high: float) -> float:
        """The value between two positive bounds at which `residual` is zero."""
        if residual(low) * residual(high) > 0:
            raise NoSolutionError(f"There is no root between {low:g} and {high:g}.")
        rising = residual(high) > 0
        while high > 1.01 * low:
            middle = math.sqrt(low * high)
            low, high = (low, middle) if (residual(middle) > 0) == rising else (middle, high)
        return high * float(root_between(lambda x: residual(float(x) * high), low / high, 1.0))
