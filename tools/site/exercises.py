"""Exercises and quick questions on the page, set afresh from the problem bank.

A notebook has each as running text. The page needs it in named pieces, which "New numbers" can
replace, with a form after each part.
"""

import re

from docutils import nodes
from myst_parser.mdit_to_docutils.sphinx_ import SphinxRenderer
from myst_parser.parsers.mdit import create_md_parser
from sphinx import addnodes
from sphinx.application import Sphinx

from pipecourse import Choice, Formula, wording
from pipecourse.exercises import all_by_number
from pipecourse.problem import Variant

from ..exercises import IN_THE_KEY, drop_down
from .blocks import bold_opening
from .forms import DONE_BOX, form, other_versions, texts


def _html(text: str) -> nodes.raw:
    return nodes.raw("", text, format="html")


def _place(name: str, *content: nodes.Node, tag: str = "div") -> list[nodes.Node]:
    return [_html(f'<{tag} data-place="{name}">'), *content, _html(f"</{tag}>")]


class _Setter:
    """Makes the nodes of one page."""

    def __init__(self, app: Sphinx, doctree: nodes.document) -> None:
        self.solutions, self.doctree = app.config.book_solutions, doctree
        self.parser = create_md_parser(app.env.myst_config, SphinxRenderer)  # type: ignore[attr-defined]
        self.parser.disable("wordcount")  # the page has its count, and a second is an error
        self.parser.enable("smartquotes").options["typographer"] = True

    def read(self, markdown: str) -> list[nodes.Node]:
        holder = nodes.container()
        self.parser.options.update(document=self.doctree, current_node=holder)
        self.parser.render(markdown)
        return list(holder.children)

    def answering(self, variant: Variant, letter: str, name: str) -> list[nodes.Node]:
        """A form on the website, and a list of any options in print."""
        found = _place(f"form-{letter}", _html(form(variant, letter, name)))
        if isinstance(part := wording.lettered(variant)[letter], Choice):
            options = self.read(wording.option_list(variant, part))
            found.append(addnodes.only("", *options, expr="latex"))
        return found

    def folded(self, kind: str, number: str, markdown: str) -> nodes.container:
        before, after = map(_html, drop_down(kind.capitalize(), kind))
        inside = [before, *_place(kind, *self.read(markdown)), after]
        return nodes.container("", *inside, drop_down=kind, exercise=number)

    def exercise(self, number: str, sketch: nodes.Node | None) -> list[nodes.Node]:
        problem, name = all_by_number()[number], f"exercise {number}"
        variant = problem.variant()
        words = texts(variant, self.solutions)
        body = _place("statement", *self.read(words["statement"]))
        if sketch:
            caption = _place("caption", *self.read(words["caption"]), tag="figcaption")
            figure = _html("<figure>"), sketch, *caption, _html("</figure>")
            body.append(nodes.container("", *figure, classes=["sketch"]))
        for letter in wording.lettered(variant):
            body += _place(f"part-{letter}", *self.read(words[f"part-{letter}"]))
            body += self.answering(variant, letter, name)
        if all(isinstance(part, Formula) for part in problem.parts):
            body.append(_html(DONE_BOX))
        if problem.is_parametrised:
            body.append(_html(other_versions(variant, name, self.solutions)))
        body += [self.folded(k, number, words[k]) for k in ("hint", "solution") if k in words]
        if problem.key_only:
            body.append(nodes.container("", *self.read(IN_THE_KEY), classes=["in-the-key"]))
        return _tracked(problem.name, body)

    def quick_question(self, number: str) -> nodes.admonition:
        problem, name = all_by_number()[f"Q{number}"], f"quick question {number}"
        variant, (part,) = problem.variant(), problem.parts
        assert isinstance(part, Choice)
        body = [*self.read(wording.fill(problem.statement, variant))]
        body += self.answering(variant, "a", name)
        answer = self.read(wording.explained(variant, part))
        printed = nodes.container("", *answer, drop_down="quick", exercise=number)
        return nodes.admonition(
            "",
            nodes.title("", name.capitalize()),
            *_tracked(problem.name, body),
            addnodes.only("", printed, expr="latex"),
            classes=["quick-question"],
        )


def _tracked(name: str, body: list[nodes.Node]) -> list[nodes.Node]:
    """The reader's progress is kept by the problem's name."""
    return [_html(f'<div class="problem" id="{name}">'), *body, _html("</div>")]


def _leave_the_example(box: nodes.admonition) -> None:
    """A worked example runs to the next heading, but a question at its end is no part of it."""
    section = box.parent
    if section[0].astext().startswith("Example") and section.children[-1] is box:
        section.remove(box)
        section.parent.insert(section.parent.index(section) + 1, box)


def shape_exercises(app: Sphinx, doctree: nodes.document) -> None:
    """Set the exercises and the quick questions of one page."""
    setter = _Setter(app, doctree)
    for section in list(doctree.findall(nodes.section)):
        if title := re.match(r"Exercise (\w+\.\d+):", section[0].astext()):
            cells = (node for node in section.children[1:] if "cell" in node["classes"])
            section["classes"].append("exercise")
            section[1:] = setter.exercise(title[1], next(cells, None))
    for quote in reversed(list(doctree.findall(nodes.block_quote))):
        opening = bold_opening(quote[0])
        if title := re.fullmatch(r"Quick question (\d+\.\d+)", opening.astext() if opening else ""):
            quote.replace_self(box := setter.quick_question(title[1]))
            _leave_the_example(box)
