"""Forces that a section plainly carries: those inside ten points that it is known to carry.

The carried forces form a convex body, so the test takes a few sums, where a proof by Newton's method takes several
integrations. The points are the bending strengths without N and at about the balanced N, and two axial forces.
"""

from weakref import WeakKeyDictionary

import numpy as np

from .batch import SectionBatch
from .capacity import find_capacity
from .equilibrium import surely_carried
from .model import SectionModel

_SENSES = np.array([[0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1.0]])
_STRAINS = np.array([-0.002, 0.0015])  # their even forces size the axial points
_SHARES = np.array([0.95, 0.8, 0.5, 0.2, 0.05])  # of those forces; unsymmetric bars carry less at the centroid
_BALANCED = 0.35
_WITHIN = 0.97  # a softening law leaves the body only nearly convex
_ROWS_WORTH_A_KERN, _ROWS_WORTH_THE_CALL = 40, 4000

# (5, 4): the four axial forces, and under each the strengths for +My, -My, +Mz and -Mz.
_KNOWN: WeakKeyDictionary[SectionModel, np.ndarray] = WeakKeyDictionary()


def bending_strengths(batch: SectionBatch) -> np.ndarray:
    """(plane, sense, models): the moment carried without N, positive and then negative; tiny if unknown."""
    _find_kerns(batch, np.arange(len(batch.models)))
    return np.array([_KNOWN[model][1:, 1] for model in batch.models]).T.reshape(2, 2, -1)


def carried(batch: SectionBatch, index: np.ndarray, loads: np.ndarray) -> np.ndarray:
    """As `surely_carried`, but quicker where each section has many loads."""
    counts = np.bincount(index, minlength=len(batch.models))
    if counts[often := np.flatnonzero(counts >= _ROWS_WORTH_A_KERN)].sum() >= _ROWS_WORTH_THE_CALL:
        _find_kerns(batch, often)
    kerns, has_kern = np.zeros((len(counts), 5, 4)), np.zeros(len(counts), bool)
    for number in np.flatnonzero(counts).tolist():
        if (kern := _KNOWN.get(batch.models[number])) is not None:
            kerns[number], has_kern[number] = kern, True
    found = has_kern[index]
    if len(rows := np.flatnonzero(found)):
        found[rows] = _inside(kerns, index[rows], loads[rows] / _WITHIN)
    rows = np.flatnonzero(~found)
    found[rows] = surely_carried(batch, index[rows], loads[rows])
    return found


def _inside(kerns: np.ndarray, index: np.ndarray, loads: np.ndarray) -> np.ndarray:
    axial, levels = loads[:, 0], kerns[:, 0]
    level = (axial > 0).astype(int) + (axial > levels[index, 2])
    low, high = levels[index, level], levels[index, level + 1]
    share, used = (axial - low) / np.maximum(high - low, 1e-30), np.zeros(len(index))
    for plane in (0, 1):
        sense = 1 + 2 * plane + (loads[:, 1 + plane] < 0)
        strength = (1 - share) * kerns[index, sense, level] + share * kerns[index, sense, level + 1]
        used += np.abs(loads[:, 1 + plane]) / np.maximum(strength, 1e-30)
    return (used < 1) & (share >= 0) & (share <= 1)


def _find_kerns(batch: SectionBatch, numbers: np.ndarray) -> None:
    new = np.array([number for number in numbers.tolist() if batch.models[number] not in _KNOWN], int)
    if not len(new):
        return
    even = batch.forces(new.repeat(2), np.tile(_STRAINS[:, None] * [1, 0, 0], (len(new), 1)))[0][:, 0]
    tried = even.reshape(-1, 2, 1) * np.append(_SHARES, _BALANCED)
    holds = surely_carried(batch, new.repeat(tried[0].size), tried.reshape(-1, 1) * [1, 0, 0]).reshape(tried.shape)
    tension, compression = (np.abs(tried) * holds).max(axis=2).T
    balanced = np.where(holds[:, 1, -1], tried[:, 1, -1], 0)
    levels = np.column_stack([-tension, 0 * balanced, balanced, compression])
    base = levels[:, 1:3].repeat(len(_SENSES)).reshape(-1, 1) * [1, 0, 0]
    found = find_capacity(batch, new.repeat(2 * len(_SENSES)), np.tile(_SENSES, (2 * len(new), 1)), base).factor
    kerns = np.zeros((len(new), 5, 4))
    kerns[:, 0], kerns[:, 1:, 1:3] = levels, np.fmax(found, 1e-30).reshape(-1, 2, 4).swapaxes(1, 2)
    _KNOWN.update(zip((batch.models[number] for number in new.tolist()), kerns, strict=True))
