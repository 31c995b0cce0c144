"""The Markdown of a problem as HTML."""

import re
from collections.abc import Callable
from functools import cache
from html import escape
from itertools import pairwise
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

MathWriter = Callable[[str, bool], str]
"""Writes LaTeX, which is displayed or inline, as HTML."""

_CLASSES = {
    r"\$\\displaystyle[^$]*\$ \$\\displaystyle": "step",
    r"\*\*Given\.": "given",
    r"\*\*Answer\.": "example-answer",
}


def for_mathjax(latex: str, displayed: bool) -> str:
    """Math that the site will typeset."""
    return (r"\[{}\]" if displayed else r"\({}\)").format(escape(" ".join(latex.split())))


def as_mathml(latex: str, displayed: bool) -> str:
    """Math that a browser typesets with no script."""
    return convert(latex, display="block" if displayed else "inline")


def _name_paragraphs(state: Any) -> None:
    """Give the lines of a solution the classes that the book's examples have."""
    for opening, inline in pairwise(state.tokens):
        for start, name in _CLASSES.items() if opening.type == "paragraph_open" else ():
            if re.match(start, inline.content):
                opening.attrSet("class", name)


@cache
def _parser(write_math: MathWriter) -> MarkdownIt:
    parser = MarkdownIt(options_update={"typographer": True}).enable(["table", "smartquotes"])
    parser.use(dollarmath_plugin, double_inline=True)
    parser.core.ruler.push("name_paragraphs", _name_paragraphs)
    for rule in ("math_inline", "math_inline_double", "math_block"):

        def render(_: Any, tokens: Any, place: int, *__: Any) -> str:
            return write_math(tokens[place].content, tokens[place].type != "math_inline")

        parser.add_render_rule(rule, render)
    return parser


def to_html(markdown: str, write_math: MathWriter) -> str:
    return _parser(write_math).render(markdown)
