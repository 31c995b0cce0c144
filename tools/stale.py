"""Which products of an earlier build can still be used."""

import hashlib
import shutil
from collections.abc import Iterable
from pathlib import Path

from . import BUILD, CACHE, LATEX, PACKAGES, ROOT, SITE

SETTINGS = [ROOT / "_config.yml", ROOT / "_toc.yml"]


def digest(sources: Iterable[Path], setting: str = "") -> str:
    content = b"".join(path.read_bytes() for path in sorted(sources)) + setting.encode()
    return hashlib.sha256(content).hexdigest()


def source_files(*folders: str) -> list[Path]:
    """The code and text in these folders of the project."""
    endings = {".py", ".js", ".mjs", ".css", ".toml", ".sty", ".md", ".ipynb"}
    found = (path for name in folders for path in (ROOT / name).rglob("*"))
    return [p for p in found if p.suffix in endings and ".ipynb_checkpoints" not in p.parts]


def discard_if_stale(
    sources: list[Path], products: list[Path], stamp: Path, setting: str = ""
) -> None:
    """Delete `products` if the `sources` or the `setting` have changed since the last call."""
    wanted = digest(sources, setting)
    if not stamp.exists() or stamp.read_text() != wanted:
        for folder in products:
            shutil.rmtree(folder, ignore_errors=True)
        stamp.parent.mkdir(exist_ok=True)
        stamp.write_text(wanted)


def figure_formats() -> str:
    """Figures for print take time, so they are drawn only once a PDF has been asked for."""
    return "svg pdf" if LATEX.exists() else "svg"


def discard_stale_products(measurements: Path | None) -> None:
    """Sphinx notices an edited notebook, but not a change to the code or the data behind it."""
    package = [*source_files(*PACKAGES), ROOT / "requirements.txt", ROOT / "tools" / "vector.py"]
    for_courses = {"homework", "sites", "export"}
    in_chapters = [path for path in package if not for_courses & {*path.relative_to(ROOT).parts}]
    setting = "with measurements" if measurements else ""
    outputs = [CACHE, BUILD / ".doctrees"]
    discard_if_stale(in_chapters, outputs, BUILD / "outputs.stamp", setting + figure_formats())
    pages = [BUILD / ".doctrees", BUILD / "drawings", SITE]
    rendering = [*package, *source_files("tools/site"), ROOT / "tools" / "exercises.py"]
    discard_if_stale(rendering, pages, BUILD / "pages.stamp", setting)


def discard_site_of_other_settings(solutions: bool) -> None:
    """Sphinx notices a changed setting only once, and that may have been for the PDF."""
    discard_if_stale(SETTINGS, [SITE], BUILD / "site.stamp", str(solutions))
