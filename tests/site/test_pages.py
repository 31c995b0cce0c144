"""The built pages, in a browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.marks import one_unless_full
from tools import PAGES

LEFT_RAW = r".*(?:\$|\\[a-z]{2,}|\*\*|```).*"
TEXT_OUTSIDE_CODE = """() => {
    const article = document.querySelector("article").cloneNode(true);
    const code = "pre, code, .sig, script, style, mjx-container";
    article.querySelectorAll(code).forEach(e => e.remove());
    return article.textContent;
}"""


@pytest.mark.parametrize("name", one_unless_full(PAGES, "book/welcome", "book/03-poiseuille-flow"))
def test_page_is_typeset_and_fits_a_phone(page, address, name):
    page.goto(f"{address}{name}.html")
    page.evaluate("document.querySelectorAll('article details').forEach(each => each.open = true)")
    expect(page.locator("article .math:not(:has(mjx-container))")).to_have_count(0, timeout=60_000)
    # MathJax sets a command that it does not know in red, and reports no error.
    assert page.locator("[data-mjx-error], mjx-container [fill=red]").count() == 0
    assert re.findall(LEFT_RAW, page.evaluate(TEXT_OUTSIDE_CODE)) == []
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")

    page.set_viewport_size({"width": 360, "height": 700})
    page.wait_for_function("document.documentElement.scrollWidth <= 360", timeout=15_000)


def test_search_finds_a_chapter(page, address):
    page.goto(f"{address}search.html?q=viscometer")
    page.locator("#search-results a", has_text="Poiseuille flow").first.click()
    page.wait_for_url("**/03-poiseuille-flow.html*")


def test_search_finds_a_term_of_the_index(page, address):
    page.goto(f"{address}search.html?q=water hammer")
    result = page.locator("#search-results li", has=page.locator("a[href*='#term-']")).first
    expect(result.locator(".context")).to_contain_text("water hammer", timeout=60_000)


def test_a_cross_reference_leads_to_its_equation(page, address):
    page.goto(f"{address}book/03-poiseuille-flow.html")
    page.get_by_role("link", name="equation (3.7)").last.click()
    assert "128" in page.locator(":target + .math, .math:target").text_content()


def test_the_site_opens_from_a_folder(page, site):
    page.goto((site / "index.html").as_uri())
    page.wait_for_url("**/welcome.html")
    page.locator("article").get_by_role("link", name="Poiseuille flow").first.click()
    page.locator("mjx-container svg").first.wait_for()
