"""Every problem's steps, options and sketch keep the rules of docs/problems.md."""

import re
from itertools import combinations

import matplotlib.pyplot as plt
import pytest
from matplotlib.text import Text

from pipecourse import Choice, Right, wording
from pipecourse.exercises import chapters, quick_questions
from pipecourse.homework.routes import follow, route_of
from pipeutils.display import use_style
from pipeutils.display.checks import CHECKING_VARIABLE
from pipeutils.display.formulas import symbol_for
from tests.course.test_bank import cases, computed, numbers

pytestmark = pytest.mark.full

SEEDS = ["1", "2", "3", *(f"website/version {draw}" for draw in range(3))]
QUICK = [
    pytest.param(f"chapter_{chapter:02}", question, id=f"chapter_{chapter:02}-{question.name}")
    for chapter in chapters()
    for question in quick_questions(chapter)
]


def choices(problem):
    return [part for part in problem.parts if isinstance(part, Choice)]


def has_arithmetic(problem):
    return problem.kind != "derivation" and bool(computed(problem))


def variants(problem):
    return [problem.variant(seed) for seed in [None, *SEEDS * problem.is_parametrised]]


@pytest.mark.parametrize(("chapter", "problem"), cases(has_arithmetic))
def test_a_pencil_can_follow_the_steps_to_each_answer(chapter, problem, monkeypatch, capsys):
    monkeypatch.setenv(CHECKING_VARIABLE, "1")  # each step is also worked from its rounded numbers
    for variant in variants(problem):
        solution = variant.steps
        assert solution and r"$ $\displaystyle =" in solution.text, "there are no steps"
        assert capsys.readouterr().err == ""
        assert not re.search(r"<<|>>|\bnan\b", solution.text)
        found = [amount.si for stage in solution.stages[1:] for amount in stage.found.values()]
        for part in computed(problem):
            answer = pytest.approx(variant.working[part.name], rel=2e-3)
            assert any(value == answer for value in found), f"no step finds {part.name}"


@pytest.mark.parametrize(("chapter", "problem"), cases(lambda problem: problem.is_parametrised))
def test_the_route_in_a_key_leads_from_right_answers_to_right_answers(chapter, problem):
    for variant in variants(problem)[:3]:
        route, earlier = route_of(variant), {}
        for letter, part in wording.lettered(variant).items():
            if part in numbers(problem):
                right = variant.working[part.name]
                assert follow(route, earlier, letter) == pytest.approx(right, rel=4e-3), part.name
                earlier[letter] = right


@pytest.mark.parametrize(("chapter", "problem"), cases(choices) + QUICK)
def test_each_option_is_different_and_explains_itself(chapter, problem):
    for variant in variants(problem):
        for part in choices(problem):
            texts, why = wording.option_texts(variant, part), wording.explanations(variant, part)
            assert len(set(texts.values())) == len(set(why.values())) == len(part.options) >= 3
            assert all(len(text.split()) >= 6 for text in why.values())
            assert not re.findall(r"[$\\*]|<<", "".join(why.values())), "it is shown as plain text"
            assert not re.findall(r"[ρνεκταηθ]|<<|\*", "".join(texts.values()))
            # The options are shuffled, so none may speak of another's place.
            assert not re.search("of the above|[Oo]ption [A-F]", str([texts, why]))


@pytest.mark.parametrize(("chapter", "problem"), cases(lambda p: any(c.name for c in choices(p))))
def test_numerical_options_are_computed_and_far_enough_apart(chapter, problem):
    variant = problem.variant()
    for part in (part for part in choices(problem) if part.name):
        names = {re.search(r"<<(\w+)", option.text)[1]: option for option in part.options}
        assert isinstance(names[part.name], Right)
        values = [variant.working[name] for name in names]
        assert values == sorted(values)
        assert all(abs(one / other - 1) > 0.1 for one, other in combinations(values, 2))


def squeezed(latex):
    return re.sub(r"\\mathrm|\\text|[{} ]", "", latex)


@pytest.mark.parametrize(("chapter", "problem"), cases(lambda problem: problem.sketch))
def test_a_sketch_has_no_version_s_numbers_and_its_caption_has_its_own(chapter, problem):
    with plt.rc_context():
        use_style()
        figure = problem.sketch.draw().figure
        figure.canvas.draw()
    plt.close(figure)
    labels = [each for each in figure.axes[0].texts if isinstance(each, Text) and each.get_text()]
    written = " ; ".join(label.get_text() for label in labels)
    assert not re.search(
        r"(?<![_^{\w])\d[\d.]*\$?(\s|\\,)+(?!and\b|to\b)[a-zA-Zμ%]|\d\.\d", written
    )
    for symbol in problem.sketch.shows.split():
        assert squeezed(problem.latex.get(symbol) or symbol_for(symbol)) in squeezed(written)
    boxes = {each.get_text(): Text.get_window_extent(each).padded(-1) for each in labels}
    assert [
        text for text, box in boxes.items() if figure.bbox.count_contains(box.corners()) < 4
    ] == []
    assert [
        pair for pair in combinations(boxes, 2) if boxes[pair[0]].overlaps(boxes[pair[1]])
    ] == []
    assert len(problem.sketch.alt) > 40 and figure.get_figheight() < 0.56 * figure.get_figwidth()
    for variant in variants(problem):
        caption, statement = wording.caption(variant), wording.question(variant)
        for digits in re.findall(r"= -?([\d.]+)", caption):
            assert digits in statement
