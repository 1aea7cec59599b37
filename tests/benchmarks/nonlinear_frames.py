"""The nonlinear frame: beside OpenSees, a building, and the tested frame. With --random N, seeded frames instead."""

import os
import sys
from collections import Counter

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy loads

import numpy as np

from RCDeformation.analysis.frame.layout import stick_axes
from RCDeformation.files.listing import listing_of
from tests.benchmarks.frames import timed
from tests.frames import at_node, building, rectangle, solved
from tests.nonlinear_frames import capacity_of_tested_frame, ending, nonlinear_job, random_frame, vecchio_and_emara

MEASURED_PUSH = {10: 125, 20: 204}  # kN at the top's sway in mm; the peak was 333 kN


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


def vecchio():
    print("Vecchio and Emara: the test, then centre lines and rigid joints")
    print("  greatest push, kN: 333", *(f"{capacity_of_tested_frame(rigid):.0f}" for rigid in (False, True)))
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
    beside_opensees()
    whole_building()
    vecchio()


if __name__ == "__main__":
    sys.exit(random_frames(int(sys.argv[-1])) > 0) if "--random" in sys.argv else main()
