"""For each ultimate load of each member, the section that it uses most."""

from collections.abc import Sequence

import numpy as np

from ..section.batch import SectionBatch
from ..section.capacity import Capacity, find_capacity
from ..section.equilibrium import surely_carried
from .critical import Candidates, CriticalSearch
from .model import Member


def worst_sections(members: Sequence[Member], batch: SectionBatch) -> tuple[Candidates, Capacity]:
    """One row a load. The batch holds the members' stretches in order."""
    search = CriticalSearch(members)
    rows = search.first()
    scaled = batch.scale_forces(rows.stretch, rows.forces)
    likeliest = _first_of_each(rows.load, -np.hypot(scaled[1], scaled[2]) - 0.3 * np.abs(scaled[0]))
    worst = rows[likeliest]
    capacity = find_capacity(batch, worst.stretch, worst.forces)
    worst, capacity = _worse(batch, worst, capacity, rows[np.delete(np.arange(len(rows.load)), likeliest)])
    return _worse(batch, worst, capacity, search.around(worst))


def _first_of_each(load: np.ndarray, rank: np.ndarray) -> np.ndarray:
    order = np.lexsort((rank, load))
    return order[np.flatnonzero(np.diff(load[order], prepend=-1))]


def _worse(
    batch: SectionBatch, worst: Candidates, capacity: Capacity, others: Candidates
) -> tuple[Candidates, Capacity]:
    """Showing that a row carries the worst factor so far is much cheaper than finding its own."""
    if not len(others.load):
        return worst, capacity
    factor = capacity.factor[others.load]
    known = np.isfinite(factor)
    loads = others.forces * np.where(known, factor * (1 - 1e-6), 0)[:, None]
    others = others[np.flatnonzero(~(known & surely_carried(batch, others.stretch, loads)))]
    found = find_capacity(batch, others.stretch, others.forces)
    rows = worst + others
    factors, planes, governs = map(np.concatenate, zip(vars(capacity).values(), vars(found).values(), strict=True))
    # A failure outranks a row that did not converge, and that outranks every pass.
    chosen = _first_of_each(rows.load, np.where(np.isnan(factors), 1 - 1e-15, factors))
    return rows[chosen], Capacity(factors[chosen], planes[chosen], governs[chosen])
