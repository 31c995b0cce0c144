"""The instructors' guides in docs/ are pages of the site too. The rest of docs/ is not."""

from importlib.metadata import version

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

_PLACE_OF_PACKAGE = "<!-- The website offers the package here. -->"


def offer_package(app: Sphinx, doctree: nodes.document) -> None:
    """The browser edition serves the package's wheel, so an instructor needs no repository."""
    wheel = f"pipeutils-{version('pipeutils')}-py3-none-any.whl"
    for raw in doctree.findall(nodes.raw):
        if _PLACE_OF_PACKAGE in raw.astext():
            raw[0] = nodes.Text(
                f'<p>Without the repository, <a href="../lite/{wheel}">download the package</a> '
                f'and run this beside it:</p><pre>pip install "./{wheel}[course]"</pre>'
            )


def name_absent_pages(app: Sphinx, doctree: nodes.document) -> None:
    """A link to a page that only the repository has becomes that page's path."""
    if not app.env.docname.startswith("docs/"):
        return
    for link in list(doctree.findall(addnodes.pending_xref)):
        if link["refdomain"] == "doc" and link["reftarget"] not in app.env.found_docs:
            path = nodes.literal("", f"{link['reftarget']}.md")
            link.replace_self([nodes.Text(f"{link.astext()} ("), path, nodes.Text(")")])
