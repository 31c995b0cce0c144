"""The pieces that the sketches of networks share. They follow Figure 13.1."""

from collections.abc import Mapping

import numpy as np

from pipeutils import display as show

Point = tuple[float, float]


def mains(s: show.Sketch, nodes: Mapping[str, Point], pipes: str) -> None:
    """Lettered nodes, and `pipes` such as "AB BC" between them."""
    for pipe in pipes.split():
        s.line(nodes[pipe[0]], nodes[pipe[1]], color=show.BLUE, lw=2.5)
    for name, at in nodes.items():
        s.station(name, at)


def flow_arrow(s: show.Sketch, start: Point, end: Point) -> None:
    """An arrowhead at the middle of a pipe."""
    middle, along = np.add(start, end) / 2, np.subtract(end, start)
    half = 0.3 * along / np.linalg.norm(along)
    s.arrow(middle - half, middle + half, color=show.BLUE, width=2.5)


def draw_off(s: show.Sketch, at: Point, degrees: float, text: str) -> None:
    """An arrow that leaves a node, with its label beyond it."""
    way = show.direction(degrees)
    s.arrow(0.35 * way + at, 1.1 * way + at)
    s.label(text, way * (1.55, 1.4) + at)


def supply(s: show.Sketch, at: Point, text: str) -> None:
    """An arrow that enters a node from the left, with its label above it."""
    x, y = at
    s.arrow((x - 1.7, y), (x - 0.35, y))
    s.label(text, (x - 1.15, y + 0.45))


def tower(s: show.Sketch, foot: Point, level: float) -> None:
    """A water tower on a riser from `foot`, with its surface at `level`."""
    x, y = foot
    s.tank((x - 0.8, level - 0.8), 1.6, 1.1, 0.8)
    s.line((x, y), (x, level - 0.8), color=show.BLUE, lw=2.5, zorder=1.4)
