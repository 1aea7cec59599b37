"""The strip of slab that bends with a beam, and what it adds to the beam's forces. Lengths are in mm."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from ....codes.rules.actions import Stiffness
from ..elements import MY, MZ, VY, VZ, N
from .mesh import Mesh
from .panels import Panel
from .results import PanelResult
from .sheets import covered

_OVERHANG = 0.2  # of the span: the widest effective flange on each side, EN 1992-1-1 5.3.2.1(3)
_ACROSS = (np.arange(24) + 0.5) / 12 - 1  # the places at which a cut through the strip is sampled
_STEP = 250.0  # between the cuts
_CANDIDATES = 6


class Flange:
    def __init__(self, mesh: Mesh, stick: int, span: float) -> None:
        layout, self.slabs = mesh.layout, mesh.under_slabs[stick]
        self._stick, axes, sheet = layout.sticks[stick], layout.axes[stick], self.slabs[0].sheet
        self._along, self._plane = axes[0], int(np.abs(axes[1:] @ sheet.axes[2]).argmin())
        self._up = float(axes[2 - self._plane] @ sheet.axes[2])
        self._half = _OVERHANG * span + np.ptp(layout.extents[stick, :, self._plane]) / 2
        self._x = np.linspace(0, self._stick.length, int(self._stick.length / _STEP) + 2)
        on_axis = layout.point_on(np.array(stick), self._x)
        self._points = on_axis[:, None] + _ACROSS[:, None] * self._half * np.cross(sheet.axes[2], axes[0])
        self._depth = -float(sheet.local(on_axis)[:, 2].mean())  # of the axis, below the mid-surface

    def cuts(self, panel: Panel) -> sparse.csr_matrix:
        """From mx, my and mxy at the panel's nodes to the moment in each cut, in kN·m."""
        sample, nodes, weights = _located(panel, panel.sheet.local(self._points.reshape(-1, 3))[:, :2])
        cos, sin = panel.sheet.axes[:2] @ self._along
        values = weights[..., None] * (cos**2, sin**2, 2 * cos * sin) * (2 * self._half / 1000 / len(_ACROSS))
        places = np.repeat(sample // len(_ACROSS), 9), (3 * nodes[..., None] + np.arange(3)).ravel()
        return sparse.csr_matrix((values.ravel(), places), (len(self._x), 3 * len(panel.points)))

    def added(
        self, x: np.ndarray, moments: np.ndarray, shares: Sequence[Stiffness], whole: np.ndarray, sustained: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The beam's forces (stations, 6, k) and their sustained part, with the strip, whose cuts have `moments`.

        A beam below the mid-surface forms a couple with the slab, which is a part of the moment and no axial force.
        """
        bending, shear = ((MY, VZ), (MZ, VY))[self._plane]
        strip = self._up * np.column_stack([np.interp(x, self._x, column) for column in moments.T])
        own = whole[:, bending]
        lasting = ((own * sustained[:, bending]).sum(axis=0) / np.maximum((own**2).sum(axis=0), 1e-12)).clip(0, 1)
        whole, sustained, growth = whole.copy(), sustained.copy(), 1 + self._stiffness_ratio(shares)
        for forces, share in ((whole, 1.0), (sustained, lasting)):
            forces[:, bending] += share * strip
            forces[:, shear] *= growth
            if abs(self._depth) > self.slabs[0].sheet.plate.thickness / 10:
                forces[:, bending] -= forces[:, N] * self._depth * self._up / 1000
                forces[:, N] = 0
        return whole, sustained

    def _stiffness_ratio(self, shares: Sequence[Stiffness]) -> np.ndarray:
        inertia = min(piece.profile.inertia[self._plane, self._plane] for piece in self._stick.pieces)
        return np.array([self._rigidity * one.slabs / one.beams for one in shares]) / (self._stick.modulus * inertia)

    @cached_property
    def _rigidity(self) -> float:
        total, points = 0.0, self._points[::3].reshape(-1, 3)
        for sheet in (panel.sheet for panel in self.slabs):
            width = 2 * self._half * covered(sheet.edges, sheet.local(points)[:, :2]).mean()
            total += (sheet.plate.modulus or 0.0) * width * sheet.plate.thickness**3 / 12
        return float(total)


def strip_moments(panels: Sequence[PanelResult], flanges: Mapping[int, Flange]) -> dict[int, np.ndarray]:
    """For each beam, (cuts, k). A slab's moments are recovered once for all its beams."""
    found: dict[int, np.ndarray] = {}
    for result in panels:
        cuts = {stick: flange.cuts(result.panel) for stick, flange in flanges.items() if result.panel in flange.slabs}
        if cuts:
            sums = result.summed_moments(sparse.vstack(list(cuts.values())).tocsr())
            ends = np.cumsum([own.shape[0] for own in cuts.values()])
            for stick, own in zip(cuts, np.split(sums, ends[:-1]), strict=True):
                found[stick] = found.get(stick, 0) + own
    return found


def _located(panel: Panel, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The points that lie in a triangle which bends, with its nodes and their weights."""
    near = panel.middles.query(points, list(range(1, min(_CANDIDATES, len(panel.flexible)) + 1)))[1]
    arms = panel.points[panel.flexible[near]] - points[:, None, None]
    one, two = np.roll(arms, -1, axis=2), np.roll(arms, -2, axis=2)
    weights = one[..., 0] * two[..., 1] - one[..., 1] * two[..., 0]
    weights /= weights.sum(axis=2, keepdims=True)
    best = weights.min(axis=2).argmax(axis=1)
    inside = np.flatnonzero(weights.min(axis=2).max(axis=1) > -0.01)
    return inside, panel.flexible[near[inside, best[inside]]], weights[inside, best[inside]]
