"""Build the website. Any warning, and any cell that fails, fails the build."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn
from nbclient.exceptions import CellExecutionError

from . import BUILD, CACHE, NOTEBOOKS, ROOT, SITE
from .data import offer_measurements
from .lite.edition import add_notebooks, build_application
from .printed import offer_pdfs
from .refresh import execute
from .stale import (
    discard_if_stale,
    discard_site_of_other_settings,
    discard_stale_products,
    figure_formats,
    source_files,
)

_SPHINX_PROGRESS = re.compile(r"(reading|writing) (?:sources|output)\.\.\. \[ *(\d+)%\] ([\w/-]+)")
_COLOUR = re.compile(r"\x1b\[[\d;]*\w")


def show_progress(stage: str, percent: int, name: str) -> None:
    """On a terminal, each stage keeps to one line."""
    end = "\r" if sys.stdout.isatty() and percent < 100 else "\n"
    print(f"  {stage}: {percent:3} %  {name:32}", end=end, flush=True)


def run_jupyter_book(source: Path, *options: str) -> int:
    """Build the book in the folder `source`, and return the exit status."""
    # Jupyter Book has no `python -m` entry, and its script need not be on the PATH.
    # Its trees of nodes last to the end, so looking for garbage among them is time lost.
    entry = "import gc; gc.set_threshold(200_000); from jupyter_book.cli.main import main; main()"
    command = [sys.executable, "-u", "-c", entry, "build", str(source), "-W", "--keep-going"]
    with subprocess.Popen(
        [*command, *options], cwd=ROOT, stdout=subprocess.PIPE, text=True, errors="replace"
    ) as sphinx:
        for line in sphinx.stdout or ():
            if step := _SPHINX_PROGRESS.search(_COLOUR.sub("", line)):
                show_progress(f"{step[1].capitalize()} the pages", int(step[2]), step[3])
    if sphinx.returncode:
        # Sphinx warns only about the pages that it reads, so a second try would pass.
        shutil.rmtree(source / "_build" / ".doctrees", ignore_errors=True)
    return sphinx.returncode


def run_notebooks_ahead(measurements: Path | None) -> None:
    """Fill Jupyter Book's cache on every core, where it would use one."""
    cache = get_cache(CACHE)

    def is_cached(path: Path) -> bool:
        try:
            return bool(cache.match_cache_file(str(path)))
        except KeyError:
            return False

    def run(path: Path) -> CacheBundleIn | None:
        try:
            notebook = execute(nbformat.read(path, 4), path.parent, measurements, figure_formats())
        except CellExecutionError:
            return None  # Jupyter Book will meet the same error, and report it
        outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
        # An error in drawing a figure does not stop the notebook.
        if errors := [output.evalue for output in outputs if output.output_type == "error"]:
            sys.exit(f"A figure of {path.name} could not be drawn: {errors[0]}")
        return CacheBundleIn(notebook, str(path))

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = {pool.submit(run, path): path for path in NOTEBOOKS if not is_cached(path)}
        for count, finished in enumerate(as_completed(runs), 1):
            if bundle := finished.result():
                cache.cache_notebook_bundle(bundle, check_validity=False, overwrite=True)
            show_progress("Running the notebooks", 100 * count // len(runs), runs[finished].stem)


def prepare_outputs() -> None:
    """Run whichever notebooks need it, with the measurements if they are at hand."""
    measurements = offer_measurements()
    discard_stale_products(measurements)
    run_notebooks_ahead(measurements)


def choose_solutions(wanted: bool) -> None:
    """Tell the Sphinx extension whether to keep the exercises' solutions."""
    os.environ["BOOK_SOLUTIONS"] = "yes" if wanted else "no"


def build_browser_edition(compiled: Path | None, solutions: bool) -> None:
    """Add JupyterLite to the site. The application is rebuilt only if it has to be."""
    lite, stamp = SITE / "lite", BUILD / "lite.stamp"
    discard_if_stale(source_files("tools/lite"), [lite], stamp, str(compiled))
    if not lite.exists():
        build_application(lite, compiled)
    add_notebooks(lite, solutions)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python tasks.py book", description=__doc__)
    parser.add_argument("--no-solutions", action="store_true", help="leave out worked solutions")
    parser.add_argument(
        "--pyodide",
        type=Path,
        metavar="FOLDER",
        help="bundle Pyodide's compiled packages from this folder, for a site that works offline",
    )
    options = parser.parse_args()
    solutions = not options.no_solutions
    print("Building the book. Notebooks that have changed are run again.", flush=True)
    choose_solutions(solutions)
    prepare_outputs()
    discard_site_of_other_settings(solutions)
    has_pdf = offer_pdfs(solutions)
    with ThreadPoolExecutor() as pool:  # Sphinx uses only one core
        browser_edition = pool.submit(build_browser_edition, options.pyodide, solutions)
        if run_jupyter_book(ROOT):
            sys.exit("The build failed: see the messages above.")
        print("  Finishing the browser edition", flush=True)
        browser_edition.result()
    print(f"The book is built. Open {(SITE / 'index.html').as_uri()}")
    print('For its "Run in your browser" buttons to work, use: python tasks.py serve')
    if not has_pdf:
        flag = " --no-solutions" * options.no_solutions
        print(f"For it to offer the PDF, run `python tasks.py pdf{flag}` and then this again.")


if __name__ == "__main__":
    main()
