"""Plain HTML pages that need no other file."""

from collections.abc import Iterable, Sequence
from html import escape

_STYLE = (
    "body{font:1rem/1.5 system-ui,sans-serif;max-width:52rem;margin:2rem auto;padding:0 1rem;"
    "overflow-wrap:break-word}table{border-collapse:collapse;display:block;overflow-x:auto}"
    "td,th{border-bottom:1px solid #bbb;padding:.4rem .6rem;text-align:left;vertical-align:top}"
)


class Html(str):
    """Text that is HTML already. Any other is escaped."""


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str], tag: str) -> str:
        texts = (cell if isinstance(cell, Html) else escape(cell) for cell in cells)
        return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>\n"

    return f"<table>\n{line(headings, 'th')}{''.join(line(row, 'td') for row in rows)}</table>\n"


def page(title: str, body: str, style: str = "") -> str:
    return f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{escape(title)}</title><style>{_STYLE}{style}</style>
{body}</html>
"""
