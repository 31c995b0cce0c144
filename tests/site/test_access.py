"""No serious barrier, by axe-core's rules, in the book's own content."""

import pytest

from tools import PAGES
from tools.vendor import npm_package

SERIOUS = """async () => {
    const options = { resultTypes: ["violations"], preload: false };
    const { violations } = await axe.run("article", options);
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 150)}`));
}"""


@pytest.mark.full
@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize("name", PAGES)
def test_no_serious_violation(page, address, name, theme):
    page.emulate_media(color_scheme=theme)
    page.goto(f"{address}{name}.html")
    page.evaluate("window.MathJax?.startup.promise")
    assert page.locator("html").get_attribute("data-theme") == theme
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.wait_for_function("!document.querySelector('article .math:not(:has(mjx-container))')")
    page.add_script_tag(path=npm_package("axe-core", "4.10.3") / "axe.min.js")
    assert page.evaluate(SERIOUS) == []
