"""Slabs and walls in a frame, against statics."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import griddata

from RCDeformation import analyse
from RCDeformation.analysis.frame.layout import Layout
from RCDeformation.analysis.frame.members import FrameMembers
from RCDeformation.analysis.frame.plates.choice import Choice
from RCDeformation.analysis.frame.plates.shell import areas
from RCDeformation.model.in_frame import Doubts
from tests.frames import E, at_node, box, building, force, member
from tests.plates import alone, analysed, flat_slabs, plate, plated_job, wall

GRID = [0, 6000, 11000], [0, 5000]
CORE = [wall("W", (3000, 1000), (3000, 4000), 0, 6000), wall("V", (3000, 4000), (4500, 4000), 0, 6000)]


def column_forces(result):
    return np.array([result.member(stick.name).forces[[0, -1], :3, 0] for stick in result.frame.sticks])


def test_the_default_mesh_is_within_three_per_cent_of_one_twice_as_fine():
    job = flat_slabs(*GRID, [0, 3000, 6000], walls=CORE, pressure=(0.5, 0.3, -10), shear_deformation=True)
    usual, fine = column_forces(analysed(job)), column_forces(analysed(job, mesh=300.0))
    assert usual[..., 0] == approx(fine[..., 0], rel=0.03)
    assert (np.abs(usual - fine)[..., 1:].max(axis=(1, 2)) < 0.03 * np.abs(fine[..., 1:]).max(axis=(1, 2))).all()


@pytest.mark.parametrize("seed", range(4))
def test_any_outline_is_covered_and_in_balance(seed):
    rng = np.random.default_rng(seed)
    angles = np.sort(np.linspace(0, 2 * np.pi, 9)[:-1] + rng.uniform(0, 0.7, 8))
    plan = (rng.uniform(4500, 7000, (8, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])).tolist()
    places = [plan[0], plan[3], (0.97 * np.array(plan[5])).tolist(), rng.uniform(1200, 2000, 2).tolist()]
    members = [member(f"C{n}", (*at, 0), (*at, 3000), 300, 600, roll=rng.uniform(0, 90)) for n, at in enumerate(places)]
    hole = [[x, y, 3000] for x, y in box(-1500, -1000, 0, 700)]
    plates = [plate("S", plan, 3000, holes=[hole]), wall("W", (-2500, rng.uniform(-900, 900)), (900, -800), 0, 4000)]
    loads, feet = [{"plate": "S", "p": [1, 0, -10]}], {(*at, 0): "all" for at in places}
    result = analysed(plated_job(members, feet, plates, loads, [("W", "all")]))
    assert not result.faults
    for panel in result.mesh.panels:
        assert areas(panel.points[panel.triangles]).sum() == approx(panel.sheet.polygon.area, rel=1e-3)
    polygon, part = result.mesh.panels[0].sheet.polygon, result.parts[0]
    load = np.array([1, 0, -10]) * polygon.area / 1e6
    centre = result.mesh.panels[0].sheet.placed(np.array(polygon.centroid.coords[0])) / 1000
    reactions = part.reactions[..., 0]
    moment = (np.cross(part.part.elements.points - centre, reactions[:, :3]) + reactions[:, 3:]).sum(axis=0)
    assert reactions[:, :3].sum(axis=0) == approx(-load, abs=1e-3) and moment == approx(0, abs=0.2)


def test_each_column_takes_from_the_slab_what_its_forces_step_by():
    data = analyse(flat_slabs(*GRID, [0, 3000, 6000]))
    combination = data["combinations"][0]
    members, lower = {one["name"]: one for one in combination["members"]}, combination["plates"][0]
    assert sum(head["F"][2] for head in lower["columns"]) == approx(-10 * 11.4 * 5.4)
    for head in lower["columns"]:
        below, above = (members[name] for name in head["members"])
        assert -head["F"][2] == approx(below["N"][-1] - above["N"][0], abs=1e-3)
        assert abs(head["M"][0]) == approx(abs(below["My"][-1] - above["My"][0]), abs=1e-3)
    assert any("not checked" in line and "Punching" in line for line in data["messages"])


def test_columns_and_walls_that_stop_at_the_slabs_faces_are_joined_to_it():
    job = flat_slabs(*GRID, [0, 3000, 6000], walls=[wall("W", (3000, 1000), (3000, 4000), 0, 5900)])
    whole = analysed(flat_slabs(*GRID, [0, 3000, 6000], walls=CORE[:1]))
    for item in job["members"]:
        item["to"][2] -= 100
        item["from"][2] += 100 * bool(item["from"][2])
    result = analysed(job)
    assert not result.faults and column_forces(result)[..., 0] == approx(column_forces(whole)[..., 0], rel=0.03)


def test_a_slab_holds_its_columns_at_each_floor_but_not_a_lone_one():
    job = flat_slabs(*GRID, [0, 3000, 6000])
    job["members"] = [{**item, "to": [*item["to"][:2], 6000]} for item in job["members"][::2]]
    stated = FrameMembers(analysed(job, for_checks=True)).placed["C0.0.0"].stated({})
    assert stated["spans"] == {"My": [3000, 3000], "Mz": [3000, 3000]}
    lone = FrameMembers(analysed(flat_slabs([0], [0], [0, 3000], edge=1500), for_checks=True)).placed["C0.0.0"]
    assert set(lone.stated({})["supports"].values()) == {"fixed-free"}


def test_patterns_bend_the_middle_column_of_equal_spans():
    cases = [{"name": "Q", "type": "imposed", "use": "offices", "loads": [{"plate": "S0", "p": [0, 0, -5]}]}]
    result = analysed(flat_slabs([0, 6000, 12000], [0, 6000], [0, 3000], cases=cases))
    moments = {c.pattern: force(result, "C1.0.0", "Mz", 3000, k) for k, c in enumerate(result.combinations)}
    assert abs(moments[None]) < 0.5 and abs(moments["X1"]) > 20 and moments["X1"] == approx(-moments["X2"], rel=0.03)


def test_a_wall_buckles_under_its_own_weight_as_greenhill_found():
    cases = [{"name": "G", "type": "permanent", "self_weight": True}]
    job = alone([wall("W", (0, 0), (1000, 0), 0, 25000)], [], [("W", "all")], cases=cases)
    job["frame"]["combinations"] = [{"name": "U", "factors": {"G": 1}}]
    expected = 7.837 * E * 1000 * 200**3 / 12 / 25000**3 / (25e-6 * 1000 * 200)
    assert analysed(job).buckling_factor(0) == approx(expected, rel=0.06)
    assert analysed(job, shares={"walls": 0.5}).buckling_factor(0) == approx(expected / 2, rel=0.06)


def test_a_wall_that_buckles_is_named():
    job = flat_slabs(*GRID, [0, 3000], walls=[wall("Fin", (3000, 1000), (3000, 4000), 0, 20000, thickness=60)])
    job["frame"]["cases"][0]["self_weight"] = True
    (fault,) = analysed(job).faults
    assert fault.plates == ("Fin",) and "begins in Fin," in fault.message


def test_a_pinned_wall_leans_on_the_columns():
    """Its load counts like the same load on the columns, by the storey's sway."""
    factors = []
    for target in ({"plate": "W", "line": [[3000, 0, 3000], [3000, 5000, 3000]], "q": [0, 0, -400]}, None):
        job = flat_slabs(
            [0, 6000], [0, 5000], [0, 3000], walls=[wall("W", (3000, 0), (3000, 5000), 0, 3000, thickness=500)]
        )
        job["frame"]["supports"][-1]["fixed"] = "pinned"
        job["frame"]["cases"][0]["loads"] = [target] if target else [{"plate": "S0", "p": [1, 0, 0]}]
        factors.append(analysed(job))
    stiffness = 6.4 * 5.4 / at_node(factors[1], (3000, 0, 3000))[0]
    assert factors[0].buckling_factor(0) == approx(stiffness * 3000 / 2000, rel=0.05)


