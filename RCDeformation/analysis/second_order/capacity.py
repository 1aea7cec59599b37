"""The capacity of whole members under each of their ultimate loads."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial, reduce

import numpy as np

from ...model.member import Member
from .cases import Case, CaseMaker
from .estimate import slight_shares
from .failure import Failure, OwnSections
from .pieces import pieces
from .sections import CreptSegment, Sections
from .solving import solve
from .variants import make_variants

_FINER = (2, 4, 8)  # times the usual stations
_SETTLED = 0.0025  # of the factor
_NARROW_PASS = 0.03  # of the factor, on the usual stations; a tenth of it at each step after
_ENTRIES_AT_ONCE = 550_000  # stations times amplitudes times cases; bounds the working memory


@dataclass
class Analysis:
    """One row for every ultimate load of every member, in order."""

    failure: Failure
    applies: np.ndarray  # the member has a length, and the load compresses it; other rows are first-order
    slight: np.ndarray  # the compression is so slight that its effect was estimated
    creep: np.ndarray  # φef
    equivalent: np.ndarray  # an equivalent pinned column stood in for the member


def utilisations(members: Sequence[Member]) -> list[np.ndarray]:
    """For each member, the utilisation under each of its ultimate loads: the worse of strength and stability.

    It includes a code's long-term check. A load without compression, or on a member without a length, gets its
    first-order utilisation. NaN says that a solver did not converge. Batch as many members as you can.
    """
    cut = [pieces(member) for member in members]
    found = iter(_uncut_utilisations([piece.member for own in cut for piece in own]))
    return [reduce(_worse, [next(found) for _ in own]) for own in cut]


def _worse(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """An overload outranks a NaN, and that outranks a pass."""
    return np.where((first > 1) | (second > 1), np.fmax(first, second), np.maximum(first, second))


def _uncut_utilisations(members: Sequence[Member]) -> list[np.ndarray]:
    twins = [member.long_term for member in members if member.long_term]
    everyone = [*members, *twins]
    counts = np.cumsum([len(member.ultimate_loads) for member in everyone], dtype=int)
    if not counts.any():
        return [np.empty(0) for _ in members]
    found = np.split(1 / analyse(everyone).failure.factor, counts[:-1])
    sustained = iter(found[len(members) :])
    for member, usage in zip(members, found, strict=False):
        if member.long_term:
            rows = [row for row, load in enumerate(member.ultimate_loads) if load.sustained]
            usage[rows] = _worse(usage[rows], next(sustained))
    return found[: len(members)]


def analyse(members: Sequence[Member], fineness: int | None = None) -> Analysis:
    """The members must have some ultimate load among them. A `fineness` fixes the stations, to show convergence."""
    own = OwnSections(members)
    first_order = own.first_order()
    loads = [load for member in members for load in member.ultimate_loads]
    owner = np.repeat(np.arange(len(members)), [len(member.ultimate_loads) for member in members])
    axial = np.array([force for member in members for force in member.axial_forces])
    applies = (axial > 0) & np.array([bool(member.length) for member in members])[owner]
    analysis = Analysis(first_order, applies, *(np.zeros(len(loads), kind) for kind in (bool, float, bool)))
    rows = np.flatnonzero(applies)
    if not len(rows):
        return analysis

    uses: list[CreptSegment] = []
    starts = np.flatnonzero(own.segment == 0).tolist()
    makers = [CaseMaker(member, start, uses) for member, start in zip(members, starts, strict=True)]
    maker_of = [makers[place] for place in owner.tolist()]
    analysis.creep[rows] = [maker_of[row].creep(loads[row]) for row in rows.tolist()]
    shares = slight_shares(members, owner[rows], axial[rows], analysis.creep[rows], first_order.take(rows), own)
    analysis.slight[rows] = np.isfinite(shares)
    first_order.factor[rows] /= 1 + np.nan_to_num(shares)
    first_order.forces[0, rows] /= 1 + np.nan_to_num(shares)
    enough = np.array([member.enough for member in members])[owner]
    ample = np.flatnonzero(applies & (first_order.factor > enough) & np.isfinite(first_order.factor))
    first_order.forces[:, ample] *= enough[ample] / first_order.factor[ample]
    first_order.factor[ample] = enough[ample]
    creeps = analysis.creep.tolist()

    def cases(rows: np.ndarray, fineness: int) -> list[Case]:
        return [case for row in rows.tolist() for case in maker_of[row].cases(row, loads[row], creeps[row], fineness)]

    rows = np.flatnonzero(applies & ~analysis.slight & (first_order.factor != np.inf))
    if len(rows):
        first_cases = cases(rows, fineness or 1)
        analysis.equivalent[[case.number for case in first_cases if case.stands_for is not None]] = True
        solved = partial(_solved, sections=Sections(uses), own=own, first_order=first_order)
        analysis.failure, doubts = solved(first_cases)
        if fineness is None:
            # A load that reached its ceiling has that much in hand against the error of the stations.
            doubts -= np.where(analysis.failure.factor >= enough, enough - 1 - _SETTLED, 0)
            _refine(
                analysis.failure, rows, doubts[rows], lambda rows, fineness: solved(cases(rows, fineness), at_once=True)
            )
    return analysis


def _solved(
    cases: list[Case], sections: Sections, own: OwnSections, first_order: Failure, at_once: bool = False
) -> tuple[Failure, np.ndarray]:
    """Every load's ending, and the share by which the stations may have put its factor wrong."""
    failure, doubts = first_order.take(np.arange(len(first_order.factor))), np.zeros(len(first_order.factor))
    for chunk in _chunks(cases, sections):
        doubts += solve(chunk, make_variants(chunk, sections), own, failure, at_once)
    return failure, doubts


