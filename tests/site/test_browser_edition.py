"""JupyterLite, in a copy of the site that bundles Pyodide, and as it is published by default."""

import os
import shutil
from pathlib import Path

import nbformat
import pytest

from pipecourse.cli import main as pipeutils
from tools import NOTEBOOKS
from tools.lite.packages import OFFICIAL_SOURCE, assemble_pyodide

pytestmark = pytest.mark.full

NOTEBOOK = "jupyterapp.shell.currentWidget"
RUN_ALL = f"""async () => {{
    await jupyterapp.commands.execute("notebook:clear-all-cell-outputs");
    const late = new Promise((_, fail) => setTimeout(fail, 400_000, "The notebook hangs."));
    await Promise.race([jupyterapp.commands.execute("notebook:run-all-cells"), late]);
    return {NOTEBOOK}.model.toJSON().cells.filter((cell) => cell.cell_type === "code");
}}"""

EDIT = f"""([before, after]) => {{
    const cells = {NOTEBOOK}.content.widgets.map((cell) => cell.model.sharedModel);
    const cell = cells.find((each) => each.getSource().includes(before));
    cell.setSource(cell.getSource().replace(before, after));
}}"""

WAIT_FOR_AUTOSAVE = """async () => {
    for (let second = 0; second < 60; second++) {
        await new Promise((resume) => setTimeout(resume, 1000));
        const saved = await jupyterapp.serviceManager.contents.get("tables.ipynb", {content: true});
        if (JSON.stringify(saved.content).includes("mine.csv")) return;
    }
}"""


@pytest.fixture(scope="module")
def compiled():
    if "PYODIDE_FOLDER" not in os.environ:
        pytest.skip("set PYODIDE_FOLDER to Pyodide's compiled packages: see docs/hosting.md")
    return Path(os.environ["PYODIDE_FOLDER"])


@pytest.fixture(scope="module")
def served(site, compiled, tmp_path_factory):
    copy = tmp_path_factory.mktemp("offline") / "site"
    shutil.copytree(site, copy)
    for edition, folder in (("lite", compiled), ("default", None)):
        shutil.copytree(site / "lite", copy / edition, dirs_exist_ok=True)
        assemble_pyodide(copy / edition / "pyodide", folder)
    return copy


def wait_for_kernel(page):
    idle = f"window.{NOTEBOOK}?.sessionContext?.session?.kernel?.status === 'idle'"
    page.wait_for_function(idle.replace("jupyterapp.", "jupyterapp?."), timeout=300_000)
    page.locator("#starting").wait_for(state="detached", timeout=300_000)


def shown(cells):
    """What the cells printed, and their typeset working and tables."""
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    texts = [out.get("text") or out.get("data", {}).get("text/markdown", "") for out in outputs]
    return "".join(map("".join, texts))


def run_all(page):
    """Run the open notebook to its last cell, and return what it showed."""
    wait_for_kernel(page)
    cells = page.evaluate(RUN_ALL)
    outputs = [output for cell in cells for output in cell["outputs"]]
    assert [out for out in outputs if "ename" in out or out.get("name") == "stderr"] == []
    assert all(cell["execution_count"] for cell in cells)
    return shown(cells)


def upload(page, path):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Upload Files").click()
    chooser.value.set_files(path)
    page.locator(".jp-DirListing-item", has_text=path.name).wait_for()


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_each_notebook_runs_and_shows_the_numbers_of_the_book(page, address, path):
    # Typesetting the website's page, and the cells that are out of sight, is tested elsewhere.
    page.route("**/_static/mathjax/*", lambda route: route.fulfill(body=""))
    page.add_init_script("window.requestIdleCallback = () => 1")
    page.emulate_media(reduced_motion="reduce")
    page.goto(f"{address}book/{path.stem}.html")
    page.goto(page.get_by_role("link", name="Run in your browser").evaluate("link => link.href"))
    assert run_all(page) == shown(nbformat.read(path, 4).cells)


def test_a_changed_given_moves_the_answer_or_stops_the_working(page, address):
    page.goto(f"{address}lite/lab/index.html?path=08-pipe-problems.ipynb")
    wait_for_kernel(page)
    page.evaluate(EDIT, ['velocity = "2 m/s"', "velocity = 3"])
    page.evaluate(EDIT, ['"1e-5 m^2/s"', '"1e-3 m^2/s"'])
    text = run_all(page)
    # By fluids.friction_factor, f = 0.018140 at 3 m/s; and Re = 4(0.2)/(0.2 pi 0.001) = 1273.
    assert "The water loses 8.3 m of head." in text
    assert "At $\\mathrm{Re} = 1270$ the flow is laminar" in text
    assert "The head loss is" not in text and "The text says" not in text


