"""The instructors' guides in docs/ are pages of the site too. The rest of docs/ is not."""

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx


def name_absent_pages(app: Sphinx, doctree: nodes.document) -> None:
    """A link to a page that only the repository has becomes that page's path."""
    if not app.env.docname.startswith("docs/"):
        return
    for link in list(doctree.findall(addnodes.pending_xref)):
        if link["refdomain"] == "doc" and link["reftarget"] not in app.env.found_docs:
            path = nodes.literal("", f"{link['reftarget']}.md")
            link.replace_self([nodes.Text(f"{link.astext()} ("), path, nodes.Text(")")])
