"""Files that the site serves but the repository does not hold."""

import shutil
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from ..vendor import npm_package
from .vocabulary import vocabulary_script

A4_LANDSCAPE = (11.69, 8.27)


def _draw_printable_chart(folder: Path) -> None:
    import matplotlib.pyplot as plt

    from pipeutils.display import moody_chart, use_style

    plt.switch_backend("agg")
    use_style()
    moody_chart(friction_factor=(0.0055, 0.1), size=A4_LANDSCAPE)
    plt.gcf().set_layout_engine("constrained", w_pad=0.45, h_pad=0.45)  # a printer's margins
    plt.savefig(folder / "moody-chart.pdf")
    for ending in ("pdf", "svg"):
        plt.savefig(folder / f"moody-chart-trimmed.{ending}", bbox_inches="tight")
    plt.close()


def add_static_files(app: Sphinx, config: Config) -> None:
    """Gather MathJax, the full-page Moody chart and the vocabulary of units."""
    vendor = Path(app.srcdir, "_build", "vendor")
    (vendor / "mathjax").mkdir(parents=True, exist_ok=True)
    mathjax = npm_package("mathjax", "3.2.2")
    for name in ("es5/tex-svg-full.js", "LICENSE"):
        shutil.copy(mathjax / name, vendor / "mathjax")
    config.html_static_path.append(str(vendor))

    drawings = Path(app.srcdir, "_build", "drawings")
    if not (drawings / "moody-chart-trimmed.svg").exists():
        drawings.mkdir(exist_ok=True)
        _draw_printable_chart(drawings)
    if not (script := drawings / "vocabulary.js").exists():
        script.write_text(vocabulary_script(), encoding="utf-8")
    config.html_static_path.append(str(script))


def always_load_mathjax(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    """Sphinx looks for math in a page's Markdown, and misses a page with math only in outputs."""
    if doctree is not None and 'class="math' in context.get("body", ""):
        app.env.domains["math"].data["has_equations"][page] = True
