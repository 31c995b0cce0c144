"""A student changes one given and runs all. Nothing raises, and nothing stale is left."""

import functools
import re

import matplotlib as mpl
import pytest

from pipeutils.display.checks import CHECKING_VARIABLE
from pipeutils.display.working import CAUTION, CHANGED, STOPPED
from tests.book.reading import givens, read, tags
from tests.book.running import Namespace, run_cell
from tools import NOTEBOOKS

NO_EFFECT = "# does not affect the answer"


def code_cells(path):
    return [cell for cell in read(path).cells if cell.cell_type == "code"]


CASES = [
    pytest.param(
        path,
        place,
        name,
        id=f"{path.stem}-cell{place}-{name}",
        marks=[] if path.stem == "08-pipe-problems" else pytest.mark.full,
    )
    for path in NOTEBOOKS
    for place, cell in enumerate(code_cells(path))
    if "givens" in tags(cell)
    for name in givens(cell)
]


@pytest.fixture(autouse=True)
def as_a_student(monkeypatch):
    monkeypatch.delenv(CHECKING_VARIABLE)


@pytest.fixture(autouse=True, scope="module")
def own_figure_style():
    with mpl.rc_context():
        yield


@functools.lru_cache(maxsize=1)
def first_run(path):
    """For each cell: the cell, the names as they stood before it, those that it uses and sets."""
    names, record = Namespace(), []
    for cell in code_cells(path):
        before, names.used, names.written = dict(names), set(), set()
        assert run_cell(cell.source, names) == "" or "remove-cell" not in tags(cell)
        record.append((cell, before, names.used, names.written))
    return record, names


def run_with(path, place, name=None, value=None, draw=False):
    """Change a given, and run again each cell that depends on its cell."""
    record, names = first_run(path)
    changed, shown = {}, []
    for cell, before, used, written in record[place:]:
        if shown and not used & set(changed):
            changed = {key: each for key, each in changed.items() if key not in written}
            continue
        # Functions from earlier cells look names up in this very namespace.
        dict.update(names, before | changed)
        source = f"{cell.source}\n{name} = {value!r}" if name and not shown else cell.source
        shown.append(run_cell(source, names, draw))
        changed |= {key: names.get(key) for key in written}
    return "\n".join(shown)


@functools.lru_cache(maxsize=1)
def as_stated(path, place):
    return run_with(path, place)


def scaled(value, factor):
    if not isinstance(value, str):
        return value * factor if value else factor - 1
    number, unit = value.split(" ", 1)
    return f"{float(number) * factor if float(number) else factor - 1:.6g} {unit}"


def answers(text):
    return re.findall(r"^\*\*Answer\.\*\*.*", text, re.MULTILINE)


def assert_is_sound(text, stated):
    assert not re.findall(r".*(?:\[warning\]|\bnan\b|\binf\b|∞|<<).*", text)
    assert STOPPED in text or len(answers(text)) == len(answers(stated))
    assert STOPPED in text or CHANGED in text


@pytest.mark.parametrize(("path", "place", "name"), CASES)
def test_the_answer_moves_when_it_should(path, place, name):
    cell = first_run(path)[0][place][0]
    stated, value = as_stated(path, place), givens(cell)[name]
    assert answers(stated) and not re.search("|".join(map(re.escape, [STOPPED, CHANGED])), stated)
    should_move = not re.search(rf"^{name} = .*{NO_EFFECT}", cell.source, re.MULTILINE)
    moved = False
    for factor in (1.1, 0.9, 2, 0.5, 10, 0.1):
        text = run_with(path, place, name, scaled(value, factor))
        assert_is_sound(text, stated)
        if STOPPED not in text:
            assert f"{CAUTION} With these givens the working is a poor" not in text or (
                abs(factor - 1) > 0.2
            )
            moved = answers(text) != answers(stated)
            if moved or (not should_move and factor >= 2):
                break
    assert moved == should_move, f"If {name} has no effect, its line must say: {NO_EFFECT}"


@pytest.mark.full
@pytest.mark.parametrize(("path", "place", "name"), CASES)
def test_a_drastic_change_gets_an_answer_or_a_reason(path, place, name):
    value = givens(first_run(path)[0][place][0])[name]
    for factor in (10, 0.1, 1000, 0.001, 0, -1):
        if scaled(value, factor) != value:
            text = run_with(path, place, name, scaled(value, factor), draw=factor in (10, 0.1))
            assert_is_sound(text, as_stated(path, place))
            assert "has no real, finite value" not in text or factor not in (10, 0.1), factor


@pytest.mark.parametrize(("path", "place", "name"), CASES)
def test_after_a_mistyped_given_only_the_reason_is_shown(path, place, name):
    lines = run_with(path, place, name, "3 furlongs a week").split("\n")
    assert {line.startswith(STOPPED) for line in lines if line} == {True}, lines
