"""Many section models, evaluated for many strain planes at once.

A strain plane is [ε0, κy, κz]: the strain at the centroid, and the curvatures in 1/mm that go with My and Mz, so
that ε = ε0 + κy·z + κz·y. Forces are [N, My, Mz] in kN and kN·m. `index` says which model each row belongs to.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .integration import integrate
from .limits import concrete_strains, extreme_strains, greatest_usage, limit_usage
from .model import SectionModel
from .packing import Packed, gyration, joined, pack, share_tables

# Of the edges and bars integrated in one go, a number each: the work arrays then stay in the processor's cache.
_BYTES_IN_CACHE = 300_000
_TO_KILONEWTONS = np.array([1e-3, 1e-6, 1e-6])
_FEW_PLANES, _SMALL_SHAPE = 600, 100
_DOUBLE = np.dtype(float)
_Measure = Callable[[Packed, np.ndarray, np.ndarray], np.ndarray]


class _Layout(NamedTuple):
    tables: list[Packed]
    table: np.ndarray  # of each model
    column: np.ndarray


class SectionBatch:
    def __init__(self, models: Sequence[SectionModel]) -> None:
        self.models = tuple(models)
        places = {model: place for place, model in enumerate(dict.fromkeys(models))}
        distinct, place = list(places), np.array([places[model] for model in models], int)
        roots = gyration([model.section for model in distinct])
        inverse_roots = np.linalg.inv(roots)
        self._scale, self._unscale = roots.T.take(place, -1), inverse_roots.T.take(place, -1)
        self._units = np.outer(_TO_KILONEWTONS, [model.section.area for model in models])

        table, column = np.zeros((2, len(distinct)), int)
        tables: list[Packed] = []
        for shape, numbers in share_tables(distinct).items():
            table[numbers], column[numbers] = len(tables), range(len(numbers))
            tables.append(pack([distinct[n] for n in numbers], shape, inverse_roots[numbers]))
        self._layout = _Layout(tables, table[place], column[place])

    @cached_property
    def _compact(self) -> _Layout:
        """In fewer tables, for so few planes that the calls cost more than the padding."""
        tables, table, column = self._layout
        groups: dict[Hashable, list[int]] = {}
        for number, own in enumerate(tables):
            groups.setdefault(own.curves if own.shape.work < _SMALL_SHAPE else number, []).append(number)
        group, offset = np.zeros((2, len(tables)), int)
        for place, numbers in enumerate(groups.values()):
            group[numbers], offset[numbers] = place, np.cumsum([0, *(len(tables[n].density) for n in numbers[:-1])])
        fewer = [joined([tables[n] for n in numbers]) for numbers in groups.values()]
        return _Layout(fewer, group[table], column + offset[table])

    def forces(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The forces (n, 3) that the planes (n, 3) give, and their derivatives (n, 3, 3) by the planes."""
        forces, stiffness = self.forces_along(index, np.asarray(planes, float).T[:, None])
        return forces[:, 0].T, stiffness[:, :, 0].transpose(2, 0, 1)

    def forces_along(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same with k planes for each row, (3, k, n), and in their precision: (3, k, n) and (3, 3, k, n)."""
        kind, count = planes.dtype, planes.shape[1]
        forces, stiffness = np.empty(planes.shape, kind), np.empty((3, *planes.shape), kind)
        for table, rows, columns in self.parts(index, count, kind):
            scale, units = (own.take(index[rows], -1).astype(kind, copy=False) for own in (self._scale, self._units))
            own = _mapped(scale, planes[..., rows])
            stresses, moduli = integrate(table.take(columns, count), own.reshape(3, -1))
            forces[..., rows] = _mapped(scale, stresses.reshape(own.shape)) * units[:, None]
            tangent = _mapped(scale, _mapped(scale, moduli.reshape(3, *own.shape)).swapaxes(0, 1))
            stiffness[..., rows] = tangent * units[:, None, None]
        return forces, stiffness

    def limit_usage(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        """Strain over its limit, (n, 3): the concrete's, the steel's, and the concrete's in tension."""
        return self.usage(index, self.scale_planes(index, planes)).T

    def extreme_strains(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        """(n, 4): the concrete's greatest and least strain, then the bars'."""
        return self._gathered(extreme_strains, (4,), index, self.scale_planes(index, planes)).T

    def concrete_strains(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        """The first two of those."""
        return self._gathered(concrete_strains, (2,), index, self.scale_planes(index, planes)).T

    # The rest works in the scaled coordinates of `packing`, with one column a plane.

    def respond(self, index: np.ndarray, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """In the precision of the planes."""
        forces, stiffness = np.empty(planes.shape, planes.dtype), np.empty((3, *planes.shape), planes.dtype)
        for table, rows, columns in self.parts(index, 1, planes.dtype):
            forces[:, rows], stiffness[:, :, rows] = integrate(table.take(columns), planes[:, rows])
        return forces, stiffness

    def usage(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return self._gathered(limit_usage, (3,), index, planes)

    def greatest_usage(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return self._gathered(greatest_usage, (), index, planes)

    def _gathered(self, measure: _Measure, each: tuple[int, ...], index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        found = np.empty(each + planes.shape[1:])
        for table, rows, columns in self.parts(index, max(planes.shape[1] // 4, 1) if planes.ndim > 2 else 1):
            found[..., rows] = measure(table, columns, planes[..., rows])
        return found

    def parts(
        self, index: np.ndarray, planes_a_row: int = 1, kind: np.dtype = _DOUBLE
    ) -> Iterator[tuple[Packed, slice | np.ndarray, np.ndarray]]:
        """The rows, table by table and in runs that fit the cache, with their columns in the table."""
        is_few = len(index) * planes_a_row < _FEW_PLANES and len(self._layout.tables) > 1
        tables, table_of, column_of = self._compact if is_few else self._layout
        columns, order, bounds = column_of[index], None, [0, len(index)]
        if len(tables) > 1:
            numbers = table_of[index]
            if (numbers[1:] < numbers[:-1]).any():
                order = np.argsort(numbers, kind="stable")
                numbers = numbers[order]
            bounds = numbers.searchsorted(np.arange(len(tables) + 1)).tolist()
        for table, start, end in zip(tables, bounds, bounds[1:], strict=False):
            run = max(1, _BYTES_IN_CACHE // (table.points.shape[1] * planes_a_row * kind.itemsize))
            for first in range(start, end, run):
                part = slice(first, min(first + run, end))
                rows = part if order is None else order[part]
                yield table if kind == _DOUBLE else table.rounded, rows, columns[rows]

    def by_table(self, index: np.ndarray) -> np.ndarray:
        """The order in which rows are evaluated fastest."""
        return np.argsort(self._layout.table[index], kind="stable")

    def scale_planes(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return _mapped(self._scale.take(index, -1), planes.T)

    def unscale_planes(self, index: np.ndarray, planes: np.ndarray) -> np.ndarray:
        return _mapped(self._unscale.take(index, -1), planes).T

    def scale_forces(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        return _mapped(self._unscale.take(index, -1), forces.T / self._units.take(index, -1))


def _mapped(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """The vectors (3, …, n), with their two bending parts multiplied by the matrices (2, 2, n)."""
    mapped = np.empty(vectors.shape, np.promote_types(matrices.dtype, vectors.dtype))
    mapped[0] = vectors[0]
    for row, (first, second) in enumerate(matrices, 1):
        np.add(first * vectors[1], second * vectors[2], out=mapped[row])
    return mapped
