"""The `pipeutils` command."""

import argparse
import importlib.util
import os
import sys
from pathlib import Path

from pipeutils.errors import InputError

from .exercises import numbered_problems
from .homework.folder import Course
from .homework.problem_set import READY_SETS, read_set
from .homework.roster import read_roster


def _require_nbgrader() -> None:
    if importlib.util.find_spec("nbgrader") is None:
        raise InputError('Homework needs nbgrader. In the book\'s folder: pip install ".[course]"')


def _assign(options: argparse.Namespace) -> int:
    problems, students = read_set(options.set), read_roster(options.roster, options.encoding)
    course = Course.open_or_start(options.out, options.secret or os.environ.get("PIPEUTILS_SECRET"))
    _require_nbgrader()
    from .homework.assign import assign

    assign(problems, students, course, options.replace)
    print(f"Assigned {problems.name} to {len(students)} student{'s' * (len(students) != 1)}.")
    print(f"Hand out:  {course.file('release', '<id>', problems.name)}")
    print(f"Keep:      {course.root / 'keys'} and {course.root / 'course.json'}")
    print(f"Collect in {course.submitted('<id>')}, then run: pipeutils grade {course.root}")
    return 0


def _grade(options: argparse.Namespace) -> int:
    course = Course.open(options.out)
    if options.timeout < 1:
        raise InputError(f"--timeout {options.timeout} must be at least one second.")
    _require_nbgrader()
    from .homework.grade import grade

    failures = grade(course, options.timeout)
    print(f"Wrote {course.root / 'grades.csv'}, and pages in {course.root / 'feedback'}.")
    return 1 if failures else 0


def _list(options: argparse.Namespace) -> int:
    print("Ready sets")
    for name in READY_SETS:
        print(f"  {name:12} {read_set(name).title}")
    print("\nExercises that can be set as homework")
    for number, problem in numbered_problems().items():
        if problem.is_parametrised:
            print(f"  {number:5} {problem.name:34} {problem.title}")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="pipeutils", description="Assign and grade homework.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    assign = commands.add_parser("assign", help="write a notebook and a key for each student")
    assign.set_defaults(run=_assign)
    assign.add_argument(
        "set", metavar="SET", help="a ready set, such as homework-1, or a TOML file"
    )
    assign.add_argument("roster", metavar="ROSTER", type=Path, help="class list: CSV, TSV or xlsx")
    assign.add_argument("out", metavar="OUT", type=Path, help="the course folder")
    assign.add_argument(
        "--secret", help="fixes the numbers (default: $PIPEUTILS_SECRET, or random)"
    )
    assign.add_argument("--encoding", help="of the class list, if not Unicode or Windows-1252")
    assign.add_argument("--replace", action="store_true", help="overwrite a set that has changed")

    grade = commands.add_parser("grade", help="run what is in OUT/submitted, and mark it")
    grade.set_defaults(run=_grade)
    grade.add_argument("out", metavar="OUT", type=Path, help="the course folder")
    grade.add_argument("--timeout", type=int, default=30, help="seconds for a cell (default: 30)")

    commands.add_parser("list", help="show the ready sets and problems").set_defaults(run=_list)
    return parser


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    options = _parser().parse_args(arguments)
    try:
        return options.run(options)
    except InputError as fault:
        print(f"pipeutils: {fault}", file=sys.stderr)
    except OSError as fault:
        print(f"pipeutils: {fault.filename2 or fault.filename}: {fault.strerror}", file=sys.stderr)
    except KeyboardInterrupt:
        print("pipeutils: stopped. Nothing is lost: run the command again.", file=sys.stderr)
        return 130
    return 1
