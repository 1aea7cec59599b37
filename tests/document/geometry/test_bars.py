# ruff: noqa: E402

import random

import numpy as np
import pytest

from RCDeformation.files.job import read_entry
from tests.freecad_support import require_freecad

require_freecad()

import Arch
import Draft
import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from tests.document.builders import beam, column, feature, placed, polyline, rebar, rebars
from tests.document.readings import bars_along, noted, read, read_all

LOOP = [(-165, -115), (165, -115), (165, 115), (-165, 115), (-165, -115)]


def ties(doc, host, start, count, spacing, points=LOOP, diameter=8):
    return rebar(doc, host, [(*point, start) for point in points], diameter, count, (0, 0, spacing))


def links_along(measured):
    return [(s["end"], s["links"] if s["links"] == "none" else s["links"]["spacing"]) for s in measured.segments]


def test_a_reinforced_column_at_any_placement(doc):
    measured = read(column(doc, placement=placed((500, -700, 3000), angle=35)))
    (segment,) = measured.segments
    assert segment["section"]["bars"] == [[-150, -100, 20], [150, -100, 20], [-150, 100, 20], [150, 100, 20]]
    assert segment["links"] == {"diameter": 8, "spacing": 200, "legs_z": 2, "legs_y": 2}
    assert (measured.notes, measured.bar_names) == ([], [obj.Name for obj in rebars(doc)])


def test_links_are_not_assumed(doc):
    assert "links" not in read(column(doc, tie=None)).segments[0]


@pytest.mark.parametrize("how", ["plain", "faceted", "one compound"])
def test_bars_as_solids_read_like_their_centre_lines(doc, how):
    obj = beam(doc, length=2000, spacing=950, placement=placed((0, 0, 900), (1, 2, 0), -15))
    rebar(doc, obj, [(40, 0, -50), (40, 0, -150), (1200, 0, -150)], 16, rounding=2)
    rebars(doc)[2].Rounding = 2
    expected = read(obj)
    other = FreeCAD.newDocument("Solids")
    shapes = [bars.Shape.copy() for bars in rebars(doc)]
    if how == "faceted":
        shapes = [faceted(solid) for shape in shapes for solid in shape.Solids]
    for shape in [Part.makeCompound([*shapes, obj.Shape])] if how == "one compound" else [*shapes, obj.Shape]:
        feature(other, shape)
    (found,) = read_all(other).values()
    assert bars_along(found) == bars_along(expected) == [(0, 1200, {20: 3, 16: 1, 12: 2}), (1200, 2000, {20: 3, 12: 2})]
    for a, b in zip(found.segments, expected.segments, strict=True):
        assert np.array(a["section"]["bars"]) == pytest.approx(np.array(b["section"]["bars"]), abs=0.05)
        assert a["links"] == b["links"]


def faceted(solid):
    import MeshPart

    shape = Part.Shape()
    shape.makeShapeFromMesh(
        MeshPart.meshFromShape(solid, LinearDeflection=2, AngularDeflection=1.4).Topology, 0.01, False
    )
    return Part.Solid(Part.Shell(shape.Faces))


def test_a_cloned_rebar_is_measured_and_a_cloned_member_has_no_bars(doc):
    original = column(doc)
    copies = [Draft.make_clone(obj) for obj in (original, *rebars(doc))]
    bare = Draft.make_clone(original)
    for copy in copies:
        copy.Placement = placed((2000, 0, 0))
    bare.Placement = placed((4000, 0, 0))
    found = read_all(doc)
    assert found[copies[0].Name].segments == found[original.Name].segments
    assert found[bare.Name].segments[0]["section"]["bars"] == []


