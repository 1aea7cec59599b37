"""What shear and torsion ask of the links."""

from collections.abc import Sequence
from math import pi

import numpy as np

from ..analysis.upright import upright
from ..checks.results import FAIL, PASS, CheckResult
from ..checks.torsion import rules_at
from .mending import SPARE, UNKNOWN_EXCESS, Mending
from .questions import LinkAreas

_MINOR_SHEAR = 0.2
_FOR_OTHER_BARS = 1.01  # the next choice of bars may have a little less depth


class LinkRepairs(Mending):
    def take_link_areas(self, found: Sequence[LinkAreas]) -> None:
        at, needs = self.span.x / self.span.length, self.needs
        for stations, areas, shears, of_one_leg in found:
            if np.isinf(areas).any():
                self.hopeless.add("torsion" if of_one_leg else "shear")
            areas, reach = _FOR_OTHER_BARS * np.nan_to_num(areas, posinf=0), at[1] / 2
            share = ((at - stations[:, :1]) / np.diff(stations).clip(1e-9)).clip(0, 1)
            within = (at > stations[:, :1] - reach) & (at < stations[:, 1:] + reach)
            # Where the concrete alone carries one end, the need jumps somewhere between the two.
            areas = np.where(areas > 0, areas, 0.85 * areas[:, ::-1])
            along = (within * (areas[:, :1] + share * np.diff(areas))).max(axis=0)
            if of_one_leg:
                needs.outer = np.maximum(needs.outer, along)
                continue
            needs.area = np.maximum(needs.area, along)
            needs.axis, needs.both_ways = int(shears.argmax()), bool(shears.min() > _MINOR_SHEAR * shears.max())

    def _shear(self, result: CheckResult) -> None:
        if result.status == PASS or "links" not in result.values:
            return
        values, needs, segment = result.values, self.needs, self._segment(result)
        near = self._near(result)
        self.new_link_areas = True
        if values["links"] == "sparse" and segment.links:
            needs.widest = np.where(near, np.minimum(needs.widest, 0.9 * segment.links.spacing), needs.widest)
        elif values["links"] == "counted":
            used = SPARE * min(result.utilisation or UNKNOWN_EXCESS, 1.3)
            needs.area = np.maximum(needs.area, near * used * self._link_area(segment))

    def _torsion(self, result: CheckResult) -> bool:
        """Mends the links. True if the result speaks of the main bars too."""
        values, needs, known = result.values, self.needs, self.known
        if result.status != FAIL:
            return False
        segment, first = self._segment(result), not needs.twisted
        if first:
            needs.twisted = self.new_link_areas = self.new_ladders = known.more_sides = True
            known.full_ends = [True, True]
        for rule in (rule for rule in rules_at(upright(self.member), values) if rule.ratio > 1):
            if rule.name == "link_spacing":
                needs.widest = np.minimum(needs.widest, rule.required)
            else:
                self.new_bars, rows = True, self.trial.layout.bars
                wide = max(
                    np.diff(np.unique(row[tier == 0, 0])).max(initial=0)
                    for row, tier in zip(rows[:2], self.trial.layout.tiers, strict=False)
                )
                if self.layouts.axis is None:
                    known.least_sides = len(rows[0]) + 1
                elif rule.name == "bar_spacing" and wide > rule.required:
                    known.least_through = 1 + min(np.count_nonzero(tier == 0) for tier in self.trial.layout.tiers[:2])
                else:
                    known.least_sides = len(rows[2]) + 1
        if not first and (values["link_legs"] or UNKNOWN_EXCESS) > 1 and segment.links:
            leg = pi / 4 * segment.links.diameter**2 / segment.links.spacing
            used = SPARE * min(values["link_legs"] or UNKNOWN_EXCESS, 1.5)
            alike = self._near(result) | (needs.outer >= 0.9 * needs.outer[self._near(result)].min())
            needs.outer = np.maximum(needs.outer, alike * used * leg)
        return not first and (values["bars"] or 0) > 1

    def _flange_shear(self, result: CheckResult) -> None:
        if result.status != PASS and not result.advisory:
            values, given = result.values, self.trial.cages[self.number].flange_steel
            if values["v_Ed"] > values["v_Rd_max"] or not given:
                self.hopeless.add("flange_shear")
            legs = min(
                pi / 4 * zone.links.diameter**2 / zone.links.spacing for zone in self.trial.cages[self.number].zones
            )
            self.needs.outer = np.maximum(self.needs.outer, legs * SPARE * values["steel_required"] / (given or np.inf))
