"""A real building, from its file to its columns' forces, with only materials and floor loads given."""

import numpy as np
import pytest
from pytest import approx
from shapely.geometry import Point, Polygon

from tests.freecad_support import require_freecad
from tests.recognition.frame.buildings import forces, reactions, solve, uses

UPPER = ("Slab third", "Slab fourth", "Roof slab002")
CASES = [
    {"name": "G", "type": "permanent", "self_weight": True},
    {"name": "Q", "type": "imposed", "loads": [{"plate": "*", "p": [0, 0, -2]}]},
    {"name": "Upper", "type": "imposed", "loads": [{"plate": name, "p": [0, 0, -2]} for name in UPPER]},
]


@pytest.fixture(scope="module")
def tower(third_party_models):
    require_freecad()
    import FreeCAD

    from RCDeformation.document.model.frame import document_frame

    doc = FreeCAD.openDocument(str(third_party_models / "yorik_tower.FCStd"))
    combinations = [{"name": case["name"], "kind": "service", "factors": {case["name"]: 1}} for case in CASES]
    settings = {"analysis": "first-order", "cases": CASES, "combinations": combinations}
    model = document_frame(doc, settings, {"concrete": "C25/30"})
    yield doc, model, solve(model)
    FreeCAD.closeDocument(doc.Name)


def test_it_names_what_it_lacks(tower):
    _, model, result = tower
    named = {name.split("/")[0] for fault in result["faults"] for name in fault["plates"]}
    assert named == {"Slab first", "Slab second", "Tech volume", "Mast", "Extrude014"}
    lower = {name for name, member in model.members.items() if member["from"][2] < 7000}
    *own, sway = result["faults"]
    assert {name for fault in own for name in fault["affected"]} == lower and len(lower) == 18
    assert sway["kind"] == "sway" and set(sway["affected"]) == set(model.members) - lower
    assert {use for name, use in uses(model).items() if name.startswith(("Stairs0", "Bridge"))} == {"load"}


def test_the_reactions_are_the_weight_and_the_load(tower):
    doc, model, result = tower
    used = [use for use in model.account if use.use in ("column", "slab") or "thickens" in use.reason]
    solids = {use.name: doc.getObject(use.key).Shape for use in used}
    concrete = 25e-9 * sum(shape.Volume for shape in solids.values()) - model.weights.overlaps
    assert reactions(result, 0)[0][2] == approx(concrete + model.weights.loads, rel=1e-3)
    tops = [face for name in uses(model) if uses(model)[name] == "slab" for face in solids[name].Faces]
    floors = sum(face.Area for face in tops if face.normalAt(0, 0).z > 0.9) / 1e6
    decks = -sum(load["F"][2] for surface in model.frame["surfaces"] for load in surface["loads"])
    assert reactions(result, 1)[0][2] == approx(2 * (floors + decks), rel=2e-3)


def test_the_upper_columns_take_about_their_tributary_areas(tower):
    """A slab that is continuous over two spans gives its middle support up to 1.25 of its area, and its ends 0.75."""
    _, model, result = tower
    columns = {name: member["from"] for name, member in model.members.items() if member["from"][2] > 7000}
    places = np.unique(np.round([at[:2] for at in columns.values()]), axis=0)
    areas = {}
    for plate in (plate for plate in model.frame["plates"] if plate["name"] in UPPER):
        plan = Polygon(np.array(plate["outline"])[:, :2])
        x, y = (np.arange(low + 125, high, 250) for low, high in np.reshape(plan.bounds, (2, 2)).T)
        points = np.array([(a, b) for a in x for b in y if plan.contains(Point(a, b))])
        nearest = np.linalg.norm(points[:, None] - places, axis=2).argmin(axis=1)
        areas[plate["outline"][0][2]] = np.bincount(nearest) * plan.area / 1e6 / len(points)
    ratios = []
    for name, (x, y, z) in columns.items():
        place = np.linalg.norm(places - (x, y), axis=1).argmin()
        ratios.append(forces(result, name, 2)["N"][0] / sum(2 * own[place] for at, own in areas.items() if at > z))
    assert len(ratios) == 18 and min(ratios) > 0.75 and max(ratios) < 1.25
