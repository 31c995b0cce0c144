"""Turn plain Markdown conventions into boxes, figures and worked examples."""

import re

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

logger = logging.getLogger(__name__)

_BOX_CLASSES = {"Common mistake": "warning", "In this chapter": "tip"}
_PARAGRAPH_CLASSES = {"Given.": "given", "Answer.": "example-answer", "Try it.": "try-it"}


def bold_opening(node: nodes.Node) -> nodes.strong | None:
    """The bold words with which a paragraph opens, if it does."""
    if not isinstance(node, nodes.paragraph):
        return None
    first = next((child for child in node.children if child.astext()), None)
    return first if isinstance(first, nodes.strong) else None


def _make_box(quote: nodes.block_quote) -> None:
    title = bold_opening(quote[0])
    if title is None or title.astext() != quote[0].astext():
        return
    kind = _BOX_CLASSES.get(title.astext().partition(":")[0], "note")
    heading = nodes.title("", "", *title.children)
    quote.replace_self(nodes.admonition("", heading, *quote.children[1:], classes=[kind]))


def _make_figure(caption: nodes.paragraph) -> None:
    cell = caption.previous_sibling()
    outputs = [
        node
        for node in (cell.findall(nodes.container) if cell else [])
        if node.get("nb_element") == "mime_bundle"
    ]
    if not outputs:
        logger.warning("This caption does not follow a figure.", location=caption)
        return
    figure = nodes.figure()
    outputs[-1].replace_self(figure)
    caption.parent.remove(caption)
    figure.document.set_id(figure)
    figure += [outputs[-1], nodes.caption("", "", *caption.children)]


def _is_step(paragraph: nodes.paragraph) -> bool:
    """A line of working: its sides are separate formulas, with nothing else between them."""
    sides = [child for child in paragraph.children if child.astext().strip()]
    return len(sides) > 1 and all(side.astext().startswith(r"\displaystyle") for side in sides)


def shape_blocks(app: Sphinx, doctree: nodes.document) -> None:
    """Apply each convention to one page."""
    for quote in list(doctree.findall(nodes.block_quote)):
        _make_box(quote)
    for paragraph in list(doctree.findall(nodes.paragraph)):
        opening = bold_opening(paragraph)
        words = opening.astext() if opening else ""
        if re.fullmatch(r"(Figure|Explorer) \d+\.\d+\.", words):
            _make_figure(paragraph)
        elif re.fullmatch(r"Table \d+\.\d+\.", words):
            paragraph["classes"].append("table-caption")
        elif words in _PARAGRAPH_CLASSES:
            paragraph["classes"].append(_PARAGRAPH_CLASSES[words])
        elif _is_step(paragraph):
            paragraph["classes"].append("step")
    for section in doctree.findall(nodes.section):
        if re.match(r"Example \d", section[0].astext()):
            section["classes"].append("worked-example")
    for math in doctree.findall(nodes.math_block):
        # Sphinx would wrap the formula in `split`, where \tag is not allowed.
        math["nowrap"] = True
        math.children = [
            nodes.Text(rf"\begin{{equation*}}{math.astext().strip()}\end{{equation*}}")
        ]
        math[0].parent = math
