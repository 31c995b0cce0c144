"""Explorers away from their chapters: as pictures in the gallery, and live on another page."""

import json
import re
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from docutils import nodes
from sphinx.application import Sphinx

from .code import PAGES_ABOUT_CODE

GALLERY_PAGE = "book/gallery"
_VIEW = "application/vnd.jupyter.widget-view+json"
_STATE = "application/vnd.jupyter.widget-state+json"


class Entry(NamedTuple):
    page: str
    name: str  # as in "Explorer 3.1"
    title: str
    alt: str
    model: str

    @property
    def anchor(self) -> str:
        return nodes.make_id(self.name)

    def state(self, app: Sphinx) -> Any:
        _, script = app.env.nb_metadata[self.page]["js_files"]["ipywidgets_state"]  # type: ignore[attr-defined]
        return json.loads(script["body"])["state"][self.model]["state"]


def note_explorers(app: Sphinx, doctree: nodes.document) -> None:
    """Keep a list of a page's explorers, beside the widgets' state that MyST-NB keeps."""
    page, found = app.env.docname, []
    for figure in doctree.findall(nodes.figure):
        view = figure.next_node(nodes.raw)
        if view and _VIEW in view.astext():
            name = " ".join(figure.next_node(nodes.strong).astext().split()).rstrip(".")
            title = figure.parent.parent["cell_metadata"].get("gallery", name)
            model = re.findall(r'"model_id": "(\w+)"', view.astext())[0]
            alt = figure.next_node(nodes.image).get("alt", "")
            found.append(Entry(page, name, title, alt, model))
    app.env.nb_metadata[page]["explorers"] = found  # type: ignore[attr-defined]


def entries(app: Sphinx) -> list[Entry]:
    """Every explorer, in the book's order."""
    pages = sorted(app.env.nb_metadata.items())  # type: ignore[attr-defined]
    return [entry for _, data in pages for entry in data.get("explorers", [])]


def still_picture(state: Any) -> str:
    """An explorer at its starting position, as SVG."""
    scene = state["scene"]
    counts = [len(slider["texts"]) for slider in scene["sliders"]]
    marks = ""
    for shape, style, *moves in scene["frames"][np.ravel_multi_index(state["position"], counts)]:
        fill, stroke, width, dashes, clip = scene["styles"][style]
        look = (
            f'fill="{fill or "none"}" stroke="{stroke}" stroke-width="{width}" '
            f'stroke-dasharray="{" ".join(map(str, dashes)) or "none"}"'
        )
        window = 'x="{0}" y="{1}" width="{2}" height="{3}" viewBox="{0} {1} {2} {3}"'.format(*clip)
        copies = "".join(
            f'<path transform="translate({x} {y})" d="{scene["shapes"][shape]}"/>'
            for x, y in np.cumsum(np.reshape(moves, (-1, 2)), axis=0)
        )
        marks += f"<svg {window} {look}>{copies}</svg>"
    width, height = map(float, re.findall(r'viewBox="0 0 (\S+) (\S+)"', scene["background"])[0])
    scale = width / scene["size"][0] / scene["steps"]
    frame = f'<g transform="matrix({scale} 0 0 {-scale} 0 {height})">{marks}</g>'
    return frame.join(scene["background"].rsplit("</svg>", 1)) + "</svg>"


def live_copy(app: Sphinx, name: str) -> str:
    """HTML that shows the explorer of this name on another page."""
    (entry,) = [entry for entry in entries(app) if entry.name == name]
    saved = json.dumps({"state": {name: {"state": entry.state(app)}}}).replace("</", r"<\/")
    return (
        f'<script type="{_STATE}">{saved}</script>'
        f'<script type="{_VIEW}">{json.dumps({"model_id": name})}</script>'
        '<script defer src="../_static/widgets.js"></script>'
    )


def _card(app: Sphinx, entry: Entry, state: Any) -> str:
    picture = Path(app.outdir, "_images", f"{entry.anchor}.svg")
    picture.parent.mkdir(exist_ok=True)
    picture.write_text(still_picture(state), encoding="utf-8")
    address = f"{app.builder.get_relative_uri(GALLERY_PAGE, entry.page)}#{entry.anchor}"
    chapter = escape(app.env.titles[entry.page].astext())
    kind = ' class="about-code"' * (entry.page in PAGES_ABOUT_CODE)
    return (
        f'<figure{kind}><img src="../_images/{picture.name}" alt="{escape(entry.alt)}"><figcaption>'
        f'<a href="{address}">{escape(entry.title)}</a>'
        f"<small>{entry.name}, {chapter}</small></figcaption></figure>"
    )


def fill_gallery(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Put the explorers that move under the first heading, and the rest under the second."""
    if page != GALLERY_PAGE:
        return
    cards = {True: "", False: ""}
    for entry in entries(app):
        state = entry.state(app)
        moves = any(slider["seconds"] for slider in state["scene"]["sliders"])
        cards[moves] += _card(app, entry, state)
    _, *sections = doctree.findall(nodes.section)
    for section, html in zip(sections, cards.values(), strict=True):
        section += nodes.raw("", f'<div class="gallery">{html}</div>', format="html")
