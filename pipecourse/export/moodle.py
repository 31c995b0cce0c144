"""A set as Moodle XML: a category for each problem, with a cloze question for each version."""

from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from .. import wording
from ..choices import Choice
from ..console import count
from ..homework.problem_set import ProblemSet
from ..marking import CLOSE, messages_for
from ..problem import Number, Variant
from .markup import for_mathjax, to_html
from .versions import Band, Export, band, whole_points

_SKETCH = "sketch.png"
_HOW_TO_ENTER = "<p><em>Enter numbers alone, without units. For 2.5 × 10⁻³, write 2.5e-3.</em></p>"


def _feedback(text: str) -> str:
    """Moodle decodes entities after it has split a blank at ~, # and }, which end its pieces."""
    text = escape(escape(" ".join(text.split()), quote=False), quote=False)
    return text.translate({ord("~"): "∼", ord("}"): r"\}", ord("#"): r"\#", ord("\\"): "&bsol;"})


def _blank(variant: Variant, part: Number, points: int) -> str:
    """Moodle takes the first alternative that fits, so they are in the checker's order."""
    right, messages = float(variant.working[part.name]), messages_for(part.unit, part.tolerance)
    slips = [(band(value, part), slip.advice) for slip, value in variant.wrong_values(part).items()]

    def alternative(mark: str, where: Band, feedback: str) -> str:
        return f"{mark}{where.value:.8g}:{where.margin:.8g}#{_feedback(feedback)}"

    def advice(where: Band) -> str:
        near = [
            text for it, text in slips if abs(it.value - where.value) <= it.margin + where.margin
        ]
        return " Or: ".join(near)

    alternatives = [
        alternative("=", band(right, part), messages["right"]),
        *(alternative("%0%", where, advice(where)) for where, _ in slips),
        alternative("%0%", band(-right, part), messages["sign"]),
        alternative("%0%", band(right, part, CLOSE), messages["close"]),
        f"*#{_feedback(messages['wrong'])}",
    ]
    return f"{{{points}:NUMERICAL:{'~'.join(alternatives)}}}"


def _buttons(variant: Variant, part: Choice, points: int) -> str:
    """The buttons have only letters, since the braces of a formula would end the blank."""
    right = wording.right_letter(variant, part)
    alternatives = [
        f"{'=' if letter == right else '%0%'}{letter}#{_feedback(why)}"
        for letter, why in wording.explanations(variant, part).items()
    ]
    return f"{{{points}:MULTICHOICE_H:{'~'.join(alternatives)}}}"


def _question_text(variant: Variant, points: int) -> str:
    text = to_html(wording.fill(variant.problem.statement, variant), for_mathjax)
    text += to_html(wording.illustration(variant, f"@@PLUGINFILE@@/{_SKETCH}"), for_mathjax)
    for mark, part in wording.marked(variant).items():
        text += to_html(wording.asked(variant, mark), for_mathjax)
        if isinstance(part, Choice):
            text += f"<p>{_buttons(variant, part, points)}</p>\n"
        elif isinstance(part, Number):
            text += f"<p>{_blank(variant, part, points)} {escape(part.unit)}</p>\n"
    return text + _HOW_TO_ENTER * variant.problem.is_parametrised


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def moodle_quiz(problems: ProblemSet, drawn: list[list[Variant]]) -> Export:
    quiz, (points, remark), lines = Element("quiz"), whole_points(problems), []
    for number, variants in enumerate(drawn, start=1):
        problem = variants[0].problem
        title, each = f"{number}. {problem.title}", points[problem.name]
        path = f"$course$/{problems.name}/{escape(title, quote=False).replace('/', '//')}"
        _add_text(SubElement(quiz, "question", type="category"), "category", path)
        lines.append(f"\n  {title}: {count(each * len(problem.parts), 'mark')}")
        for version, variant in enumerate(variants, start=1):
            question = SubElement(quiz, "question", type="cloze")
            solution = to_html(wording.worked_solution(variant), for_mathjax)
            _add_text(question, "name", f"{problem.title}, version {version}")
            text = _add_text(question, "questiontext", _question_text(variant, each), format="html")
            if problem.sketch:
                file = SubElement(text, "file", name=_SKETCH, path="/", encoding="base64")
                file.text = problem.sketch.encoded
            _add_text(question, "generalfeedback", solution, format="html")
    indent(quiz)
    advice = (
        "Import it into the question bank as Moodle XML. Then add to a quiz a random question "
        f"from each category under {problems.name}, and set its mark:{''.join(lines)}{remark}"
    )
    return {f"{problems.name}-moodle.xml": tostring(quiz, "utf-8", xml_declaration=True)}, advice
