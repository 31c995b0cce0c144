"""What programs, notebooks and bookmarks rely on.

A line may be added to the list, or gain optional arguments at its end, and change in no other way.
Run this file as a script to print today's list.
"""

import ast
import inspect
import subprocess
import sys
from pathlib import Path

import pipeutils
from pipecourse.cli import _parser
from pipecourse.exercises import all_by_number, all_problems
from pipecourse.handout import Handout
from pipecourse.homework.problem_set import READY_SETS
from pipeutils import course, display, fittings, friction, profiles
from tools import PACKAGES, PAGES, ROOT


def signature(value):
    parameters = inspect.signature(value).parameters.values()
    return str(inspect.Signature([each.replace(annotation=each.empty) for each in parameters]))


def describe(name, value):
    if inspect.isclass(value) and issubclass(value, Exception):
        yield f"{name}({value.__base__.__name__})"
    elif callable(value) and inspect.getmodule(value).__name__.startswith(tuple(PACKAGES)):
        yield name + signature(value)
        for member in dir(value) if inspect.isclass(value) else []:
            if not member.startswith("_") and not hasattr(tuple, member):
                method = getattr(value, member)
                yield f"{name}.{member}" + (signature(method) if callable(method) else "")
    else:
        yield name


def interface():
    for module in (pipeutils, display, course, friction, fittings, profiles, course.slips):
        own = [
            name
            for name, value in vars(module).items()
            if not name.startswith("_") and getattr(value, "__module__", "") == module.__name__
        ]
        for name in getattr(module, "__all__", own):
            listed_as = module.__name__.replace("pipecourse.slips", "pipeutils.course.slips")
            yield from describe(f"{listed_as}.{name}", getattr(module, name))
    yield from describe("pipecourse.handout.Handout", Handout)  # the class's notebook calls it
    for name, command in _parser()._subparsers._group_actions[0].choices.items():
        yield from (f"command {name} {a.metavar or a.option_strings[-1]}" for a in command._actions)
    yield from (f"page {name}.html" for name in PAGES)
    yield from (f"set {name}" for name in READY_SETS)
    yield from (f"exercise {name}" for name in all_problems())
    for number, problem in all_by_number().items():
        yield f"number {number} {problem.name}"


def test_the_public_interface_is_as_listed():
    listed = Path(__file__).with_name("public-interface.txt").read_text(encoding="utf-8")
    assert set(interface()) == set(listed.splitlines())


def test_importing_the_package_loads_only_numpy():
    code = "import pipeutils, sys; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"scipy", "pint", "sympy", "matplotlib", "openpyxl"} & set(loaded)


def test_imports_run_one_way():
    layers = ["tools", "course", "pipecourse", "display"]
    first_allowed = {"course": 2, "__main__.py": 2, "pipecourse": 2, "display": 3}
    for path in (path for name in PACKAGES for path in (ROOT / name).rglob("*.py")):
        package, place, *_ = path.relative_to(ROOT).parts
        above = set(layers[: first_allowed.get(package, first_allowed.get(place))])
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = [getattr(node, "module", None) or "", *(each.name for each in node.names)]
                words = set(".".join(names).split("."))
                assert not words & above, path


if __name__ == "__main__":
    print(*sorted(set(interface())), sep="\n")
