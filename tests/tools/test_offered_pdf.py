"""The site offers a PDF only if it is of the same book."""

import pytest

from tools import printed
from tools.site.welcome import _pdf_links


@pytest.fixture
def site(tmp_path, monkeypatch):
    for name in ("outputs.stamp", "chapter.md", "book.pdf"):
        (tmp_path / name).write_text(name)
    pdf = (tmp_path / "book.pdf").rename(tmp_path / printed.PDF.name)
    places = {"BUILD": tmp_path, "SITE": tmp_path / "site", "PDF": pdf}
    for name, place in (places | {"PDF_WITHOUT_CODE": tmp_path / "absent.pdf"}).items():
        monkeypatch.setattr(printed, name, place)
    monkeypatch.setattr(printed, "source_files", lambda *folders: [tmp_path / "chapter.md"])
    printed.stamp_of(pdf).write_text(printed.fingerprint(solutions=True))
    assert printed.offer_pdfs(solutions=True)
    return tmp_path / "site"


def test_the_welcome_page_links_to_what_is_there(site):
    links = _pdf_links(site)
    assert 'href="../viscous-flow-in-pipes.pdf"' in links and "without code" not in links


def test_a_site_without_solutions_does_not_offer_a_pdf_with_them(site):
    assert not printed.offer_pdfs(solutions=False)
    assert list(site.iterdir()) == [] and _pdf_links(site) == ""


def test_an_edit_withdraws_it(site):
    (site.parent / "chapter.md").write_text("corrected")
    assert not printed.offer_pdfs(solutions=True)
    assert list(site.iterdir()) == []
