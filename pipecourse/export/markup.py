"""The Markdown of a problem as HTML."""

from collections.abc import Callable
from functools import cache
from html import escape
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

MathWriter = Callable[[str, bool], str]
"""Writes LaTeX, which is displayed or inline, as HTML."""


def for_mathjax(latex: str, displayed: bool) -> str:
    """Math that the site will typeset."""
    return (r"\[{}\]" if displayed else r"\({}\)").format(escape(" ".join(latex.split())))


def as_mathml(latex: str, displayed: bool) -> str:
    """Math that a browser typesets with no script."""
    return convert(latex, display="block" if displayed else "inline")


@cache
def _parser(write_math: MathWriter) -> MarkdownIt:
    parser = MarkdownIt().enable("table").use(dollarmath_plugin, double_inline=True)
    for rule in ("math_inline", "math_inline_double", "math_block"):

        def render(_: Any, tokens: Any, place: int, *__: Any) -> str:
            return write_math(tokens[place].content, tokens[place].type != "math_inline")

        parser.add_render_rule(rule, render)
    return parser


def to_html(markdown: str, write_math: MathWriter) -> str:
    return _parser(write_math).render(markdown)
