"""Many section models, evaluated for many strain planes at once.

A strain plane is [ε0, κy, κz]: the strain at the centroid, and the curvatures in 1/mm that go with My and Mz, so
that ε = ε0 + κy·z + κz·y. Forces are [N, My, Mz] in kN and kN·m. `index` says which model each row belongs to.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from .integration import extreme_strains, integrate, limit_usage
from .model import SectionModel
from .packing import Packed, gyration, pack, share_tables

# Edges and bars integrated in one go: the work arrays then stay in the processor's cache.
_POINTS_IN_CACHE = 20_000
_TO_KILONEWTONS = np.array([1e-3, 1e-6, 1e-6])


class SectionBatch:
    def __init__(self, models: Sequence[SectionModel]) -> None:
        self.models = tuple(models)
        roots = gyration([model.section for model in models])
        self._plane_scale = np.zeros((len(models), 3, 3))
        self._plane_scale[:, 0, 0], self._plane_scale[:, 1:, 1:] = 1, roots
        self._plane_unscale = np.linalg.inv(self._plane_scale)
        self._units = np.array([model.section.area for model in models])[:, None] * _TO_KILONEWTONS

        self._table, self._column = np.zeros((2, len(models)), int)
        self._tables: list[Packed] = []
        for shape, numbers in share_tables(models).items():
            self._table[numbers], self._column[numbers] = len(self._tables), range(len(numbers))
            self._tables.append(pack([models[n] for n in numbers], shape, self._plane_unscale[numbers, 1:, 1:]))

    def forces(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The forces (n, 3) that the planes (n, 3) give, and their derivatives (n, 3, 3) by the planes."""
        forces, stiffness = self.respond(index, self.scale_planes(index, planes))
        scale = self._plane_scale[index]
        tangent = scale @ np.ascontiguousarray(stiffness.transpose(2, 0, 1)) @ scale
        return self.unscale_forces(index, forces), self._units[index, :, None] * tangent

    def limit_usage(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        """Strain over its limit, (n, 3): the concrete's, the steel's, and the concrete's in tension."""
        return self.usage(index, self.scale_planes(index, planes)).T

    def extreme_strains(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        """(n, 4): the concrete's greatest and least strain, then the bars'."""
        return self._extremes(index, self.scale_planes(index, planes))[0].T

    # The rest works in the scaled coordinates of `packing`, with one column a plane.

    def respond(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        forces, stiffness = np.empty(planes.shape), np.empty((3, *planes.shape))
        for table, rows, columns in self._parts(index):
            forces[:, rows], stiffness[:, :, rows] = integrate(table.take(columns), planes[:, rows])
        return forces, stiffness

    def usage(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        extremes, limits = self._extremes(index, planes)
        return limit_usage(limits, extremes)

    def _extremes(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        extremes, limits = np.empty((4, *planes.shape[1:])), np.empty((5, len(index)))
        for table, rows, columns in self._parts(index):
            extremes[..., rows] = extreme_strains(
                table.points.take(columns, -1), table.edges.shape[1], planes[..., rows]
            )
            limits[:, rows] = table.limits.take(columns, -1)
        return extremes, limits

    def _parts(self, index: np.ndarray) -> Iterator[tuple[Packed, slice | np.ndarray, np.ndarray]]:
        """The rows, table by table and in runs that fit the cache, with their columns in the table."""
        columns, order, bounds = self._column[index], None, [0, len(index)]
        if len(self._tables) > 1:
            tables = self._table[index]
            if (tables[1:] < tables[:-1]).any():
                order = np.argsort(tables, kind="stable")
                tables = tables[order]
            bounds = np.searchsorted(tables, range(len(self._tables) + 1)).tolist()
        for table, start, end in zip(self._tables, bounds, bounds[1:], strict=False):
            run = max(1, _POINTS_IN_CACHE // table.points.shape[1])
            for first in range(start, end, run):
                part = slice(first, min(first + run, end))
                rows = part if order is None else order[part]
                yield table, rows, columns[rows]

    def by_table(self, index: np.ndarray) -> np.ndarray:
        """The order in which rows are evaluated fastest."""
        return np.argsort(self._table[index], kind="stable")

    def scale_planes(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return np.einsum("nij,nj->in", self._plane_scale[index], planes, order="C")

    def unscale_planes(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return np.einsum("nij,jn->ni", self._plane_unscale[index], planes)

    def scale_forces(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        return np.einsum("nij,nj->in", self._plane_unscale[index], forces / self._units[index], order="C")

    def unscale_forces(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        return np.einsum("nij,jn->ni", self._plane_scale[index], forces) * self._units[index]
