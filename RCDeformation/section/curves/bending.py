"""Moment against curvature, at a constant axial force and a constant direction of the moment."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...materials.laws import polyline
from ..batch import SectionBatch
from ..equilibrium import find_planes
from ..model import SectionModel
from ..resistance import moment_resistance
from .common import only_model, require_drawable, unit_moment
from .falling import march

_FIRST_POINTS = 25
_ROUNDS = 4
_LONGEST_STEP = 0.03  # of the range of curvature
_AT_LIMIT = 1 - 1e-5


@dataclass(frozen=True)
class MomentCurvature:
    """The curvature is the component along the moment. No points if N leaves no moment in this direction.

    `curvature` and `M` are the check's own section, without concrete in tension. `marks` holds (curvature, M) for
    those of "cracking", "yield", "peak" and "failure" that occur. `uncracked` holds such rows up to cracking.
    """

    N: float
    direction: float
    curvature: np.ndarray
    M: np.ndarray
    marks: dict[str, tuple[float, float]]
    uncracked: np.ndarray
    converged: bool


def moment_curvature(
    model: SectionModel, axial: float = 0.0, direction: float = 0.0, tensile_strength: float | None = None
) -> MomentCurvature:
    """Cracking is found if the concrete's tensile strength (MPa) is given."""
    require_drawable(model, axial)
    batch, unit = SectionBatch([model]), unit_moment(direction)
    planes, converged = _rising(batch, axial, unit)
    if not len(planes):
        return MomentCurvature(axial, direction, np.empty(0), np.empty(0), {}, np.empty((0, 2)), converged)
    peak = len(planes) - 1

    def usage(trial: np.ndarray) -> np.ndarray:
        return batch.limit_usage(only_model(len(trial)), trial).max(axis=1)

    # Past an extremum: first to where a bar yields, if none has, so that this is a point of the curve.
    stops: list[Callable[[np.ndarray], np.ndarray]] = [lambda p: np.maximum(usage(p), _yield_usage(model, p)), usage]
    for stop in stops:
        if stop(planes[-1:])[0] < _AT_LIMIT:
            further, ended = march(batch, planes[-1], axial, unit, stop)
            planes, converged = np.vstack([planes, further]), converged and ended
    points = _points(batch, planes, unit)
    uncracked, solved = _uncracked(model, axial, unit, tensile_strength) if tensile_strength else (points[:0], True)

    marks = {"cracking": uncracked[-1]} if len(uncracked) else {}
    yielded = _yield_usage(model, planes) >= _AT_LIMIT
    if first := _first_yield(yielded):
        marks["yield"] = points[first]
    marks |= {"peak": points[peak], "failure": points[-1]}
    plain = {name: (float(point[0]), float(point[1])) for name, point in marks.items()}
    return MomentCurvature(axial, direction, points[:, 0], points[:, 1], plain, uncracked, converged and solved)


def _points(batch: SectionBatch, planes: np.ndarray, unit: np.ndarray) -> np.ndarray:
    return np.column_stack([planes @ unit, batch.forces(only_model(len(planes)), planes)[0] @ unit])


def _yield_usage(model: SectionModel, planes: np.ndarray) -> np.ndarray:
    """The greatest tensile strain of a bar over its yield strain."""
    strains = model.section.strains(planes, model.section.bars)
    return (strains / [law.yield_strains[0] for law in model.bars]).max(axis=1)


def _first_yield(yielded: np.ndarray) -> int:
    """The first point that has yielded, or 0 if none has or N alone does it."""
    return int(yielded.argmax())


def _ends(batch: SectionBatch, axial: float, unit: np.ndarray) -> tuple[np.ndarray, np.ndarray, bool]:
    """The least and greatest moment carried along the direction, and their planes."""
    found = moment_resistance(batch, only_model(2), np.full(2, float(axial)), np.array([-unit[1:], unit[1:]]))
    return found.moment * [-1, 1], found.planes, bool(found.converged.all())


def _planes(batch: SectionBatch, axial: float, unit: np.ndarray, moments: np.ndarray) -> np.ndarray:
    return find_planes(batch, only_model(len(moments)), moments[:, None] * unit + [axial, 0, 0]).planes


def _rising(batch: SectionBatch, axial: float, unit: np.ndarray) -> tuple[np.ndarray, bool]:
    """The planes from no moment, or from the least that N needs, up to the resistance."""
    moments, planes, converged = _ends(batch, axial, unit)
    if not (moments[1] > 0 and moments[0] < moments[1]):
        return np.empty((0, 3)), converged
    wanted = np.linspace(max(moments[0], 0), moments[1], _FIRST_POINTS)[:-1]
    if moments[0] < 0:
        moments, planes = moments[1:], planes[1:]
    else:
        wanted = wanted[1:]
    for _ in range(_ROUNDS + 1):
        found = _planes(batch, axial, unit, wanted)
        solved = ~np.isnan(found[:, 0])
        converged &= bool(solved.all())
        moments, planes = np.concatenate([moments, wanted[solved]]), np.vstack([planes, found[solved]])
        order = np.argsort(moments)
        moments, planes = moments[order], planes[order]
        wanted = _wanted(moments, planes @ unit, _first_yield(_yield_usage(batch.models[0], planes) >= _AT_LIMIT))
        if not len(wanted):
            break
    return planes, converged


def _wanted(moments: np.ndarray, curvatures: np.ndarray, first_yield: int) -> np.ndarray:
    """Moments that cut the long steps of curvature, and close in on the yield."""
    cuts = np.clip(np.ceil(np.diff(curvatures) / (_LONGEST_STEP * np.ptp(curvatures) + 1e-30)), 1, 8).astype(int)
    if first_yield:
        cuts[first_yield - 1] = 8
    cuts[np.diff(moments) < 2e-5 * moments[-1]] = 1  # finer than the resistance is known
    steps = zip(moments, moments[1:], cuts, strict=False)
    return np.concatenate([[], *(np.linspace(start, end, count + 1)[1:-1] for start, end, count in steps)])


def _uncracked(model: SectionModel, axial: float, unit: np.ndarray, strength: float) -> tuple[np.ndarray, bool]:
    """Rows of curvature and moment while the concrete takes tension at its initial modulus, up to its strength.

    Empty if N alone cracks the section, or if it fails uncracked. Also says whether the search converged.
    """
    modulus = float(model.concrete.stress(1e-9)) / 1e-9
    law = model.concrete.with_tension(polyline([(-1.0, -modulus), (0.0, 0.0)]))
    limits = replace(model.limits, concrete_tension=strength / modulus)
    batch = SectionBatch([replace(model, concrete=law, limits=limits)])
    moments, ends, converged = _ends(batch, axial, unit)
    if not moments[0] < 0 < moments[1] or batch.limit_usage(only_model(1), ends[1:])[0, 2] < _AT_LIMIT:
        return np.empty((0, 2)), converged
    planes = np.vstack([_planes(batch, axial, unit, np.linspace(0, moments[1], 8, endpoint=False)), ends[1]])
    return _points(batch, planes[~np.isnan(planes[:, 0])], unit), converged
