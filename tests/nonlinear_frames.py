"""Jobs for the nonlinear analysis of frames."""

from functools import partial
from unittest.mock import patch

import numpy as np

from RCDeformation.analysis.frame import run
from RCDeformation.analysis.frame.nonlinear.run import make_nonlinear
from tests.frames import box, building, frame_job, member, rectangle, slab, solved

MATERIALS = {"EC2": ("C30/37", "B500B"), "DBN": ("C25/30", "A500C"), "SP63": ("B30", "A500")}


def nonlinear_job(members, supports, loads=(), sustained=0.0, **settings):
    job = frame_job(members, supports, loads, analysis="nonlinear", **settings)
    if "cases" not in settings and sustained is not None:
        job["frame"]["combinations"][0]["sustained"] = {"G": sustained}
    return job


def refined(job, fineness):
    with patch.object(run, "make_nonlinear", partial(make_nonlinear, fineness=fineness)):
        return solved(job)


def ending(job, fineness=1):
    return refined(job, fineness).outcome(0).ending


def random_frame(seed):
    """One or two storeys in any code, with hinges, slabs, point loads, curtailed bars and creep by chance."""
    rng = np.random.default_rng(seed)
    code = str(rng.choice(list(MATERIALS)))

    def lines(most, low, high):
        return np.append(0, np.cumsum(rng.uniform(low, high, rng.integers(1, most + 1)).round(-2))).tolist()

    xs, ys, zs = lines(2, 3000, 8000), lines(1, 3000, 7000) if rng.random() < 0.5 else [0.0], lines(2, 2800, 6000)
    members, supports = building(xs, ys, zs)
    pinned, loads = len(ys) > 1 and rng.random() < 0.3, []
    for item in members:
        is_column, length = item["name"][0] == "C", float(np.linalg.norm(np.subtract(item["to"], item["from"])))
        size = rng.uniform(250, 500, 2) if is_column else rng.uniform((200, 350), (400, 700))
        section = partial(rectangle, *size.round(-1).tolist())
        item.update(zip(("concrete", "steel"), MATERIALS[code], strict=True))
        item["section"] = section(int(rng.choice([12, 16, 20, 25])))
        if is_column:
            item["roll"] = float(rng.choice([0, 0, 30]))
            loads.append({"at": item["to"], "F": rng.uniform((-5, -10, -600), (20, 10, 0)).tolist()})
            continue
        loads.append({"member": item["name"], "q": [0, 0, -rng.uniform(2, 40)]})
        if rng.random() < 0.3:
            loads.append(
                {"member": item["name"], "x": length * rng.uniform(0.1, 0.9), "F": [0, 0, -rng.uniform(0, 80)]}
            )
        if rng.random() < 0.2 and not pinned:
            item["hinges"] = {"end": ["My"]}
        if rng.random() < 0.2:
            cut, first = round(length * rng.uniform(0.2, 0.5)), item.pop("section")
            item["stretches"] = [
                {"start": 0, "end": cut, "section": first},
                {"start": cut, "end": length, "section": section(16)},
            ]
    plates = [slab("S", box(0, 0, xs[-1], ys[-1]), zs[-1])] if len(ys) > 1 and rng.random() < 0.3 else []
    flags = {key: bool(rng.random() < 0.5) for key in ("imperfections", "shear_deformation")}
    supports = dict.fromkeys(supports, "pinned") if pinned else supports
    job = nonlinear_job(members, supports, loads, float(rng.choice([0, 0.6])), code=code, plates=plates, **flags)
    job["frame"]["stiffness"] = {}
    job["frame"]["combinations"][0]["sway"] = float(rng.choice([0, 90]))
    return job


