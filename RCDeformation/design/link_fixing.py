"""Fixes a zone's links among the bars that are there: it turns or opens their hooks, and slides them along."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from .cage import Lay, LinkShape, LinkZone, Point
from .link_lines import TIE, hook_corners, left_of, link_line, planes_of, usual_lay
from .link_places import shared_out, slid
from .rods import TOLERANCE, gaps, gaps_end_on, sticks_of

_OPENINGS = (10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0, 60.0)  # mm
_EVERY_OPENING = (0.0, *map(float, range(10, 101, 2)))  # mm; tried where the usual ones leave an overlap
_WORTH_OPENING = 0.99  # of the overlap
_SLIGHT = TOLERANCE - 0.5  # mm; it leaves room for rounding
_NEAR_TIE = 50.0  # mm from a tie's end, within which a bar may be the one that it holds
_LONGEST_SLOPE = 40.0  # mm along the member; a sloping stick is cut into such pieces
_NOT_HOLDING, _EACH_LAY = 0.5, 1e-4  # costs, beside that of an overlap by 1 mm
_GRID, _FAR = 5.0, 1e6  # mm
_LEGS_APART = 3  # diameters


def fixed_links(
    zones: Sequence[LinkZone], sticks: np.ndarray, own: int, goes_on: Sequence[bool]
) -> tuple[tuple[LinkZone, ...], set[int]]:
    """The zones, and the members whose sticks their links still meet. A stick's member follows its diameter.

    No gap between links grows beyond the spacing that was checked.
    """
    sticks = _in_pieces(sticks)
    kinds: dict[tuple[tuple[LinkShape, ...], float], list[float]] = defaultdict(list)
    for zone in zones:
        kinds[zone.shapes, zone.links.diameter] += zone.places
    sets = {key: _set_of(*key, np.array(places), sticks, own) for key, places in kinds.items()}
    links = [sets[zone.shapes, zone.links.diameter] for zone in zones]
    places = np.array([x for zone in zones for x in zone.places])
    borders = np.array([zone.end for zone in zones[:-1]])

    def overlaps(x: np.ndarray) -> np.ndarray:
        found, numbers = np.zeros(len(x)), borders.searchsorted(x)
        for key, alike in sets.items():
            there = np.array([(zone.shapes, zone.links.diameter) == key for zone in zones])[numbers]
            found[there] = sum(link.overlap(x[there]) for link in alike)
        return found

    if (blocked := overlaps(places) > 0).any():
        grid = np.arange(0, zones[-1].end, _GRID)
        reach = 1.5 * max(zone.links.spacing for zone in zones)
        tried = np.union1d(places, grid[(np.abs(grid[:, None] - places[blocked]) <= reach).any(axis=1)])
        # A bar that runs along the whole member is met wherever a link stands.
        if (depths := overlaps(tried)).min() < overlaps(places).max():
            zones = shared_out(slid(zones, tried, depths, goes_on), zones)
    found, met = [], set[int]()
    for zone, alike in zip(zones, links, strict=True):
        lays, hit = zip(*(link.laid_at(np.array(zone.places)) for link in alike), strict=True)
        found.append(replace(zone, shapes=tuple(link.shape for link in alike), lays=tuple(lays)))
        met.update(*hit)
    return tuple(found), met


def _set_of(
    shapes: tuple[LinkShape, ...], diameter: float, places: np.ndarray, sticks: np.ndarray, own: int
) -> list["_Link"]:
    """Each keeps clear of those before it in its plane, in all the ways in which they lie."""
    found, planes = list[_Link](), planes_of(shapes, diameter)
    for number, (shape, plane) in enumerate(zip(shapes, planes, strict=True)):
        beside = [link for link, its in zip(found, planes, strict=False) if its == plane]
        lines = (link_line(link.shape, diameter, lay) for link in beside for lay in set(link.laid_at(places)[0]))
        walls = [(-_FAR, *a[1:], _FAR, *b[1:], diameter, own) for line in lines for a, b in pairwise(line.tolist())]
        shifts = _shifts(shape, shapes[:number] + shapes[number + 1 :], diameter)
        found.append(_Link(shape, plane, diameter, np.vstack([sticks[:, :8], *walls]), shifts))
        found[-1].open_for(places)
    return found


def _shifts(shape: LinkShape, others: Sequence[LinkShape], diameter: float) -> tuple[float, float]:
    """The least and the greatest by which a tie may move, and still count as a leg of its own."""
    if shape.kind != TIE:
        return 0.0, 0.0
    rooms, left = [-np.inf, np.inf], left_of(shape)
    for other in others:
        across = (np.array([*other.points, other.points[0]]) - np.mean(shape.points, axis=0)) @ left
        sides = np.abs(np.diff(np.array([*other.points, other.points[0]]), axis=0))
        for apart in ((across[1:] + across[:-1]) / 2)[np.abs(np.diff(across)) < 0.5 * sides.max(axis=1)].tolist():
            rooms.append(np.copysign(max(abs(apart) - _LEGS_APART * diameter, 0.1) / (1 + (other.kind == TIE)), apart))
    return max(room for room in rooms if room < 0), min(room for room in rooms if room > 0)


def _in_pieces(sticks: np.ndarray) -> np.ndarray:
    """So that each is nearly the same, seen along the member, over all of its length."""
    ways = sticks[:, 3:6] - sticks[:, :3]
    sideways = np.abs(ways[:, 1:]).max(axis=1, initial=0)
    counts = np.ceil(np.minimum(np.abs(ways[:, 0]) * 4 / _LONGEST_SLOPE, sideways / 3)).clip(1, 20).astype(int)
    rows = np.arange(len(sticks)).repeat(counts)
    steps, numbers = ways[rows] / counts[rows, None], np.arange(len(rows)) - (counts.cumsum() - counts)[rows]
    starts = sticks[rows, :3] + numbers[:, None] * steps
    return np.column_stack([starts, starts + steps, sticks[rows, 6:]])


class _Link:
    """One shape of a set. `depths` are (lay, stick): by how much too far they overlap, seen along the member."""

    def __init__(self, shape: LinkShape, plane: float, diameter: float, sticks: np.ndarray, shifts: Point) -> None:
        margin = shape.hook + _NEAR_TIE if shape.kind == TIE else 2 * diameter + 20
        ends = sticks[:, [[1, 2], [4, 5]]]
        near = ends.max(axis=1) > np.min(shape.points, axis=0) - margin
        near &= ends.min(axis=1) < np.max(shape.points, axis=0) + margin
        self.shape, self.diameter, self.sticks, self.shifts = shape, diameter, sticks[near.all(axis=1)], shifts
        sticks, self.plane = self.sticks, plane
        reach = (sticks[:, 6] + diameter * (1 if shape.kind == TIE else 2)) / 2 - _SLIGHT
        self.first, self.last = np.sort(sticks[:, [0, 3]], axis=1).T + np.outer((-1, 1), reach) - plane
        self.is_along = np.abs(sticks[:, 3] - sticks[:, 0]) > 5 * np.abs(sticks[:, 4:6] - sticks[:, 1:3]).sum(axis=1)
        self.is_along &= sticks[:, 3] < _FAR
        self.lays = [usual_lay(shape, sticks[self.is_along, 1:3])]
        self.held = np.ones((1, len(sticks)), bool)  # (lay, stick): the bars that it would lie against
        self.depths = self._depths(shape)

    def open_for(self, places: np.ndarray) -> None:
        """All links of a shape are bent alike, with their hooks opened no further than they must be."""
        if not self.depths.any():
            return
        self._add_lays()
        self.depths = self._depths(self.shape)
        least = self.overlap(places).sum()
        # What the legs themselves meet, no hook can mend.
        hoped = least and self._body_overlap(places) + 1e-6
        for opening, hook in product(_OPENINGS if self.shape.hook else (), (0, 1)):
            if least <= hoped:
                break
            first, second = self.shape.openings
            opened, before = replace(self.shape, openings=(first, opening) if hook else (opening, second)), self.depths
            self.depths = self._depths(opened)
            if (left := self.overlap(places).sum()) < _WORTH_OPENING * least:
                self.shape, least = opened, left
            else:
                self.depths = before
        if self.shape.hook and least > hoped and self.laid_at(places)[1]:
            self._thread_hooks(places, least)

    def _thread_hooks(self, places: np.ndarray, least: float) -> None:
        """Among crowded laps a hook fits only one narrow gap, and both hooks must find theirs at the same corner."""
        opened = [replace(self.shape, openings=(opening, opening)) for opening in _EVERY_OPENING]
        first, second = (np.array([self._depths(one, part) for one in opened]) for part in (np.s_[:3], np.s_[-3:]))
        body = self._depths(self.shape, slice(2, -2))
        there, counts = np.unique(self._there(places), axis=0, return_counts=True)
        left = np.array([(np.maximum(np.maximum(one, body), second) @ there.T).min(axis=1) @ counts for one in first])
        costs = left + _EACH_LAY * np.add.outer(_EVERY_OPENING, _EVERY_OPENING)
        best = np.unravel_index(costs.argmin(), costs.shape)
        if left[best] < _WORTH_OPENING * least:
            self.shape = replace(self.shape, openings=(_EVERY_OPENING[best[0]], _EVERY_OPENING[best[1]]))
            self.depths = self._depths(self.shape)

    def overlap(self, x: np.ndarray) -> np.ndarray:
        """At each x, as it lies best."""
        return self._choose(self._there(x))[1]

    def laid_at(self, x: np.ndarray) -> tuple[tuple[Lay, ...], list[int]]:
        """How it lies at each x, and the members that it meets."""
        there = self._there(x)
        chosen = self._choose(there)[0]
        lays, met = tuple(self.lays[number] for number in chosen), []
        # Seen along the member, some overlap that really pass each other.
        for place, stick in zip(*np.nonzero(there * self.depths[chosen] > TOLERANCE - _SLIGHT), strict=True):
            line = np.add(link_line(self.shape, self.diameter, lays[place]), (x[place] + self.plane, 0, 0))
            other = self.sticks[stick : stick + 1]
            if other[0, 3] >= _FAR or gaps(sticks_of([(line, self.diameter)]), other).min() < -TOLERANCE:
                met.append(int(other[0, 7]))
        return lays, met

    def _there(self, x: np.ndarray) -> np.ndarray:
        return ((x[:, None] > self.first) & (x[:, None] < self.last)).astype(float)

    def _choose(self, there: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        overlaps = there @ self.depths.T
        best = (overlaps + _NOT_HOLDING * (there @ self.held.T == 0) + _EACH_LAY * np.arange(len(self.lays))).argmin(1)
        return best, overlaps[np.arange(len(best)), best]

    def _body_overlap(self, x: np.ndarray) -> float:
        return float((self._there(x) @ self._depths(self.shape, slice(2, -2)).T).min(axis=1).sum())

    def _add_lays(self) -> None:
        """A closed link may have its hooks in any corner. A tie may lie at either side of any bar near its ends."""
        if self.shape.kind != TIE:
            self.lays = [Lay(turn) for turn in range(len(hook_corners(self.shape)))]
            self.held = self.held.repeat(len(self.lays), axis=0)
            return
        offsets = self.sticks[:, 1:3] - np.array(self.shape.points)[:, None]
        is_near = self.is_along & (np.linalg.norm(offsets, axis=-1).min(axis=0) < _NEAR_TIE)
        across, beside = offsets[0] @ left_of(self.shape), (self.sticks[:, 6] + self.diameter) / 2
        found = {Lay(way, round(shift)) for way in (1, -1) for shift in (across - way * beside)[is_near].tolist()}
        found = {lay for lay in found if self.shifts[0] <= lay.shift <= self.shifts[1]}
        self.lays += sorted(found - set(self.lays), key=lambda lay: (abs(lay.shift), lay))
        turns, shifts = np.array(self.lays, float).T[..., None]
        self.held = is_near & (np.abs(across - turns * beside - shifts) < self.diameter)

    def _depths(self, shape: LinkShape, part: slice = slice(None)) -> np.ndarray:
        lines = np.array([link_line(shape, self.diameter, lay)[part, 1:] for lay in self.lays])
        return (-gaps_end_on(lines, self.diameter, self.sticks) - _SLIGHT).clip(0)
