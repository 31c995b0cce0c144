"""`python tasks.py lab`, as a student meets it."""

import os
import re
import subprocess
import sys

import pytest

from tools import ROOT


@pytest.mark.full
def test_jupyterlab_has_no_menu_for_graders(browser, tmp_path):
    command = [sys.executable, "-m", "tools.lab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    own = {
        f"JUPYTER{name}_DIR": str(tmp_path) for name in ("_CONFIG", "_RUNTIME", "LAB_WORKSPACES")
    }
    with subprocess.Popen(
        command, cwd=ROOT, env=os.environ | own, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            found = (re.search(r"http://127\S+token=\w+", line) for line in server.stderr)
            page = browser.new_page()
            page.goto(next(filter(None, found))[0])
            page.locator(".jp-DirListing-item", has_text="01-flow-regimes").wait_for()
            page.locator(".jp-Launcher").wait_for()
            menus = page.locator(".lm-MenuBar-itemLabel").all_inner_texts()
            assert menus == ["File", "Edit", "View", "Run", "Kernel", "Tabs", "Settings", "Help"]
            assert "nbgrader" not in page.locator("body").inner_html().lower()
        finally:
            server.kill()
