"""The instructor's key: every exercise with the book's numbers, and its solution."""

from html import escape
from itertools import groupby

from ..exercises import all_by_number
from ..pages import page
from ..problem import Problem
from .paper import PRINT_STYLE, worked
from .versions import Export

NAME = "instructors-key"
_TITLE = "Viscous Flow in Pipes: the instructor's key"
_STYLE = "h1~h1[id]:not(#part-0){break-before:page}@media print{nav{display:none}}"


def _chapter(number: str) -> str:
    prefix = number.removeprefix("Q").partition(".")[0]
    return "Mixed review" if prefix == "R" else f"Chapter {prefix}"


def _entry(number: str, problem: Problem) -> str:
    remarks = [problem.difficulty, "not solved in the book" * problem.key_only]
    remark = "; ".join(filter(None, remarks))
    heading = f"<h2>{number}. {escape(problem.title)} <small>{remark}</small></h2>\n"
    return heading + worked(problem.variant())


def instructors_key() -> Export:
    problems = all_by_number()
    chapters = list(dict.fromkeys(map(_chapter, problems)))
    links = (f'<a href="#part-{n}">{name}</a>' for n, name in enumerate(chapters))
    body = f"<h1>{escape(_TITLE)}</h1>\n<nav>{' · '.join(links)}</nav>\n"
    in_order = sorted(problems, key=lambda number: chapters.index(_chapter(number)))
    for name, numbers in groupby(in_order, key=_chapter):
        body += f'<h1 id="part-{chapters.index(name)}">{name}</h1>\n'
        body += "".join(_entry(number, problems[number]) for number in numbers)
    advice = "Open it in a browser, and print the pages that you need."
    return {f"{NAME}.html": page(_TITLE, body, PRINT_STYLE + _STYLE)}, advice
