"""Measures a host, and tells when that has to be done again."""

import hashlib
from typing import Any, NamedTuple

import numpy as np

from ...errors import UncheckableError
from ...language import tr
from ...recognition.bars import BarSet, transformed
from ...recognition.body import role_of
from ...recognition.measured import Measured
from ...recognition.measuring import measure_member
from ..memory import recall
from .bar_index import BarIndex
from .drawn_section import is_drawn_section, measure_drawn_section
from .hosts import Host
from .objects import ifc_type_of
from .solids import matrix_of, points_of
from .staleness import stale_among


def measure(host: Host, bars: BarIndex | None, axis: str = "auto", flip: bool = False, roll: float = 0.0) -> Measured:
    """axis is "auto", or the object's own "X", "Y" or "Z"; roll is in degrees. Raises UncheckableError."""
    shape, placement = host.placed_shape()
    if is_drawn_section(shape):
        refuse_stale(host, None, [])
        return measure_drawn_section(shape, placement, flip, roll)
    body = host.body()
    near = bars.near(body, host.key) if bars else []
    refuse_stale(host, bars, near)
    return measure_member(body, host.key, near, axis, flip, roll)


def _stale_label(host: Host, bars: BarIndex | None, near: list[BarSet]) -> str | None:
    if source := stale_among(host.instance.leaf):
        return source.Label
    return next((bars.stale[found.name] for found in near if bars and found.name in bars.stale), None)


def refuse_stale(host: Host, bars: BarIndex | None, near: list[BarSet]) -> None:
    """Until a recompute, a shape is that of before the edit."""
    if (label := _stale_label(host, bars, near)) is not None:
        raise UncheckableError(
            tr("{name} has changed since it was computed, or is in error. Recompute the document.", name=label)
        )


class _Signed(NamedTuple):
    """A solid without its bars. `box` is its global extent, and `own_box` that in its own axes; None if it is empty."""

    digest: bytes
    is_stale: bool
    inverse: np.ndarray
    box: tuple[np.ndarray, np.ndarray] | None = None
    own_box: tuple[np.ndarray, ...] = ()


def signature(host: Host, bars: BarIndex | None) -> str:
    """Changes with the solid, its placement and the bars in it. Nothing is meshed, and the order of things is moot."""
    solid = recall(host.obj, ("signed", host.key), lambda: _signed(host))
    if solid is None:
        return ""
    near = bars.around(*solid.box, host.key) if bars and bars.sets and solid.box else []
    is_stale = solid.is_stale or any(bars and found.name in bars.stale for found in near)

    def signed() -> tuple[str, list[BarSet]]:
        parts = sorted(filter(None, (_bar_digest(found, host.key, solid.inverse, *solid.own_box) for found in near)))
        digest = hashlib.sha256(b"".join([solid.digest, *parts, b"stale" if is_stale else b""]))
        return digest.hexdigest()[:20], near  # kept, so that no other set can take their ids

    return recall(host.obj, ("signature", host.key, bars is None), signed, (is_stale, [*map(id, near)]))[0]


def _signed(host: Host) -> _Signed | None:
    try:
        shape, placement = host.placed_shape()
    except UncheckableError:
        return None
    matrix = matrix_of(placement)
    points = _landmarks(shape)
    parts = [_digest(np.unique(_rounded(points), axis=0)), _digest(_rounded(matrix[:3, :3] * 1000))]
    parts.append(role_of(ifc_type_of(host.instance.leaf)).encode())  # it chooses the axis of a stubby solid
    solid = _Signed(b"".join(parts), _stale_label(host, None, []) is not None, np.linalg.inv(matrix))
    if not len(points):
        return solid
    local = transformed(points, solid.inverse)
    # Landmarks can miss the bulge of a round face by up to 8 % of its radius.
    margin = 0.05 * float(np.sort(np.ptp(local, axis=0))[1]) if len(points) > 2.5 * len(shape.Vertexes) else 0.0
    box, own_box = ((each.min(axis=0) - margin, each.max(axis=0) + margin) for each in (points, local))
    return solid._replace(box=box, own_box=own_box)


def _landmarks(shape: Any) -> np.ndarray:
    """The vertices, and points along every edge."""
    vectors = [vertex.Point for vertex in shape.Vertexes]
    for edge in shape.Edges:
        first, last = edge.ParameterRange
        count = 2 if not edge.Degenerated and type(edge.Curve).__name__ == "Line" else 8
        vectors += [edge.valueAt(first + (last - first) * step / count) for step in range(1, count)]
    return points_of(vectors)


def _bar_digest(bars: BarSet, key: str, inverse: np.ndarray, low: np.ndarray, high: np.ndarray) -> bytes:
    paths = bars.paths
    if bars.host != key and bars.diameter:
        local = transformed(paths, inverse)
        paths = paths[((local.min(axis=1) < high) & (local.max(axis=1) > low)).all(axis=1)]
    if not len(paths):
        return b""
    steps = np.linalg.norm(np.diff(paths, axis=1), axis=2, keepdims=True)
    if paths.shape[1] > 16:
        # Where the points of a curve fall differs between versions of FreeCAD, so it enters by coarse measures.
        lengths = steps.sum(axis=1)
        centres = ((paths[:, 1:] + paths[:, :-1]) / 2 * steps).sum(axis=1) / lengths
        rows = np.hstack([_either_way(paths[:, [0, -1]]), _rounded(np.hstack([centres / 100, 10 * np.log(lengths)]))])
    else:
        rows = _either_way(paths)
    return _digest(np.append(rows[np.lexsort(rows.T)], [round(100 * bars.diameter), bars.host == key, not bars.host]))


def _either_way(paths: np.ndarray) -> np.ndarray:
    """A row for each path, the same from whichever end it was drawn."""
    points = _rounded(paths)
    forward, backward = points.reshape(len(paths), -1), points[:, ::-1].reshape(len(paths), -1)
    deciding = np.arange(len(paths)), (forward != backward).argmax(axis=1)
    return np.where((forward[deciding] <= backward[deciding])[:, None], forward, backward)


def _rounded(values: np.ndarray) -> np.ndarray:
    """In hundredths. The offset keeps round numbers away from the edge between two of them."""
    return np.floor(values * 100 + 0.637).astype("<i8")


def _digest(values: np.ndarray) -> bytes:
    return hashlib.sha256(values.astype("<i8").tobytes()).digest()
