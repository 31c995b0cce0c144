"""Firefox, which Playwright cannot drive as Debian ships it. It speaks WebDriver BiDi itself."""

import itertools
import json
import re
import shutil
import subprocess
import time

import pytest
import websocket

pytestmark = pytest.mark.full

KEYS = {"End": "\ue010", "Enter": "\ue007"}


class Tab:
    def __init__(self, address):
        self.socket = websocket.create_connection(
            f"{address}/session", timeout=120, suppress_origin=True, http_no_proxy=["127.0.0.1"]
        )
        self.numbers = itertools.count()
        self.send("session.new", capabilities={})
        self.context = self.send("browsingContext.create", type="tab")["context"]

    def send(self, method, **params):
        number = next(self.numbers)
        self.socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self.socket.recv())).get("id") != number:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def evaluate(self, expression):
        target = {"context": self.context}
        reply = self.send(
            "script.evaluate", expression=expression, target=target, awaitPromise=True
        )
        assert reply["type"] == "success", reply
        return reply["result"].get("value")

    def wait_for(self, condition):
        deadline = time.monotonic() + 90
        while not self.evaluate(f"Boolean({condition})"):
            assert time.monotonic() < deadline, condition
            time.sleep(0.2)

    def type_in(self, element, *keys):
        self.evaluate(f"{element}.focus()")
        presses = [
            {"type": way, "value": KEYS.get(key, key)}
            for key in keys
            for way in ("keyDown", "keyUp")
        ]
        keyboard = {"type": "key", "id": "keyboard", "actions": presses}
        self.send("input.performActions", context=self.context, actions=[keyboard])


@pytest.fixture(scope="module")
def chapter(address, tmp_path_factory):
    if not (program := shutil.which("firefox-esr") or shutil.which("firefox")):
        pytest.skip("Firefox was not found. Install it, as with `apt install firefox-esr`.")
    options = ["--headless", "--no-remote", "--remote-debugging-port", "0"]
    command = [program, *options, "--profile", tmp_path_factory.mktemp("firefox")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as firefox:
        try:
            tab = Tab(next(m[0] for line in firefox.stderr if (m := re.search(r"ws://\S+", line))))
            url = f"{address}book/03-poiseuille-flow.html"
            tab.send("browsingContext.navigate", context=tab.context, url=url, wait="complete")
            yield tab
        finally:
            firefox.terminate()


def test_math_is_typeset(chapter):
    chapter.wait_for("!document.querySelector('article .math:not(details *, :has(mjx-container))')")
    assert chapter.evaluate("document.querySelectorAll('mjx-container svg').length") > 100
    assert chapter.evaluate("document.querySelectorAll('[data-mjx-error]').length") == 0


def test_a_slider_moves(chapter):
    part = "document.querySelector('.pipe-explorer {}')".format
    chapter.wait_for(part("canvas") + "?.width > 1000")
    before = chapter.evaluate(part("canvas") + ".toDataURL()")
    chapter.type_in(part("input"), "End")
    assert "2.000 m/s" in chapter.evaluate(part("output") + ".textContent")
    assert chapter.evaluate(part("canvas") + ".toDataURL()") != before


def test_a_clock_plays(chapter):
    clock = "document.querySelector('.pipe-explorer:has(button) input')"
    chapter.wait_for(clock)
    start = chapter.evaluate(f"{clock}.value")
    chapter.evaluate(f"{clock}.scrollIntoView({{block: 'center', behavior: 'instant'}})")
    chapter.wait_for(f"{clock}.value !== '{start}'")


def test_an_answer_is_marked(chapter):
    form = (
        "[...document.querySelectorAll('section.exercise')].find((each) => "
        "each.textContent.includes('A slow injection')).querySelectorAll('form.answer')[1]"
    )
    chapter.type_in(f"{form}.querySelector('input')", *"3.03 N", "Enter")
    assert "Fanning" in chapter.evaluate(f"{form}.querySelector('output').textContent")
