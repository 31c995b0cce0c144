"""Figures in the dark theme, under a zoom and on a phone; and the pages that gather them."""

import io
import re

import numpy as np
import pytest
from PIL import Image

from tests.site.test_links import parsed
from tools import NOTEBOOKS, PAGES

CHAPTER = "book/03-poiseuille-flow.html"


def in_the_notebooks(pattern):
    texts = (path.read_text(encoding="utf-8") for path in NOTEBOOKS)
    return [found for text in texts for found in re.findall(pattern, text)]


@pytest.mark.parametrize("name", PAGES)
def test_every_picture_is_a_drawing_and_not_pixels(site, name):
    sources = [image["src"] for image in parsed(site / f"{name}.html").select("article img")]
    assert [source for source in sources if not source.endswith(".svg")] == []


def test_in_the_dark_theme_a_figure_lies_on_the_page_itself(page, address):
    page.emulate_media(color_scheme="dark")
    page.goto(address + CHAPTER)
    for picture in ("article figure img", ".pipe-explorer canvas"):
        shot = page.locator(picture).first.screenshot()
        pixels = np.array(Image.open(io.BytesIO(shot)).convert("RGB"))
        colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
        assert pixels[2, 2].tolist() == [int(part) for part in re.findall(r"\d+", colour)]
        assert pixels.min(axis=2).max() > 180  # the lettering is light


def test_on_a_phone_a_tap_enlarges_a_figure_or_an_explorer(page, address):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(address + CHAPTER)
    dialog = page.get_by_role("dialog", name="Enlarged figure")
    for picture in ("article figure img", ".exercise figure img"):
        page.locator(picture).first.click()
        assert dialog.locator("img").bounding_box()["width"] >= 660
        page.keyboard.press("Escape")
        dialog.wait_for(state="detached")

    figure = page.locator("figure", has_text="Explorer 3.1.").first
    figure.get_by_role("button", name="Enlarge").click()
    assert dialog.locator("canvas").bounding_box()["width"] >= 660
    dialog.get_by_label("Diameter", exact=True).press("End")
    dialog.get_by_role("button", name="Close").click()
    dialog.wait_for(state="detached")
    assert "2.000 m/s" in figure.locator("output").inner_text()


def test_an_explorer_gains_pixels_with_the_zoom(browser, address):
    page = browser.new_page(device_scale_factor=3)
    page.goto(f"{address}book/welcome.html")
    page.wait_for_function(
        "(canvas => canvas?.width >= 3 * canvas?.clientWidth - 1)(document.querySelector('canvas'))"
    )
    assert page.locator("canvas").evaluate("canvas => canvas.width") > 2000
    page.close()


def test_the_gallery_has_every_explorer(site):
    galleries = parsed(site / "book" / "gallery.html").select("div.gallery")
    moving, others = (len(gallery.select("figure a")) for gallery in galleries)
    assert moving == len(in_the_notebooks(r"show\.Clock\(")) >= 8
    assert moving + others == len(in_the_notebooks(r'"gallery": "\w'))
    assert moving + others == len(in_the_notebooks(r'"show\.explore\('))


def test_every_worked_example_is_listed_under_a_topic(site):
    listed = parsed(site / "book" / "examples.html").select("ul.examples li")
    numbers = {item.a.text.split()[1] for item in listed}
    assert numbers == set(in_the_notebooks(r"### Example (\d+\.\d+):"))
    assert "Example 8.3 An unknown flow" in {" ".join(item.text.split()) for item in listed}


def test_the_welcome_page_leads_to_reading_running_and_teaching(page, address, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(address)
    page.locator("canvas").wait_for()
    doors = page.locator("nav.doors a").all()
    assert [door.locator("b").inner_text() for door in doors] == ["Read", "Run", "Teach"]
    assert all(door.bounding_box()["y"] < 750 for door in doors)
    doors[2].click()
    assert "Teaching with the book" in page.locator("article h1").inner_text()
    assert (site / ".nojekyll").exists()
