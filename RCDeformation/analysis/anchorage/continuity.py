"""Which bar of one segment is which of the next."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from shapely.affinity import translate
from shapely.geometry import Point

from ...model.bars import Bar, BarEnd, Cage, bar_numbers, nearest_pairs
from ...model.member import Member
from ...section.geometry import Section

_FURTHEST_SPLICE = 150.0  # mm across the section, besides what the concrete's faces move
_SAME_PLACE = 1.0  # mm
# Several checks, and each trial of a missing input, trace the same bars.
_NUMBERS: WeakKeyDictionary[Section, tuple[Cage, float, np.ndarray]] = WeakKeyDictionary()


class Traced(NamedTuple):
    cage: Cage
    numbers: list[np.ndarray]  # for each segment, which of the cage's bars its section holds
    splices: list[float]  # the x where bars are only taken to go on, in another size or place


def is_uniform(member: Member) -> bool:
    """Whether every bar is known only to run from end to end, in one section."""
    return member.cage is None and all(is_same(a.section, b.section) for a, b in pairwise(member.segments))


def is_same(first: Section, second: Section) -> bool:
    return first is second or (np.array_equal(first.bars, second.bars) and first.polygon.equals(second.polygon))


def trace(member: Member) -> Traced:
    """The member's own bars; without them, those that its segments imply."""
    length = member.length or 0.0
    if member.cage:
        numbers = [_numbers(member.cage, s.section, (s.start + s.end) / 2 * length) for s in member.segments]
        if all(each.min(initial=0) >= 0 for each in numbers):
            return Traced(member.cage, numbers, [])
    return _implied(member, length)


def _numbers(cage: Cage, section: Section, x: float) -> np.ndarray:
    known = _NUMBERS.get(section)
    if known is None or known[0] is not cage or known[1] != x:
        known = _NUMBERS[section] = cage, x, bar_numbers(cage.bars, section.bars, x)
    return known[2]


def _implied(member: Member, length: float) -> Traced:
    """A bar goes on as the nearest bar of the next segment that continues no other. One that is left over stops."""
    last = BarEnd(length, "anchored", given=False)
    bars = [Bar(d, ((0.0, y, z),), replace(last, x=0.0), last) for y, z, d in member.segments[0].section.bars.tolist()]
    numbers, splices = [np.arange(len(bars))], []
    for before, after in pairwise(member.segments):
        x, old, new = after.start * length, before.section, after.section
        partners, is_recast, is_spliced = _partners(old, new)
        # A column's bars are anchored in the head, corbel or joint that changes its section.
        is_head = is_recast and member.kind == "column"
        anchored = BarEnd(x, "anchored", given=False)
        stopped = anchored if is_head else BarEnd(x)
        for row in set(range(len(old.bars))) - set(partners.tolist()):
            number = numbers[-1][row]
            is_cut_by_step = is_recast and not new.polygon.contains(Point(old.bars[row, :2]))
            bars[number] = replace(bars[number], end=anchored if is_cut_by_step else stopped)
            is_spliced |= is_cut_by_step or is_head
        following = []
        for (y, z, diameter), row in zip(new.bars.tolist(), partners.tolist(), strict=True):
            if row < 0:
                start = anchored if is_recast and not old.polygon.contains(Point(y, z)) else stopped
                is_spliced |= not start.given
            elif (other := bars[number := numbers[-1][row]]).diameter == diameter:
                following.append(number)
                continue
            else:
                start = anchored if is_head else _splice(x, diameter, other.diameter)
                bars[number] = replace(other, end=anchored if is_head else _splice(x, other.diameter, diameter))
                is_spliced = True
            following.append(len(bars))
            bars.append(Bar(diameter, ((x, y, z),), start, last))
        numbers.append(np.array(following, int))
        splices += [x] if is_spliced else []
    return Traced(Cage(tuple(bars)), numbers, splices)


def _splice(x: float, diameter: float, other: float) -> BarEnd:
    return BarEnd(x, "anchored", given=False) if other > diameter else BarEnd(x, given=False, spliced_to=other)


def _partners(old: Section, new: Section) -> tuple[np.ndarray, bool, bool]:
    """For each new bar its old one, or -1; whether the concrete changes; whether a bar jumps in the same concrete."""
    shift = new.centroid - old.centroid
    moved = translate(old.polygon, *shift).hausdorff_distance(new.polygon)
    is_recast = moved > _SAME_PLACE
    offsets = new.bars[:, None, :2] - old.bars[:, :2]
    # Sections may be drawn about one origin, or each about its own.
    distances = np.linalg.norm(offsets - shift, axis=-1)
    if is_recast:
        distances = np.minimum(distances, np.linalg.norm(offsets, axis=-1))
    reach = min(_FURTHEST_SPLICE, np.sqrt(min(old.area, new.area)) / 2) + moved
    costs = distances + 0.5 * (new.bars[:, 2:] != old.bars[:, 2])
    partners = nearest_pairs(np.where(distances <= reach, costs, np.inf))
    paired = np.flatnonzero(partners >= 0)
    return partners, is_recast, not is_recast and bool((distances[paired, partners[paired]] > _SAME_PLACE).any())
