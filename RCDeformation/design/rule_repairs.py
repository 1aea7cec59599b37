"""What a broken rule of the detailing asks of the bars and the links."""

from collections.abc import Mapping, Sequence
from math import ceil, pi
from typing import Any

import numpy as np

from ..analysis.upright import turned_points
from ..model.member import Segment
from .envelope import forces_along
from .lessons import Half
from .mending import Mending
from .request import link_cover

LEG_RULES = ("holding_legs", "leg_spacing")
_LEAST_AREAS = ("least_steel", "least_tension_steel", "least_face_steel", "crack_steel")


class RuleRepairs(Mending):
    def mend_rule(self, rule: Mapping[str, Any]) -> bool:
        """A broken rule of the detailing. False if it is the request's own doing, and must stand in the verdict."""
        name, required, provided = rule["rule"], rule["required"], rule["provided"]
        known, needs, segment = self.known, self.needs, self.member.segments[rule["stretch"]]
        every, request = self.trial.layout.every, self.layouts.request
        if name in ("cover", "link_cover") and request.fixes_cover:
            if name == "link_cover" or known.cover < link_cover(self.member) or request.pattern == "bars":
                return False
            known.thickest, self.new_bars = every[:, 2].max() - 0.5, True
        elif name in ("cover", "link_cover"):
            known.cover, self.new_ladders = known.cover + ceil(required - provided), True
        elif name == "clear_spacing" and request.pattern != "bars" and required > min(known.gaps):
            upper = required > known.gaps[1]
            known.gaps = [known.gaps[0] if upper and self.layouts.axis == 0 else required, max(known.gaps[1], required)]
            self.new_ladders = True
        elif name in _LEAST_AREAS:
            self._least_area(name, segment, required, provided)
        elif name == "greatest_steel":
            known.greatest_area, self.refused = min(known.greatest_area, required), True
        elif name == "bar_diameter":
            known.thinnest, self.new_bars = required, True
        elif name == "link_diameter":
            needs.thinnest = max(needs.thinnest, required)
        elif name == "link_area":
            needs.area = np.maximum(needs.area, self._link_area(segment) * required / provided * (1 + 1e-6))
        elif name == "link_spacing" and self.member.kind == "column":
            needs.widest_by_bar[float(every[:, 2].min())] = required
        elif name in ("link_spacing", "shear_link_spacing"):
            unzoned = self._within(segment, 0) & (not self._zoned(segment, required))
            where = (name == "link_spacing") | (needs.area > 0) | unzoned
            needs.widest = np.where(where, np.minimum(needs.widest, required), needs.widest)
        elif name == "slenderness":
            self.hopeless.add("detailing")
        elif name not in LEG_RULES:
            self.refused = True
        return True

    def _zoned(self, segment: Segment, spacing: float) -> bool:
        """Whether closing up the links where they are known to be needed will change this segment."""
        return bool((self._within(segment, 0) & (self.needs.area > 0) & (self.needs.widest > spacing)).any())

    def mend_legs(self, axis: int, rules: Sequence[Mapping[str, Any]]) -> None:
        """`rules` are those of a probe, which has the trial's legs along this axis and many along the other."""
        legs = list(self.needs.legs)
        for rule in (rule for rule in rules if rule["rule"] in LEG_RULES and rule["ratio"] > 1):
            links = self.member.segments[rule["stretch"]].links
            now = (links.legs_z, links.legs_y)[axis] if links else 2
            if rule["rule"] == "holding_legs":
                wanted = int(now + rule["required"] - rule["provided"])
            else:
                wanted = 1 + ceil(max(now - 1, 1) * rule["provided"] / rule["required"])
            self.refused |= now < self.needs.legs[axis] and wanted <= self.needs.legs[axis]  # the web has no room
            legs[axis] = max(legs[axis], wanted)
        self.needs.legs = legs[0], legs[1]

    def _least_area(self, name: str, segment: Segment, required: float, provided: float) -> None:
        """The rule does not say which face it means: it is the one that has what was provided."""
        layouts, outline, bars = self.layouts, self.layouts.line.section.outline, self._bars_of(segment)
        halves = [Half()] if name == "least_steel" else [Half(axis, sign) for axis in (0, 1) for sign in (1, -1)]
        areas = {half: pi / 4 * float(bars[:, 2] ** 2 @ half.holds(bars, np.zeros(1), outline)) for half in halves}
        if self.member.kind == "beam" and name != "least_steel":
            near = self._within(segment, self.span.x[1] / self.span.length / 2)  # a face may be bent only at its end
            moments = forces_along(self.span, self.span.upright.loads)[0][:, near, 1:]
            bending = {half: (half.sign * moments[..., half.axis]).max(initial=0) for half in halves}
            short = [half for half in halves if bending[half] > 1e-6 * max(bending.values())]
            rows = [half for half in halves if half.axis == (layouts.axis or 0)]
            # A moment may change its sign between two stations, so a row that seems unbent may be the one.
            is_found = any(abs(areas[half] - provided) < 1 for half in short)
            halves = short if is_found else [half for half in rows if abs(areas[half] - provided) < 1] or short or rows
        nearest = min(abs(areas[half] - provided) for half in halves)
        chosen = np.array([self.trial.choice])
        for half in (half for half in halves if abs(areas[half] - provided) < nearest + 1):
            stopped = half._replace(through=bool(areas[half] < layouts.area_in(half, chosen)[0] - 1))
            least = float(layouts.area_in(stopped, chosen)[0]) + required - provided
            self.known.least_areas[stopped] = max(self.known.least_areas.get(stopped, 0.0), least)
        if name == "crack_steel" and nearest > 1 and not self.known.more_sides:
            self.known.more_sides = self.new_ladders = True
        self.new_bars = True

    def _bars_of(self, segment: Segment) -> np.ndarray:
        """In the line's own section."""
        if len(self.span.pieces) > 1:
            return self.trial.layout.every
        return turned_points(segment.section.bars, self.span.angle) if self.span.angle else segment.section.bars