def test_a_walls_own_weight_adds_to_the_sway_of_the_storey():
    """Pinned at its foot, it leans on the floor with half of its weight: the sway grows by 1/(1 − W/(2 k h))."""
    job = flat_slabs([0, 6000], [0, 5000], [0, 3000], walls=[wall("W", (3000, 0), (3000, 5000), 0, 3000, weight=3e4)])
    job["frame"]["supports"][-1]["fixed"] = "pinned"
    job["frame"]["plates"][0]["weight"] = 0
    job["frame"]["cases"][0] |= {"self_weight": True, "loads": [{"plate": "S0", "p": [1, 0, 0]}]}
    first, second = (
        at_node(analysed(job, analysis=one), (3000, 0, 3000))[0] for one in ("first-order", "second-order")
    )
    growth = 1 / (1 - 3e4 / 2 / (6.4 * 5.4 / first * 3000))
    assert second / first - 1 == approx(growth - 1, rel=0.05) and growth > 1.05


@pytest.mark.parametrize("rise", [0, 150])
def test_meshing_never_lowers_a_beams_design_moment(rise):
    members, feet = building([0, 6000], [0, 6000], [0, 3000])
    job = plated_job(
        members, feet, [plate("S", box(0, 0, 6000, 6000), 3000 + rise)], [{"plate": "S", "p": [0, 0, -10]}]
    )
    meshed, plain = (analysed(job, for_checks=True, slab_model=model) for model in (None, "tributary"))
    assert meshed.panels and not plain.panels and not meshed.faults
    loads, (reference,) = (FrameMembers(one).placed["X0.0.0"].loads(Doubts()).values() for one in (meshed, plain))
    assert reference.forces.My in [load.forces.My for load in loads]
    # Half of the bay's whole moment, p·l³/16, less what the middle of the slab keeps.
    own = next(iter(loads)).forces.My.values
    assert 0.55 * 135 < max(own) - min(own) < 135 and max(own) > force(meshed, "X0.0.0", "My", 3000)


