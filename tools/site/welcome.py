"""What the website puts in place of the HTML comments on the welcome page."""

import re
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx

from ..printed import PDF, PDF_WITHOUT_CODE
from .explorers import live_copy

WELCOME_PAGE = "book/welcome"


def _pdf_links(site: Path) -> str:
    editions = {PDF.name: "PDF", PDF_WITHOUT_CODE.name: "PDF without code"}
    links = [
        f'<a href="../{name}">{words}</a> ({(site / name).stat().st_size / 1e6:.0f}&nbsp;MB)'
        for name, words in editions.items()
        if (site / name).exists()
    ]
    return f"<p>To print or keep: {' or '.join(links)}.</p>" if links else ""


def fill_welcome(app: Sphinx, doctree: nodes.document, page: str) -> None:
    if page != WELCOME_PAGE or app.builder.format != "html":
        return
    for raw in doctree.findall(nodes.raw):
        html = raw.astext().replace("<!-- PDFs -->", _pdf_links(Path(app.outdir)))
        html = re.sub(r"<!-- (Explorer \S+) -->", lambda found: live_copy(app, found[1]), html)
        raw[0] = nodes.Text(html)