@pytest.mark.parametrize("as_solid", [False, True])
def test_a_helix_is_a_link(doc, as_solid):
    pile = Arch.makeStructure(feature(doc, Part.makeCylinder(250, 1000)))
    doc.recompute()
    helix = Part.makeHelix(100, 900, 210)
    helix.translate(Vector(0, 0, 50))
    spiral = rebar(doc, pile, helix, 8)
    doc.recompute()
    if as_solid:
        feature(doc, spiral.Shape)
        doc.removeObject(spiral.Name)
    (segment,) = read(pile).segments
    assert segment["section"]["bars"] == []
    assert segment["links"] == {"diameter": 8, "spacing": pytest.approx(100, abs=0.5), "legs_z": 2, "legs_y": 2}


def test_spacing_by_zone(doc):
    obj = column(doc, tie=None)
    for start, count, spacing in ((50, 6, 100), (800, 7, 250), (2550, 5, 100)):
        ties(doc, obj, start, count, spacing)
    assert links_along(read(obj)) == [(550, 100), (2550, 250), (3000, 100)]


def test_irregular_ties_count_at_their_widest_and_a_bare_length_has_none(doc):
    obj = column(doc, tie=None)
    for start in (50, 150):
        ties(doc, obj, start, 5, 400)
    assert links_along(read(obj)) == [(1750, 300), (3000, "none")]


def test_legs_of_cross_ties_diamonds_and_overlaps(doc):
    obj = column(doc, tie=None)
    ties(doc, obj, 50, 15, 200, [*LOOP, (165, -115)])
    assert [read(obj).segments[0]["links"][key] for key in ("legs_y", "legs_z")] == [2, 2]
    ties(doc, obj, 58, 15, 200, [(0, -115), (0, 115)])
    assert [read(obj).segments[0]["links"][key] for key in ("legs_y", "legs_z")] == [2, 3]
    # The diamond's legs have cosines of 0.82 along y and 0.57 along z.
    ties(doc, obj, 42, 15, 200, [(-165, 0), (0, -115), (165, 0), (0, 115), (-165, 0)])
    assert [read(obj).segments[0]["links"][key] for key in ("legs_y", "legs_z")] == [3, 4]


def test_cross_ties_at_every_other_tie_add_no_leg(doc):
    obj = column(doc)
    ties(doc, obj, 58, 8, 400, [(0, -115), (0, 115)])
    assert [segment["links"]["legs_z"] for segment in read(obj).segments] == [2]


def test_ties_that_miss_the_main_bars_are_not_counted(doc):
    obj = column(doc, tie=None)
    ties(doc, obj, 50, 15, 200, [(y / 2, z / 2) for y, z in LOOP])
    measured = read(obj)
    assert "links" not in measured.segments[0] and noted(measured, "do not form links")


def test_bars_left_behind_stay_in_the_section_and_their_ties_are_noted(doc):
    obj = column(doc)
    obj.MoveWithHost = False
    places = [bars.Placement for bars in rebars(doc)]
    obj.Placement = placed((1000, 0, 0))
    for bars, place in zip(rebars(doc), places, strict=True):
        bars.Placement = place
    measured = read(obj)
    assert sorted({bar[0] for bar in measured.segments[0]["section"]["bars"]}) == [-1150, -850]
    assert "links" not in measured.segments[0] and noted(measured, "outside the concrete")


@pytest.mark.parametrize("hosted", [True, False])
def test_a_joint_lends_neither_member_the_other_s_bars(doc, hosted):
    post = column(doc, size=(500, 500), height=4000)
    girder = beam(doc, size=(300, 900), placement=placed((-240, 0, 3000)))
    alone = [read(post).segments, read(girder).segments]
    rebar(doc, girder, [(60, 0, -400), (60, 0, 350), (2500, 0, 350)], 16)
    for bars in rebars(doc) if not hosted else []:
        bars.Host = None
    assert read(post).segments == alone[0] and bars_along(read(post)) == [(0, 4000, {20: 4})]
    assert bars_along(read(girder)) == [(0, 2500, {20: 3, 12: 2, 16: 1}), (2500, 5000, {20: 3, 12: 2})]
    assert [s["links"] for s in read(girder).segments] == [alone[1][0]["links"]] * 2


