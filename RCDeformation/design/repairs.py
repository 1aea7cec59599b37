"""A check that a trial breaks says what to add. Here that is put into what is known of the main bars."""

from collections.abc import Sequence
from math import pi

import numpy as np

from ..checks.results import FAIL, PASS, CheckResult
from .envelope import forces_along
from .lessons import Lesson, Shown, direction_of
from .link_repairs import LinkRepairs
from .mending import SPARE, UNKNOWN_EXCESS
from .rule_repairs import RuleRepairs

_NEGLIGIBLE = 0.6  # a utilisation from which nothing is learnt
_NOWHERE = CheckResult("", None, PASS, None)


class Repairs(RuleRepairs, LinkRepairs):
    def learn(self, results: Sequence[CheckResult], variant: bool) -> None:
        """`variant` says that these are for the unfavourable ends of the inputs."""
        noted = []
        for result in results:
            if result.check == "shear":
                self._shear(result)
            elif result.check == "flange_shear":
                self._flange_shear(result)
            elif result.check == "bearing":
                self.hopeless |= {"bearing"} if result.status == FAIL else set()
            elif result.status == PASS and not self._may_teach(result, variant):
                continue
            elif result.check != "torsion" or self._torsion(result):
                force = self._force(result)
                if result.status == PASS or not self._mend_lengths(result, force):
                    noted.append((result, force))
        self._note(noted, variant)

    def _may_teach(self, passed: CheckResult, variant: bool) -> bool:
        subject = self.number, passed.check, passed.load, variant
        designed_from = passed.load in self.trial.loads[self.number]
        is_high = designed_from and (passed.utilisation or 0) > _NEGLIGIBLE
        return is_high or any(key[:4] == subject for key in self.known.lessons)

    def _note(self, noted: list[tuple[CheckResult, np.ndarray]], variant: bool) -> None:
        lessons, shown, bars = self.known.lessons, {}, self.layouts.counted(self.trial.choice)
        for result, force in noted:
            used = result.utilisation or 0.0
            if result.status != PASS:
                used, self.refused = min(used, 5.0) if used > 1 else UNKNOWN_EXCESS, True
                self.too_weak.add(result.check)
            subject, key = (
                (self.number, result.check, result.load, variant),
                direction_of(force, self.layouts.line.section),
            )
            whole = result.status != PASS or not self._is_thinned(result, force)
            if used > _NEGLIGIBLE and whole and (result.status != PASS or result.check != "anchorage"):
                lesson = Lesson(result.check, force, self.layouts.group_stretched_by(force))
                lesson = lessons.setdefault((*subject, key), lesson)
                if result.check == "stability" and abs(np.log(used)) < lesson.distance:
                    lesson.renew(self.layouts.estimator, force, bars)
                shown[(*subject, key)] = used, True
            for other in lessons:  # no other place under this load is used more
                if other[:4] == subject and used:
                    shown.setdefault(other, (used, False))
        if not shown:
            return
        choice = self.trial.choice
        usages = self.layouts.usage(np.array([choice]), np.array([lessons[key].force for key in shown]))[0]
        for (name, (used, is_there)), usage in zip(shown.items(), usages, strict=True):
            diameter = self.layouts.groups[lessons[name].group].diameter[choice[lessons[name].group]]
            if is_there or lessons[name].foresee(usage, diameter) > used:
                lessons[name].learn(*lessons[name].shown, Shown(bars, diameter, used, usage))

    def _force(self, result: CheckResult) -> np.ndarray:
        """The section forces that the result is about, in the upright axes."""
        values = result.values
        if (
            not self.span.angle
            and result.check != "torsion"
            and all(values.get(name) is not None for name in ("N", "My", "Mz"))
        ):
            force = np.array([values["N"], values["My"], values["Mz"]], float)
            if force.any():
                return force
        loads = [load for load in self.span.upright.loads if load.name == result.load] or self.span.upright.loads
        forces = forces_along(self.span, loads)[0]
        sizes = np.hypot(*(forces[..., 1:] / self.layouts.line.section.depths).T).T
        if values.get("x") is not None:
            there = np.abs(self.span.x - values["x"]).argmin()
            sizes[:, there] *= 1e6 if result.check != "deflection" else 4
        force = forces.reshape(-1, 3)[sizes.argmax()].copy()
        if result.check == "torsion" and values.get("Ak"):  # the bars' share of the torque is a pull
            force[0] -= 500 * abs(values["T"]) * values["uk"] * (values["cot_theta"] or 1) / values["Ak"]
        return force

    def _is_thinned(self, result: CheckResult, force: np.ndarray) -> bool:
        group = self.layouts.group_stretched_by(force)
        return self._area_at(result, group) < self.layouts.groups[group].area[self.trial.choice[group]] - 1

    def _area_at(self, result: CheckResult, group: int) -> float:
        """Of a group's bars that are there."""
        full = float(self.layouts.groups[group].area[self.trial.choice[group]])
        if result.values.get("x") is None or not self.trial.layout.tiers[group].any():
            return full
        segment, role = self._segment(result), self.trial.layout.roles[group]
        x = (segment.start + segment.end) / 2 * self.span.length
        there = (b for b in self.trial.cages[self.number].bars if b.role == role and b.start.x < x < b.end.x)
        return min(sum(pi / 4 * diameter**2 for diameter, _ in {(bar.diameter, bar.path) for bar in there}), full)

    def _mend_lengths(self, result: CheckResult, force: np.ndarray) -> bool:
        """Whether longer bars may mend it, and not more of them."""
        if result.values.get("x") is None or result.check == "deflection":
            return False
        known, line, group = self.known, self.layouts.line, self.layouts.group_stretched_by(force)
        if result.load is None:  # the steel that must reach a support
            group = int(self.layouts.profiles[:, len(line.x) // 2].argmax())
        x, depth = self.span.along(result.values["x"]), line.section.depths.max()
        end, thinned = int(x > line.length / 2), self._area_at(result, group) < self._area_at(_NOWHERE, group) - 1
        if (
            result.check == "anchorage"
            and result.load
            and abs(x - end * line.length) < depth
            and not known.full_ends[end]
        ):
            known.full_ends[end] = True
            return True
        tips = [tip.x for b in self.trial.cages[self.number].bars for tip in (b.start, b.end) if not tip.lap]
        stops_near = any(
            0 < self.span.along(tip) < line.length and abs(tip - result.values["x"]) < 1500 for tip in tips
        )
        weakened = result.check == "anchorage" and stops_near and self.trial.layout.tiers[group].any()
        if not known.stops or not (thinned or (weakened and known.reach[group] < 2 * depth)):
            return False
        profile, used = self.layouts.profiles[group], min(max(result.utilisation or UNKNOWN_EXCESS, 1.03), 1.5)
        if thinned:
            there, area = float(np.interp(x, line.x, profile)), SPARE * used * self._area_at(result, group)
            near = np.abs(line.x - x) <= max(depth / 2, self.span.x[1])
            alike = (np.abs(line.x - self.span.offset - self.span.length / 2) <= self.span.length / 2) & (there > 0.15)
            floors = np.maximum(area * near, alike * area * np.minimum(profile / max(there, 0.15), 1))
            known.cut_floors[group] = np.maximum(known.cut_floors[group], floors)
        if weakened:
            known.reach[group] += depth / 3
        self.new_bars = True
        return True
