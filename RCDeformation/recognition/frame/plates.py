"""Reads a solid as the flat panels of a slab or a wall, going by its shape alone. Sizes are in mm."""

from typing import Any

import numpy as np
from shapely.geometry import LineString, box
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

from ..axes import cross
from ..mesh import cut
from .parts import UP, Panel
from .shapes import Shape, grown, polygons

SMALLEST_PANEL = 2e4  # mm²
_THINNEST, _THICKEST_SLAB, _THICKEST_WALL = 40.0, 2000.0, 1000.0
_STEEPEST = 0.5  # the cosine of a slab's slope
_MOST_STEPS, _MOST_SIDES = 12, 400


def slab_panels(shape: Shape) -> list[Panel]:
    """One for each area of one thickness; none if the solid is no level slab."""
    plan = shape.footprint
    thickness = shape.volume / plan.area
    if 4 * plan.area / plan.length < 2.5 * thickness or not _THINNEST <= thickness <= _THICKEST_SLAB:
        return []
    if shape.is_stepped and len(shape.layers) <= _MOST_STEPS:
        regions = _steps(shape)
        # Hollow cores, or two floors in one solid, cover the plan more than once.
        if sum(area.area for area, _, _ in regions) > 1.02 * plan.area or shape.height > _THICKEST_SLAB:
            return []
        bottom, top = np.array([region[1:] for region in regions]).T
        if bottom.max() > top.min() + thickness:  # a flight of steps
            return []
    else:
        # Falls and chamfers: the mean thickness, on a flat underside.
        heights = shape.mesh.corners[:, :, 2].max(axis=1)
        if shape.height > 2 * thickness or shape.mesh.areas[heights < shape.bottom + 1].sum() < 0.8 * plan.area:
            return []
        regions = [(plan, shape.bottom, shape.bottom + thickness)]
    return [
        Panel(part, UP * (bottom + top) / 2, np.eye(3), top - bottom, part.area * (top - bottom))
        for area, bottom, top in regions
        for part in polygons(area, SMALLEST_PANEL)
        if top - bottom >= _THINNEST
    ]


def sloping_panels(shape: Shape) -> list[Panel]:
    """Its cut halfway between two flat faces, if those make up the solid."""
    mesh = shape.mesh
    normals = mesh.normals * np.where(mesh.normals[:, 2:] < 0, -1, 1)
    kinds = np.unique(normals.round(3), axis=0, return_inverse=True)[1].ravel()
    faces = kinds == np.bincount(kinds, mesh.areas).argmax()
    normal = mesh.areas[faces] @ normals[faces]
    normal /= np.linalg.norm(normal)
    heights = mesh.corners[faces] @ normal
    thickness = float(np.ptp(heights))
    if not _STEEPEST < normal[2] < 1 - 1e-9 or not _THINNEST <= thickness <= _THICKEST_SLAB:
        return []
    level = cross(UP, normal) / np.hypot(*normal[:2])
    axes, origin = np.array([level, cross(normal, level), normal]), normal * (heights.min() + thickness / 2)
    section = cut(((mesh.corners - origin) @ axes.T)[:, :, (2, 0, 1)], 0.0137)
    panels = [Panel(a, origin, axes, thickness, a.area * thickness) for a in polygons(section, SMALLEST_PANEL)]
    return panels if 0.95 * shape.volume < sum(panel.volume for panel in panels) < 1.05 * shape.volume else []


def _steps(shape: Shape) -> list[tuple[Any, float, float]]:
    """Each area with its underside and its top."""
    layers, found = shape.layers, []
    for first, lowest in enumerate(layers):
        rests_on_layer = first and layers[first - 1].top > lowest.bottom - 0.5
        area = lowest.area.difference(layers[first - 1].area) if rests_on_layer else lowest.area
        for layer, above in zip(layers[first:], [*layers[first + 1 :], None], strict=True):
            onward = above.area if above and above.bottom < layer.top + 0.5 else box(0, 0, 0, 0).buffer(0)
            ending = grown(grown(area.difference(onward), -1), 1)
            if not ending.is_empty:
                found.append((ending, lowest.bottom, layer.top))
            area = unary_union(polygons(area.intersection(onward)))
            if area.is_empty:
                break
    return found


