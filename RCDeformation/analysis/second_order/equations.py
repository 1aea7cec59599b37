"""Equilibrium of whole members, linearised for Newton's method.

The unknowns are the load factor and the strain plane at every station. Each section is condensed to its flexibility,
which leaves a small system in the amplitudes of the second-order and restraint moments. Arrays are
(component, station, row); planes are held as strains, the curvatures times a radius of gyration.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...section.rows import Rows
from .products import combination, dot, inner_products, laid_out
from .sections import Sections

# Added to the stiffness (MPa), so that a wholly yielded section still has a Newton step; forces never see it.
_STIFFNESS_FLOOR = {8: 1e-4, 4: 1e-2}  # by the bytes of a number, to stay above its rounding
_TINY = 1e-150
_STIFFENING_ROUNDS = 2  # the concrete's help between cracks depends only weakly on the moments that it lessens


@dataclass
class Columns(Rows):
    """Loaded members of one mesh shape.

    With a fixed end the stations come twice: the second set carries the first-order forces alone, and gives the end
    rotations that belong to them. The restraint prevents any further rotation.
    """

    sections: Sections
    blocks: tuple[tuple[int, slice], ...]  # runs of amplitudes, with their plane; the restraints come first
    restraints: int
    index: np.ndarray  # (stations, rows): the section
    loads: np.ndarray  # the first-order forces at a factor of 1
    moments: np.ndarray  # (amplitudes, stations of the first set, rows): those of each unit amplitude
    weights: np.ndarray  # (stations of the first set, rows)
    scale: np.ndarray  # (3, 1, rows): from held strains to a plane
    floor: np.ndarray  # (3, 1, rows)

    def rounded(self) -> "Columns":
        """In single precision, which is twice as quick."""
        names = "loads", "moments", "weights", "scale", "floor"
        return replace(self, **{name: getattr(self, name).astype(np.float32) for name in names})

    @property
    def uses(self) -> np.ndarray:
        """`index`, or its first station alone if no member changes its section."""
        return self.index[:1] if (self.index == self.index[0]).all() else self.index

    def respond(self, strains: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The forces, and their derivatives (3, 3, stations, rows) by the planes."""
        uses = self.uses
        forces, stiffness = self.sections.batch.forces_along(uses.ravel(), self._planes(strains, uses))
        return forces.reshape(strains.shape), stiffness.reshape(3, *strains.shape)

    def greatest_usage(self, *strains: np.ndarray) -> np.ndarray:
        """(states, stations, rows): of whichever limit is nearest."""
        batch, uses = self.sections.batch, self.uses
        planes = np.concatenate([self._planes(state, uses) for state in strains], axis=1)
        usage = batch.greatest_usage(uses.ravel(), batch.scale_planes(uses.ravel(), planes.T))
        return usage.reshape(len(strains), *self.index.shape)

    def usage(self, strains: np.ndarray) -> np.ndarray:
        """Strain over its limit: the concrete's, the steel's, and the concrete's in tension."""
        uses = self.uses
        return self.sections.batch.limit_usage(uses.ravel(), self._planes(strains, uses).T).T.reshape(strains.shape)

    def yielding(self, strains: np.ndarray) -> np.ndarray:
        """For each row, the concrete's greatest tensile strain over the bars' yield strain."""
        uses = self.uses
        least = self.sections.batch.concrete_strains(uses.ravel(), self._planes(strains, uses).T).T[1]
        return (-least.reshape(self.index.shape) / self.sections.yield_strain[uses]).max(axis=0)

    def in_equilibrium(self, strains: np.ndarray, factor: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The forces that statics gives for these strains, and the mean curvatures; for members without restraints."""
        planes, forces = strains * self.scale, self.loads * factor
        curvatures, first_order = planes[1:], forces[1:].copy()
        for _ in range(_STIFFENING_ROUNDS):
            forces[1:] = first_order + factor * self.second_order_moments(curvatures)
            if (stiffened := self.sections.mean_curvature_ratio(self.uses, planes, forces)) is None:
                return forces, curvatures
            curvatures = stiffened[0] * planes[1:]
        forces[1:] = first_order + factor * self.second_order_moments(curvatures)
        return forces, curvatures

    def second_order_moments(self, curvatures: np.ndarray) -> np.ndarray:
        """Those of these curvatures at a factor of 1, for members without restraints."""
        moments = np.empty(curvatures.shape)
        for plane, block in self.blocks:
            amplitudes = inner_products((curvatures[plane] * self.weights)[None], self.moments[block])
            moments[plane] = combination(amplitudes, self.moments[block])[0]
        return moments

    def _planes(self, strains: np.ndarray, uses: np.ndarray) -> np.ndarray:
        return (strains * self.scale).reshape(3, -1, uses.size)

    def mean_curvatures(
        self, strains: np.ndarray, forces: np.ndarray, flexibility: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The curvatures that bend the member, and their derivatives (2, 3, stations, rows) by the forces."""
        planes = strains * self.scale
        stiffened = self.sections.mean_curvature_ratio(self.uses, planes, forces)
        if stiffened is None:
            return planes[1:], flexibility[1:]
        ratio, by_plane, by_forces = stiffened
        gradient = np.einsum("ajr,abjr->bjr", by_plane, flexibility) + by_forces
        return ratio * planes[1:], ratio * flexibility[1:] + planes[1:, None] * gradient


@dataclass
class Linearised:
    factor: np.ndarray
    correction: np.ndarray  # Newton's step at this factor
    tangent: np.ndarray  # d(strains)/d(factor)
    sections_hold: np.ndarray  # no section is past its own extremum
    margin: np.ndarray  # the least pivot of the member's tangent operator: 1 unloaded, 0 at buckling


def linearise_quickly(columns: Columns, strains: np.ndarray, factor: np.ndarray) -> Linearised:
    """In single precision: six digits, which is a hundredth of what the path allows itself."""
    state = linearise(columns.rounded(), strains.astype(np.float32), factor.astype(np.float32))
    factor, correction, tangent = (own.astype(float) for own in (state.factor, state.correction, state.tangent))
    return Linearised(factor, correction, tangent, state.sections_hold, state.margin.astype(float))


def linearise(columns: Columns, strains: np.ndarray, factor: np.ndarray) -> Linearised:
    """A factor of NaN is estimated from the work of the sections' forces."""
    forces, stiffness = columns.respond(strains)
    if np.isnan(factor).any():
        planes = strains * columns.scale * np.array([1, 1e3, 1e3], strains.dtype)[:, None, None]
        factor = np.where(np.isnan(factor), np.abs(dot(forces, planes) / (dot(columns.loads, planes) + _TINY)), factor)
        factor = np.maximum(factor, 1e-30)
    flexibility, hold = _invert(stiffness, columns.floor)
    curvatures, bending = columns.mean_curvatures(strains, forces, flexibility)
    unbalance = factor * columns.loads - forces
    fields = np.array([curvatures + _times(bending, unbalance), _times(bending, columns.loads), curvatures / factor])
    system = _assemble(columns, bending, fields, factor)
    amplitudes, pivots = _solve(system)

    changes = np.array([unbalance, columns.loads])
    count = len(columns.weights)
    for plane, block in columns.blocks:
        changes[:, 1 + plane, :count] += combination(amplitudes[block].swapaxes(0, 1), columns.moments[block])
    correction, tangent = (_times(flexibility, change) / columns.scale for change in changes)
    return Linearised(factor, correction, tangent, hold.all(axis=0), pivots[columns.restraints :].min(axis=0) * factor)


def _times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("abjr,bjr->ajr", matrices, vectors)


def _invert(stiffness: np.ndarray, floor: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The inverses of symmetric matrices by L·D·Lᵀ, and whether each is positive definite."""
    a, b, c = (stiffness[n, n] + _STIFFNESS_FLOOR[floor.itemsize] * floor[n] for n in range(3))
    # Moments are in kN·m and curvatures in 1/mm, so the matrix is symmetric only with its last rows in kN·mm.
    b, c = b * 1e3, c * 1e3
    ab, ac, bc = stiffness[0, 1], stiffness[0, 2], 1e3 * stiffness[1, 2]
    first = 1 / (a + _TINY)
    l21, l31 = ab * first, ac * first
    second = 1 / (b - l21 * ab + _TINY)
    coupling = bc - l21 * ac
    l32 = coupling * second
    third = 1 / (c - l31 * ac - l32 * coupling + _TINY)
    m31 = l21 * l32 - l31
    inverse = np.empty(stiffness.shape, a.dtype)
    inverse[0, 0] = first + l21 * l21 * second + m31 * m31 * third
    inverse[0, 1] = inverse[1, 0] = -l21 * second - m31 * l32 * third
    inverse[0, 2] = inverse[2, 0] = m31 * third
    inverse[1, 1] = second + l32 * l32 * third
    inverse[1, 2] = inverse[2, 1] = -l32 * third
    inverse[2, 2] = third
    inverse[:, 1:] *= 1e3
    return inverse, (first > 0) & (second > 0) & (third > 0)


def _assemble(columns: Columns, bending: np.ndarray, fields: np.ndarray, factor: np.ndarray) -> np.ndarray:
    """The system in the amplitudes, with two right sides: at this factor, and for a unit rise of it.

    A second-order amplitude is the factor times Mohr's integral; a restraint's integral equals its first-order value.
    """
    moments = laid_out(columns.moments, columns.moments)
    size, count, rows = moments.shape
    system = np.empty((size, size + 2, rows), moments.dtype)
    curvatures = np.empty_like(moments, shape=(size + 2, count, rows))
    yielding = laid_out(bending[:, 1:, :count] * -columns.weights, moments)
    for plane, block in columns.blocks:
        for other, others in columns.blocks:
            np.multiply(moments[others], yielding[plane, other], out=curvatures[others])
        own = fields[:, plane, :count]
        if block.start < columns.restraints:
            sides = own[:2] - fields[:2, plane, count:]
        else:
            sides = np.array([own[0], own[1] + own[2]])
        np.multiply(sides, columns.weights, out=curvatures[size:])
        system[block] = inner_products(moments[block], curvatures)
    modes = np.arange(columns.restraints, size)
    system[modes, modes] += 1 / factor
    return system


def _solve(system: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Gauss's elimination in the given order, whose pivots tell whether the member is stable."""
    size = len(system)
    pivots = np.empty((size, system.shape[-1]), system.dtype)
    for k in range(size):
        pivots[k] = system[k, k] + _TINY
        system[k, k + 1 :] /= pivots[k]
        system[k + 1 :, k + 1 :] -= system[k + 1 :, k, None] * system[k, k + 1 :]
    solution = system[:, size:]
    for k in range(size - 1, 0, -1):
        solution[:k] -= system[:k, k, None] * solution[k]
    return solution, pivots
