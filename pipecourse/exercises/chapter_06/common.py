"""The laws, slips and drawing that this chapter's exercises share."""

from math import log, log10, sqrt

from pipecourse import Slip, Work, slips
from pipeutils import display as show

FROM_THE_AXIS = Slip("It looks as if r and y have changed places. y is measured from the wall.")
BASE_TEN = Slip("It looks as if you used a logarithm to base 10 where the formula has ln.")


def logarithm(work: Work, value: float) -> float:
    """The logarithm to base 10, which a student may take as ln."""
    return work.slip(slips.LN_FOR_LOG, right=log10(value), wrong=log(value))


def smooth_factor(work: Work, reynolds: float) -> float:
    """Prandtl's friction law, by the iteration that a student would use."""
    factor = 0.02
    for _ in range(20):
        factor = (2 * logarithm(work, reynolds * sqrt(factor)) - 0.8) ** -2
    return factor


def level_pipe(fill: str = show.WATER, top: float = 1.9) -> show.Sketch:
    """A pipe with its walls at ±1.6, and its axis and bore marked."""
    s = show.Sketch(x=(-0.2, 13), y=(-1.9, top))
    s.pipe((1, 0), (12.4, 0), width=3.2, fill=fill)
    s.centerline((0.8, 0), (12.7, 0))
    s.dimension((0.5, -1.6), (0.5, 1.6), "$D$", offset=(-3, 0))
    for wall in (-1.6, 1.6):
        s.line((0.3, wall), (0.9, wall), color=show.GREY, lw=0.8)
    return s


def mark_point(s: show.Sketch, x: float, y: float) -> None:
    """A dot where a velocity is measured."""
    s.line((x, y), marker="o", ms=6, color=show.RED, zorder=9)
