"""The loads on meshed plates, as rows on their nodes. Lengths are in mm."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ....language import tr
from ....model.frame import TOLERANCE, Fault
from ..arrays import as_point
from ..layout import Layout
from ..loads import MESH, LoadRows
from .panels import Panel
from .sheets import Sheet, covered
from .shell import areas

_LINE_STEP = 100.0
_OFF_EDGE, _OFF_PLANE = 300.0, 1000.0  # a load so far from a plate still rests on it
_ONE_LINE = 1500.0  # supports this near across a direction stand in one line


class MeshedPlate:
    """Takes loads as a Floor does. `others` are the panels of all plates."""

    def __init__(self, layout: Layout, panels: Sequence[Panel], others: Sequence[Panel]) -> None:
        self._layout, self._panels, self._others, self.plate = layout, panels, others, panels[0].sheet.plate
        self.polygon = Sheet.of(self.plate, layout.plan_axes[0]).polygon
        self._points = np.vstack([panel.sheet.placed(panel.points) for panel in panels])
        self._numbers = np.concatenate([panel.first + np.arange(len(panel.points)) for panel in panels])
        shares = [
            np.bincount(p.triangles.ravel(), np.repeat(areas(p.points[p.triangles]), 3), len(p.points)) for p in panels
        ]
        self._areas = np.concatenate(shares) * self.polygon.area / 1e6 / sum(share.sum() for share in shares)

    @cached_property
    def wall_ends(self) -> np.ndarray:
        """(n, 2): the nodes at the foot and the head of both ends of each storey of a wall."""
        pairs = []
        for panel in (panel for panel in self._panels if panel.sheet.is_wall):
            x, y = panel.points[panel.kept].T
            rows = [np.flatnonzero(np.abs(y - level) <= TOLERANCE) for level in (y.min(), y.max())]
            pairs += [[panel.joints[row[(sense * x[row]).argmax()]] for row in rows] for sense in (-1, 1)]
        return np.array(pairs, int).reshape(-1, 2)

    def uniform(self, pressure: np.ndarray) -> LoadRows:
        return self._rows(np.arange(len(self._points)), np.outer(self._areas, np.append(pressure, np.zeros(3))))

    def along(self, line: np.ndarray, force: np.ndarray) -> LoadRows | None:
        """A force spread over a line (2, 3), or None if the line leaves the plate."""
        count, sheet = int(np.linalg.norm(line[1] - line[0]) / _LINE_STEP) + 1, self._panels[0].sheet
        local = sheet.local(line[0] + (np.arange(count)[:, None] + 0.5) / count * (line[1] - line[0]))
        on_it = np.any([covered(panel.sheet.edges, local[:, :2], _OFF_EDGE) for panel in self._panels], axis=0)
        if not on_it.all() or np.abs(local[:, 2]).max() > _OFF_PLANE:
            return None
        points = sheet.placed(local[:, :2])
        nearest = cKDTree(self._points).query(points)[1]
        moments = np.cross((points - self._points[nearest]) / 1000, force)
        return self._rows(nearest, np.hstack([np.tile(force, (count, 1)), moments]) / count)

    def turning(self, at: np.ndarray, moment: np.ndarray) -> LoadRows:
        nearest = np.linalg.norm(self._points - at, axis=1).argmin(keepdims=True)
        return self._rows(nearest, np.append(np.zeros(3), moment)[None])

    def off_slab(self, case: str, line: np.ndarray) -> Fault:
        text = tr("A load of the case {case} lies off the slab {name}; move it.", case=case, name=self.plate.name)
        return Fault("load", text, points=tuple(map(as_point, line)), plates=(self.plate.name,))

    def _rows(self, nodes: np.ndarray, values: np.ndarray) -> LoadRows:
        rows = LoadRows.of(MESH, self._numbers[nodes], 0, values)
        if not self._panels[0].sheet.is_wall:
            rows.bay = self._bays[nodes]
        return rows

    @cached_property
    def _bays(self) -> np.ndarray:
        """How many lines of columns and walls lie before each node, along each of the frame's two directions."""
        layout, level = self._layout, self._points[:, 2].mean()
        floor = [p for p in self._others if p.sheet.bounds[0, 2] - 1000 < level < p.sheet.bounds[1, 2] + 1000]
        heads = [layout.nodes[panel.joints[place]] for panel in floor for place in panel.heads.values()]
        counts = []
        for direction in layout.plan_axes:
            walls = [p.sheet.bounds.mean(axis=0) for p in floor if abs(p.sheet.axes[2, :2] @ direction) > 0.9]
            lines: list[list[float]] = []
            for place in np.sort(np.reshape(heads + walls, (-1, 3))[:, :2] @ direction).tolist():
                if not lines or place > lines[-1][0] + _ONE_LINE:
                    lines.append([])
                lines[-1].append(place)
            places = self._points[:, :2] @ direction
            # The strip outside an edge column is no span of its own.
            inner = [
                m for m in map(np.median, lines) if places.min() + _ONE_LINE / 2 < m < places.max() - _ONE_LINE / 2
            ]
            skipped = sum(bool(np.median(line) <= places.min() + _ONE_LINE / 2) for line in lines)
            counts.append(np.searchsorted(inner, places) + skipped)
        return np.column_stack(counts) + layout.storey(level)
