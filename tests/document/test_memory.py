"""What is remembered of a document must be what a fresh look at it gives, after any edit."""

import random
from contextlib import contextmanager

import pytest

from tests.freecad_support import require_freecad

FreeCAD = require_freecad()

import Arch  # noqa: E402
import Draft  # noqa: E402
import Part  # noqa: E402

from RCDeformation.document import memory, stored  # noqa: E402
from RCDeformation.document.batch import Batch  # noqa: E402
from RCDeformation.document.forces import write_sheet  # noqa: E402
from RCDeformation.document.frame.signature import model_signature  # noqa: E402
from RCDeformation.document.geometry import measuring  # noqa: E402
from RCDeformation.document.geometry.instances import Instance  # noqa: E402
from RCDeformation.document.model.loading import load_notes  # noqa: E402
from RCDeformation.document.model.member_list import list_members  # noqa: E402
from RCDeformation.document.reading import Reading  # noqa: E402
from RCDeformation.language import speaking  # noqa: E402
from tests.document import builders  # noqa: E402
from tests.document.builders import feature, placed  # noqa: E402


@pytest.fixture(autouse=True)
def remembering():
    memory.start()
    yield
    memory.stop()


@contextmanager
def afresh():
    observers, memory._observers = memory._observers, []
    try:
        yield
    finally:
        memory._observers = observers


def seen(doc):
    reading, members = Reading(doc), list_members(doc)
    bodies = {key: one.host.body().matrix.tolist() for key, one in members.subjects.items() if one.host}
    return {
        "members": {key: (one.label, one.refusal, reading.fingerprint(one)) for key, one in members.subjects.items()},
        "bodies": bodies,
        "left out": members.left_out,
        "notes": load_notes(reading, members),
        "bars": [(one.name, one.label, one.diameter, one.host, one.paths.tolist()) for one in reading.bars.sets],
        "stale": reading.bars.stale,
        "frame": list(model_signature(doc, None)),
    }


def agreed(doc, story=""):
    remembered = seen(doc)
    with afresh():
        assert remembered == seen(doc), story
    return remembered


def post(doc, name, x):
    obj = feature(doc, Part.makeBox(400, 400, 3000), name)
    obj.Placement = placed((x, 0, 0))
    return obj


def model(doc):
    """Each way in which one object bears on another."""
    doc.UndoMode = 1
    column = builders.column(doc, tie=None, label="C1")
    Draft.make_clone(column).Placement = placed((2000, 0, 0))
    outer, inner = doc.addObject("App::Part", "Outer"), doc.addObject("App::Part", "Inner")
    outer.addObject(inner)
    inner.addObject(post(doc, "Nested", 4000))
    for name, target, y in (("Shown", outer, 5000), ("Copy", column, -5000)):
        app_link = doc.addObject("App::Link", name)
        app_link.LinkedObject, app_link.Placement = target, placed((0, y, 0))
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = post(doc, "Whole", 6000), feature(doc, Part.makeBox(50, 50, 50, FreeCAD.Vector(6000, 0, 0)))
    builders.rebar(doc, doc.Whole, [(100, 100, 0), (100, 100, 3000)], 16)
    feature(doc, Part.makeCylinder(10, 3000, FreeCAD.Vector(8100, 100, 0)), "Rod")
    doc.addObject("App::DocumentObjectGroup", "Folder").addObject(post(doc, "Plain", 8000))
    Arch.makeFloor([column])
    column.Material = Arch.makeMaterial("Concrete")
    sizes = doc.addObject("Spreadsheet::Sheet", "Sizes")
    sizes.set("A1", "400")
    column.setExpression("Length", "Sizes.A1")
    loads = write_sheet(doc, "Loads", [["member", "case", "N"], ["C1", "L1", 100], ["Plain", "L1", 200]], "Loads")
    loads.set("C3", "=Sizes.A1")
    doc.recompute()


