"""Whole jobs through the command line, start-up, reading and output included.

python -m tests.benchmarks.whole_runs [COMMIT] checks the building alone, and beside it does so with an earlier commit.
"""

import compileall
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

from tests.benchmarks.work import building_job, strength_job, with_inputs_stated

ONE_PROCESS = ("--processes", "1")


def through_the_command(job, *flags, checkout="."):
    """Elapsed seconds, CPU seconds of all its processes, and the memory of the greatest in MB."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "job.json"
        path.write_text(json.dumps(job), encoding="utf-8")
        command, start = [sys.executable, "-m", "RCDeformation", "check", path, "--json", *flags], perf_counter()
        with open(Path(folder) / "results.json", "wb") as output:
            process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL, cwd=checkout)
            _, status, usage = os.wait4(process.pid, 0)
        elapsed = perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise RuntimeError("the job was refused")
    return elapsed, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(opensees_time, large):
    compileall.compile_dir("RCDeformation", quiet=1)  # as installing does
    print("| Run | CPU, s | Memory, MB | Against the target |\n" + "|---" * 4 + "|")
    for code in ("EC2", "DBN"):
        _, seconds, memory = through_the_command(strength_job(code, 1000), *ONE_PROCESS)
        share = (
            f"{seconds / 50_000 * 1e6:.0f} µs a check, 1/{opensees_time * 50_000 / seconds:.0f} of OpenSees's (1/40)"
        )
        print(f"| strength alone, {code}, 1,000 sections × 50 loads | {seconds:.1f} | {memory:.0f} | {share} |")
    print()
    building(None, large)


def building(commit, large=False):
    jobs = {"inputs given": with_inputs_stated(building_job(1000)), "inputs left out": building_job(1000)}
    if large:
        jobs["10,000 members, inputs given"] = with_inputs_stated(building_job(10_000))
    with tempfile.TemporaryDirectory() as earlier:
        runs = {"all cores": ((), "."), "one process": (ONE_PROCESS, ".")}
        if commit:
            archive = subprocess.run(["git", "archive", commit, "RCDeformation"], capture_output=True, check=True)
            subprocess.run(["tar", "-x", "-C", earlier], input=archive.stdout, check=True)
            runs[commit] = (), earlier
        print("| Every check, 1,000 members × 50 cases | Run | Elapsed, s | CPU, s | Memory, MB |\n" + "|---" * 5 + "|")
        for name, job in jobs.items():
            for run, (flags, checkout) in runs.items():
                compileall.compile_dir(Path(checkout) / "RCDeformation", quiet=1)
                elapsed, seconds, memory = through_the_command(job, *flags, checkout=checkout)
                print(f"| {name} | {run} | {elapsed:.1f} | {seconds:.1f} | {memory:.0f} |", flush=True)


if __name__ == "__main__":
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    building(sys.argv[1] if sys.argv[1:] else None)
