"""The capacity of whole members under each of their ultimate loads."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...codes.ec2.slenderness import LEAST_SLENDERNESS_LIMIT
from ..model import Member
from .cases import Case, CaseMaker, is_compressed
from .failure import Failure, OwnSections
from .probes import check_ends
from .sections import Sections, Use
from .solving import solve
from .supports import effective_lengths
from .variants import code_eccentricities, make_variants

SLIGHT_SHARE = 0.02  # second-order moments below this share of the first-order ones are estimated, not analysed
_ENTRIES_AT_ONCE = 400_000  # stations times amplitudes times cases; bounds the working memory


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

    It includes SP 63's long-term check. A load without compression, or on a member without a length, gets its
    first-order utilisation. NaN says that a solver did not converge. Batch as many members as you can.
    """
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
            both = np.array([usage[rows], next(sustained)])
            usage[rows] = np.where((both > 1).any(axis=0), np.fmax(*both), np.maximum(*both))
    return found[: len(members)]


def analyse(members: Sequence[Member], fineness: int = 1) -> Analysis:
    """The members must have some ultimate load among them. `fineness` multiplies the stations, to show convergence."""
    own = OwnSections(members)
    failure = own.first_order()
    analysis = Analysis(failure, *(np.zeros(len(failure.factor), kind) for kind in (bool, bool, float, bool)))
    uses: list[Use] = []
    cases = list(_cases(members, analysis, uses, fineness))
    if not cases:
        return analysis
    sections = Sections(uses)
    for chunk in _chunks(cases, sections):
        variants = make_variants(chunk, sections)
        check_ends(variants, own, failure)
        solved = solve(chunk, variants, own, failure.factor)
        failure.lower(solved.variants.number, solved.failure)
        failure.deflection[:, solved.variants.number] = solved.failure.deflection
    return analysis


def _cases(members: Sequence[Member], analysis: Analysis, uses: list[Use], fineness: int) -> Iterator[Case]:
    """Also fills in what the analysis says of each load, and settles those whose compression is slight."""
    end = stretches = 0
    for member in members:
        loads = member.ultimate_loads
        start, end, stretches = end, end + len(loads), stretches + len(member.stretches)
        rows = [start + row for row, load in enumerate(loads) if is_compressed(load)] if member.length else []
        if not rows:
            continue
        maker = CaseMaker(member, stretches - len(member.stretches), uses, fineness)
        analysis.applies[rows] = True
        analysis.creep[rows] = [maker.creep(loads[row - start]) for row in rows]
        axial = np.array([max(loads[row - start].forces.N.values) for row in rows])
        shares = _second_order_share(member, axial, analysis, rows)
        factors = analysis.failure.factor[rows]
        # An estimate never decides a verdict.
        analysis.slight[rows] = (shares <= SLIGHT_SHARE) & ~((factors >= 1) & (factors < 1 + shares))
        growth = 1 + np.where(analysis.slight[rows], shares, 0)
        analysis.failure.factor[rows] /= growth
        analysis.failure.forces[0, rows] /= growth
        for row in rows:
            if not analysis.slight[row] and analysis.failure.factor[row] != np.inf:
                cases = maker.cases(row, loads[row - start], float(analysis.creep[row]))
                analysis.equivalent[row] = cases[0].stands_for is not None
                yield from cases


def _second_order_share(member: Member, axial: np.ndarray, analysis: Analysis, rows: list[int]) -> np.ndarray:
    """The second-order moment over the first-order one, with the whole member at twice its yield curvature.

    Infinite unless the member, at its failure load and about its weakest axis, is also below the slenderness from
    which EN 1992-1-1 5.8.3.1 asks for second-order effects at all.
    """
    factor, forces = analysis.failure.factor[rows], analysis.failure.forces[:, rows]
    sections, lengths = [stretch.section for stretch in member.stretches], np.array(effective_lengths(member))
    axial, creep = axial * factor, analysis.creep[rows]
    depths, inertias = (np.array([getattr(section, name) for section in sections]) for name in ("depths", "inertia"))
    bound = LEAST_SLENDERNESS_LIMIT**2 * member.concrete.fcd * np.linalg.eigvalsh(inertias).min() / 1000
    stocky = axial * lengths.max() ** 2 * (1 + creep) <= bound
    if not stocky.any():
        return np.full(len(rows), np.inf)
    curvatures = 2 * member.steel.fyd / member.steel.Es / (0.45 * depths.min(axis=0))
    levers = (curvatures * lengths**2 / 8)[:, None] * (1 + creep / 2) + code_eccentricities(member)[0][:, None]
    # Each plane counts by its part in the elastic strain energy.
    moments, axial = np.abs(forces[1:]), np.where(stocky, axial, np.nan)
    weighted = moments / inertias[analysis.failure.stretch[rows]].diagonal(axis1=1, axis2=2).T
    share = axial * (weighted * levers).sum(axis=0) / 1000 / ((weighted * moments).sum(axis=0) + 1e-100)
    return np.where(np.hypot(*moments) * 1000 > axial * depths.max(), share, np.inf)


def _chunks(cases: list[Case], sections: Sections) -> Iterator[list[Case]]:
    """Cases of one mesh shape, with like sections side by side. The cases of a load stay together."""
    rank = np.argsort(sections.batch.by_table(np.arange(len(sections.area)))).tolist()
    shapes: dict[tuple[int, ...], dict[int, list[Case]]] = defaultdict(lambda: defaultdict(list))
    for case in cases:
        shapes[case.mesh.shape][case.number].append(case)
    for shape, by_load in shapes.items():
        loads = sorted(by_load.values(), key=lambda own: rank[own[0].sections[0]])
        entries = sum(map(len, loads)) * shape[0] * sum(shape[3:])
        size = -(-len(loads) // -(-entries // _ENTRIES_AT_ONCE))
        for start in range(0, len(loads), size):
            yield [case for own in loads[start : start + size] for case in own]
