"""Exercises on the page: drop-downs, and a box for each numerical answer."""

import json
import re
from html import escape

from docutils import nodes
from sphinx.application import Sphinx

from pipecourse.exercises import numbered_problems
from pipecourse.marking import marking_scheme
from pipecourse.problem import Number, Problem
from pipecourse.wording import lettered


def _answer_boxes(number: str, problem: Problem) -> str:
    variant, forms = problem.variant(), ""
    for letter, part in lettered(variant).items():
        if isinstance(part, Number):
            mark = f" ({letter})" * (len(problem.parts) > 1)
            example = f"number and unit, such as {part.unit}" if part.unit else "number"
            scheme = escape(json.dumps(marking_scheme(variant, part)))
            forms += (
                f'<form class="answer" data-scheme="{scheme}">'
                f'<label>Answer{mark}<input aria-label="Answer{mark} to exercise {number}" '
                f'placeholder="{example}" autocomplete="off" autocapitalize="off" '
                'spellcheck="false"></label><button>Check</button><output></output></form>'
            )
    return forms


def _gather_drop_downs(section: nodes.section, name: str) -> list[nodes.container]:
    """Put each <details> element, whose tags are separate nodes so far, into one container."""
    found: list[nodes.container] = []
    inside = False
    for node in list(section.children):
        html = node.astext() if isinstance(node, nodes.raw) else ""
        if opening := re.match(r'<details class="(\w+)"', html):
            found.append(nodes.container(drop_down=opening[1], exercise=name))
            section.insert(section.index(node), found[-1])
            inside = True
        if inside:
            section.remove(node)
            found[-1].append(node)
            inside = "</details>" not in html
    return found


def shape_exercises(app: Sphinx, doctree: nodes.document) -> None:
    """Add the answer boxes to one page, and take out its solutions if they are not wanted."""
    for section in list(doctree.findall(nodes.section)):
        if title := re.match(r"Exercise (\d+\.\d+):", section[0].astext()):
            section["classes"].append("exercise")
            hint, solution = _gather_drop_downs(section, title[1])
            boxes = _answer_boxes(title[1], numbered_problems()[title[1]])
            section.insert(section.index(hint), nodes.raw("", boxes, format="html"))
            if not app.config.book_solutions:
                section.remove(solution)
