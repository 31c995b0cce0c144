"""Build, test and open the book. Needs only Python 3.11 or newer.

python tasks.py book [options]     build the website into _build/html (see --help)
python tasks.py test [options]     build it, then run the tests (--full for all of them)
python tasks.py data               download the measurements that some figures show
python tasks.py lab                open the notebooks in JupyterLab
python tasks.py serve [port]       serve the built website on this computer
python tasks.py refresh [files]    run notebooks again and store their outputs
python tasks.py pdf                build the printable book (needs TeX)
python tasks.py bench              measure speed beside other packages
python tasks.py lint               run ruff and mypy
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OUTER_PYTHON = getattr(sys, "_base_executable", sys.executable)  # even if .venv is activated


def attempt(*arguments: str) -> int:
    """Run a module in the project's environment, and return its exit status."""
    variables = os.environ | {
        "PATH": f"{PYTHON.parent}{os.pathsep}{os.environ.get('PATH', '')}",
        "PYTHONUTF8": "1",
        "PYTHONDONTWRITEBYTECODE": "",  # uv compiles nothing, so the first import must
    }
    return subprocess.call([str(PYTHON), "-m", *arguments], cwd=ROOT, env=variables)


def run(*arguments: str) -> None:
    """Run a module in the project's environment, and stop if it fails."""
    if status := attempt(*arguments):
        sys.exit(status)


def install_with(*installer: str) -> bool:
    """Install the pinned packages and then the book's own, and say whether it worked."""
    wanted = ["--requirement", "requirements.txt"], ["--no-build-isolation", "--editable", "."]
    return not any(attempt(*installer, "--no-deps", *packages) for packages in wanted)


def install_with_uv() -> bool:
    """uv is many times faster than pip, but does not read pip's settings, such as a mirror."""
    outer_pip = [OUTER_PYTHON, "-m", "pip", "--python", str(PYTHON), "install", "--quiet"]
    pinned_uv = ["--only-binary=:all:", "--constraint", "requirements.txt", "uv"]
    if subprocess.call([*outer_pip, *pinned_uv], cwd=ROOT):
        return False
    return install_with("uv", "pip", "install", "--python", str(PYTHON), "--quiet")


def prepare_environment() -> None:
    """Create .venv if it is missing, has moved, or was made from other requirements."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    wanted = hashlib.sha256(recipe + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "made-from.txt"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    if os.name == "nt" and Path(sys.prefix) == ENVIRONMENT:
        sys.exit(".venv must be made again, but it is in use. Run `deactivate`, and try again.")
    print("Installing the pinned packages into .venv. This is done once.", flush=True)
    venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt")
    if not install_with_uv():
        print("uv did not work here, so pip will do it. This takes a few minutes.", flush=True)
        run("ensurepip")
        if not install_with("pip", "install"):
            sys.exit("The packages could not be installed: see the messages above.")
    stamp.write_text(wanted)
    print("The packages are installed.", flush=True)


def book(*options: str) -> None:
    run("tools.build", *options)


def test(*options: str) -> None:
    book()
    run("pytest", "--numprocesses=auto", "--maxprocesses=4", *options)


def data() -> None:
    run("tools.data")


def lab(*options: str) -> None:
    run("tools.lab", *options)


def serve(port: str = "8000") -> None:
    if not (ROOT / "_build" / "html" / "index.html").exists():
        book()
    run("http.server", port, "--bind", "127.0.0.1", "--directory", "_build/html")


def refresh(*notebooks: str) -> None:
    run("tools.refresh", *(str(Path(name).resolve()) for name in notebooks))


def pdf(*options: str) -> None:
    run("tools.pdf", *options)


def bench(*options: str) -> None:
    run("benchmarks", *options)


def lint() -> None:
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")


def main() -> None:
    tasks = (book, test, data, lab, serve, refresh, pdf, bench, lint)
    verbs = {task.__name__: task for task in tasks}
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is run by whatever Python is at hand)
        sys.exit("The book needs Python 3.11 or newer.")
    if len(sys.argv) < 2 or sys.argv[1] not in verbs:
        print(__doc__)
        sys.exit(0 if sys.argv[1:] in ([], ["-h"], ["--help"]) else 2)
    try:
        prepare_environment()
        verbs[sys.argv[1]](*sys.argv[2:])
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
