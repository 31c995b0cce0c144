"""The figures that move."""

import pytest
from playwright.sync_api import expect

from tests.marks import one_unless_full

MOVING = {
    "book/welcome": 1,
    "book/01-flow-regimes": 2,
    "book/03-poiseuille-flow": 1,
    "book/06-turbulent-profiles": 1,
    "book/10-minor-losses": 1,
    "book/13-networks": 1,
    "book/16-unsteady-flow": 1,
    "book/17-non-newtonian-fluids": 1,
}
# How many different pictures are shown in about a second of the browser's frames.
PICTURES = """async (box) => {
    const seen = new Set();
    for (let look = 0; look < 4; look++) {
        await new Promise((resume) => setTimeout(() => requestAnimationFrame(resume), 200));
        seen.add(box.querySelector("canvas").toDataURL());
    }
    return seen.size;
}"""


def opening(page, address):
    page.goto(f"{address}book/welcome.html")
    page.wait_for_function("document.querySelector('canvas')?.width > 1000")
    return page.locator(".pipe-explorer")


@pytest.mark.parametrize("name", one_unless_full(MOVING, "book/welcome"))
def test_each_plays_and_pauses(page, address, name):
    page.goto(f"{address}{name}.html")
    page.evaluate("window.MathJax?.startup.promise")
    players = page.locator(".pipe-explorer:has(button)")
    expect(players).to_have_count(MOVING[name])
    for player in players.all():
        player.locator("canvas").scroll_into_view_if_needed()
        assert player.evaluate(PICTURES) > 1
        player.get_by_role("button", name="Pause").click()
        assert player.evaluate(PICTURES) == 1
        player.get_by_role("button", name="Play").press("Enter")
        assert player.evaluate(PICTURES) > 1


def test_it_stops_off_screen_and_goes_on_when_it_comes_back(page, address):
    player = opening(page, address)
    page.evaluate("scrollTo({top: 2000, behavior: 'instant'})")
    page.wait_for_timeout(300)
    assert player.evaluate(PICTURES) == 1
    page.evaluate("scrollTo({top: 0, behavior: 'instant'})")
    assert player.evaluate(PICTURES) > 1


def test_with_reduced_motion_it_waits_to_be_played(page, address):
    page.emulate_media(reduced_motion="reduce")
    player = opening(page, address)
    assert player.evaluate(PICTURES) == 1
    player.get_by_role("button", name="Play").click()
    assert player.evaluate(PICTURES) > 1


def test_moving_the_clock_pauses_it_there(page, address):
    player = opening(page, address)
    player.get_by_role("slider").press("End")
    assert player.evaluate(PICTURES) == 1
    assert player.locator(".value").text_content() == "3.95 radii"
    assert player.locator("output").get_attribute("aria-live") == "polite"


def test_it_prints_as_a_still_on_white(page, address):
    page.emulate_media(color_scheme="dark")
    player = opening(page, address)
    page.emulate_media(media="print")
    assert player.locator(":is(button, input):visible").count() == 0
    assert player.locator("canvas").evaluate("each => getComputedStyle(each).filter") == "none"
