"""Lists of worked examples, with the titles that their chapters give them."""

import re
from functools import cache

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from .. import NOTEBOOKS

EXAMPLES_PAGE = "book/examples"


@cache
def example_titles() -> dict[str, str]:
    """The title of every worked example, by its number."""
    text = "".join(path.read_text(encoding="utf-8") for path in NOTEBOOKS)
    return dict(re.findall(r'"### Example (\d+\.\d+): (.*?)(?:\\n)?",?\n', text))


class ExampleList(SphinxDirective):
    """The content is the numbers of the examples. Like any mention, each becomes a link."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        for path in NOTEBOOKS:
            self.env.note_dependency(str(path))
        listing = nodes.bullet_list(classes=["examples"])
        for number in " ".join(self.content).split():
            line = f"Example {number} {example_titles().get(number, '')}"
            listing += nodes.list_item("", nodes.paragraph("", line))
        return [listing]
