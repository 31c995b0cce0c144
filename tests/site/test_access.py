"""No serious barrier, by axe-core's rules, in the book's own content."""

import pytest

from tools import PAGES
from tools.vendor import npm_package

SERIOUS = """async (runOnly) => {
    const options = { resultTypes: ["violations"], preload: false, ...(runOnly && { runOnly }) };
    const { violations } = await axe.run("article", options);
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 150)}`));
}"""
# The outlines of the glyphs are hidden from readers of the screen, and are most of the page.
EMPTY_THE_FORMULAS = """document.querySelectorAll("mjx-container > svg[aria-hidden]")
    .forEach((formula) => formula.replaceChildren())"""
RULES_OF_COLOUR = ["color-contrast", "link-in-text-block"]


@pytest.mark.full
@pytest.mark.parametrize("name", PAGES)
def test_no_serious_violation_in_either_theme(page, address, name):
    page.emulate_media(color_scheme="light", reduced_motion="reduce")
    page.goto(f"{address}{name}.html")
    page.evaluate("window.MathJax?.startup.promise")
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.wait_for_function("!document.querySelector('article .math:not(:has(mjx-container))')")
    page.evaluate(EMPTY_THE_FORMULAS)
    page.add_script_tag(path=npm_package("axe-core", "4.10.3") / "axe.min.js")
    page.add_style_tag(content="* { transition: none !important }")
    for theme, rules in (("light", None), ("dark", RULES_OF_COLOUR)):
        page.emulate_media(color_scheme=theme)
        page.wait_for_function(f"document.documentElement.dataset.theme === '{theme}'")
        assert page.evaluate(SERIOUS, rules) == [], theme