def test_by_default_only_the_official_source_is_asked(page, address, compiled):
    asked = []

    def stand_in(route):
        asked.append(route.request.url)
        file = compiled / route.request.url.removeprefix(OFFICIAL_SOURCE)
        route.fulfill(path=file, headers={"Access-Control-Allow-Origin": "*"})

    page.context.route(OFFICIAL_SOURCE + "*", stand_in)
    page.goto(f"{address}default/lab/index.html?path=03-poiseuille-flow.ipynb")
    assert "97.1 kPa" in run_all(page)
    assert any("numpy" in url for url in asked) and not any("scipy" in url for url in asked)
    page.faults[:] = [
        fault for fault in page.faults if fault.removeprefix("outside: ") not in asked
    ]

    index = (
        f"{NOTEBOOK}.content.widgets.findIndex((c) => c.model.toJSON().source.includes('explore('))"
    )
    page.evaluate(f"{NOTEBOOK}.content.scrollToItem({index})")
    explorer = page.locator(".pipe-explorer").first
    explorer.get_by_label("Diameter", exact=True).press("End")
    assert "2.000 m/s" in explorer.locator("output").text_content()


def test_a_lab_sheet_can_be_uploaded_and_edits_survive_a_reload(page, address, tmp_path):
    (tmp_path / "mine.csv").write_text("flow rate [L/s]\n1.5\n")
    page.goto(f"{address}lite/lab/index.html?path=tables.ipynb")
    wait_for_kernel(page)
    upload(page, tmp_path / "mine.csv")
    code = "import pipeutils; print(pipeutils.read_measurements('mine.csv'))"
    cell = "{cell_type: 'code', source: code}"
    page.evaluate(f"code => void {NOTEBOOK}.model.sharedModel.addCell({cell})", code)
    page.evaluate(WAIT_FOR_AUTOSAVE)
    page.reload()
    assert "{'flow rate': array([0.0015])}" in run_all(page)
    # What the first page asks of its service worker as it closes falls through to the server.
    page.faults[:] = [fault for fault in page.faults if "status of 404" not in fault]


def test_it_shows_its_progress_completes_names_and_leads_back_to_the_book(page, address):
    page.goto(f"{address}lite/lab/index.html?path=formula-sheet.ipynb")
    page.get_by_text("Step 2 of 3").wait_for()
    wait_for_kernel(page)
    ask = f"""code => {NOTEBOOK}.sessionContext.session.kernel
        .requestComplete({{code, cursor_pos: code.length}}).then((got) => got.content.matches)"""
    assert "friction_factor" in page.evaluate(ask, "import pipeutils as pu; pu.fric")
    assert page.evaluate(ask, "symp") == []  # loading the packages has set no name
    page.get_by_role("link", name="Back to the book").click()
    page.wait_for_url("**/book/formula-sheet.html")
    page.faults[:] = [fault for fault in page.faults if "status of 404" not in fault]


def test_homework_runs(page, address, tmp_path):
    (tmp_path / "class.csv").write_text("id\ns1\n")
    pipeutils(["assign", "homework-1", str(tmp_path / "class.csv"), str(tmp_path)])
    page.goto(f"{address}lite/lab/index.html")
    upload(page, tmp_path / "release" / "s1" / "homework-1.ipynb")
    page.locator(".jp-DirListing-item", has_text="homework-1").dblclick()
    assert "No answer yet." in run_all(page)


def test_the_class_notebook_shows_a_student_their_own_numbers(page, address, tmp_path):
    (tmp_path / "class.csv").write_text("id\ns1\ns2\n")
    pipeutils(["assign", "homework-1", str(tmp_path / "class.csv"), str(tmp_path)])
    page.goto(f"{address}lite/lab/index.html")
    upload(page, tmp_path / "handout" / "homework-1.ipynb")
    page.locator(".jp-DirListing-item", has_text="homework-1").dblclick()
    wait_for_kernel(page)
    page.evaluate(EDIT, ['student_id = ""', 'student_id = "s3"'])
    assert "'s3' is not in the class list" in run_all(page)
    page.evaluate(EDIT, ['"s3"', '"S2"'])
    own = nbformat.read(tmp_path / "release" / "s2" / "homework-1.ipynb", 4).cells[2].source
    assert own.partition("\n\n")[2] in run_all(page)
