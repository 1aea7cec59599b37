"""How the joints resist the bowing of columns, by the elastic frame."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree

from ..arrays import block_diagonal
from ..system import Assembly, System

_AT_ONCE = 256  # bows; it bounds the working memory


class Restraint:
    """`bent` (basic deformations, bows) holds what a unit curvature along each bow does to its elements.

    `own` is the work that holding each bow's ends against turning would take.
    """

    def __init__(self, system: System, bent: sparse.csc_matrix, own: np.ndarray) -> None:
        locked = block_diagonal(system.basic) @ bent
        loads = (system.assembly.deformations.T @ locked).tocsc()
        work = (bent.T @ locked).toarray()
        for start in range(0, len(own) if loads.shape[0] else 0, _AT_ONCE):
            some = slice(start, start + _AT_ONCE)
            work[:, some] -= loads.T @ system.solve(loads[:, some].toarray())
        self._work = work / np.sqrt(np.outer(own, own))
        self.fixity = np.diag(self._work).clip(0, 1)
        """From 0 for a pinned length to 1 for one with fixed ends."""

    def yielding_senses(self, bows: np.ndarray) -> np.ndarray:
        """1 or −1 for each of these, so that neighbours turn their joint the same way and do not hold each other."""
        work = self._work[np.ix_(bows, bows)]
        tree = minimum_spanning_tree(np.triu(2 - np.abs(work), 1))
        order, before = breadth_first_order(tree, 0, directed=False)
        senses = np.ones(len(bows))
        for bow in order[1:].tolist():
            senses[bow] = senses[before[bow]] * (-1 if work[bow, before[bow]] > 0 else 1)
        return senses


def plate_bodies(assembly: Assembly) -> np.ndarray:
    """The nodes of the part that a meshed slab or wall meets. A rigid body counts by its master."""
    joints = np.concatenate([np.zeros(0, int), *(panel.joints for panel in assembly.plates.panels)])
    return assembly.constraints.master[np.searchsorted(assembly.elements.nodes, joints)]


def turning_holds(assembly: Assembly) -> np.ndarray:
    """(nodes, 3, 3): about each axis, how many supports, plates and ends of members bend when the node turns."""
    elements, masters, held = assembly.elements, assembly.constraints.master, assembly.constraints.held
    holds = np.zeros((len(masters), 3, 3))
    axes = elements.axes[:, None, 1:] * ~elements.released[:, 2:].reshape(-1, 2, 2, 1)
    np.add.at(holds, masters[elements.joins], axes.swapaxes(2, 3) @ axes)
    nodes, freedoms = np.divmod(held[held % 6 >= 3], 6)
    holds[masters[nodes], freedoms - 3, freedoms - 3] += 1
    holds[plate_bodies(assembly)] += np.eye(3)
    return holds
