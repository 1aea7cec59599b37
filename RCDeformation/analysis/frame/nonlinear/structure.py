"""What the combinations of one kind share: the sums along the elements, and the links between elements and nodes."""

import numpy as np

from ..arrays import block_rows
from ..elements import BASIC
from ..system import System
from .linear import NodalStiffness
from .mesh import Mesh

_RESTRAINED = 0.1  # of the force that stops a beam from lengthening at all


class Structure:
    def __init__(self, mesh: Mesh, system: System) -> None:
        self.mesh, self.system, elements = mesh, system, mesh.elements
        count, element = len(elements.lengths), mesh.element[mesh.panel]
        self.section_element = element
        self.centroids = elements.centroids[mesh.piece[mesh.panel]]
        self.at_points = mesh.reader(mesh.element, mesh.fractions)
        self.at_terms = mesh.reader(np.arange(count), mesh.term_fractions)
        # Shear and torsion stay elastic.
        shapes = mesh.shapes(mesh.element, mesh.fractions)[:, :, 3:]
        self.elastic_work = mesh.weighted(system.section_flexibility[mesh.piece, None, 3:, 3:] @ shapes)
        self.elastic = mesh.work(self.elastic_work, shapes)
        curves = mesh.curves
        polynomials = curves.legendre(mesh.at_sections(mesh.fractions))
        terms, moments = polynomials.shape[1], len(curves.moments)
        columns = element[:, None] * terms + np.arange(terms)
        weighted = (polynomials * mesh.section_weights[:, None])[:, None]
        self.projection = block_rows(weighted, columns, count * terms).T.tocsr()
        """From a value at each section to its integrals along each element, times each of Legendre's polynomials."""
        columns = element[:, None] * moments + np.arange(moments)
        self.moments = block_rows((polynomials @ curves.moments.T)[:, None], columns, count * moments)
        """From the elements' parameters of one plane to the sections' moments."""
        self.to_nodes = np.concatenate([elements.compatibility, -mesh.rigid_slopes], axis=1).transpose(0, 2, 1).copy()
        self.deforming = np.concatenate([elements.compatibility, elements.chords[:, :2]], axis=1)
        """From an element's twelve movements to its six deformations and the two slopes of its chord."""
        picks = block_rows(np.ones((12 * count, 1, 1)), elements.freedoms.reshape(-1, 1), mesh.assembly.size)
        self.spread = (picks @ mesh.assembly.constraints.basis).tocsr()
        """From the unknowns to the twelve movements of each element."""
        self.gather, self.nodal = self.spread.T.tocsr(), NodalStiffness(self.spread)
        self.held_in_length = np.flatnonzero(_held_in_length(system)[element])


def _held_in_length(system: System) -> np.ndarray:
    """The beams that supports or floors keep from lengthening.

    A cracked beam grows longer, and between ideal restraints it would work as an arch. Real ones give way.
    """
    elements = system.assembly.elements
    is_beam = ~elements.layout.is_column[elements.stick]
    locked = system.basic[:, :, 0] * (elements.lengths * is_beam)[:, None]
    left = locked.ravel() - system.forces @ system.solve(system.assembly.deformations.T @ locked.reshape(-1, 1))[:, 0]
    return is_beam & (left[::BASIC] > _RESTRAINED * locked[:, 0])
