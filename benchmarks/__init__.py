"""Speed, measured beside other packages in one run. See docs/speed.md."""

import time
from collections.abc import Callable


def best_times(*works: Callable[[], object], rounds: int = 5, calls: int = 1) -> list[float]:
    """The least time of a call to each, taking turns so that a busy moment hurts all alike."""
    times = [float("inf")] * len(works)
    for _ in range(rounds):
        for place, work in enumerate(works):
            start = time.perf_counter()
            for _ in range(calls):
                work()
            times[place] = min(times[place], (time.perf_counter() - start) / calls)
    return times


def report(work: str, ours: float, beside: str, theirs: float, note: str = "") -> None:
    """Print one row of the table."""

    def duration(seconds: float) -> str:
        size, unit = (1, "s") if seconds >= 1 else (1e-3, "ms") if seconds >= 1e-3 else (1e-6, "µs")
        return f"{seconds / size:.3g} {unit}"

    ratio = (
        f"{theirs / ours:.0f} × faster" if theirs > 10 * ours else f"{ours / theirs:.2f} × its time"
    )
    print(
        f"| {work} | {duration(ours)} | {beside} | {duration(theirs)} | {ratio}{note} |", flush=True
    )
