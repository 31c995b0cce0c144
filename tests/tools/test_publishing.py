import nbformat
import pytest

from tools import ROOT, build, stale
from tools.build import run_jupyter_book
from tools.lite.edition import add_notebooks
from tools.site.launch import service_links

CHAPTER = "03-poiseuille-flow"
IN_A_SOLUTION, IN_A_HINT = "slim syringes", "Find the flow rate first"


def test_no_link_appears_without_a_repository():
    assert service_links("a.ipynb", {"url": "", "jupyterhub_url": "https://hub.example"}) == {}


def test_links_to_other_services():
    hosting = {"url": "https://github.com/org/pipes.git", "jupyterhub_url": "https://hub.example/"}
    assert service_links("a.ipynb", hosting) == {
        "Colab": "https://colab.research.google.com/github/org/pipes/blob/main/book/a.ipynb",
        "Binder": "https://mybinder.org/v2/gh/org/pipes/main?urlpath=lab/tree/book/a.ipynb",
        "JupyterHub": "https://hub.example/hub/user-redirect/git-pull?repo=https%3A%2F%2Fgithub.com"
        "%2Forg%2Fpipes&branch=main&urlpath=lab%2Ftree%2Fpipes%2Fbook%2Fa.ipynb",
    }
    assert "Colab" not in service_links("a.ipynb", {"url": "https://git.example/org/pipes"})


@pytest.mark.full
def test_a_page_with_a_repository_and_no_solutions(small_book, monkeypatch):
    notebook = nbformat.read(ROOT / "book" / f"{CHAPTER}.ipynb", 4)
    notebook.cells = [cell for cell in notebook.cells if cell.id == "exercise-2"]
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell("# Title\n\n## Exercises"))
    folder = small_book(notebook)
    settings = folder / "_config.yml"
    settings.write_text(
        settings.read_text().replace('url: ""', "url: https://github.com/org/pipes")
    )
    monkeypatch.setenv("BOOK_SOLUTIONS", "no")
    assert run_jupyter_book(folder) == 0
    html = folder / "_build" / "html"
    page = (html / "chapter.html").read_text(encoding="utf-8")
    assert IN_A_HINT in page and all(f">{name}</a>" in page for name in ("Colab", "Binder"))
    files = [path for path in html.rglob("*") if path.is_file()]
    assert [path for path in files if IN_A_SOLUTION.encode() in path.read_bytes()] == []


def test_the_notebooks_served_lack_only_the_checks_and_if_asked_the_solutions(tmp_path):
    served = tmp_path / "files" / f"{CHAPTER}.ipynb"
    add_notebooks(tmp_path, solutions=True)
    written = nbformat.read(ROOT / "book" / served.name, 4).cells
    kept = [cell for cell in written if not cell.source.startswith("if show.checking():")]
    assert nbformat.read(served, 4).cells == kept != written
    add_notebooks(tmp_path, solutions=False)
    text = served.read_text(encoding="utf-8")
    assert IN_A_HINT in text and IN_A_SOLUTION not in text


def test_a_site_that_had_solutions_is_not_reused_for_one_without(tmp_path, monkeypatch):
    monkeypatch.setattr(stale, "BUILD", tmp_path)
    monkeypatch.setattr(stale, "SITE", tmp_path / "html")
    stale.discard_site_of_other_settings(solutions=True)
    (tmp_path / "html").mkdir()
    stale.discard_site_of_other_settings(solutions=True)
    assert (tmp_path / "html").exists()
    stale.discard_site_of_other_settings(solutions=False)
    assert not (tmp_path / "html").exists()


@pytest.mark.full
def test_a_figure_that_cannot_be_drawn_stops_the_build(tmp_path, monkeypatch):
    cell = nbformat.v4.new_code_cell("import matplotlib.pyplot as plt; plt.title(r'$\\nosuch$');")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), tmp_path / "broken.ipynb")
    monkeypatch.setattr(build, "NOTEBOOKS", [tmp_path / "broken.ipynb"])
    monkeypatch.setattr(build, "CACHE", tmp_path / "cache")
    with pytest.raises(SystemExit, match="broken.ipynb could not be drawn"):
        build.run_notebooks_ahead(None)
