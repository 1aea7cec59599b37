"""Makes and removes the Arch Rebars of designed cages (docs/reference/document-format.md)."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import numpy as np

from ...design.bending import BarRow
from ...language import tr
from ...recognition.axes import Frame
from ...recognition.bars import HOST_KEY, HOST_PROPERTY, HOST_SET, MEMBER_KEY
from .. import stored
from ..geometry import Host
from ..geometry.objects import is_folder

MEMBER, ROLE, GROUP = "DesignedFor", "DesignedAs", "DesignedBars"
_FACET_ANGLE = 90.0  # degrees; finer links would make the 3D view slow
_NO_DISTANCE = 1e-6  # Arch sets a lone bar in the middle of the distance, and takes 0 for the host's size


def is_arch_rebar(obj: Any) -> bool:
    return obj.TypeId == "Part::FeaturePython" and hasattr(obj, "Diameter") and hasattr(obj, "Host")


def designed_rebars(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("Part::FeaturePython") if is_arch_rebar(obj) and hasattr(obj, MEMBER)]


def cage_mark(rebar: Any) -> str:
    return re.sub(r"-\d+$", "", rebar.Mark)


def can_host(host: Host) -> bool:
    """One copy of an array is no object to be a Host; the reader then knows the bars by their place."""
    container = host.obj.getParentGeoFeatureGroup()
    return host.is_whole_object and not (container and _is_copied(container))


def remove_rebars(doc: Any, rebars: Iterable[Any]) -> None:
    """With their base wires, unless something else uses those."""
    for rebar in rebars:
        base = rebar.Base
        users = [user for user in getattr(base, "InList", ()) if user is not rebar and not hasattr(user, "Group")]
        doc.removeObject(rebar.Name)
        if base is not None and not users:
            doc.removeObject(base.Name)


class Builder:
    """Use it through `building`."""

    def __init__(self, doc: Any) -> None:
        self._doc = doc
        self.made: list[Any] = []
        self.loose: list[Any] = []  # in no App::Part

    def add(self, host: Host, frame: Frame, row: BarRow, is_shared: bool) -> Any:
        """Bars without a Host count wherever they lie, so those that several members share get none."""
        import Arch
        import Draft

        is_hosted = can_host(host)
        container = host.obj.getParentGeoFeatureGroup() if is_hosted else None
        to_container = container.getGlobalPlacement().inverse() if container else FreeCAD.Placement()
        points = [to_container.multVec(FreeCAD.Vector(*frame.to_global(*point))) for point in row.line.tolist()]
        step = to_container.Rotation.multVec(FreeCAD.Vector(*(np.array(row.step) @ frame.axes).tolist()))
        wire = Draft.make_wire(points, face=False)
        rebar = Arch.makeRebar(host.obj if is_hosted and not is_shared else None, wire, row.diameter, row.count, 0)
        rebar.OffsetStart = rebar.OffsetEnd = 0
        rebar.Rounding = row.radius / row.diameter
        rebar.Distance = max(step.Length * (row.count - 1), _NO_DISTANCE)
        rebar.Direction = step.normalize() if row.count > 1 else FreeCAD.Vector(0, 0, 1)
        # FreeCAD counts up a repeated label's last digits, which would turn Ø12 into Ø013.
        rebar.Label, rebar.Mark = f"{host.label} {row.mark} ({row.count} Ø{row.diameter:g})", row.mark
        for name, value, tip in (
            (MEMBER, host.key, "The member of its cage"),
            (ROLE, row.kind, "Its part in the cage"),
        ):
            stored.add_hidden(rebar, "App::PropertyString", name, tip)
            setattr(rebar, name, value)
        if rebar.Host:
            _name_host(rebar, host.obj)
        if view := rebar.ViewObject:
            view.Visibility, view.AngularDeflection = False, _FACET_ANGLE
        self.made.append(rebar)
        # The document is not recomputed: that would rebuild the members, and all that stands on them.
        for obj in (wire, rebar):
            obj.recompute()
            obj.purgeTouched()
        if container:
            container.addObjects([wire, rebar])
        else:
            self.loose.append(rebar)
        return rebar


@contextmanager
def building(doc: Any) -> Iterator[Builder]:
    """Nothing but the new bars is recomputed, and nothing is left waiting for a recompute that was not before."""
    FreeCAD.setActiveDocument(doc.Name)
    waiting = {obj.Name for obj in doc.Objects if "Touched" in obj.State}
    builder, was_frozen = Builder(doc), doc.RecomputesFrozen
    doc.RecomputesFrozen = True  # Arch would recompute everything for each bar
    try:
        yield builder
        # They are shown last, or each report of progress would draw them all again.
        for view in filter(None, (rebar.ViewObject for rebar in builder.made)):
            view.Visibility = True
        if builder.loose:
            _group(doc).addObjects(builder.loose)
    finally:
        doc.RecomputesFrozen = was_frozen
    for obj in doc.Objects:
        if obj.Name not in waiting:
            obj.purgeTouched()


def _name_host(rebar: Any, member: Any) -> None:
    """FreeCAD's IFC export drops a bar's Host, but keeps these properties. It parts their fields by ;;."""
    values = {HOST_PROPERTY: member.Label} if ";;" not in member.Label else {}
    if not member.isDerivedFrom("App::Link"):  # that has only its original's properties
        if not hasattr(member, "IfcProperties"):
            stored.add_hidden(member, "App::PropertyMap", "IfcProperties", "Properties for the IFC export")
        if isinstance(present := member.IfcProperties, dict):
            values[HOST_KEY], keyed = member.Name, present | _ifc_properties({MEMBER_KEY: member.Name})
            if keyed != present:
                member.IfcProperties = keyed
    rebar.IfcProperties = _ifc_properties(values)


def _ifc_properties(values: dict[str, str]) -> dict[str, str]:
    return {f"{name};;{HOST_SET}": f"IfcLabel;;{value}" for name, value in values.items()}


def _group(doc: Any) -> Any:
    group = doc.getObject(GROUP)
    if group is None or group.TypeId != "App::DocumentObjectGroup":
        group = doc.addObject("App::DocumentObjectGroup", GROUP)
        group.Label = tr("Designed bars")
    return group


def _is_copied(container: Any) -> bool:
    """Bars in such an App::Part would appear in each of its copies, which have cages of their own."""
    return any(
        not (is_folder(user) or hasattr(user, stored.MARK)) or _is_copied(user)
        for user in container.InList
        if not hasattr(user, stored.MARK)
    )
