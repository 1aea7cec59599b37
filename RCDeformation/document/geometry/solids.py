"""FreeCAD's solids as meshes, and as bars."""

import hashlib
from collections import OrderedDict
from typing import Any

import numpy as np
import Part

from ...errors import UncheckableError
from ...member.survey.bars import THICKEST_BAR
from ...member.survey.mesh import COARSE_DEFLECTION, DEFLECTION, Mesh, open_solid_error
from ...member.survey.tubes import chained, circumcircles, faceted_bars
from .instances import at_placement

_MOST_KEPT_TRIANGLES = 1_000_000


class _MeshStore:
    """Meshes by the text of their shape, so that it never goes stale and copies of a solid are meshed once."""

    def __init__(self) -> None:
        self._meshes: OrderedDict[bytes, Mesh] = OrderedDict()
        self._triangles = 0

    def get(self, shape: Any) -> Mesh:
        key = hashlib.sha256(shape.exportBrepToString().encode()).digest()
        if key not in self._meshes:
            points, triangles = _tessellated(shape, DEFLECTION if _is_extruded(shape) else COARSE_DEFLECTION)
            self._meshes[key] = Mesh(points[triangles])
            self._triangles += self._weight(self._meshes[key])
        self._meshes.move_to_end(key)
        while self._triangles > _MOST_KEPT_TRIANGLES:
            self._triangles -= self._weight(self._meshes.popitem(last=False)[1])
        return self._meshes[key]

    @staticmethod
    def _weight(mesh: Mesh) -> int:
        return len(mesh.corners) + 100


_store = _MeshStore()


def mesh_of(solid: Any, placement: Any) -> Mesh:
    """The solid in the coordinates of placement."""
    relative = placement.inverse().multiply(solid.Placement)
    unmoved = relative.Base.Length < 1e-7 and abs(relative.Rotation.Q[3]) > 1 - 1e-15
    return _store.get(at_placement(solid, None if unmoved else relative))


def matrix_of(placement: Any) -> np.ndarray:
    return np.array(placement.toMatrix().A).reshape(4, 4)


def points_of(vectors: list[Any]) -> np.ndarray:
    return np.array([(vector.x, vector.y, vector.z) for vector in vectors]).reshape(-1, 3)


def wire_points(wire: Any, deflection: float) -> np.ndarray:
    """Points along a wire, its corners among them."""
    parts = [points_of(_edge_points(edge, deflection)) for edge in wire.Edges]
    return parts[0] if len(parts) == 1 else chained(parts, 0.0)


def _edge_points(edge: Any, deflection: float) -> list[Any]:
    curve = edge.Curve
    if _is(curve, "Line"):
        return [vertex.Point for vertex in edge.Vertexes]
    if _is(curve, "Circle"):
        return edge.discretize(Deflection=deflection)
    # By number, since sampling by deflection can skip whole turns of a helix.
    first, last = edge.ParameterRange
    count = int(np.clip(edge.Length / (35 * deflection**0.5), 8, 20_000))
    return [edge.valueAt(parameter) for parameter in np.linspace(first, last, count).tolist()]


def solids_of(shape: Any) -> list[Any]:
    """Importers leave some solids as bare shells or faces."""
    if shape.isNull():
        return []
    if solids := shape.Solids:
        return solids
    return [shape] if len(shape.Faces) > 2 and shape.findPlane() is None else []


def _is_extruded(shape: Any) -> bool:
    try:
        return all(type(face.Surface).__name__ in ("Plane", "Cylinder", "SurfaceOfExtrusion") for face in shape.Faces)
    except TypeError:
        return False


def _tessellated(shape: Any, deflection: float) -> tuple[np.ndarray, np.ndarray]:
    try:
        # On a copy, since tessellating changes how the original is drawn.
        points, triangles = shape.copy().tessellate(deflection)
    except (Part.OCCError, RuntimeError) as error:
        raise open_solid_error() from error
    return points_of(points), np.array(triangles, dtype=int).reshape(-1, 3)


