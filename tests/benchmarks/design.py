"""`python -m tests.benchmarks.design`: design against a brute-force search.

With `MEMBERS [--left-out] [--processes COUNT]`: its speed through the command, start-up, reading and output included.
"""

import compileall
import json
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import replace
from itertools import count as counter
from itertools import product
from pathlib import Path
from time import perf_counter, sleep

import numpy as np

from RCDeformation.analysis.second_order.capacity import utilisations
from RCDeformation.checks.run import check_members
from RCDeformation.design.request import Request
from RCDeformation.design.run import design_members
from RCDeformation.errors import UncheckableError
from RCDeformation.files.bar_layout import lay_out
from RCDeformation.files.job import read_entry
from RCDeformation.model.member import Member
from tests.benchmarks.work import building_job

MATERIALS = {"DBN": ("C25/30", "A500C"), "EC2": ("C30/37", "B500B"), "SP63": ("B30", "A500")}
AMPLE_LINKS = {"diameter": 8, "spacing": 75, "legs_z": 6, "legs_y": 6}


def varied_members(count=50):
    """Beams with service loads, and columns in biaxial bending of which every third is slender; all three codes."""
    rng = np.random.default_rng(15)
    for number in range(count):
        code, (b, h) = list(MATERIALS)[number % 3], (50 * rng.integers((6, 8), (10, 15))).tolist()
        entry = dict(zip(("concrete", "steel"), MATERIALS[code], strict=True), name=f"M{number}", code=code)
        entry |= {"section": {"outline": [[0, 0], [b, 0], [b, h], [0, h]]}, "supports": "pinned-pinned"}
        if number % 2:
            length = h * rng.uniform(8, 11)
            q = 8 * rng.uniform(1.2, 3.3) * b * h**2 / length**2
            loads = [{"qz": q, "sustained": 0.6}, {"qz": 0.7 * q, "kind": "service", "sustained": 0.6}]
            yield entry | {"kind": "beam", "length": round(length), "loads": loads}
        else:
            N, My, Mz = rng.uniform((4e-3, 1.8e-6, 0), (14e-3, 3.2e-6, 1.2e-6)) * b * h * np.array([1, h, b])
            entry |= {"kind": "column", "options": {"vertical_casting": False}}
            entry["length"] = (14 if number % 3 == 0 else 7) * b
            yield entry | {"loads": [{"N": N, "My": My, "Mz": Mz, "sustained": 0.6}]}


def every_layout(entry, member, cover):
    """Bars of one diameter at most 400 mm apart, with two hangers on a beam; from Ø12 in a column."""
    b, h = np.array(entry["section"]["outline"][2]) - 2 * cover - 20
    for diameter, first, second in product(member.code.detailing.diameters, range(2, 10), range(7)):
        row, other = ({"count": count, "diameter": diameter} for count in (first, second))
        if entry["kind"] == "beam" and second <= first and second != 1:
            yield {"bottom": row, "bottom_inner": other, "top": {"count": 2, "diameter": 10}}
        elif entry["kind"] == "column" and diameter >= 12 and max(b / (first - 1), h / (second + 1)) <= 400:
            yield {"bottom": row, "top": row, "left": other, "right": other}


def lighter_members(entry, design):
    """With their areas, the lightest first. Their bars run through, and their links are ample."""
    found, cover = [], design.cage.cover
    for rule in every_layout(entry, design.member, cover):
        area = sum(np.pi / 4 * row["count"] * row["diameter"] ** 2 for row in rule.values())
        if 0.6 * design.segments[0].provided < area < design.segments[0].provided:
            try:
                bars = lay_out({"type": "faces", "cover": cover, **rule}, entry["section"]["outline"])
            except UncheckableError:
                continue
            member = read_entry(entry | {"section": entry["section"] | {"bars": bars}, "links": AMPLE_LINKS})
            found += [(area, member)] if isinstance(member, Member) else []
    return sorted(found, key=lambda trial: trial[0])


