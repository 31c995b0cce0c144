"""The index, made from the terms that the chapters define in bold."""

import itertools
import re

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

INDEX_PAGE = "book/terms"


def mark_terms(app: Sphinx, doctree: nodes.document) -> None:
    """Make an index entry of each bold phrase in a chapter that is not a heading or a label."""
    if not re.match(r"book/(?!00)\d\d-", app.env.docname):
        return
    for number, strong in enumerate(list(doctree.findall(nodes.strong))):
        term = " ".join(strong.astext().split())
        if term[-1] not in ".:?" and not strong.next_node(nodes.math):
            anchor = f"term-{number}"
            entry = addnodes.index(entries=[("single", term, anchor, "", None)])
            # Sphinx has already collected this page's entries.
            collected = app.env.domaindata["index"]["entries"].setdefault(app.env.docname, [])
            collected += entry["entries"]
            # LaTeX cannot take an index entry inside a caption.
            place = strong.parent.parent if isinstance(strong.parent, nodes.caption) else strong
            place.parent.insert(place.parent.index(place), entry)
            strong["ids"].append(anchor)  # the search fails on a target that has no text


def keep_terms_searchable(app: Sphinx, env: BuildEnvironment) -> None:
    """Sphinx's search forgets the terms of each page that a later build does not write again."""
    env._search_index_index_entries.clear()
    for page, entries in env.domaindata["index"]["entries"].items():
        terms = [(term, anchor, main) for _, term, anchor, main, _ in entries]
        env._search_index_index_entries[page] = terms


def fill_index(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """List the terms on the index page, each with a link to the chapter that defines it."""
    if page != INDEX_PAGE:
        return
    places: dict[str, list[tuple[str, str, str]]] = {}
    for chapter, entries in sorted(app.env.domaindata["index"]["entries"].items()):
        for _, term, anchor, *_ in entries if chapter[5:7].isdigit() else []:
            places.setdefault(term.lower(), []).append((term, chapter, anchor))
    listing = nodes.container(classes=["terms"])
    for letter, keys in itertools.groupby(sorted(places), key=lambda key: key[0].upper()):
        listing += nodes.rubric("", letter)
        for key in keys:
            line = nodes.paragraph("", places[key][0][0])
            for _, chapter, anchor in places[key]:
                address = f"{app.builder.get_relative_uri(page, chapter)}#{anchor}"
                link = nodes.reference(
                    "", f"ch.\u00a0{int(chapter[5:7])}", refuri=address, internal=True
                )
                line += [nodes.Text(", "), link]
            listing += line
    next(doctree.findall(nodes.section)).append(listing)
