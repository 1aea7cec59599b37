"""How long a bar's anchorage and laps are, and how it ends at the end of a line."""

from dataclasses import dataclass
from functools import lru_cache
from math import ceil, inf, isfinite
from typing import NamedTuple

import numpy as np

from ..codes.code import DesignCode
from ..codes.rules.anchorage import Bond
from ..materials.concrete import Concrete
from ..materials.steel import Steel
from ..model.bars import BEND, END_COVER
from ..model.member import Member
from .cage import End, Point
from .line import Line

_TAIL = 10  # diameters; the shortest that is bent
_SHORTEST_LAP = 21  # diameters; a shorter overlap is not read from a model as a lap
_USUAL_RUN = 150.0  # mm beyond the end of a member whose support is not known
_LEAST_ROOM = 100.0  # mm
_SLIGHT = 0.02
_FULL = 0.5  # of the strength; more than this at an end means that the member goes on there


def rounded_up(length: float, step: float = 10.0) -> float:
    return step * ceil(length / step - 1e-6) if isfinite(length) else inf


class Lengths(NamedTuple):
    """For the full force, but for the last two."""

    straight: float
    bent: float
    lap: float
    least: float
    on_support: float


def lengths_of(member: Member, diameter: float, cover: float, poor: bool) -> Lengths:
    """In the weakest concrete that the member is checked with."""
    cast, lasting = member.cast_upright or (member.concrete, member.long_term_materials)
    concrete = min((member.concrete, cast, *(lasting or ())[:1]), key=lambda one: one.fctd)
    return _lengths(member.code, concrete, member.steel, diameter, float(cover // 1), poor)


@lru_cache(maxsize=4096)
def _lengths(code: DesignCode, concrete: Concrete, steel: Steel, diameter: float, cover: float, poor: bool) -> Lengths:
    """The longer of tension and compression. All bars may be lapped in one place."""
    rules, bond = code.anchorage, Bond(concrete, steel, np.array(diameter), cover, poor)
    pressed = float(rules.anchorage_length(bond, True))
    return Lengths(
        max(float(rules.anchorage_length(bond)), pressed),
        float(rules.anchorage_length(bond, bent=True)),
        max(float(rules.lap_length(bond, way)) for way in (False, True)),
        float(rules.anchorage_length(bond, bent=True, share=0.0)) + rules.idle_tip * diameter,
        float(rules.length_on_support(bond)),
    )


@dataclass(frozen=True)
class Ending:
    """A bar at one end of a line. `share` of its strength is needed there, and a tail would point `inward`."""

    diameter: float
    lengths: Lengths
    share: float
    inward: Point
    longest_tail: float
    setback: float = 0.0  # keeps its tail behind those of other bars
    upper: bool = False

    def end(self, line: Line, number: int, cover: float) -> End:
        """`number` is 0 at the line's start, and 1 at its end."""
        member, beyond, lengths = line.spans[-number].member, line.ends[number], self.lengths
        own = line.spans[-number].own_end(number)
        width = (member.options.support_width_start, member.options.support_width_end)[own]
        inside = -rounded_up(cover + self.diameter / 2 + self.setback)

        def at(reach: float, tail: float = 0.0, lap: float = 0.0) -> End:
            if reach < 0 and (self.upper or member.kind == "column"):  # further in, it would not count to the end
                reach = max(reach, min(-END_COVER - BEND * self.diameter * bool(tail), -cover))
            x = line.length + reach if number else 0.0 - reach
            return End(x, "bend", rounded_up(tail), self._towards) if tail else End(x, lap=lap)

        goes_on = member.kind == "column" and beyond.next_at is not None
        if all(support.split("-")[-own] == "free" for support in member.supports) and not goes_on:
            return at(inside, self._tail(inf) * (self.share > _FULL))
        lap = rounded_up(max(lengths.lap, min(lengths.straight, 2 * lengths.bent), _SHORTEST_LAP * self.diameter), 50)
        if member.kind == "column" and not number:
            return End(0.0, "anchored", towards=self.inward, lap=lap)
        if member.kind == "column" and (beyond.next_at is not None or not beyond.known):
            return at((beyond.next_at or 0.0) + lap, 0.0 if isfinite(lengths.straight) else self._tail(0), lap)
        room, face = beyond.room[self.upper], width or 0.0
        straight, bent = (
            max(self.share * one, lengths.on_support, lengths.least) for one in (lengths.straight, lengths.bent)
        )
        # An unlike span has top bars of its own, which come the other way and lap these.
        through = rounded_up(max(straight - face, (beyond.next_at or 0.0) + lap / 2), 50)
        if self.upper and beyond.next_at is not None and through <= room + inside:
            return at(through, lap=lap)
        if beyond.stops and width is None:
            return at(inside, self._tail(bent) * (not member.options.anchored_ends))
        if room < _LEAST_ROOM and width is None:
            if self.share < _SLIGHT or member.options.anchored_ends:
                return at(inside)
            if self.share > _FULL and not beyond.known and isfinite(straight):
                return at(rounded_up(straight, 50))
            run = rounded_up(max(_USUAL_RUN, lengths.on_support, bent - self.longest_tail), 50)
            return at(run) if straight <= run else at(run, self._tail(bent - run))
        furthest = room + inside
        if straight <= face + furthest or self.share < _SLIGHT:
            return at(min(furthest, rounded_up(max(straight if self.share else 0.0, 2 * _USUAL_RUN) - face, 50)))
        needed = bent - face - furthest
        return at(furthest, max(needed, self._tail(0)) if beyond.on_column and self.upper else self._tail(needed))

    @property
    def _towards(self) -> Point:
        """Each corner bar's tail runs along another face, and leaves the middle to a beam's bars."""
        y, z = self.inward
        if abs(abs(y) - abs(z)) > 1e-6:
            return self.inward
        return (float(np.sign(y)), 0.0) if y * z > 0 else (0.0, float(np.sign(z)))

    def _tail(self, needed: float) -> float:
        return min(max(needed, _TAIL * self.diameter), self.longest_tail // 10 * 10)
