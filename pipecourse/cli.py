"""The `pipeutils` command."""

import argparse
import importlib.util
import os
import sys
from pathlib import Path

from pipeutils.errors import InputError, look_up

from .console import count, say
from .exercises import numbered_problems, numbered_questions
from .homework.class_list import ClassList
from .homework.folder import Course
from .homework.problem_set import READY_SETS, read_set
from .homework.roster import read_class_list

_DEFAULT_VERSIONS = {"moodle": 30, "canvas": 30, "paper": 4}
_MOST_VERSIONS = 500


def _require(*packages: str) -> None:
    for package in packages:
        if importlib.util.find_spec(package) is None:
            raise InputError(
                f'This needs {package}. In the book\'s folder: pip install ".[course]"'
            )


def _course(options: argparse.Namespace) -> Course:
    return Course.open_or_start(options.out, options.secret or os.environ.get("PIPEUTILS_SECRET"))


def _assign(options: argparse.Namespace) -> int:
    problems, course = read_set(options.set), _course(options)
    known = ClassList.known_students(course)
    roster = read_class_list(options.roster, options.encoding, options.id_column, known)
    listed, site = roster.class_list, roster.class_list.site
    if options.grade_column:
        by_heading = {column.heading: column for column in roster.columns.values()}
        listed.column = look_up(by_heading | roster.columns, options.grade_column, "--grade-column")
    else:
        listed.column = roster.column_for(problems.name, problems.title)
    _require("nbgrader")
    from .homework.assign import assign

    source = f"a class list from {site.name}" if site.name else "a class list from no known site"
    say(f"Read {source}: {count(len(roster.names), 'student')}, by their {listed.id_heading!r}.")
    for remark in roster.remarks:
        say(remark)
    assign(problems, roster.names, course, options.replace, listed)
    listed, points = ClassList.load(course, problems.name), count(problems.total, "point")
    say(f"Assigned {problems.name}, out of {points}.")
    if listed.column and site.keys_last:
        say(f"Its marks will go in the column {listed.column.heading!r}.")
    elif site.how_to_upload and site.keys_last:
        say(
            f"The list has no column for {problems.name}. Make that assignment in {site.name}, "
            "export the list and assign again; or name another with --grade-column."
        )
    say(f"Post:  {course.handout(problems.name)} (students enter their {listed.id_in_words()})")
    say(f"Keep:  all the rest of {course.root} to yourself")
    say(f"Then:  pipeutils grade {course.root} --from DOWNLOAD.zip")
    return 0


def _grade(options: argparse.Namespace) -> int:
    course = Course.open(options.out)
    if options.timeout < 1:
        raise InputError(f"--timeout {options.timeout} must be at least one second.")
    if options.set and not options.download:
        raise InputError("--set says which set a download is for, so it needs --from.")
    name = options.set and look_up({name: name for name in course.sets}, options.set, "--set")
    _require("nbgrader", "ipykernel", "psutil")
    from .homework.grade import grade

    failures = grade(course, options.timeout, options.download, name)
    say(f"\nWrote {course.root / 'grades.csv'}, and pages in {course.root / 'feedback'}.")
    return 1 if failures else 0


def _export(options: argparse.Namespace) -> int:
    _require("markdown_it", "mdit_py_plugins", "latex2mathml", "text2qti")
    from .export import KEY, export, export_key

    if options.set == KEY:
        if options.to != "paper" or options.versions is not None:
            raise InputError(f"{KEY} has the book's own numbers, and takes only --to paper.")
        export_key(options.out)
        return 0
    problems, course = read_set(options.set), _course(options)
    versions = _DEFAULT_VERSIONS[options.to] if options.versions is None else options.versions
    if not 1 <= versions <= _MOST_VERSIONS:
        raise InputError(f"--versions {versions} must be from 1 to {_MOST_VERSIONS}.")
    export(problems, course, options.to, versions)
    return 0


def _list(options: argparse.Namespace) -> int:
    say("Ready sets")
    for name in READY_SETS:
        say(f"  {name:12} {read_set(name).title}")
    for heading, problems in (
        ("Exercises that can be set as homework (* not solved in the book)", numbered_problems()),
        ("Multiple-choice questions, from the text and from the review", numbered_questions()),
    ):
        say(f"\n{heading}")
        for number, problem in problems.items():
            if problem.can_be_set:
                title = problem.title + " *" * problem.key_only
                facts = [problem.difficulty, "US units" * problem.is_in_us_units]
                remark = f" ({', '.join(filter(None, facts))})" * any(facts)
                say(f"  {number:5} {problem.name:34} {title}{remark}")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="pipeutils", description="Set and grade homework.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    assign = commands.add_parser("assign", help="write a notebook for the class, and the keys")
    grade = commands.add_parser("grade", help="mark what was handed in")
    export = commands.add_parser(
        "export", help="write a set as a quiz or as papers; or the instructors-key"
    )
    commands.add_parser("list", help="show the ready sets and problems").set_defaults(run=_list)

    for command in (assign, export):
        command.add_argument("set", metavar="SET", help="such as homework-1, or a TOML file")
        command.add_argument(
            "--secret", help="fixes the numbers (default: $PIPEUTILS_SECRET, or random)"
        )
    assign.add_argument("roster", metavar="ROSTER", type=Path, help="class list: CSV, TSV or xlsx")
    for command, run in ((assign, _assign), (grade, _grade), (export, _export)):
        command.set_defaults(run=run)
        command.add_argument("out", metavar="OUT", type=Path, help="the course folder")

    assign.add_argument("--id-column", help="the heading of the IDs, if not the one found")
    assign.add_argument("--grade-column", help="the site's assignment, if not named as the set is")
    assign.add_argument("--encoding", help="of the class list, if not Unicode or Windows-1252")
    assign.add_argument("--replace", action="store_true", help="overwrite a set that has changed")

    grade.add_argument(
        "--from", dest="download", type=Path, help="a zip or folder, as a course site gives it"
    )
    grade.add_argument("--set", help="the set that the download is for, if its files do not say")
    grade.add_argument("--timeout", type=int, default=30, help="seconds for a cell (default: 30)")

    export.add_argument("--to", required=True, choices=_DEFAULT_VERSIONS)
    export.add_argument(
        "--versions", type=int, help="of each problem (default: 30 for a quiz, 4 on paper)"
    )
    return parser


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    options = _parser().parse_args(arguments)
    try:
        return options.run(options)
    except InputError as fault:
        print(f"pipeutils: {fault}", file=sys.stderr)
    except OSError as fault:
        where = f"{name}: " if (name := fault.filename2 or fault.filename) else ""
        print(f"pipeutils: {where}{fault.strerror or fault}", file=sys.stderr)
    except KeyboardInterrupt:
        print("pipeutils: stopped. Nothing is lost: run the command again.", file=sys.stderr)
        return 130
    return 1
