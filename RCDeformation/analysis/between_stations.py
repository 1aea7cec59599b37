"""The uniform load that a table of moments may hide between its stations."""

from itertools import pairwise
from statistics import median

from ..model.diagrams import Diagram
from ..model.forces import Forces, Plane

_TRIFLE = 0.005  # of the greatest moment, or shear


def curved(forces: Forces, length: float | None) -> Forces | None:
    """The same values at the stations, joined by parabolas; None where nothing suggests that they are."""
    if len(forces.My.values) < 3 and len(forces.Mz.values) < 3 and not (forces.Vz or forces.Vy):
        return None
    found = None
    for number in (0, 1) if length else ():
        plane = forces.plane(number)
        if plane.uniform or plane.points or (len(plane.moment.values) < 3 and not plane.shear):
            continue
        span = (length or 0) / 1000
        if load := _hidden_load(plane, span):
            values, stations = plane.moment if len(plane.moment.values) > 1 else (plane.moment.values * 2, (0.0, 1.0))
            rest = tuple(value - load * span**2 / 2 * x * (1 - x) for value, x in zip(values, stations, strict=True))
            found = (found or forces).with_plane(number, plane._replace(moment=Diagram(rest, stations), uniform=load))
    return found


def _slopes(diagram: Diagram, span: float) -> list[tuple[float, float, float]]:
    """Of each line: its middle and its length, in m, and its slope."""
    return [
        ((x0 + x1) / 2 * span, (x1 - x0) * span, (v1 - v0) / ((x1 - x0) * span))
        for (v0, x0), (v1, x1) in pairwise(zip(*diagram, strict=True))
        if x1 > x0
    ]


def steepest_slope(plane: Plane, length: float) -> float:
    """The greatest shear force that the moments imply, in kN."""
    span = length / 1000
    lines = _slopes(plane.straight_part(span), span) or [(span / 2, span, 0.0)]
    load = plane.uniform
    return max(abs(slope + load * (span / 2 - middle)) + abs(load) * size / 2 for middle, size, slope in lines)


def _hidden_load(plane: Plane, span: float) -> float:
    """kN/m. The median leaves out the kinks that point loads and supports make."""
    lines = _slopes(plane.moment, span) or [(span / 2, span, 0.0)]
    longest = max(size for _, size, _ in lines)
    if plane.shear and len(plane.shear.values) > 1:
        load = -median(slope for _, _, slope in _slopes(plane.shear, span))
        # Programs differ in the sign of the shear; that of the moment's slope tells which this is.
        agreement = sum(slope * size * plane.shear.sides(middle / span)[0] for middle, size, slope in lines)
        load *= -1 if agreement < -_TRIFLE * abs(load) * span**2 * max(map(abs, plane.shear.values)) else 1
        return load if abs(load) * longest**2 / 8 > _TRIFLE * max(map(abs, plane.moment.values)) else 0.0
    if len(lines) < 2:
        return 0.0
    load = -median((second[2] - first[2]) / (second[0] - first[0]) for first, second in pairwise(lines))
    matters = abs(load) * longest**2 / 8 > _TRIFLE * max(map(abs, plane.moment.values))
    steeper = not plane.shear and abs(load) * longest / 2 > _TRIFLE * max(abs(slope) for _, _, slope in lines)
    return (
        load if abs(load) * span**2 / 8 > _TRIFLE * max(map(abs, plane.moment.values)) and (matters or steeper) else 0.0
    )