def _refine(
    failure: Failure,
    rows: np.ndarray,
    doubts: np.ndarray,
    solved: Callable[[np.ndarray, int], tuple[Failure, np.ndarray]],
) -> None:
    """Doubles the stations of the loads that are in doubt, pass narrowly or did not converge, until they settle.

    What is still unsettled on the finest stations loses its last change, as it could move as far again.
    """
    narrow = _NARROW_PASS
    for fineness in _FINER:
        before = failure.factor[rows]
        again = ~(doubts <= _SETTLED) | np.isnan(before) | ((before >= 1) & (before < 1 + narrow))
        rows, before, narrow = rows[again], before[again], narrow / 10
        if not len(rows):
            return
        finer, guesses = solved(rows, fineness)
        change = np.abs(finer.factor[rows] / before - 1)
        # An overload stands if the finer stations give no answer; a pass does not.
        taken = rows[~(np.isnan(finer.factor[rows]) & (before < 1))]
        failure.put(taken, finer.take(taken))
        doubts = np.maximum(change, guesses[rows] / 4)  # two meshes may agree by chance
    change, after = np.nan_to_num(change), failure.factor[rows]
    # Coarse stations make a plastic hinge too long, so a rise is trusted, unless the verdict would rest on it.
    trusted = (after > before) & ((after < 1) | (after > 1 + change))
    loss = 1 + np.where(trusted, np.minimum(change, _SETTLED), change)
    failure.factor[rows] /= loss
    failure.forces[:, rows] /= loss


def _chunks(cases: list[Case], sections: Sections) -> Iterator[list[Case]]:
    """Cases of one mesh shape, with like sections side by side. The cases of a load stay together."""
    rank = np.argsort(sections.batch.by_table(np.arange(len(sections.area)))).tolist()
    shapes: dict[tuple[int, ...], dict[int, list[Case]]] = defaultdict(lambda: defaultdict(list))
    for case in cases:
        shapes[case.mesh.shape][case.number].append(case)
    for shape, by_load in shapes.items():
        loads = sorted(by_load.values(), key=lambda own: rank[own[0].sections[0]])
        entries = sum(map(len, loads)) * shape[0] * sum(shape[2:])
        size = -(-len(loads) // -(-entries // _ENTRIES_AT_ONCE))
        for start in range(0, len(loads), size):
            yield [case for own in loads[start : start + size] for case in own]
