"""Designed cages as Arch Rebars: built, read back, replaced, and sent through IFC."""

import math

import pytest

from RCDeformation.checks.run import check_members
from RCDeformation.design.request import Request
from RCDeformation.errors import InputError
from RCDeformation.files.job import read_entry
from RCDeformation.files.listing import ifc_listing
from tests.freecad_support import require_freecad

FreeCAD = require_freecad()

import Draft  # noqa: E402
import Part  # noqa: E402

from RCDeformation.document import stored  # noqa: E402
from RCDeformation.document.batch import Batch  # noqa: E402
from RCDeformation.document.cages.applying import apply_designs  # noqa: E402
from RCDeformation.document.cages.built import built_cages  # noqa: E402
from RCDeformation.document.cages.designing import design_parts, read_parts  # noqa: E402
from RCDeformation.document.cages.rebars import designed_rebars  # noqa: E402
from RCDeformation.document.geometry import hosts_of  # noqa: E402
from RCDeformation.document.model.member_list import StoppedError, list_members  # noqa: E402
from RCDeformation.document.reading import Reading  # noqa: E402
from RCDeformation.document.subjects import stored_subjects, subjects_for  # noqa: E402
from RCDeformation.report.cages.schedule import schedule_grid  # noqa: E402
from tests.document import builders  # noqa: E402

MATERIALS = {"code": "EC2", "concrete": "C30/37", "steel": "B500B"}
COLUMN = {"supports": "pinned-pinned", "loads": [{"N": 900, "My": [110, 0], "sustained": 0.6}]}
SPAN = {"loads": [{"My": [-90, -90], "qz": 55}]}
ASKEW = builders.placed((900, -400, 250), (0, 0, 1), 40)


def designed(doc, chosen=None, request=None, own=None, **inputs):
    subjects = list(list_members(doc, MATERIALS).subjects.values())
    for subject in subjects:
        subject.inputs |= (
            (SPAN if subject.label.startswith("B") else COLUMN) | inputs | (own or {}).get(subject.label, {})
        )
    reading = Reading(doc)
    parts = read_parts(reading, [s for s in subjects if not chosen or s.label in chosen], subjects, lambda _: None)
    return design_parts(reading, parts, request or Request(), lambda _: None)


def applied(doc, parts):
    """The members as they are read back, which must pass plainly and hold the steel of the design."""
    batch = Batch(Reading(doc), apply_designs(Reading(doc), parts), reuse=False)
    outcomes = batch.run()
    batch.store()
    assert len(outcomes) == sum(part.wanted for part in parts)
    for outcome in outcomes:
        failing = [
            (check.check, check.utilisation, check.messages)
            for check in outcome.result.checks
            if check.status != "pass"
        ]
        assert (outcome.result.status, outcome.result.cautions) == ("pass", []), failing
        assert not any("twice" in note or "outside" in note for note in outcome.measured.notes)
    assert all(rebar.Shape.Solids and len(rebar.Shape.Solids) == rebar.Amount for rebar in designed_rebars(doc))
    assert not any("Touched" in obj.State for obj in doc.Objects)
    return [outcome.member for outcome in outcomes]


def steel_mass(doc):
    return sum(rebar.Shape.Volume for rebar in designed_rebars(doc)) * 7850e-9


def designed_mass(parts):
    return sum(part.design.cage.mass for part in parts if part.design)


def two_bays(doc):
    """Two storeys of one column, and a beam of two spans between the faces of three."""
    for number, (x, z) in enumerate([(0, 0), (5400, 0), (10800, 0), (5400, 3000)], 1):
        builders.column(doc, (400, 400), bar=None, label=f"C{number}", placement=builders.placed((x, 0, z)))
    for number, x in enumerate((200, 5600), 1):
        builders.beam(doc, bottom=None, top=None, label=f"B{number}", placement=builders.placed((x, 0, 2750)))


