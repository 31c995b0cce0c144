"""Every name that the first release defined in `pipeutils.course` is still there."""

import ast
import inspect
import subprocess
import sys
from importlib import import_module

import pytest

from tests.book.test_released_chapters import RELEASE
from tools import ROOT


def git(*arguments):
    found = subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, encoding="utf-8")
    if found.returncode:
        pytest.skip(f"this copy's git history lacks {RELEASE}")
    return found.stdout


def test_released_modules_keep_their_names_and_arguments():
    paths = git("ls-tree", "-r", "--name-only", RELEASE, "pipeutils/course").split()
    checked = 0
    for path in (path for path in paths if path.endswith(".py")):
        module = import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
        for node in ast.parse(git("show", f"{RELEASE}:{path}")).body:
            for target in getattr(node, "targets", []):
                name = ast.unparse(target)
                assert name.startswith("_") or hasattr(module, name), (path, name)
            if isinstance(node, ast.FunctionDef | ast.ClassDef) and not node.name.startswith("_"):
                today, checked = getattr(module, node.name), checked + 1
                if inspect.isfunction(today):
                    names = [argument.arg for argument in node.args.args]
                    assert list(inspect.signature(today).parameters)[: len(names)] == names
    assert checked > 104  # the exercises alone


def test_its_modules_can_be_reached_with_no_import_of_their_own():
    code = (
        "import pipecourse.exercises.chapter_03\nfrom pipeutils import course\n"
        "course.marking.apply_scheme, course.wording.fill, course.bank.chapter_03.syringe_force\n"
        "course.homework.folder.Course\n"
        "assert not hasattr(course, 'absent') and not hasattr(course.checker, 'absent')"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_the_function_problem_is_not_hidden_by_its_module():
    from pipeutils.course import problem
    from pipeutils.course.problem import Problem

    assert import_module("pipeutils.course").problem is problem and callable(problem)
    assert Problem is import_module("pipecourse.problem").Problem
    with pytest.raises(ModuleNotFoundError):
        import_module("pipeutils.course.absent")
