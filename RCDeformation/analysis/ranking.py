"""Which of several factors, or of several forces, is the worse."""

import numpy as np


def ranked(factors: np.ndarray) -> np.ndarray:
    """An overload outranks a NaN, and that outranks every pass."""
    return np.where(np.isnan(factors), 1 - 1e-15, factors)


def least_of_each(group: np.ndarray, factors: np.ndarray) -> np.ndarray:
    """The first row with the worst factor in each group, in order of the groups."""
    if not len(group):
        return np.zeros(0, int)
    order = np.argsort(group, kind="stable")
    group, ranks = group[order], ranked(factors[order])
    starts = np.flatnonzero(np.diff(group, prepend=-1))
    least = np.flatnonzero(ranks == np.minimum.reduceat(ranks, starts).repeat(np.diff(starts, append=len(group))))
    return order[least[np.searchsorted(least, starts)]]


def plainly_smaller(forces: np.ndarray, others: np.ndarray, symmetric: np.ndarray) -> np.ndarray:
    """On one section, (3, n): the same N, with moments that are the same, or no greater where it is symmetric."""
    within = np.where(symmetric, np.abs(forces[1:]) <= np.abs(others[1:]), forces[1:] == others[1:])
    return within.all(axis=0) & (forces[0] == others[0])
