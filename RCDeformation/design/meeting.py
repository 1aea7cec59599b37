"""The last step: each cage's links are fixed among all bars, and what still overlaps is found."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..recognition.link_zones import joint_lengths
from .cage import DesignedCage
from .line import Line
from .link_fixing import fixed_links
from .link_lines import link_line, planes_of
from .link_places import between_joints
from .neighbours import Neighbours
from .rods import TOLERANCE, overlapping, shape_of, sticks_of

_LAP = 100.0  # mm; where bars stand out further, there is concrete round them


class Meeting:
    """Sticks have two more columns here: the number of their member, and that of their bar, or -1 for a link."""

    def __init__(self, neighbours: Neighbours, lines: Sequence[Line]) -> None:
        self.neighbours, self._line = neighbours, {number: line.numbers for line in lines for number in line.numbers}
        self.near: dict[int, set[int]] = defaultdict(set)
        for number, own in neighbours.around.items():
            for other in (*own.columns, *own.beams, *own.under):
                self.near[number].add(other)
                self.near[other].add(number)
        self.clashes: dict[int, set[int]] = defaultdict(set)  # a member may be among its own
        self._bars: dict[int, np.ndarray] = {}
        self._met: dict[int, set[tuple[int, ...]]] = {}
        self._links: dict[int, list[tuple[np.ndarray, float]]] = {}  # rows of (link, point, xyz), and their diameter

    def forget(self) -> None:
        """After main bars have changed."""
        self._bars, self._met = {}, {}

    def clashing_bars(self, number: int) -> set[int]:
        """The members whose main bars overlap this one's."""
        return {other for _, other, _ in self._pairs(number)}

    def clash_count(self, number: int) -> int:
        return len(self._pairs(number))

    def _pairs(self, number: int) -> set[tuple[int, ...]]:
        """One of its bars, another member, and that one's bar. The spans of its line share its bars."""
        if number not in self.neighbours.places or not self.neighbours.designs[number].cage:
            return set()
        if number not in self._met:
            ours, others = self._bars_of(number), self.near[number] - set(self._line[number])
            theirs = np.vstack([ours, *(self._seen(number, n, self._bars_of(n)) for n in others)])
            first, second = overlapping(ours, theirs, TOLERANCE)
            pairs = np.column_stack([ours[first, 8], theirs[second, 7:]]).astype(int).tolist()
            self._met[number] = {(bar, other, its) for bar, other, its in pairs if (other, its) != (number, bar)}
        return self._met[number]

    def fix_links(self, number: int) -> None:
        """Those that are fixed first keep their places, so columns come before beams."""
        design = self.neighbours.designs[number]
        if (cage := design.cage) is None:
            return
        self.clashes[number] |= self.clashing_bars(number)
        sticks, loops = [self._bars_of(number)], []
        for other in sorted(self.near[number]):
            sticks.append(self._seen(number, other, self._bars_of(other)))
            for paths, diameter in self._links_in(number, other, cage):
                loops.append((paths, diameter))
                own = sticks_of((path, diameter) for path in paths)
                sticks.append(np.column_stack([own, np.tile((other, -1), (len(own), 1))]))
        zones, every = cage.zones, np.vstack(sticks)
        if self.neighbours.members[number].kind == "beam" and loops:
            centre = (0, *self.neighbours.members[number].segments[0].section.centroid)
            zones = between_joints(zones, joint_lengths([(paths - centre, size) for paths, size in loops], cage.length))
        along, is_column = self._bars_of(number)[:, [0, 3]], self.neighbours.members[number].kind == "column"
        goes_on = [is_column and reach > _LAP for reach in (-along.min(), along.max() - cage.length)]
        along = every[:, [0, 3]]
        zones, met = fixed_links(
            zones, every[(along.max(axis=1) > 0) & (along.min(axis=1) < cage.length)], number, goes_on
        )
        design.cage = replace(cage, zones=zones)
        for other in met:
            self.clashes[number].add(other)
            self.clashes[other].add(number)
        if self.near[number]:
            self._links[number] = list(_links_of(design.cage))

    def _bars_of(self, number: int) -> np.ndarray:
        if number not in self._bars:
            bars = self.neighbours.bars(number)
            sticks = sticks_of((shape_of(bar), bar.diameter) for bar in bars)
            which = np.arange(len(bars)).repeat([len(shape_of(bar)) - 1 for bar in bars])
            self._bars[number] = np.column_stack([sticks, np.full(len(sticks), number), which])
        return self._bars[number]

    def _seen(self, number: int, other: int, sticks: np.ndarray) -> np.ndarray:
        ends = self.neighbours.seen_from(number, other, sticks[:, :6].reshape(-1, 3))
        return np.column_stack([ends.reshape(-1, 6), sticks[:, 6:]])

    def _links_in(self, number: int, other: int, cage: DesignedCage) -> Iterator[tuple[np.ndarray, float]]:
        """The other's links that reach into this member's box."""
        outline = np.concatenate([segment.section.outline for segment in self.neighbours.members[number].segments])
        low, high = (0, *outline.min(axis=0)), (cage.length, *outline.max(axis=0))
        for paths, diameter in self._links.get(other, ()):
            paths = self.neighbours.seen_from(number, other, paths)
            if len(paths := paths[((paths.min(axis=1) < high) & (paths.max(axis=1) > low)).all(axis=1)]):
                yield paths, diameter


def _links_of(cage: DesignedCage) -> Iterator[tuple[np.ndarray, float]]:
    for zone in (zone for zone in cage.zones if zone.places):
        diameter = zone.links.diameter
        for shape, plane, lays in zip(zone.shapes, planes_of(zone.shapes, diameter), zone.lays, strict=True):
            paths = np.array([link_line(shape, diameter, lay) for lay in lays])
            paths[..., 0] += np.add(zone.places, plane)[:, None]
            yield paths, diameter
