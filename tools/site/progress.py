"""The list of every problem, on which theme/progress.js ticks those that the reader has solved."""

from html import escape

from docutils import nodes
from sphinx.application import Sphinx

from pipecourse.exercises import (
    chapter_problems,
    chapters,
    numbered,
    quick_questions,
    review_questions,
)
from pipecourse.problem import Problem

from ..exercises import REVIEW

PROGRESS_PAGE = "book/progress"
_CLEAR = (
    '<p class="clear-progress"><span role="status"></span> '
    "<button>Clear my answers and progress</button></p>"
)


def _row(kind: str, address: str, problems: dict[str, Problem]) -> str:
    links = "".join(
        f'<a href="{address}#{problem.name}" data-problem="{problem.name}" '
        f'title="{escape(problem.title)}">{number}</a>'
        for number, problem in problems.items()
    )
    return f'<div class="tally"><p>{kind}: <span></span></p>{links}</div>' * bool(problems)


def fill_progress(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """List the problems of each chapter, and of the review."""
    if page != PROGRESS_PAGE:
        return
    pages = {name.removeprefix("book/").partition("-")[0]: name for name in app.env.found_docs}

    def entry(heading: str, short_name: str, rows: dict[str, dict[str, Problem]]) -> str:
        address = app.builder.get_relative_uri(page, name := pages[short_name])
        title = escape(heading + app.env.titles[name].astext())
        return f"<h2>{title}</h2>" + "".join(_row(kind, address, rows[kind]) for kind in rows)

    html = _CLEAR
    for chapter in chapters():
        rows = {
            "Exercises": numbered(chapter, chapter_problems(chapter)),
            "Quick questions": numbered(chapter, quick_questions(chapter)),
        }
        html += entry(f"{chapter}. ", f"{chapter:02}", rows)
    html += entry("", REVIEW, {"Questions": numbered("R", review_questions())})
    listing = nodes.raw("", f'<div class="progress-list">{html}</div>', format="html")
    next(doctree.findall(nodes.section)).append(listing)