def test_a_neighbour_s_bar_counts_only_if_it_runs_right_through(doc):
    lower, upper = column(doc, tie=None), column(doc, tie=None, placement=placed((0, 0, 3000)))
    rebar(doc, lower, [(0, 100, 25), (0, 100, 5975)], 25)
    rebar(doc, lower, [(0, -100, 25), (0, -100, 4500)], 28)
    measured = read(upper)
    assert bars_along(measured) == [(0, 3000, {20: 4, 25: 1})] and noted(measured, "1 Ø28")


def test_curtailed_bars_make_segments_and_end_cover_does_not(doc):
    obj = beam(doc, tie=None)
    rebar(doc, obj, [(1000, -50, -150), (4000, -50, -150)], 25, 2, (0, 100, 0))
    through = {20: 3, 12: 2}
    measured = read(obj)
    assert bars_along(measured) == [(0, 1000, through), (1000, 4000, through | {25: 2}), (4000, 5000, through)]
    assert {"diameter": 25, "start": 1000, "end": 4000, "at": [[-50, -150], [50, -150]]} in measured.job_member()[
        "bars"
    ]


def test_a_length_without_bars_is_shown(doc):
    obj = column(doc, bar=None)
    rebar(doc, obj, [(0, 0, 25), (0, 0, 2500)], 20)
    assert bars_along(read(obj)) == [(0, 2500, {20: 1}), (2500, 3000, {})]


@pytest.mark.parametrize("offset", [0, 22, 90])
def test_a_lap_counts_its_thinner_bar(doc, offset):
    obj = column(doc, bar=None)
    rebar(doc, obj, [(-150, 100, 25), (-150, 100, 1900)], 25, 2, (300, 0, 0))
    rebar(doc, obj, [(-150, 100 - offset, 1100), (-150, 100 - offset, 2975)], 20, 2, (300, 0, 0))
    measured = read(obj)
    assert bars_along(measured) == bars_along(read(obj, roll=180)) == [(0, 1100, {25: 2}), (1100, 3000, {20: 2})]
    assert bars_along(read(obj, flip=True)) == [(0, 1900, {20: 2}), (1900, 3000, {25: 2})]
    assert noted(measured, "1100 to 1900 mm, 2 Ø25 + 2 Ø20 are lapped")


@pytest.mark.parametrize(("tip", "counted"), [(-380, 6), (-900, 4)])
def test_a_short_bar_that_only_juts_beyond_an_anchored_one_is_not_its_lap(doc, tip, counted):
    obj = column(doc, bar=None)
    for side in (-100, 100):
        rebar(doc, obj, [(-150, side, -300), (-150, side, 2975)], 20, 2, (300, 0, 0))
    rebar(doc, obj, [(-80, 100, tip), (-80, 100, 1200)], 20, 2, (160, 0, 0))
    assert len(read(obj).segments[0]["section"]["bars"]) == counted
    assert len(read(obj, flip=True).segments[-1]["section"]["bars"]) == counted


@pytest.mark.parametrize("foot", [-600, 0])
def test_starter_bars_do_not_double_the_foot(doc, foot):
    obj = column(doc, tie=None)
    rebar(doc, obj, [(-150, 80, foot), (-150, 80, 900)], 20, 2, (300, 0, 0))
    assert {len(segment["section"]["bars"]) for segment in read(obj).segments} == {4}


def test_a_copied_rebar_counts_once(doc):
    obj = column(doc)
    expected = read(obj).segments
    for bars in rebars(doc):
        doc.copyObject(bars)
    measured = read(obj)
    assert measured.segments == expected and noted(measured, "modelled twice in one place, and counted once: 4 Ø20")