def wall_panels(shape: Shape) -> list[Panel]:
    """One for each straight leg, with its openings; none if those do not make up the solid."""
    panels = []
    for origin, along, length, thickness in _legs(shape.footprint):
        axes = np.array([[*along, 0.0], UP, [along[1], -along[0], 0.0]])
        start = np.append(origin, 0.0)
        elevation = cut(((shape.mesh.corners - start) @ axes.T)[:, :, (2, 0, 1)], 0.0137)
        within = elevation.intersection(box(0, shape.bottom - 1, length, shape.top + 1))
        panels += [Panel(a, start, axes, thickness, a.area * thickness) for a in polygons(within, SMALLEST_PANEL)]
    volume = sum(panel.volume for panel in panels)
    is_tall = shape.height >= 2 * max((panel.thickness for panel in panels), default=0.0)
    return panels if is_tall and 0.9 * shape.volume < volume < 1.15 * shape.volume else []


def _legs(plan: Any) -> list[tuple[np.ndarray, np.ndarray, float, float]]:
    """The start, direction, length and thickness of each strip between two faces that look away from each other."""
    areas = [orient(part.simplify(0.5)) for part in polygons(plan)]
    rings = [np.array(ring.coords) for area in areas for ring in (area.exterior, *area.interiors)]
    starts, ends = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
    if len(starts) > _MOST_SIDES:
        return []
    along = (ends - starts) / np.linalg.norm(ends - starts, axis=1, keepdims=True)
    inward, filled = along[:, ::-1] * (-1, 1), grown(plan, 2.0)
    strips: list[list[Any]] = []
    for one, two in np.argwhere(np.triu(along @ along.T < -0.99999)):
        thickness = float((starts[two] - starts[one]) @ inward[one])
        stations = (np.array([starts[one], ends[one], ends[two], starts[two]]) - starts[one]) @ along[one]
        first, last = stations[::2].max(), stations[1::2].min()
        if not _THINNEST <= thickness <= _THICKEST_WALL or last - first < 1:
            continue
        origin = starts[one] + inward[one] * thickness / 2
        line = LineString([origin + first * along[one], origin + last * along[one]])
        if filled.contains(line.buffer(thickness / 2, cap_style=2)):
            strips.append([origin, along[one], first, last, thickness])
    strips = [strip for strip in _merged(strips, filled) if strip[3] - strip[2] > strip[4]]
    return [_to_junctions(strip, strips, filled) for strip in strips]


def _merged(strips: list[list[Any]], filled: Any) -> list[list[Any]]:
    """A leg runs on where another one meets it."""
    legs: list[list[Any]] = []
    for origin, along, first, last, thickness in strips:
        for leg in list(legs):
            ends = np.array([leg[0] + leg[2] * leg[1], leg[0] + leg[3] * leg[1]]) - origin
            if abs(leg[4] - thickness) < 1 and np.abs(ends @ (along[::-1] * (-1, 1))).max() < 1:
                low, high = min(first, *(ends @ along)), max(last, *(ends @ along))
                if filled.contains(LineString([origin + low * along, origin + high * along])):
                    first, last, legs = low, high, [other for other in legs if other is not leg]
        legs.append([origin, along, first, last, thickness])
    return legs


def _to_junctions(leg: list[Any], legs: list[list[Any]], filled: Any) -> tuple[np.ndarray, np.ndarray, float, float]:
    """Leads its ends on to the middle of the legs that it meets."""
    origin, along, first, last, thickness = leg
    for other, direction, _, _, width in legs:
        normal = direction[::-1] * (-1, 1)
        if abs(sine := along @ normal) > 0.05:
            x = (other - origin) @ normal / sine
            beyond = max(first - x, x - last)
            if 0 < beyond <= (width + thickness) / 2 / abs(sine) + 1:
                low, high = min(first, x), max(last, x)
                if filled.contains(LineString([origin + low * along, origin + high * along])):
                    first, last = low, high
    return origin + first * along, along, float(last - first), thickness