def test_a_slab_on_beams_is_not_meshed_without_concrete_or_in_a_nonlinear_analysis():
    members, feet = building([0, 6000], [0, 6000], [0, 3000])
    frame = analysed(plated_job(members, feet, [plate("S", box(0, 0, 6000, 6000), 3000)])).frame
    bare = tuple(replace(one, modulus=None) for one in frame.plates)
    for changes, count in (({}, 1), ({"plates": bare}, 0), ({"analysis": "nonlinear"}, 0)):
        choice = Choice(Layout(replace(frame, **changes)))
        assert (len(choice.meshed), len(choice.tributary), choice.faults) == (count, 1 - count, [])


def edge_beams(depth=500):
    lines = [0, 6000, 12000]
    job = flat_slabs(lines, lines, [0, 3000], edge=0)
    for side, (start, end) in product((0, 12000), pairwise(lines)):
        job["members"].append(member(f"X{side}.{start}", (start, side, 3000), (end, side, 3000), 300, depth))
        job["members"].append(member(f"Y{side}.{start}", (side, start, 3000), (side, end, 3000), 300, depth))
    return job


def test_the_edge_beam_of_a_flat_slab_carries_at_least_its_triangle():
    loads = FrameMembers(analysed(edge_beams(300), for_checks=True)).placed["X0.0"].loads(Doubts())
    (plain,) = (load.forces for name, load in loads.items() if name.endswith("(tributary)"))
    # The triangle's peak is 30 kN/m. From the faces, at 200 mm, its static moment is 90 less 45 × 0.2.
    at = np.interp([200, 3000, 5800], np.multiply(plain.My.stations, 6000), plain.My.values)
    assert at[1] - at[::2].mean() == approx(90 - 9, rel=0.01)


@pytest.mark.parametrize(("name", "axis", "roll"), [("X0.0", 0, 0), ("Y0.0", 1, 0), ("X0.0", 0, 180)])
def test_the_flanges_share_is_what_its_strip_of_the_slab_carries(name, axis, roll):
    job = edge_beams()
    next(one for one in job["members"] if one["name"] == name)["roll"] = roll
    result = analysed(job, for_checks=True)
    (panel,) = result.panels
    points = panel.panel.sheet.placed(panel.panel.points)[:, :2]
    across = np.linspace(0, 150 + 0.2 * 6000, 28)
    cut = np.roll([(2700, y) for y in across], axis, axis=1)
    strip = griddata(points, panel.field([0])[:, 1 + axis, 0], cut).mean() * across[-1] / 1000
    design = next(iter(FrameMembers(result).placed[name].loads(Doubts()).values())).forces.My
    found = np.interp(2700 / 6000, design.stations, design.values)
    assert abs(found) == approx(abs(force(result, name, "My", 2700)) + strip, rel=0.01) and strip > 0.2 * abs(found)


@pytest.mark.parametrize("corners", [[(0, 0), (3000, 0)], [(0, 0), (3000, 0), (3000, 3000), (0, 3000), (0, 0)]])
def test_the_walls_share_softens_their_bending_and_leaves_their_shortening(corners):
    walls = [wall(f"W{n}", *ends, 0, 18000) for n, ends in enumerate(pairwise(corners))]
    lines = [{"plate": one["name"], "line": one["outline"][2:]} for one in walls]
    for q, axis, softer in (([0, 0, -1], 2, 1), ([10, 0, 0], 0, 2.5)):
        job = alone(walls, [line | {"q": q} for line in lines], [(one["name"], "all") for one in walls])
        whole, cracked = (at_node(analysed(job, shares={"walls": k}), (1200, 0, 14400))[axis] for k in (1, 0.4))
        assert cracked / whole == approx(softer, rel=0.01)


