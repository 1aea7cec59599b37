"""Joints on real solids and Arch Rebars. Expected pads and meshes are those that were modelled."""

import json
import math

import pytest
from shapely.geometry import Polygon

from tests.freecad_support import require_freecad

FreeCAD = require_freecad()

import Part  # noqa: E402

from RCDeformation.document import stored  # noqa: E402
from RCDeformation.document.batch import Batch  # noqa: E402
from RCDeformation.document.geometry import hosts_of  # noqa: E402
from RCDeformation.document.joints import joints_of  # noqa: E402
from RCDeformation.document.joints.choosing import record_for  # noqa: E402
from RCDeformation.document.joints.drawing import joint_drawing  # noqa: E402
from RCDeformation.document.joints.records import store_record  # noqa: E402
from RCDeformation.document.reading import Reading  # noqa: E402
from RCDeformation.document.subjects import subjects_for  # noqa: E402
from RCDeformation.errors import InputError  # noqa: E402
from tests.document import builders  # noqa: E402

INPUTS = {"code": "SP63", "concrete": "B25", "steel": "A500", "loads": [{"N": 300}]}
Vector = FreeCAD.Vector


def _box(size, at):
    return Part.makeBox(*size, Vector(*at))


def _plate(x=0, y=0, level=3000):
    return _box((200, 100, 20), (x - 100, y - 50, level))


def _joint(doc, column, shape=None, **inputs):
    solids = [builders.feature(doc, shape, "Above"), column] if shape else [column]
    record = record_for(doc, [hosts_of(solid)[0] for solid in solids])
    record.inputs |= inputs
    return store_record(doc, record)


def _subject(doc, column, **inputs):
    return subjects_for(doc, hosts_of(column), INPUTS | inputs)[0]


def _entry(doc, column, **inputs):
    [entry] = joints_of(Reading(doc), _subject(doc, column, **inputs))
    return entry


def _check(doc, column):
    batch = Batch(Reading(doc), [_subject(doc, column)])
    [outcome] = batch.run()
    batch.store()
    return outcome.result


def _bearing(result):
    return [check for check in result.checks if check.check == "bearing"]


def _meshes(doc, column, depths, along_y=(-150, -50, 50, 150)):
    """Of bars along X at y = -100, 0, 100, and of bars along Y."""
    made = []
    for level in (3000 - depth for depth in depths):
        made.append(builders.rebar(doc, column, [(-170, -100, level + 3), (170, -100, level + 3)], 6, 3, (0, 100, 0)))
        for x in along_y:
            builders.rebar(doc, column, [(x, -120, level - 3), (x, 120, level - 3)], 6)
    doc.recompute()
    return made


@pytest.fixture
def column(doc):
    return builders.column(doc, label="C1")  # 400 along X, 300 along Y, 3000 high


@pytest.mark.parametrize(
    ("shape", "bounds", "layout"),
    [
        (_plate(), (-100, -50, 100, 50), "on_axis"),
        (_plate(40, -30, 3000.5), (-60, -80, 140, 20), "off_axis"),
        (_box((4000, 200, 500), (80, -100, 3000)), (80, -100, 200, 100), "edge"),
        (_box((600, 600, 3000), (-300, -300, 3000)), (-200, -150, 200, 150), "on_axis"),
        (_box((900, 900, 300), (-450, -450, 3020)).fuse(_plate()), (-100, -50, 100, 50), "on_axis"),
    ],
)
def test_the_pad_is_the_contact(doc, column, shape, bounds, layout):
    _joint(doc, column, shape)
    pad = Polygon(_entry(doc, column)["pad"]["outline"])
    assert (pad.bounds, pad.area) == (bounds, pad.envelope.area)
    assert _bearing(_check(doc, column))[0].values["layout"] == layout


def test_a_round_column_above(doc, column):
    _joint(doc, column, Part.makeCylinder(100, 3000, Vector(0, 0, 3000)))
    [check] = _bearing(_check(doc, column))
    assert check.values["A_loc"] == pytest.approx(math.pi * 100**2, rel=2e-3)
    assert check.values["A_max"] == pytest.approx(check.values["A_loc"] * 1.5 * 2, rel=0.02)


def test_bearing_by_hand(doc, column):
    """SP 63 (8.80) to (8.82): the pad of 100 x 100 spreads over 300 x 300, so φb = 0.8 √9, with Rb = 14.5."""
    _joint(doc, column, _box((100, 100, 20), (-50, -50, 3000)))
    assert _bearing(_check(doc, column))[0].values["N_Rd"] == pytest.approx(2.4 * 14.5 * 10, rel=1e-4)


