"""Making .venv, with stand-ins for the installers."""

import subprocess

import pytest

import tasks


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Make the environment while the named programs fail, and return those that were tried."""
    monkeypatch.setattr(tasks, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(tasks.venv, "create", lambda *arguments, **options: None)

    def run(*failing):
        tried = []

        def call(command, **options):
            tried.append("pip for uv" if command[-1] == "uv" else command[2])
            return int(tried[-1] in failing)

        monkeypatch.setattr(subprocess, "call", call)
        tasks.prepare_environment()
        return tried

    return run


def test_uv_is_used_and_only_once(install):
    assert install() == ["pip for uv", "uv", "uv"]
    assert install() == []


@pytest.mark.parametrize("failing", ["pip for uv", "uv"])
def test_pip_takes_over(install, failing):
    assert install(failing)[-4:] == [failing, "ensurepip", "pip", "pip"]


def test_a_failure_is_not_remembered_as_a_success(install):
    with pytest.raises(SystemExit, match="could not be installed"):
        install("uv", "pip")
    assert install() != []
