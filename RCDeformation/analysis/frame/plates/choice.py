"""Which plates are meshed, and which pass their load to their beams in triangles and trapezoids."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Polygon

from ....language import tr
from ....model.frame import TOLERANCE, UNIT_WEIGHT, Fault, Frame, Plate, Stick
from ..arrays import as_point, groups
from ..floors import Floor
from ..layout import Layout
from .sheets import GAP, Sheet, neighbours
from .strips import column_strips

_SQUARE = 0.1  # the cosine between two planes that count as at right angles


class Choice:
    """A slab is meshed unless its `model` says otherwise.

    Where beams alone carry it and all that it touches, it also stays unmeshed if it has no concrete, or if the analysis
    is nonlinear: an elastic slab would go on carrying the load after its beams had failed.
    """

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._sheets = sheets = _closed_gaps([Sheet.of(plate, layout.plan_axes[0]) for plate in layout.frame.plates])
        self._touching = np.array([p for p in neighbours(sheets) if _touch(*(sheets[n] for n in p))], int).reshape(
            -1, 2
        )
        models = [sheet.plate.model or layout.frame.slab_model for sheet in sheets]
        self._refusals = [Floor(layout, sheet.plate, {}).fault for sheet in sheets]
        on_beams = np.array([not fault for fault in self._refusals], bool)
        chosen = np.array([model == "tributary" for model in models], bool)
        chosen &= on_beams | np.array([sheet.plate.model == "tributary" for sheet in sheets], bool)
        needs_mesh = ~chosen & (~on_beams | np.array([model == "shell" for model in models], bool))
        if layout.frame.analysis != "nonlinear":
            lacks_concrete = np.array([not sheet.plate.modulus for sheet in sheets], bool)
            needs_mesh |= ~chosen & ~self._spread(~chosen & lacks_concrete, ~chosen)
        self._is_meshed = self._spread(needs_mesh, ~chosen)
        self.tributary = [sheet.plate for sheet, meshed in zip(sheets, self._is_meshed, strict=True) if not meshed]
        meshed = [sheets[n].plate for n in np.flatnonzero(self._is_meshed)]
        self.meshed = [plate for plate in meshed if plate.modulus]
        self.faults = [_without_concrete(plate) for plate in meshed if not plate.modulus]

    def unmeshed(self, with_beams: Collection[str]) -> Frame | None:
        """The frame with triangles and trapezoids on the floors of these slabs, if any can take them."""
        sheets, frame = self._sheets, self._layout.frame
        is_wall = np.array([sheet.is_wall for sheet in sheets], bool)
        slabs = self._is_meshed & ~is_wall
        floor_of = groups(len(sheets), self._touching[slabs[self._touching].all(axis=1)])
        on_walls = np.isin(np.arange(len(sheets)), self._touching[is_wall[self._touching].any(axis=1)])
        plates = [
            replace(plate, model="shell" if meshed else "tributary")
            for plate, meshed in zip(frame.plates, self._is_meshed, strict=True)
        ]
        sticks, offsets, is_changed = frame.sticks, frame.offsets, False
        for number in np.unique(floor_of[slabs & [sheet.plate.name in with_beams for sheet in sheets]]):
            floor = np.flatnonzero(floor_of == number).tolist()
            bare = {name for n in floor if (fault := self._refusals[n]) for name in fault.members}
            strips, arms = column_strips(self._layout, [sheets[n] for n in floor], bare) if bare else ([], [])
            own = {n: _on_strips(plates[n], strips) for n in floor}
            refused = [n for n in floor if self._refusals[n]]
            if strips:
                layout = Layout(replace(frame, sticks=(*frame.sticks, *strips), offsets=(*frame.offsets, *arms)))
                refused = [n for n in refused if Floor(layout, own[n], {}).fault]
            if len(refused) < len(floor) and on_walls[refused].all():  # else one might lose what holds it
                plates = [own[n] if n in own and n not in refused else plate for n, plate in enumerate(plates)]
                sticks, offsets, is_changed = (*sticks, *strips), (*offsets, *arms), True
        return replace(frame, plates=tuple(plates), sticks=sticks, offsets=offsets) if is_changed else None

    def _spread(self, marked: np.ndarray, through: np.ndarray) -> np.ndarray:
        group = groups(len(marked), self._touching[through[self._touching].all(axis=1)])
        return np.isin(group, group[marked])


def _on_strips(plate: Plate, strips: Sequence[Stick]) -> Plate:
    beams = None if plate.beams is None else (*plate.beams, *(strip.name for strip in strips))
    return replace(plate, model="tributary", beams=beams)


def _without_concrete(plate: Plate) -> Fault:
    text = tr("{name} works as a plate, so its stiffness is needed; give its concrete.", name=plate.name)
    return Fault("plate", text, points=plate.outline, plates=(plate.name,))


def _touch(one: Sheet, two: Sheet) -> bool:
    corners = (a.holds(b.placed(b.edges[:, 0])).any() for a, b in ((one, two), (two, one)))
    return any(corners) or bool(len(one.meeting(two)))


def _closed_gaps(sheets: Sequence[Sheet]) -> list[Sheet]:
    """A plate that stops at the face of another runs on to its mid-surface."""
    found = _in_one_plane(sheets)
    for pair in neighbours(sheets, max((sheet.plate.thickness for sheet in sheets), default=0) / 2 + GAP):
        for own, other in (pair, pair[::-1]):
            found[own] = _run_on(found[own], found[other])
    return found


def _in_one_plane(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Plates that continue one another with a step in thickness are moved into the plane of the largest."""
    pairs = neighbours(sheets, max((sheet.plate.thickness for sheet in sheets), default=0))
    group = groups(len(sheets), np.array([pair for pair in pairs if _continue(*(sheets[n] for n in pair))]))
    largest = {group[n]: sheets[n] for n in np.argsort([sheet.polygon.area for sheet in sheets], kind="stable")}
    found = []
    for sheet, main in zip(sheets, map(largest.__getitem__, group), strict=True):
        height, plate = main.local(sheet.origin)[2], sheet.plate
        if TOLERANCE < abs(height) < (plate.thickness + main.plate.thickness) / 2:
            shift = height * main.axes[2]
            outline, *holes = (tuple(map(as_point, ring - shift)) for ring in (plate.outline, *plate.holes))
            sheet = replace(
                sheet, plate=replace(plate, outline=outline, holes=tuple(holes)), origin=sheet.origin - shift
            )
        found.append(sheet)
    return found


