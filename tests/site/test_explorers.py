"""The sliders and answer boxes of the static site, with no kernel."""

import gzip
import re

import pytest

from pipecourse import Number
from pipecourse.exercises import chapter_problems, chapters
from pipecourse.marking import mark_number
from pipeutils import in_units
from tests.marks import one_unless_full
from tools import NOTEBOOKS, PAGES

EXPLORERS = {
    path.stem: count
    for path in NOTEBOOKS
    if (count := len(re.findall(r'"show\.explore\(', path.read_text(encoding="utf-8"))))
}
HAS_BACKGROUND = "canvas => canvas.getContext('2d').getImageData(2, 2, 1, 1).data[3] === 255"
# Moves every slider through all its positions, and returns the mean time of a redraw in ms.
SWEEP = """box => {
    const start = performance.now();
    let moves = 0;
    for (const input of box.querySelectorAll("input"))
        for (let place = 0; place <= input.max; place++, moves++) {
            input.value = place;
            input.dispatchEvent(new Event("input"));
        }
    return (performance.now() - start) / moves;
}"""


def test_there_are_twelve_explorers():
    assert sum(EXPLORERS.values()) >= 12


@pytest.mark.parametrize("name", one_unless_full(EXPLORERS, "03-poiseuille-flow"))
def test_each_slider_changes_its_picture_by_keyboard_on_a_phone(page, address, name):
    page.set_viewport_size({"width": 375, "height": 700})
    page.emulate_media(reduced_motion="reduce")
    page.goto(f"{address}book/{name}.html")
    explorers = page.locator(".pipe-explorer")
    explorers.nth(EXPLORERS[name] - 1).wait_for()
    for explorer in explorers.all():
        canvas = explorer.locator("canvas")
        page.wait_for_function(HAS_BACKGROUND, arg=canvas.element_handle(), timeout=10_000)
        assert explorer.evaluate("box => box.scrollWidth <= box.clientWidth + 1")
        for slider in explorer.locator("input").all():
            start, pictures = slider.input_value(), set()
            for key in ("Home", "End"):
                slider.press(key)
                pictures.add(canvas.evaluate("canvas => canvas.toDataURL()"))
            assert len(pictures) == 2
            slider.press("ArrowLeft")
            assert int(slider.input_value()) == int(slider.get_attribute("max")) - 1
            slider.fill(start)
        assert explorer.locator("output").text_content()
        assert explorer.evaluate(SWEEP) < 100
    assert page.url.endswith(f"{name}.html")  # the arrow keys did not turn the page


@pytest.mark.parametrize("name", PAGES)
def test_a_page_with_its_pictures_is_under_a_megabyte(site, name):
    path = site / f"{name}.html"
    pictures = re.findall(r'<img [^>]*src="([^"]+)"', path.read_text(encoding="utf-8"))
    files = [path, *(path.parent / picture for picture in pictures)]
    assert sum(len(gzip.compress(file.read_bytes())) for file in files) < 1_000_000


def typed_answers(variant, part):
    right = variant.working[part.name]
    values = [right, -right, 1000 * right, (1 + 2 * part.tolerance) * right, 7.77 * right]
    texts = [
        f"{in_units(value, part.unit):.6g} {part.unit}"
        for value in (*values, *variant.wrong_values(part).values())
    ]
    others = ["", "lots", "3", "1,500 m", "2,5 kg/m3", "4 lbf s/ft^2", "2 × 10⁻³ m³/h", "12 000 Pa"]
    return [*texts, *others, texts[0].replace(".", ","), texts[0].replace(" ", "", 1)]


@pytest.mark.parametrize("chapter", one_unless_full(chapters(), 3))
def test_the_answer_boxes_say_what_the_notebook_checker_says(page, address, chapter):
    (name,) = [name for name in PAGES if name.startswith(f"book/{chapter:02}")]
    page.goto(f"{address}{name}.html")
    parts = [
        (problem.variant(), part)
        for problem in chapter_problems(chapter)
        for part in problem.parts
        if isinstance(part, Number)
    ]
    forms = page.locator("form.answer").all()
    ask = """(form, texts) => texts.map((text) => {
        form.querySelector("input").value = text;
        form.requestSubmit();
        return form.querySelector("output").textContent;
    })"""
    for form, (variant, part) in zip(forms, parts, strict=True):
        texts = typed_answers(variant, part)
        said = dict(zip(texts, form.evaluate(ask, texts), strict=True))
        assert said == {text: mark_number(variant, part, text).message for text in texts}
        assert said[texts[0]] == "Right."


def test_a_student_checks_an_answer_and_opens_a_hint(page, address):
    page.goto(f"{address}book/03-poiseuille-flow.html")
    exercise = page.locator("section.exercise", has_text="A slow injection")
    exercise.get_by_label("Answer (b)").fill("3.03 N")
    page.keyboard.press("Enter")
    assert "Fanning" in exercise.locator("output").last.text_content()
    hint = exercise.get_by_text("Find the flow rate first")
    assert not hint.is_visible()
    exercise.get_by_text("Hint").click()
    assert hint.is_visible()
