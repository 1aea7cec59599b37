"""The effect of a compression so slight that it is estimated, not analysed."""

from collections.abc import Sequence

import numpy as np

from ...codes.borrowed import LEAST_SLENDERNESS_LIMIT
from ...model.member import Member
from .failure import Failure, OwnSections
from .supports import effective_lengths
from .variants import code_eccentricities

SLIGHT_SHARE = 0.02  # of the first-order moments
# A member that yields all along bends about ten times as much as the estimate has it, and may then buckle sideways.
_YIELDING, _SIDEWAYS = 10, 0.25
_SHORT_OF_YIELDING = 0.85  # up to this utilisation, a section bends less than the estimate has it


def slight_shares(
    members: Sequence[Member], owner: np.ndarray, axial: np.ndarray, creep: np.ndarray, first: Failure, own: OwnSections
) -> np.ndarray:
    """For each load, what second order adds to its utilisation; NaN where that needs an analysis.

    It is the second-order moment over the first-order one, with the whole member at twice its yield curvature. The
    member must also, at its failure load and about its weakest axis, be below the slenderness from which
    EN 1992-1-1 5.8.3.1 asks for second-order effects at all. `owner` is each load's member, and `axial` its greatest N.
    Where the member says what is `enough`, a greater share serves too, if it leaves ample room above that.
    """
    sections = [segment.section for member in members for segment in member.segments]
    starts = np.cumsum([0] + [len(member.segments) for member in members[:-1]])
    depths, inertias = (np.array([getattr(section, name) for section in sections]) for name in ("depths", "inertia"))

    def least(of_segments: np.ndarray) -> np.ndarray:
        return np.minimum.reduceat(of_segments, starts)[owner].T

    lengths = np.array([effective_lengths(member) for member in members])[owner].T
    strength, yield_strain = np.array([(m.concrete.fcd, m.steel.fyd / m.steel.Es) for m in members])[owner].T
    axial, moments = axial * np.where(np.isfinite(first.factor), first.factor, np.nan), np.abs(first.forces[1:])
    bound = LEAST_SLENDERNESS_LIMIT**2 * strength * least(np.linalg.eigvalsh(inertias)[:, 0]) / 1000
    stocky = axial * lengths.max(axis=0) ** 2 * (1 + creep) <= bound
    bent = np.hypot(*moments) * 1000 > axial * -least(-depths.max(axis=1))
    enough = np.array([member.enough for member in members])[owner]
    if not (bent & (stocky | np.isfinite(enough))).any():
        return np.full(len(owner), np.nan)

    levers = 2 * yield_strain / (0.45 * least(depths)) * lengths**2 / 8 * (1 + creep / 2)
    levers += np.array([code_eccentricities(member)[0] for member in members])[owner].T
    strengths = least(own.bending_strengths.min(axis=1).T)
    # Utilisation is convex, so the levers add at most what they would use as moments alone.
    added = (axial * levers / strengths).sum(axis=0) / 1000
    ample = bent & (_SHORT_OF_YIELDING * first.factor >= enough * (1 + added))
    # Each plane counts by its part in the elastic strain energy.
    weighted = moments / inertias[starts[owner] + first.segment].diagonal(axis1=1, axis2=2).T
    share = axial * (weighted * levers).sum(axis=0) / 1000 / ((weighted * moments).sum(axis=0) + 1e-100)
    # The added moment may fall on a weaker segment, or bend in the weaker sense.
    share *= np.maximum(np.hypot(*moments / strengths), 1)
    near_the_verdict = (first.factor >= 1) & (first.factor < 1 + _SIDEWAYS + _YIELDING * share)
    return np.where(stocky & bent & (share <= SLIGHT_SHARE) & ~near_the_verdict, share, np.where(ample, added, np.nan))
