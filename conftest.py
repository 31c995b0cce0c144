"""Run notebooks as `refresh` does: with the checks on the prose, and without the measurements."""

import os

import pytest

from pipeutils.display.checks import CHECKING_VARIABLE
from pipeutils.reading.published import FOLDER_VARIABLE

os.environ[CHECKING_VARIABLE] = "1"
os.environ.pop(FOLDER_VARIABLE, None)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item):
    """nbval compares no pictures, and the build has drawn them all, so its kernels draw none."""
    yield
    if getattr(item, "cell_num", None) == 0:
        code = "get_ipython().display_formatter.formatters['image/png'].enabled = False"
        item.parent.kernel.kc.execute(code, silent=True)
