"""The panels of one connected part, on the freedoms of its nodes. Units are kN and m."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from ....codes.rules.actions import Stiffness
from ....model.frame import Plate
from ..arrays import block_rows, groups
from ..elements import Elements
from ..loads import MESH, LoadRows
from .panels import Panel
from .shell import POISSON

_STRUTS = np.array([-1, 1]) / np.sqrt(12)  # Gauss's points along a wall, from its middle, so that twist counts too
_ROUNDING = 1e-10


class PartPlates:
    """Each storey of a wall sways like two struts, whose `slopes` along it and across it follow one another."""

    def __init__(self, elements: Elements, panels: Sequence[Panel]) -> None:
        self.panels, self.size = list(panels), 6 * len(elements.nodes)
        self.moves: list[list[sparse.csr_matrix]] = []
        """For each panel and action: from the part's freedoms to those of the kept nodes."""
        self.whole_moves: list[sparse.csr_matrix] = []
        everything, slopes = sparse.identity(self.size, format="csr"), [sparse.csr_matrix((0, self.size))]
        for panel in panels:
            freedoms = 6 * np.searchsorted(elements.nodes, panel.joints)[:, None] + np.arange(6)
            moves = (panel.from_frame(elements.layout.nodes[panel.joints]) @ everything[freedoms.ravel()]).tocsr()
            rows = 6 * np.arange(len(panel.kept))[:, None]
            self.whole_moves.append(moves)
            self.moves.append([moves[(rows + action.freedoms).ravel()] for action in panel.actions])
            slopes += [_sway(panel) @ moves] if panel.sheet.is_wall else []
        self.slopes = sparse.vstack(slopes).tocsr()
        self._walls = [n for n, panel in enumerate(panels) if panel.sheet.is_wall]
        self._cores = _cores([panels[n] for n in self._walls])
        self._rigidities = np.array([_modulus_by_volume(panels[n]) for n in self._walls])

    def _work(self, spreading: float) -> sparse.csr_matrix:
        """Of each wall's forces, with the whole modulus, on a unit shortening that widens it by `spreading`."""
        rows = [sparse.csr_matrix((0, self.size))]
        for number in self._walls:
            panel = self.panels[number]
            work = panel.modulus * _squashed(panel, panel.kept, spreading) @ panel.actions[0].stiffness
            work[np.abs(work) < _ROUNDING * np.abs(work).max(initial=0)] = 0  # it would fill the stiffness
            rows.append(sparse.csr_matrix(work) @ self.moves[number][0])
        return sparse.vstack(rows).tocsr()

    @cached_property
    def _mean_strains(self) -> sparse.csr_matrix:
        """From the freedoms to the mean shortening of each storey of each core."""
        return (sparse.diags(1 / (self._cores @ self._rigidities)) @ self._cores @ self._work(POISSON)).tocsr()

    def stiffness(self, shares: Stiffness) -> sparse.csr_matrix:
        """The walls' share is one of EI, so the mean shortening of a core gets the rest of its EA back."""
        if not self.panels:
            return sparse.csr_matrix((self.size, self.size))
        blocks = [
            sparse.csr_matrix(modulus * action.stiffness)
            for panel in self.panels
            for modulus, action in zip(panel.moduli(shares), panel.actions, strict=True)
        ]
        moves = sparse.vstack([one for own in self.moves for one in own]).tocsr()
        stiffness = moves.T.tocsr() @ (sparse.block_diag(blocks, "csr") @ moves)
        if self._walls and shares.walls != 1:
            rest = sparse.diags((1 - shares.walls) * self._cores @ self._rigidities)
            stiffness += self._mean_strains.T.tocsr() @ (rest @ self._mean_strains)
        return stiffness.tocsr()

    def compression(self, shares: Stiffness) -> sparse.csr_matrix:
        """From the freedoms to each strut's compression times its height."""
        if not self._walls:
            return sparse.csr_matrix((0, self.size))
        even = sparse.diags(self._rigidities) @ self._cores.T @ self._mean_strains
        work = (shares.walls * self._work(0.0) + (1 - shares.walls) * even).tocsr() / len(_STRUTS)
        return work[np.repeat(np.arange(len(self._walls)), len(_STRUTS))]

    def by_wall(self, values: np.ndarray) -> dict[Plate, float]:
        """The sums of values for all the frame's slopes, among which those of the walls come last."""
        sums: dict[Plate, float] = {}
        own = values[len(values) - self.slopes.shape[0] :].reshape(-1, 2 * len(_STRUTS)).sum(axis=1)
        for plate, value in zip((self.panels[n].sheet.plate for n in self._walls), own.tolist(), strict=True):
            sums[plate] = sums.get(plate, 0.0) + value
        return sums

    def loads(self, rows: LoadRows, cases: int) -> "PanelLoads":
        return PanelLoads(self, rows.take(rows.shape == MESH), cases)


