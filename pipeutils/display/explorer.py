"""Figures with sliders that keep working when there is no kernel.

Python draws every position of the sliders in advance. The browser only paints the one chosen.
"""

import base64
import io
import itertools
import math
import textwrap
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from ..errors import InputError
from ..formatting import format_value
from .tracing import STEPS_PER_PIXEL, Tracer

MOST_FRAMES = 1000


@dataclass(frozen=True)
class Slider:
    """The values that one argument can take. `unit` is only a label: nothing is converted.

    The slider starts in the middle, or at the value nearest to `start`.
    """

    label: str
    values: Iterable[Any]
    unit: str = ""
    start: Any = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", np.asarray(list(self.values)).tolist())
        if len(list(self.values)) < 2:
            raise InputError(f"The slider {self.label!r} needs at least two values.")

    def first_position(self) -> int:
        """The place of the starting value among the values."""
        values = list(self.values)
        if self.start is None:
            return len(values) // 2
        if isinstance(self.start, str):
            return values.index(self.start)
        return int(np.argmin(np.abs(np.subtract(values, self.start))))


@dataclass(frozen=True)
class Clock(Slider):
    """A slider that plays: it runs through its values in `seconds`, and then starts again."""

    seconds: float = 4

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.seconds > 0:
            raise InputError(f"The clock {self.label!r} needs a positive number of seconds.")


def _picture(figure: Figure, kind: str, **options: Any) -> bytes:
    file = io.BytesIO()
    # Otherwise saving a figure that has no layout gives it one.
    with plt.rc_context({"figure.constrained_layout.use": False}):
        figure.savefig(file, format=kind, dpi=2 * figure.dpi, **options)
    return file.getvalue()


def _still_picture(figure: Figure, lines: list[str]) -> tuple[str, tuple[int, int]]:
    """The figure with a note below, which stands in for the sliders on paper; and its size."""
    width, height = figure.get_size_inches()
    lines = [part for line in lines for part in textwrap.wrap(line, round(15 * width))]
    look: dict[str, Any] = {"ha": "center", "va": "top", "size": 11, "parse_math": False}
    note = figure.text(0.5, -0.08 / height, "\n".join(lines), **look)
    frame = Bbox([[0, -0.1 - 0.2 * len(lines)], [width, height]])
    picture = base64.b64encode(_picture(figure, "png", bbox_inches=frame)).decode()
    note.remove()
    return picture, (round(width * figure.dpi), round(frame.height * figure.dpi))


def _show(artists: list[Artist], visible: bool) -> None:
    for artist in artists:
        artist.set_visible(visible)


def _draw_frames(
    figure: Figure, draw: Callable[..., str | None], sliders: dict[str, Slider]
) -> tuple[list[list[Artist]], list[str]]:
    """Call `draw` at every position, and keep what each call added, hidden."""
    frames, readouts = [], []
    seen = {child for ax in figure.axes for child in ax.get_children()}
    for values in itertools.product(*(slider.values for slider in sliders.values())):
        for ax in figure.axes:
            ax.set_prop_cycle(None)
        readouts.append(str(draw(**dict(zip(sliders, values, strict=True))) or ""))
        added = [child for ax in figure.axes for child in ax.get_children() if child not in seen]
        seen.update(added)
        _show(added, False)
        frames.append(added)
    return frames, readouts


def explore(draw: Callable[..., str | None], **sliders: Slider) -> Any:
    """Give the current figure a slider for each argument of `draw`.

    What is on the figure already stays put. `draw` adds what moves, with ordinary Matplotlib
    calls, and may return a line of plain text to show as a read-out. Axes whose limits are not
    set grow to fit every position. All the sliders together may have 1000 positions, and one of
    them may be a `Clock`.
    """
    from .widget import Explorer

    if not sliders or not all(isinstance(slider, Slider) for slider in sliders.values()):
        raise InputError("Give each argument a slider, as in size=Slider('Size', [1, 2, 3]).")
    if sum(isinstance(slider, Clock) for slider in sliders.values()) > 1:
        raise InputError("An explorer can have only one Clock. Make the others Sliders.")
    counts = [len(list(slider.values)) for slider in sliders.values()]
    if math.prod(counts) > MOST_FRAMES:
        raise InputError(
            f"The sliders have {math.prod(counts)} positions between them, and the most is "
            f"{MOST_FRAMES}. Give each fewer values."
        )
    controls: list[dict[str, Any]] = [
        {
            "label": slider.label,
            "texts": [f"{format_value(value, 3)} {slider.unit}".strip() for value in slider.values],
            "seconds": slider.seconds if isinstance(slider, Clock) else None,
        }
        for slider in sliders.values()
    ]
    figure = plt.gcf()
    try:
        frames, readouts = _draw_frames(figure, draw, sliders)
        if plt.gcf() is not figure or not any(frames):
            raise InputError("Make the figure before calling explore, and have draw plot on it.")
        position = [slider.first_position() for slider in sliders.values()]
        first = int(np.ravel_multi_index(position, counts))
        _show(frames[first], True)
        figure.draw_without_rendering()
        figure.set_layout_engine("none")
        settings = [
            f"{c['label']}: {c['texts'][p]}" for c, p in zip(controls, position, strict=True)
        ]
        still, still_size = _still_picture(figure, ["; ".join(settings), readouts[first]])
        _show(frames[first], False)
        background = _picture(figure, "svg").decode()
        tracer, traced = Tracer(figure), []
        for artists in frames:
            _show(artists, True)
            traced.append(tracer.trace(artists))
    finally:
        plt.close(figure)

    scene = {
        "size": [round(side) for side in figure.bbox.size],
        "steps": STEPS_PER_PIXEL,
        "background": background,
        "shapes": list(tracer.shapes),
        "styles": list(tracer.styles),
        "frames": traced,
        "readouts": readouts,
        "sliders": controls,
    }
    summary = "\n".join(readouts[place] for place in (0, first, -1))
    return Explorer(
        scene=scene, position=position, still=still, still_size=still_size, summary=summary
    )
