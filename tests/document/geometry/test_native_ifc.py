# ruff: noqa: E402
"""Files imported by FreeCAD's own NativeIFC."""

import pytest

from tests.files.ifc_models import Model, ifcopenshell
from tests.freecad_support import require_freecad

LEVELS_HAVE_SHAPES = require_freecad().Version()[:2] == ["1", "0"]
ifc_import = pytest.importorskip("nativeifc.ifc_import", reason="NativeIFC came with FreeCAD 1.0")

from nativeifc import ifc_tools

from RCDeformation.document.geometry import find_members, hosts_of
from RCDeformation.document.model.member_list import list_members
from tests.document.readings import read_all

ROOT_ONLY, STOREYS, EVERYTHING = range(3)
SHAPE, COIN = range(2)


def two_columns(unit="mm", drawn=20):
    """Each is turned in plan, and has one corner bar and ties aggregated into it."""
    model = Model(unit)
    storey = model.element("IfcBuildingStorey", "Storey", None)
    model.aggregate(model.file.by_type("IfcProject")[0], storey)
    loop = [(-165, -115), (165, -115), (165, 115), (-165, 115), (-165, -95)]  # ifcopenshell drops a closed one
    columns = []
    for x in (1000, 4000):
        place = {"at": (x, 2000, 100), "x": (0, 1, 0)}
        columns.append(model.element("IfcColumn", f"C{x}", [model.box(400, 300, 3000)], **place))
        bar = model.element("IfcReinforcingBar", "Main", [model.rod(drawn, 2940, (150, -100, 30))], **place)
        bar.NominalDiameter = 20 * model.scale
        ties = [model.sweep(8, model.polyline([(*point, z) for point in loop])) for z in (500, 1500, 2500)]
        model.aggregate(columns[-1], bar, model.element("IfcReinforcingBar", "Ties", ties, **place))
    model.file.createIfcRelContainedInSpatialStructure(ifcopenshell.guid.new(), None, None, None, columns, storey)
    return model


def insert(model, doc, folder, strategy, mode=SHAPE):
    """Gives what is read from the file without FreeCAD."""
    members, _ = model.read(folder)
    ifc_import.insert(str(folder / "model.ifc"), doc.Name, strategy, mode, switchwb=False, silent=True, singledoc=False)
    return [member.measured for member in members]


def assert_reads_as(doc, expected):
    found = sorted(read_all(doc).values(), key=lambda measured: measured.frame.origin)
    assert [measured.segments for measured in found] == [measured.segments for measured in expected]
    for measured, x in zip(found, (1000, 4000), strict=True):
        assert measured.segments[0]["section"]["bars"] == [[150, -100, 20]]
        assert (measured.frame.origin, measured.frame.y) == (pytest.approx((x, 2000, 100)), pytest.approx((0, 1, 0)))
        assert measured.notes == []
    assert find_members(doc)[1] == []
    assert [subject.refusal for subject in list_members(doc).subjects.values()] == [None, None]
    assert len(hosts_of(of_class(doc, "IfcProject")[0])) == 2


def expand_what_has_no_shape(doc):
    """A storey whose members are not in the document keeps the whole model from passing."""
    for storey in () if LEVELS_HAVE_SHAPES else of_class(doc, "IfcBuildingStorey"):
        assert "Expand it" in list_members(doc).subjects[storey.Name].refusal
        ifc_tools.create_children(storey)


def of_class(doc, name):
    return [obj for obj in doc.Objects if getattr(obj, "IfcClass", "") == name]


@pytest.mark.parametrize(("strategy", "unit"), [(ROOT_ONLY, "mm"), (STOREYS, "m"), (EVERYTHING, "ft")])
def test_every_way_of_importing_reads_like_the_file(doc, tmp_path, strategy, unit):
    expected = insert(two_columns(unit), doc, tmp_path, strategy)
    if strategy == STOREYS:
        expand_what_has_no_shape(doc)
    assert_reads_as(doc, expected)


def test_a_storey_with_only_some_of_its_contents_expanded(doc, tmp_path):
    expected = insert(two_columns(), doc, tmp_path, STOREYS)
    (storey,) = of_class(doc, "IfcBuildingStorey")
    file = ifc_tools.get_ifcfile(storey)
    storey.Proxy.addObject(storey, ifc_tools.create_object(file.by_type("IfcColumn")[0], doc, file))
    expand_what_has_no_shape(doc)
    assert_reads_as(doc, expected)


@pytest.mark.parametrize("unit", ["mm", "m"])
def test_expanded_bars_have_their_nominal_diameter(doc, tmp_path, unit):
    expected = insert(two_columns(unit, drawn=23), doc, tmp_path, EVERYTHING)
    for column in of_class(doc, "IfcColumn"):
        ifc_tools.create_children(column)
    assert len(of_class(doc, "IfcReinforcingBar")) == 4
    assert_reads_as(doc, expected)


@pytest.mark.parametrize(("strategy", "count"), [(ROOT_ONLY, 1), (EVERYTHING, 2)])
def test_what_is_only_drawn_is_listed_with_the_remedy(doc, tmp_path, strategy, count):
    insert(two_columns(), doc, tmp_path, strategy, COIN)
    members, left_out = find_members(doc)
    assert (members, ["Shape Mode" in item.reason for item in left_out]) == ([], [True] * count)