class PanelLoads:
    """The last axis of each array runs over the cases."""

    def __init__(self, plates: PartPlates, rows: LoadRows, cases: int) -> None:
        self.nodal = np.zeros((plates.size, cases))
        self.on_mesh: list[list[sparse.csr_matrix]] = []
        """For each panel and action, at every node; `passed` has what reaches the kept nodes while they are held."""
        self.passed: list[list[np.ndarray]] = []
        compression = [np.zeros((0, cases))]
        for panel, moves in zip(plates.panels, plates.moves, strict=True):
            own = rows.take((rows.on >= panel.first) & (rows.on < panel.first + len(panel.points)))
            values = own.values[:, 0] @ np.kron(np.eye(2), panel.sheet.axes).T
            places = (3 * (own.on - panel.first)[:, None] + np.arange(3)).ravel(), np.repeat(own.case, 3)
            shape = 3 * len(panel.points), cases
            loads = [sparse.csr_matrix((values[:, one.freedoms].ravel(), places), shape) for one in panel.actions]
            passed = [action.condensed(one.toarray()) for action, one in zip(panel.actions, loads, strict=True)]
            self.nodal += moves[0].T @ passed[0] + moves[1].T @ passed[1]
            self.on_mesh.append(loads)
            self.passed.append(passed)
            if panel.sheet.is_wall:
                work = loads[0].T @ _squashed(panel, slice(None)) - _squashed(panel, panel.kept) @ passed[0]
                compression += [work[None] / len(_STRUTS)] * len(_STRUTS)
        self.compression = np.vstack(compression)


def _cores(walls: Sequence[Panel]) -> sparse.csr_matrix:
    """(cores, walls): the walls of a storey that meet along an upright line, and so bend as one section."""
    heights = np.array([wall.sheet.bounds[:, 2] for wall in walls]).reshape(-1, 2)
    common = np.minimum(heights[:, None, 1], heights[:, 1]) - np.maximum(heights[:, None, 0], heights[:, 0])
    beside = np.argwhere(np.triu(common > np.maximum(np.diff(heights), np.diff(heights).T) / 2, 1))
    pairs = [(a, b) for a, b in beside if len(np.intersect1d(walls[a].joints, walls[b].joints)) > 1]
    core = groups(len(walls), np.array(pairs, int).reshape(-1, 2)) if walls else np.zeros(0, int)
    return sparse.csr_matrix((np.ones(len(core)), (core, np.arange(len(core)))), (core.max(initial=-1) + 1, len(core)))


def _modulus_by_volume(panel: Panel) -> float:
    return float(panel.modulus * panel.sheet.polygon.area * panel.sheet.plate.thickness / 1e9)


def _squashed(panel: Panel, nodes: np.ndarray | slice, spreading: float = 0.0) -> np.ndarray:
    """The membrane's freedoms when a wall shortens by its whole height."""
    return np.insert(panel.points[nodes] * (spreading, -1) / 1000, 2, 0, axis=1).ravel()


def _sway(panel: Panel) -> sparse.csr_matrix:
    """The struts' slopes, from the twisted plane that fits the movements of the kept nodes best."""
    low, high = np.reshape(panel.sheet.polygon.bounds, (2, 2))
    x, y = ((panel.points[panel.kept] - (low + high) / 2) / (high - low)).T
    fit = np.linalg.pinv(np.column_stack([y, x * y, np.ones(len(x)), x][: 4 if len(x) > 3 else 3]), 1e-6)
    slopes = (fit[0] + _STRUTS[:, None] * fit[1]) * 1000 / (high - low)[1]
    columns = np.tile(6 * np.arange(len(x)) + np.array([[0], [2]]), (len(_STRUTS), 1))
    return block_rows(np.repeat(slopes, 2, axis=0)[:, None], columns, 6 * len(x))
