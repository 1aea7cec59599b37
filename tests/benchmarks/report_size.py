"""A large model's report, written and opened: python -m tests.benchmarks.report_size FILE.html [MEMBERS]

With 0 members, it only opens the file. Opening needs Chromium.
"""

import sys
import time
from pathlib import Path

import numpy as np

from RCDeformation.checks.run import check_members
from RCDeformation.report.html import write_report
from tests.benchmarks.browser import browser, chromium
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


def write(path, count):
    members = list(building(count))
    results = check_members(members)
    started = time.process_time()
    write_report(path, members, results, title="Benchmark")
    print(f"written in {time.process_time() - started:.1f} s of processor time, {path.stat().st_size / 1e6:.1f} MB")


def open_in_browser(path, with_scripts):
    launched = time.monotonic()
    with browser() as page:
        page.ask("Emulation.setScriptExecutionDisabled", value=not with_scripts)
        started = time.monotonic()
        page.open(path)
        ended, used = time.monotonic(), page.metrics()["ProcessTime"]
    print(
        f"opened {'with' if with_scripts else 'without'} scripts in {ended - started:.1f} s by the clock "
        f"({used:.1f} s of processor time), after {started - launched:.1f} s to start the browser"
    )


if __name__ == "__main__":
    report, size = Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 1000
    if size:
        write(report, size)
    for scripts in (True, False) if chromium() else ():
        open_in_browser(report, scripts)
