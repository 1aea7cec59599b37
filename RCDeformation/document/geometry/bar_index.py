"""All bars of a document: Arch Rebars by their centre lines, any other by its solid."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import Part

from ...recognition.bars import BarLookup, BarSet, bar_sets, transformed, with_nominal
from ...recognition.body import role_of
from ...recognition.description import MEMBER_ROLES, UNTYPED_ROLES
from ..memory import recall
from .hosts import concrete_among
from .instances import Instance, instances_in
from .objects import BAR_ROLES, consumer_of, ifc_type_of, original_of
from .rods import as_bar
from .solids import solids_of, wire_points
from .staleness import stale_among

_BAR_DEFLECTION = 0.5  # mm


class BarIndex(BarLookup):
    """A snapshot: make a new one after the document changes. Unless it is made `at_once`, `gather` must fill it."""

    def __init__(self, doc: Any, at_once: bool = True) -> None:
        self._owners: dict[tuple[str, str], str] = {}
        self.stale: dict[str, str] = {}  # by the name of a set, the label of what awaits a recompute
        for _ in self.gather(doc) if at_once else ():
            pass

    def gather(self, doc: Any) -> Iterator[float]:
        """Yields the share that is done."""
        objects, sets = doc.Objects, []
        for done, obj in enumerate(objects):
            found, stale = recall(obj, "bars", partial(self._read, obj))
            sets += found
            self.stale |= stale
            yield done / len(objects)
        super().__init__(sorted(sets, key=lambda bars: not bars.diameter))

    def _read(self, obj: Any) -> tuple[list[BarSet], dict[str, str]]:
        sets, stale = [], {}
        for instance in instances_in([obj]):
            found = self._sets_of(instance)
            if found and (source := stale_among(instance.leaf)):
                stale[obj.Name] = source.Label
            sets += found
        return sets, stale

    def _sets_of(self, instance: Instance) -> list[BarSet]:
        role = role_of(ifc_type_of(instance.leaf))
        if role not in BAR_ROLES + MEMBER_ROLES + UNTYPED_ROLES:
            return []
        if role in BAR_ROLES and (rebar := self._arch_rebar(instance)):
            return [rebar]
        sets, shape = [], instance.shape()
        solids = solids_of(shape)
        bars = [bar for bar in map(as_bar, solids) if bar]
        if bars:
            # In FreeCAD 1.1 a clone states the default diameter as its own.
            stating = original_of(instance.leaf) if getattr(instance.leaf, "CloneOf", None) else instance.leaf
            bars = with_nominal(bars, float(getattr(stating, "NominalDiameter", 0) or 0))
            alone = role not in BAR_ROLES and len(solids) - len(bars) == 1
            host = instance.key if alone else self._owner(instance)
            sets = bar_sets(instance.obj.Name, instance.title("Label"), bars, host)
        if role in BAR_ROLES and len(bars) < len(solids):
            box = shape.BoundBox
            corners = np.array([[[box.XMin, box.YMin, box.ZMin], [box.XMax, box.YMax, box.ZMax]]])
            sets.append(BarSet(instance.obj.Name, instance.title("Label"), 0.0, corners, self._owner(instance)))
        return sets

    def _arch_rebar(self, instance: Instance) -> BarSet | None:
        """Centre line i is the placement × PlacementList[i] × the Base's wire. Proxy.getRebarData() is wrong."""
        rebar = instance.leaf.getLinkedObject(True)
        base: Any = getattr(rebar, "Base", None)
        copies = getattr(rebar, "PlacementList", None)
        if (
            not copies
            or rebar.Shape.isNull()
            or not hasattr(base, "Shape")
            or not hasattr(rebar, "Diameter")
            or getattr(rebar, "CloneOf", None)
        ):
            return None
        drawn = base.Shape
        if drawn.isNull() or not drawn.Edges or rebar.Diameter.Value <= 0 or getattr(rebar, "Subtractions", None):
            return None
        wires = drawn.Wires
        points = wire_points(wires[0] if wires else Part.Wire(drawn.Edges[0]), _BAR_DEFLECTION)
        matrices = np.array([copy.toMatrix().A for copy in copies]).reshape(-1, 4, 4)
        paths = points @ matrices[:, :3, :3].transpose(0, 2, 1) + matrices[:, None, :3, 3]
        matrix = np.array(instance.matrix().A).reshape(4, 4)
        # An App::Link that is stretched one way does not make its bars thicker.
        diameter = round(rebar.Diameter.Value * float(np.linalg.norm(matrix[:3, :3], axis=0).min()), 6)
        paths = transformed(paths, matrix)
        return BarSet(instance.obj.Name, instance.title("Label"), diameter, paths, self._owner(instance))

    def _owner(self, instance: Instance) -> str:
        """The key of the one member that the bars are hosted by; "" leaves it to their position."""
        bars = instance.leaf
        host: Any = None if bars.getLinkedObject(True) is not bars else getattr(bars, "Host", None)
        if not hasattr(host, "InList"):
            return ""
        place = (Instance(instance.obj, instance.path[:-1]).key if instance.path else "", host.FullName)
        if place not in self._owners:
            while consumer := consumer_of(host):
                host = consumer
            member = Instance(instance.obj, (*instance.path[:-1], host.Name)) if instance.path else Instance(host)
            single = member.leaf is not None and len(concrete_among(solids_of(member.shape()))) == 1
            self._owners[place] = member.key if single else ""
        return self._owners[place]
