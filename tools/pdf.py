"""Build the printable book."""

import argparse
import os
import shutil
import subprocess
import sys

from . import LATEX, ROOT
from .build import choose_solutions, prepare_outputs, run_jupyter_book
from .printed import PDF, PDF_WITHOUT_CODE, fingerprint, is_current, stamp_of

WHAT_TO_INSTALL = """The PDF needs XeLaTeX, latexmk, xindy and the FreeFont fonts.
  Debian or Ubuntu: sudo apt install --no-install-recommends texlive-xetex texlive-latex-extra \\
                        texlive-fonts-recommended fonts-freefont-otf latexmk xindy
  macOS:            MacTeX
  Windows:          TeX Live, with its full scheme"""


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python tasks.py pdf", description=__doc__)
    parser.add_argument("--no-solutions", action="store_true", help="leave out worked solutions")
    parser.add_argument("--no-code", action="store_true", help="leave out the Python")
    options = parser.parse_args(arguments)
    if not all(map(shutil.which, ("xelatex", "latexmk", "xindy"))):
        sys.exit(WHAT_TO_INSTALL)
    print("Building the PDF. This takes a few minutes.", flush=True)
    choose_solutions(solutions := not options.no_solutions)
    os.environ["BOOK_CODE"] = "no" if options.no_code else "yes"
    target, other = (PDF_WITHOUT_CODE, PDF) if options.no_code else (PDF, PDF_WITHOUT_CODE)
    LATEX.mkdir(parents=True, exist_ok=True)
    prepare_outputs()
    if is_current(target, solutions):
        print(f"Nothing has changed. The PDF is {target}")
        return
    made_from = fingerprint(solutions)
    for stale in set(LATEX.glob("*.*")) - {other, stamp_of(other), other.with_suffix(".log")}:
        stale.unlink()
    if run_jupyter_book(ROOT, "--builder", "latex"):
        sys.exit("The build failed: see the messages above.")
    # Sphinx's Makefile does this, but Windows has no make.
    environment = os.environ | {"XINDYOPTS": "-L english -C utf8 -M sphinx.xdy -I xelatex"}
    command = ["latexmk", "-pdfxe", "-interaction=nonstopmode", "-halt-on-error"]
    command += [f"-jobname={target.stem}", PDF.stem]
    print("  Typesetting", flush=True)
    run = subprocess.run(command, cwd=LATEX, env=environment, capture_output=True)
    if run.returncode:
        sys.exit(f"{run.stdout[-2000:].decode(errors='replace')}\nSee {target.with_suffix('.log')}")
    stamp_of(target).write_text(made_from)
    print(f"The PDF is {target}\nThe next `python tasks.py book` will offer it on the website.")


if __name__ == "__main__":
    main()
