"""The real bars that a section could have, in groups: its two rows and its side bars, or its own bars scaled."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from math import ceil

import numpy as np

from ..section.geometry import Section, following
from .cage import BOTTOM, LEFT, RIGHT, ROUND, SIDE, TOP
from .contour import inset, inward, is_round, off_link_sides, ring_of, spans_at
from .request import GREATEST_RATIO

FACES = ((BOTTOM, TOP), (LEFT, RIGHT))
WIDEST_SPACING = 400.0  # mm between bars
_PLAIN_SIDE = 700.0  # mm; a deeper face gets side bars
_SIDE_SPACINGS = (WIDEST_SPACING, 330.0, 200.0, 125.0)
_THINNEST_IN_LAYERS = 16.0  # mm; thinner bars are made thicker, not laid in layers
_HELD_APART = 340.0  # mm
_UNDER_A_ROW = 100.0  # mm
_FLANGE = 1.6  # times the opposite face's width
_MOST_IN_ROW = 40
KEPT = 8  # sections; like members share their ladders, which are large


@dataclass(eq=False)
class Ladder:
    """The options for one group. `bars` is (option, bar, [y, z, diameter]), padded with a diameter of 0.

    Bars of tier 0 run through. Those of a higher tier may stop, the highest first.
    """

    role: str
    bars: np.ndarray
    tiers: np.ndarray

    @cached_property
    def areas(self) -> np.ndarray:
        return np.pi / 4 * self.bars[..., 2] ** 2

    @cached_property
    def area(self) -> np.ndarray:
        return self.areas.sum(axis=1)

    @cached_property
    def tier_areas(self) -> np.ndarray:
        """(option, tier)."""
        return np.column_stack([(self.areas * (self.tiers == tier)).sum(axis=1) for tier in range(3)])

    @cached_property
    def count(self) -> np.ndarray:
        return (self.areas > 0).sum(axis=1)

    @cached_property
    def through_count(self) -> np.ndarray:
        return ((self.areas > 0) & (self.tiers == 0)).sum(axis=1)

    @cached_property
    def diameter(self) -> np.ndarray:
        """The mean, by area."""
        return np.maximum((self.areas * self.bars[..., 2]).sum(axis=1) / np.maximum(self.area, 1), 1)

    @cached_property
    def cross_ties(self) -> np.ndarray:
        """Their likely length, in mm: a long side with bars between its corners needs some."""
        places = self.bars[..., :2].T
        points = np.ascontiguousarray(np.where(self.areas.T > 0, places, places[:, :1]))
        low, high = points.min(axis=1, keepdims=True), points.max(axis=1, keepdims=True)
        between, sizes = ((points > low + 30) & (points < high - 30)).any(axis=1), (high - low)[:, 0]
        return (between * (sizes // _HELD_APART) * sizes[::-1]).sum(axis=0)

    @cached_property
    def thickest(self) -> np.ndarray:
        return self.bars[..., 2].max(axis=1, initial=0)

    @cached_property
    def thinnest(self) -> np.ndarray:
        return np.where(self.areas > 0, self.bars[..., 2], np.inf).min(axis=1, initial=np.inf)

    def option(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        real = self.bars[number, :, 2] > 0
        return self.bars[number, real], self.tiers[number, real]


def _stacked(role: str, blocks: Sequence[tuple[np.ndarray, np.ndarray]]) -> Ladder:
    """Each block has bars (option, bar, 3), and the tiers that its options share."""
    ends = np.cumsum([0] + [len(bars) for bars, _ in blocks])
    shape = ends[-1], max((len(tiers) for _, tiers in blocks), default=1)
    ladder = Ladder(role, np.zeros((*shape, 3)), np.zeros(shape, np.int8))
    for start, end, (bars, tiers) in zip(ends, ends[1:], blocks, strict=False):
        ladder.bars[start:end, : len(tiers)], ladder.tiers[start:end, : len(tiers)] = bars, tiers
    return ladder


@lru_cache(maxsize=KEPT)
def rows(
    section: Section, axis: int, cover: float, gaps: tuple[float, ...], diameters: tuple[float, ...], stops: bool
) -> list[Ladder] | None:
    """The two faces of a plane of bending, with the least clear gap of each. None if a face is too narrow for a row."""
    along = section.outline[:, 1 - axis]
    levels = along.min() + cover, along.max() - cover
    spans = [spans_at(section, cover, axis, level + way * diameters[0] / 2) for level, way in zip(levels, (1, -1))]  # noqa: B905
    if is_round(section) or not all(spans):
        return None
    widths = [sum(high - low for low, high in own) for own in spans]
    for face in (0, 1):
        # The row of a flange stands over the web, within its links; the side bars take the rest.
        within = all(any(a - 1 <= low and high <= b + 1 for a, b in spans[face]) for low, high in spans[1 - face])
        if widths[face] + 2 * cover > _FLANGE * (widths[1 - face] + 2 * cover) and within:
            spans[face] = spans[1 - face]
    found = [
        _row(FACES[axis][face], spans[face], levels[face], 1 - 2 * face, gaps[face], diameters, stops, section)
        for face in (0, 1)
    ]
    for ladder in found if axis else ():
        ladder.bars = ladder.bars[..., [1, 0, 2]]
    return found if all(len(ladder.bars) for ladder in found) else None


def _row(
    role: str,
    spans: list[tuple[float, float]],
    level: float,
    way: int,
    gap: float,
    diameters: tuple[float, ...],
    stops: bool,
    section: Section,
) -> Ladder:
    narrowest, widest = (pick(high - low for low, high in spans) for pick in (min, max))
    fewest = max(2, ceil((widest - 20) / WIDEST_SPACING) + 1)
    most = min(int((narrowest + gap) // (diameters[0] + gap)), max(_MOST_IN_ROW, 3 * fewest))
    place, layer, sizes, tiers, count = _row_table(fewest, max(most, fewest), diameters, stops)
    corner, thickest = sizes[:, :1], sizes.max(axis=1)
    pitch, clear = (narrowest - corner[:, 0]) / (count - 1), np.maximum(thickest, gap)
    full = (narrowest - corner[:, 0]) / (count + 1) < thickest + clear
    layered = layer.any(axis=1)
    fits = (pitch - layered * (thickest - corner[:, 0]) / np.minimum(count - 1, 2) >= thickest + clear + 0.05) & (
        full | ~layered
    )
    fits &= ~layered | (thickest >= min(_THINNEST_IN_LAYERS, diameters[-1]))
    fits &= len(spans) * np.pi / 4 * (sizes**2).sum(axis=1) <= GREATEST_RATIO * section.area
    fits &= (layer.max(axis=1) + 1) * (thickest + clear) < 0.4 * section.depths.max()
    used = sizes[fits].any(axis=0)
    place, layer, sizes, tiers = (array[fits][:, used] for array in (place, layer, sizes, tiers))
    height = level + way * (sizes / 2 + layer * (thickest + clear)[fits, None])
    edge = np.maximum(corner[fits], sizes * (place % 1 == 0))
    bars = [np.stack([low + edge / 2 + place * (high - low - edge), height, sizes], -1) for low, high in spans]
    return Ladder(role, np.concatenate(bars, axis=1), np.tile(tiers, len(spans)))


@lru_cache(maxsize=256)
def _row_table(fewest: int, most: int, diameters: tuple[float, ...], stops: bool) -> tuple[np.ndarray, ...]:
    """For each option and bar: its place across the row from 0 to 1, its layer, its diameter and its tier."""
    pairs = [(d, e) for i, d in enumerate(diameters) for e in diameters[max(i - 2, 0) : i + 3 if stops else i + 1]]
    blocks, counts = [], []
    for count in sorted({round(n) for n in np.geomspace(fewest, most, 14)} | set(range(fewest, min(most, 8) + 1))):
        number = np.arange(count)
        edge = np.minimum(number, number[::-1])
        between = [edge > 0] * (fewest == 2 < count) + [edge % 2 == 1] * (count > 4 and count >= 2 * fewest - 1)
        above = {0, 2, count - 2 * (count > 3), count, 2 * count} | ({3} if count % 2 else set())
        for second, inner in product([np.zeros(count, bool), *between], sorted(above)):
            order = np.argsort(np.where(2 * edge + 1 == count, 0.5, edge) if inner % 2 else edge, kind="stable")
            upper = np.concatenate([order, order])[:inner]
            layer = np.concatenate([np.zeros(count), 1 + np.arange(inner) // count])
            tier = np.concatenate([second, np.full(inner, 2)])
            own = np.array([pair for pair in pairs if pair[0] == pair[1] or second.any()])
            columns = np.append(number, upper) / (count - 1), layer, np.where(tier > 0, own[:, 1:], own[:, :1])
            blocks.append((np.stack(np.broadcast_arrays(*columns), axis=-1), tier))
            counts += [count] * len(own)
    table = _stacked("", blocks)
    return *table.bars.transpose(2, 0, 1), table.tiers, np.array(counts)


def side_bars(
    section: Section, faces: Sequence[Ladder], cover: float, diameters: Sequence[float], more: bool
) -> Ladder:
    """Along the faces and flanges that the rows leave bare. `more` adds options beyond the least."""
    ring = ring_of(inset(section, cover))
    ways, ends = inward(ring), np.concatenate([ladder.option(0)[0][:, :2] for ladder in faces])
    axis, blocks = int(faces[0].role == LEFT), list[tuple[np.ndarray, np.ndarray]]()
    held = [ladder.option(0)[0][:, :2] for ladder in faces]
    ends = np.vstack([ends, _corners_under_rows(ring, ends)])
    for spacing in (np.inf, *_SIDE_SPACINGS) if more else (np.inf,):
        points, moves = _between_rows(ring, ways, held, ends, axis, spacing)
        sizes = np.array(diameters if more and len(points) else diameters[:1])[:, None, None]
        centres = off_link_sides(section, cover, points + moves * sizes / 2, sizes[..., 0])
        bars = np.concatenate([centres, np.broadcast_to(sizes, (len(sizes), len(points), 1))], -1)
        if not blocks or len(points) > len(blocks[-1][1]):
            blocks.append((bars, np.zeros(len(points), int)))
    return _stacked(SIDE, blocks)


def _corners_under_rows(ring: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """A bar in the inner corner of a thin flange would leave the row no room."""
    sides = (following(ring) - ring) @ (1, 1j)
    is_inner = (sides * np.roll(sides, 1).conj()).imag < 0
    return ring[is_inner & (np.linalg.norm(ring[:, None] - ends, axis=-1).min(axis=1) < _UNDER_A_ROW)]


def _between_rows(
    ring: np.ndarray, ways: np.ndarray, held: list[np.ndarray], ends: np.ndarray, axis: int, spacing: float
) -> tuple[np.ndarray, np.ndarray]:
    points, moves = list[np.ndarray](), list[np.ndarray]()
    for start, end, way, onward in zip(ring, following(ring), ways, following(ways), strict=True):
        stops, side = [0.0, 1.0], end - start
        for row in held:
            if max(abs(start[1 - axis] - row[0, 1 - axis]), abs(end[1 - axis] - row[0, 1 - axis])) < 25:
                stops += np.clip((row[:, axis] - start[axis]) / side[axis], 0, 1).tolist()
        taken = (min(stops[2:]), max(stops[2:])) if stops[2:] else (1.0, 1.0)
        for low, high in ((0.0, taken[0]), (taken[1], 1.0)):
            length = (high - low) * float(np.linalg.norm(side))
            usual = WIDEST_SPACING if length + 80 > _PLAIN_SIDE or stops[2:] else np.inf
            for share in np.linspace(low, high, max(ceil(length / min(spacing, usual)), 1), endpoint=False):
                point = start + share * side
                if np.linalg.norm(np.vstack([ends, *points]) - point, axis=1).min() > 45:
                    points.append(point)
                    moves.append(way + share * (onward - way))
    return np.reshape(points, (-1, 2)), np.reshape(moves, (-1, 2))


def scaled(bars: np.ndarray, diameters: Sequence[float]) -> Ladder:
    """A member's own bars. Each diameter is scaled and rounded up; the cage shrinks by what they grow."""
    present = np.unique(bars[:, 2])
    middle, size = (bars[:, :2].max(axis=0) + bars[:, :2].min(axis=0)) / 2, np.ptp(bars[:, :2], axis=0)
    steps = np.searchsorted(diameters, np.geomspace(0.1, 10, 300)[:, None] * present)
    options = []
    for sizes in np.take(diameters, np.unique(np.minimum(steps, len(diameters) - 1), axis=0)):
        shrink = 1 - max((sizes - present).max(), 0) / np.maximum(size, 1e-9) * (size > 100)
        options.append(
            np.column_stack([middle + (bars[:, :2] - middle) * shrink, sizes[present.searchsorted(bars[:, 2])]])
        )
    return _stacked(ROUND, [(np.array(options), np.zeros(len(bars), int))])