@pytest.mark.parametrize("inputs", [{"flip": True, "roll": 90}, {"length": 3300}])
def test_a_cage_replaces_the_bars_and_links_that_were_drawn_or_typed(doc, inputs):
    column = builders.column(doc, bar=12, placement=ASKEW)
    typed = {
        "layout": {"type": "perimeter", "cover": 40, "count": 4, "diameter": 12},
        "links": {"diameter": 6, "spacing": 400},
    }
    applied(doc, parts := designed(doc, **typed, **inputs))
    assert builders.rebars(doc) == designed_rebars(doc) and all(bar.Host is column for bar in builders.rebars(doc))
    assert steel_mass(doc) == pytest.approx(designed_mass(parts), rel=0.1 if "length" in inputs else 0.005)


def test_the_steel_of_typed_links_stays_with_the_built_ones(doc):
    builders.column(doc, bar=None)
    (member,) = applied(
        doc, designed(doc, links={"diameter": 6, "spacing": 400, "steel": {"class": "B500B", "fyd": 200}})
    )
    assert {segment.links.steel.fyd for segment in member.segments} == {200}


def test_a_frame_reads_back_and_a_second_design_replaces_the_first(doc):
    two_bays(doc)
    applied(doc, parts := designed(doc))
    reading = Reading(doc)
    built = built_cages(reading, Batch(reading, stored_subjects(doc), reuse=False).run())
    assert schedule_grid(built) == schedule_grid(part.cage for part in parts)
    again = designed(doc, ["B2"], Request(diameters=(16,)))
    assert [part.subject.label for part in again if part.wanted] == ["B2", "B1"]
    applied(doc, again)
    columns = [part for part in parts if part.subject.label.startswith("C")]
    assert steel_mass(doc) == pytest.approx(designed_mass(again) + designed_mass(columns), rel=0.005)
    assert sum(hasattr(obj, "Points") for obj in doc.Objects) == len(designed_rebars(doc))


def test_a_bill_of_materials_agrees_with_the_schedule(doc):
    """The Reinforcement add-on sums Amount by Mark, and takes the diameter and length of each mark's first object."""
    for number, height in enumerate((3000, 3600)):
        builders.column(
            doc, height=height, bar=None, label=f"C{number}", placement=builders.placed((4000 * number, 0, 0))
        )
    scheduled = {}
    for label in ("C0", "C1"):
        applied(doc, parts := designed(doc, [label]))
        scheduled |= {row[2]: (row[3], row[7], row[10]) for row in schedule_grid(p.cage for p in parts if p.cage)[1:]}
    listed = {}
    for rebar in Draft.get_objects_of_type(doc.Objects, "Rebar"):
        cut = rebar.Shape.Volume / rebar.Amount / (math.pi / 4 * rebar.Diameter.Value**2)
        diameter, length, count = listed.get(rebar.Mark, (rebar.Diameter.Value, pytest.approx(cut, abs=1.5), 0))
        assert cut == length and cut - 1 < rebar.Length.Value < cut + 7 * diameter
        listed[rebar.Mark] = diameter, length, count + rebar.Amount
    assert listed == scheduled and {mark[:2] for mark in listed} == {"C1", "C2"}


def test_clones_arrays_and_app_links_each_get_one_cage(doc):
    column = builders.column(doc, bar=None)
    Draft.make_clone(column).Placement = builders.placed((0, 3000, 0), angle=30)
    app_link = doc.addObject("App::Link", "Copy")
    app_link.LinkedObject, app_link.Placement = column, builders.placed((0, 6000, 0))
    arrayed = builders.column(doc, bar=None, placement=builders.placed((3000, 0, 0)))
    Draft.make_ortho_array(arrayed, FreeCAD.Vector(2000, 0, 0), n_x=2, n_y=1, n_z=1)
    part = doc.addObject("App::Part", "Part")
    part.addObject(builders.column(doc, bar=None, placement=builders.placed((3000, 3000, 0))))
    copied_part = doc.addObject("App::Link", "CopiedPart")
    copied_part.LinkedObject, copied_part.Placement = part, builders.placed((0, 3000, 0))
    doc.recompute()
    for _ in range(2):
        assert len(applied(doc, parts := designed(doc, loads=[{"N": 300}]))) == 7
        assert steel_mass(doc) == pytest.approx(designed_mass(parts), rel=0.005)


