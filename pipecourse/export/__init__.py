"""A set without notebooks: as a course site's quiz, or on paper. See docs/quizzes.md."""

from ..console import say
from ..homework.folder import Course, write_whole
from ..homework.problem_set import ProblemSet
from .canvas import canvas_quiz
from .moodle import moodle_quiz
from .paper import papers
from .versions import draw_versions

_WRITERS = {"moodle": moodle_quiz, "canvas": canvas_quiz, "paper": papers}


def export(problems: ProblemSet, course: Course, target: str, versions: int) -> None:
    """Write a set into `course`'s folder, whose secret makes the numbers the same each time."""
    drawn = [
        draw_versions(p, f"{course.secret}/{problems.name}", versions) for p in problems.problems
    ]
    files, advice = _WRITERS[target](problems, drawn)
    course.save()
    for name, content in files.items():
        write_whole(course.root / name, content)
        say(f"Wrote {course.root / name}")
    for variants in drawn:
        if len(variants) < versions:
            say(f"{variants[0].problem.name} has only {len(variants)} different versions.")
    say(advice)