def _continue(one: Sheet, two: Sheet) -> bool:
    if (
        abs(one.axes[2] @ two.axes[2]) < 1 - 1e-6
        or abs(one.local(two.origin)[2]) >= (one.plate.thickness + two.plate.thickness) / 2
    ):
        return False
    rings = [one.local(np.array(ring))[:, :2] for ring in (two.plate.outline, *two.plate.holes)]
    other = Polygon(rings[0], rings[1:])
    return bool(
        one.polygon.distance(other) <= TOLERANCE and one.polygon.intersection(other).area < TOLERANCE * other.length
    )


def _run_on(sheet: Sheet, other: Sheet) -> Sheet:
    if abs(sheet.axes[2] @ other.axes[2]) > _SQUARE:
        return sheet
    plate, reach = sheet.plate, other.plate.thickness / 2 + GAP
    way = sheet.axes[:2].T @ sheet.axes[:2] @ other.axes[2]
    rings, is_moved = [np.array(ring) for ring in (plate.outline, *plate.holes)], False
    for ring in rings:
        heights = other.local(ring)[:, 2]
        short = (np.abs(heights) > TOLERANCE) & (np.abs(heights) <= reach)
        edges = [[n - 1, n] for n in np.flatnonzero(short & (np.abs(heights - np.roll(heights, 1)) <= TOLERANCE))]
        corners = np.unique([np.mod(edge, len(ring)) for edge in edges if len(other.clipped(ring[edge]))]).astype(int)
        ring[corners] -= heights[corners, None] * way / (way @ way)
        is_moved |= bool(len(corners))
    if not is_moved or len(sheet.meeting(other)):
        return sheet
    outline, *holes = (tuple(map(as_point, ring)) for ring in rings)
    weight = UNIT_WEIGHT * plate.thickness * sheet.polygon.area if plate.weight is None else plate.weight
    longer = Sheet.of(replace(plate, outline=outline, holes=tuple(holes), weight=weight), sheet.axes[0, :2])
    return longer if longer.polygon.is_valid else sheet
