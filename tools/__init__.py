"""What builds the book. Readers of the notebooks need none of it."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "_build"
SITE = BUILD / "html"
LATEX = BUILD / "latex"
CACHE = BUILD / ".jupyter_cache"
PACKAGES = ["pipeutils", "pipecourse"]
NOTEBOOKS = sorted((ROOT / "book").glob("*.ipynb"))
GUIDES = ["docs/instructors", "docs/course-sites", "docs/quizzes", "docs/problems"]
PAGES = GUIDES + sorted(
    f"book/{path.stem}" for path in (ROOT / "book").iterdir() if path.suffix in (".ipynb", ".md")
)
