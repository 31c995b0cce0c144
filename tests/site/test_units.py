"""The answer boxes read units as Python does."""

import pytest

from pipecourse.marking import messages_for
from pipeutils.reading.vocabulary import vocabulary
from tests.unit_cases import ANSWERS, CASES

READ = """(cases) => cases.map(([text, wanted]) => {
    const [number, written] = splitText(text) ?? [];
    const kind = wanted === null ? undefined : readUnit(wanted);
    const unit = number === undefined ? {} : readUnit(written, kind);
    if (!unit.powers) return Object.keys(unit)[0] ?? "unreadable";
    return kind && !sameKind(unit, kind) ? "wrong kind" : toSI(number, unit, kind);
})"""


def test_the_table_of_cases(page, address):
    page.goto(f"{address}book/03-poiseuille-flow.html")
    for (text, kind, expected), found in zip(CASES, page.evaluate(READ, CASES), strict=True):
        right = expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-12)
        assert found == right, (text, kind)


def test_answers_as_students_write_them(page, address):
    page.goto(f"{address}book/03-poiseuille-flow.html")
    for answer, right, unit, message in ANSWERS:
        scheme = {"answer": right, "unit": unit, "tolerance": 0.01, "messages": messages_for(unit)}
        scheme |= {"slips": [], "in other units": []}
        assert message in page.evaluate(
            "([typed, scheme]) => judge(typed, scheme)", [answer, scheme]
        )


def test_the_reference_page_lists_every_unit(page, address):
    page.goto(f"{address}book/reference.html")
    table = page.locator("section#units table").first.inner_text()
    for kind, units in vocabulary()["units"].items():
        assert kind.capitalize() in table
        assert all(spellings.split(", ")[0] in table for spellings in units.values())
