"""How a frame holds one member, in the terms of a job."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model.frame import Stick
from ...model.in_frame import Reach
from ..second_order.supports import LENGTH_FACTORS, PINNED
from .spans import Span, Spans, without_stubs

_PLANES = ("My", "Mz")
_SHORTEST = 50.001  # mm: the least span that a job may state


def _supports(span: Span) -> str:
    return "free-fixed" if span.free[0] else "fixed-free" if span.free[1] else PINNED


class MemberSpans:
    def __init__(self, spans: Spans, number: int, stick: Stick) -> None:
        self._all, self._number, self._stick, self._planes = spans, number, stick, spans.of[number]
        self.proper = [without_stubs(stick, own) for own in self._planes]
        """In each plane, without the stubs beyond its last supports."""
        self.own_lengths = [0.0, 0.0]
        """The effective lengths that the member was given, once it has been `stated`."""

    def stated(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """A job's member, with all that the frame knows of it. A longer effective length of its own is kept."""
        supports, lengths, spans, own = {}, {}, {}, given.get("effective_length")
        for n, (plane, found) in enumerate(zip(_PLANES, self.proper, strict=True)):
            wanted = own.get(plane, 0) if isinstance(own, dict) else own or 0
            self.own_lengths[n] = wanted if isinstance(wanted, int | float) else 0
            reaches = self.reaches(n)
            supports[plane] = _supports(found[0]) if len(found) == 1 else PINNED
            longest = max(reach.effective_length for reach in reaches)
            if not isinstance(wanted, int | float):
                lengths[plane] = wanted  # for the reader to refuse
            elif abs(longest - self._stick.length * LENGTH_FACTORS[supports[plane]]) > 1:
                lengths[plane] = max(longest, _SHORTEST)
            if len(sizes := self._span_sizes(found)) > 1:
                spans[plane] = sizes
        options = given.get("options", {})
        if isinstance(options, dict):
            # Only its bars hold a cantilever up, so their ends count as they are given.
            as_drawn = {"anchored_ends": False} if "bars" in given and self._hangs_from_an_end() else {}
            options = {"determinate": self.is_determinate(), **as_drawn, **options}
        known = {"kind": self._stick.kind, "supports": supports, "effective_length": lengths, "options": options}
        return {**given, **known, "spans": spans}

    def reaches(self, plane: int) -> tuple[Reach, ...]:
        reaches = []
        for span in self._planes[plane]:
            supports = _supports(span)
            length = max(span.length * LENGTH_FACTORS[supports], self.own_lengths[plane])
            reaches.append(Reach(min(span.end / self._stick.length, 1.0), supports, length))
        return tuple(reaches)

    def _span_sizes(self, spans: list[Span]) -> list[Any]:
        """As a job gives them. A length too short to be a span goes with its neighbour."""
        length, ends = self._stick.length, [0.0]
        for span in spans[:-1]:
            ends += [span.end] if ends[-1] + _SHORTEST <= span.end <= length - _SHORTEST else []
        sizes: list[Any] = np.diff([*ends, length]).tolist()
        for end in (0, -1) if len(sizes) > 1 else ():
            if spans[end].free[end] and spans[end].length >= _SHORTEST and not (end and isinstance(sizes[-2], dict)):
                sizes[end] = {"overhang": sizes[end]}
        return sizes

    def is_determinate(self) -> bool:
        """A cantilever, or a member that no moment can leave at either end."""
        if any(any(span.free) for spans in self.proper for span in spans):
            return True
        return all(hinges or self._all.turns_freely(self._number, n) for n, hinges in enumerate(self._stick.hinges))

    def _hangs_from_an_end(self) -> bool:
        """Whether it is a beam that is a cantilever from end to end."""
        return self._stick.kind != "column" and any(len(spans) == 1 and any(spans[0].free) for spans in self.proper)

    def can_sway(self) -> bool:
        """Not if supports alone hold it."""
        return not all(
            self._all.is_grounded(node, any(s.free))
            for own in self.proper
            for s in own
            for node, free in zip(s.nodes, s.free, strict=True)
            if not free
        )
