"""From a FreeCAD document to forces."""
# ruff: noqa: E402

import json
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from tests.freecad_support import require_freecad

require_freecad()

import Arch
import Draft
import Part
from FreeCAD import Vector

import RCDeformation
from RCDeformation.cli import main
from RCDeformation.document.model.dropped import drop
from RCDeformation.document.model.frame import document_frame, frame_of
from RCDeformation.document.model.member_list import list_members
from RCDeformation.document.reading import Reading
from RCDeformation.errors import InputError
from tests import flat_building as flat
from tests.document import builders
from tests.recognition.frame.buildings import forces, reactions, settings, solve, uses

DEFAULTS = {"concrete": "C25/30"}
ON_SLABS = {"plate": "*", "p": [0, 0, -2]}


def block(doc, label, at, sizes):
    obj = builders.feature(doc, Part.makeBox(*sizes, Vector(*at)))
    obj.Label = label
    return obj


@pytest.fixture
def storey(doc):
    """Columns as an array, a clone and an App::Link; beams drawn in all four directions; a slab with an opening."""
    first = builders.structure(doc, 400, 400, 3000, "C")
    Draft.make_ortho_array2d(first, Vector(6000, 0, 0), Vector(0, 4000, 0), 2, 1, use_link=False).Label = "Row"
    third = builders.structure(doc, 400, 400, 3000, "C3", builders.placed((0, 4000, 0)))
    app_link = doc.addObject("App::Link", "C4")
    app_link.LinkedObject, app_link.Placement = third, builders.placed((6000, 4000, 0), angle=90)
    beam = builders.structure(doc, 5600, 300, 500, "B1", builders.placed((200, 0, 2750)))
    doc.recompute()
    clone = Arch.cloneComponent(beam)
    clone.Label, clone.Placement = "B2", builders.placed((5800, 4000, 2750), angle=180)
    builders.structure(doc, 3600, 300, 400, "B3", builders.placed((0, 200, 2800), angle=90))
    builders.structure(doc, 3600, 300, 400, "B4", builders.placed((6000, 3800, 2800), angle=-90))
    slab = block(doc, "Floor", (-200, -200, 3000), (6400, 4400, 200))
    slab.Shape = slab.Shape.cut(Part.makeCylinder(500, 9000, Vector(3000, 2000, 0)))
    doc.recompute()
    return doc


def test_copies_and_turned_beams_make_one_frame(storey):
    model = document_frame(storey, settings(ON_SLABS), DEFAULTS)
    result, floor = solve(model), 6.4 * 4.4 - np.pi * 0.25
    assert result["faults"] == [] and sorted(uses(model).values()) == [*["beam"] * 4, *["column"] * 4, "slab"]
    assert reactions(result, 0)[0][2] == approx(25 * (1.92 + 1.68 + 0.864 + 0.2 * floor), rel=1e-4)
    for name in ("Row.1", "Row.2", "C3", "C4"):
        assert forces(result, name)["N"][0] == approx(2 * floor / 4, rel=0.005)
    assert forces(result, "B2")["My"].max() == approx(forces(result, "B1")["My"].max(), rel=0.005)


def test_an_arch_wall_with_a_corner_is_masonry_and_a_dropped_column_still_stands(storey):
    line = Draft.make_wire([Vector(1000, 3000, 3200), Vector(1000, 1000, 3200), Vector(5000, 1000, 3200)])
    wall = Arch.makeWall(line, width=120, height=2500, align="Center")
    wall.Material = Arch.makeMaterial("Brick")
    storey.recompute()
    drop(storey, {"C4": "C4"})
    model = document_frame(storey, settings(), DEFAULTS)
    assert model.weights.loads == approx(18 * 6 * 0.12 * 2.5)
    assert uses(model)["C4"] == "column" and solve(model)["faults"] == []


def test_a_slab_that_awaits_a_recompute_leaves_the_frame_without_forces(storey):
    slab = builders.structure(storey, 2000, 1500, 200, "Balcony", builders.placed((6200, 2000, 3100)))
    storey.recompute()
    slab.Length = 3000
    [fault] = solve(document_frame(storey, settings(), DEFAULTS))["faults"]
    assert "Recompute" in fault["message"] and len(fault["affected"]) == 8


def test_a_raking_column_and_a_rafter_meet(doc):
    builders.structure(doc, 400, 400, 3300, "C1")
    builders.structure(doc, 400, 400, 5200, "C2", builders.placed((7000, 0, 0), (0, 1, 0), -12))
    builders.structure(doc, 6200, 300, 500, "B1", builders.placed((0, 0, 3200), (0, 1, 0), -16))
    doc.recompute()
    result = solve(document_frame(doc, settings({"member": "B1", "q": [0, 0, -10]}), DEFAULTS))
    assert result["faults"] == []
    assert reactions(result)[1][1] == approx(-62 * 3.1 * np.cos(np.radians(16)), rel=1e-4)
    assert min(forces(result, name)["N"][0] for name in ("C1", "C2")) > 25


