"""The switch that hides the code."""

import pytest

from tools import GUIDES, PAGES

pytestmark = pytest.mark.full

CODE = "article :is(pre, .about-code, .tag_about-code, dl.py):visible"


def test_code_shows_until_it_is_hidden_and_the_choice_is_remembered(page, address):
    page.goto(f"{address}book/08-pipe-problems.html")
    page.evaluate("MathJax.startup.promise")
    switch = page.get_by_role("switch", name="Hide code")
    assert page.locator(CODE).count() > 20 and not switch.is_checked()

    heading = page.get_by_role("heading", name="Finding the diameter")
    heading.evaluate(
        "h => scrollBy({top: h.getBoundingClientRect().top - 60, behavior: 'instant'})"
    )
    switch.dispatch_event("click")
    assert page.locator(CODE).count() == 0
    assert heading.bounding_box()["y"] == pytest.approx(60, abs=5)
    assert page.locator("p.example-answer:visible").count() == 7

    page.goto(f"{address}book/03-poiseuille-flow.html")
    assert page.locator(CODE).count() == 0 and switch.is_checked()
    switch.press("Space")
    page.reload()
    assert page.locator(CODE).count() > 10 and not switch.is_checked()


def test_no_page_shows_code_or_console_output_once_it_is_hidden(page, address):
    page.goto(f"{address}book/welcome.html")
    page.get_by_role("switch", name="Hide code").click()
    page.route("**/mathjax/*", lambda route: route.fulfill(body=""))  # which takes most of the time
    for name in sorted(set(PAGES) - set(GUIDES)):
        page.goto(f"{address}{name}.html")
        assert page.get_by_role("switch", name="Hide code").is_checked()
        assert page.locator(CODE).all_text_contents() == [], name
        assert page.locator("article p:visible").count() > 0