def brute_force(entries, designs):
    """For each member, the least area that passes every check. The cheap checks thin the field first."""
    trials = [
        (n, *trial) for n, pair in enumerate(zip(entries, designs, strict=True)) for trial in lighter_members(*pair)
    ]
    for lightened in (lambda member: replace(member, length=None) if member.kind == "column" else member, capped):
        usages = utilisations([lightened(member) for _, _, member in trials])
        trials = [trial for trial, used in zip(trials, usages, strict=True) if not used.max() > 1]
    least = np.array([design.segments[0].provided for design in designs])
    for (n, area, _), result in zip(trials, check_members([member for _, _, member in trials]), strict=True):
        if result.status == "pass" and not result.cautions:
            least[n] = min(least[n], area)
    return least


def capped(member):
    return member.under(member.loads, 1.04)


def leanness():
    entries = list(varied_members())
    designs = design_members([read_entry(entry) for entry in entries], Request(extra_steel=0))
    print(f"{sum(d.passes and not d.check.cautions for d in designs)} of {len(designs)} pass without a caution")
    least = brute_force(entries, designs)
    excess = 100 * (np.array([design.segments[0].provided for design in designs]) / least - 1)
    print(f"over the least: mean {excess.mean():.1f} %, worst {excess.max():.1f} %; {(excess > 10).sum()} over 10 %")
    for n in np.flatnonzero(excess > 10):
        print(f"  {designs[n].name}, {entries[n]['code']}: {designs[n].segments[0].bars}, against {least[n]:.0f} mm²")
    return designs, least


def speed(count, given, flags):
    """`given` adds the supports and the sustained shares, which design must otherwise take at their worst."""
    job = building_job(count)
    for member in job["members"] if given else ():
        member["supports"] = "pinned-pinned"
        member["loads"] = [{"sustained": 0.6} | load for load in member["loads"]]
    compileall.compile_dir("RCDeformation", quiet=1)  # as installing does
    print(f"| {count} members × 50 cases | Elapsed, s | CPU, s | Memory of all processes, MB |\n" + "|---" * 4 + "|")
    with tempfile.TemporaryDirectory() as folder:
        source, target, printed = (Path(folder) / name for name in ("job.json", "designed.json", "printed.json"))
        source.write_text(json.dumps(job), encoding="utf-8")
        check = timed(["check", source, "--json", *flags], printed)
        design = timed(["design", source, "--json", "--output", target, *flags], printed)
        designs = json.loads(printed.read_text(encoding="utf-8"))["members"]
        finished, verdicts = (
            sum(one["finished"] for one in designs),
            [(x["check"] or {}).get("status") for x in designs],
        )
        del designs
        again = timed(["check", target, "--json", *flags], printed)
        checked = [one["status"] for one in json.loads(printed.read_text(encoding="utf-8"))["members"]]
    for name, row in (("check", check), ("design", design), ("check of the designed job", again)):
        print("| {} | {:.1f} | {:.1f} | {:.0f} |".format(name, *row))
    print(f"| design over check | {design[0] / check[0]:.1f} | {design[1] / check[1]:.1f} | |")
    print(f"{finished} pass without a caution; design passes {verdicts.count('pass')}, check {checked.count('pass')}")


def timed(words, printed):
    """Elapsed seconds, CPU seconds of all its processes, and their memory together in MB."""
    start, memory = perf_counter(), 0
    with open(printed, "wb") as output:
        command = [sys.executable, "-m", "RCDeformation", *words]
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        for tick in counter():
            ended, status, usage = os.wait4(process.pid, os.WNOHANG)
            if ended:
                break
            memory = memory if tick % 20 else max(memory, memory_of(process.pid))
            sleep(0.05)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise RuntimeError("the job was refused")
    greatest = usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    return perf_counter() - start, usage.ru_utime + usage.ru_stime, max(memory, greatest)


def memory_of(pid):
    """With its children, and pages that they share counted once. Only Linux tells it."""
    try:
        own = re.search(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.MULTILINE)
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0
    return (int(own[1]) / 1024 if own else 0) + sum(map(memory_of, children))


if __name__ == "__main__":
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if sys.argv[1:]:
        speed(int(sys.argv[1]), "--left-out" not in sys.argv, [word for word in sys.argv[2:] if word != "--left-out"])
    else:
        leanness()
