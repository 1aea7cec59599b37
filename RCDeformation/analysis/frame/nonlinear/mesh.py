"""The sections along the elements, and how their forces follow from each element's parameters. Units are kN and m.

The parameters are those of the elastic element, with more second-order terms, and then four terms for the rigid arms.
"""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from scipy import sparse

from ..arrays import block_rows
from ..elements import MY, MZ, POINTS, VY, VZ, Intervals, N, T, gauss, lagrange
from ..layout import Layout
from ..loads import POINT, LoadRows
from ..solution import SAMPLES
from ..system import Assembly

SLOPES = 6  # Gauss points of an element, for its P-δ
ARMS = 4
_CUTS = np.arange(1, 6) / 6
_HAIR = 2e-6  # of an element
_KINK = 0.05  # of the element's greatest force
_IN_PANEL = 6  # Gauss-Lobatto points
# Bars yield over a short length beside a joint or a point load, so the panels there are short.
_GRADED = np.array([0, 0.0004, 0.002, 0.007, 0.02, 0.05, 0.1, 0.18, 0.32, 0.5])
_GRADED = np.concatenate([_GRADED, 1 - _GRADED[-2:0:-1]])
_USUAL = np.isin(_GRADED.round(6), (0, 0.02, 0.5, 0.98))  # the others are only for a length that needs them
_SHORT, _TINY = 0.03, 0.003  # of an element; a short length has one grade of panels less, and a tiny one is one panel
_THROUGH_SAMPLES = np.array([curve.coef for curve in lagrange(SAMPLES)]).T


def cuts(layout: Layout) -> LoadRows:
    """Loads of nothing. They part each element into intervals that are short enough to hold its diagrams."""
    x = layout.x[:, :1] + np.diff(layout.x) * _CUTS
    return LoadRows.of(POINT, np.repeat(layout.stick, len(_CUTS)), x, np.zeros((x.size, 6)))


@cache
def _lobatto(count: int) -> tuple[np.ndarray, np.ndarray]:
    last = legendre.Legendre.basis(count - 1)
    points = np.concatenate([[-1], np.sort(last.deriv().roots().real), [1]])
    return (points + 1) / 2, 1 / (count * (count - 1) * last(points) ** 2)


class Curves:
    """An element's polynomials, as series of Legendre's. Those of the moments are for its two ends, then its slopes."""

    def __init__(self, slopes: int) -> None:
        self.slope_points, self.slope_weights = gauss(slopes)
        self._degree = 2 * slopes
        at, through = gauss(self._degree + 1)[0], lagrange(self.slope_points)
        rises = np.array([curve.integ()(at) for curve in through])
        moments = np.vstack([1 - at, at, at - rises / self.slope_weights[:, None]])
        shears = np.vstack(
            [-(at**0), at**0, 1 - np.array([curve(at) for curve in through]) / self.slope_weights[:, None]]
        )
        series = np.linalg.inv(self.legendre(at))
        self.rises, self.moments, self.shears = (values @ series.T for values in (rises, moments, shears))
        self.products = series @ (moments[:, None] * moments).reshape(-1, len(at)).T
        """(terms, moments²)"""

    def legendre(self, fractions: np.ndarray) -> np.ndarray:
        return legendre.legvander(2 * fractions - 1, self._degree)


_curves = cache(Curves)


class Refinement(NamedTuple):
    """Places that a run has shown to need more sections."""

    hinges: np.ndarray = np.zeros(0)  # the panels are also graded toward these
    yielding: np.ndarray = np.zeros(0)  # a length between two breaks gets more panels if it has one of these

    def joined(self, other: "Refinement") -> "Refinement":
        return Refinement(*map(np.append, self, other))