def strength_of_cantilever(doc, angle, upside_down, inputs):
    """One face has three Ø20 and two Ø12, and the other only two Ø12."""
    builders.structure(doc, 400, 400, 3000, "C1")
    turn = builders.placed(angle=angle).multiply(builders.placed((200, 0, 2750), (1, 0, 0), 180 * upside_down))
    beam = builders.beam(doc, length=2000, bottom=(2, 12), label="B1", placement=turn)
    builders.rebar(doc, beam, [(-1500, -50, 200), (1950, -50, 200)], 20, 3, (0, 50, 0))
    doc.recompute()
    member_list = list_members(doc, {"concrete": "C25/30", "steel": "A500C"})
    member_list.subjects[beam.Name].inputs |= inputs
    tip = list(turn.multVec(Vector(2000, 0, 0)))
    given = settings({"at": tip, "F": [0, 0, -60]}, imperfections=False)
    model = frame_of(Reading(doc), member_list, given | {"combinations": [{"name": "U", "factors": {"Q": 1}}]})
    members = [member | {"name": name} for name, member in model.members.items()]
    result = RCDeformation.check({"format": 1, "members": members, "frame": model.frame})
    checks = next(member for member in result["members"] if member["name"] == "B1")["checks"]
    return next(check["utilisation"] for check in checks if check["check"] == "strength")


@pytest.mark.parametrize(("angle", "inputs"), [(0, {}), (180, {}), (-90, {"flip": True}), (37, {"roll": 90})])
def test_the_root_moment_meets_the_top_bars_however_the_beam_is_drawn(doc, angle, inputs):
    # 120 kN·m, on 1169 mm² at 435 MPa, with an arm of 450 − 0.4 × 125 mm.
    assert strength_of_cantilever(doc, angle, False, inputs) == approx(120 / (1169 * 0.435 * 0.4), rel=0.03)


def test_a_cantilever_with_its_bars_at_the_bottom_fails(doc):
    assert strength_of_cantilever(doc, 180, True, {"roll": 180}) > 2


def test_the_command_analyses_the_example(tmp_path, capsys):
    example = Path(RCDeformation.__file__).parent / "resources" / "examples" / "frame.FCStd"
    (tmp_path / "frame.json").write_text(json.dumps(settings()))
    assert (
        main(["analyse", str(example), "--frame", str(tmp_path / "frame.json"), "--concrete", "C25/30", "--json"]) == 0
    )
    result = json.loads(capsys.readouterr().out)
    weights = result["model"]["weights"]
    assert reactions(result, 0)[0][2] == approx(weights["frame"] + weights["loads"], rel=1e-5)


@pytest.mark.parametrize("name", ["osafe_adampira", "osafe_circle_column"])
def test_columns_without_floors_carry_themselves_and_ask_for_slabs(name, doc, freecad, third_party_models):
    opened = freecad.openDocument(str(third_party_models / f"{name}.FCStd"))
    model = document_frame(opened, settings(), DEFAULTS)
    volume = sum(opened.getObject(use.key).Shape.Volume for use in model.account if use.use == "column")
    assert reactions(solve(model), 0)[0][2] == approx(25e-9 * volume, rel=1e-3)
    with pytest.raises(InputError, match="no slab"):
        document_frame(opened, settings(ON_SLABS), DEFAULTS)


@pytest.mark.parametrize(("through", "copy"), [(False, "clone"), (True, "array"), (False, "app_link")])
def test_flat_slabs_with_openings_steps_and_copies(doc, through, copy):
    slab = builders.structure(doc, *flat.SLAB, "Floor")
    slab.Base = block(doc, "Base", (-1000, -1000, 2800), flat.SLAB)
    slab.IfcType, slab.Additions = "Slab", [block(doc, "Step", (-1000, -1000, 2700), flat.STEP)]
    slab.Subtractions = [block(doc, "Shaft", (*flat.OPENING_AT, 2500), flat.OPENING)]
    wall = Arch.makeWall(Draft.make_line(Vector(4500, 1000, 0), Vector(4500, 4000, 0)), width=200, height=2800)
    wall.Material, wall.Subtractions = Arch.makeMaterial("Concrete"), [block(doc, "Door", (4000, 2000, 0), flat.DOOR)]
    Arch.makeWall(block(doc, "Bricks", (500, 3800, 3000), flat.MASONRY)).Material = Arch.makeMaterial("Brick")
    for x, y in flat.PLACES:
        height = 2800 if x else 2700
        for foot, length in [(0, 3000 + height)] if through else [(0, height), (3000, height)]:
            builders.structure(doc, 400, 400, length, f"C{x}.{y}.{foot}", builders.placed((x, y, foot)))
    doc.recompute()
    for original in (slab, wall):
        if copy == "array":
            Draft.make_ortho_array(original, v_z=Vector(0, 0, 3000), n_x=1, n_y=1, n_z=2, use_link=False)
            continue
        twin = Arch.cloneComponent(original) if copy == "clone" else doc.addObject("App::Link", "Twin")
        if copy == "app_link":
            twin.LinkedObject = original
        twin.Placement = builders.placed((0, 0, 3000))
    doc.recompute()
    model = document_frame(doc, flat.LOADS, DEFAULTS)
    flat.require_statics(solve(model), model.frame, "C0.0.0")