def test_a_tributary_slab_is_tied_to_its_walls_and_rests_on_them():
    members, feet = building([0, 6000], [0, 6000], [0, 3000])
    plates = [plate("S", box(0, 0, 6000, 6000), 3000), wall("W", (3000, 1000), (3000, 5000), 0, 3000)]
    job = plated_job(members, feet, plates, [{"plate": "S", "p": [0, 1, -10]}], [("W", "all")])
    result = analysed(job, slab_model="tributary")
    assert result.floors and result.sums(0)[1] == approx([0, -36, 360], abs=1e-3)
    in_columns = sum(at_node(result, foot, "reactions")[:3] for foot in feet)
    assert in_columns[2] < 0.7 * 360 and abs(in_columns[1]) < 0.2 * 36


def test_a_slab_that_rests_on_nothing_or_can_tip_is_a_fault():
    job = flat_slabs([0, 6000], [0], [0, 3000], edge=1000)
    job["frame"]["plates"].append(plate("afloat", box(0, 0, 3000, 3000), 9000))
    result = analysed(job)
    assert [fault.plates for fault in result.faults] == [("afloat",)] and not result.parts
    del job["frame"]["plates"][-1]
    frame = analysed(job).frame
    hinged = tuple(replace(stick, hinges=((), ("My", "Mz"))) for stick in frame.sticks)
    assert [fault.kind for fault in analysed(job, sticks=hinged).faults] == ["mechanism"]


def test_the_wind_loads_a_core_that_rises_above_the_columns():
    pushes = []
    for top in (3000, 6000):
        cases = [{"name": "W", "type": "wind", "loads": [{"wind": {"direction": 0, "pressure": 0.5, "terrain": "IV"}}]}]
        job = flat_slabs(
            [0, 6000],
            [0, 5000],
            [0, 3000],
            edge=900,
            walls=[wall("W", (3000, 1000), (3000, 4000), 0, top)],
            cases=cases,
        )
        job["frame"]["combinations"] = [{"name": "U", "factors": {"W": 1}}]
        pushes.append(analysed(job).sums(0)[0][0])
    # The pressure is even so near the ground, and EN 1991-1-4 Table 7.1 gives 1.1 at h/d = 0.5 and 1.3 at 1.
    assert pushes[1] / pushes[0] == approx((6.8 + 3) / 6.8 * 1.3 / 1.1)


def test_a_drop_panel_that_is_flush_with_the_slab_is_joined_to_it():
    found = []
    for level in (3000, 2925):
        job, plan = flat_slabs([0, 6000, 12000], [0, 5000, 10000], [0, 3000]), box(5000, 4000, 7000, 6000)
        job["frame"]["plates"][0]["holes"] = [[[x, y, 3000] for x, y in plan]]
        job["frame"]["plates"].append(plate("drop", plan, level, thickness=350))
        found.append(force(analysed(job), "C1.1.0", "N", 0))
    assert found[0] == approx(found[1]) and found[0] > 10 * (6 * 5 - 4)


def test_a_slab_that_lacks_a_support_is_named():
    assert not analysed(flat_slabs([0, 6000], [0, 5000], [0, 3000])).warnings
    (warning,) = analysed(flat_slabs([0, 6000], [0, 5000], [0, 3000], edge=7000)).warnings
    assert warning.plates == ("S0",) and len(warning.members) == 4


def test_only_the_members_up_to_a_collapsing_slab_are_unchecked():
    job = flat_slabs([0, 6000], [0, 5000], [0, 3000, 6000, 9000])
    job["frame"]["plates"][0] = plate("S0", box(-200, -200, 16000, 5200), 3000, lies_on=["W7"])
    known = FrameMembers(result := analysed(job, for_checks=True))
    (fault,) = result.faults
    assert fault.points[0][0] == approx(16000) and "W7" in fault.message
    assert {name[-1] for name in known.reasons} == {"0", "1"} and {name[-1] for name in known.placed} == {"2"}
    assert set(result.warnings[0].members) == set(known.placed)


def test_the_members_above_a_collapsing_slab_depend_on_it_if_it_tilts_the_frame():
    job = flat_slabs([0, 6000], [0, 5000], [0, 3000, 6000, 9000])
    job["frame"]["plates"][0] = plate("S0", box(-200, -200, 16000, 5200), 3000)
    job["frame"]["combinations"] = [{"name": "S", "kind": "service", "factors": {job["frame"]["cases"][0]["name"]: 1}}]
    known = FrameMembers(analysed(job, for_checks=True, drift_ratio=1000))
    assert not known.placed and "Settle these first: S0" in known.reasons["C0.0.2"]
