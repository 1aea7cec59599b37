"""What the slabs and walls do, recovered from the movements of their joints. The last axis runs over combinations."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import as_point, block_rows
from ..parts import PartResult
from .panels import Panel

QUANTITIES = ("w", "mx", "my", "mxy")
_AT_A_TIME = 64


class ColumnHead(NamedTuple):
    """`forces` (6, k) is what the slab exerts on the joint, in global axes, in kN and kN·m."""

    plate: str
    columns: tuple[str, ...]  # from below
    at: np.ndarray
    forces: np.ndarray


class PanelResult:
    """`factors` is (cases, k), and `kinds` tells whether each combination is ultimate or service."""

    def __init__(self, result: PartResult, number: int, factors: np.ndarray, kinds: Sequence[str]) -> None:
        part = result.part
        self.panel: Panel = part.assembly.plates.panels[number]
        self.part, self._number, self._factors = result, number, factors
        moduli = {kind: self.panel.moduli(part.layout.frame.stiffness(kind)) for kind in set(kinds)}
        self._moduli = np.array([moduli[kind] for kind in kinds]).reshape(-1, 2).T

    def _kept(self, action: int, chosen: Sequence[int] | slice) -> np.ndarray:
        moves = self.part.part.assembly.plates.moves[self._number][action]
        used = np.unique(moves.indices)
        return moves[:, used] @ (
            self.part.movements[used // 6, used % 6][:, chosen] / np.where(used % 6 < 3, 1e3, 1)[:, None]
        )

    def field(self, chosen: Sequence[int]) -> np.ndarray:
        """(nodes, 4, k): the QUANTITIES, in mm and kN·m/m. w runs along the normal, and sagging is positive."""
        chosen, modulus = list(chosen), self._moduli[1, list(chosen)]
        loads = self.part.part.loads.plates.on_mesh[self._number][1] @ self._factors[:, chosen]
        moved = self.panel.actions[1].recovered(self._kept(1, chosen), loads / modulus)
        moments = (self._moments @ moved * modulus).reshape(-1, 3, len(chosen))
        return np.concatenate([1000 * moved[::3, None], moments], axis=1)

    def limits(self, chosen: Sequence[int]) -> np.ndarray:
        """(nodes, 4, 2): the least and the greatest of the field."""
        fields = (self.field(chosen[n : n + _AT_A_TIME]) for n in range(0, len(chosen), _AT_A_TIME))
        ranges = np.array([(field.min(axis=2), field.max(axis=2)) for field in fields])
        return np.dstack([ranges[:, 0].min(axis=0), ranges[:, 1].max(axis=0)])

    @cached_property
    def extremes(self) -> np.ndarray:
        """(4, 2, k): the least and the greatest of each quantity."""
        return np.dstack([np.stack([field.min(axis=0), field.max(axis=0)], axis=1) for field in self._fields()])

    def summed_moments(self, weights: sparse.csr_matrix) -> np.ndarray:
        """(rows, k), where each row weighs mx, my and mxy at every node."""
        return np.hstack([weights @ field[:, 1:].reshape(weights.shape[1], -1) for field in self._fields()])

    def _fields(self) -> Iterator[np.ndarray]:
        every = range(self._factors.shape[1])
        return (self.field(every[n : n + _AT_A_TIME]) for n in range(0, len(every), _AT_A_TIME))

    @cached_property
    def _moments(self) -> sparse.csr_matrix:
        """From the movements to the moments at each node: the mean of the triangles that meet there."""
        panel, elements = self.panel, self.panel.elements()
        count, nodes = len(panel.points), panel.flexible.ravel()
        blocks = np.stack([-elements.rigidity @ elements.curvatures(at) for at in np.eye(3)], axis=1)
        columns = (3 * panel.flexible[..., None] + np.arange(3)).reshape(-1, 9)
        weights = np.repeat(elements.areas, 3)
        weights /= np.bincount(nodes, weights, count)[nodes]
        mean = sparse.csr_matrix((weights, (nodes, np.arange(len(nodes)))), shape=(count, len(nodes)))
        return (sparse.kron(mean, np.eye(3), "csr") @ block_rows(blocks.reshape(-1, 9, 9), columns, 3 * count)).tocsr()

    @cached_property
    def heads(self) -> list[ColumnHead]:
        panel, layout = self.panel, self.part.part.layout
        places = sorted(set(panel.heads.values()))
        forces, rows = (
            np.zeros((len(places), 6, self._factors.shape[1])),
            3 * np.array(places, int)[:, None] + (0, 1, 2),
        )
        for n, action in enumerate(panel.actions):
            passed = self.part.part.loads.plates.passed[self._number][n][rows] @ self._factors
            forces[:, action.freedoms] = passed - action.stiffness[rows] @ self._kept(n, slice(None)) * self._moduli[n]
        columns = sorted(panel.heads, key=lambda column: layout.boxes[column, 0, 2])
        return [
            ColumnHead(
                panel.sheet.plate.name,
                layout.names([column for column in columns if panel.heads[column] == place]),
                layout.nodes[panel.joints[place]],
                np.kron(np.eye(2), panel.sheet.axes.T) @ own,
            )
            for place, own in zip(places, forces, strict=True)
        ]


def plate_data(panels: Sequence[PanelResult], k: int) -> list[dict[str, Any]]:
    """One combination's entry for each plate, as JSON."""
    by_name: dict[str, list[PanelResult]] = {}
    for panel in panels:
        if panel.part.solved[k]:
            by_name.setdefault(panel.panel.sheet.plate.name, []).append(panel)
    data = []
    for name, own in by_name.items():
        extremes = np.array([panel.extremes[..., k] for panel in own])
        ranges = np.column_stack([extremes[..., 0].min(axis=0), extremes[..., 1].max(axis=0)]).round(4) + 0.0
        heads = [(head, (head.forces[:, k].round(4) + 0.0).tolist()) for panel in own for head in panel.heads]
        columns = [
            {"members": list(head.columns), "at": list(as_point(head.at)), "F": forces[:3], "M": forces[3:]}
            for head, forces in heads
        ]
        data.append({"name": name, **dict(zip(QUANTITIES, ranges.tolist(), strict=True)), "columns": columns})
    return data
