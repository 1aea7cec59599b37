"""When sections crack, and their state once cracked."""

from dataclasses import dataclass

import numpy as np

from ...section.batch import SectionBatch
from ...section.capacity import find_capacity
from ...section.equilibrium import Equilibrium, find_planes
from ...section.ray import RESIDUAL_TOLERANCE
from .columns import picked, rows_of
from .sections import ServiceSections

CURVATURE_TOLERANCE = 1e-6  # of the forces, for a state that is only a step towards a deflection or a width


@dataclass
class Cracking:
    """One row a load. The factor is NaN if the solver did not converge, and infinite for no load at all."""

    factor: np.ndarray  # on N, My and Mz together, at which the uncracked section ends
    planes: np.ndarray
    cracks: np.ndarray  # whether it ends by cracking; if not, the concrete crushes first


def _rays(index: np.ndarray, forces: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Groups the rows whose loads differ by a factor alone: a row of each group, each row's group, and its size."""
    size = np.abs(forces).max(axis=1, initial=0)
    keys = np.vstack([index, np.round(forces.T / np.maximum(size, 1e-300), 9)])
    # Equal rows come together when sorted by any one sum of their keys.
    order = np.argsort(keys[0] + keys[1] / 7.1 + keys[2] / 11.3 + keys[3] / 17.9, kind="stable")
    keys, first = keys.take(order, axis=1), np.ones(len(order), bool)
    first[1:] = (keys[:, 1:] != keys[:, :-1]).any(axis=0)
    group = np.empty(len(index), int)
    group[order] = np.cumsum(first) - 1
    return order[first], group, size


def find_cracking(sections: ServiceSections, index: np.ndarray, forces: np.ndarray) -> Cracking:
    if not sections.elastic_reach.any():
        return _searched(sections, index, forces)
    # A section that is still elastic when it cracks needs no search.
    planes = sections.elastic_planes(index, forces)
    greatest, least = sections.uncracked.concrete_strains(index, planes).T
    factor = sections.cracking_strains[index] / np.maximum(-least, 1e-100)
    found = Cracking(factor, planes * factor[:, None], np.ones(len(index), bool))
    rows = np.flatnonzero(~((greatest > 1e-30) & (greatest * factor < sections.elastic_reach[index])))
    if len(rows):
        found.factor[rows], found.planes[rows], found.cracks[rows] = vars(
            _searched(sections, index[rows], forces[rows])
        ).values()
    return found


def _searched(sections: ServiceSections, index: np.ndarray, forces: np.ndarray) -> Cracking:
    chosen, group, size = _rays(index, forces)
    unit = forces[chosen] / np.maximum(size[chosen], 1e-300)[:, None]
    found = _cracking(sections, index[chosen], unit, sections.elastic_planes(index[chosen], unit))
    with np.errstate(over="ignore"):
        factor = found.factor[group] / np.maximum(size, 1e-300)
    return Cracking(factor, found.planes[group], found.cracks[group])


def _cracking(
    sections: ServiceSections, index: np.ndarray, forces: np.ndarray, start: np.ndarray, base: np.ndarray | None = None
) -> Cracking:
    batch = sections.uncracked
    capacity = find_capacity(batch, index, forces, base, start)
    found = Cracking(capacity.factor, capacity.planes, capacity.governs == "cracking")
    # A code may lower the limit of a section wholly in tension: scale the plane back, and read off its load.
    rows = np.flatnonzero(found.cracks & (forces[:, 0] < 0))
    greatest, least = batch.concrete_strains(index[rows], found.planes[rows]).T
    rows, share = rows[greatest < 0], sections.code.service.tension_limit_share((greatest / least)[greatest < 0])
    if share is not None:
        found.planes[rows] *= share[:, None]
        found.factor[rows] = batch.forces(index[rows], found.planes[rows])[0][:, 0] / forces[rows, 0]
    return found


def moment_cracking(sections: ServiceSections, index: np.ndarray, forces: np.ndarray, factor: np.ndarray) -> np.ndarray:
    """The factor on the moments alone that cracks the section under its N; NaN if there is none.

    `factor` is that on the whole load.
    """
    bent = np.hypot(forces[:, 1], forces[:, 2]) > 1e-6
    found = np.where(bent & (forces[:, 0] == 0), factor, np.nan)
    rows = np.flatnonzero(bent & (forces[:, 0] != 0))
    axial = forces[rows] * [1, 0, 0]
    whole = find_cracking(sections, index[rows], axial).factor > 1  # N alone must leave the section uncracked
    rows, axial = rows[whole], axial[whole]
    squeezed, turned = (sections.elastic_planes(index[rows], part) for part in (axial, forces[rows] - axial))
    # The guess: where the elastic moment's tension has used up the mean compression and the tensile strength.
    spare = squeezed[:, 0] + sections.cracking_strains[index[rows]]
    tension = -sections.uncracked.concrete_strains(index[rows], turned)[:, 1]
    start = squeezed + turned * (np.maximum(spare, 1e-6) / np.maximum(tension, 1e-30))[:, None]
    cracking = _cracking(sections, index[rows], forces[rows] - axial, start, axial)
    found[rows] = np.where(cracking.cracks & (cracking.factor > 0), cracking.factor, np.nan)
    return found


def cracked_planes(
    batch: SectionBatch,
    index: np.ndarray,
    forces: np.ndarray,
    near: np.ndarray | None = None,
    tolerance: float = RESIDUAL_TOLERANCE,
) -> Equilibrium:
    """Loads that differ by a factor alone start from one solution, scaled: on linear laws that is the answer.

    `near` holds guesses of the planes, or NaN.
    """
    chosen, group, size = _rays(index, forces)
    if len(chosen) == len(index):
        return find_planes(batch, index, forces, near, tolerance)
    first = find_planes(
        batch, index[chosen], picked(forces, chosen), None if near is None else picked(near, chosen), tolerance
    )
    found = Equilibrium(*rows_of(vars(first).values(), group))
    scale = size / np.maximum(size[chosen], 1e-300)[group]
    others = np.abs(scale - 1) > 1e-12
    for rows, start in ((others & found.carried, found.planes * scale[:, None]), (others & ~found.carried, None)):
        solved = find_planes(batch, index[rows], forces[rows], None if start is None else start[rows], tolerance)
        found.planes[rows], found.carried[rows], found.converged[rows] = solved.planes, solved.carried, solved.converged
    return found


def stress_ratios(
    sections: ServiceSections, index: np.ndarray, forces: np.ndarray, factor: np.ndarray, planes: np.ndarray
) -> np.ndarray:
    """The bars' stress in the cracked section at cracking over that under the load (σsr/σs), at most 1.

    In bending and tension that is the cracking factor. A compressive N is held while the moment grows, which gives
    less stiffening; where that state cannot be found there is none.
    """
    ratios = np.minimum(factor, 1)
    rows = np.flatnonzero((forces[:, 0] > 0) & (factor < 1) & ~np.isnan(planes[:, 0]))
    share = moment_cracking(sections, index[rows], forces[rows], factor[rows])
    ratios[rows] = 0
    rows, share = rows[~np.isnan(share)], share[~np.isnan(share), None]
    batch, index = sections.cracked, index[rows]
    at_cracking = find_planes(
        batch, index, forces[rows] * np.where([True, False, False], 1, share), planes[rows] * share, CURVATURE_TOLERANCE
    )
    before, after = (-batch.extreme_strains(index, p)[:, 3] for p in (at_cracking.planes, planes[rows]))
    ratios[rows] = np.clip(np.nan_to_num(before / np.maximum(after, 1e-12)), 0, factor[rows])
    return ratios


def overload(batch: SectionBatch, index: np.ndarray, forces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For loads that the cracked section does not carry: the load over the greatest it does, and whether bars yield."""
    capacity = find_capacity(batch, index, forces)
    return 1 / np.maximum(capacity.factor, 1e-9), capacity.governs == "steel"


def cracked_parts(forces: np.ndarray, sustained: np.ndarray, factors: np.ndarray) -> np.ndarray:
    """(2, n): whether the full and the sustained load find the section cracked, for their cracking factors (2, n).

    A crack that one of them has made stays open under the other, unless that bends the opposite way.
    """
    own = ~(factors >= 1)
    alike = (forces[:, 1:] * sustained[:, 1:]).sum(axis=1) >= 0
    return own | (own[::-1] & alike)
