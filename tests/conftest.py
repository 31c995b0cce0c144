from pathlib import Path

import pytest

REFERENCE_FOLDER = Path(__file__).resolve().parents[2] / "shared"


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail if any test is skipped")
    parser.addoption("--full", action="store_true", help="include the slow tests that CI runs")


def pytest_collection_modifyitems(config, items):
    # Each file goes to one worker, so the longest must start first.
    items.sort(key=lambda item: item.path.name != "test_browser_edition.py")
    if not config.getoption("--full"):
        config.hook.pytest_deselected(
            items=[item for item in items if item.get_closest_marker("full")]
        )
        items[:] = [item for item in items if not item.get_closest_marker("full")]


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nTests were skipped, which --no-skips does not allow.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def reference():
    """Other people's measurements, which are kept beside the repository and not in it."""
    if not (REFERENCE_FOLDER / "data").is_dir():
        pytest.skip("the reference data are not in ../shared: see docs/validation.md")
    return REFERENCE_FOLDER
