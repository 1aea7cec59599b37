"""Slabs on beams: which beams carry each, the nodes that it ties, and its loads as loads on those beams."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import polygonize, unary_union

from ...language import tr
from ...model.frame import TOLERANCE, Fault, Plate
from .arrays import as_point
from .layout import Layout, outline_points
from .loads import LINE, NODE, POINT, LoadRows
from .tributary import Edges, Shares, point_shares, polygons, uniform_shares

_GAP = 30.0  # mm between a slab and a beam that still carries it
_LEVEL = 0.02  # the slope of a beam that counts as level
_RUN_ON = 400.0  # mm; a beam parts two panels even if it stops this short of the slab's edge
_LINE_STEP = 200.0  # mm


class Floor:
    """`fault` says why the plate cannot be taken as a slab on beams, and is None if it can."""

    def __init__(
        self, layout: Layout, plate: Plate, known: dict[bytes, Shares], walls: Sequence[np.ndarray] = ()
    ) -> None:
        """`walls` has the nodes of each storey of a wall."""
        self.layout, self.plate, self._known, self._walls = layout, plate, known, walls
        outline = np.array(plate.outline)
        self.level = float(outline[:, 2].mean())
        self.fault: Fault | None = None
        if np.ptp(outline[:, 2]) > TOLERANCE or plate.fixed:
            text = tr(
                "{name} is a wall, a sloping slab or a slab on supports of its own. Only a level slab on beams can "
                "be taken as triangles and trapezoids.",
                name=plate.name,
            )
            self.fault = Fault("plate", text, points=plate.outline, plates=(plate.name,))
            return
        self.polygon = Polygon(outline[:, :2], [np.array(hole)[:, :2] for hole in plate.holes])
        self._filled = Polygon(outline[:, :2])
        self._find_edges()
        self.fault = self._refusal()

    def uniform(self, pressure: np.ndarray) -> LoadRows:
        rows = self._unit_rows.take(np.arange(len(self._unit_rows.on) * bool(pressure[2])))
        rows.values *= pressure[2]
        force = pressure * self.polygon.area / 1e6
        return LoadRows.joined([rows, self._in_plan(force, np.array(self.polygon.centroid.coords[0]))])

    def along(self, line: np.ndarray, force: np.ndarray) -> LoadRows | None:
        """A force spread over a line (2, 3), or None if the line leaves the slab."""
        count = int(np.linalg.norm(line[1] - line[0]) / _LINE_STEP) + 1
        points = line[0, :2] + (np.arange(count)[:, None] + 0.5) / count * (line[1] - line[0])[:2]
        gaps = np.array([[region.distance(Point(point)) for point in points] for region, _ in self._panels])
        if gaps.min(axis=0).max() > self._reach.max() or np.abs(line[:, 2] - self.level).max() > 1000:
            return None
        panel, parts = gaps.argmin(axis=0), [self._in_plan(force, points.mean(axis=0))]
        for number in np.unique(panel) if force[2] else ():
            own = self._panels[number][1]
            shares = point_shares(points[panel == number], Edges(self.edges.ends[own]))
            parts.append(self._rows(shares._replace(edge=own[shares.edge]), force[2] / count))
        return LoadRows.joined(parts)

    def turning(self, at: np.ndarray, moment: np.ndarray) -> LoadRows:
        """It reaches the nearest beam."""
        edge, along, _ = self.edges.nearest(at[:2])
        element, values = self._element[edge], [0, 0, 0, *moment]
        if element < 0:
            return LoadRows.of(NODE, self._joins[edge, :1], 0, values)
        x = np.interp(along, (0, self.edges.lengths[edge]), self.layout.x[element])
        return LoadRows.of(POINT, self.layout.stick[[element]], [x], values)

    def _find_edges(self) -> None:
        """The beams' elements by the slab, the rigid offsets that join them, and the heads of walls."""
        layout, plate = self.layout, self.plate
        sticks = np.flatnonzero(
            ~layout.is_column
            & (np.abs(layout.axes[:, 0, 2]) < _LEVEL)
            & (np.abs(layout.starts[:, 2] - self.level) < 5e3)
        )
        heights = layout.boxes[sticks, :, 2] - self.level
        touching = (heights[:, 0] < plate.thickness / 2 + _GAP) & (heights[:, 1] > -plate.thickness / 2 - _GAP)
        at_level = np.flatnonzero(np.isin(layout.stick, sticks[touching]))
        self._level_ends = layout.nodes[layout.joins[at_level], :2]
        if plate.beams is not None:
            at_level = np.flatnonzero(np.isin(layout.stick, [layout.number.get(name, -1) for name in plate.beams]))
        joins = layout.joins[at_level]
        arms = layout.offsets[np.isin(layout.body[layout.offsets[:, 0]], layout.body[joins])]
        arms = np.vstack([arms, *self._wall_heads(at_level)])
        element, joins = np.append(at_level, np.full(len(arms), -1)), np.vstack([joins, arms])
        ends = layout.nodes[joins, :2]
        reach = np.where(element < 0, 0, np.abs(layout.extents[layout.stick[element], :, 0]).max(axis=1)) + _GAP
        keep = (np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) > TOLERANCE) & _by(self._filled, ends, reach)
        self._element, self._joins, self._reach, self.edges = element[keep], joins[keep], reach[keep], Edges(ends[keep])
        nodes = np.unique(self._joins)
        self.nodes = _one_on_each_vertical(
            layout, nodes[_by(self._filled, layout.nodes[nodes, None, :2], 600)], self.level
        )

    def _wall_heads(self, beams: np.ndarray) -> list[np.ndarray]:
        """Pairs of nodes that follow one another along the walls under the slab, where no beam runs."""
        nodes, found, on_beams = self.layout.nodes, [], self.layout.joins[beams]
        for wall in self._walls:
            head = wall[np.abs(nodes[wall, 2] - self.level) <= TOLERANCE]
            if len(head) > 1 and nodes[wall, 2].min() < self.level - TOLERANCE:
                head = head[nodes[head, np.ptp(nodes[head], axis=0).argmax()].argsort()]
                pairs = np.column_stack([head[:-1], head[1:]])
                found.append(pairs[~np.isin(pairs, on_beams).all(axis=1)])
        return found

    def _refusal(self) -> Fault | None:
        layout, plate = self.layout, self.plate
        heights = layout.boxes[:, :, 2] - self.level
        reach = plate.thickness / 2 + _GAP
        bare = []
        for number in np.flatnonzero(layout.is_column & (heights[:, 0] < reach) & (heights[:, 1] > -reach)):
            x = (self.level - layout.starts[number, 2]) / (layout.axes[number, 0, 2] or 1)
            point = layout.point_on(number, np.clip(x, 0, layout.lengths[number]))
            size = np.hypot(*outline_points(layout.sticks[number]).T).max() + _GAP
            if self.polygon.distance(Point(point[:2])) < _GAP and (
                not len(self._element) or np.hypot(*self.edges.nearest(point[:2])[2]) > size
            ):
                bare.append(number)
        if len(self.nodes) and (self._element >= 0).any() and not bare:
            return None
        if bare:
            text = tr(
                "The slab {name} has no beam at {columns}. Add beams, or let it be meshed.",
                name=plate.name,
                columns=layout.listed(bare),
            )
        else:
            text = tr("No beam carries the slab {name}. Add beams, or let it be meshed.", name=plate.name)
        return Fault("plate", text, layout.names(bare), plate.outline, (plate.name,))

    @cached_property
    def _panels(self) -> list[tuple[Polygon, np.ndarray]]:
        """Each part of the slab between beams, with its edges."""
        edges = self.edges
        longer = edges.ends + (self._element >= 0)[:, None, None] * _RUN_ON * edges.along[:, None] * [[-1], [1]]
        lines = [self._filled.exterior, *map(LineString, longer.round(3))]
        panels = []
        for face in polygonize(unary_union(lines)):
            region = unary_union(polygons(face.intersection(self.polygon)))
            if region.area > 1:
                own = np.flatnonzero(_by(face, edges.ends, self._reach))
                nearest = edges.nearest(np.array(face.centroid.coords[0]))[0]
                panels.append((region, own if len(own) else np.array([nearest])))
        return panels

    @cached_property
    def _unit_rows(self) -> LoadRows:
        """Of 1 kPa along Z. Panels of one shape are worked out once."""
        parts = []
        for region, own in self._panels:
            origin = np.array(region.bounds[:2])
            outline = np.vstack([r.coords for p in polygons(region) for r in (p.exterior, *p.interiors)])
            free = [self._filled.exterior.distance(Point(point)) < 1 for point in (outline[1:] + outline[:-1]) / 2]
            shape = np.vstack([outline, self.edges.ends[own].reshape(-1, 2)]) - origin
            key = (shape.round(2) + 0.0).tobytes() + bytes(free)
            if key not in self._known:
                found = uniform_shares(region, Edges(self.edges.ends[own]), self._filled.exterior)
                self._known[key] = found._replace(source=found.source - origin)
            shares = self._known[key]
            parts.append(shares._replace(edge=own[shares.edge], source=shares.source + origin))
        return self._rows(Shares(*map(np.concatenate, zip(*parts, strict=True))), 1e-6)

    def _rows(self, shares: Shares, factor: float) -> LoadRows:
        layout, edges, element = self.layout, self.edges, self._element[shares.edge]
        on_arm, lengths = element < 0, edges.lengths[shares.edge, None]
        spans = np.diff(layout.x[element])
        values = np.zeros((len(element), 2, 6))
        values[..., 2:5] = shares.values * np.where(shares.is_point[:, None], 1, 1000 * lengths / spans)[..., None]
        totals = edges.resultants(shares)[on_arm]
        totals[:, 1:] -= totals[:, :1] * edges.starts[shares.edge[on_arm], ::-1] * (1, -1)
        values[on_arm, :, 2:5] = totals[:, None]
        return LoadRows(
            np.where(on_arm, NODE, np.where(shares.is_point, POINT, LINE)),
            np.where(on_arm, self._joins[shares.edge, 0], layout.stick[element]),
            layout.x[element, :1] + shares.along / lengths * spans,
            values * factor * (1, 1, 1, 1e-3, 1e-3, 1),
            np.zeros(len(element), int),
            self._bays(shares.source) + layout.storey(self.level),
        )

    def _bays(self, points: np.ndarray) -> np.ndarray:
        """How many beams lie before each point, along each of the frame's two directions."""
        turn = self.layout.plan_axes.T
        ends, points = np.vstack([self._level_ends, np.zeros((0, 2, 2))]) @ turn, points @ turn
        counts = []
        for along, across in ((0, 1), (1, 0)):
            own = ends[np.ptp(ends[..., across], axis=1) > np.ptp(ends[..., along], axis=1)]
            share = (points[:, across, None] + 0.01 - own[:, 0, across]) / (own[:, 1, across] - own[:, 0, across])
            before = own[:, 0, along] + share * (own[:, 1, along] - own[:, 0, along]) < points[:, along, None]
            counts.append((before & (share >= 0) & (share <= 1)).sum(axis=1))
        return np.column_stack(counts)

    def _in_plan(self, force: np.ndarray, at: np.ndarray) -> LoadRows:
        """The floor is rigid in its plane, so any of its nodes can take the level part of a force."""
        if not force[:2].any():
            return LoadRows()
        arm = (at - self.layout.nodes[self.nodes[0], :2]) / 1000
        return LoadRows.of(NODE, self.nodes[:1], 0, [*force[:2], 0, 0, 0, arm[0] * force[1] - arm[1] * force[0]])

    def off_slab(self, case: str, line: np.ndarray) -> Fault:
        text = tr("A load of the case {case} lies off the slab {name}; move it.", case=case, name=self.plate.name)
        return Fault("load", text, points=tuple(map(as_point, line)), plates=(self.plate.name,))


def _by(area: Polygon, ends: np.ndarray, reach: np.ndarray | float) -> np.ndarray:
    """Which lines (n, 2, 2) or points (n, 1, 2) come within reach of the area."""
    reach, (low, high) = np.broadcast_to(reach, len(ends)), np.reshape(area.bounds, (2, 2))
    near = ((ends.min(axis=1) <= high + reach[:, None]) & (ends.max(axis=1) >= low - reach[:, None])).all(axis=1)
    for n in np.flatnonzero(near):
        near[n] = area.distance(LineString(ends[n]) if ends.shape[1] > 1 else Point(ends[n, 0])) <= reach[n]
    return near


def _one_on_each_vertical(layout: Layout, nodes: np.ndarray, level: float) -> np.ndarray:
    """Beams may meet a column at two levels; tying both would clamp it."""
    nodes = nodes[np.abs(layout.nodes[nodes, 2] - level).argsort(kind="stable")]
    plan = layout.nodes[nodes, :2]
    repeated = np.triu(np.abs(plan[:, None] - plan).max(axis=2, initial=0) < TOLERANCE, 1).any(axis=0)
    return np.sort(nodes[~repeated])
