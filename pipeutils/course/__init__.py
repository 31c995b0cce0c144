"""The names that notebooks and stored homework import from here. The code is in `pipecourse`."""

import re
import sys
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

import pipecourse


def _new_name(name: str) -> str:
    name = re.sub(r"\.bank\.chapter_\d\d$", r"\g<0>.core", name)
    return name.replace(".bank", ".exercises").replace(__name__, "pipecourse")


def _submodule(package: str, name: str) -> ModuleType:
    """Lets `course.marking` be used with no import of its own."""
    if name.startswith("_") or not _Forwarder().find_spec(f"{package}.{name}"):
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    return import_module(f"{package}.{name}")


class _Forwarder(MetaPathFinder, Loader):
    """Fills a module such as `pipeutils.course.checker` with the names of `pipecourse.checker`."""

    def find_spec(self, name: str, *_: Any, **__: Any) -> ModuleSpec | None:
        is_ours = name.startswith(f"{__name__}.") and find_spec(_new_name(name))
        return ModuleSpec(name, self, is_package=True) if is_ours else None

    def exec_module(self, module: ModuleType) -> None:
        source = import_module(_new_name(module.__name__))
        for name, value in vars(source).items():
            if not name.startswith("__") and f"{source.__name__}.{name}" not in sys.modules:
                setattr(module, name, value)
        if hasattr(source, "__path__"):
            vars(module)["__getattr__"] = partial(_submodule, module.__name__)


sys.meta_path.append(_Forwarder())
__getattr__ = partial(_submodule, __name__)
for _loaded in ("checker", "problem", "slips"):  # first, or the module would hide `problem()`
    import_module(f"{__name__}.{_loaded}")

from pipecourse import *  # noqa: E402, F403

__all__ = pipecourse.__all__
