"""From single ties to lengths of uniform links, on the safe side wherever they are irregular."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from .main_bars import END_COVER, Run
from .profile import Profile
from .ties import Tie, are_closed, closes, count_legs

_FEWEST_GAPS = 3  # a closer spacing over fewer gaps is an irregularity, not a zone
_LOOSE = 25.0  # mm by which a main bar's centre may lie beyond the ties
_JOINT_COVER = 50.0  # mm from the links of a joint to its face, at most


@dataclass(frozen=True)
class Zone:
    """A length of uniform links; one with no legs has none."""

    start: float
    end: float
    spacing: float
    diameter: float
    legs_y: int
    legs_z: int
    closed: bool = True
    gaps: int = 1

    def job_links(self) -> dict[str, Any] | str:
        if not self.legs_z:
            return "none"
        spacing = round(self.spacing, 1)
        links = {"diameter": self.diameter, "spacing": spacing, "legs_z": self.legs_z, "legs_y": self.legs_y}
        # Fewer than two legs are open, and two are closed, unless it is said otherwise.
        return links if self.closed or min(self.legs_z, self.legs_y) < 2 else links | {"closed": False}

    def no_better_than(self, other: "Zone") -> bool:
        fewer_legs = self.legs_y <= other.legs_y and self.legs_z <= other.legs_z and self.closed <= other.closed
        return fewer_legs and self.diameter <= other.diameter and self.spacing >= other.spacing

    def is_like(self, other: "Zone") -> bool:
        same_bars = (self.diameter, self.legs_y, self.legs_z) == (other.diameter, other.legs_y, other.legs_z)
        return same_bars and self.closed == other.closed and abs(self.spacing - other.spacing) <= 0.03 * self.spacing

    def joined(self, other: "Zone") -> "Zone":
        """The worse of both, over the length of both."""
        return Zone(
            min(self.start, other.start),
            max(self.end, other.end),
            max(self.spacing, other.spacing),
            min(self.diameter, other.diameter),
            min(self.legs_y, other.legs_y),
            min(self.legs_z, other.legs_z),
            self.closed and other.closed,
            self.gaps + other.gaps,
        )


def link_zones(
    ties: list[Tie], runs: list[Run], profile: Profile, kind: str, joints: tuple[float, float] = (0.0, 0.0)
) -> list[Zone]:
    """Zones that cover the member; none if fewer than two stations have ties round the main bars.

    `joints` are the lengths at its ends that need no ties of its own.
    """
    stations = _stations(ties, runs, kind)
    if len(stations) < 2:
        return []
    size = profile.main_piece.size
    gaps = [replace(a.joined(b), spacing=b.start - a.start, gaps=1) for a, b in pairwise(stations)]
    zones = _absorb_irregular(_join_like(gaps))
    zones = [_bare(zone) if zone.gaps == 1 and zone.spacing > 2 * size else zone for zone in zones]
    zones[:1] = _to_end(zones[0], 0.0, zones[0].start, max(profile.skews[0], joints[0]), size)
    zones[-1:] = _to_end(zones[-1], zones[-1].end, profile.length, max(profile.skews[1], joints[1]), size)
    return zones


def joint_lengths(rows: Iterable[tuple[np.ndarray, float]], length: float) -> tuple[float, float]:
    """How far each end of a beam lies within the closed links of a column, or of a beam that it meets.

    `rows` are other members' bars as (bar, point, xyz) about the beam's axis, each with its diameter.
    """
    found = [0.0, 0.0]
    for paths, diameter in rows:
        is_flat = np.ptp(paths, axis=1)[:, 1:] <= 3 * diameter
        for number, flat in zip(*np.nonzero(is_flat & (paths.shape[1] > 4)), strict=True):
            path = paths[number][:, [0, 2 - flat]]
            first, second = (own[(path[:-1, 1] > 0) != (path[1:, 1] > 0)] for own in (path[:-1], path[1:]))
            x = first[:, 0] + (second[:, 0] - first[:, 0]) * first[:, 1] / (first[:, 1] - second[:, 1])
            if len(x) > 1 and closes(path, diameter):
                for end, inward in enumerate((x, length - x)):
                    if inward.min() < END_COVER and inward.max() > 0:
                        found[end] = max(found[end], min(float(inward.max()) + _JOINT_COVER, length / 4))
    return found[0], found[1]


def _stations(ties: list[Tie], runs: list[Run], kind: str) -> list[Zone]:
    groups: list[list[Tie]] = []
    for tie in sorted(ties, key=lambda tie: tie.x):
        if groups and tie.x - groups[-1][0].x <= 3 * tie.source.diameter:
            groups[-1].append(tie)
        else:
            groups.append([tie])
    varies = any(run.drifts for run in runs)
    known: dict[Any, tuple[int, int, bool]] = {}
    stations = []
    for group in groups:
        x = sum(tie.x for tie in group) / len(group)
        present = [run for run in runs if run.start <= x <= run.end]
        key = (*(tie.form for tie in group), *present, x if varies else 0)
        if key not in known:
            legs = count_legs(group) if _encloses(group, [run.at(x) for run in present], kind) else (0, 0)
            known[key] = *legs, are_closed(group)
        if min(known[key][:2]) > 0:
            stations.append(Zone(x, x, 0.0, min(tie.source.diameter for tie in group), *known[key]))
    return stations


def _encloses(ties: list[Tie], bars: list[tuple[float, float]], kind: str) -> bool:
    """Ties that do not reach the outer bars carry no truss. A beam may have bars out in its flanges."""
    if not bars:
        return True
    points, centres = np.concatenate([tie.path for tie in ties]), np.array(bars)
    within = (centres >= points.min(axis=0) - _LOOSE) & (centres <= points.max(axis=0) + _LOOSE)
    return bool(within.all() if kind == "column" else within[:, 1].all())


def _join_like(zones: list[Zone]) -> list[Zone]:
    joined = zones[:1]
    for zone in zones[1:]:
        if joined[-1].is_like(zone):
            joined[-1] = joined[-1].joined(zone)
        else:
            joined.append(zone)
    return joined


def _absorb_irregular(zones: list[Zone]) -> list[Zone]:
    """A short zone goes into a neighbour that is no better, the closest first. One worse than both neighbours stays."""
    while short := [n for n, zone in enumerate(zones) if zone.gaps < _FEWEST_GAPS and _worse_neighbours(zones, n)]:
        index = min(short, key=lambda n: zones[n].spacing)
        other = min(_worse_neighbours(zones, index), key=lambda n: zones[n].spacing)
        first = min(index, other)
        zones[first : first + 2] = [zones[index].joined(zones[other])]
    return _join_like(zones)


def _worse_neighbours(zones: list[Zone], index: int) -> list[int]:
    return [n for n in (index - 1, index + 1) if 0 <= n < len(zones) and zones[n].no_better_than(zones[index])]


def _to_end(zone: Zone, start: float, end: float, skew: float, size: float) -> list[Zone]:
    """The zone with the length between its outermost tie and the member's end."""
    rest = replace(zone, start=start, end=end)
    if end - start <= max(1.03 * zone.spacing, END_COVER) + skew:
        return [zone.joined(rest)]
    rest = _bare(rest) if end - start > size else replace(rest, spacing=end - start)
    return sorted([zone, rest], key=lambda part: part.start)


def _bare(zone: Zone) -> Zone:
    return replace(zone, legs_y=0, legs_z=0)
