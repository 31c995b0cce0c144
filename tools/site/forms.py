"""The HTML that theme/practice.js brings to life: answer boxes, choices and other versions."""

import json
from html import escape

from pipecourse import Choice, Number, wording
from pipecourse.export.markup import to_html
from pipecourse.export.versions import draw_versions
from pipecourse.marking import marking_scheme
from pipecourse.problem import Variant

from ..exercises import opening
from .line_breaks import with_ties

VERSIONS = 10  # besides the book's
DONE_BOX = '<label class="done"><input type="checkbox"> I have solved this one</label>'


def _math(latex: str, displayed: bool) -> str:
    tag, around = ("div", r"\[{}\]") if displayed else ("span", r"\({}\)")
    return f'<{tag} class="math">{around.format(escape(latex))}</{tag}>'


def _html(markdown: str) -> str:
    return with_ties(to_html(markdown, _math))


def _box(part: Number, mark: str, name: str) -> str:
    example = f"such as 2.5 {part.unit}" if part.unit else "a number"
    return (
        f'<label>Answer{mark}<input aria-label="Answer{mark} to {name}" placeholder="{example}" '
        'autocomplete="off" autocapitalize="off" spellcheck="false"></label><button>Check</button>'
    )


def _buttons(variant: Variant, part: Choice, mark: str, name: str) -> str:
    labels = (
        f'<label><input type="radio" name="option" value="{letter}"><b>{letter}.</b>{_html(text)}'
        "</label>".replace("<p>", "<span>").replace("</p>", "</span>")
        for letter, text in wording.option_texts(variant, part).items()
    )
    return f'<div role="radiogroup" aria-label="Answer{mark} to {name}">{"".join(labels)}</div>'


def form(variant: Variant, letter: str, name: str) -> str:
    """Where one part is answered. `name` is what the page calls the problem. A formula has none."""
    part, mark = (
        wording.lettered(variant)[letter],
        f" ({letter})" * (len(variant.problem.parts) > 1),
    )
    if isinstance(part, Choice):
        kind, inside = "choice", _buttons(variant, part, mark, name)
    elif isinstance(part, Number):
        kind, inside = "answer", _box(part, mark, name)
    else:
        return ""
    # Between single quotes, the many double ones need no escape.
    scheme = escape(json.dumps(marking_scheme(variant, part), ensure_ascii=False), quote=False)
    scheme = scheme.replace("'", "&#39;")
    settings = f'class="{kind}" data-part="{letter}" autocomplete="off"'
    return f"<form {settings} data-scheme='{scheme}'>{inside}<output></output></form>"


def texts(variant: Variant, solutions: bool) -> dict[str, str]:
    """The Markdown of an exercise, by the name of its place on the page."""
    problem = variant.problem
    found = {"statement": opening(variant), "hint": wording.fill(problem.hint, variant)}
    for letter, (mark, part) in zip(
        wording.lettered(variant), wording.marked(variant).items(), strict=True
    ):
        found[f"part-{letter}"] = mark + wording.fill(part.question, variant)
    if problem.sketch:
        found["caption"] = wording.caption(variant)
    if solutions and not problem.key_only:
        found["solution"] = wording.worked_solution(variant)
    return found


def other_versions(book: Variant, name: str, solutions: bool) -> str:
    """The "New numbers" button, and what each version puts in the places where it differs."""
    drawn = draw_versions(book.problem, "website", VERSIONS + 1)
    as_printed, versions = texts(book, solutions), []
    for variant in [each for each in drawn if each.values != book.values][:VERSIONS]:
        changed = texts(variant, solutions).items() - as_printed.items()
        forms = {f"form-{k}": form(variant, k, name) for k in wording.lettered(variant)}
        versions.append({place: _html(text) for place, text in sorted(changed)} | forms)
    data = json.dumps(versions, ensure_ascii=False).replace("</script", r"<\/script")
    return (
        '<p class="versions"><button class="new-numbers">New numbers</button> '
        '<button class="book-numbers" hidden>Back to the book\'s</button> <span role="status">'
        f'</span></p><script type="application/json">{data}</script>'
    )
