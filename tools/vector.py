"""An IPython extension for the build: figures come out as SVG for the site and PDF for print.

Readers' notebooks keep PNG, which every viewer shows without having to trust the notebook.
"""

import base64
import io
from typing import Any

from IPython.display import display


def show_figure(figure: Any) -> None:
    import matplotlib as mpl

    # The layout takes most of the time, so it is done once for both formats.
    figure.draw_without_rendering()
    frame = figure.get_tightbbox().padded(0.1)
    figure.set_layout_engine("none")

    def saved(kind: str) -> bytes:
        file = io.BytesIO()
        with mpl.rc_context({"figure.constrained_layout.use": False}):
            figure.savefig(file, format=kind, bbox_inches=frame, dpi=3 * figure.dpi)
        return file.getvalue()

    data = {
        "image/svg+xml": saved("svg").decode(),
        "application/pdf": base64.b64encode(saved("pdf")).decode(),
    }
    size = {"width": round(frame.width * figure.dpi), "height": round(frame.height * figure.dpi)}
    display(data, metadata=dict.fromkeys(data, size), raw=True)


def load_ipython_extension(shell: Any) -> None:
    formatter = shell.display_formatter.ipython_display_formatter
    formatter.for_type_by_name("matplotlib.figure", "Figure", show_figure)
