"""Joins sticks to one another and to plates. A stick keeps its solid's ends, and rigid arms lead on from them."""

from collections import defaultdict
from itertools import combinations, product
from math import dist

import numpy as np
from shapely.geometry import Polygon

from ...model.frame import TOLERANCE, Point
from ..axes import cross
from .parts import PLATES, STICKS, Axis, Panel, Part, nearest_panel
from .result import Choices, Moved, as_point
from .shapes import contact_points

_SNAP = 50.0  # mm; a shorter length of a member would only spoil the equations
_IN_LINE = 0.35  # the sine of the angle within which one member continues another
_STITCH = 1000.0  # mm between the arms of a member that runs along a plate
_SAMPLE = 100.0


class Joints:
    def __init__(self, parts: list[Part], choices: Choices) -> None:
        self.offsets: dict[tuple[Point, Point], None] = {}
        self.nodes: dict[Point, None] = {}
        self.moved: list[Moved] = []
        self.joined: list[tuple[Part, Part, np.ndarray]] = []
        self._at: dict[Part, list[tuple[Part, list[float]]]] = defaultdict(list)
        self._hinges = choices.hinges
        self._tips: list[tuple[Part, float, float]] = []
        columns, beams = ([part for part in parts if part.use == use] for use in STICKS)
        columns.sort(key=lambda part: round(part.shape.bottom))
        for one in columns:
            for two in one.meets("column"):
                self._join_sticks(*sorted((one, two), key=lambda part: (round(part.shape.bottom), part.name)))
        for floor in (part for part in parts if part.use in ("beam", "slab")):
            self._join_through(floor)
        for beam in beams:
            for column in sorted(beam.meets("column"), key=lambda part: _rank(part, beam)):
                self._join_sticks(column, beam)
        for beam in beams:
            for other in beam.meets("beam"):
                self._join_sticks(*sorted((beam, other), key=lambda part: (-round(part.shape.volume, -3), part.name)))
        for column in columns:
            for slab in sorted(column.meets("slab"), key=lambda part: _distance_to_slab(column, part)):
                if not self._is_in_floor(column, slab):
                    self._join_to_plate(column, slab)
        for stick in columns + beams:
            for plate in stick.meets(*(PLATES if stick.use == "beam" else ("wall",))):
                if stick.level is None or stick.level != plate.level:
                    self._join_to_plate(stick, plate)
        for slab in (part for part in parts if part.use == "slab"):
            others = [one for one in slab.meets("slab") if one.name < slab.name and _is_apart(slab, one)]
            for plate in others + (slab.meets("wall") if slab.slopes else []):
                self._stitch(slab, plate, choices.gap, _STITCH / 2)
        for wall in (part for part in parts if part.use == "wall"):
            for other in (one for one in wall.meets("wall") if one.name < wall.name and _lie_face_to_face(wall, one)):
                self._stitch(wall, other, choices.gap, 2 * _STITCH)

    def join_anyway(self, one: Part, two: Part) -> None:
        """Where they are nearest. One of them must be a stick."""
        one, two = sorted((one, two), key=lambda part: (*STICKS, *PLATES).index(part.use))
        if two.axis is None:
            self._join_to_plate(one, two)
        elif not self._join_sticks(one, two):
            self._join_ends(one, two)

    def lost_hinges(self) -> list[Part]:
        """The members whose hinge lies beyond a point at which something else holds them."""
        points = np.array([*self.nodes, *(point for pair in self.offsets for point in pair)]).reshape(-1, 3)
        lost = []
        for part, tip, joint in self._tips:
            ends = [other.stick.ends for other in part.meets(*STICKS)]
            near = np.vstack([points, *ends]) - part.stick.at(tip)
            x = near @ part.stick.along * np.sign(joint - tip)
            on_axis = np.linalg.norm(cross(near, part.stick.along), axis=1) <= TOLERANCE
            if (on_axis & (x > TOLERANCE) & (x < abs(joint - tip) + _SNAP)).any():
                lost.append(part)
        return lost

    def _join_through(self, floor: Part) -> None:
        """A column that stands on a floor, over one that stops under it, bears on that column."""
        for one, two in combinations(floor.meets("column"), 2):
            lower, upper = (one, two) if one.shape.bottom < two.shape.bottom else (two, one)
            if upper.shape.bottom > lower.shape.top and upper not in lower.touching:
                head, foot = lower.shape.end_area(True), upper.shape.end_area(False)
                if head.intersection(foot).area > 0.25 * min(head.area, foot.area):
                    self._join(lower, upper, _at_level(lower, floor.level))

    def _join_sticks(self, first: Part, second: Part) -> bool:
        a, b = first.stick, second.stick
        normal = cross(a.along, b.along)
        sine = float(np.linalg.norm(normal))
        if sine > _IN_LINE:
            hub = a.at(cross(b.start - a.start, b.along) @ normal / sine**2)
            if first.use == "beam":
                hub = next((np.array(at) for _, at in self._at[first] if dist(at, hub) < _SNAP), hub)
            self._join(first, second, hub)
            return True
        stations = np.sort((b.ends - a.start) @ a.along)
        if min(stations[1], a.length) - max(stations[0], 0.0) < max(first.size, second.size):
            self._join_ends(first, second)
            return True
        if sine > 0.03:
            pairs = [(p, q, end) for p, q in ((first, second), (second, first)) for end in q.stick.ends]
            p, q, end = min(pairs, key=lambda row: _distance(row[0].stick, row[2]))
            self._join(p, q, p.stick.at(p.stick.station(end)))
        return sine > 0.03  # members that lie side by side bend on their own

    def _join_ends(self, first: Part, second: Part) -> None:
        self._join(first, second, min(first.stick.ends, key=lambda end: _distance(second.stick, end)))

    def _join_to_plate(self, part: Part, plate: Part) -> None:
        axis = part.stick
        nearest = []
        for panel in plate.panels:
            stations = _stations(axis, panel)
            hubs = np.array([panel.nearest(axis.at(x)) for x in stations])
            distances = np.linalg.norm(hubs - axis.start - stations[:, None] * axis.along, axis=1)
            nearest.append((float(distances.min()), panel, stations[distances < distances.min() + 1]))
        least = min((row[0] for row in nearest), default=0.0)
        for _, panel, stations in (row for row in nearest if row[0] < least + _SNAP):
            length = float(np.ptp(stations))
            count = int(length / _STITCH) + 1
            for x in stations.min() + (np.arange(count) + 0.5) / count * length:
                self._join(part, plate, panel.nearest(axis.at(x)), min(part.size, _STITCH / 4) if count > 1 else None)

    def _stitch(self, one: Part, two: Part, gap: float, step: float) -> None:
        """Arms join two plates whose middles do not meet."""
        joined: list[np.ndarray] = []
        for point in contact_points(one.shape, two.shape, gap):
            if all(dist(point, other) > step for other in joined):
                joined.append(point)
                start, end = (as_point(nearest_panel(part, point).nearest(point)) for part in (one, two))
                if dist(start, end) > TOLERANCE:
                    self.offsets[start, end] = None
                else:
                    self.nodes[start] = None

    def _join(self, first: Part, second: Part, hub: np.ndarray, reach: float | None = None) -> None:
        sticks = [part for part in (first, second) if part.axis]
        if second in self._joined_near(first, hub, reach or sum(part.size for part in sticks) * 1.5 / len(sticks)):
            return
        self.joined.append((first, second, hub))
        self._at[first].append((second, hub.tolist()))
        self._at[second].append((first, hub.tolist()))
        stations = [self._station(part, second if part is first else first, hub) for part in sticks]
        points = [part.stick.at(x) for part, (x, _) in zip(sticks, stations, strict=True)]
        if len(sticks) == 2 and any(is_tip for _, is_tip in stations):
            hub = points[0] if stations[0][1] else points[1]  # the joint itself would hold the hinged member
        for part, (x, _), point in zip(sticks, stations, points, strict=True):
            is_end = x in (0.0, part.stick.length)
            if dist(point, hub) > TOLERANCE / 2:
                self.offsets[as_point(point), as_point(hub)] = None
                if is_end:
                    to, own = (second if part is first else first).name, point - (0, 0, part.stick.lift)
                    self.moved.append(Moved(part.name, "end" if x else "start", as_point(own), as_point(hub), to))
            elif not is_end:
                self.nodes[as_point(hub)] = None

    def _station(self, part: Part, other: Part, hub: np.ndarray) -> tuple[float, bool]:
        """Where the part is held, and whether that is a hinged end which lies beyond the joint."""
        x, hinges = part.stick.station(hub), self._hinges.get(part.name, {})
        for end, tip in (("start", 0.0), ("end", part.stick.length)):
            if hinges.get(end) and TOLERANCE < abs(x - tip) < (other.size if other.axis else part.size):
                self._tips.append((part, tip, x))
                return tip, True
            if abs(x - tip) < _SNAP:
                return tip, False
        return x, False

    def _joined_near(self, first: Part, hub: np.ndarray, reach: float) -> list[Part]:
        """What it is joined to here, through whatever sticks. A second tie would make a length of member rigid."""
        found, here = [first], hub.tolist()
        for part in found:
            for other, at in self._at[part] if part.axis else ():
                if other not in found and dist(at, here) < reach:
                    found.append(other)
        return found

    def _is_in_floor(self, column: Part, slab: Part) -> bool:
        """Through a beam or another slab of that floor."""
        near = self._joined_near(column, _at_level(column, slab.level), 1.5 * column.size)
        return slab.level is not None and any(part.level == slab.level for part in near)


