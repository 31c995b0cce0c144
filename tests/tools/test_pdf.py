import re
import shutil
import subprocess
import sys

import pytest

from tools import ROOT, pdf


def test_without_tex_it_says_what_to_install(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(SystemExit, match="texlive-xetex"):
        pdf.main([])


@pytest.mark.full
@pytest.mark.parametrize("with_code", [True, False])
def test_the_printed_book_is_whole(with_code):
    if not (shutil.which("xelatex") and shutil.which("pdftotext")):
        pytest.skip(pdf.WHAT_TO_INSTALL + "\nThis test needs poppler-utils too.")
    options, book = ([], pdf.PDF) if with_code else (["--no-code"], pdf.PDF_WITHOUT_CODE)
    subprocess.run([sys.executable, "-m", "tools.pdf", *options], cwd=ROOT, check=True)
    log = book.with_suffix(".log").read_text(encoding="utf-8", errors="replace")
    assert re.findall(r"Missing character.*|There were (?:undefined|multiply).*", log) == []
    too_wide = re.findall(r"Overfull \\hbox \((\d+)\.\d+pt too wide\)(.*)", log)
    assert [box for box in too_wide if int(box[0]) > 12] == []
    text = subprocess.check_output(["pdftotext", book, "-"], encoding="utf-8")
    for code in ("import sympy", "work.step(", "In the code.", "Running cells", "Shift+Enter"):
        assert (code in text) == with_code, code
    assert "at the top, to read it" not in text and "Teaching with the book" not in text
    assert re.findall(r".*(?:<Figure|<pipeutils|Explorer\(|<details|<span).*", text) == []
    assert re.search(r"Chapter 3\s+Poiseuille flow", text)
    for words in (
        "Contents",
        "Figure 7.1.",
        "Explorer 3.1.",
        "Answer. The head loss is 117 m.",
        "Solutions",
        "Example 8.3 An unknown flow",
        "Nikuradse, J.",
        "Index",
    ):
        assert words.lower() in " ".join(text.lower().split())
