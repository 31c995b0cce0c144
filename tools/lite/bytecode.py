"""Replace the source in wheels and zips with bytecode, which the browser need not compile.

Bytecode suits only one version of Python, so bytecode.mjs runs this file in Pyodide itself.
"""

import importlib.util
import marshal
import re
import warnings
import zipfile
from pathlib import Path

# Unpacking a file takes the browser as long as importing a small module.
_NEVER_USED = re.compile(
    r"sympy/.*/(tests|benchmarks)/|mpmath/tests/|traitlets/(.*/)?tests/|IPython/.*/tests/"
    r"|jedi/third_party/(django-stubs/|typeshed/(stdlib/2|third_party/(2|2and3))/)"
)
_HEADER = importlib.util.MAGIC_NUMBER + bytes(12)  # with no source, there is no date to check


def compile_archive(source: Path, target: Path, home: str) -> None:
    """`home` is where the files will be, for tracebacks."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            if _NEVER_USED.match(name):
                continue
            content = old.read(name)
            if name.endswith(".py"):
                code = compile(content, f"{home}/{name}", "exec", dont_inherit=True)
                name, content = f"{name}c", _HEADER + marshal.dumps(code)
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


def compile_folder(folder: Path) -> None:
    """Compile each archive in `folder`, into its subfolder `compiled`."""
    warnings.simplefilter("ignore", SyntaxWarning)
    (folder / "compiled").mkdir()
    for path in folder.glob("*.*"):
        home = "/lib/python3.12/site-packages" if path.suffix == ".whl" else "/lib/python312.zip"
        compile_archive(path, folder / "compiled" / path.name, home)
