"""The book's exercises: one folder a chapter, in the order in which they are printed."""

import importlib
import pkgutil
from functools import cache

from ..problem import Problem


def _defined_in(package: str, wanted: tuple[str, ...]) -> list[Problem]:
    modules = [importlib.import_module(f"{__name__}.{package}.{name}") for name in wanted]
    values = (value for module in modules for value in vars(module).values())
    listed = (each for value in values for each in (value if type(value) is list else [value]))
    return [each for each in listed if isinstance(each, Problem)]


def chapter_problems(chapter: int) -> list[Problem]:
    """The exercises of one chapter."""
    return _defined_in(f"chapter_{chapter:02}", ("core", "practice"))


def quick_questions(chapter: int) -> list[Problem]:
    """The multiple-choice questions in the text of one chapter."""
    return _defined_in(f"chapter_{chapter:02}", ("quick",))


def review_questions() -> list[Problem]:
    """The questions of the mixed review."""
    return _defined_in("review", ("first_half", "second_half"))


def chapters() -> list[int]:
    """The numbers of the chapters that have exercises."""
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(int(name[-2:]) for name in names if name.startswith("chapter_"))


def numbered(prefix: object, problems: list[Problem]) -> dict[str, Problem]:
    """Problems by their numbers, which start with a `prefix` such as 3, "Q3" or "R"."""
    return {f"{prefix}.{place}": found for place, found in enumerate(problems, start=1)}


@cache
def numbered_problems() -> dict[str, Problem]:
    """Every exercise, by its number in the book, such as "3.2"."""
    return {n: p for c in chapters() for n, p in numbered(c, chapter_problems(c)).items()}


@cache
def numbered_questions() -> dict[str, Problem]:
    """Every quick question, as "Q3.2", and every question of the review, as "R.7"."""
    quick = {n: p for c in chapters() for n, p in numbered(f"Q{c}", quick_questions(c)).items()}
    return quick | numbered("R", review_questions())


@cache
def all_by_number() -> dict[str, Problem]:
    """Every exercise and question, by its number."""
    return numbered_problems() | numbered_questions()


@cache
def all_problems() -> dict[str, Problem]:
    """Every exercise and question, by name."""
    return {found.name: found for found in all_by_number().values()}
