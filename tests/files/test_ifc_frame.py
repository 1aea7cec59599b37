"""From an IFC file to forces, by the command."""

import json

import numpy as np
import pytest
from pytest import approx

import RCDeformation as rc
from RCDeformation.cli import main
from RCDeformation.files.listing import ifc_listing
from tests import flat_building as flat
from tests.files.ifc_models import Model
from tests.recognition.frame.buildings import Box, bay, forces, portal, reactions, settings, solve

BOXES = [
    *bay(),
    Box("S1", "Slab", (-200, 6200), (-200, 4200), (3000, 3200)),
    Box("W1", "Wall", (1000, 5000), (1900, 2100), (3200, 5200), "Brick"),
    Box("F1", "Footing", (-700, 700), (-700, 700), (-500, 0)),
    Box("D1", "Door", (0, 900), (0, 50), (0, 2000)),
]


def analysed(boxes, folder, capsys, *flags, unit="mm", given=None, command="analyse"):
    model = Model(unit)
    for box in boxes:
        (x, y, _), sizes = box.extents.mean(axis=1).tolist(), np.ptp(box.extents, axis=1).tolist()
        element = model.element(f"Ifc{box.type}", box.name, [model.box(*sizes)], at=(x, y, box.z[0]))
        if box.material:
            model.material(element, box.material)
    (folder / "frame.json").write_text(json.dumps(given or settings({"plate": "S1", "p": [0, 0, -2]})))
    status = main(
        [command, str(model.write(folder)), "--frame", str(folder / "frame.json"), "--concrete", "C25/30", *flags]
    )
    out = capsys.readouterr().out
    return status, json.loads(out) if "--json" in flags else out


@pytest.mark.parametrize("unit", ["mm", "m"])
def test_reactions_are_the_weight_and_the_load(unit, tmp_path, capsys):
    status, result = analysed(BOXES, tmp_path, capsys, "--json", unit=unit)
    concrete = 4 * 0.16 * 3 + 2 * 5.6 * 0.15 + 2 * 3.6 * 0.12 + 6.4 * 4.4 * 0.2
    assert status == 0
    assert reactions(result, 0)[0] == approx([0, 0, 25 * concrete + 18 * 1.6], abs=0.01)
    assert forces(result, "C3")["N"][0] == approx(2 * 6.4 * 4.4 / 4, rel=1e-3)
    assert [solid["name"] for solid in result["model"]["solids"]] == [box.name for box in BOXES]


def test_a_script_gets_what_the_command_prints(tmp_path, capsys):
    _, printed = analysed(BOXES, tmp_path, capsys, "--json")
    frame = json.loads((tmp_path / "frame.json").read_text())
    returned = json.loads(json.dumps(rc.analyse(*tmp_path.glob("*.ifc"), frame=frame, concrete="C25/30")))
    assert set(returned.pop("messages")) >= set(printed.pop("messages")) and returned == printed


def test_a_dropped_member_still_stands_and_the_text_lists_what_was_done(tmp_path, capsys):
    status, text = analysed(BOXES, tmp_path, capsys, "--drop", "C1")
    assert status == 0
    assert "columns 4, beams 4, slabs 1, walls 0, loads 1" in text
    assert "Left out: D1" in text and "BX1 is moved by (0, 0, 350) mm" in text


def test_a_member_modelled_twice_names_both(tmp_path, capsys):
    twice = [*BOXES, BOXES[0]._replace(name="Copy")]
    status, result = analysed(twice, tmp_path, capsys, "--json")
    [fault] = result["faults"]
    assert status == 1 and "Copy" in fault["message"] and "C1" in fault["message"] and len(fault["affected"]) == 8
    assert analysed(twice, tmp_path, capsys, "--drop", "Copy")[0] == 0


def test_a_column_that_its_beam_misses_gets_a_caution(tmp_path, capsys):
    flags = "--json", "--steel", "A500C"
    _, result = analysed(portal((200, 5700)), tmp_path, capsys, *flags, given=settings(), command="check")
    warned = [one["name"] for one in result["members"] if any("by 100 mm" in text for text in one["cautions"])]
    assert sorted(warned) == ["B1", "C2"]


def test_the_designed_job_keeps_that_caution(tmp_path, capsys):
    flags = "--steel", "A500C", "--output", str(tmp_path / "new.job.json")
    analysed(portal((200, 5700)), tmp_path, capsys, *flags, given=settings(), command="design")
    members = rc.check(tmp_path / "new.job.json")["members"]
    assert sorted(one["name"] for one in members if any("by 100 mm" in x for x in one["cautions"])) == ["B1", "C2"]


@pytest.mark.parametrize("through", [False, True])
def test_flat_slabs_with_openings_and_steps(through, tmp_path):
    model = Model("m")

    def block(sizes, corner):
        return model.box(*sizes, at=(corner[0] + sizes[0] / 2, corner[1] + sizes[1] / 2, corner[2]))

    def cut(element, sizes, corner, level):
        opening = model.element("IfcOpeningElement", "Opening", [block(sizes, corner)], at=(0, 0, level))
        model.file.createIfcRelVoidsElement(opening.GlobalId[::-1], None, None, None, element, opening)

    for level in (0, 3000):
        items = [block(flat.SLAB, (-1000, -1000, 2800)), block(flat.STEP, (-1000, -1000, 2700))]
        slab = model.element("IfcSlab", f"S{level}", items, at=(0, 0, level))
        cut(slab, flat.OPENING, (*flat.OPENING_AT, 2500), level)
        wall = model.element("IfcWall", f"W{level}", [block(flat.WALL, (4400, 1000, 0))], at=(0, 0, level))
        cut(wall, flat.DOOR, (4000, 2000, 0), level)
        model.material(wall, "Concrete C25/30")
        for x, y in flat.PLACES if not (through and level) else ():
            shaft = model.box(400, 400, (2800 if x else 2700) + 3000 * through)
            model.element("IfcColumn", f"C{x}.{y}.{level}", [shaft], at=(x, y, level))
    model.material(model.element("IfcWall", "Bricks", [block(flat.MASONRY, (500, 3800, 3000))]), "Brick")
    listing = ifc_listing(model.write(tmp_path), for_frame=True)
    listing.frame = flat.LOADS
    listing.fill("concrete", "C25/30")
    listing.place_solids("C25/30")
    flat.require_statics(solve(listing.model_frame), listing.frame, "C0.0.0")
