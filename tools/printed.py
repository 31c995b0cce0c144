"""The PDFs, and whether each says what the website would. Only such a one is offered there."""

import shutil
from pathlib import Path

from . import BUILD, LATEX, PACKAGES, SITE
from .stale import SETTINGS, digest, source_files

PDF = LATEX / "viscous-flow-in-pipes.pdf"
PDF_WITHOUT_CODE = PDF.with_stem(f"{PDF.stem}-no-code")


def fingerprint(solutions: bool) -> str:
    """This changes with the text, the code, the measurements and the choice of solutions."""
    settings = [*SETTINGS, BUILD / "outputs.stamp"]
    return digest([*source_files("book", "tools", *PACKAGES), *settings], str(solutions))


def stamp_of(pdf: Path) -> Path:
    return pdf.with_suffix(".stamp")


def is_current(pdf: Path, solutions: bool) -> bool:
    stamp = stamp_of(pdf)
    return pdf.exists() and stamp.exists() and stamp.read_text() == fingerprint(solutions)


def offer_pdfs(solutions: bool) -> bool:
    """Put the current PDFs in the site and take any other out. Say whether there is one."""
    SITE.mkdir(parents=True, exist_ok=True)
    for pdf in (PDF, PDF_WITHOUT_CODE):
        (SITE / pdf.name).unlink(missing_ok=True)
        if is_current(pdf, solutions):
            shutil.copy(pdf, SITE)
    return any(SITE.glob("*.pdf"))
