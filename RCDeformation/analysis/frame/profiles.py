"""The elastic properties of a section of any outline."""

import numpy as np
from shapely.geometry import Polygon

from ...model.frame import Profile
from ...section.geometry import Section, following

_PANELS = 120  # round the boundary, on the coarser of two meshes
_MOST_EDGES = 300
_STRIPS = 400


def profile_of(section: Section) -> Profile:
    rings = [ring - section.centroid for ring in (section.outline, *section.holes)]
    rings = _simplified(rings)
    shear_areas = _shear_area(rings, section.area), _shear_area([ring[::-1, ::-1] for ring in rings], section.area)
    return Profile(section.area, section.inertia, _torsion_constant(rings), shear_areas, rings[0])


def rectangular_profile(breadth: float, depth: float) -> Profile:
    area, corners = breadth * depth, np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * (breadth / 2, depth / 2)
    torsion = _rectangle(min(breadth, depth), max(breadth, depth))
    return Profile(area, np.diag([depth**2, breadth**2]) * area / 12, torsion, (area / 1.2, area / 1.2), corners)


def _simplified(rings: list[np.ndarray]) -> list[np.ndarray]:
    """A finely drawn curve keeps its shape with fewer edges."""
    tolerance = 1e-5 * float(np.ptp(rings[0]))
    for _ in range(8):
        if sum(map(len, rings)) <= _MOST_EDGES:
            break
        polygon = Polygon(rings[0], rings[1:]).simplify(tolerance)
        rings = [np.array(ring.coords)[:-1] for ring in (polygon.exterior, *polygon.interiors)]
        tolerance *= 3
    return rings


def _shear_area(rings: list[np.ndarray], area: float) -> float:
    """For a force along z, from the energy of Zhuravsky's stresses: I²/∫(S²/b)dz, which is 5/6 of a rectangle."""
    starts, ends = np.concatenate(rings), np.concatenate([following(ring) for ring in rings])
    bounds = np.union1d(np.linspace(starts[:, 1].min(), starts[:, 1].max(), _STRIPS), starts[:, 1]).round(6)
    bounds = np.unique(bounds)
    z, steps = (bounds[1:] + bounds[:-1])[:, None] / 2, np.diff(bounds)
    rise = ends[:, 1] - starts[:, 1]
    share = (z - starts[:, 1]) / np.where(rise == 0, 1e-30, rise)
    crossings = np.where((share >= 0) & (share < 1), starts[:, 0] + share * (ends - starts)[:, 0], 0)
    widths = np.maximum(crossings @ np.sign(rise), 1e-9)
    levers = z[:, 0] - np.average(z[:, 0], weights=widths * steps)
    moments = widths * steps * levers
    static = np.cumsum(moments) - moments / 2
    return min(float((moments @ levers) ** 2 / (static**2 / widths @ steps)), area)


def _torsion_constant(rings: list[np.ndarray]) -> float:
    sides = following(rings[0]) - rings[0]
    lengths = np.hypot(*sides.T)
    square = np.abs((sides * following(sides)).sum(axis=1)) < 1e-9 * lengths.max() ** 2
    if len(rings) == 1 and len(sides) == 4 and square.all():
        return _rectangle(lengths.min(), lengths.max())
    coarse, fine = _by_warping(rings, 1), _by_warping(rings, 2)
    return (4 * fine - coarse) / 3  # the error falls as the square of the panels' size


def _rectangle(breadth: float, depth: float) -> float:
    """St Venant's series."""
    n = np.arange(1, 40, 2)
    series = (np.tanh(n * np.pi * depth / (2 * breadth)) / n**5).sum()
    return float(depth * breadth**3 / 3 * (1 - 192 / np.pi**5 * breadth / depth * series))


def _by_warping(rings: list[np.ndarray], fineness: int) -> float:
    """J = Ip − ∮ω ∂ω/∂n ds, with the warping function ω from constant boundary elements. Points are complex."""
    corners = [ring[:, 0] + 1j * ring[:, 1] for ring in rings]
    perimeter = sum(np.abs(following(ring) - ring).sum() for ring in corners)
    points = [_panels(ring, perimeter / _PANELS, fineness) for ring in corners]
    starts, ends = np.concatenate(points), np.concatenate([following(ring) for ring in points])
    lengths, middles = np.abs(ends - starts), (starts + ends) / 2
    tangents = (ends - starts) / lengths
    flux = (middles * tangents.conj()).real
    near, far = ((point - middles[:, None]) * tangents.conj() for point in (starts, ends))
    angles = np.angle(far / near)
    np.fill_diagonal(angles, 0)
    # ∫ln r ds and ∫s ln r ds over each panel, along which the flux grows at the rate of 1.
    logs = [np.log(np.abs(point)) for point in (near, far)]
    plain = far.real * logs[1] - near.real * logs[0] - lengths - near.imag * angles
    first = (np.abs(far) ** 2 * (logs[1] - 0.5) - np.abs(near) ** 2 * (logs[0] - 0.5)) / 2
    source = plain @ flux + (first - (near.real + far.real) / 2 * plain).sum(axis=1)
    warping = np.linalg.solve(np.pi * np.eye(len(starts)) - angles + lengths / perimeter, -source)
    crosses = (starts.conj() * ends).imag
    polar = crosses @ (np.abs(starts) ** 2 + np.abs(ends) ** 2 + (starts * ends.conj()).real) / 12
    return float(polar - warping @ (flux * lengths))


def _panels(ring: np.ndarray, size: float, fineness: int) -> np.ndarray:
    """Closer towards the corners."""
    sides = following(ring) - ring
    counts = np.ceil(np.abs(sides) / size - 1e-6).astype(int).clip(1) * fineness
    shares = [(1 - np.cos(np.pi * np.arange(count) / count)) / 2 for count in counts]
    return np.concatenate([start + side * share for start, side, share in zip(ring, sides, shares, strict=True)])
