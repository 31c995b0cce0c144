"""Grade every set in a course folder."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from pipeutils.errors import InputError

from ..console import count, say
from .assign import read_key
from .class_list import ClassList
from .collect import collect, collect_waiting
from .copies import mark_class, suspicions
from .folder import Course, write_whole
from .overrides import Overrides, read_overrides, start_overrides
from .overview import concerns, overview_page
from .reports import Marked, feedback_page, write_gradebook
from .results import Result, result_for
from .unplaced import read_unplaced
from .upload import write_upload


def _keys(course: Course) -> dict[tuple[str, str], Any]:
    keys = {}
    for name in course.sets:
        for student in course.students:
            if (path := course.file("keys", student, name)).exists():
                keys[student, name] = read_key(path)
            elif course.file("release", student, name).exists():
                raise InputError(f"{path} is missing. Run `pipeutils assign` again to remake it.")
    return keys


def _run_all(
    course: Course, keys: dict[tuple[str, str], Any], seconds: int
) -> dict[tuple[str, str], Result]:
    stop = threading.Event()

    def attempt(key: Any) -> Result:
        try:
            return result_for(course, key, seconds, stop)
        except Exception as fault:  # whatever went wrong with one, the others must be graded
            return Result(notes={"not run": f"The grader failed ({fault!r}). Grade again."})

    results, pool = {}, ThreadPoolExecutor(min(4, os.cpu_count() or 1))
    try:
        for (student, name), result in zip(keys, pool.map(attempt, keys.values()), strict=True):
            results[student, name] = result
            say(f"[{len(results)}/{len(keys)}] {student} {name}: {result.status}")
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)
    return results


def _report_set(
    course: Course,
    name: str,
    keys: dict[str, Any],
    results: dict[str, Result],
    overrides: dict[str, Overrides],
) -> dict[str, Marked]:
    """Mark one set, and write all that follows from it but the gradebook."""
    marks = {
        student: Marked(keys[student], results[student], verdicts, overrides.get(student, {}))
        for student, verdicts in mark_class(results, keys).items()
    }
    for student, marked in marks.items():
        page = feedback_page(course.students[student], *marked)
        write_whole(course.file("feedback", student, name), page)
    class_list = ClassList.load(course, name)
    signs = suspicions(results, keys, class_list.spellings(keys))
    found = concerns(marks, signs)
    unplaced = {file: facts.reason for file, facts in read_unplaced(course, name).items()}
    report = course.root / "reports" / f"{name}.html"
    write_whole(report, overview_page(course.students, marks, found, unplaced))

    say(f"\n{name}: {sum(marked.has_mark for marked in marks.values())} of {len(marks)} marked.")
    for file, reason in unplaced.items():
        say(f"Not placed: {file}. {reason}")
    for student, sign in signs.items():
        say(f"For you alone, on {student}: {sign}")
    to_see = len(found) + len(unplaced)
    say(f"Read {report}" + (f": it has {count(to_see, 'thing')} to look at." if to_see else "."))
    write_upload(course, name, class_list, marks)
    return marks


def grade(
    course: Course, seconds: int, download: Path | None = None, download_set: str | None = None
) -> int:
    """Write the feedback, reports, gradebook and files to upload, after taking in any download.

    Returns how many submissions could not be run.
    """
    keys = _keys(course)
    overrides = read_overrides(course, keys)
    if download:
        collect(course, download, download_set)
    collect_waiting(course)
    start_overrides(course)
    for stray in sorted((course.root / "submitted").glob("[!.]*")):
        if stray.name not in course.students:
            say(f"Not graded: submitted/{stray.name} is no student's folder.")
    results = _run_all(course, keys, seconds)

    def of_set(table: dict[tuple[str, str], Any], name: str) -> dict[str, Any]:
        return {student: value for (student, each), value in table.items() if each == name}

    grades: dict[tuple[str, str], tuple[float, float, str]] = {}
    for name in (name for name in course.sets if of_set(keys, name)):
        marks = _report_set(course, name, *(of_set(t, name) for t in (keys, results, overrides)))
        grades |= {
            (student, name): (m.earned, m.possible, m.status) for student, m in marks.items()
        }
    write_gradebook(course, grades)
    return sum("not run" in result.notes for result in results.values())
