"""The sketch that goes with a problem.

It is labelled with symbols, and so is drawn once. Each version's numbers go in its caption.
"""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Any

from pipeutils.errors import InputError

WIDTH = 560  # pixels, as shown
_DOTS_PER_INCH = 170
_COLOURS = 64


@dataclass(frozen=True)
class Drawing:
    """`draw` returns a `pipeutils.display.Sketch`. `shows` lists the givens' symbols on it."""

    draw: Callable[[], Any]
    alt: str
    shows: str = ""

    @cached_property
    def png(self) -> bytes:
        import matplotlib.pyplot as plt
        from PIL import Image

        from pipeutils.display import use_style

        whole, small = io.BytesIO(), io.BytesIO()
        with plt.rc_context():
            use_style()
            try:
                figure = self.draw().figure
            except Exception as fault:  # an instructor's own code can fail in any way
                name = self.draw.__name__
                raise InputError(f"{name} must draw a Sketch and return it: {fault!r}") from None
            figure.savefig(whole, format="png", dpi=_DOTS_PER_INCH)
            plt.close(figure)
        picture = Image.open(whole).convert("RGB")
        picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
            small, "png", optimize=True
        )
        return small.getvalue()

    @property
    def encoded(self) -> str:
        """The picture as base64 text."""
        return base64.b64encode(self.png).decode()

    def html(self, address: str | None = None) -> str:
        """An image element. Without an `address`, it holds the picture itself."""
        source = address or f"data:image/png;base64,{self.encoded}"
        return f'<img src="{source}" width="{WIDTH}" alt="{escape(self.alt)}">'


def sketch(alt: str, shows: str = "") -> Callable[[Callable[[], Any]], Drawing]:
    """Make a `Drawing` of the function below. `alt` describes it to one who cannot see it."""
    return lambda draw: Drawing(draw, " ".join(alt.split()), shows)
