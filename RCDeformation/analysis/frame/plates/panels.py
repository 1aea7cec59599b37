"""A meshed sheet, condensed onto the nodes that it shares with the frame. Points are in mm, all else in kN and m."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ....codes.rules.actions import Stiffness
from ..arrays import block_diagonal, block_rows, rigid_arms
from ..solvers import sparse_solver
from .sheets import Sheet
from .shell import BENDING, MEMBRANE, Triangles

_AT_A_TIME = 96  # columns of a dense solution, to bound the memory


class Action:
    """The membrane or the bending of a panel, for a modulus of 1. Vectors have three freedoms at each node."""

    def __init__(self, panel: "Panel", freedoms: tuple[int, ...], blocks: np.ndarray) -> None:
        self.freedoms, count = list(freedoms), len(panel.points)
        free = np.setdiff1d(panel.leader, panel.kept)
        place = np.zeros(count, int)
        place[np.append(panel.kept, free)] = np.arange(len(panel.kept) + len(free))
        arms = rigid_arms(np.insert(panel.points - panel.points[panel.leader], 2, 0, axis=1) / 1000)
        self._kept = kept = 3 * len(panel.kept)
        columns = 3 * place[panel.leader, None] + np.arange(3)
        self._spread = block_rows(arms[:, self.freedoms][:, :, self.freedoms], columns, kept + 3 * len(free))
        own = (3 * panel.flexible[..., None] + np.arange(3)).reshape(-1, 9)
        places = np.repeat(own, 9, axis=1).ravel(), np.tile(own, 9).ravel()
        whole = sparse.csr_matrix((blocks.ravel(), places), shape=(3 * count, 3 * count))
        matrix = (self._spread.T @ whole @ self._spread).tocsr()
        self._solve, self._coupling = sparse_solver(matrix[kept:, kept:]), matrix[kept:, :kept].tocsc()
        condensed = matrix[:kept, :kept].toarray()
        for start in range(0, kept, _AT_A_TIME):
            some = slice(start, start + _AT_A_TIME)
            condensed[:, some] -= self._coupling.T @ self._solve(self._coupling[:, some].toarray())
        self.stiffness = (condensed + condensed.T) / 2

    def condensed(self, loads: np.ndarray) -> np.ndarray:
        gathered = self._spread.T @ loads
        passed, loaded = gathered[: self._kept], gathered[self._kept :].any(axis=0)
        if loaded.any():
            passed[:, loaded] -= self._coupling.T @ self._solve(gathered[self._kept :, loaded])
        return passed

    def recovered(self, kept: np.ndarray, loads: np.ndarray) -> np.ndarray:
        """The movement of every node, from that of the kept ones and the loads over the modulus."""
        inner = self._solve((self._spread.T @ loads)[self._kept :] - self._coupling @ kept)
        return self._spread @ np.vstack([kept, inner])


@dataclass(eq=False)
class Panel:
    sheet: Sheet
    points: np.ndarray  # (n, 2), in the sheet's axes
    triangles: np.ndarray
    leader: np.ndarray  # for each node, the one that it moves with: itself, or the middle of a column
    kept: np.ndarray  # the nodes that are the frame's too
    heads: dict[int, int]  # for each column that meets it, the place of its node in `kept`
    shear_deformation: bool
    joints: np.ndarray = field(default_factory=lambda: np.zeros(0, int))  # the layout's numbers of the kept nodes
    first: int = 0  # the number of its first node, among those of all panels
    twin: "Panel | None" = None  # an earlier one with the same mesh, whose matrices serve
    actions: tuple[Action, ...] = ()  # the membrane and the bending, once it is condensed

    @cached_property
    def flexible(self) -> np.ndarray:
        """The triangles that do not lie within a column."""
        return self.triangles[np.ptp(self.leader[self.triangles], axis=1) > 0]

    @cached_property
    def middles(self) -> cKDTree:
        return cKDTree(self.points[self.flexible].mean(axis=1))

    def elements(self) -> Triangles:
        return Triangles(self.points[self.flexible] / 1000, self.sheet.plate.thickness / 1000, self.shear_deformation)

    def condense(self) -> None:
        source = self.twin or self
        if not source.actions:
            elements = source.elements()
            source.actions = Action(source, MEMBRANE, elements.membrane()), Action(source, BENDING, elements.bending())
        self.actions = source.actions

    @property
    def modulus(self) -> float:
        return 1000 * (self.sheet.plate.modulus or 0.0)

    def moduli(self, shares: Stiffness) -> tuple[float, float]:
        """Of the membrane and of bending. A wall bends in its own plane, so its share counts there too."""
        whole = self.modulus
        return (whole * shares.walls,) * 2 if self.sheet.is_wall else (whole, whole * shares.slabs)

    def from_frame(self, nodes: np.ndarray) -> sparse.csr_matrix:
        """From the global movements of its joints, which lie at `nodes`, to those of its kept nodes in its own axes."""
        arms = rigid_arms((self.sheet.placed(self.points[self.kept]) - nodes) / 1000)
        return block_diagonal(np.kron(np.eye(2), self.sheet.axes) @ arms)
