"""Give each student their own numbers: in a notebook of their own, and in one for the class."""

import dataclasses
from pathlib import Path
from typing import Any

import nbformat

from pipeutils.errors import InputError

from ..console import count, say
from ..exercises import all_problems
from .class_list import ClassList
from .class_notebook import class_notebook
from .folder import Course, write_whole
from .notebooks import key_notebook, release_notebook
from .overrides import start_overrides
from .problem_set import ProblemSet


def read_key(path: Path) -> Any:
    """A key that `assign` stored."""
    try:
        key = nbformat.read(path, as_version=4)
        if key.metadata.pipeutils.parts:
            return key
    except (ValueError, AttributeError, nbformat.ValidationError):
        pass
    raise InputError(f"{path} is damaged. Delete it, and run `pipeutils assign` again.")


def _questions(key: Any) -> list[str]:
    return [cell.source for cell in key.cells if cell.id.startswith(("problem-", "test-"))]


def _marking(key: Any) -> list[tuple[str, float, str, float]]:
    return [
        (part.label, part.points, f"{part.scheme.answer:.9g}", part.scheme.tolerance)
        for part in key.metadata.pipeutils.parts
    ]


def _only_reworded(problems: ProblemSet, stored: Any, new: Any) -> bool:
    """A later bank may word a problem better. One of the instructor's own is theirs to replace."""
    from_bank = all(all_problems().get(each.name) is each for each in problems.problems)
    titles = [
        [(part.label, part.points, part.title) for part in key.metadata.pipeutils.parts]
        for key in (stored, new)
    ]
    return from_bank and (_marking(stored) == _marking(new) or titles[0] == titles[1])


def _keeps_old_key(problems: ProblemSet, old: Any, new: Any, course: Course, replace: bool) -> bool:
    """Whether a student keeps the key that they have. It is an error if they can have neither."""
    student = new.metadata.pipeutils.student
    if _questions(old) == _questions(new):
        return not replace
    if not replace and not _only_reworded(problems, old, new):
        raise InputError(
            f"{problems.name} was assigned before, with other questions. Give the new set "
            "a new name or, if you have not handed the old one out, add --replace."
        )
    handed_in = any(course.submitted(student).glob(f"{problems.name}*"))
    if replace and (handed_in or course.file("results", student, problems.name).exists()):
        raise InputError(f"{student} has handed in {problems.name}, so it must stay.")
    return not replace


def _layout(key: Any) -> list[tuple[str, float, list[float]]]:
    return [(part.label, part.points, part.scheme.powers) for part in key.metadata.pipeutils.parts]


def _write_handout(
    problems: ProblemSet,
    keys: dict[str, Any],
    earlier: dict[str, Any],
    course: Course,
    class_list: ClassList,
) -> None:
    """`keys` are those just assigned. Students who had the set `earlier` stay in the notebook."""
    model, shared = _layout(next(iter(keys.values()))), dict(keys)
    for student, key in earlier.items():
        if _layout(key) == model:
            shared[student] = key
        else:
            say(f"{student} was given other questions, and is not in the class's notebook.")
    notebook = class_notebook(problems, shared, class_list, course.secret)
    write_whole(course.handout(problems.name), nbformat.writes(notebook) + "\n")


def _earlier_keys(name: str, keys: dict[str, Any], course: Course) -> dict[str, Any]:
    paths = {s: course.file("keys", s, name) for s in course.students if s not in keys}
    return {student: read_key(path) for student, path in paths.items() if path.exists()}


def _marked_as_before(problems: ProblemSet, course: Course) -> ProblemSet:
    """A late student is marked by the same rule as the rest of the class."""
    paths = (course.file("keys", student, problems.name) for student in course.students)
    stored = next((read_key(path) for path in paths if path.exists()), None)
    if not stored or (follows := "routes" in stored.metadata.pipeutils) == problems.follow_through:
        return problems
    say(
        f"{problems.name} was assigned {'with' if follows else 'without'} follow-through marks, "
        "and stays so. To change that for everyone, add --replace."
    )
    return dataclasses.replace(problems, follow_through=follows)


def assign(
    problems: ProblemSet,
    students: dict[str, str],
    course: Course,
    replace: bool,
    class_list: ClassList | None = None,
) -> None:
    """Write the keys and notebooks. Everything is checked first, so an error writes nothing."""
    class_list = ClassList.load(course, problems.name).updated(class_list or ClassList())
    for kind, new, known in (
        ("ID", students, course.students),
        ("set", [problems.name], course.sets),
    ):
        spelling = {name.lower(): name for name in known}
        if clashes := [name for name in new if spelling.get(name.lower(), name) != name]:
            raise InputError(
                f"The {kind} {clashes[0]!r} is in the course already, in another case."
            )

    problems = problems if replace else _marked_as_before(problems, course)
    keys, outdated = {}, 0
    for student, name in students.items():
        try:
            keys[student] = key_notebook(problems, student, name, course.secret)
        except (ValueError, ArithmeticError, TypeError, NameError) as fault:
            raise InputError(f"A problem cannot be worked for {student}: {fault}") from None
        stored = course.file("keys", student, problems.name)
        if stored.exists():
            old, new = read_key(stored), keys[student]
            if _keeps_old_key(problems, old, new, course, replace):
                keys[student] = old
                outdated += _questions(old) == _questions(new) and _marking(old) != _marking(new)
    if outdated:
        say(
            f"The right answers or tolerances have changed since {count(outdated, 'student')} got "
            "these questions. Their keys stay as they were. To mark by the new, add --replace."
        )

    earlier = _earlier_keys(problems.name, keys, course)
    course.students |= students
    course.sets += [problems.name] * (problems.name not in course.sets)
    course.save()
    for student, key in keys.items():
        for kind, notebook in (("keys", key), ("release", release_notebook(key))):
            write_whole(course.file(kind, student, problems.name), nbformat.writes(notebook) + "\n")
        course.submitted(student).mkdir(parents=True, exist_ok=True)
    class_list.save(course, problems.name)
    start_overrides(course)
    if keys:
        _write_handout(problems, keys, earlier, course, class_list)
