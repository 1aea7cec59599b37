"""The nonlinear frame: beside OpenSees, a building, and the tested frame.

With --random N, seeded frames instead; with --varied, space frames and braced ones beside OpenSees.
"""

import os
import sys
from collections import Counter
from itertools import product
from unittest.mock import patch

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy loads

import numpy as np

from RCDeformation.materials.laws import BarLaw, Spring
from RCDeformation.materials.steel import Steel
from tests.benchmarks.fibre_frames import FibreFrame, Fineness, evenly
from tests.benchmarks.frames import timed
from tests.frames import at_node, building, rectangle, solved
from tests.nonlinear_frames import (
    braced_frame,
    capacity_of_tested_frame,
    ending,
    least_factor,
    nonlinear_job,
    random_frame,
    refined,
    space_frame,
    vecchio_and_emara,
)

MEASURED_PUSH = {10: 125, 20: 204}  # kN at the top's sway in mm; the peak was 333 kN
# The first two of each list are the quickest that were found, by trial and with the answer known: within 1 %,
# and about as accurate as we are. The others are such as one would choose without the answer.
TWELVE = Fineness(evenly(12), evenly(12), 3, 10, "dispBeamColumn", "SparseSYM", "KrylovNewton", 0.005)
TUNED = Fineness((), (), 3, 4, system="SparseSYM", precision=0.003, across=2, step=2.4)
FOR_THE_SMALL_FRAME = [
    Fineness(evenly(6), (0.5,), 3, 6, "dispBeamColumn", algorithm="KrylovNewton", push=16.0, across=2),
    Fineness(evenly(4), (), 3, 8, algorithm="KrylovNewton", push=8.0, across=2),
    TWELVE._replace(fibres=20, system="BandGeneral", push=4.0),
]
FOR_116_MEMBERS = [
    TUNED._replace(hinge=0.001, deep=2, yielded_step=0.015),
    TUNED._replace(hinge=0.0015, deep=3, yielded_step=0.02),
    Fineness((), (0.02,), 4, 8, system="SparseSYM", algorithm="KrylovNewton", precision=0.005),
    TWELVE,
]
FOR_325_MEMBERS = [FOR_116_MEMBERS[1], TUNED._replace(fibres=6, hinge=0.0014, deep=4, yielded_step=0.01)]


def slender_frame():
    members, supports = building([0, 5400], [0, 5800], [0, 4400], column=(300, 320))
    loads = [{"at": own["to"], "F": [3, 2, -380]} for own in members if own["name"][0] == "C"]
    loads += [{"member": own["name"], "q": [0, 0, -10]} for own in members if own["name"][0] != "C"]
    return nonlinear_job(members, dict.fromkeys(supports, "pinned"), loads, stiffness={"torsion": 0.1})


def building_job(lines, combinations, sustained, **settings):
    """`lines` counts the lines of columns along X and Y, and the levels."""
    members, supports = building(
        *((np.arange(n) * step).tolist() for n, step in zip(lines, (6000, 5000, 3300), strict=True))
    )
    rng, beams = np.random.default_rng(1), [own["name"] for own in members if own["name"][0] != "C"]
    heads = [own["to"] for own in members if own["name"][0] == "C"]
    for own in members:
        own["section"] = rectangle(*own["section"]["outline"][2], bar=25)
    loads = {
        **{case: [{"member": name, "q": [0, 0, -rng.uniform(6, 12)]} for name in beams] for case in "GQ"},
        **{case: [{"at": at, "F": force} for at in heads] for case, force in (("X", [2, 0, 0]), ("Y", [0, 2, 0]))},
    }
    factors = rng.uniform((1, 0.5, -1.5, -1.5), (1.35, 1.5, 1.5, 1.5), (combinations, 4)).tolist()
    combinations = [
        {"name": str(n), "factors": dict(zip(loads, row, strict=True)), "sustained": sustained}
        for n, row in enumerate(factors)
    ]
    cases = [{"name": name, "type": "permanent", "loads": own} for name, own in loads.items()]
    return nonlinear_job(
        members, supports, cases=cases, combinations=combinations, stiffness={"torsion": 0.1}, **settings
    )


