"""An IPython extension for the build: figures come out as SVG for the site, and PDF for print.

Readers' notebooks keep PNG, which every viewer shows without having to trust the notebook.
"""

import base64
import gc
import io
import os
from typing import Any

from IPython.display import display

FORMATS_VARIABLE = "BOOK_FIGURES"
_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf"}


def show_figure(figure: Any) -> None:
    import matplotlib as mpl
    from matplotlib.backends.backend_svg import RendererSVG

    # Text takes most of the time. Measured as the files will set it, each label is parsed once.
    pixels_to_the_inch = figure.dpi
    figure.set_dpi(72)
    renderer = RendererSVG(figure.bbox.width, figure.bbox.height, io.StringIO())
    figure.canvas.get_renderer = lambda: renderer
    if layout := figure.get_layout_engine():
        layout.execute(figure)
    figure.set_layout_engine("none")
    frame = figure.get_tightbbox(renderer).padded(0.1)

    data = {}
    for kind in os.environ[FORMATS_VARIABLE].split():
        file = io.BytesIO()
        with mpl.rc_context({"figure.constrained_layout.use": False}):
            figure.savefig(file, format=kind, bbox_inches=frame, dpi=300)
        content = file.getvalue() if kind == "svg" else base64.b64encode(file.getvalue())
        data[_TYPES[kind]] = content.decode()
    width, height = (round(side * pixels_to_the_inch) for side in frame.size)
    display(data, metadata=dict.fromkeys(data, {"width": width, "height": height}), raw=True)


def load_ipython_extension(shell: Any) -> None:
    gc.disable()  # the kernel is short-lived, and collecting takes a tenth of its time
    formatter = shell.display_formatter.ipython_display_formatter
    formatter.for_type_by_name("matplotlib.figure", "Figure", show_figure)
