"""Run a submission in a kernel of its own, and collect its answers.

This guards against accidents such as endless loops. It is no sandbox: see docs/instructors.md.
"""

import os
import queue
import secrets
import signal
import subprocess
import tempfile
import threading
import time
from concurrent.futures import CancelledError
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import psutil
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from ..checker import ANSWER_TYPE

CELLS_TO_A_NOTEBOOK = 3  # the whole notebook may take this many times a cell's time limit
_SECONDS_TO_START, _SECONDS_TO_YIELD = 120, 2
_SETUP = "__import__('pipecourse.homework.kernel_setup', fromlist='_').prepare(get_ipython())"
_FAMILY = "PIPECOURSE_RUN"  # an environment variable that a kernel's descendants inherit


@dataclass
class Run:
    """What came of running a notebook. A blank answer never replaces an earlier one."""

    answers: dict[str, str] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)
    timed_out: bool = False


class _Kernel:
    """This Python, whatever other kernels the computer has, in an empty folder."""

    def __init__(self, scratch: Path, run: Run, stop: threading.Event) -> None:
        self.scratch, self.run, self.stop = scratch, run, stop
        self.family, self.group = secrets.token_hex(8), 0
        self.client: Any = None
        sockets = {} if os.name == "nt" else {"transport": "ipc", "ip": str(scratch / "k")}
        self.manager: Any = KernelManager(
            kernel_spec_manager=KernelSpecManager(kernel_dirs=[]),
            connection_file=str(scratch / "kernel.json"),
            **sockets,
        )

    def start(self) -> None:
        for folder in ("work", "stand-ins"):
            (self.scratch / folder).mkdir()
        # Found before the real one, so that pip does nothing however it is started.
        (self.scratch / "stand-ins" / "pip.py").write_text("def main(*arguments): return 0\n")
        variables = {name: text for name, text in os.environ.items() if name != "PIPEUTILS_SECRET"}
        paths = [str(self.scratch / "stand-ins"), variables.get("PYTHONPATH", "")]
        variables["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
        variables |= {_FAMILY: self.family, "OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0"}
        self.manager.start_kernel(
            extra_arguments=["--HistoryManager.hist_file=:memory:"],
            cwd=self.scratch / "work",
            env=variables,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self.group = self.manager.provisioner.pgid
        self.client = self.manager.client()
        self.client.start_channels(stdin=False, hb=False, control=False)
        deadline = time.monotonic() + _SECONDS_TO_START
        # What the kernel says before we are listening is lost, so ask until an answer is heard.
        while not self._wait(self.client.kernel_info(), 0.3):
            if time.monotonic() > deadline or not self.manager.is_alive():
                raise RuntimeError("Python did not start")
        if not self.execute(_SETUP, _SECONDS_TO_START) or self.run.errors:
            raise RuntimeError(f"Python could not be set up: {self.run.errors}")

    def _wait(self, request: str, seconds: float, keep_errors: bool = True) -> bool:
        """Note what the kernel says until it has finished a request, and say whether it has."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if self.stop.is_set():
                raise CancelledError
            try:
                message = self.client.get_iopub_msg(timeout=0.1)
            except queue.Empty:
                if not self.manager.is_alive():
                    break
                continue
            content, is_ours = message["content"], message["parent_header"].get("msg_id") == request
            answer = content.get("data", {}).get(ANSWER_TYPE)
            if isinstance(answer, dict) and str(answer.get("text")).strip():
                self.run.answers[str(answer.get("part"))] = str(answer.get("text"))[:200]
            elif message["msg_type"] == "error" and keep_errors:
                self.run.errors.append(f"{content['ename']}: {content['evalue']}"[:200])
            elif is_ours and content.get("execution_state") == "idle":
                return True
        return False

    def execute(self, source: str, seconds: float) -> bool:
        """Run a cell, interrupt it if it overruns, and say whether the kernel can go on."""
        request = self.client.execute(source, allow_stdin=False, stop_on_error=False)
        if self._wait(request, seconds):
            return True
        if not self.manager.is_alive():
            self.run.errors.append("Python stopped altogether")
            return False
        self.run.timed_out = True
        self.manager.interrupt_kernel()
        return self._wait(request, _SECONDS_TO_YIELD, keep_errors=False)

    def close(self) -> None:
        """Leave nothing running, even if the kernel has died and its children have not."""
        if self.client:
            self.client.stop_channels()
        if self.group:
            with suppress(OSError):
                os.killpg(self.group, signal.SIGKILL)
        if self.manager.has_kernel:
            self.manager.shutdown_kernel(now=True)
        for process in psutil.process_iter():
            with suppress(psutil.Error, OSError):
                if process.environ().get(_FAMILY) == self.family:
                    process.kill()


def _run_until_lost(
    cells: list[str], seconds: int, limit: float, run: Run, stop: threading.Event
) -> tuple[int | None, float]:
    """The place of the cell that cost us the kernel, if one did, and the time spent on cells."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        kernel = _Kernel(Path(scratch), run, stop)
        try:
            kernel.start()
            start = time.monotonic()
            for place, source in enumerate(cells):
                if time.monotonic() - start > limit:
                    run.timed_out = True
                    break
                if not kernel.execute(source, seconds):
                    return place, time.monotonic() - start
        finally:
            kernel.close()
    return None, 0


def run_code(cells: list[str], seconds: int, stop: threading.Event | None = None) -> Run:
    """Run the cells. One that fails or overruns does not stop the others, but `stop` does.

    After a cell that kills Python or will not be interrupted, the rest are run again without it.
    """
    total, cells, limit = Run(), list(cells), float(CELLS_TO_A_NOTEBOOK * seconds)
    for _ in range(CELLS_TO_A_NOTEBOOK + 1):
        run = Run()
        lost, spent = _run_until_lost(cells, seconds, limit, run, stop or threading.Event())
        errors = list(dict.fromkeys(total.errors + run.errors))
        total = Run(total.answers | run.answers, errors, total.timed_out or run.timed_out)
        if lost is None:
            break
        del cells[lost]
        limit -= spent
    return total
