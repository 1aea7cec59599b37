"""What is wrong with a model before it is solved, and the connected parts that each fault spoils."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...language import tr
from ...model.frame import TOLERANCE, Fault, NodeLoad
from .arrays import as_point, expand, groups
from .layout import Layout
from .plates.panels import Panel

_NEAR = 500.0  # mm; what is this near a fault was probably meant to carry it, or to be carried by it
_GAP = 100.0  # mm between an end and a member that it may have been meant to meet
_SAMPLE_STEP = 1000.0
_OF_THE_WHOLE = ("load", "support", "offset")  # there is no telling which part these were meant for


def shown(point: Sequence[float] | np.ndarray) -> str:
    return "({:.0f}, {:.0f}, {:.0f})".format(*(np.round(point) + 0.0))


def reaching_below(layout: Layout, level: float) -> np.ndarray:
    """The sticks that feel what happens on the floor at this level: its own, those under it, and those on it."""
    return layout.boxes[:, 0, 2] < level + _NEAR


class Diagnosis:
    """`part` numbers the connected part of each node, and `stick_part` of each stick."""

    def __init__(self, layout: Layout, floors: Sequence[np.ndarray], panels: Sequence[Panel]) -> None:
        self.layout = layout
        ties = [np.column_stack([floor[1:], floor[:-1]]) for floor in (*floors, *(p.joints for p in panels))]
        self._in_plates = np.concatenate([np.zeros(0, int), *(panel.joints for panel in panels)])
        self.part = groups(len(layout.nodes), np.vstack([layout.joins, layout.offsets, *ties]))
        self.stick_part = self.part[layout.end_nodes[:, 0]]
        self._bodies = layout.body[layout.joins]
        self._degree = np.bincount(self._bodies.ravel(), minlength=len(layout.nodes))
        self._degree[layout.body[self._in_plates]] += 2
        self._supported = np.isin(np.arange(len(layout.nodes)), layout.body[layout.support_nodes])
        self._free = (self._degree == 1) & ~self._supported
        self.warnings: list[Fault] = list(self._crossings())
        """Doubts that leave the model solvable as it stands."""
        self.faults = [*self._on_nothing(), *self._duplicates(), *self._missed_joints(), *self._hanging()]
        self.faults += [*self._loose(), *self._loose_plates(panels)]
        # Plates that stand by themselves are solved along with the first member.
        alone = np.setdiff1d(
            np.intersect1d(self.part[self._in_plates], self.part[layout.support_nodes]), self.stick_part
        )
        self.part[np.isin(self.part, alone)] = self.stick_part[0]

    def with_affected(self, fault: Fault) -> Fault:
        layout = self.layout
        named = [layout.number[name] for name in fault.members if name in layout.number]
        spoilt = np.isin(np.arange(len(layout.sticks)), named)
        if fault.kind in _OF_THE_WHOLE or not (fault.points or named):
            spoilt[:] = True
        elif fault.kind in ("plate", "unreadable", "loose"):
            boxes = layout.boxes[named] if fault.kind == "loose" else np.sort(fault.points or np.zeros((0, 3)), 0)[None]
            for box in boxes if boxes.size else ():
                spoilt |= ((layout.boxes[:, 0] < box[-1] + _NEAR) & (layout.boxes[:, 1] > box[0] - _NEAR)).all(axis=1)
        if not (spoilt.any() or fault.members):  # its weight must rest on something
            spoilt[:] = True
        spoilt = np.isin(self.stick_part, self.stick_part[spoilt])
        if fault.level is not None:
            spoilt &= reaching_below(layout, fault.level)
        affected = layout.names(np.flatnonzero(spoilt))
        return replace(fault, affected=tuple(dict.fromkeys((*fault.members, *affected))))

    def _on_nothing(self) -> Iterator[Fault]:
        layout, frame = self.layout, self.layout.frame
        bare = self._degree[layout.body] == 0
        for support, node in zip(frame.supports, layout.support_nodes, strict=True):
            if bare[node]:
                text = tr(
                    "The support at {point} holds no member; move it onto a member's axis.", point=shown(support.at)
                )
                yield Fault("support", text, points=(support.at,))
        loads = [(case.name, load.at) for case in frame.cases for load in case.loads if isinstance(load, NodeLoad)]
        loaded = layout.node_at([at for _, at in loads])
        for case, at in (loads[n] for n in np.flatnonzero(bare[loaded])):
            text = tr(
                "The load of the case {case} at {point} rests on nothing; move it onto a member's axis, or name "
                "its slab.",
                case=case,
                point=shown(at),
            )
            yield Fault("load", text, points=(at,))
        used = np.concatenate(
            [layout.joins.ravel(), layout.support_nodes, loaded, layout.offsets.ravel(), self._in_plates]
        )
        for node in np.unique(layout.offsets[(np.bincount(used)[layout.offsets] == 1) | bare[layout.offsets]]):
            text = tr(
                "The rigid offset at {point} ends on nothing; move it onto a member's axis.",
                point=shown(layout.nodes[node]),
            )
            yield Fault("offset", text, points=(as_point(layout.nodes[node]),))

    def _within(self, points: np.ndarray, margin: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Pairs of a stick and a point in its concrete, with how far inside it is."""
        layout = self.layout
        stick, point, local = layout.near(points, np.hypot(*np.abs(layout.extents).max(axis=1).T) + 2 * max(margin, 0))
        low = np.column_stack([0 * stick, layout.extents[stick, 0]])
        high = np.column_stack([layout.lengths[stick], layout.extents[stick, 1]])
        depth = np.minimum(local - low, high - local).min(axis=1)
        return stick[depth > -margin], point[depth > -margin], depth[depth > -margin]

    def _duplicates(self) -> Iterator[Fault]:
        layout = self.layout
        middles = layout.point_on(layout.stick, layout.x.mean(axis=1))
        stick, element, _ = self._within(middles, -1.0)
        other = layout.stick[element]
        same = (stick != other) & (np.abs((layout.axes[stick, 0] * layout.axes[other, 0]).sum(axis=1)) > 0.995)
        pairs = np.sort(np.column_stack([stick, other])[same])
        for pair, at in {
            tuple(pair): middles[n] for pair, n in zip(pairs.tolist(), element[same], strict=True)
        }.items():
            first, second = layout.names(pair)
            text = tr(
                "{first} and {second} lie in one another at {point}; delete or shorten one.",
                first=first,
                second=second,
                point=shown(at),
            )
            yield Fault("duplicate", text, (first, second), (as_point(at),))

    def _missed_joints(self) -> Iterator[Fault]:
        layout = self.layout
        ends = np.stack([layout.starts, layout.ends], axis=1).reshape(-1, 3)
        other, end, depth = self._within(ends, _GAP)
        body, size = layout.body[layout.end_nodes.ravel()[end]], len(layout.nodes)
        apart = ~np.isin(other * size + body, layout.stick[:, None] * size + self._bodies)
        seen = set()
        for n in np.flatnonzero(apart)[np.argsort(-depth[apart], kind="stable")]:
            # A short element may lead from the end to the other member.
            beside = self._bodies[(self._bodies == body[n]).any(axis=1) & (np.diff(layout.x)[:, 0] < 2 * _NEAR)]
            if end[n] in seen or np.isin(beside, self._bodies[layout.elements_of(other[n])]).any():
                continue
            seen.add(end[n])
            names, at = layout.names([end[n] // 2, other[n]]), ends[end[n]]
            if len(names) < 2 or self._supported[body[n]]:
                continue
            text = tr(
                "{name} ends at {point}, by {other}, but misses its axis, so the two are not joined. Move the end onto "
                "the axis, or add a rigid offset.",
                name=names[0],
                point=shown(at),
                other=names[1],
            )
            fault = Fault("joint", text, names, (as_point(at),))
            if self._free[body[n]] and depth[n] > -TOLERANCE:
                yield fault
            else:
                self.warnings.append(fault)

    def _hanging(self) -> Iterator[Fault]:
        """A column whose foot is free, unless a load hangs there."""
        layout = self.layout
        feet = layout.end_nodes[np.arange(len(layout.sticks)), (layout.axes[:, 0, 2] < 0).astype(int)]
        loads = [load.at for case in layout.frame.cases for load in case.loads if isinstance(load, NodeLoad)]
        hanging = self._free[layout.body[feet]] & ~np.isin(feet, layout.node_at(loads))
        for stick in np.flatnonzero(hanging & layout.is_column & (np.abs(layout.axes[:, 0, 2]) > 0.5)):
            name, at = layout.sticks[stick].name, layout.nodes[feet[stick]]
            text = tr(
                "The column {name} ends in the air at {point}; give it a support, or a member to stand on.",
                name=name,
                point=shown(at),
            )
            yield Fault("hanging", text, (name,), (as_point(at),))

    def _loose(self) -> Iterator[Fault]:
        layout = self.layout
        for part in np.setdiff1d(self.stick_part, self.part[layout.support_nodes]):
            sticks = np.flatnonzero(self.stick_part == part)
            text = tr(
                "Loose, with no path to a support: {names}. Join it to the frame, or add a support.",
                names=layout.listed(sticks),
            )
            yield Fault("loose", text, layout.names(sticks), (as_point(layout.starts[sticks[0]]),))

    def _loose_plates(self, panels: Sequence[Panel]) -> Iterator[Fault]:
        borne = np.union1d(self.stick_part, self.part[self.layout.support_nodes])
        for plate in dict.fromkeys(p.sheet.plate for p in panels if not np.isin(self.part[p.joints], borne).any()):
            text = tr(
                "Loose, with no path to a support: {names}. Join it to the frame, or add a support.", names=plate.name
            )
            yield Fault("plate", text, points=plate.outline, plates=(plate.name,))

    def _crossings(self) -> Iterator[Fault]:
        """Axes that cross where no member ends."""
        layout = self.layout
        lengths = np.diff(layout.x)[:, 0]
        counts = np.ceil(lengths / _SAMPLE_STEP).astype(int)
        element, step = expand(counts)
        points = layout.point_on(
            layout.stick[element], layout.x[element, 0] + (step + 0.5) * (lengths / counts)[element]
        )
        one, two = element[cKDTree(points).query_pairs(_SAMPLE_STEP + TOLERANCE, output_type="ndarray")].T
        apart = (self._bodies[one, :, None] != self._bodies[two, None]).all(axis=(1, 2))
        one, two = one[apart], two[apart]
        starts, along = layout.point_on(layout.stick, layout.x[:, 0]), layout.axes[layout.stick, 0]
        normal, between = np.cross(along[one], along[two]), starts[two] - starts[one]
        squared = np.maximum((normal**2).sum(axis=1), 1e-12)
        x = [(np.cross(between, along[n]) * normal).sum(axis=1) / squared for n in (two, one)]
        meet = (squared > 1e-2) & ((between * normal).sum(axis=1) ** 2 < TOLERANCE**2 * squared)
        meet &= (x[0] > 0) & (x[0] < lengths[one]) & (x[1] > 0) & (x[1] < lengths[two])
        found = {layout.names(layout.stick[[one[n], two[n]]]): n for n in np.flatnonzero(meet)}
        for (first, second), n in found.items():
            at = starts[one[n]] + x[0][n] * along[one[n]]
            text = tr(
                "{first} and {second} cross at {point}, where neither ends, so they are not joined. To join them, "
                "list that point under nodes.",
                first=first,
                second=second,
                point=shown(at),
            )
            yield Fault("crossing", text, (first, second), (as_point(at),))
