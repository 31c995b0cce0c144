"""What is done in a kernel before it runs a submission."""

import os
import re
import sys
from typing import Any

_INSTALLERS = ("pip", "uv", "conda", "mamba", "micromamba")


def prepare(shell: Any) -> None:
    """Silence the kernel, limit its memory, and keep it from installing anything or leaving."""
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (4 << 30, 4 << 30))
    shell.ask_exit = sys.exit  # exit() then ends its cell, and not, a moment later, the kernel
    for name in _INSTALLERS:
        shell.register_magic_function(lambda line: None, "line", name)
    run = shell.system
    installer = re.compile(rf"\b({'|'.join(_INSTALLERS)}|apt|brew)[\d.]*\b")
    shell.system = lambda command: None if installer.search(command) else run(command)