def _is_apart(one: Part, two: Part) -> bool:
    """Whether two slabs that touch lie in different planes, and no beam joins them."""
    return (one.level is None or one.level != two.level) and not set(one.meets("beam")).intersection(two.touching)


def _lie_face_to_face(one: Part, two: Part) -> bool:
    for a, b in product(one.panels, two.panels):
        apart = abs(a.local(b.origin)[2])
        if abs(a.axes[2] @ b.axes[2]) > 0.999 and TOLERANCE < apart < (a.thickness + b.thickness) / 2 + _SNAP:
            facing = Polygon(a.local(b.placed(b.area.exterior.coords))[:, :2]).buffer(0)
            if facing.intersection(a.area).area > _STITCH**2:
                return True
    return False


def _at_level(column: Part, level: float | None) -> np.ndarray:
    head, along = column.stick.head, column.stick.along
    return head if level is None else head + along * (level - head[2]) / along[2]


def _distance_to_slab(column: Part, slab: Part) -> float:
    point = _at_level(column, slab.level)
    return min(dist(panel.nearest(point), point) for panel in slab.panels)


def _distance(axis: Axis, point: np.ndarray) -> float:
    return float(np.linalg.norm(axis.at(axis.station(point)) - point))


def _rank(column: Part, floor: Part) -> tuple[bool, float]:
    """The column that runs through the floor comes first, then the one under it."""
    level = floor.shape.box[:, 2].mean() if floor.level is None else floor.level
    return not column.shape.bottom < level <= column.shape.top, round(column.shape.bottom)


def _stations(axis: Axis, panel: Panel) -> np.ndarray:
    """Those at which it may be nearest to the panel."""
    slope = axis.along @ panel.axes[2]
    if abs(slope) > _IN_LINE:
        return np.clip([-panel.local(axis.start)[2] / slope], 0.0, axis.length)
    return np.linspace(0.0, axis.length, int(axis.length / _SAMPLE) + 2)
