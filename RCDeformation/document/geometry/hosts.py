"""One member in the model, and the key by which it is found again."""

from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...errors import UncheckableError
from ...language import tr
from ...recognition.body import Body, role_of
from ..memory import recall
from .instances import Instance, expanded
from .objects import BAR_ROLES, ifc_type_of, is_folder, is_ours
from .rods import as_bar
from .solids import matrix_of, mesh_of, solids_of


@dataclass(frozen=True)
class Host:
    """obj is the object to refer to; path and solid pick one member out of it. A Host holds no geometry.

    key is stored, and resolve_host turns it back into a Host. name and label are for tables.
    """

    obj: Any
    key: str
    name: str
    label: str
    path: tuple[str, ...] = ()
    solid: int | None = None

    @property
    def instance(self) -> Instance:
        return Instance(self.obj, self.path)

    @property
    def subname(self) -> str:
        """With obj, what to select."""
        return self.instance.subname

    @property
    def is_whole_object(self) -> bool:
        return not self.path and self.solid is None

    def shape(self) -> Any:
        """The concrete, or a lone section's drawing, in global coordinates."""
        return self.placed_shape()[0]

    def placed_shape(self) -> tuple[Any, Any]:
        """The shape, and the placement that gives its own axes."""
        whole = self.instance.shape()
        solids = solids_of(whole)
        if self.solid is not None and self.solid < len(solids):
            return solids[self.solid], solids[self.solid].Placement
        concrete = concrete_among(solids)
        if self.solid is not None or len(concrete) > 1 or whole.isNull():
            raise UncheckableError(
                tr("Its solid was deleted, or has been split into several solids. Select the member again.")
            )
        if not concrete:
            return whole, whole.Placement
        solid = solids[concrete[0]]
        if self.path and (matrix := self.instance.matrix()).hasScale():
            return solid, _unscaled(matrix)
        # Among its bars, the concrete keeps the axes that it has without them.
        return solid, solid.Placement if len(solids) > 1 else whole.Placement

    def body(self) -> Body:
        return recall(self.obj, ("body", self.key), self._body)

    def _body(self) -> Body:
        solid, placement = self.placed_shape()
        return Body(mesh_of(solid, placement), matrix_of(placement), role_of(ifc_type_of(self.instance.leaf)))


def _unscaled(matrix: Any) -> Any:
    """An App::Link that mirrors or scales works the placements below it into the geometry, losing their axes."""
    x, y = FreeCAD.Vector(*matrix.A[0:12:4]), FreeCAD.Vector(*matrix.A[1:12:4])
    return FreeCAD.Placement(FreeCAD.Vector(*matrix.A[3:12:4]), FreeCAD.Rotation(x, y, x.cross(y), "XYZ"))


def concrete_among(solids: list[Any]) -> list[int]:
    """A NativeIFC beam or a compound may hold its bars as further solids."""
    return list(range(len(solids))) if len(solids) < 2 else [i for i, s in enumerate(solids) if as_bar(s) is None]


def host_at(instance: Instance, solid: int | None = None) -> Host:
    key, number = (instance.key, "") if solid is None else (f"{instance.key}#{solid}", f".{solid + 1}")
    return Host(
        instance.obj, key, instance.title("Name") + number, instance.title("Label") + number, instance.path, solid
    )


def hosts_at(instance: Instance) -> list[Host]:
    """One for each solid that is not a bar."""
    if role_of(ifc_type_of(instance.leaf)) in BAR_ROLES:
        return []
    solids = solids_of(instance.shape())
    concrete = [] if len(solids) == 1 and as_bar(solids[0]) else concrete_among(solids)
    return [host_at(instance)] if len(concrete) == 1 else [host_at(instance, index) for index in concrete]


def resolve_host(doc: Any, key: str) -> Host | None:
    """None if what the key named is no longer there."""
    route, _, number = key.partition("#")
    name, *path = route.split("/")
    obj = doc.getObject(name) if name else None
    return None if obj is None else recall(obj, ("host", key), lambda: _host_in(obj, path, number))


def _host_in(obj: Any, path: list[str], number: str) -> Host | None:
    if is_ours(obj) or is_folder(obj) or (number and not number.isdecimal()):
        return None
    instance = Instance(obj, tuple(path))
    if instance.leaf is None or next(expanded(instance), None) != instance:
        return None
    host = host_at(instance, int(number) if number else None)
    try:
        host.placed_shape()
    except UncheckableError:
        return None
    return host