def edits(doc, rng):
    def one(has):
        return rng.choice([obj for obj in doc.Objects if hasattr(obj, has) and "App::Origin" not in obj.TypeId])

    def solid():
        return rng.choice(doc.findObjects("Part::Feature"))

    def move(obj):
        obj.Placement = placed((rng.choice([30, 2000]), 0, 0)).multiply(obj.Placement)

    def regroup(folder, obj):
        (folder.removeObject if obj in folder.Group else folder.addObject)(obj)

    label = rng.choice(["C1", "Plain", "Steel", "Stairs", "Furniture"])
    return {
        "move": lambda: move(solid()),
        "move a parent": lambda: move(rng.choice(doc.findObjects("App::Part") + doc.findObjects("App::Link"))),
        "rename": lambda: setattr(one("Label"), "Label", label),
        "rename a folder": lambda: setattr(one("Group"), "Label", label),
        "diameter": lambda: setattr(one("Rounding"), "Diameter", rng.choice([12, 25, 32])),
        "host": lambda: setattr(one("Rounding"), "Host", doc.getObject(rng.choice(["Plain", "Whole", "None"]))),
        "type": lambda: setattr(one("Nodes").getLinkedObject(True), "IfcType", rng.choice(["Column", "Wall"])),
        "regroup": lambda: regroup(doc.getObject(rng.choice(["Inner", "Folder"])), doc.Plain),
        "operand": lambda: setattr(doc.Cut, "Base", doc.getObject(rng.choice(["Plain", "Whole"]))),
        "size": lambda: doc.Sizes.set("A1", rng.choice(["350", "450"])),
        "load": lambda: doc.RCTable.set("C2", rng.choice(["150", "much", "-900"])),
        "add": lambda: post(doc, "Added", rng.choice([8000, 12000])),
        "delete": lambda: doc.removeObject(solid().Name),
        "property": lambda: solid().addProperty("App::PropertyString", "IfcClass"),
        "hide": lambda: setattr(solid(), "Visibility", False),
        "touch": lambda: solid().touch(),
        "purge": lambda: [obj.purgeTouched() for obj in doc.Objects],
    }


def edit(doc, rng, kind, story):
    """It leaves its transaction open."""
    story.append(kind)
    doc.openTransaction(kind)
    try:
        edits(doc, rng)[kind]()
    except (AttributeError, IndexError, RuntimeError):  # its object has been deleted, or FreeCAD refuses
        story.append("refused")


@pytest.mark.parametrize("seed", range(3))
def test_random_edits(doc, seed):
    rng, story = random.Random(seed), []
    model(doc)
    agreed(doc)
    kinds = list(edits(doc, rng))
    for kind in rng.sample(kinds, len(kinds)):
        edit(doc, rng, kind, story)
        doc.commitTransaction()
        agreed(doc, story)
        after = rng.choice([doc.recompute, doc.recompute, doc.undo])
        after()
        story.append(after.__name__)
        agreed(doc, story)


@pytest.mark.parametrize("seed", range(2))
def test_every_edit_undone_and_redone(doc, seed):
    """With one seed the marks for a recompute are purged, so that only FreeCAD's signals tell of a change."""
    rng, story = random.Random(seed), []
    model(doc)
    kinds = list(edits(doc, rng))
    for kind in rng.sample(kinds, len(kinds)):
        edit(doc, rng, kind, story)
        doc.recompute()
        seen(doc)
        ending = rng.choice([doc.commitTransaction] * 3 + [doc.abortTransaction])
        ending()
        story.append(ending.__name__)
        agreed(doc, story)
    for step in [doc.undo] * doc.UndoCount + [doc.redo] * doc.UndoCount:
        step()
        for obj in doc.Objects if seed else ():
            obj.purgeTouched()
        story.append(step.__name__)
        agreed(doc, story)


def test_a_solid_of_another_document(doc, tmp_path):
    other = FreeCAD.newDocument("Other")
    original = post(other, "Post", 0)
    other.saveAs(str(tmp_path / "other.FCStd"))
    doc.saveAs(str(tmp_path / "own.FCStd"))
    doc.addObject("App::Link", "Shown").LinkedObject = original
    original.Placement, doc.Shown.Placement = placed((500, 0, 0)), placed((0, 900, 0), angle=30)
    doc.recompute()
    before = agreed(doc)
    assert Instance(doc.Shown).shape().BoundBox.Center.isEqual(Part.getShape(doc.Shown).BoundBox.Center, 1e-6)
    original.Shape = Part.makeBox(300, 400, 3000)
    assert agreed(doc)["members"] != before["members"]
    FreeCAD.closeDocument(other.Name)
    assert not agreed(doc)["members"]


def test_another_language(doc):
    feature(doc, Part.makeBox(6000, 5000, 200))
    before = agreed(doc)
    with speaking("uk"):
        assert agreed(doc) != before


def test_only_what_a_change_reaches_is_read_again(doc, monkeypatch):
    doc.UndoMode = 1
    columns = [builders.column(doc, tie=None, placement=placed((2000 * number, 0, 0))) for number in range(3)]
    material = Arch.makeMaterial("Concrete")
    for column in columns:
        column.Material = material
    Arch.makeFloor(columns)
    doc.recompute()
    batch = Batch(Reading(doc), list(list_members(doc).subjects.values()))
    batch.run()
    with stored.transaction(doc, "Check"):
        batch.store()
    before, signed, sign = seen(doc), [], measuring._signed
    monkeypatch.setattr(measuring, "_signed", lambda host: signed.append(host.key) or sign(host))
    with stored.transaction(doc, "Bars"):
        builders.rebars(doc)[0].Diameter = 25
        doc.recompute()
    after = seen(doc)
    assert signed == [columns[0].Name]
    assert [key for key, member in after["members"].items() if member != before["members"][key]] == signed
    doc.undo()
    doc.recompute()
    assert seen(doc) == before and signed == [columns[0].Name] * 2
