"""Typeset equations change only on purpose.

No calculation can check a definition or a starting equation, so each has been proofread and is
listed in proofread-equations.txt. After proofreading a change, rewrite the list by running this
file as a script.
"""

import re
from pathlib import Path

from tests.book.reading import read
from tools import NOTEBOOKS

LIST = Path(__file__).with_name("proofread-equations.txt")


def typeset_equations():
    """Those on a line of their own, and those in tables."""
    for path in NOTEBOOKS:
        for cell in read(path).cells:
            if cell.cell_type == "markdown":
                rows = "".join(re.findall(r"^\|.*", cell.source, re.MULTILINE))
                in_tables = [math for math in re.findall(r"\$(.+?)\$", rows) if "=" in math]
                for math in re.findall(r"\$\$(.*?)\$\$", cell.source, re.DOTALL) + in_tables:
                    yield f"{path.stem}: {' '.join(math.split())}"


def test_each_equation_is_as_it_was_proofread():
    assert list(typeset_equations()) == LIST.read_text(encoding="utf-8").splitlines()


if __name__ == "__main__":
    LIST.write_text("\n".join(typeset_equations()) + "\n", encoding="utf-8")
