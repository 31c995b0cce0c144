"""The book's Sphinx extension.

The notebooks use only Markdown that reads well in JupyterLab. This turns its conventions (see
docs/writing.md) into boxes, captioned figures and links.
"""

import os
from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from . import (
    assets,
    blocks,
    code,
    examples,
    exercises,
    explorers,
    guides,
    launch,
    line_breaks,
    printing,
    progress,
    references,
    terms,
    vocabulary,
    welcome,
)


def pages_made_from_others(app: Sphinx, env: BuildEnvironment) -> set[str]:
    """These are always written again, since any chapter may have changed what they show."""
    pages = {terms.INDEX_PAGE, explorers.GALLERY_PAGE, examples.EXAMPLES_PAGE, welcome.WELCOME_PAGE}
    return pages & env.found_docs


def setup(app: Sphinx) -> dict[str, Any]:
    # Jupyter Book has no way to pass a setting from the command line.
    app.add_config_value("book_solutions", os.environ.get("BOOK_SOLUTIONS") != "no", "env")
    app.add_config_value("book_code", os.environ.get("BOOK_CODE") != "no", "")
    app.add_config_value("book_hosting", {}, "env")
    app.add_directive("unit-vocabulary", vocabulary.UnitVocabulary)
    app.add_directive("examples", examples.ExampleList)
    app.connect("config-inited", assets.add_static_files)
    app.connect("config-inited", launch.read_hosting)
    app.connect("html-page-context", assets.always_load_mathjax, priority=400)
    for step in (
        exercises.shape_exercises,
        blocks.shape_blocks,
        explorers.note_explorers,
        guides.name_absent_pages,
        guides.offer_package,
        line_breaks.forbid_bad_breaks,
        references.link_references,
        terms.mark_terms,
        launch.add_buttons,
        code.mark_talk_of_code,
    ):
        app.connect("doctree-read", step, priority=100)  # before Sphinx collects titles and images
    app.connect("env-updated", terms.keep_terms_searchable)
    app.connect("env-updated", pages_made_from_others)
    app.connect("doctree-resolved", terms.fill_index)
    app.connect("doctree-resolved", explorers.fill_gallery)
    app.connect("doctree-resolved", welcome.fill_welcome)
    app.connect("doctree-resolved", progress.fill_progress)
    app.connect("doctree-resolved", code.print_with_or_without_code)
    app.connect("doctree-resolved", printing.adapt_for_print)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
