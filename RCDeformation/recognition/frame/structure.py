"""The one route from a model's solids to its sticks, plates, joints and weights."""

from collections.abc import Collection
from typing import Any

import numpy as np

from ...language import listed, tr
from ...model.frame import UNIT_WEIGHT, Fault
from .dead_loads import LoadPaths
from .dependence import Dependence
from .joints import Joints
from .leftovers import NEAR_MISS, remedy
from .levels import fit_slabs, fit_walls, set_levels
from .parts import PLATES, STICKS, Panel, Part, boxes, connected
from .result import Choices, ModelSolid, Progress, Use, Weights, as_point
from .shapes import near_pairs
from .sorting import shaped, sort_parts

MASONRY_WEIGHT = 18e-9  # kN/mm³: solid brick
_FIRST_TO_WEIGH = ("column", "wall", "beam", "slab", "load")


class Structure:
    def __init__(self, solids: list[ModelSolid], choices: Choices, progress: Progress) -> None:
        self._choices, self._order = choices, {solid.name: count for count, solid in enumerate(solids)}
        parts, self._shapeless = shaped(solids, choices, lambda share: progress(0.3 * share))
        self.parts = {part.name: part for part in parts}
        self._unknown_walls = sort_parts(parts, choices)
        self.moved = set_levels(parts) + fit_walls(parts, choices.gap)
        fit_slabs(parts, choices.gap)
        for part in self.used_as(*PLATES):
            self._name_panels(part)
        progress(0.4)
        self.joints = Joints(parts, choices)
        self.warnings: list[Fault] = []
        self.misses: list[Fault] = []
        self._join_as_chosen()
        self.moved += self.joints.moved
        progress(0.8)
        self.weights = self._weigh()
        paths = LoadPaths(parts, choices.gap)
        self.loads, self.surfaces = paths.weights(), paths.surfaces()
        self.weights.loads = sum(part.weight for part in self.used_as("load"))
        self._dependence = Dependence(parts, paths, choices.gap)
        self._burdened = {part: self._dependence.burdened(part) for part in self.used_as("unusable")}
        self._unread = self._settle_unread()
        self._groups = connected(self.used_as(*STICKS, *PLATES))
        self._warn_of_gaps()
        self._warn_of_masonry([wall for wall in self._unknown_walls if wall.use == "load" and not choices.walls])

    def used_as(self, *uses: str) -> list[Part]:
        return [part for part in self.parts.values() if part.use in uses]

    def place(self, part: Part) -> dict[str, Any]:
        """The keys that put a job's member into the frame."""
        start, end = (list(as_point(end)) for end in part.stick.ends)
        place = {"from": start, "to": end, "roll": part.stick.roll, "weight": part.weight}
        return place | ({"hinges": self._choices.hinges[part.name]} if part.name in self._choices.hinges else {})

    def plates(self, part: Part) -> list[dict[str, Any]]:
        volume = sum(panel.volume for panel in part.panels)
        shape, gap = part.shape, self._choices.gap
        under = [one for one in part.meets("load") if not one.is_deck and one.shape.bottom < shape.bottom - gap]
        under = [one for one in under if part.use == "slab" and one.shape.top < shape.top + gap]
        more = {"lies_on": [one.name for one in sorted(under, key=lambda one: -one.shape.volume)]} if under else {}
        return [_plate(panel) | {"weight": part.weight * panel.volume / volume} | more for panel in part.panels]

    def unusable(self) -> list[dict[str, Any]]:
        found: list[dict[str, Any]] = [
            {"name": use.name, "reason": use.reason} for use in self._shapeless if use.use == "unusable"
        ]
        hinge = tr(
            "Its hinge lies beyond its joint, so it would not act. End it at the axis or the face of its support."
        )
        for part, reason in (self._unread | dict.fromkeys(self.joints.lost_hinges(), hinge)).items():
            burdened = self._burdened.get(part, {})
            points = [list(as_point(point)) for point in (*part.shape.box, *self._points_on(burdened, part))]
            found.append({"name": part.name, "reason": reason, "points": points})
            if burdened and not self._dependence.may_bear_the_frame(part):
                found[-1]["level"] = max(burdened.values())
        return found

    def _settle_unread(self) -> dict[Part, str]:
        """Those that matter to the frame, with their reasons."""
        for part, burdened in self._burdened.items():
            if not (burdened or part.solid.is_member or part.is_afloat or part.name in self._choices.uses):
                reason = part.reason.removesuffix(remedy())
                part.set_aside("none", f"{reason}{tr('No column or beam bears it.')}")
        return {part: part.reason for part in self.used_as("unusable")}

    def _points_on(self, burdened: Collection[Part], part: Part) -> list[np.ndarray]:
        """A point on each frame that it weighs on, since the nearest column may be a bay away."""
        middle, points = part.shape.box.mean(axis=0), []
        for group in self._groups:
            if not set(burdened).isdisjoint(group):
                near = [one.axis.at(one.axis.station(middle)) for one in group if one.axis]
                points += sorted(near, key=lambda point: float(np.linalg.norm(point - middle)))[:1]
        return points

    def account(self) -> list[Use]:
        uses = list(self._shapeless)
        for part in self.parts.values():
            names = [panel.name for panel in part.panels] if part.use in PLATES else []
            weight = part.weight if part.use in _FIRST_TO_WEIGH else 0.0
            reason = part.reason or (tr("It is a part of the foundation.") if part.use == "footing" else "")
            uses.append(Use(part.name, part.solid.key, part.use, reason, weight, names))
        return sorted(uses, key=lambda use: self._order[use.name])

    def _name_panels(self, part: Part) -> None:
        if not part.panels:
            part.set_aside("unusable", tr("Other slabs cover all of it; delete it."))
        for count, panel in enumerate(part.panels, 1):
            panel.name = part.name if len(part.panels) == 1 else f"{part.name}/{count}"

    def _join_as_chosen(self) -> None:
        for names in self._choices.joints:
            pair = [self.parts[name] for name in names if name in self.parts]
            uses = {part.use for part in pair}
            if len(pair) == 2 and uses <= {*STICKS, *PLATES} and uses & set(STICKS):
                self.joints.join_anyway(*pair)
            else:
                text = tr(
                    "{first} and {second} are not joined: a joint needs a column or a beam, and another part of the "
                    "frame.",
                    first=names[0],
                    second=names[1],
                )
                self.warnings.append(Fault("joint", text, names))

    def _weigh(self) -> Weights:
        weights, weighed = Weights(), set[Part]()
        for part in (part for use in _FIRST_TO_WEIGH for part in self.used_as(use)):
            is_masonry = part.use == "load" and part.solid.description.is_masonry
            is_masonry |= self._choices.walls == "masonry" and part in self._unknown_walls
            unit = 1e-9 * self._choices.unit_weights.get(part.name, 0.0)
            unit = unit or (MASONRY_WEIGHT if is_masonry else UNIT_WEIGHT)
            shared = part.shape.shared_with([other.shape for other in part.touching if other in weighed])
            part.weight = unit * (part.shape.volume - shared)
            weighed.add(part)
            if part.use != "load":
                weights.solids += unit * part.shape.volume
                weights.overlaps += unit * shared
                weights.frame += part.weight
        return weights

    def _warn_of_gaps(self) -> None:
        plates = [(one, two) for one in self.used_as(*PLATES) for two in one.meets(*PLATES) if one.name < two.name]
        for first, second, hub in self.joints.joined + [(*pair, _between(*pair)) for pair in plates]:
            if (gap := first.touching.get(second, 0.0)) > 1:
                text = tr(
                    "{first} and {second} are joined rigidly across a gap of {gap:.0f} mm.",
                    first=first.name,
                    second=second.name,
                    gap=gap,
                )
                self._warn(text, [first, second], hub)
        parts, joined = self.used_as(*STICKS, *PLATES), {(a, b) for a, b, _ in self.joints.joined}
        for one, two in sorted(near_pairs(boxes(parts), NEAR_MISS)):
            first, second = parts[one], parts[two]
            between = [
                other for other in first.touching.keys() & second.touching.keys() if other.use in STICKS + PLATES
            ]
            if second in first.touching or between or {(first, second), (second, first)} & joined:
                continue
            if (gap := first.shape.gap_to(second.shape, NEAR_MISS)) < np.inf:
                text = tr(
                    "{first} misses {second} by {gap:.0f} mm, so they are not joined. If they should be, close the gap "
                    "or add a joint.",
                    first=first.name,
                    second=second.name,
                    gap=gap,
                )
                self._warn(text, [first, second], _between(first, second))
                self.misses.append(self.warnings[-1])

    def _warn_of_masonry(self, walls: list[Part]) -> None:
        if walls:
            text = tr(
                "Nothing says what these walls are made of, so they are only loads, as heavy as concrete: {names}. "
                "Give them a material, or say in the frame's settings what such walls are.",
                names=listed([wall.name for wall in walls]),
            )
            self.warnings.append(Fault("wall", text, plates=tuple(wall.name for wall in walls)))

    def _warn(self, text: str, parts: list[Part], at: np.ndarray) -> None:
        sticks, plates = (tuple(part.name for part in parts if part.use in uses) for uses in (STICKS, PLATES))
        self.warnings.append(Fault("joint", text, sticks, (as_point(at),), plates))


def _between(first: Part, second: Part) -> np.ndarray:
    boxes = np.array([first.shape.box, second.shape.box])
    return (boxes[:, 0].max(axis=0) + boxes[:, 1].min(axis=0)) / 2


def _plate(panel: Panel) -> dict[str, Any]:
    outline, *holes = (
        [list(as_point(point)) for point in panel.placed(ring.coords[:-1])]
        for ring in (panel.area.exterior, *panel.area.interiors)
    )
    return {"name": panel.name, "outline": outline, "holes": holes, "thickness": round(panel.thickness, 2)}