def test_bars_that_follow_a_taper_stay_inside_its_steps(doc):
    side = polyline([(0, 0, 0), (0, 0, -800), (3600, 0, -440), (3600, 0, 0), (0, 0, 0)])
    obj = Arch.makeStructure(feature(doc, Part.Face(side).extrude(Vector(0, 300, 0))))
    doc.recompute()
    rebar(doc, obj, [(0, 50, -750), (3600, 50, -390)], 20, 2, (0, 200, 0))
    segments = read(obj).segments
    covers = [s["section"]["bars"][0][1] - min(z for _, z in s["section"]["outline"]) for s in segments]
    assert covers == pytest.approx([50] * 12, abs=0.1)


def test_a_rebar_that_is_not_round_is_noted(doc):
    obj = column(doc, bar=None)
    strip = feature(doc, Part.makeBox(40, 5, 2900), "Strip")
    strip.addProperty("App::PropertyString", "IfcType").IfcType = "Reinforcing Bar"
    assert noted(read(obj), "could not be read")


def test_a_helix_in_single_turns_of_either_hand_gives_the_same_links(doc):
    found = []
    for left_handed in (False, True):
        pile = Arch.makeStructure(feature(doc, Part.makeCylinder(250, 600)))
        pile.Placement = placed((2000 * left_handed, 0, 0))
        doc.recompute()
        rebar(doc, pile, Part.makeLongHelix(75, 560, 210, 0, left_handed), 8)
        found.append(links_along(read(pile)))
    assert found == [[(600, 75)]] * 2


def test_a_reinforced_member_reads_the_same_wherever_it_lies_and_is_a_valid_job(doc):
    generator = random.Random(2)
    found = []
    for _ in range(3):
        far = [generator.uniform(-1e7, 1e7) for _ in range(3)]
        turn = Rotation(generator.uniform(0, 360), generator.uniform(-40, -1), 0)
        obj = beam(doc, length=3000, spacing=950, placement=Placement(Vector(*far), turn))
        rebar(doc, obj, [(700, -50, -150), (2000, -50, -150)], 25, 2, (0, 100, 0))
        found.append(read(obj).job_member())
    assert all(member == found[0] for member in found)
    member = read_entry(found[0] | {"name": "B1", "concrete": "C25/30", "steel": "A500C"})
    assert len(member.segments) == 3


def anchorage_of(measured, **inputs):
    from tests.anchorage_members import worst

    return worst(read_entry(measured.job_member() | {"name": "M", "concrete": "C25/30", "steel": "A500C"} | inputs))


@pytest.mark.parametrize("order", [1, -1])
def test_a_bend_in_the_next_member_is_read_and_anchors_its_bar(doc, order):
    straight, bent = (beam(doc, top=None, placement=placed((0, y, 0))) for y in (0, 2000))
    path = [(-250, -100, -700), (-250, -100, 200), (4975, -100, 200)]
    rebar(doc, straight, path[1:], 20, 2, (0, 200, 0))
    rebar(doc, bent, path[::order], 20, 2, (0, 200, 0), rounding=3)
    entry = read(bent).job_member()
    assert entry["bars"][-1]["start"] == {"x": -250, "shape": "bend", "tail": 900}
    assert (entry["top"], read(bent, roll=180).job_member()["top"]) == ([0, 1], [0, -1])
    found = [anchorage_of(read(obj), loads=[{"My": [-90, 0]}]).status for obj in (straight, bent)]
    assert found == ["fail", "pass"]


@pytest.mark.parametrize(("lap", "status"), [(450, "fail"), (1300, "pass")])
def test_the_lower_column_s_bars_are_the_upper_one_s_starters(doc, lap, status):
    lower, upper = column(doc, bar=None), column(doc, placement=placed((0, 0, 3000)))
    for side in (-100, 100):
        rebar(doc, lower, [(-130, side, 25), (-130, side, 3000 + lap)], 20, 2, (260, 0, 0))
    measured = read(upper)
    assert {len(segment["section"]["bars"]) for segment in measured.segments} == {4}
    assert anchorage_of(measured, loads=[{"N": -400}]).status == status
