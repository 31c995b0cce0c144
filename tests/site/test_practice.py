"""Choices, new numbers and progress, on the static site."""

import re

import pytest
from playwright.sync_api import expect

from pipecourse.exercises import all_problems
from tests.site.test_pages import LEFT_RAW, TEXT_OUTSIDE_CODE
from tools import PAGES

pytestmark = pytest.mark.full

CHAPTER = "book/08-pipe-problems.html"


def solve_the_old_pipe(exercise):
    """Exercise 8.9, from whatever numbers the page shows."""
    text = " ".join(
        exercise.locator("[data-place=statement], [data-place^=part]").all_inner_texts()
    )
    old_bore, loss, flow, new_bore, wanted = map(float, re.findall(r"\d+(?:\.\d+)?", text))
    capacity = flow * (new_bore / old_bore) ** 2.5
    return f"{capacity:.4g} L/s", f"{loss * (wanted / capacity) ** 2:.4g} m"


def enter(exercise, *answers):
    for box, answer in zip(exercise.get_by_role("textbox").all(), answers, strict=False):
        box.fill(answer)
        box.press("Enter")
    return exercise.locator("output").all_inner_texts()


def test_a_wrong_choice_is_explained_and_a_right_one_confirmed(page, address):
    page.goto(address + CHAPTER)
    question = page.locator(".quick-question", has_text="Quick question 8.1")
    question.get_by_label("because the fluid speeds up").check()
    expect(question.locator("output.wrong")).to_contain_text("same velocity all along it")
    question.get_by_label("It stays the same").check()
    expect(question.locator("output.right")).to_contain_text("It is the pressure drop that falls")
    page.reload()
    expect(question.get_by_label("It stays the same")).to_be_checked()
    expect(question.locator("output.right")).to_be_visible()


def test_new_numbers_change_the_statement_and_the_checker_and_survive_a_reload(page, address):
    page.goto(address + CHAPTER)
    exercise = page.locator("#estimate_from_old_pipe")
    seen = [solve_the_old_pipe(exercise)]
    assert enter(exercise, *seen[0]) == ["Right."] * 2
    for _ in range(10):
        exercise.get_by_role("button", name="New numbers").click()
        assert [box.input_value() for box in exercise.get_by_role("textbox").all()] == ["", ""]
        assert enter(exercise, *seen[0]) != ["Right."] * 2
        seen.append(solve_the_old_pipe(exercise))
        assert enter(exercise, *seen[-1]) == ["Right."] * 2
    assert len(set(seen)) == 11

    exercise.get_by_role("textbox").last.fill("half typed")
    page.reload()
    assert solve_the_old_pipe(exercise) == seen[-1]
    assert exercise.locator("output").all_inner_texts() == ["Right.", ""]
    expect(exercise.get_by_role("textbox").last).to_have_value("half typed")
    exercise.get_by_role("button", name="Back to the book's").click()
    assert solve_the_old_pipe(exercise) == seen[0]
    assert exercise.locator("summary").all_inner_texts() == ["Hint"]
    assert "In the new pipe, the loss then grows" not in page.content()


def test_the_solution_and_the_caption_follow_the_new_numbers(page, address):
    page.goto(address + CHAPTER)
    exercise = page.locator("#nitrogen_unloading")
    exercise.get_by_role("button", name="New numbers").click()
    for reloaded in (False, True):
        exercise.get_by_text("Solution").click()
        raw = exercise.locator(".math:not(.hint *, :has(mjx-container))")
        expect(raw).to_have_count(0, timeout=60_000)
        length = re.search(r"line is (\d+)", exercise.inner_text())[1]
        assert length != "120"
        for place in ("caption", "solution"):
            assert f"L={length}m" in exercise.locator(f"[data-place={place}]").text_content()
        answers = exercise.locator(".example-answer").text_content()
        assert enter(exercise, *re.findall(r"\) (.+?)[;.](?:\s|$)", answers)) == ["Right."] * 2
        if not reloaded:
            page.reload()


@pytest.mark.parametrize("name", [name for name in PAGES if name[5:7].isdigit()][1:])
def test_other_numbers_are_typeset_and_fit_a_phone(page, address, name):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{address}{name}.html")
    page.evaluate("document.querySelectorAll('.new-numbers').forEach(each => each.click())")
    page.evaluate("document.querySelectorAll('article details').forEach(each => each.open = true)")
    expect(page.locator("article .math:not(:has(mjx-container))")).to_have_count(0, timeout=60_000)
    changed = page.get_by_text("Version 1 of").count()
    assert changed == page.locator(".new-numbers").count()
    assert changed >= (8 if int(name[5:7]) <= 15 else 7)  # the later chapters have ten exercises
    assert page.locator("[data-mjx-error], mjx-container [fill=red]").count() == 0
    assert re.findall(LEFT_RAW, page.evaluate(TEXT_OUTSIDE_CODE)) == []
    page.wait_for_function("document.documentElement.scrollWidth <= 360", timeout=15_000)


@pytest.mark.parametrize("stored", ["null", "[1]", "{", '{"version": 99}'])
def test_a_damaged_record_is_ignored(page, address, stored):
    page.goto(f"{address}book/progress.html")
    record = "viscous-flow-in-pipes:problem:estimate_from_old_pipe"
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [record, stored])
    page.reload()
    page.get_by_role("link", name="An estimate from the old pipe: not tried").click()
    page.wait_for_url(f"**/{CHAPTER}*")
    assert enter(page.locator("#estimate_from_old_pipe"), "69.9 L/s")[0] == "Right."


def test_one_page_shows_what_is_solved_and_clears_it(page, address):
    page.goto(address + CHAPTER)
    enter(page.locator("#estimate_from_old_pipe"), "69.9 L/s", "16.6 m")
    enter(page.locator("#golf_course_main"), "1 ft")
    page.locator("#heads_to_avoid").get_by_label("I have solved this one").check()
    page.locator("#tilting_a_pipe").get_by_label("It stays the same").check()
    page.get_by_role("switch", name="Hide code").click()

    page.goto(f"{address}book/progress.html")
    assert page.locator("a.solved").all_inner_texts() == ["8.6", "8.9", "8.1"]
    assert page.locator("a.tried").all_inner_texts() == ["8.8"]
    expect(page.get_by_text("Exercises: 2 of 13 solved")).to_be_visible()
    expect(page.get_by_text(f"In all, 3 of {len(all_problems())} solved.")).to_be_visible()
    for reply, left in (("dismiss", 3), ("accept", 0)):
        page.once("dialog", lambda dialog, reply=reply: getattr(dialog, reply)())
        page.get_by_role("button", name="Clear my answers").click()
        assert page.locator("a.solved").count() == left
    page.goto(address + CHAPTER)
    assert {box.input_value() for box in page.locator("form.answer input").all()} == {""}
    expect(page.get_by_role("switch", name="Hide code")).to_be_checked()


def test_with_storage_blocked_answers_are_still_marked(page, address):
    page.add_init_script(
        """const get = Storage.prototype.getItem, set = Storage.prototype.setItem;
        const refuse = (key) => { if (key.includes(":problem:")) throw new Error("blocked"); };
        Storage.prototype.getItem = function (key) { refuse(key); return get.call(this, key); };
        Storage.prototype.setItem = function (key, v) { refuse(key); set.call(this, key, v); };"""
    )
    page.goto(address + CHAPTER)
    assert enter(page.locator("#estimate_from_old_pipe"), "69.9 L/s")[0] == "Right."
    page.goto(f"{address}book/progress.html")
    expect(page.get_by_text("does not let the book store anything")).to_be_visible()
