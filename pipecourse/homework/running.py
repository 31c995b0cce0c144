"""Run a submission in a kernel of its own, with nbgrader, and collect its answers.

This guards against accidents such as endless loops. It is no sandbox: see docs/instructors.md.
"""

import logging
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import DeadKernelError
from nbformat.v4 import new_code_cell, new_notebook
from nbgrader.preprocessors import Execute

from ..checker import ANSWER_TYPE

CELLS_TO_A_NOTEBOOK = 3  # the whole notebook may take this many times a cell's time limit
_SILENT = logging.Logger("silent")
_SILENT.disabled = True
_PRELUDE = """
import os as _os, sys as _sys
_sys.stdout = _sys.stderr = open(_os.devnull, "w", encoding="utf-8")
if _sys.platform == "linux":
    import resource as _resource
    _resource.setrlimit(_resource.RLIMIT_DATA, (4 << 30, 4 << 30))
"""


@dataclass
class Run:
    """What came of running a notebook."""

    answers: dict[str, str] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)
    timed_out: bool = False


class _Kernels(AsyncKernelManager):
    """Always this Python, whatever other kernels the computer has."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options, kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        self.transport = "tcp" if os.name == "nt" else "ipc"
        if self.transport == "ipc":
            self._sockets = tempfile.TemporaryDirectory()
            self.ip = os.path.join(self._sockets.name, "k")

    async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
        variables = {name: v for name, v in os.environ.items() if name != "PIPEUTILS_SECRET"}
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        variables["OPENBLAS_NUM_THREADS"] = "1"
        await super().start_kernel(**options | quiet | {"env": variables})


class _Collector(Execute):
    """Keeps the answers and errors as they arrive, so that a later hang loses none of them."""

    def __init__(self, seconds: int) -> None:
        options = {"kernel_manager_class": _Kernels, "shutdown_kernel": "immediate"}
        super().__init__(timeout=seconds, kernel_name="python3", log=_SILENT, **options)
        self.run = Run()
        self.deadline: float | None = None

    def output(self, outs: Any, msg: dict[str, Any], *_: Any) -> None:
        answer = msg["content"].get("data", {}).get(ANSWER_TYPE)
        if isinstance(answer, dict):
            self.run.answers[str(answer.get("part"))] = str(answer.get("text"))[:200]

    def on_cell_executed(self, **details: Any) -> None:
        reply = details["execute_reply"]["content"]
        if reply.get("ename") == "CellTimeoutError":
            self.run.timed_out = True
        elif reply["status"] == "error":
            self.run.errors.append(f"{reply['ename']}: {reply['evalue']}"[:200])
        self.deadline = self.deadline or time.monotonic() + CELLS_TO_A_NOTEBOOK * self.timeout
        if time.monotonic() > self.deadline:
            raise TimeoutError


def run_code(cells: list[str], seconds: int) -> Run:
    """Run the cells in an empty folder. One that fails or overruns does not stop the others."""
    notebook = new_notebook(cells=[new_code_cell(source) for source in [_PRELUDE, *cells]])
    collector = _Collector(seconds)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            collector.preprocess(notebook, {"metadata": {"path": folder}})
        except TimeoutError:
            collector.run.timed_out = True
        except DeadKernelError:
            collector.run.errors.append("Python stopped altogether")
    return collector.run
