"""Record what Matplotlib would draw as outlines that a browser can paint without Python."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.path import Path

STEPS_PER_PIXEL = 8  # coordinates are whole numbers of these steps, which keeps pages small
_COMMANDS = {
    int(Path.MOVETO): ("m", 1),
    int(Path.LINETO): ("l", 1),
    int(Path.CURVE3): ("q", 2),
    int(Path.CURVE4): ("c", 3),
}


def _outline(points: list[list[int]], codes: list[int]) -> str:
    """SVG path data in which each segment is measured from the end of the one before."""
    shape, place = "", 0
    pen = start = [0, 0]
    while place < len(codes):
        if codes[place] not in _COMMANDS:
            shape, pen, place = shape + "z", start, place + 1
            continue
        letter, count = _COMMANDS[codes[place]]
        segment = points[place : place + count]
        shape += letter + " ".join(f"{x - pen[0]} {y - pen[1]}" for x, y in segment)
        pen, place = segment[-1], place + count
        start = pen if letter == "m" else start
    return shape.replace(" -", "-")


class Tracer(RendererBase):
    """Matplotlib reduces lines, fills and text alike to paths, so little else is needed.

    A frame is a list of [shape, style, x, y]. Shapes are SVG path data relative to (x, y), and
    each shape or style is stored once, however many frames use it. A marker's entry goes on with
    the step in x and y to each further copy.
    """

    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.figure = figure
        self.shapes: dict[str, int] = {}
        self.styles: dict[tuple[Any, ...], int] = {}
        self._frame: list[list[int]] = []

    def trace(self, artists: Iterable[Artist]) -> list[list[int]]:
        """The frame that shows these artists."""
        self._frame = []
        for artist in sorted(artists, key=Artist.get_zorder):
            artist.draw(self)
        return self._frame

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.figure.bbox.width, self.figure.bbox.height

    def points_to_pixels(self, points: Any) -> Any:
        return points * self.figure.dpi / 72

    def _style(self, gc: Any, fill: Any) -> tuple[Any, ...]:
        def steps(points: float) -> int:
            return round(self.points_to_pixels(points) * STEPS_PER_PIXEL)

        if fill is not None and gc.get_forced_alpha():
            fill = (*fill[:3], gc.get_alpha())
        clip = (gc.get_clip_rectangle() or self.figure.bbox).bounds
        return (
            None if fill is None else to_hex(tuple(fill), keep_alpha=True),
            to_hex(gc.get_rgb(), keep_alpha=True),
            steps(gc.get_linewidth()),
            tuple(map(steps, gc.get_dashes()[1] or ())),
            tuple(round(edge * STEPS_PER_PIXEL) for edge in clip),
        )

    def _record(self, path: Any, transform: Any, style: tuple[Any, ...], places: Any) -> None:
        path = path.cleaned(transform, True, simplify=path.should_simplify, curves=True)
        points, codes = path.vertices[:-1] * STEPS_PER_PIXEL, path.codes[:-1]  # less the stop
        if not len(points) or not len(places):
            return
        shape = _outline(np.round(points - points[0]).astype(int).tolist(), codes.tolist())
        places = np.round(points[0] + places * STEPS_PER_PIXEL).astype(int)
        self._frame.append(
            [
                self.shapes.setdefault(shape, len(self.shapes)),
                self.styles.setdefault(style, len(self.styles)),
                *np.diff(places, axis=0, prepend=0).ravel().tolist(),
            ]
        )

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        self._record(path, transform, self._style(gc, rgbFace), np.zeros((1, 2)))

    def draw_markers(
        self,
        gc: Any,
        marker_path: Any,
        marker_trans: Any,
        path: Any,
        trans: Any,
        rgbFace: Any = None,
    ) -> None:
        places = trans.transform(path.vertices)
        places = places[np.isfinite(places).all(axis=1)]
        self._record(marker_path, marker_trans, self._style(gc, rgbFace), places)