def test_a_round_solid_in_a_turned_part(doc):
    part = doc.addObject("App::Part", "Part")
    part.addObject(builders.feature(doc, Part.makeCylinder(200, 3000)))
    part.Placement = ASKEW
    doc.recompute()
    applied(doc, designed(doc))
    assert all(rebar in part.Group for rebar in designed_rebars(doc))
    hoop = next(rebar for rebar in designed_rebars(doc) if rebar.DesignedAs == "hoop")
    assert max(math.hypot(point.x, point.y) for point in hoop.Base.Points) < 200


def test_bars_that_run_on_beyond_the_member_are_not_deleted(doc):
    column = builders.column(doc, bar=None)
    builders.rebar(doc, column, [(-150, -100, 25), (-150, -100, 6000)], 20, 2, (300, 0, 0)).Host = None
    doc.recompute()
    with pytest.raises(InputError, match="not Arch Rebars of the designed members alone"):
        apply_designs(Reading(doc), designed(doc))


def test_cancelling_halfway_leaves_the_document_as_it_was(doc):
    builders.column(doc)
    parts, doc.UndoMode, before = designed(doc), 1, sorted(obj.Name for obj in doc.Objects)

    def cancel(_):
        if len(designed_rebars(doc)) > 1:
            raise StoppedError

    with pytest.raises(StoppedError), stored.transaction(doc, "Test"):
        apply_designs(Reading(doc), parts, cancel)
    assert sorted(obj.Name for obj in doc.Objects) == before and not doc.RecomputesFrozen


def test_a_lone_section_stores_its_bars_and_links(doc):
    face = builders.feature(doc, Part.makePlane(400, 400), "Section")
    doc.recompute()

    subjects = subjects_for(doc, hosts_of(face, ""), MATERIALS | COLUMN | {"length": 3000})
    parts = design_parts(
        Reading(doc), read_parts(Reading(doc), subjects, [], lambda _: None), Request(), lambda _: None
    )
    (member,) = applied(doc, parts)
    assert not builders.rebars(doc) and member.segments[0].links.diameter >= 6


@pytest.mark.skipif(FreeCAD.Version()[0] != "0", reason="FreeCAD 1.0's exporter needs the GUI")
def test_cages_survive_export_to_ifc_and_our_own_import(doc, tmp_path):
    pytest.importorskip("ifcopenshell")
    import exportIFC

    two_bays(doc)
    members = [obj for obj in doc.Objects if hasattr(obj, "Nodes")]
    # The upper column has the thicker bars, so starters stand beside the bars from below, which must not count.
    own = {"C4": {"loads": [{"N": 300, "My": [190, 0], "sustained": 0.6}]}}
    built = applied(doc, parts := designed(doc, own=own))
    assert any(bar.role == "starter" for part in parts if part.subject.label == "C4" for bar in part.design.cage.bars)
    for member in members:
        member.Label = f"Renamed {member.Label} since"
    exportIFC.export(members + designed_rebars(doc), str(path := tmp_path / "frame.ifc"))
    entries = {entry.name: entry.data for entry in ifc_listing(path, lambda _: None).entries}
    for member in built:
        inputs = MATERIALS | (SPAN if member.kind == "beam" else COLUMN) | own.get(member.name, {})
        read = read_entry(entries[f"Renamed {member.name} since"] | inputs)
        (result,) = check_members([read])
        assert (result.status, result.cautions) == ("pass", []), [
            (c.check, c.utilisation, c.messages) for c in result.checks
        ]
        assert sorted(bar.diameter for bar in read.cage.bars) == sorted(bar.diameter for bar in member.cage.bars)
        assert {s.links.diameter for s in read.segments} == {s.links.diameter for s in member.segments}
