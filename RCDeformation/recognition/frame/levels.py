"""Brings the beams and slabs of a floor to one level, and leads slabs and walls on to what they meet."""

from typing import Any

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.ops import unary_union

from .parts import PLATES, STICKS, UP, Panel, Part, connected
from .plates import SMALLEST_PANEL
from .result import Moved, as_point
from .shapes import grown, polygons

_RUN_ON = 600.0  # mm; a beam stops at a face, but the slab's edge runs on to the corner
_PARALLEL = 0.02  # the sine of the angle
_SMOOTH = 3.0  # mm that a curved edge may be cut short by


def set_levels(parts: list[Part]) -> list[Moved]:
    """True offsets in height would turn a floor into a flat arch, whose thrust nothing could be trusted to hold."""
    moved = []
    for group in connected([part for part in parts if part.use in STICKS + PLATES]):
        lying = [part for part in group if _is_level_slab(part) or (part.use == "beam" and part.stick.is_level)]
        lying.sort(key=lambda part: (part.use != "slab", -round(part.shape.volume, -3), -_own_level(part)))
        while lying:
            level, floor = _own_level(lying[0]), [part for part in lying if _is_of_floor(part, lying[0])]
            lying = [part for part in lying if not _is_of_floor(part, lying[0])]
            for part in floor:
                part.level, lift = level, level - _own_level(part)
                middle = part.stick.ends.mean(axis=0) if part.axis else part.shape.box.mean(axis=0)
                if abs(lift) > 0.5:
                    middle[2] = level - lift
                    moved.append(Moved(part.name, "whole", as_point(middle), as_point(middle + lift * UP)))
                if part.axis:
                    part.axis.start, part.axis.lift = part.axis.start + lift * UP, lift
                for panel in part.panels:
                    panel.origin = level * UP
    return moved


def _is_level_slab(part: Part) -> bool:
    return part.use == "slab" and not part.slopes


def _own_level(part: Part) -> float:
    if part.axis:
        return float(part.axis.ends[:, 2].mean())
    return float(max(part.panels, key=lambda panel: panel.area.area).origin[2])


def _is_of_floor(part: Part, first: Part) -> bool:
    """A slab takes the beams that it lies on. Beams that lie on one another keep their levels."""
    if part is first:
        return True
    common = min(part.shape.top, first.shape.top) - max(part.shape.bottom, first.shape.bottom)
    if first.use == "slab" and part.use == "beam":
        return common > -1 or first in part.touching
    return common > (0.3 * min(part.shape.height, first.shape.height) if first.use == "beam" else 1)


def fit_walls(parts: list[Part], gap: float) -> list[Moved]:
    walls = sorted((part for part in parts if part.use == "wall"), key=lambda part: round(part.shape.bottom))
    moved, done = [], set[Part]()
    for wall in walls:
        for panel in wall.panels:
            for other, below in ((o, p) for o in wall.meets("wall") if o in done for p in o.panels):
                offset = float(below.local(panel.origin)[2])
                if _is_parallel(panel, below) and 0.5 < abs(offset) <= max(panel.thickness, below.thickness) / 2:
                    middle, shift = panel.placed(panel.area.centroid.coords[0]), -offset * below.axes[2]
                    moved.append(Moved(wall.name, "whole", as_point(middle), as_point(middle + shift), other.name))
                    panel.origin = panel.origin + shift
                    break
        done.add(wall)
    done.clear()
    for wall in walls:
        for panel in wall.panels:
            _stretch(wall, panel, done, gap)
        done.add(wall)
    return moved


def _is_parallel(one: Panel, two: Panel) -> bool:
    return bool(abs(one.axes[0] @ two.axes[2]) < _PARALLEL)


def _stretch(wall: Part, panel: Panel, done: set[Part], gap: float) -> None:
    """Corners that lie in or at a floor, or another wall, go to its middle."""
    heights, stations = [], []  # each is a range, and where it leads
    for other in wall.meets("slab", "beam"):
        if other.level is not None and (other.use == "slab" or abs(other.stick.along @ panel.axes[2]) < _PARALLEL):
            heights.append((other.shape.bottom - gap, other.shape.top + gap, other.level))
    line = LineString(panel.base)
    for other in (wall, *wall.meets("wall")):
        for two in other.panels:
            if two is panel or line.distance(LineString(two.base)) > panel.thickness + two.thickness + gap:
                continue
            if not _is_parallel(panel, two):
                sine = panel.axes[0] @ two.axes[2]
                x, reach = -two.local(panel.origin)[2] / sine, (two.thickness / 2 + gap) / abs(sine)
                stations.append((x - reach, x + reach, x))
            elif other in done:
                heights.append((other.shape.top - gap, other.shape.top + gap, two.area.bounds[3]))
                stations += [(x - gap, x + gap, x) for x in (two.base - panel.origin[:2]) @ panel.axes[0, :2]]

    def led(values: Any, ranges: list[tuple[float, float, float]]) -> list[float]:
        return [next((to for low, high, to in ranges if low <= value <= high), value) for value in values]

    rings = (ring.xy for ring in (panel.area.exterior, *panel.area.interiors))
    outline, *holes = (np.column_stack([led(x, stations), led(z, heights)]) for x, z in rings)
    stretched = polygons(Polygon(outline, holes).buffer(0))
    if len(stretched) == 1 and stretched[0].area >= SMALLEST_PANEL:
        panel.area = stretched[0].simplify(_SMOOTH)


