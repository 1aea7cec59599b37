"""Stations along a member, and the shapes that its slope and its restraint moments may take.

Curvature is known at Gauss-Lobatto stations. The slope is a sum of orthonormal polynomials, and the amplitude of each
is Mohr's integral of the curvature times a unit moment diagram. The same diagrams carry the second-order moments.
"""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from math import ceil

import numpy as np
from numpy.polynomial import legendre

# Each scheme: which end's slope is zero (None: the chord's), and each restraint moment's values at the two ends.
SCHEMES: dict[str, tuple[int | None, tuple[tuple[float, float], ...]]] = {
    "pinned-pinned": (None, ()),
    "fixed-free": (0, ()),
    "free-fixed": (1, ()),
    "fixed-pinned": (None, ((1, 0),)),
    "pinned-fixed": (None, ((0, 1),)),
    "fixed-fixed": (None, ((1, 0), (0, 1))),
    "sway from start": (0, ((1, 1),)),
    "sway from end": (1, ((1, 1),)),
}
_PROPPED = 4.4934  # the first root of tan x = x
_MOST_PANELS_WITH_OWN_SLOPES = 5
_ROUND_COUNT = 4  # of the stations of many panels, so that beams with cut-offs have few shapes of mesh among them
_MOST_SIMPSON_PANELS = 60
_FINEST_SLOPES = 4  # the slope settles sooner than the curvature, and the work goes with the cube of its shapes
_INSIDE = 1e-8  # a panel's end stations lie this far inside it, to take its own side of a jump


@dataclass(frozen=True, eq=False)
class Bending:
    """One plane of bending. Arrays have one column a station."""

    slopes: np.ndarray
    deflections: np.ndarray
    unit_moments: np.ndarray
    restraints: np.ndarray
    imperfection: np.ndarray  # the shape of the accidental eccentricity, 1 at its greatest
    mode: np.ndarray  # the curvature of the first buckling mode, 1 at its greatest


@dataclass(frozen=True, eq=False)
class Mesh:
    stations: np.ndarray  # fractions of the length
    weights: np.ndarray
    inner: np.ndarray  # whether a station has neighbours on both sides in its own panel
    planes: tuple[Bending, ...]
    live: slice  # all stations but the ends that no second-order moment reaches; those bend nothing either
    roughness: np.ndarray  # (terms, stations): each panel's two highest Legendre terms, times its width

    @cached_property
    def live_first(self) -> np.ndarray:
        """The stations' numbers, with the ends that are not live put last."""
        numbers = np.arange(len(self.stations))
        return np.append(numbers[self.live], np.delete(numbers, self.live))

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Meshes of one shape are solved together."""
        sizes = (len(part) for plane in self.planes for part in (plane.slopes, plane.restraints))
        return len(self.stations), self.live.stop - self.live.start, *sizes


@lru_cache(maxsize=512)
def build_mesh(
    breaks: tuple[float, ...], schemes: tuple[str, ...], fineness: int = 1, jumps: tuple[float, ...] | None = None
) -> Mesh:
    """`breaks` run from 0 to 1, through every kink of the forces and every change of section.

    If the `jumps` among them are known, many short panels share their stations at the others.
    """
    restrained = any(SCHEMES[scheme][1] for scheme in schemes)
    segments = (14 if restrained else 10) * fineness
    counts = [_station_count(end - start, segments, len(breaks) - 1) for start, end in pairwise(breaks)]
    if jumps is not None and len(counts) > _MOST_PANELS_WITH_OWN_SLOPES:
        shared = sum(place not in jumps for place in breaks[1:-1])
        for _ in range((shared - sum(counts)) % (_ROUND_COUNT * fineness)):
            counts[int((np.diff(breaks) / counts).argmax())] += 1
    stations, weights, inner = [], [], []
    for (start, end), count in zip(pairwise(breaks), counts, strict=True):
        nodes, shares = _lobatto(count)
        stations.append(
            np.clip(start + (end - start) * nodes, start + _INSIDE * (start > 0), end - _INSIDE * (end < 1))
        )
        weights.append((end - start) * shares)
        inner += [False, *[True] * (count - 2), False]
    at, weight, inside = np.concatenate(stations), np.concatenate(weights), np.array(inner)
    roughness = _roughness(at, weight, counts)
    if jumps is not None and len(counts) > _MOST_PANELS_WITH_OWN_SLOPES:
        firsts = zip(np.cumsum(counts).tolist(), breaks[1:-1], strict=False)
        kept = np.delete(np.arange(len(at)), [first for first, place in firsts if place not in jumps])
        at, inside = at[kept], inside[kept]
        weight, roughness = (np.add.reduceat(array, kept, axis=-1) for array in (weight, roughness))
    if len(counts) <= _MOST_PANELS_WITH_OWN_SLOPES:
        fewer = 2 * max(fineness / _FINEST_SLOPES, 1)
        panels = [(*ends, max(int(count / fewer), 1) + 1) for ends, count in zip(pairwise(breaks), counts, strict=True)]
    else:
        panels = [(0.0, 1.0, 12 * min(fineness, _FINEST_SLOPES))]
    planes = tuple(_bending(at, panels, scheme) for scheme in schemes)
    reached = np.abs(np.vstack([part for plane in planes for part in (plane.unit_moments, plane.restraints)])).max(
        axis=0
    )
    live = slice(int(reached[0] < 1e-12), len(at) - int(reached[-1] < 1e-12))
    inside[[live.start, live.stop - 1]] = False
    return Mesh(at, weight, inside, planes, live, roughness)


def _roughness(at: np.ndarray, weights: np.ndarray, counts: list[int]) -> np.ndarray:
    """What the stations barely resolve hints at what they miss."""
    terms = np.zeros((len(counts), 2, len(at)))
    for panel, (start, end) in enumerate(pairwise(np.cumsum([0, *counts]))):
        highest = _legendre_terms(end - start)[2:][-2:]
        terms[panel, : len(highest), start:end] = highest * weights[start:end].sum()
    return terms.reshape(-1, len(at))


@cache
def _legendre_terms(count: int) -> np.ndarray:
    """From values at Lobatto's nodes to the coefficients of Legendre's polynomials."""
    return np.linalg.inv(legendre.legvander(2 * _lobatto(count)[0] - 1, count - 1))


def _station_count(share: float, segments: int, panels: int) -> int:
    if panels == 1:
        return segments + 1
    return max(ceil(share * segments * 1.2 + 1.5), 3) if panels <= _MOST_SIMPSON_PANELS or share > 0.02 else 2


@cache
def _lobatto(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Nodes and weights on 0 to 1."""
    last = legendre.Legendre.basis(count - 1)
    nodes = np.concatenate([[-1], np.sort(last.deriv().roots().real), [1]])
    nodes = (nodes - nodes[::-1]) / 2
    return (nodes + 1) / 2, 1 / (count * (count - 1) * last(nodes) ** 2)


