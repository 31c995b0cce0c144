"""A set without notebooks: as a course site's quiz, or on paper. See docs/quizzes.md."""

from pathlib import Path

from ..console import count, say
from ..homework.folder import Course, write_whole
from ..homework.problem_set import ProblemSet
from .canvas import canvas_quiz
from .key import NAME as KEY
from .key import instructors_key
from .moodle import moodle_quiz
from .paper import papers
from .versions import draw_versions

__all__ = ["KEY", "export", "export_key"]
_WRITERS = {"moodle": moodle_quiz, "canvas": canvas_quiz, "paper": papers}


def _write(files: dict[str, str | bytes], folder: Path) -> None:
    for name, content in files.items():
        write_whole(folder / name, content)
        say(f"Wrote {folder / name}")


def export_key(folder: Path) -> None:
    """Write the solution to every exercise, as the book sets it."""
    files, advice = instructors_key()
    _write(files, folder)
    say(advice)


def export(problems: ProblemSet, course: Course, target: str, versions: int) -> None:
    """Write a set into `course`'s folder, whose secret makes the numbers the same each time."""
    drawn = [
        draw_versions(p, f"{course.secret}/{problems.name}", versions) for p in problems.problems
    ]
    files, advice = _WRITERS[target](problems, drawn)
    course.save()
    _write(files, course.root)
    for variants in drawn:
        if len(variants) < versions and variants[0].problem.is_parametrised:
            say(f"{variants[0].problem.name} has only {count(len(variants), 'different version')}.")
    say(advice)