def fit_slabs(parts: list[Part], gap: float) -> None:
    """A slab that stops at a face runs on to the axis, and no two slabs of a floor cover the same place."""
    slabs = sorted(filter(_is_level_slab, parts), key=lambda part: -round(part.shape.volume, -3))
    for slab in slabs:
        edges = [(beam.stick.ends[:, :2], _half_width(beam)) for beam in slab.meets("beam") if beam.stick.is_level]
        edges += [(panel.base, panel.thickness / 2) for wall in slab.meets("wall") for panel in wall.panels]
        whole = unary_union([panel.area for panel in slab.panels])
        for panel in slab.panels:
            strips = [strip for ends, half in edges for strip in _strips(panel.area, whole, ends, half + gap + 1)]
            panel.area = unary_union([panel.area, *strips])
    floors: dict[float | None, list[Panel]] = {}
    for slab in slabs:
        floors.setdefault(slab.level, []).extend(slab.panels)
    for slab in slabs:
        for column in slab.meets("column"):
            _cover(slab, column, floors[slab.level], gap)
    for panels in floors.values():
        for count, panel in enumerate(panels):
            _share_out(panel, panels[:count], gap)
    for slab in slabs:
        pieces = [(panel, area) for panel in slab.panels for area in polygons(panel.area, SMALLEST_PANEL)]
        slab.panels = [
            Panel(_smooth(area), panel.origin, panel.axes, panel.thickness, panel.volume * area.area / panel.area.area)
            for panel, area in pieces
        ]


def _smooth(area: Any) -> Any:
    holes = [ring for ring in area.interiors if Polygon(ring).area > 1e3]
    return Polygon(area.exterior, holes).simplify(_SMOOTH)


def _half_width(beam: Part) -> float:
    across = beam.stick.along[1::-1] * (-1, 1)
    return float(np.abs((beam.shape.mesh.corners[:, :, :2] - beam.stick.start[:2]) @ across).max())


def _strips(area: Any, whole: Any, ends: np.ndarray, reach: float) -> list[Any]:
    """Between the slab and the lengths of an axis that it lies beside, but does not cover."""
    bare, strips = LineString(ends).difference(whole.buffer(1)), []
    for line in getattr(bare, "geoms", [bare]):
        if line.length < 2 * reach:
            continue
        start, end = np.array(line.coords)[[0, -1]]
        along = (end - start) / line.length
        for side in (reach * along[::-1] * (-1, 1), reach * along[::-1] * (1, -1)):
            beside = area.intersection(Polygon([start, end, end + side, start + side]))
            for piece in polygons(beside):
                stations = (np.array(piece.exterior.coords) - start) @ along
                if np.ptp(stations) > 2 * reach:
                    first, last = start + (stations.min() - _RUN_ON) * along, start + (stations.max() + _RUN_ON) * along
                    longer = Polygon([first, last, last + side, first + side])
                    strips.append(longer.intersection(_swept(area.intersection(longer), -side)))
    return strips


def _swept(area: Any, step: np.ndarray) -> Any:
    rings = [np.array(piece.exterior.coords) for piece in polygons(area)]
    return unary_union([LineString(np.vstack([ring, ring + step])).convex_hull for ring in rings])


def _cover(slab: Part, column: Part, floor: list[Panel], gap: float) -> None:
    """Fills the hole or the notch that was cut for a column."""
    layer = min(column.shape.layers, key=lambda one: max(one.bottom - slab.shape.top, slab.shape.bottom - one.top))
    outline = layer.reach.convex_hull
    if any(panel.area.distance(outline.centroid) < 1 for panel in floor):
        return
    panel = min(slab.panels, key=lambda one: one.area.distance(outline))
    bridge = grown(outline, gap + 1).intersection(unary_union([panel.area, outline]).convex_hull)
    panel.area = unary_union([panel.area, bridge if column.touching[slab] > 0.01 else outline])


def _share_out(panel: Panel, earlier: list[Panel], gap: float) -> None:
    """Closes the cracks in it and to its neighbours, and gives up what they cover."""
    area = grown(grown(panel.area, 1), -1)
    for other in earlier:
        distance = area.distance(other.area) if not (area.is_empty or other.area.is_empty) else np.inf
        if 0 < distance <= gap:
            both = grown(grown(unary_union([area, other.area]), gap), -gap)
            area = unary_union([area, both.intersection(grown(area, gap + 1)).intersection(grown(other.area, gap + 1))])
        if distance <= gap:
            area = area.difference(other.area)
    panel.area = grown(grown(area, -1), 1)