def _polynomials(at: np.ndarray, start: float, end: float, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Legendre's polynomials, orthonormal on the panel and zero outside it, and their integrals from 0."""
    local = np.clip(2 * (at - start) / (end - start) - 1, -1, 1)
    values = legendre.legvander(local, count).T
    odd = 2 * np.arange(count)[:, None] + 1
    integrals = (values[1:] - np.vstack([-values[:1], values[: count - 1]])) / odd
    norms = np.sqrt(odd / (end - start))
    return values[:count] * norms * ((at >= start) & (at <= end)), integrals * norms * (end - start) / 2


def _bending(at: np.ndarray, panels: list[tuple[float, float, int]], scheme: str) -> Bending:
    anchor, restraints = SCHEMES[scheme]
    slopes, rises = map(np.vstack, zip(*(_polynomials(at, *panel) for panel in panels), strict=True))
    if len(panels) == 1:  # between supports the mean slope is zero; a cantilever does as well without the last shape
        kept = slice(1, None) if anchor is None else slice(None, -1)
        slopes, rises = slopes[kept], rises[kept]
    whole = rises[:, -1:]
    unit_moments = whole * (at if anchor is None else 1 - anchor) - rises
    ends = np.reshape(restraints, (-1, 2))
    mode = _buckling_curvature(at, scheme)
    return Bending(
        slopes=slopes,
        deflections=rises - whole * (anchor == 1),
        unit_moments=unit_moments,
        restraints=ends[:, :1] * (1 - at) + ends[:, 1:] * at,
        imperfection=mode if restraints else np.ones(len(at)),
        mode=mode,
    )


def _buckling_curvature(at: np.ndarray, scheme: str) -> np.ndarray:
    """Of the uniform elastic member."""
    if scheme.startswith("sway"):
        return np.cos(np.pi * at)
    return {
        "pinned-pinned": np.sin(np.pi * at),
        "fixed-free": np.cos(np.pi / 2 * at),
        "free-fixed": np.sin(np.pi / 2 * at),
        "fixed-pinned": np.sin(_PROPPED * (1 - at)),
        "pinned-fixed": np.sin(_PROPPED * at),
        "fixed-fixed": -np.cos(2 * np.pi * at),
    }[scheme]
