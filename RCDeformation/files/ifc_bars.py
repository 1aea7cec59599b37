"""The centre lines of an IFC file's bars. Sweeps are read as they are written, since building them takes minutes."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from ifcopenshell.util.element import get_psets, get_type

from ..recognition.bars import (
    HOST_KEY,
    HOST_PROPERTY,
    HOST_SET,
    MEMBER_KEY,
    BarSet,
    bar_sets,
    transformed,
    with_nominal,
)
from ..recognition.body import role_of
from ..recognition.description import MEMBER_ROLES
from ..recognition.tubes import faceted_bars
from .ifc_curves import UnknownCurveError, curve_points
from .ifc_shapes import GEOMETRY_ERRORS, Shapes, body_representation, wholes_of

Bar = tuple[float, np.ndarray]


def read_bars(model: Any, shapes: Shapes, progress: Callable[[float], None]) -> list[BarSet]:
    reader, sets = _ItemReader(shapes), []
    elements = model.by_type("IfcReinforcingBar") + model.by_type("IfcReinforcingMesh")
    named = _NamedHosts(model)
    for done, element in enumerate(elements):
        progress(done / len(elements))
        if not element.Representation:
            continue
        name = f"{(element.Name or '').strip() or element.is_a()} #{element.id()}"
        bars, place, host = [], np.eye(4), _host(element) or named.of(element)
        with suppress(*GEOMETRY_ERRORS):
            place = shapes.placement(element)
            bars = _placed([bar for item in body_representation(element).Items for bar in reader.bars(item)], place)
        if bars and all(np.isfinite(path).all() and len(path) > 1 and diameter > 0 for diameter, path in bars):
            sets += bar_sets(name, name, with_nominal(bars, _stated_diameter(element) * shapes.unit), host)
        else:
            sets.append(BarSet(name, name, 0.0, np.array([[place[:3, 3] - 1, place[:3, 3] + 1]]), host))
    return sets


def _stated_diameter(element: Any) -> float:
    return getattr(element, "NominalDiameter", None) or getattr(get_type(element), "NominalDiameter", None) or 0.0


def _host(element: Any) -> str:
    """The solid that the bar is aggregated into, perhaps by way of a cage. A member comes before any other."""
    wholes = [whole for whole in wholes_of(element) if whole.Representation]
    members = (whole for whole in wholes if role_of(whole.is_a()) in MEMBER_ROLES)
    others = (
        whole for whole in wholes if not whole.is_a("IfcReinforcingElement") and not whole.is_a("IfcElementAssembly")
    )
    host = next(members, None) or next(others, None)
    return str(host.id()) if host else ""


def _own_properties(element: Any) -> dict[str, Any]:
    with suppress(*GEOMETRY_ERRORS):
        return dict(get_psets(element).get(HOST_SET, {}))
    return {}


class _NamedHosts:
    """FreeCAD's export drops a bar's Host, so designed bars name it in properties: by a key, and by its label."""

    def __init__(self, model: Any) -> None:
        self._model = model

    def of(self, bar: Any) -> str:
        own = _own_properties(bar)
        if not own:
            return ""
        by_key, by_name = self._ids
        return by_key.get(str(own.get(HOST_KEY))) or by_name.get(str(own.get(HOST_PROPERTY)), "")

    @cached_property
    def _ids(self) -> list[dict[str, str]]:
        """Of the solids whose keys are their own, and of those whose names are. A copy has its original's key."""
        solids = [one for one in self._model.by_type("IfcElement") if one.Representation]
        solids = [one for one in solids if not one.is_a("IfcReinforcingElement")]
        found = []
        for texts in ([_own_properties(one).get(MEMBER_KEY) for one in solids], [one.Name for one in solids]):
            counts = Counter(str(text) for text in texts if text)
            found.append({str(t): str(one.id()) for t, one in zip(texts, solids, strict=True) if counts[str(t)] == 1})
        return found


def _placed(bars: list[Bar], matrix: np.ndarray) -> list[Bar]:
    scale = float(np.linalg.norm(matrix[:3, :3], axis=0).min())
    return [(diameter * scale, transformed(path, matrix)) for diameter, path in bars]


class _ItemReader:
    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._known: dict[int, list[Bar]] = {}

    def bars(self, item: Any) -> list[Bar]:
        if item.id() not in self._known:
            self._known[item.id()] = []  # ends a map that holds itself
            self._known[item.id()] = self._read(item)
        return self._known[item.id()]

    def _read(self, item: Any) -> list[Bar]:
        shapes = self._shapes
        if item.is_a("IfcMappedItem"):
            parts = item.MappingSource.MappedRepresentation.Items
            return _placed([bar for part in parts for bar in self.bars(part)], shapes.mapping(item))
        if item.is_a("IfcSweptDiskSolid") and not item.InnerRadius:
            with suppress(UnknownCurveError):
                points = curve_points(item.Directrix, item.StartParam, item.EndParam)
                return [(2 * item.Radius * shapes.unit, points * shapes.unit)]
        if item.is_a() == "IfcExtrudedAreaSolid" and item.SweptArea.is_a() == "IfcCircleProfileDef":
            start = shapes.position(item.SweptArea.Position)[:3, 3]
            direction = np.array(item.ExtrudedDirection.DirectionRatios)
            end = start + direction / np.linalg.norm(direction) * item.Depth * shapes.unit
            bar = (2 * item.SweptArea.Radius * shapes.unit, np.array([start, end]))
            return _placed([bar], shapes.position(item.Position))
        return faceted_bars(*shapes.triangles(item))
