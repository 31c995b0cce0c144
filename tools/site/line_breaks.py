"""Stop a line from breaking inside "97 106 Pa" or "Figure 3.1", or before a full stop."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_UNIT = (
    r"(?:%|°|(?:[cmkμ]?m|ft|in|s)[²³]|(?:[cmkμ]?m|[kMm]?Pa|[kM]?Wh?|k?[JN]|[mμ]?L|kg|s|min|h|bar|cP|cSt"
    r"|rpm|ft|in|psi[ag]?|gpm|ksi|gal|hp|lbf|slug)\b)"
)
_BREAKABLE = re.compile(
    rf"(?<=[\d⁰¹²³⁴-⁹]) (?=\d{{3}}\b|×|{_UNIT})|(?<=×) "
    r"|(?:(?<=Pa)|(?<=lbf)|(?<=slug)|(?<=\bft)) (?=sⁿ|s\b|lbf|°R)"
    r"|(?<=[Cc]hapter) (?=\d)|(?<=quation) (?=\()"
    r"|(?:(?<=Figure)|(?<=Table)|(?<=Example)|(?<=Explorer)|(?<=Exercise)) (?=\d)"
)
_AFTER_FORMULA = re.compile(rf"[.,;:?)]+| {_UNIT}")
_VERBATIM = (nodes.FixedTextElement, nodes.literal, nodes.math, nodes.title)


def _tie_to_neighbours(formula: nodes.math) -> None:
    """A browser will break on either side of a formula, even where there is no space."""
    parent = formula.parent
    place = parent.index(formula)
    tied = nodes.inline(classes=["unbroken"])
    before = parent[place - 1] if place else None
    after = parent[place + 1] if place + 1 < len(parent) else None
    opening = isinstance(before, nodes.Text) and before.endswith("(")
    ending = _AFTER_FORMULA.match(after) if isinstance(after, nodes.Text) else None
    if not opening and not ending:
        return
    parent[place] = tied
    tied += formula
    if opening:
        parent[place - 1] = nodes.Text(str(before)[:-1])
        tied.insert(0, nodes.Text("("))
    if ending:
        parent[place + 1] = nodes.Text(ending.string[ending.end() :])
        tied += nodes.Text(ending[0].replace(" ", "\u00a0"))


def with_ties(html: str) -> str:
    """The same ties, in HTML that Sphinx does not write."""
    pieces = re.split(r'(<\w+ class="math">[^<]*</\w+>)', html)
    pieces[::2] = [_BREAKABLE.sub("\u00a0", text) for text in pieces[::2]]
    before_a_stop = r'<span class="math">[^<]*</span>[.,;:?)]+'
    return re.sub(before_a_stop, r'<span class="unbroken">\g<0></span>', "".join(pieces))


def forbid_bad_breaks(app: Sphinx, doctree: nodes.document) -> None:
    """Tie together, on one page, what belongs on one line."""
    for parent in doctree.findall(nodes.TextElement):
        for place, child in enumerate(parent.children):
            if isinstance(child, nodes.Text) and not isinstance(parent, _VERBATIM):
                parent[place] = nodes.Text(_BREAKABLE.sub("\u00a0", child))
    for formula in list(doctree.findall(nodes.math)):
        _tie_to_neighbours(formula)