class Mesh:
    """Arrays of the points are (panels, points in a panel). Two panels that meet share a section, unless at a break.

    A `place` is an element's number plus a fraction of it.
    `first_order` has the samples of the frame's first-order forces, which show where the diagrams have kinks.
    """

    def __init__(
        self,
        assembly: Assembly,
        intervals: Intervals,
        first_order: np.ndarray,
        joints: np.ndarray,
        refinement: Refinement,
        fineness: int,
    ) -> None:
        self.assembly, self.elements, self.intervals = assembly, assembly.elements, intervals
        elements, count = self.elements, len(assembly.elements.lengths)
        breaks = np.arange(count + 1), joints, refinement.hinges, elements.piece_places, self._kinks(first_order)
        self.breaks = np.unique(np.concatenate(breaks))
        """The places that the panels are graded toward."""
        is_fine = np.isin(np.arange(1, len(self.breaks)), np.searchsorted(self.breaks, refinement.yielding))
        self.bounds = _panel_bounds(self.breaks, is_fine, fineness)
        self.element = self.bounds[:-1].astype(int)
        self.first = np.searchsorted(self.element, np.arange(count))
        self.middles = (self.bounds[1:] + self.bounds[:-1]) / 2
        self.length = np.searchsorted(self.breaks, self.middles) - 1
        """Of each panel: the number of the break before it."""
        self.is_fine = is_fine[self.length]
        points, weights = _lobatto(_IN_PANEL)
        self.fractions = self.within(points)
        self.weights = (np.diff(self.bounds) * elements.lengths[self.element])[:, None] * weights
        self.piece = np.searchsorted(elements.piece_places, self.middles) - 1
        self.stick = elements.stick[self.element]
        is_new = np.ones(self.weights.shape, bool)
        is_new[:, 0] = np.isin(self.bounds[:-1], self.breaks)
        self.section = (np.cumsum(is_new) - 1).reshape(is_new.shape)
        """Of each point."""
        self.panel, self._point = np.nonzero(is_new)
        """Of each section."""
        self.section_weights = np.bincount(self.section.ravel(), self.weights.ravel())

        self.curves = _curves(SLOPES + 2 * (fineness - 1))
        self.size = 2 + 2 * len(self.curves.moments)
        """The parameters that bend the element: all but those of the arms."""
        self._join_nodes()

    def at_sections(self, values: np.ndarray) -> np.ndarray:
        """From (panels, points, …) to (sections, …)."""
        return values[self.panel, self._point]

    @cached_property
    def section_places(self) -> np.ndarray:
        """The two at a break are a hair apart."""
        inward = self.within(_lobatto(_IN_PANEL)[0].clip(_HAIR, 1 - _HAIR))
        return self.at_sections(self.element[:, None] + inward)

    def within(self, points: np.ndarray) -> np.ndarray:
        """(panels, points): fractions of the element, for these fractions of each panel."""
        return (self.bounds[:-1] - self.element)[:, None] + np.diff(self.bounds)[:, None] * points

    def x(self, fractions: np.ndarray) -> np.ndarray:
        """In mm along the member, for (panels, points)."""
        ends = self.elements.x[self.element]
        return ends[:, :1] + np.diff(ends) * fractions

    def shapes(self, element: np.ndarray, fractions: np.ndarray) -> np.ndarray:
        """(rows, points, 6, size): the section forces of each unit parameter."""
        shapes, lengths = np.zeros((*fractions.shape, 6, self.size)), self.elements.lengths[element, None]
        shapes[..., N, 0] = shapes[..., T, 1] = 1
        polynomials = self.curves.legendre(fractions)
        shapes[..., MY, 2::2] = shapes[..., MZ, 3::2] = polynomials @ self.curves.moments.T
        shapes[..., VZ, 2::2] = shapes[..., VY, 3::2] = polynomials @ self.curves.shears.T / lengths[..., None]
        return shapes

    def rises(self, element: np.ndarray, fractions: np.ndarray) -> np.ndarray:
        """(rows, points, slopes): the deflection from a unit slope at each Gauss point."""
        return self.curves.legendre(fractions) @ self.curves.rises.T * self.elements.lengths[element, None, None]

    def read(self, samples: np.ndarray, element: np.ndarray, fractions: np.ndarray) -> np.ndarray:
        """From (intervals, samples, n) to (rows, points, n). At a jump, a point takes the side of its own row."""
        interval, weights = self._reading(element, fractions)
        return (weights[:, :, None] @ samples[interval])[:, :, 0]

    def reader(self, element: np.ndarray, fractions: np.ndarray) -> sparse.csr_matrix:
        """What `read` does, as a matrix, for points that are read often."""
        (interval, weights), count = self._reading(element, fractions), len(SAMPLES)
        columns = count * interval.reshape(-1, 1) + np.arange(count)
        return block_rows(weights.reshape(-1, 1, count), columns, count * len(self.intervals.shares))

    def _reading(self, element: np.ndarray, fractions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        intervals, places = self.intervals, element[:, None] + fractions
        inward = places + _HAIR * np.sign(places.mean(axis=1, keepdims=True) - places)
        interval = (np.searchsorted(intervals.places, inward, "right") - 1).clip(0, len(intervals.shares) - 1)
        within = ((places - intervals.places[interval]) / intervals.shares[interval]).clip(0, 1)
        powers = np.vander(within.ravel(), len(SAMPLES), increasing=True)
        return interval, (powers @ _THROUGH_SAMPLES).reshape(*within.shape, len(SAMPLES))

    def work(self, shapes: np.ndarray, strains: np.ndarray) -> np.ndarray:
        """(elements, size, k), from weighted shapes (panels, size, rows) and strains (panels, points, forces, k)."""
        return np.add.reduceat(shapes @ strains.reshape(len(shapes), shapes.shape[2], -1), self.first)

    def weighted(self, shapes: np.ndarray) -> np.ndarray:
        """For `work`."""
        weighted = (shapes * self.weights[..., None, None]).reshape(len(shapes), -1, self.size)
        return np.ascontiguousarray(weighted.transpose(0, 2, 1))

    def _kinks(self, forces: np.ndarray) -> np.ndarray:
        intervals = self.intervals
        peaks = np.maximum.reduceat(np.abs(forces).max(axis=1), intervals.first)[intervals.element]
        jumps = np.abs(forces[1:, 0] - forces[:-1, -1]) > _KINK * peaks[1:] + 1e-6
        return intervals.places[1:-1][jumps[:, :T].any(axis=(1, 2))]

    def _join_nodes(self) -> None:
        elements, assembly = self.elements, self.assembly
        count, slopes = len(elements.lengths), len(self.curves.slope_points)
        turns = np.zeros((count, 2, 2, 2, 6))
        for end in (0, 1):
            turns[:, end, :, end] = elements.to_ends[:, end, (4, 5)] * np.array([[-1], [1]])
        chords = np.tile(elements.chords[:, :2], (1, slopes, 1))
        self.rigid_slopes = np.concatenate([chords, turns.reshape(count, ARMS, 12)], axis=1)
        """(elements, terms, 12): from the movement of its nodes."""
        arms, own = np.zeros((count, 2)), slice(count * POINTS, None)
        arms[assembly.point[own] // POINTS, np.sign(assembly.point[own] % POINTS)] = assembly.weights[own]
        self.term_lengths = np.hstack([elements.lengths[:, None] * self.curves.slope_weights, arms]).repeat(2, axis=1)
        self.term_fractions = np.tile(np.append(self.curves.slope_points, (0, 1)).repeat(2), (count, 1))


def _panel_bounds(breaks: np.ndarray, is_fine: np.ndarray, fineness: int) -> np.ndarray:
    lengths = np.diff(breaks)[:, None]
    used = (
        (_GRADED == 0)
        | ((_USUAL | is_fine[:, None]) & (lengths > _SHORT))
        | (_USUAL & is_fine[:, None] & (lengths > _TINY))
    )
    bounds = np.append((breaks[:-1, None] + lengths * _GRADED)[used], breaks[-1])
    return np.interp(np.arange((len(bounds) - 1) * fineness + 1) / fineness, np.arange(len(bounds)), bounds)
