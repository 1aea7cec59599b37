"""For each ultimate load of each member, the section that it uses most."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from ..model.member import Member
from ..section.batch import SectionBatch
from ..section.kern import carried
from ..section.resistance import Strength, find_strength
from .critical import Candidates, CriticalSearch
from .ranking import least_of_each, plainly_smaller

_AMPLE = 1.5  # times a load; it leaves room for the stations between those tried, and for a slight second order

# Stability starts from strength's answers. Members never change, so each is solved once.
_SOLVED: WeakKeyDictionary[Member, list[np.ndarray]] = WeakKeyDictionary()


def worst_sections(members: Sequence[Member], batch: SectionBatch) -> tuple[Candidates, Strength]:
    """One row a load. The batch holds the members' segments in order.

    Where a member says what is `enough`, a load that is amply carried gets a factor that it is sure of, and no plane.
    """
    for member in members:
        if member.enough < np.inf and member not in _SOLVED:
            _take_from_origin(member)
    if new := [member for member in members if member not in _SOLVED and member.ultimate_loads]:
        worst, capacity = _solve(
            new, batch if len(new) == len(members) else SectionBatch([x for m in new for x in m.models])
        )
        worst.segment -= first_segments(new)
        arrays, end = (*vars(worst).values(), *vars(capacity).values()), 0
        for member in new:
            start, end = end, end + len(member.ultimate_loads)
            _SOLVED[member] = [array[start:end] for array in arrays]
    solved = [_SOLVED[member] for member in members if member.ultimate_loads]
    load, segment, station, forces, shifted, *capacities = map(np.concatenate, zip(*solved, strict=True))
    worst = Candidates(np.arange(len(load)), segment + first_segments(members), station, forces, shifted)
    return worst, Strength(*capacities)


def _take_from_origin(member: Member) -> None:
    """A trial often changes only how long the loads last."""
    origin = member.origin
    if origin and origin in _SOLVED and origin.enough == np.inf:
        places = {id(load.forces): place for place, load in enumerate(origin.ultimate_loads)}
        rows = np.array([places.get(id(load.forces), -1) for load in member.ultimate_loads], int)
        if (rows >= 0).all():
            _SOLVED[member] = [array[rows] for array in _SOLVED[origin]]


def first_segments(members: Sequence[Member]) -> np.ndarray:
    """For each ultimate load, the place in the batch of its member's first segment."""
    firsts = np.cumsum([0] + [len(member.segments) for member in members[:-1]])
    return firsts.repeat([len(member.ultimate_loads) for member in members])


def _solve(members: Sequence[Member], batch: SectionBatch) -> tuple[Candidates, Strength]:
    search = CriticalSearch(members)
    rows = search.first()
    scaled = batch.scale_forces(rows.segment, rows.forces)
    likeliest = least_of_each(rows.load, -np.hypot(scaled[1], scaled[2]) - 0.3 * np.abs(scaled[0]))
    worst = rows[likeliest]
    sure = np.repeat([max(m.enough, _AMPLE) for m in members], [len(m.ultimate_loads) for m in members])
    if len(tried := np.flatnonzero(np.isfinite(sure[rows.load]))):
        load = rows.load[tried]
        sure[load[~carried(batch, rows.segment[tried], rows.forces[tried] * sure[load, None])]] = np.inf
    exact = np.isinf(sure)
    capacity = find_strength(batch, worst.segment, worst.forces * exact[:, None])
    capacity.factor[~exact], capacity.planes[~exact] = sure[~exact], np.nan
    others = exact[rows.load]
    others[likeliest] = False
    worst, capacity = _worse(batch, worst, capacity, rows[others])
    around = search.around(worst)
    return _worse(batch, worst, capacity, around[exact[around.load]])


def _worse(
    batch: SectionBatch, worst: Candidates, capacity: Strength, others: Candidates
) -> tuple[Candidates, Strength]:
    """Showing that a row carries the worst factor so far is much cheaper than finding its own."""
    if not len(others.load):
        return worst, capacity
    others = others[~_plainly_smaller(batch, others, worst[others.load])]
    factor = capacity.factor[others.load]
    known = np.isfinite(factor)
    loads = others.forces * np.where(known, factor * (1 - 1e-6), 0)[:, None]
    others = others[np.flatnonzero(~(known & carried(batch, others.segment, loads)))]
    if not len(others.load):
        return worst, capacity
    found = find_strength(batch, others.segment, others.forces)
    rows = worst + others
    factors, *rest = map(np.concatenate, zip(vars(capacity).values(), vars(found).values(), strict=True))
    chosen = least_of_each(rows.load, factors)
    return rows[chosen], Strength(factors[chosen], *(array[chosen] for array in rest))


def _plainly_smaller(batch: SectionBatch, rows: Candidates, peers: Candidates) -> np.ndarray:
    mirrored = np.array([model.symmetry for model in batch.models])[rows.segment]
    return plainly_smaller(rows.forces.T, peers.forces.T, mirrored.T) & (rows.segment == peers.segment)
