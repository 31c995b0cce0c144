"""Grade every set in a course folder."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from pipeutils.errors import InputError

from .assign import read_key
from .copies import mark_class
from .folder import Course, write_whole
from .reports import feedback_page, score, write_gradebook
from .results import Result, result_for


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
    def attempt(key: Any) -> Result:
        try:
            return result_for(course, key, seconds)
        except Exception as fault:  # whatever went wrong with one, the others must be graded
            return Result(notes={"not run": f"The grader failed ({fault!r}). Grade again."})

    results, pool = {}, ThreadPoolExecutor(min(4, os.cpu_count() or 1))
    try:
        for (student, name), result in zip(keys, pool.map(attempt, keys.values()), strict=True):
            results[student, name] = result
            print(f"[{len(results)}/{len(keys)}] {student} {name}: {result.status}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def grade(course: Course, seconds: int) -> int:
    """Write the feedback and the gradebook. Returns how many submissions could not be run."""
    keys, grades = _keys(course), {}
    for stray in sorted((course.root / "submitted").glob("[!.]*")):
        if stray.name not in course.students:
            print(f"Not graded: submitted/{stray.name} is no student's folder.")
    results = _run_all(course, keys, seconds)
    for name in course.sets:
        in_set = {student: key for (student, assigned), key in keys.items() if assigned == name}
        marks = mark_class({student: results[student, name] for student in in_set}, in_set)
        for student, verdicts in marks.items():
            key, result = in_set[student], results[student, name]
            page = feedback_page(course.students[student], key, result, verdicts)
            write_whole(course.file("feedback", student, name), page)
            grades[student, name] = *score(key, verdicts), result.status
            if "copied" in result.notes:
                print(f"No marks for {student} in {name}. {result.notes['copied']}")
    write_gradebook(course, grades)
    return sum("not run" in result.notes for result in results.values())
