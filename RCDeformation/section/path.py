"""The safeguard: follow a ray's states of equilibrium, with a bracket on the travel, to where they end.

They end at a strain limit, at the loss of stability (the extremum), or at a given factor. An answer is a state in
equilibrium within the limits, so it is a load that the section does carry.
"""

from dataclasses import dataclass

import numpy as np

from .bracket import LIMIT_TOLERANCE, Bracket, Point
from .ray import Rays
from .rows import Rows
from .settle import settle

_MOST_STEPS = 200
_ROUGH = 2e-4  # a Newton step this small, against the plane, is taken on trust


@dataclass
class Ending(Rows):
    plane: np.ndarray
    factor: np.ndarray
    at_peak: np.ndarray
    converged: np.ndarray

    @classmethod
    def unknown(cls, count: int) -> "Ending":
        return cls(np.full((3, count), np.nan), np.full(count, np.nan), np.zeros(count, bool), np.zeros(count, bool))


def follow(rays: Rays, start: np.ndarray, ceiling: np.ndarray, carried: bool = False) -> Ending:
    """Starts from trial planes. Unless they are known to be `carried`, the search stays above zero travel."""
    ending = _search(rays, start, ceiling, _ROUGH)
    rows = np.flatnonzero(ending.converged)
    if len(rows):
        ended = rays.take(rows)
        state = settle(ended, ending.plane[:, rows])
        usage = np.maximum(ended.usage(state.plane), state.factor / ceiling[rows])
        confirmed = state.balanced & (np.abs(state.factor - ending.factor[rows]) <= 1e-6 * state.force)
        confirmed &= (usage <= 1 + LIMIT_TOLERANCE) & (ending.at_peak[rows] | (usage >= 1 - LIMIT_TOLERANCE))
        ending.put(rows, Ending(state.plane, state.factor, ending.at_peak[rows], confirmed))
    rows = np.flatnonzero(~ending.converged & (carried | ~rays.base.any(axis=0)))
    if len(rows):
        ending.put(rows, _search(rays.take(rows), start[:, rows], ceiling[rows], 0.0))
    return ending


def _search(rays: Rays, planes: np.ndarray, ceiling: np.ndarray, rough: float) -> Ending:
    count = len(rays.index)
    ending, rows, bracket = Ending.unknown(count), np.arange(count), Bracket.open(count)
    for step in range(_MOST_STEPS):
        bracket.narrow(Point.at(rays, settle(rays, planes, rough), ceiling, rough))
        done, found = bracket.conclusion()
        # Only a ray from the unloaded section is sure to have a carried state near zero travel.
        done |= ~bracket.low.found & (step >= np.where(rays.base.any(axis=0), 4, 60))
        if done.any():
            ending.put(rows[done], Ending(*found).take(done))
            if done.all():
                break
            going = np.flatnonzero(~done)
            rows, rays, bracket, ceiling = rows[going], rays.take(going), bracket.take(going), ceiling[going]
        planes = bracket.next_planes(rays.direction)
    return ending