def as_bar(solid: Any) -> tuple[float, np.ndarray] | None:
    """The diameter and centre line of a solid that is a thin round rod. It may be invalid, so it is never cut."""
    try:
        return _as_bar(solid)
    except (UncheckableError, Part.OCCError, TypeError):  # TypeError: a surface that FreeCAD has no class for
        return None


def _as_bar(solid: Any) -> tuple[float, np.ndarray] | None:
    faces = solid.Faces
    surfaces = [face.Surface for face in faces]
    curved = [(face, surface) for face, surface in zip(faces, surfaces, strict=True) if not _is(surface, "Plane")]
    if not curved:
        return _as_faceted_bar(solid) if len(faces) >= 8 else None
    if len(faces) - len(curved) > 2 * len(curved):
        return None
    parts: list[tuple[float, np.ndarray]] = []
    for face, surface in sorted(curved, key=lambda pair: not _is(pair[1], "Cylinder")):
        # The ball that fills a sharp corner adds nothing to the centre line.
        if parts and not _is(surface, "Cylinder") and not _is(surface, "Toroid") and face.Area < 2 * parts[0][0] ** 2:
            continue
        part = _face_centre_line(face, surface)
        if part is None or part[0] > THICKEST_BAR or (parts and abs(part[0] - parts[0][0]) > 0.05 * part[0]):
            return None
        parts.append(part)
    diameter = round(min(diameter for diameter, _ in parts), 1)
    path = chained([line for _, line in parts], diameter)
    # A block with a drilled hole also has a thin cylinder, but its flat faces are too large for a bar's ends.
    ends_fit = all(face.Area < 2 * diameter**2 for face, s in zip(faces, surfaces, strict=True) if _is(s, "Plane"))
    return (diameter, path) if ends_fit and np.ptp(path, axis=0).max() > 3 * diameter else None


def _as_faceted_bar(solid: Any) -> tuple[float, np.ndarray] | None:
    if not 0 < 4 * abs(solid.Volume) < THICKEST_BAR * solid.Area:
        return None
    return next(iter(faceted_bars(*_tessellated(solid, 1.0))), None)


def _is(surface: Any, kind: str) -> bool:
    return type(surface).__name__ == kind


def _face_centre_line(face: Any, surface: Any) -> tuple[float, np.ndarray] | None:
    u0, u1, v0, v1 = face.ParameterRange
    if _is(surface, "Cylinder"):
        centre, axis = surface.Center, surface.Axis
        return 2 * surface.Radius, points_of([centre + axis * v0, centre + axis * v1])
    if _is(surface, "Toroid"):
        turn = np.linspace(u0, u1, 2 + int((u1 - u0) / 0.27))
        sides = points_of([surface.value(u, v) for u in turn for v in (0, np.pi)])
        return 2 * surface.MinorRadius, (sides[::2] + sides[1::2]) / 2
    return _swept_centre_line(surface, (u0, u1), (v0, v1)) or _swept_centre_line(surface, (v0, v1), (u0, u1), True)


def _swept_centre_line(
    surface: Any, around: tuple[float, float], along: tuple[float, float], swapped: bool = False
) -> tuple[float, np.ndarray] | None:
    """For a free-form face such as a helix's: the centres of the circles through three points round it."""
    thirds = np.linspace(*around, 4)[:3].tolist()

    def circles(stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        values = [surface.value(*((v, u) if swapped else (u, v))) for v in stations.tolist() for u in thirds]
        return circumcircles(points_of(values).reshape(-1, 3, 3))

    diameters, centres = circles(np.linspace(*along, 129))
    if not diameters.max() < min(THICKEST_BAR, 1.1 * diameters.min()):
        return None
    count = int(np.clip(np.linalg.norm(np.diff(centres, axis=0), axis=1).sum() / 25, 4, 20_000))
    return float(np.median(diameters)), circles(np.linspace(*along, count))[1]
