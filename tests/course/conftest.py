from pathlib import Path

import pytest

from pipecourse.cli import main


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Run `pipeutils` in an empty folder, and return its status and all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PIPEUTILS_SECRET", raising=False)
    Path("quiz.toml").write_text(
        'title = "Quiz"\nproblems = ["syringe_force", "laser_reading"]\npoints.laser_reading = 2\n'
    )
    Path("class.csv").write_text("id,name\ns1,Student One\ns2,Student Two\n")

    def run(line):
        status = main(line.split())
        return status, "".join(capsys.readouterr())

    return run
