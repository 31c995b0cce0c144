"""A set as papers to print from a browser, each with its worked key."""

import re
from html import escape

from pipeutils.formatting import format_value, with_unit

from .. import wording
from ..choices import Choice
from ..console import count
from ..homework.problem_set import ProblemSet
from ..pages import page, table
from ..problem import Number, Variant
from .markup import as_mathml, to_html
from .versions import Export, band, number_parts

PRINT_STYLE = (
    "@page{margin:18mm}body{font:11pt/1.45 Cambria,'STIX Two Text',Georgia,serif}"
    "@media print{body{margin:0;padding:0;max-width:none}table{display:table}}"
    "h1{font-size:16pt}h2{font-size:12pt;margin-top:1.6em;break-after:avoid}"
    "h2 small{font-weight:400}tr,.keep{break-inside:avoid}math[display=block]{margin:.6em 0}"
    ".slips{font-size:9pt}td,th{padding:.15rem .6rem}"
    "img{display:block;width:115mm;max-width:100%;margin:auto;break-after:avoid}"
    ".step{margin:.3em 0 .3em 3em;text-indent:-1.5em}.step math{margin:.2em 0;text-indent:0}"
    ".room{height:52mm}.answer{text-align:right}"
    ".line{display:inline-block;width:45mm;height:1.6em;border-bottom:1px solid}"
)
_LINE = '<span class="line"></span>'


def _html(markdown: str) -> str:
    """No line ends inside a number, or between it and a word that may be its unit."""
    pieces = re.split(r"(<math.*?</math>|<img [^>]*>)", to_html(markdown, as_mathml), flags=re.S)
    pieces[::2] = [re.sub(r"(?<=[\d×⁰¹²³⁴⁵⁶⁷⁸⁹]) ", "\u00a0", text) for text in pieces[::2]]
    return "".join(pieces)


def _quantity(value: float, part: Number, digits: int) -> str:
    return with_unit(format_value(value, digits), part.unit).replace(" ", "\u00a0")


def _heading(number: int, variant: Variant, problems: ProblemSet) -> str:
    problem = variant.problem
    worth = count(problems.points[problem.name], "point") + " for each answer" * (
        len(problem.parts) > 1
    )
    return f"<h2>{number}. {escape(problem.title)} <small>({worth})</small></h2>\n"


def _paper(problems: ProblemSet, variants: list[Variant]) -> str:
    body = f"<p>Name {_LINE}{_LINE} &emsp; ID {_LINE}</p>\n{_html(problems.instructions)}"
    body += "<p>Show your working. Give a number with its unit, and a choice by its letter.</p>\n"
    for number, variant in enumerate(variants, start=1):
        statement = _html(wording.fill(variant.problem.statement, variant))
        statement += _html(wording.illustration(variant))
        body += f'<div class="keep">{_heading(number, variant, problems)}{statement}'
        for mark, part in wording.marked(variant).items():
            room = '<div class="room"></div>' * bool(part.name)
            answer = f'{room}<p class="answer">Answer {_LINE}</p>'
            body += f'<div class="keep">{_html(wording.asked(variant, mark))}{answer}</div>\n'
        body += "</div>\n"
    return body


def _slip_table(variant: Variant) -> str:
    """A row for each slip, with what it gives for each part."""
    parts = number_parts(variant)
    wrong = [
        {
            slip: _quantity(band(value, part).value, part, 3)
            for slip, value in variant.wrong_values(part).items()
        }
        for part in parts.values()
    ]
    slips = dict.fromkeys(slip for column in wrong for slip in column)
    rows = [(slip.advice, *(column.get(slip, "") for column in wrong)) for slip in slips]
    headings = ["Likely slip", *(mark or "Gives" for mark in parts)]
    return f'<div class="slips keep">{table(headings, rows)}</div>' if rows else ""


def worked(variant: Variant) -> str:
    """A problem, its solution and its slips."""
    texts = wording.question(variant), wording.illustration(variant)
    solution = f"**Solution.**\n\n{wording.worked_solution(variant)}"
    return "".join(map(_html, [*texts, solution])) + _slip_table(variant)


def _key(problems: ProblemSet, variants: list[Variant]) -> str:
    answers, solutions = [], ""
    for number, variant in enumerate(variants, start=1):
        for mark, part in wording.marked(variant).items():
            if isinstance(part, Choice):
                answers.append((f"{number} {mark}", wording.right_letter(variant, part), ""))
            elif isinstance(part, Number):
                value, margin = band(variant.working[part.name], part)
                low, high = (format_value(edge, 4) for edge in (value - margin, value + margin))
                answers.append((f"{number} {mark}", _quantity(value, part, 4), f"{low} to {high}"))
        solutions += _heading(number, variant, problems) + worked(variant)
    return table(["Part", "Answer", "Accept"], answers) + solutions


def papers(problems: ProblemSet, drawn: list[list[Variant]]) -> Export:
    files: dict[str, str | bytes] = {}
    for place in range(max(map(len, drawn))):
        variants = [each[place % len(each)] for each in drawn]
        for kind, write in (("paper", _paper), ("key", _key)):
            title = f"{problems.title}: {'key to ' * (kind == 'key')}version {place + 1}"
            body = f"<h1>{escape(title)}</h1>\n{write(problems, variants)}"
            files[f"{problems.name}-{kind}-{place + 1}.html"] = page(title, body, PRINT_STYLE)
    return files, "Open each in a browser, and print it."
