"""What differs on paper: page breaks, sizes, the place of solutions, right-to-left script."""

import re

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

from .. import GUIDES
from .explorers import GALLERY_PAGE
from .printed_tables import adapt_tables, keep_whole
from .progress import PROGRESS_PAGE
from .terms import INDEX_PAGE

_FORMULA_SHEET = "book/formula-sheet"
# LaTeX makes its own index, with page numbers.
_ONLY_ON_SCREEN = (INDEX_PAGE, PROGRESS_PAGE, GALLERY_PAGE, *GUIDES)
_STYLED_PARAGRAPHS = ("step", "given", "example-answer")
_FOLDED = {"quick": "Answers to the quick questions", "hint": "Hints", "solution": "Solutions"}
_PIXELS_TO_THE_LINE = 800
_LONGEST_UNBROKEN_CELL = 20  # lines


def _latex(text: str) -> nodes.raw:
    return nodes.raw("", text, format="latex")


def _page(doctree: nodes.document, name: str) -> addnodes.start_of_file:
    """The part of the book's tree that came from the file whose name starts so."""
    pages = doctree.findall(addnodes.start_of_file)
    return next(page for page in pages if page["docname"].startswith(name))


def _leave_out_pages_for_the_screen(doctree: nodes.document) -> None:
    for page in [_page(doctree, name) for name in _ONLY_ON_SCREEN]:
        page.parent.remove(page)
    for link in list(doctree.findall(nodes.reference)):
        if link.get("refuri", "").removeprefix("%").startswith(_ONLY_ON_SCREEN):
            link.replace_self(nodes.Text(link.astext()))


def _move_drop_downs_to_the_end(doctree: nodes.document) -> None:
    """A printed solution cannot be folded away, so it goes after the chapter's last exercise."""
    for page in doctree.findall(addnodes.start_of_file):
        for kind, title in _FOLDED.items():
            boxes = [box for box in page.findall(nodes.container) if box.get("drop_down") == kind]
            for box in boxes:
                box.parent.remove(box)
                box.next_node(nodes.paragraph).insert(0, nodes.strong("", box["exercise"] + " "))
                box["classes"] = [kind]  # which tools/preamble.sty styles
            if boxes:
                page.next_node(nodes.section).append(
                    nodes.container("", nodes.rubric("", title), *boxes)
                )


def _number_chapters_as_the_site_does(doctree: nodes.document) -> None:
    """The welcome page, the primer and the review have no number. Reference pages have letters."""
    welcome = next(doctree.findall(nodes.section))
    for section in [child for child in welcome.children if isinstance(child, nodes.section)]:
        section.replace_self([nodes.rubric("", section[0].astext()), *section.children[1:]])
    welcome.insert(1, _latex(r"\setcounter{secnumdepth}{-1}\chapter{Welcome}"))
    _page(doctree, "book/01-").insert(0, _latex(r"\setcounter{secnumdepth}{1}"))
    _page(doctree, _FORMULA_SHEET).insert(0, _latex(r"\setcounter{secnumdepth}{1}\appendix"))
    _page(doctree, "book/review").insert(0, _latex(r"\setcounter{secnumdepth}{-1}"))


def _label_targets(doctree: nodes.document) -> None:
    """Sphinx drops the target before a figure, an equation or a section, so links are dead."""
    for start in doctree.findall(addnodes.start_of_file):
        for target in list(start.findall(nodes.target)):
            if target["ids"] and re.fullmatch(r"[a-z]+-\d+-\d+", target["ids"][0]):
                name = target["ids"].pop()
                label = rf"\detokenize{{{start['docname']}:{name}}}"
                anchor = _latex(rf"\phantomsection\label{{{label}}}")
                before = target.previous_sibling()
                if isinstance(before, nodes.paragraph) and name.startswith("equation"):
                    before += anchor  # on a line of its own, it would push the equation down
                else:
                    target.replace_self(anchor)


def _keep_together(doctree: nodes.document) -> None:
    """Keep a box whole, a short cell with its output, and a heading with its table."""
    for box in list(doctree.findall(nodes.admonition)):
        keep_whole(box, *box["classes"])
    for cell in list(doctree.findall(nodes.container)):
        if "cell_input" in cell["classes"]:
            lines = min(cell.parent.astext().count("\n") + 1, _LONGEST_UNBROKEN_CELL)
            cell.insert(0, _latex(rf"\par\Needspace*{{{11 * lines + 30}pt}}"))
    for section in list(_page(doctree, _FORMULA_SHEET).findall(nodes.section))[1:]:
        if (place := section.parent.index(section)) > 1:
            section.parent.insert(place, _latex(r"\filbreak"))


def _style_the_working(doctree: nodes.document) -> None:
    """LaTeX styles containers and not paragraphs. The styles are in tools/preamble.sty."""
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if styles := [name for name in paragraph["classes"] if name in _STYLED_PARAGRAPHS]:
            wrapper = nodes.container(classes=styles)
            paragraph.parent.replace(paragraph, wrapper)
            wrapper += paragraph
            for side in paragraph.findall(nodes.math) if "step" in styles else ():
                side[0] = nodes.Text(rf"{{{side.astext()}}}")  # break between sides, not in one


def _turn_the_moody_chart(doctree: nodes.document) -> None:
    """The chart gets a page to itself, sideways, and so there is nothing to download."""
    for link in list(doctree.findall(addnodes.download_reference)):
        link.parent.parent.remove(link.parent)
    for image in list(doctree.findall(nodes.image)):
        if "moody-chart" in image["uri"]:
            figure, image["width"] = image.parent, "100%"
            caption = nodes.paragraph("", "", *figure.next_node(nodes.caption).children)
            before = _latex(r"\clearpage\centerline{\rotatebox{90}{\parbox{22.5cm}{")
            after = _latex("}}}")
            figure.replace_self([caption, nodes.paragraph("", "", before, image, after)])


def adapt_for_print(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Adjust the whole book, which LaTeX receives as one tree."""
    if app.builder.format != "latex":
        return
    _leave_out_pages_for_the_screen(doctree)
    _number_chapters_as_the_site_does(doctree)
    _move_drop_downs_to_the_end(doctree)
    _label_targets(doctree)
    _keep_together(doctree)
    _style_the_working(doctree)
    _turn_the_moody_chart(doctree)
    adapt_tables(doctree, _page(doctree, _FORMULA_SHEET))
    for image in doctree.findall(nodes.image):
        if image.attributes.pop("height", None):
            image["width"] = f"{min(100, 100 * int(image['width']) // _PIXELS_TO_THE_LINE)}%"
    for raw in list(doctree.findall(nodes.raw)):
        if re.match(r'<span lang="\w+" dir="rtl">', raw.astext()):
            siblings = raw.parent.children[raw.parent.index(raw) :]
            closing = next(node for node in siblings if node.astext() == "</span>")
            raw.replace_self(_latex(r"\rtltext{"))
            closing.replace_self(_latex("}"))
    for block in doctree.findall(nodes.literal_block):
        block["language"] = block.get("language", "none").replace("myst-ansi", "none")
    # The index lists terms, and not the package's names.
    for entry in _page(doctree, "book/reference").findall(addnodes.index):
        entry["entries"] = []
