"""What the members' places say: which beams are continuous, and what lies beyond each end."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from shapely.geometry import LineString, Polygon

from ..errors import UncheckableError
from ..model.member import Member
from .contour import inset, ring_of
from .places import Beyond, Joint, Place, Surroundings

_TOUCHING = 30.0  # mm
_IN_LINE = 10.0  # mm
_PARALLEL = 1 - 2e-6  # the cosine of 0.1°
_WIDEST_SUPPORT = 1500.0  # mm
_THICKEST_SLAB = 300.0  # mm; it may lie between a beam and the top of its column
_BAR_DEPTH = 70.0  # mm below a face, where the room for its bars is measured
_EDGE, _OUTER_BAR = 12.0, 50.0  # mm from the sides: of a column that is covered, and of a beam's outer bars
_TIES, _ASKEW = 45.0, 0.05  # mm from a column's face to the inside of its ties; and the sine of a slight turn
_FAR = 3000.0  # mm; no anchorage is longer


def surroundings_of(members: Mapping[int, Member], places: Mapping[int, Place]) -> dict[int, Surroundings]:
    """A beam is taken as the box round it."""
    found = {number: Surroundings() for number in members}
    placed = [number for number in members if number in places and members[number].length]
    if placed:
        hanging = {n for n in placed if members[n].kind == "column" and places[n].axes[0][2] < -0.7}
        upright = (_turned_up(members[n], places[n]) if n in hanging else (members[n], places[n]) for n in placed)
        boxes = _Boxes(*zip(*upright, strict=True))
        touched = {number: {placed[n] for n in boxes.near(row, _TOUCHING)} for row, number in enumerate(placed)}
        for row, number in enumerate(placed):
            own = found[number] = boxes.around(row)
            own.joints = tuple(joint and joint._replace(other=placed[joint.other]) for joint in own.joints)
            if number in hanging:
                own.ends, own.is_upside_down = own.ends[::-1], True
            for rows in (own.columns, own.beams, own.under):
                rows[:] = [placed[other] for other in rows]
        for number in placed:
            own = found[number]
            touching = (n for n in own.beams if n in touched[number] or set(own.columns) & set(found[n].columns))
            own.beams = list(touching)
            for other in own.under:
                found[other].over.append(number)
    return found


def _turned_up(member: Member, place: Place) -> tuple[Member, Place]:
    """Only its outlines and its length may be used."""
    foot, axes = place.to_global(np.array([member.length, 0, 0])), np.multiply(place.axes, [[-1], [1], [1]])
    return replace(member, segments=member.segments[::-1]), Place(foot, axes)


class _Boxes:
    def __init__(self, members: Sequence[Member], places: Sequence[Place]) -> None:
        self.members, self.places = members, places
        self.origins, self.axes = (np.array(column, float) for column in zip(*places, strict=True))
        outlines = [np.concatenate([s.section.outline for s in member.segments]) for member in members]
        self.low = np.array([[0, *outline.min(axis=0)] for outline in outlines])
        self.high = np.array([[m.length, *outline.max(axis=0)] for m, outline in zip(members, outlines, strict=True)])
        self.is_column = np.array([member.kind == "column" for member in members])
        self.is_shaped = self.is_column & [len(member.segments[0].section.outline) > 4 for member in members]
        self.middles = np.einsum("ni,nij->nj", (self.low + self.high) / 2, self.axes) + self.origins
        self.halves = np.einsum("ni,nij->nj", (self.high - self.low) / 2, np.abs(self.axes))

    def near(self, row: int, reach: float) -> np.ndarray:
        apart = np.abs(self.middles - self.middles[row]) - self.halves - self.halves[row]
        near = np.flatnonzero((apart < reach).all(axis=1))
        return near[near != row]

    def around(self, row: int) -> Surroundings:
        near = self.near(row, _WIDEST_SUPPORT)
        return self._round_column(row, near) if self.is_column[row] else self._round_beam(row, near)

    def _round_beam(self, row: int, near: np.ndarray) -> Surroundings:
        (length, _, top), bottom, is_column = self.high[row], self.low[row, 2], self.is_column[near]
        web = min(self.members[row].segments, key=lambda one: one.section.area).section.outline
        web = web[web[:, 1] < web[:, 1].min() + _BAR_DEPTH, 0]
        y = (web.min() + web.max()) / 2
        sides = min(web.min() + _OUTER_BAR, y), max(web.max() - _OUTER_BAR, y)
        level = (
            np.abs(self.middles[near, 2] - self.middles[row, 2])
            < self.halves[near, 2] + self.halves[row, 2] - _TOUCHING
        )
        joint = (top - bottom) * is_column
        first, last = self._cuts(row, near, y, bottom + _BAR_DEPTH, joint)
        columns = is_column & (first < length + _TOUCHING) & (last > -_TOUCHING) & (first < last)
        # A column may stop at a beam's axis, or go on above it; the joint is concrete all the same.
        joint = joint * (level | self._is_stacked(near))
        along = ~is_column & (np.abs(self.axes[near, 0] @ self.axes[row, 0]) > 0.99)
        turned = np.abs(self.axes[near, 1:] @ self.axes[row, 0]).min(axis=1) > _ASKEW
        askew = is_column & (turned | self.is_shaped[near])
        cuts, narrow = [], np.zeros(len(near), bool)
        for face, way in ((bottom, 1), (top, -1)):
            probes = np.array([self._cuts(row, near, own, face + way * _BAR_DEPTH, joint) for own in (y, *sides)])
            for n, corner in enumerate((web.min() + _IN_LINE, web.max() - _IN_LINE) * bool(along.any()), 1):
                # The next span must give the bars their cover, too.
                probes[n][:, along] = self._cuts(row, near[along], corner, face + way * _IN_LINE, joint[along])
            for n, own in enumerate(sides * bool(askew.any()), 1):
                # Where a column's face runs askew, a bend must stand further in to lie within its ties.
                inner = np.array(self._cuts(row, near[askew], own, face + way * _BAR_DEPTH, joint[askew], _TIES))
                probes[n][:, askew] = np.where(inner[0] < inner[1], inner + _TIES * np.c_[[-1, 1]], probes[n][:, askew])
            starts, ends = probes.transpose(1, 0, 2)
            missed = (starts >= ends) & is_column & (starts[0] < ends[0])
            cuts.append((np.where(missed, -np.inf, starts).max(axis=0), np.where(missed, np.inf, ends).min(axis=0)))
            narrow |= missed.any(axis=0)
        lower, found = self.middles[near, 2] < self.middles[row, 2], []
        for end in (0, 1):
            *spans, (a, b) = ((a - length, b - length) if end else (-b, -a) for a, b in (*cuts, (first, last)))
            room = _room(*spans[0]), _room(*spans[1])
            at_end = columns & (a < _TOUCHING) & (b > -_TOUCHING)
            bearing = round(float(np.clip(-a[at_end].min(initial=0), 0, length / 4)))
            onward = spans[1][0][along & (spans[1][0] > -_TOUCHING) & (spans[1][0] < np.minimum(spans[1][1], room[1]))]
            next_at = round(max(float(onward.min()), 0.0)) if len(onward) else None
            on_column, is_narrow = bool(lower[at_end].any()), bool(narrow[at_end].any())
            found.append(Beyond(room, bearing, bool(joint[at_end].any()), next_at, True, False, on_column, is_narrow))
        joints = tuple(self._joint(row, near[along], end, max(found[end].room) + _TOUCHING) for end in (0, 1))
        return Surroundings((found[0], found[1]), joints, near[columns].tolist(), near[level & ~is_column].tolist())

    def _is_stacked(self, near: np.ndarray) -> np.ndarray:
        """Which of these are columns with another over or under them."""
        apart = np.abs(self.middles[near, None] - self.middles[near]) - self.halves[near, None] - self.halves[near]
        return ((apart[..., :2] < 0).all(axis=-1) & (apart[..., 2] > -_TOUCHING) & self.is_column[near]).any(axis=1)

    def _round_column(self, row: int, near: np.ndarray) -> Surroundings:
        length, member, none = self.high[row, 0], self.members[row], np.zeros(len(near))
        section, is_column = member.segments[-1].section, self.is_column[near]
        y, z = member.segments[0].section.polygon.representative_point().coords[0]
        first, last = self._cuts(row, near, y, z, none)
        under = self._met(row, near[is_column], 0) or [
            (0.0, n) for n in near[~is_column & (first < -_BAR_DEPTH) & (last > -_TOUCHING)]
        ]
        first, last = self._cuts(row, near, section.centroid[0], section.centroid[1], none)
        room, stops, next_at = _room(first[~is_column] - length, last[~is_column] - length), False, None
        if room and not (~is_column & (first < length - _TOUCHING) & (last > length)).any():  # the beams lie on it
            with suppress(UncheckableError):
                corners = ring_of(inset(section, _EDGE).simplify(_EDGE))
                cuts = (self._cuts(row, near[~is_column], y, z, none[~is_column]) for y, z in corners)
                room = min(_room(a - length, b - length) for a, b in cuts)
            stops = room < _BAR_DEPTH
        for gap, other in self._met(row, near[is_column], 1)[:1]:
            if self._plan(row, other, 0).buffer(_IN_LINE).contains(section.polygon):
                next_at = gap
            room, stops = max(room, gap), max(room, gap) < _BAR_DEPTH
        bearing, rise = self._head(row, self.near(row, _TOUCHING))
        if (
            bearing > _TOUCHING and rise > _BAR_DEPTH
        ):  # it ends within its beams, and the joint is concrete all the same
            room, stops = max(room, rise), False
        bearing *= next_at is None and (room < _BAR_DEPTH or bearing > _TOUCHING)
        ends = Beyond(known=True), Beyond((room, room), bearing, False, next_at, True, stops)
        return Surroundings(ends, under=[int(other) for _, other in under[:1]])

    def _met(self, row: int, columns: np.ndarray, end: int) -> list[tuple[float, int]]:
        """The columns that go on from this end, each with the gap to it. A floor need not be a member."""
        found, own = [], self.members[row].segments[-end].section.polygon
        for other in columns.tolist():
            tip = self.places[other].to_global(np.array([(1 - end) * self.high[other, 0], 0, 0]))
            x = float(self.places[row].to_local(tip)[0])
            gap = x - self.high[row, 0] if end else -x
            if -_TOUCHING < gap <= _WIDEST_SUPPORT and self.axes[row, 0] @ self.axes[other, 0] > 0.99:
                plan = self._plan(row, other, 1 - end)
                if plan.intersection(own).area > 0.3 * min(plan.area, own.area):
                    found.append((round(max(gap, 0.0), 1), other))
        return sorted(found)

    def _plan(self, row: int, other: int, end: int) -> Polygon:
        """The section at an end of the other member, in this one's axes."""
        outline = np.insert(self.members[other].segments[-end].section.outline, 0, end * self.high[other, 0], axis=1)
        return Polygon(self.places[row].to_local(self.places[other].to_global(outline))[:, 1:])

    def _head(self, row: int, touching: np.ndarray) -> tuple[float, float]:
        """The length of a column's top that lies beside its shallowest beam; and how far all beams rise above it."""
        beams, length, along = touching[~self.is_column[touching]], self.high[row, 0], self.axes[row, 0]
        middles, halves = (self.middles[beams] - self.origins[row]) @ along, self.halves[beams] @ np.abs(along)
        at_head = middles + halves > length - _THICKEST_SLAB
        if not at_head.any():
            return 0.0, 0.0
        depth, rise = (length - middles + halves)[at_head].min(), (middles + halves - length)[at_head].min()
        return round(float(np.clip(depth, 0, length / 4))), round(float(rise))

    def _cuts(
        self, row: int, near: np.ndarray, y: float, z: float, joint: np.ndarray, cover: float = 0.0
    ) -> tuple[np.ndarray, np.ndarray]:
        """The x at which a line along the member enters each box, less this cover at its sides, and leaves it."""
        start = np.einsum(
            "nij,nj->ni", self.axes[near], self.places[row].to_global(np.array([0, y, z])) - self.origins[near]
        )
        way = self.axes[near] @ self.axes[row, 0]
        way = np.where(np.abs(way) < 1e-6, 1e-12, way)
        grown = joint[:, None] * (1, 0, 0) - (0, cover, cover)
        bounds = np.array([self.low[near] - grown - start, self.high[near] + grown - start]) / way
        first, last = bounds.min(axis=0).max(axis=1), bounds.max(axis=0).min(axis=1)
        # A round or an L-shaped column does not fill its box.
        for n in np.flatnonzero(self.is_shaped[near] & (first < last) & (np.abs(way[:, 0]) < 0.7)).tolist():
            chord = LineString([start[n, 1:] + x * way[n, 1:] for x in (first[n], last[n])])
            polygon = self.members[near[n]].segments[0].section.polygon
            cut = chord.intersection(polygon.buffer(-cover, join_style=2) if cover else polygon)
            cut = max(getattr(cut, "geoms", [cut]), key=lambda part: part.length, default=LineString())
            along = (np.reshape(list(cut.coords), (-1, 2)) - start[n, 1:]) @ way[n, 1:] / (way[n, 1:] @ way[n, 1:])
            first[n], last[n] = along.min(initial=last[n]), along.max(initial=first[n])
        return first, last

    def _joint(self, row: int, beams: np.ndarray, end: int, bridged: float) -> Joint | None:
        """Both have the same section in their own axes, and it lies in the same place."""
        own, found = self.members[row].segments[-end].section.polygon, []
        for other in beams.tolist():
            turn = np.diag(self.axes[row] @ self.axes[other].T)
            theirs = end if turn[0] < 0 else 1 - end
            tip = self.places[other].to_global(np.array([theirs * self.high[other, 0], 0, 0]))
            x = float(self.places[row].to_local(tip)[0])
            gap = x - self.high[row, 0] if end else -x
            if min(abs(turn[0]), turn[2]) > _PARALLEL and -_TOUCHING < gap <= min(bridged, _WIDEST_SUPPORT):
                is_like = own.hausdorff_distance(self.members[other].segments[-theirs].section.polygon) < 0.5
                if is_like and own.hausdorff_distance(self._plan(row, other, theirs)) < _IN_LINE:
                    found.append(Joint(other, theirs, round(max(gap, 0.0), 1)))
        return min(found, key=lambda joint: joint.gap, default=None)


def _room(starts: np.ndarray, ends: np.ndarray) -> float:
    """How far these ranges reach from 0 without a break."""
    reached = 0.0
    for start, end in sorted(zip(starts.tolist(), ends.tolist(), strict=True)):
        if start < end and start <= reached + _TOUCHING:
            reached = max(reached, end)
    return float(round(min(reached, _FAR)))
