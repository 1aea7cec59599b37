"""Masonry, and whatever else is only a load: its weight, led down to the beams and slabs that bear it."""

from collections.abc import Collection, Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, box

from ...language import tr
from ..axes import cross
from .decks import Deck
from .leftovers import remedy
from .parts import PLATES, UP, Part, connected, nearest_panel
from .result import as_point
from .shapes import steps

_LARGEST_LANDING = 30e6  # mm²


class Share(NamedTuple):
    """A weight in kN, spread over a line (2, 3), which may have no length. `moment` is that of its overhang."""

    ends: np.ndarray
    weight: float
    moment: np.ndarray = np.zeros(3)


class LoadPaths:
    """What bears each load. One that nothing bears is set aside."""

    def __init__(self, parts: list[Part], gap: float) -> None:
        self._bearers: dict[Part, list[Part] | Deck] = {}
        loose = sorted((part for part in parts if part.use == "load"), key=lambda part: part.shape.bottom)
        decks, count = connected([part for part in loose if part.is_deck]), -1
        while count < (count := len(self._bearers)):  # each rests only on those before it, so no path has a loop
            for part in (part for part in loose if not part.is_deck and part not in self._bearers):
                if (found := _bearers(part, self._bearers, gap)) or part.on_ground:
                    self._bearers[part] = found
            for group in (group for group in decks if group[0] not in self._bearers):
                if (deck := Deck(group, self._bearers, gap)).is_borne:
                    self._bearers |= dict.fromkeys(group, deck)
        for part in (part for part in loose if part not in self._bearers):
            if part.is_deck or part.meets("column", "beam", *PLATES, "load", "unusable"):
                part.set_aside("unusable", f"{tr('It is a load, but no beam, slab or wall is under it.')} {remedy()}")
            else:
                part.set_aside("none", tr("It stands apart from the columns and beams."))

    def weights(self) -> list[dict[str, Any]]:
        """A job's loads. A part's weight becomes what the frame takes of it."""
        loads = []
        for part in self._bearers:
            borne = self._borne(part, _shares(part))
            part.weight = sum(share.weight for _, share in borne)
            if not part.weight:
                part.reason = tr("Its weight goes to the ground.")
            loads += _job_loads(borne)
        return loads

    def surfaces(self) -> list[dict[str, Any]]:
        """A job's: each deck that the frame bears, with the loads that 1 kPa on it gives."""
        found = []
        for part in (part for part in self._bearers if part.is_deck and part.weight):
            shares = [Share(np.tile(row[:3], (2, 1)), row[4] / 1e6) for row in part.shape.cells]
            level, plan = float(part.shape.box[:, 2].mean()), part.shape.footprint
            outline = [list(as_point((*at, level))) for at in plan.convex_hull.simplify(10).exterior.coords[:-1]]
            stairs = [one for one in (part, *part.meets("load")) if one.solid.description.is_stair]
            is_stair = part in stairs or bool(stairs and plan.area < _LARGEST_LANDING)
            loads = _job_loads(self._borne(part, shares))
            found.append({"name": part.name, "outline": outline, "stairs": is_stair, "loads": loads})
        return found

    def bearers_at(self, part: Part, point: np.ndarray) -> list[Part]:
        return [bearer for bearer, _ in self._led(part, Share(np.tile(point, (2, 1)), 1.0))]

    def _borne(self, part: Part, shares: list[Share]) -> list[tuple[Part, Share]]:
        rows = [row for share in shares for row in self._led(part, share)]
        if not part.is_deck:
            return rows
        summed: dict[tuple[Part, bytes], Share] = {}
        for bearer, (ends, weight, moment) in rows:
            before = summed.get((bearer, ends.tobytes()), Share(ends, 0.0))
            summed[bearer, ends.tobytes()] = Share(ends, before.weight + weight, before.moment + moment)
        return [(bearer, share) for (bearer, _), share in summed.items()]

    def _led(self, part: Part | None, share: Share) -> Iterator[tuple[Part, Share]]:
        """Down to the sticks and plates. What reaches the ground is left out."""
        if part is None or part.use == "footing":
            return
        bearers, middle = self._bearers.get(part), share.ends.mean(axis=0)
        if bearers is None:
            yield part, share
        elif isinstance(bearers, Deck):
            for bearer, at, fraction, arm in bearers.rests(middle):
                weight = share.weight * fraction
                moment = cross(np.append(arm, 0.0) / 1000, -weight * UP)
                yield from self._led(bearer, Share(np.tile(at, (2, 1)), weight, moment))
        elif bearers:
            plan, order = Point(middle[:2]), ("beam", "slab", "wall", "footing", "load")
            bearer = min(bearers, key=lambda p: (round(p.shape.footprint.distance(plan)), order.index(p.use)))
            at_foot = np.insert(share.ends[:, :2], 2, part.shape.bottom, axis=1)
            yield from self._led(bearer, Share(at_foot, share.weight))


