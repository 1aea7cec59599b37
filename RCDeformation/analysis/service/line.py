"""The axes of many members on their supports: deflection from curvature, and moments from deflection."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...model.member import Member
from ...model.spans import Span
from ..second_order.supports import effective_lengths
from ..upright import turning, upright_angle
from .columns import picked, rows_of, size_of
from .stations import Stations

_HELD, _FIXED_AT_START, _FIXED_AT_END, _SWAY = range(4)
_KINDS = {"fixed-free": _FIXED_AT_START, "free-fixed": _FIXED_AT_END, "sway": _SWAY}
# What an end of a span does when the span turns there: its moment stays, it gives way like a spring, or it holds.
LOOSE, SPRING, RIGID = range(3)
_BESIDE = 1e-7  # of the length; more than the gap between two pieces of `Stations`


def second_order_shares(member: Member) -> list[float]:
    """The share of N·w that adds to the moment: ends that are held and fixed take part of it back.

    (l0/span)² gives the member its own buckling load, though its deflection is measured as if it were determinate.
    Each of several spans is taken as pinned.
    """
    shares = []
    for plane, effective in enumerate(effective_lengths(member)):
        spans = member.spans_in(plane)
        longest = (member.length or 0) * max(span.equivalent for span in spans)
        shares.append((effective / longest) ** 2 if len(spans) == 1 or member.effective_length[plane] else 1.0)
    return shares


def span_limit(member: Member, span: Span) -> float:
    return span.equivalent * (member.length or 0) / member.options.deflection_ratio


def _span_rows(member: Member, plane: int) -> Iterator[tuple[float, ...]]:
    """For each span: its start, and then what `Line` holds of it. An overhang is measured from the span beside it."""
    spans, supports = member.spans_in(plane), member.supports[plane]
    statics = member.options.determinate and "determinate" not in member.left_out
    ends = [RIGID if end == "fixed" else LOOSE if statics else SPRING for end in supports.split("-")]
    inner = [LOOSE if first.overhang or second.overhang else RIGID for first, second in pairwise(spans)]
    holds = [ends[0], *inner, ends[-1]]
    for number, span in enumerate(spans):
        chord = spans[number - 1 if number else 1] if span.overhang and len(spans) > 1 else span
        own = (LOOSE, LOOSE) if span.overhang or supports in _KINDS else holds[number : number + 2]
        limit = span_limit(member, span)
        yield span.start, number, chord.start, chord.end, *own, limit, max(limit, span_limit(member, chord))


@dataclass
class Line:
    """One row a station; two columns are for My and Mz. A third axis is for the two supports of the row's span."""

    stations: Stations
    lengths: np.ndarray
    kinds: np.ndarray
    shares: np.ndarray
    sway_angles: np.ndarray  # of the axes along which a member sways that can do so in any direction
    span: np.ndarray  # its number in the member
    place: np.ndarray  # from 0 at one support to 1 at the other, and beyond on an overhang
    to_supports: np.ndarray  # in rows
    holds: np.ndarray
    span_limits: np.ndarray  # mm: the span's own, and that for an overhang which its neighbour lifts

    @classmethod
    def of(cls, members: Sequence[Member], stations: Stations) -> "Line":
        owner = np.repeat(np.arange(len(members)), [len(member.segments) for member in members])[stations.section]
        lengths = [member.length for member in members]
        kinds = [[_KINDS.get(supports, _HELD) for supports in member.supports] for member in members]
        shares = [second_order_shares(member) for member in members]
        angles = [upright_angle(member) if set(member.supports) == {"sway"} else 0.0 for member in members]

        table = np.array(
            [(2 * n + p, *row) for n, member in enumerate(members) for p in (0, 1) for row in _span_rows(member, p)]
        )
        inside = stations.station + np.where(stations.step > 0, _BESIDE, -_BESIDE)
        wanted = 2 * (2 * owner[:, None] + [0, 1]) + np.clip(inside, _BESIDE, 1)[:, None]
        own = picked(table[:, 2:], np.searchsorted(2 * table[:, 0] + table[:, 1], wanted.T) - 1)
        start, end = own[..., 1], own[..., 2]
        keys = 2 * stations.load + stations.station
        rows = np.searchsorted(keys, 2 * stations.load + own[..., 1:3].T - _BESIDE).T
        columns = (
            *(picked(np.array(each), owner) for each in (lengths, kinds, shares, angles)),
            own[..., 0].astype(int),
            (stations.station[:, None] - start) / (end - start),
            rows - np.arange(len(keys))[:, None, None],
            own[..., 3:5].astype(np.int8),
            own[..., 5:],
        )
        return cls(stations, *map(np.asfortranarray, columns))

    def at_supports(self, values: np.ndarray) -> np.ndarray:
        """(n, 2, 2), from values (n, 2)."""
        return values.T.ravel().take(self.to_supports.T + np.arange(values.size).reshape(2, -1)).T

    def limits(self, deflection: np.ndarray) -> np.ndarray:
        """An overhang that only turns with the span beside it, against its own load, has the greater of both limits."""
        own, lifted = self.span_limits[..., 0], self.span_limits[..., 1]
        if (own == lifted).all():
            return own
        moments = self.at_supports(self.stations.forces[:, 1:])
        work = (deflection * np.where(self.place < 0.5, moments[..., 0], moments[..., 1]) * (own != lifted)).sum(axis=1)
        return np.where(work[:, None] < 0, own, lifted)

    def usage(self, deflection: np.ndarray) -> np.ndarray:
        return size_of(deflection / self.limits(deflection))

    def __getitem__(self, rows: np.ndarray) -> "Line":
        stations, *columns = vars(self).values()
        return Line(stations[rows], *rows_of(columns, rows))

    def integrate(self, curvature: np.ndarray) -> np.ndarray:
        """w″ = −κ, exact for a curvature that is quadratic over each pair of steps, as Simpson's rule is."""
        stations, lengths = self.stations, self.lengths[:, None]
        step, following = stations.step[:, None] * lengths, np.roll(curvature, -1, axis=0)
        bend = (following + np.roll(curvature, 1, axis=0) - 2 * curvature) * stations.middle[:, None]
        bend += np.roll(bend, -1, axis=0)
        slope = -self._running(step * ((curvature + following) / 2 - bend / 12))
        free = self._running(slope * step - step**2 * ((2 * curvature + following) / 6 - bend / 24))
        held = self.at_supports(free)
        chord = held[..., 0] + self.place * (held[..., 1] - held[..., 0])
        if (self.kinds == _HELD).all():
            return free - chord
        end, turn = stations.at_end(free, 1), stations.at_end(slope, 1) * lengths
        from_end = end - turn * (1 - stations.station[:, None])
        axis = np.select([self.kinds == _HELD, self.kinds == _FIXED_AT_END], [chord, from_end], 0.0)
        if len(rows := np.flatnonzero((self.kinds == _SWAY).any(axis=1))):
            # A diagram does not say which end of a swaying member stayed upright: take the one with the greater drift.
            own = turning(self.sway_angles[rows])
            end, turn, from_end = (np.einsum("nij,nj->ni", own, values[rows]) for values in (end, turn, from_end))
            drifts_more = (self.kinds[rows] == _SWAY) & (np.abs(turn - end) > np.abs(end) * (1 + 1e-6))
            axis[rows] += np.einsum("nji,nj->ni", own, from_end * drifts_more)
        return free - axis

    def loaded(self, deflection: np.ndarray) -> Stations:
        """With N times the distance from its line: that through the two ends, the free end or the middle of a sway."""
        stations, kinds = self.stations, self.kinds
        start, end = (stations.at_end(deflection, end) for end in (0, 1))
        # An end that is held has no deflection, so the sum is that of the end which moves.
        line = (start + end) * np.where(kinds == _SWAY, 0.5, 1.0)
        line = np.where(kinds == _HELD, start + (end - start) * stations.station[:, None], line)
        arms = (deflection - line) * self.shares / 1000
        loaded = replace(stations, forces=stations.forces.copy("F"), sustained=stations.sustained.copy("F"))
        for forces in (loaded.forces, loaded.sustained):
            forces[:, 1:] += np.maximum(forces[:, :1], 0) * arms
        return loaded

    def _running(self, steps: np.ndarray) -> np.ndarray:
        """The sum of a load's steps before each row. Its total is taken off again, so as not to disturb the next."""
        starts = self.stations.starts
        added = np.roll(steps, 1, axis=0)
        added[starts[1:]] -= np.add.reduceat(steps, starts)[:-1]
        sums = np.cumsum(added.T, axis=-1).T
        return sums - self.stations.at_end(sums, 0)