def test_turning_the_model_changes_nothing_and_the_drawing_follows(doc):
    placement = builders.placed((1000, -700, 250), angle=37)
    column, plate = builders.column(doc, placement=placement), _plate(40, -30)
    plate.Placement = placement
    joint = _joint(doc, column, plate)
    assert _entry(doc, column)["pad"]["outline"] == [[-60, -80], [140, -80], [140, 20], [-60, 20]]
    for inputs in ({}, {"flip": True}, {"roll": 90}, {"length": 3600}):
        drawing = joint_drawing(*Reading(doc).member(_subject(doc, column, **inputs)), joint.Label)
        middle = sum((Vector(*point) for point in drawing["pad"][0]), Vector()) / 4
        assert middle.isEqual(placement.multVec(Vector(40, -30, 3000)), 0.1)
        assert all(point[2] < 3250 for polygon in drawing["tearing"] + drawing["crushing"] for point in polygon)


def test_a_plate_under_the_column_is_at_its_start(doc, column):
    _joint(doc, column, _plate(level=-20))
    assert _entry(doc, column)["end"] == "start"


def test_a_typed_pad_stays_on_the_head_of_a_flipped_column(doc, column):
    _joint(doc, column, pad={"size": [150, 150]})
    assert [_entry(doc, column, flip=flip)["end"] for flip in (False, True)] == ["end", "start"]


@pytest.mark.parametrize(
    ("shape", "reason"),
    [
        (_plate(level=3005), "no flat face"),
        (_plate(level=2990), "no flat face"),
        (_box((4000, 200, 500), (-100, -100, 2500)), "no flat face"),  # through the head, and flush with it
        (_plate(x=600), "no flat face"),
        (_plate().cut(_box((50, 50, 50), (-25, -25, 2990))), "has a hole"),
        (_plate().cut(_box((50, 200, 20), (-25, -100, 2990))), "several parts"),
    ],
)
def test_no_simple_contact_is_no_pass(doc, column, shape, reason):
    _joint(doc, column, shape)
    result = _check(doc, column)
    assert result.status == "unchecked"
    assert reason in result.messages[0]


@pytest.mark.parametrize(
    ("depths", "along_y", "count"),
    [
        ((25, 105, 185), (-150, -50, 50, 150), 3),
        ((25, 105, 400), (-150, -50, 50, 150), 2),
        ((25, 105), (-150, -120, 120, 150), None),
        ((600, 680), (-150, -50, 50, 150), None),
    ],
)
def test_meshes_from_the_model(doc, column, depths, along_y, count):
    _meshes(doc, column, depths, along_y)
    _joint(doc, column, _plate())
    expected = {"diameter": 6, "spacing": 80, "count": count, "bars_y": 3, "bars_z": 4, "first": 25}
    assert _entry(doc, column).get("meshes") == (count and expected | {"size": [300, 200], "centre": [0, 0]})


def test_every_change_puts_the_result_out_of_date(doc, column):
    def is_current():
        return Reading(doc).is_current(_subject(doc, column))

    def changed():
        doc.recompute()
        assert not is_current()
        result = _check(doc, column)
        return result.status, [round(check.values["N_Rd"]) for check in _bearing(result)]

    meshes = _meshes(doc, column, (25, 105))
    assert (_check(doc, column).status, is_current()) == ("pass", True)
    joint = _joint(doc, column, _plate())
    status, [with_meshes] = changed()
    assert (status, is_current()) == ("pass", True)
    doc.removeObject(meshes[1].Name)
    assert changed()[1][0] < with_meshes
    joint.Supported.Placement.Base.x = 270  # 30 x 100 is left on the concrete
    assert changed()[0] == "fail"
    joint.Inputs = json.dumps({"pad_from": "contact", "share": 0.05})
    assert changed()[0] == "pass"
    doc.removeObject(joint.Supported.Name)
    assert changed() == ("unchecked", [])
    doc.removeObject(joint.Name)
    assert changed() == ("pass", [])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("Inputs", "{"),
        ("Inputs", '{"pad": 3}'),
        ("Inputs", '{"pad_from": "air"}'),
        ("FormatVersion", stored.FORMAT + 1),
    ],
)
def test_a_joint_that_cannot_be_read_is_no_pass(doc, column, name, value):
    setattr(_joint(doc, column, _plate()), name, value)
    result = _check(doc, column)
    assert result.status == "unchecked"
    assert "C1-J1" in result.messages[0]


def test_a_supported_solid_that_awaits_a_recompute_is_no_pass(doc, column):
    above = builders.structure(doc, 200, 200, 1000, "C2", builders.placed((0, 0, 3000)))
    doc.recompute()
    store_record(doc, record_for(doc, [*hosts_of(above), *hosts_of(column)]))
    assert _check(doc, column).status == "pass"
    above.Width = 20
    assert _check(doc, column).status == "unchecked"


def test_choosing(doc, column):
    joint = _joint(doc, column, _plate())
    hosts = [hosts_of(solid)[0] for solid in (joint.Supported, column)]
    assert record_for(doc, hosts).object_name == joint.Name
    assert record_for(doc, hosts[1:]).name == "C1-J2"
    with pytest.raises(InputError, match="Select one column"):
        record_for(doc, [])