def vecchio_and_emara(push, rigid_joints, **steel):
    """Their frame of 1992, with the measured strengths, 700 kN on each column and `push` at the upper beam."""
    concrete = {"class": "C30/37", "diagram": "parabola-rectangle", "fcd": 30, "eps_c": 0.002, "eps_cu": 0.0035}
    materials = {"concrete": concrete, "steel": {"class": "B500B", "fyd": 418, "Es": 192_500, **steel}}
    bar, arm, members, offsets = 2 * (300 / np.pi) ** 0.5, 200 * rigid_joints, [], []

    def add(name, start, end, cover):
        bars = [[y, z, bar] for y in (50, 117, 183, 250) for z in (cover, 400 - cover)]
        section = {"outline": [[0, 0], [300, 0], [300, 400], [0, 400]], "bars": bars}
        along = np.sign(np.subtract(end, start)) * arm
        ends = [(start + along * (start[2] > 0)).tolist(), (end - along).tolist()]
        offsets.extend([list(joint), own] for joint, own in zip((start, end), ends, strict=True) if list(joint) != own)
        members.append(member(name, *ends, section=section, links={"diameter": 11.3, "spacing": 125}) | materials)

    for storey, z in enumerate((2000, 4000), 1):
        add(f"B{storey}", (0, 0, z), (0, 3500, z), 50)
        for y in (0, 3500):
            add(f"C{storey}.{y}", (0, y, z - 2000), (0, y, z), 40)
    loads = [{"at": [0, 0, 4000], "F": [0, push, -700]}, {"at": [0, 3500, 4000], "F": [0, 0, -700]}]
    return nonlinear_job(members, {(0, 0, 0): "all", (0, 3500, 0): "all"}, loads, offsets=offsets)


def capacity_of_tested_frame(rigid_joints, **steel):
    """The push in kN at which the load factor is 1, so that the columns' loads are those of the test."""
    push = 300.0
    for _ in range(4):
        push *= ending(vecchio_and_emara(push, rigid_joints, **steel)).factor
    return push


def braced_frame(storeys, beam=(250, 400), q=12.0, bays=1, code="EC2", foot="pinned", **settings):
    """A plane frame in XZ that supports hold at every floor. Its columns are slender in that plane only."""
    xs, zs = [5000 * n for n in range(bays + 1)], [6000 * n for n in range(storeys + 1)]
    members, _ = building(xs, [0], zs, column=(220, 450), beam=beam)
    supports = {(x, 0, 0): ["X", "Y", "Z", "RX", "RZ"] if foot == "pinned" else foot for x in xs}
    supports |= {(x, 0, z): ["Y", "RX"] + ["X"] * (x == 0) for x in xs for z in zs[1:]}
    loads = [{"at": [x, 0, zs[-1]], "F": [0, 0, -1000]} for x in xs]
    loads += [{"member": own["name"], "q": [0, 0, -q]} for own in members if own["name"][0] == "X"]
    for own in members:
        own.update(zip(("concrete", "steel"), MATERIALS[code], strict=True))
        own["options"] = {"tension_stiffening": False, "vertical_casting": False}
    return nonlinear_job(members, supports, loads, code=code, **{"imperfections": True, "stiffness": {}, **settings})


def turned_round(job, every=2):
    """With some members drawn from their other end, and listed in reverse. Their sections must be symmetric."""
    members = [
        own | {"from": own["to"], "to": own["from"]} if n % every == 0 else own for n, own in enumerate(job["members"])
    ]
    return job | {"members": members[::-1]}


def least_factor(result):
    return min(result.outcome(k).ending.factor for k in range(len(result.combinations)))


def space_frame(seed):
    """One bay in the code that the seed gives, with rolled columns, side loads on its beams and a push each way."""
    rng, code = np.random.default_rng(seed), list(MATERIALS)[seed % 3]
    width, depth, height = rng.uniform((4000, 3500, 3000), (7000, 6000, 6500)).round(-2).tolist()
    members, supports = building([0, width], [0, depth], [0, height])
    loads = []
    for own in members:
        is_column = own["name"][0] == "C"
        size = rng.uniform(260, 400, 2) if is_column else rng.uniform((250, 400), (300, 600))
        own["section"] = rectangle(*size.round(-1).tolist(), int(rng.choice([16, 20, 25])))
        own.update(zip(("concrete", "steel"), MATERIALS[code], strict=True))
        own["options"] = {"tension_stiffening": False, "imperfections": False}
        if is_column:
            own["roll"] = float(rng.choice([0, 30]))
            loads.append({"at": own["to"], "F": rng.uniform((0, -4, -600), (10, 8, -100)).tolist()})
        else:
            loads.append({"member": own["name"], "q": rng.uniform((0, 0, -35), (1, 1, -5)).tolist()})
    feet = dict.fromkeys(supports, "pinned" if seed % 2 else "all")
    return turned_round(nonlinear_job(members, feet, loads, code=code, stiffness={"torsion": 0.1}))
