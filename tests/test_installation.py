"""The package works when it is installed on its own, far from this checkout."""

import os
import shutil
import subprocess
import sys
import venv

import pytest

from tools import ROOT
from tools.lite.wheels import build_own_wheel

pytestmark = pytest.mark.full


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_chapter_and_the_command_run_in_a_clean_environment(tmp_path, source):
    venv.create(tmp_path / "env")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    empty = tmp_path / "empty"
    empty.mkdir()

    def run(program, *arguments):
        path = {"PATH": f"{scripts}{os.pathsep}{os.environ['PATH']}", "PYTHONPATH": ""}
        return subprocess.check_output(
            [scripts / program, *arguments], cwd=empty, env=os.environ | path, encoding="utf-8"
        )

    url = build_own_wheel(tmp_path).as_uri() if source == "wheel" else f"git+{ROOT.as_uri()}"
    # The pins only choose versions. What gets installed is what the package itself declares.
    pins = ["--constraint", ROOT / "requirements.txt"]
    install = [sys.executable, "-m", "uv", "pip", "install", "--python", scripts.parent, *pins]
    subprocess.run([*install, f"pipeutils[course] @ {url}"], cwd=empty, check=True)
    assert str(tmp_path) in run("python", "-c", "import pipeutils; print(pipeutils.__file__)")

    chapter = shutil.copy(ROOT / "book" / "07-friction-factor.ipynb", empty)
    run("jupyter", "execute", chapter)
    (empty / "class.csv").write_text("id,name\ns1,Student One\n")
    run("pipeutils", "assign", "homework-1", "class.csv", "course")
    assert (empty / "course" / "release" / "s1" / "homework-1.ipynb").is_file()
