"""What the commands print."""

import os
import sys


def say(text: str) -> None:
    """Print a line. If nobody is reading any more, as after `| head`, the work still goes on."""
    encoding = sys.stdout.encoding or "utf-8"
    try:
        print(text.encode(encoding, errors="replace").decode(encoding), flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def count(number: float, noun: str) -> str:
    """
    >>> count(1, "point"), count(2.5, "point")
    ('1 point', '2.5 points')
    """
    return f"{number:g} {noun}{'s' * (number != 1)}"
