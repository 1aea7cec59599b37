"""The plane in which a member is mainly bent, and the lengths over which its moments keep their sign."""

from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..section.flanges import Direction
from ..section.sides import own_axes, own_sizes
from .forces import ForceTable
from .spans import Span, Spans

if TYPE_CHECKING:
    from .member import Member

_STATIONS = 25  # in a span
_SLIGHT = 0.05  # of the greatest moment
_AT_SUPPORTS = 0.2  # a moment that has fallen to less at mid-span is a support's
_BESIDE_SUPPORT = 0.15  # of the span, from a continuous support to the point of zero moment


class MainBending(NamedTuple):
    """In the axes of the section's own sides. A positive moment compresses the side that `up` points to."""

    axis: int
    up: Direction
    envelopes: np.ndarray  # (2, station), kN·m: of the positive and of the negative moments, as positive numbers
    peak: float

    def within(self, span: Span, sign: int) -> np.ndarray:
        """The envelope of the moments of one sign along a span, as positive numbers."""
        envelope = self.envelopes[int(sign < 0)]
        return np.interp(span.start + span.share * _steps(_STATIONS), _steps(len(envelope)), envelope)

    def bends(self, span: Span, sign: int) -> bool:
        return bool(self.within(span, sign).max() > _SLIGHT * self.peak)

    def zero_moment_share(self, spans: Spans, number: int, sign: int, supports: str) -> float:
        """l0 of EN 1992-1-1 Figure 5.2 over the member's length, for the moments of one sign in one span."""
        span, ends = spans[number], [0, -1]
        own, opposite = self.within(span, sign), self.within(span, -sign)
        neighbours = [spans[other] for other in (number - 1, number + 1) if 0 <= other < len(spans)]
        if span.overhang:
            return span.share + _BESIDE_SUPPORT * sum(other.share for other in neighbours)
        if own[len(own) // 2] < _AT_SUPPORTS * own[ends].max() and self.bends(span, -sign):
            # A neighbour that is not known is as long as this span.
            return _BESIDE_SUPPORT * (
                span.share + min((x.share for x in neighbours if not x.overhang), default=span.share)
            )
        fixed = [supports.split("-")[end] != "pinned" for end in ends]
        continuous = (opposite[ends] > _SLIGHT * self.peak) | fixed
        return span.share * (1 - _BESIDE_SUPPORT * int(continuous.sum()))


def main_bending(member: "Member") -> MainBending:
    """The plane of the greatest moment; without moments that of the greatest shear, or else the deeper one."""
    section = max((segment.section for segment in member.segments), key=lambda section: section.area)
    ups = own_axes(section)
    loads = [load.forces for load in member.ultimate_loads or member.loads]
    stations = _steps(1 + (_STATIONS - 1) * max(4 * len(spans) or 1 for spans in member.spans))
    moments = np.zeros((2, 1, len(stations)))
    if loads:
        table = ForceTable(loads, [member.length] * len(loads))
        moments = np.tensordot(ups, table.moments(np.arange(len(loads))[:, None], stations)[::-1], 1)
    envelopes = np.maximum([moments.max(axis=1), -moments.min(axis=1)], 0)
    peaks = envelopes.max(axis=(0, 2)).round(3).tolist()
    shears = [0.0, 0.0]
    if peaks[0] == peaks[1]:
        given = [[x.plane(axis).shear for x in loads] for axis in (0, 1)]
        shears = [max((abs(value) for shear in own if shear for value in shear.values), default=0.0) for own in given]
    depths = np.round(own_sizes(section), 1)
    axis = max((0, 1), key=lambda axis: (peaks[axis], shears[axis], depths[axis]))
    own = envelopes[:, axis] * bool(peaks[axis])
    return MainBending(axis, (float(ups[axis, 0]), float(ups[axis, 1])), own, float(own.max()))


@cache
def _steps(count: int) -> np.ndarray:
    return np.linspace(0, 1, count)