def _job_loads(borne: list[tuple[Part, Share]]) -> list[dict[str, Any]]:
    return [
        _on_beam(bearer, share) if bearer.axis else _on_plate(bearer, share)
        for bearer, rows in groupby(borne, key=lambda row: row[0])
        for share in _merged([share for _, share in rows])
    ]


def _is_wall(part: Part) -> bool:
    return bool(part.panels) and part.panels[0].axes[2, 2] == 0


def _bearers(part: Part, settled: Collection[Part], gap: float) -> list[Part]:
    """A wall rests on what is at its foot, and anything else on all that it touches."""
    if part.on_ground and (_is_wall(part) or part.solid.description.role == "wall"):
        return []
    found = [*part.meets("beam", *PLATES, "footing"), *(other for other in part.meets("load") if other in settled)]
    if _is_wall(part) or part.solid.description.role == "wall":
        return [other for other in found if _is_at_foot(other, part, gap)]
    return found


def _is_at_foot(other: Part, wall: Part, gap: float) -> bool:
    foot = wall.shape.bottom
    if other.use in ("wall", "load") and not other.shape.bottom < foot - gap:
        return False
    return other.shape.bottom < foot + gap and other.shape.top > foot - gap


def _shares(part: Part) -> list[Share]:
    found = []
    if _is_wall(part):
        for panel in part.panels:
            left, bottom, right, top = panel.area.bounds
            for first, last in pairwise(steps(left, right)):
                volume = panel.area.intersection(box(first, bottom, last, top)).area * panel.thickness
                found.append(Share(panel.placed([(first, bottom), (last, bottom)]), volume))
    else:
        found = [Share(np.tile(row[:3], (2, 1)), row[3]) for row in part.shape.cells]
    volume = sum(share.weight for share in found)
    return [Share(ends, float(part.weight * own / volume)) for ends, own, _ in found if own > 0]


def _merged(shares: list[Share]) -> list[Share]:
    """Joins those that continue one another with the same weight for each length."""
    merged, last = shares[:1], shares[0]
    for share in shares[1:]:
        is_alike = np.allclose(share.ends - share.ends[0], last.ends - last.ends[0], atol=0.01)
        is_alike &= not (share.moment.any() or last.moment.any())
        if is_alike and np.allclose(share.ends[0], last.ends[1]) and abs(share.weight / last.weight - 1) < 1e-6:
            merged[-1] = Share(np.array([merged[-1].ends[0], share.ends[1]]), merged[-1].weight + share.weight)
        else:
            merged.append(share)
        last = share
    return merged


def _on_beam(beam: Part, share: Share) -> dict[str, Any]:
    """With the torque of a load that stands off the beam's axis."""
    axis, plan = beam.stick, beam.stick.along[:2]
    first, last = np.sort((share.ends[:, :2] - axis.start[:2]) @ plan / (plan @ plan)).clip(0.0, axis.length).tolist()
    arm = np.append((share.ends.mean(axis=0) - axis.at((first + last) / 2))[:2], 0.0)
    # A stair or a landing spans to the beam, and is no cantilever from it.
    arm *= min(1.0, beam.size / 2 / max(float(np.linalg.norm(arm)), 1e-9))
    moment = cross(arm / 1000, -share.weight * UP) + share.moment
    if last - first < 50:
        return {"member": beam.name, "x": first, "F": [0, 0, -share.weight], "M": list(as_point(moment))}
    length = (last - first) / 1000
    torque = round(float(moment @ axis.along) / length, 6) + 0.0
    return {"member": beam.name, "x": [first, last], "q": [0, 0, -share.weight / length], "t": torque}


def _on_plate(plate: Part, share: Share) -> dict[str, Any]:
    panel = nearest_panel(plate, share.ends.mean(axis=0))
    ends = panel.over(share.ends[:, :2], share.ends[0, 2])
    line = np.array([panel.nearest(end) for end in ends])
    length = float(np.linalg.norm(line[1] - line[0]))
    if length >= 100 and panel.area.buffer(1).contains(LineString(panel.local(line)[:, :2])):
        q = [0, 0, -1000 * share.weight / length]
        return {"plate": panel.name, "line": [list(as_point(end)) for end in line], "q": q}
    load = {"plate": panel.name, "at": list(as_point(panel.nearest(ends.mean(axis=0)))), "F": [0, 0, -share.weight]}
    return load | ({"M": share.moment.tolist()} if share.moment.any() else {})
