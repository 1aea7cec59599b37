"""Columns and beams as they are really drawn, against statics."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from RCDeformation.errors import InputError
from tests.recognition.frame.buildings import Box, bay, column, forces, portal, reactions, read, settings, solve, uses

ON_BEAM = {"member": "B1", "q": [0, 0, -10]}
HINGED = {"B1": {"hinges": {"start": ["My"], "end": ["My"]}}}


def solved(boxes, given=None, **more):
    result = solve(read(boxes, given, **more))
    assert result["faults"] == []
    return result


def test_a_beam_hinged_at_the_faces_spans_between_them_and_bends_its_columns():
    result = solved(portal(), settings(ON_BEAM, members=HINGED))
    beam, left = forces(result, "B1"), forces(result, "C1")
    assert beam["x"][-1] == approx(5600)
    assert beam["My"].max() == approx(10 * 5.6**2 / 8, rel=0.005)
    under_the_beam = np.flatnonzero(np.isclose(left["x"], 2750))[0]
    assert left["Mz"][under_the_beam] == approx(28 * 0.2)  # the side toward the beam, +y, is compressed
    assert left["N"][0] == approx(28)


@pytest.mark.parametrize(
    ("beam_x", "top"),
    [((200, 5800), 3000), ((0, 6000), 3000), ((-200, 6200), 2500), ((0, 6000), 2750), ((220, 5790), 3000)],
)
def test_a_portal_is_whole_however_its_corners_are_drawn_and_weighs_once(beam_x, top):
    model = read(portal(beam_x, top=top), settings({"member": "B1", "x": 3000 - beam_x[0], "F": [0, 0, -100]}))
    result = solve(model)
    assert result["faults"] == []
    within_columns = 2 * max(200 - max(beam_x[0], -200), 0) * 300 * (top - 2500)
    volume = 2 * 400 * 400 * top + (beam_x[1] - beam_x[0]) * 300 * 500 - within_columns
    assert reactions(result, 0)[0][2] == approx(25e-9 * volume) == model.weights.frame
    beam = forces(result, "B1")
    middle, near = (np.interp(x - beam_x[0], beam["x"], beam["My"]) for x in (3000, 300))
    assert middle - near == approx(50 * 2.7, rel=0.002)
    assert near < -20


def test_ends_that_scatter_round_a_columns_axis_all_join_it():
    beams = [Box(f"B{n}", "Beam", x, (-150, 150), (2500, 3000)) for n, x in enumerate([(-2000, -6), (-3, 2000)])]
    assert forces(solved([column("C1", 0, 0, (0, 3000)), *beams], settings(ON_BEAM)), "C1")["N"][0] == approx(20.03)


def test_an_eccentric_beam_keeps_its_axis_and_its_moment_reaches_the_columns():
    model = read(portal(beam_y=(-50, 200)), settings(ON_BEAM))
    assert model.members["B1"]["from"] == [200, 75, 2750]
    assert forces(solve(model), "C1")["My"][0] == approx(28 * 0.075)
    assert [(moved.name, moved.end, moved.to) for moved in model.moved] == [("B1", "start", "C1"), ("B1", "end", "C2")]


@pytest.mark.parametrize("flip", [False, True])
@pytest.mark.parametrize("roll", [0, 90, 180, -37])
def test_forces_are_in_the_members_own_axes(flip, roll):
    """Of a cantilever from a column, the compressed side is that toward which the load pushes."""
    boxes = [column("C1", 0, 0, (0, 3000)), Box("B1", "Beam", (-150, 150), (-2200, -200), (2500, 3000))]
    force, tip = np.array([3.0, 0, -10]), np.array([0, -2200.0, 2750])
    turns = dict.fromkeys(("B1", "C1"), (flip, roll))
    result = solved(boxes, settings({"at": tip.tolist(), "F": force.tolist()}), turns=turns)
    cos, sin = np.cos(np.radians(roll)), np.sin(np.radians(roll))
    for name, y, z, root, bent_toward in (
        ("B1", [-1, 0, 0], [0, 0, 1], 0 if flip else -1, 2 * force),
        ("C1", [1, 0, 0], [0, 1, 0], -1 if flip else 0, np.array([3 * 2.75, -10 * 2.2, 0])),
    ):
        y, z = np.array(y) * (-1 if flip else 1), np.array(z)
        found = forces(result, name)
        assert found["Mz"][root] == approx(bent_toward @ (cos * y + sin * z), abs=1e-4)
        assert found["My"][root] == approx(bent_toward @ (cos * z - sin * y), abs=1e-4)
        assert found["My"][-1 - root] == approx(0, abs=1e-4)


def test_the_axis_of_a_stepped_member_is_that_of_its_longest_stretch():
    stepped = Box("C1", "Column", (0, 800), (0, 400), (0, 5000), cuts=(((400, 800), (0, 400), (2000, 5000)),))
    found = forces(solved([stepped], settings({"at": [200, 200, 5000], "F": [0, 0, -100]})), "C1")
    assert (found["Mz"][0], found["Mz"][-1]) == approx((-100 * 0.2, 0), abs=1e-4)


def test_beams_of_two_depths_lie_at_one_level():
    model = read(bay(depth_y=300))
    assert {model.members[name]["from"][2] for name in ("BX1", "BY1", "BY2")} == {2750}
    assert {moved.name: moved.joint[2] - moved.solid[2] for moved in model.moved if moved.end == "whole"} == {
        "BY1": -100,
        "BY2": -100,
    }


@pytest.mark.parametrize("between", [False, True])
def test_a_column_that_shifts_passes_on_its_eccentricity(between):
    boxes = [column("C1", 0, 0, (0, 2500 if between else 3000), 500), column("C2", 100, 0, (3000, 6000), 300)]
    boxes += [Box("B1", "Beam", (-1000, 1000), (-150, 150), (2500, 3000))] * between
    result = solved(boxes, settings({"at": [100, 0, 6000], "F": [0, 0, -200]}))
    assert forces(result, "C1")["Mz"] == approx(200 * 0.1)
    assert forces(result, "C2")["Mz"] == approx(0, abs=1e-5)
    if between:
        assert forces(result, "B1")["Vz"] == approx(0, abs=1e-5)


@pytest.mark.parametrize(
    ("y", "z"), [((150, 3850), (2600, 3000)), ((-300, 4300), (3000, 3400)), ((-500, 4500), (2500, 3000))]
)
def test_a_beam_on_beams_is_joined_whether_it_butts_lies_on_top_or_crosses(y, z):
    boxes = [*bay(), Box("B1", "Beam", (1900, 2100), y, z)]
    result = solved(boxes, settings({"member": "B1", "x": 2000 - y[0], "F": [0, 0, -80]}))
    shear = forces(result, "BX1")["Vz"]
    assert abs(shear[0] - shear[-1]) == approx(40)


def test_a_column_through_two_floors_and_one_on_a_beam():
    boxes = [
        *portal(top=6000),
        Box("B2", "Beam", (200, 5800), (-150, 150), (5500, 6000)),
        column("C3", 2000, 0, (6000, 8000), 300),
    ]
    result = solved(boxes, settings({"at": [2000, 0, 8000], "F": [0, 0, -90]}))
    assert len(result["combinations"][0]["reactions"]) == 2
    assert reactions(result)[1] == approx([0, -180, 0], abs=1e-3)


def test_a_hinge_on_a_beam_that_lies_over_its_columns_acts():
    beam = forces(solved(portal((-200, 6200), top=2500), settings(ON_BEAM, members=HINGED)), "B1")
    assert beam["My"].max() == approx(10 * 6.4**2 / 8, rel=0.005)


def test_a_hinge_that_cannot_act_is_a_fault():
    result = solve(read(portal((-200, 6200), top=2750), settings(ON_BEAM, members=HINGED)))
    assert "hinge" in result["faults"][0]["message"] and "B1" in result["faults"][0]["affected"]


@pytest.mark.parametrize("seed", range(4))
def test_a_building_gives_the_same_forces_wherever_it_stands(seed):
    random = np.random.default_rng(seed)
    boxes = [
        *bay(),
        Box("S1", "Slab", (-200, 6200), (-200, 4200), (3000, 3180)),
        Box("W", "Wall", (500, 4000), (900, 1100), (3180, 5000), "Brick"),
    ]
    matrix = np.eye(4)
    matrix[:3] = np.column_stack(
        [Rotation.from_euler("z", random.uniform(0, 6.28)).as_matrix(), random.uniform(-1e5, 1e5, 3)]
    )
    shuffled = [boxes[n] for n in random.permutation(len(boxes))]
    here, there = solved(boxes), solved(shuffled, matrix=matrix)
    for name, force in (("C1", "N"), ("C4", "N"), ("BX1", "My"), ("BY2", "My")):
        assert forces(there, name, 0)[force].max() == approx(forces(here, name, 0)[force].max(), rel=0.01)


def test_feet_are_fixed_on_footings_and_at_the_lowest_level_but_never_in_the_air():
    boxes = [
        column("low", 0, 0, (0, 3000)),
        column("on pad", 5000, 0, (900, 3000)),
        column("in air", 10000, 0, (900, 3000)),
    ]
    boxes += [Box("F1", "", (4300, 5700), (-700, 700), (400, 900)), column("short", 15000, 0, (0, 3000))]
    boxes += [Box("F2", "Footing", (14000, 16000), (-1000, 1000), (-600, -100))]
    model = read(boxes)
    assert model.frame["supports"] == [
        {"at": at, "fixed": "all", "assumed": True} for at in ([0, 0, 0], [5000, 0, 900])
    ]
    assert {fault["members"][0] for fault in solve(model)["faults"] if fault["kind"] == "hanging"} == {
        "in air",
        "short",
    }


def test_piles_and_beams_under_the_supports_get_no_forces():
    boxes = [*portal(), Box("G1", "Beam", (600, 5400), (-150, 150), (-500, 0)), column("P1", 0, 0, (-6000, -600))]
    boxes += [Box(f"F{x}", "Footing", (x - 600, x + 600), (-600, 600), (-600, 0)) for x in (0, 6000)]
    model = read(boxes)
    assert set(model.members) == {"C1", "C2", "B1"} and solve(model)["faults"] == []


def test_given_supports_replace_the_feet_unless_those_are_asked_for():
    pinned = [{"member": "C1", "fixed": "pinned"}]
    assert read(portal(), settings(supports=pinned)).frame["supports"] == [{"at": [0, 0, 0], "fixed": "pinned"}]
    at_a_corner = [{"at": [200, 200, 0], "fixed": "pinned"}]
    both = read(portal(), settings(supports=at_a_corner, feet="all")).frame["supports"]
    assert both == [{"at": [0, 0, 0], "fixed": "pinned"}, {"at": [6000, 0, 0], "fixed": "all"}]


def test_a_near_miss_is_named_and_can_be_joined():
    boxes = portal((280, 5800))
    [warning] = read(boxes).warnings
    assert warning.members == ("C1", "B1") and "80 mm" in warning.message and warning.points[0][0] == approx(240)
    assert forces(solve(read(boxes, settings(ON_BEAM))), "C1")["N"][0] == 0
    for remedy in ({"joints": [["B1", "C1"]]}, {"tolerance": 100}):
        assert forces(solved(boxes, settings(ON_BEAM, **remedy)), "C1")["N"][0] == approx(27.6, rel=0.03)


def test_a_loose_beam_is_named():
    [fault] = solve(read([*portal(), Box("B9", "Beam", (0, 4000), (5000, 5300), (2500, 3000))]))["faults"]
    assert (fault["kind"], list(fault["affected"])) == ("loose", ["B9"])


def test_an_unread_solid_spoils_what_it_weighs_on_until_the_user_says_what_it_is():
    wall = Box("W1", "Wall", (2000, 4000), (-100, 100), (3000, 5000), "Brick")
    boxes = [
        *portal(),
        wall,
        Box("Tank", "", (2500, 3500), (-500, 500), (5000, 6000)),
        Box("D", "Door", (0, 900), (0, 50), (0, 2000)),
    ]
    model = read(boxes)
    assert uses(model) == {"C1": "column", "C2": "column", "B1": "beam", "W1": "load", "Tank": "unusable", "D": "none"}
    assert set(solve(model)["faults"][0]["affected"]) == {"C1", "C2", "B1"}
    result = solved(boxes, settings(members={"T*": {"as": "load", "unit_weight": 10}}))
    assert reactions(result, 0)[0][2] == approx(25 * (0.96 + 0.84) + 18 * 0.8 + 10)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"members": {"B11": {"as": "none"}}}, "did you mean 'B1'"),
        ({"members": {"B1": {"hinge": {}}}}, "members B1: unknown key"),
        ({"members": []}, "members: expected an object"),
        ({"joints": [["B1", "B1"]]}, "joints 1"),
        ({"supports": [{"member": "B1", "fixed": "all"}]}, "supports 1: the key 'end'"),
        ({"tolerance": 0.03}, "tolerance"),
        (
            {"cases": [{"name": "Q", "loads": [{"plate": "*", "p": [0, 0, -2]}]}]},
            "cases Q, loads 1, plate: the model has no slab",
        ),
    ],
)
def test_bad_settings_are_refused_with_their_place(more, words):
    with pytest.raises(InputError, match=words):
        read(portal(), settings() | more)
