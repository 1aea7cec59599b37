"""The time and size of a large model's report: python -m tests.benchmarks.report_size FILE.html [MEMBERS]"""

import sys
import time
from pathlib import Path

import numpy as np

from RCDeformation.checks.run import check_members
from RCDeformation.report.html import write_report
from tests.report.sections import member


def building(count):
    """Two columns to three beams, each with 45 ultimate and 5 service loads."""
    random = np.random.default_rng(0)
    for number in range(count):
        column = number % 5 < 2
        loads = []
        for case, (force, start, end, side) in enumerate((random.random((50, 4)) * random.uniform(0.5, 1.2)).tolist()):
            if column:
                load = {"N": 300 + 1500 * force, "My": [120 * start, -120 * end], "Mz": 30 * side}
            else:
                load = {"My": [-30 * start, -30 * end], "qz": 10 + 50 * side}
            loads.append({**load, "kind": "ultimate" if case < 45 else "service", "sustained": 0.6})
        shape = ("rectangle", "L", "round")[number % 3] if column else "T"
        yield member(shape, name=f"M{number}", loads=loads, length=6000, links={"diameter": 8, "spacing": 150})


if __name__ == "__main__":
    members = list(building(int(sys.argv[2]) if len(sys.argv) > 2 else 1000))
    results = check_members(members)
    started = time.process_time()
    write_report(sys.argv[1], members, results, title="Benchmark")
    print(f"{time.process_time() - started:.1f} s of processor time, {Path(sys.argv[1]).stat().st_size / 1e6:.1f} MB")
