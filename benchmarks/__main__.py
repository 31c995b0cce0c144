"""Run every benchmark, or those named, and print a Markdown table."""

import sys

from .homework import homework
from .networks import balerma, grids
from .pipes import friction, solvers
from .release import release
from .start_up import imports, rebuild

BENCHMARKS = {
    work.__name__: work
    for work in (friction, solvers, balerma, grids, imports, rebuild, homework, release)
}

if not set(sys.argv[1:]) <= set(BENCHMARKS):
    sys.exit(f"Choose from: {' '.join(BENCHMARKS)}")
print("| Work | Time | Beside | Its time | Ratio |\n|---|--:|---|--:|---|")
for name in sys.argv[1:] or BENCHMARKS:
    BENCHMARKS[name]()
