"""The book's exercises: one folder a chapter, in the order in which they are printed."""

import importlib
import pkgutil
from functools import cache

from ..problem import Problem


def chapter_problems(chapter: int) -> list[Problem]:
    """The exercises of one chapter."""
    module = importlib.import_module(f"{__name__}.chapter_{chapter:02}.core")
    return [value for value in vars(module).values() if isinstance(value, Problem)]


def chapters() -> list[int]:
    """The numbers of the chapters that have exercises."""
    return sorted(int(module.name[-2:]) for module in pkgutil.iter_modules(__path__))


@cache
def numbered_problems() -> dict[str, Problem]:
    """Every exercise, by its number in the book, such as "3.2"."""
    return {
        f"{chapter}.{place}": found
        for chapter in chapters()
        for place, found in enumerate(chapter_problems(chapter), start=1)
    }


@cache
def all_problems() -> dict[str, Problem]:
    """Every exercise, by name."""
    return {found.name: found for found in numbered_problems().values()}
