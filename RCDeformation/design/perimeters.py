"""The real bars that a section could have all round its perimeter."""

from functools import lru_cache
from itertools import product
from math import ceil

import numpy as np

from ..section.geometry import Section, following
from .cage import ROUND
from .contour import corners_of, inset, inward, off_link_sides, ring_of
from .ladders import KEPT, WIDEST_SPACING, Ladder
from .request import GREATEST_RATIO

_CLOSEST = 55.0  # mm between the centres of a column's bars, which leaves room for their laps
_MOST_ROUND = 240


@lru_cache(maxsize=KEPT)
def perimeter(section: Section, cover: float, gap: float, diameters: tuple[float, ...]) -> Ladder:
    """A bar in each corner, and the sides along y and those along z each at a spacing of their own."""
    ring = ring_of(inset(section, cover))
    ways, corners = inward(ring), corners_of(ring)
    reached = np.append(0, np.cumsum(np.linalg.norm(following(ring) - ring, axis=1)))
    starts = reached[corners] if len(corners) else reached[[int(ring[:, 1].argmin())]]
    lengths = np.diff(starts, append=starts[0] + reached[-1])
    if len(corners):
        chords = np.abs(following(ring[corners]) - ring[corners])
        patterns = _side_counts(lengths - 20, chords[:, 0] < chords[:, 1], diameters[0] + gap)
    else:
        fewest, most = max(3, ceil(lengths[0] / WIDEST_SPACING / 2)), lengths[0] / (diameters[0] + gap) / 2
        patterns = [np.array([2 * round(n)]) for n in np.unique(np.geomspace(fewest, max(most, fewest), 30).round())]
    # Bars between the corners may be thinner than those in them.
    mixed = [(d, e) for i, d in enumerate(diameters) for e in diameters[max(i - 2, 0) if len(corners) else i : i + 1]]
    counts, pairs = np.array(patterns), np.array(mixed).T
    # The bars of all patterns stand in one row, and arrays are (bar, pair of diameters).
    gaps, totals = counts.ravel(), counts.sum(axis=1)
    side, firsts = np.arange(len(gaps)).repeat(gaps), np.cumsum(totals) - totals
    (pattern, edge), step = divmod(side, counts.shape[1]), np.arange(len(side)) - (np.cumsum(gaps) - gaps)[side]
    place = np.arange(len(side)) - firsts[pattern]
    after = firsts[pattern] + (place + 1) % totals[pattern]
    at = (starts[edge] + lengths[edge] * step / gaps[side]) % reached[-1]
    points, moves = (
        np.interp(at, reached, np.append(own, own[0]))[:, None] for own in (ring @ (1, 1j), ways @ (1, 1j))
    )
    between = (step > 0) & bool(len(corners))
    sizes, centres = pairs[between.astype(int)], points + moves * pairs[0] / 2
    onward = centres[after, :1] - centres[:, :1]
    centres -= 1j * onward / np.abs(onward).clip(1e-9) * (pairs[0] - sizes) / 2  # a thinner bar lies on the link too
    if len(corners) > 4:
        centres = off_link_sides(section, cover, np.stack([centres.real, centres.imag], axis=-1), sizes) @ (1, 1j)
    clear = np.abs(centres[after] - centres) - (sizes + sizes[after]) / 2
    fits = np.minimum.reduceat(clear, firsts) >= np.maximum(pairs[0], gap)
    fits &= np.pi / 4 * np.add.reduceat(sizes**2, firsts) <= GREATEST_RATIO * section.area
    fits &= (pairs[0] == pairs[1]) | np.logical_or.reduceat(between, firsts)[:, None]
    shape = np.count_nonzero(fits), totals[fits.any(axis=1)].max(initial=1)
    ladder, (bar, pair) = Ladder(ROUND, np.zeros((*shape, 3)), np.zeros(shape, np.int8)), np.nonzero(fits[pattern])
    rows = (np.cumsum(fits) - 1).reshape(fits.shape)[pattern[bar], pair], place[bar]
    ladder.bars[rows] = np.column_stack([centres.real[bar, pair], centres.imag[bar, pair], sizes[bar, pair]])
    ladder.tiers[rows] = between[bar]
    return ladder


def _side_counts(lengths: np.ndarray, upright: np.ndarray, closest: float) -> list[np.ndarray]:
    """For each pattern, the gaps on each side."""
    choices = []
    for own in (lengths * ~upright, lengths * upright):
        longest = max(own.max(), 1.0)
        fewest = ceil(longest / WIDEST_SPACING)
        most = max(fewest, int(longest // max(closest, _CLOSEST)))
        counts = np.unique(np.append(np.geomspace(fewest, most, 7).round(), min(fewest + 1, most)))
        choices.append([np.ceil(own * count / longest - 0.15).clip(0) for count in counts])
    every = (np.maximum(first + second, 1).astype(int) for first, second in product(*choices))
    return [counts for number, counts in enumerate(every) if not number or counts.sum() <= _MOST_ROUND]