def beside_opensees(title, job, settings):
    """The errors are against our answer with four times as many sections."""
    numbers = range(len(job["frame"]["combinations"]))

    def factors(result):
        return np.array([result.outcome(k).ending.factor for k in numbers])

    def report(name, found, own):
        error = max(found / converged - 1, key=abs)
        print(f"  {own:6.2f} s, {own / seconds:4.1f} times ours, error {100 * error:+.2f} %: {name}", flush=True)

    converged, (result, seconds) = factors(refined(job, 4)), _quickest(solved, job)
    print(title)
    report("ours", factors(result), seconds)
    for fineness in settings if "--alone" not in sys.argv else ():
        peer = FibreFrame(job, fineness, own_laws=True)
        report(f"OpenSees, {fineness}", *_quickest(lambda own: np.array([own.load_factor(k) for k in numbers]), peer))


def _quickest(work, given):
    """Of three runs, unless it takes long."""
    runs = [timed(work, given)]
    runs += [timed(work, given) for _ in range(2 if runs[0][1] < 8 else 0)]
    return min(runs, key=lambda run: run[1])


def whole_building():
    for imperfections, has_sway in ((False, False), (True, True), (True, False)):
        job = building_job((5, 5, 6), 10, {"G": 1}, imperfections=imperfections)
        for combination in job["frame"]["combinations"] if has_sway else ():
            combination["sway"] = 0
        result, seconds = timed(solved, job)
        print(f"{len(job['members'])} members, 10 combinations with creep, {imperfections=}, {has_sway=}:", end=" ")
        print(f"{seconds:.1f} s (least factor {least_factor(result):.2f})", flush=True)


def varied_frames():
    for seed in range(6):
        job = space_frame(seed)
        found, peer = ending(job), FibreFrame(job).load_factor()
        print(f"{job['code']}, {found.governs}: {found.factor:.3f}; OpenSees {peer:.3f}", flush=True)


def braced_frames():
    """In OpenSees the columns are sine curves of EN 1992-1-1's θ l/2, with every choice of their sides."""
    for frame in ({"storeys": 1}, {"storeys": 2, "q": 0}, {"storeys": 2, "beam": (200, 220), "q": 1}):
        job, bow = braced_frame(**frame), np.array([3000 / 100 / 6**0.5, 0, 0])
        columns = [own["name"] for own in job["members"] if own["name"][0] == "C"]
        choices = (dict(zip(columns, sides, strict=True)) for sides in product((bow, -bow), repeat=len(columns)))
        peer = [FibreFrame(job, Fineness(evenly(12), (0.02, 0.25, 0.5), 3, 10), own).load_factor() for own in choices]
        print(f"{frame}: {least_factor(solved(job)):.3f}; OpenSees {min(peer):.3f} to {max(peer):.3f}", flush=True)


def _hardening(steel, _diameter):
    """To the measured 596 MPa, at 1 % of Es. That slope is assumed: it only shows what the design law leaves out."""
    rest = 596 - 0.99 * steel.fyd
    return BarLaw((Spring(0.99 * steel.Es, 0.99 * steel.fyd, 0.99 * steel.fyd), Spring(0.01 * steel.Es, rest, rest)))


def vecchio():
    print("Vecchio and Emara: the test, then centre lines and rigid joints")
    print("  greatest push, kN: 333", *(f"{capacity_of_tested_frame(rigid):.0f}" for rigid in (False, True)))
    with patch.object(Steel, "law", _hardening):
        # The other strain limit decides nothing; it keeps the sections of the first runs from being reused.
        print("  with hardening bars: 333", *(f"{capacity_of_tested_frame(rigid, eps_ud=0.1):.0f}" for rigid in (0, 1)))
    for sway, push in MEASURED_PUSH.items():
        found = (at_node(solved(vecchio_and_emara(push, rigid)), (0, 0, 4000))[1] for rigid in (False, True))
        print(f"  sway at {push} kN, mm: {sway}", *(f"{own:.1f}" for own in found), flush=True)


def random_frames(count):
    endings = Counter()
    for seed in range(count):
        endings[governs := ending(random_frame(seed)).governs or "lost"] += 1
        if governs == "lost" or seed % 50 == 49:
            print(f"seed {seed}: {dict(endings)}", flush=True)
    return endings["lost"]


def main():
    beside_opensees("Eight members", slender_frame(), FOR_THE_SMALL_FRAME)
    beside_opensees("116 members, 3 combinations", building_job((4, 3, 5), 3, {}), FOR_116_MEMBERS)
    beside_opensees("325 members, 10 combinations", building_job((5, 5, 6), 10, {}), FOR_325_MEMBERS)
    whole_building()
    vecchio()


if __name__ == "__main__":
    if "--random" in sys.argv:
        sys.exit(random_frames(int(sys.argv[-1])) > 0)
    for work in (varied_frames, braced_frames) if "--varied" in sys.argv else (main,):
        work()
