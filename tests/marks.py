import pytest


def one_unless_full(cases, *always):
    """Parameters of which only those named run by default, and the rest with --full."""
    return [pytest.param(case, marks=[] if case in always else pytest.mark.full) for case in cases]
