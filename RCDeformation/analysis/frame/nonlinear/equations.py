"""The equations of one part under one combination, and a step of Newton's method on all of them at once.

The unknowns are the sections' strains, the elements' parameters, the nodes' movements and the load factor. The forces
of a section follow from the parameters by statics alone. Strains and parameters are eliminated element by element.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ..elements import BASIC, MY, N
from ..solvers import SingularError
from .elastic_plates import ElasticPlates
from .mesh import ARMS
from .sections import FrameSections, Response, inverted
from .structure import Structure


@dataclass
class State:
    factor: float
    strains: np.ndarray  # (sections, 3)
    parameters: np.ndarray  # (elements, size + ARMS)
    slopes: np.ndarray  # (elements, terms)
    unknowns: np.ndarray

    def plus(self, share: float, other: "State") -> "State":
        return State(*(own + share * vars(other)[name] for name, own in vars(self).items()))

    def toward(self, share: float, other: "State") -> "State":
        return self.plus(share, other.plus(-1, self))


class Loads(NamedTuple):
    samples: np.ndarray  # the forces of the simply supported elements
    applied: np.ndarray  # on the nodes
    on_walls: np.ndarray
    elastic: np.ndarray  # the first-order forces, as samples; they only guide the first step


class Step(NamedTuple):
    held: State  # the next estimate, if the load factor is held
    rate: State  # the change for a unit of the factor
    rising: np.ndarray  # for each section, whether it is before its own peak
    is_stable: Callable[[], bool]


class Equations:
    """`bows` (sections, 2) is the imperfection: what is added to My/N and Mz/N, in m."""

    def __init__(self, structure: Structure, sections: FrameSections, given: Loads, bows: np.ndarray) -> None:
        samples, applied, on_walls, self._first_order = given
        self.plates = ElasticPlates(structure.system, on_walls) if structure.system.assembly.plates.panels else None
        self.structure, self.sections, self.samples, self.applied = structure, sections, samples, applied
        self.mesh = mesh = structure.mesh
        self.bows = bows
        samples = samples.reshape(-1, 6)
        loads = (structure.at_points @ samples).reshape(*mesh.fractions.shape, 6, 1)
        # (3, sections): the forces of a unit of the element's N, and those of a unit of the load factor.
        self._of_axial = np.vstack([np.ones(len(bows)), (bows - structure.centroids).T])
        self._of_loads = mesh.at_sections(loads[..., :3, 0]).T.copy()
        self._of_loads[MY:] += self._of_axial[MY:] * self._of_loads[N]
        by_loads = mesh.work(structure.elastic_work, loads[:, :, 3:])
        self._elastic = np.concatenate([structure.elastic, by_loads, 0 * by_loads], axis=2)
        self._axial = (structure.at_terms @ samples[:, N]).reshape(mesh.term_fractions.shape)
        self._loads = mesh.assembly.constraints.basis.T @ applied
        self.weights = mesh.section_weights[:, None]

    def unloaded(self) -> State:
        count, mesh = len(self.mesh.first), self.mesh
        shapes = [(len(self.weights), 3), (count, mesh.size + ARMS), mesh.term_lengths.shape, self._loads.shape]
        return State(0.0, *(np.zeros(shape) for shape in shapes))

    def first_rate(self) -> State:
        """From no load, with the sections cracked about as far as the elastic forces would crack them."""
        forces = self.structure.at_points @ self._first_order.reshape(-1, 6)
        forces = self.mesh.at_sections(forces.reshape(*self.mesh.fractions.shape, 6))[:, :3]
        return self.step(self.unloaded(), Response(0 * forces, self.sections.first_stiffness(forces))).rate

    def forces(self, parameters: np.ndarray, factor: float) -> np.ndarray:
        """(sections, 3), by statics."""
        structure = self.structure
        forces = self._of_axial * parameters[:, N].take(structure.section_element) + factor * self._of_loads
        forces[MY:] += (structure.moments @ parameters[:, 2 : self.mesh.size].reshape(-1, 2)).T
        return forces.T

    def compression(self, state: State) -> np.ndarray:
        """For each slope, times the length that it stands for."""
        return self.mesh.term_lengths * (state.parameters[:, :1] + state.factor * self._axial)

    def step(self, state: State, response: Response) -> Step:
        """Raises SingularError."""
        structure, mesh, size = self.structure, self.mesh, self.mesh.size
        flexibility, rising = inverted(response.stiffness)
        deformations = self._deformations(state.strains, response.forces, flexibility)
        compression = self.compression(state)
        try:
            matrix, solved = self._elements(state.slopes, deformations, compression)
            on_nodes = structure.to_nodes @ solved
            loads = self._loads[:, None] * (1, 0) - structure.gather @ on_nodes[..., 12:].reshape(-1, 2)
            added, forces = self.plates.linearised(state.unknowns, state.factor) if self.plates else (None, 0.0)
            unknowns, negative = structure.nodal.solve(on_nodes[..., :12], added, loads - forces)
        except (np.linalg.LinAlgError, RuntimeError):
            raise SingularError from None
        # Of the two columns, the first is for a unit of the factor, and the second for the present factor.
        weights = np.array([[1, state.factor], [0, 1]])
        unknowns = unknowns @ weights
        moved = (structure.spread @ unknowns).reshape(-1, 12, 2)
        parameters = solved[..., :12] @ moved + solved[..., 12:] @ weights
        slopes = mesh.rigid_slopes @ moved
        slopes[:, :-ARMS] += deformations[:, BASIC:, :size] @ parameters[:, :size]
        slopes[:, :-ARMS] += deformations[:, BASIC:, size:] @ weights

        def column(n: int, less: np.ndarray | float) -> State:
            forces = self.forces(parameters[..., n], weights[0, n]) - less
            strains = np.einsum("nij,nj->ni", flexibility, forces)
            return State(weights[0, n], strains, parameters[..., n], slopes[..., n], unknowns[:, n])

        held = column(1, response.forces)
        held.strains += state.strains
        return Step(held, column(0, 0.0), rising, partial(self._is_stable, state, deformations, matrix, negative))

    def _is_stable(self, state: State, deformations: np.ndarray, matrix: np.ndarray, negative: int) -> bool:
        """The determinant of all equations changes its sign at a peak, and where one mode buckles.

        Two modes that buckle together leave the sign as it was. They are counted with the axial forces held, as the
        stiffness is then symmetric (Wittrick and Williams).
        """
        if (negative + (np.linalg.slogdet(matrix)[0] <= 0).sum()) % 2:
            return False
        compression = self.compression(state)
        try:
            blocks = self.structure.to_nodes @ self._elements(0 * state.slopes, deformations, compression)[1][..., :12]
            added = self.plates.symmetric(state.unknowns, state.factor) if self.plates else None
            return (
                self.structure.nodal.unstable_modes(blocks, added) + self._modes_within(deformations, compression) < 2
            )
        except (np.linalg.LinAlgError, RuntimeError):
            return False

    def _deformations(self, strains: np.ndarray, forces: np.ndarray, flexibility: np.ndarray) -> np.ndarray:
        """(elements, size, size + 2): by each parameter, by the load factor, and what is left over."""
        mean, flexibility = self.sections.mean(strains, forces, flexibility)
        rest = mean - np.einsum("nij,nj->ni", flexibility, forces)
        if len(held := self.structure.held_in_length):
            flexibility = flexibility.copy("K")
            flexibility[held, N], rest[held, N] = self.sections.elastic_flexibility[held, N] * (1, 0, 0), 0
        count, size, curves, axial = len(self._elastic), self.mesh.size, self.mesh.curves, self._of_axial
        flexibility = flexibility.transpose(1, 2, 0)
        strained = np.array([*(np.einsum("ijn,jn->in", flexibility, own) for own in (axial, self._of_loads)), rest.T])
        values = (
            flexibility[MY:, MY:].reshape(4, -1),
            strained[:, MY:].reshape(6, -1),
            np.einsum("in,ijn->jn", axial, flexibility[:, MY:]),
            np.einsum("in,kin->kn", axial, strained),
        )
        # Every moment is a polynomial along the element, so a few integrals of each value give the whole matrix.
        integrals = (self.structure.projection @ np.concatenate(values).T).reshape(count, -1, 15).transpose(0, 2, 1)
        terms, moments = integrals.shape[2], len(curves.moments)
        pairs = (integrals[:, :4].reshape(-1, terms) @ curves.products).reshape(count, 2, 2, moments, moments)
        singles = (integrals[:, 4:12].reshape(-1, terms) @ curves.moments.T).reshape(count, 4, 2, moments)
        singles = singles.transpose(0, 3, 2, 1).reshape(count, 2 * moments, 4)
        found, columns = self._elastic.copy(), [N, size, size + 1]
        found[:, 2:, 2:size] += pairs.transpose(0, 3, 1, 4, 2).reshape(count, 2 * moments, 2 * moments)
        found[:, 2:, columns] += singles[..., :3]
        found[:, N, 2:size] += singles[..., 3]
        found[:, N, columns] += integrals[:, 12:, 0]
        return found

    def _elements(
        self, slopes: np.ndarray, deformations: np.ndarray, compression: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Their matrices; and their parameters by the twelve movements, by the load factor, and what is left over.

        Six equations make an element fit its nodes. Each other one says that a term is compression times slope.
        """
        mesh, size, released = self.mesh, self.mesh.size, self.mesh.elements.released
        count, leaning = len(deformations), mesh.term_lengths * slopes
        loaded = np.stack([leaning * self._axial, -compression * slopes], axis=2)
        scales = np.hstack([~released, -compression[:, :-ARMS]])[..., None]
        matrix, sides = scales * deformations[..., :size], np.zeros((count, size, BASIC + 4))
        diagonal = np.einsum("eii->ei", matrix)
        diagonal[:, :BASIC] += released
        diagonal[:, BASIC:] += 1
        matrix[:, BASIC:, N] -= leaning[:, :-ARMS]
        sides[:, :BASIC, :BASIC] = np.eye(BASIC)
        for plane in (0, 1):
            sides[:, BASIC + plane :: 2, BASIC + plane] = compression[:, plane:-ARMS:2]
        sides[..., -2:] = -scales * deformations[..., size:]
        sides[:, BASIC:, -2:] += loaded[:, :-ARMS]
        found, solved = np.linalg.solve(matrix, sides), np.empty((count, size + ARMS, 14))
        np.matmul(found[..., :-2], self.structure.deforming, out=solved[:, :size, :12])
        solved[:, :size, 12:] = found[..., -2:]
        # The arms do not bend, so their terms need no solving.
        solved[:, size:] = leaning[:, -ARMS:, None] * solved[:, :1]
        solved[:, size:, :12] += compression[:, -ARMS:, None] * mesh.rigid_slopes[:, -ARMS:]
        solved[:, size:, 12:] += loaded[:, -ARMS:]
        return matrix, solved

    def _modes_within(self, deformations: np.ndarray, compression: np.ndarray) -> int:
        """Those in which an element buckles while its nodes are held. The nodes do not show them."""
        size, pushing = self.mesh.size, np.maximum(compression[:, :-ARMS], 0)
        suspects = np.flatnonzero((np.einsum("eii->ei", deformations[:, BASIC:, BASIC:size]) * pushing).sum(axis=1) > 1)
        if not len(suspects):
            return 0
        own, free = deformations[suspects, :, :size], ~self.mesh.elements.released[suspects]
        basic = np.where(free[:, :, None] & free[:, None], own[:, :BASIC, :BASIC], np.eye(BASIC))
        carried = np.linalg.solve(basic, own[:, :BASIC, BASIC:] * free[:, :, None])
        local = (own[:, BASIC:, BASIC:] - own[:, BASIC:, :BASIC] @ carried) * compression[suspects, None, :-ARMS]
        return int((np.linalg.eigvals(local).real >= 1).sum())
