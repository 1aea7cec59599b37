"""Where the sticks meet: the nodes, and the elements between them. Lengths are in mm."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...language import listed
from ...model.frame import TOLERANCE, Frame, NodeLoad, Point, PointLoad, Stick
from .arrays import flattened, groups

VERTICAL = 1e-3  # the sine of the angle within which a member counts as vertical
_LEAST_STOREY = 1000.0  # mm


def stick_axes(sticks: Sequence[Stick]) -> np.ndarray:
    """(n, 3, 3): the rows x, y and z of each."""
    x = np.array([np.subtract(stick.end, stick.start) for stick in sticks], float).reshape(-1, 3)
    x /= np.linalg.norm(x, axis=1, keepdims=True)
    vertical = np.hypot(x[:, 0], x[:, 1]) <= VERTICAL
    y = np.where(vertical[:, None], (1, 0, 0) - x[:, :1] * x, np.cross((0, 0, 1), x))
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    z = np.cross(x, y)
    roll = np.radians([stick.roll for stick in sticks])[:, None]
    return np.stack([x, np.cos(roll) * y + np.sin(roll) * z, np.cos(roll) * z - np.sin(roll) * y], axis=1)


class Layout:
    """The elements of a stick follow one another from its start, and the sticks come in their order."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.sticks = frame, frame.sticks
        self.number = {stick.name: number for number, stick in enumerate(self.sticks)}
        self.starts = np.array([stick.start for stick in self.sticks], float)
        self.lengths = np.array([stick.length for stick in self.sticks])
        self.axes = stick_axes(self.sticks)
        self.is_column = np.array([stick.kind == "column" for stick in self.sticks])
        self.ends = np.array([stick.end for stick in self.sticks], float)
        points = np.vstack([self.starts, self.ends, np.reshape(self._other_points(), (-1, 3))])
        points, given = np.unique(points, axis=0, return_inverse=True)
        merged = groups(len(points), cKDTree(points).query_pairs(TOLERANCE, output_type="ndarray"))
        self.nodes = points[np.unique(merged, return_index=True)[1]]
        # The first of several merged points may lie too far from an axis that a given node is on.
        joints = np.reshape(frame.nodes, (-1, 3))
        self.nodes[merged[cKDTree(points).query(joints)[1]]] = joints
        self._points, self._merged = cKDTree(points), merged
        self.end_nodes = merged[given.ravel()[: 2 * len(self.sticks)]].reshape(2, -1).T
        stick, node, x = self._nodes_along()
        within = np.flatnonzero(stick[1:] == stick[:-1])
        self.stick = stick[within]
        """Of each element; `joins` has its two nodes, and `x` their places along the stick."""
        self.joins, self.x = (np.column_stack([values[within], values[within + 1]]) for values in (node, x))
        self.first = np.searchsorted(self.stick, np.arange(len(self.sticks) + 1))
        self.offsets = self.node_at([point for pair in frame.offsets for point in pair]).reshape(-1, 2)
        self.support_nodes = self.node_at([support.at for support in frame.supports])
        self.body = groups(len(self.nodes), self.offsets)
        """For each node, the rigid body that offsets make it a part of."""

    def node_at(self, points: Sequence[Point]) -> np.ndarray:
        return self._merged[self._points.query(np.reshape(points, (-1, 3)))[1]]

    def point_on(self, stick: np.ndarray, x: np.ndarray) -> np.ndarray:
        return self.starts[stick] + np.asarray(x)[..., None] * self.axes[stick, 0]

    def elements_of(self, stick: int) -> slice:
        return slice(self.first[stick], self.first[stick + 1])

    def names(self, sticks: Sequence[int] | np.ndarray) -> tuple[str, ...]:
        return tuple(self.sticks[number].name for number in dict.fromkeys(np.asarray(sticks, int).tolist()))

    @cached_property
    def extents(self) -> np.ndarray:
        """(sticks, 2, 2): the least and the greatest y and z of each one's concrete."""
        keys = [tuple(stick.pieces) for stick in self.sticks]
        outlines = {key: outline_points(stick) for key, stick in dict(zip(keys, self.sticks, strict=True)).items()}
        known = {key: (outline.min(axis=0), outline.max(axis=0)) for key, outline in outlines.items()}
        return np.array([known[key] for key in keys])

    def listed(self, sticks: Sequence[int] | np.ndarray) -> str:
        return listed(self.names(sticks))

    @cached_property
    def boxes(self) -> np.ndarray:
        """(sticks, 2, 3): the least and the greatest global coordinates of each one's concrete."""
        sideways = self.extents[..., None] * self.axes[:, None, 1:]
        low = np.minimum(self.starts, self.ends) + sideways.min(axis=1).sum(axis=1)
        return np.stack([low, np.maximum(self.starts, self.ends) + sideways.max(axis=1).sum(axis=1)], axis=1)

    @cached_property
    def column_ends(self) -> dict[int, list[tuple[int, int]]]:
        """For each node, the columns' elements that meet there, each with its end."""
        found: dict[int, list[tuple[int, int]]] = {}
        for element in np.flatnonzero(self.is_column[self.stick]).tolist():
            for end, node in enumerate(self.joins[element].tolist()):
                found.setdefault(node, []).append((element, end))
        return found

    @cached_property
    def direction(self) -> float:
        """Of the frame's grid, in degrees from −45 to 45: that of most of its beams, else of its columns' sides."""
        chosen = ~self.is_column if (~self.is_column).any() else self.is_column
        plan = np.where(self.is_column[:, None], self.axes[:, 1, :2], self.axes[:, 0, :2])[chosen]
        angles = (np.degrees(np.arctan2(plan[:, 1], plan[:, 0])).round(1) + 45) % 90 - 45
        values, own = np.unique(angles.round(1), return_inverse=True)
        return float(values[np.bincount(own, self.lengths[chosen]).argmax()]) + 0.0

    @cached_property
    def plan_axes(self) -> np.ndarray:
        cos, sin = np.cos(np.radians(self.direction)), np.sin(np.radians(self.direction))
        return np.array([[cos, sin], [-sin, cos]])

    @cached_property
    def _floor_starts(self) -> np.ndarray:
        slabs = [own[0] for plate in self.frame.plates if np.ptp(own := np.array(plate.outline)[:, 2]) <= TOLERANCE]
        levels = np.sort(np.append((self.starts + self.ends)[~self.is_column, 2] / 2, slabs))
        gaps = np.flatnonzero(np.diff(levels) > _LEAST_STOREY)
        return (levels[gaps] + levels[gaps + 1]) / 2

    def storey(self, level: float | np.ndarray) -> np.ndarray:
        """Counts the levels of beams and slabs from below."""
        return np.asarray(np.searchsorted(self._floor_starts, level))

    def near(self, points: np.ndarray, reach: float | np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Pairs of a stick and a point within `reach` of its axis, with the point in the stick's own axes."""
        reach = np.broadcast_to(reach, self.lengths.shape)
        found = cKDTree(points).query_ball_point((self.starts + self.ends) / 2, self.lengths / 2 + reach)
        stick, point = flattened(found)
        local = np.einsum("nij,nj->ni", self.axes[stick], points[point] - self.starts[stick])
        beyond = local[:, 0] - local[:, 0].clip(0, self.lengths[stick])
        keep = beyond**2 + local[:, 1] ** 2 + local[:, 2] ** 2 <= reach[stick] ** 2
        return stick[keep], point[keep], local[keep]

    def _other_points(self) -> list[Point]:
        frame = self.frame
        points = [support.at for support in frame.supports] + [point for pair in frame.offsets for point in pair]
        points += frame.nodes
        for load in (load for case in frame.cases for load in case.loads):
            if isinstance(load, NodeLoad):
                points.append(load.at)
            elif isinstance(load, PointLoad) and (number := self.number.get(load.member)) is not None:
                # An element's second-order terms take its axial force to be smooth.
                along = self.axes[number, 0]
                if abs(along @ load.force) > 0.5 * np.linalg.norm(load.force):
                    points.append(tuple(self.starts[number] + load.x * along))
        return points

    def _nodes_along(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        stick, node, local = self.near(self.nodes, TOLERANCE)
        x = local[:, 0]
        inner = (node[:, None] != self.end_nodes[stick]).all(axis=1) & (x > 0.1) & (x < self.lengths[stick] - 0.1)
        each = np.arange(len(self.sticks))
        stick = np.concatenate([each, each, stick[inner]])
        node = np.concatenate([*self.end_nodes.T, node[inner]])
        x = np.concatenate([0.0 * each, self.lengths, x[inner]])
        order = np.lexsort((x, stick))
        # Two nodes on either side of the axis can share a station; the second is then a missed joint.
        order = order[np.append(True, (np.diff(x[order]) > 0.05) | (np.diff(stick[order]) > 0))]
        return stick[order], node[order], x[order]


def outline_points(stick: Stick) -> np.ndarray:
    """The corners (y, z) of all its pieces, from its axis."""
    return np.concatenate([piece.profile.outline + piece.centroid for piece in stick.pieces])
