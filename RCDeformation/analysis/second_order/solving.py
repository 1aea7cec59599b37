"""The worst variant of each load, and its dangerous section."""

from collections.abc import Sequence

import numpy as np

from ..ranking import least_of_each
from .cases import Case
from .equations import Columns, linearise
from .failure import Failure, OwnSections
from .path import FACTOR_TOLERANCE, follow
from .probes import check_between, check_ends
from .products import norm
from .shapes import deflections, doubt
from .states import Ending
from .variants import Variants

_AMPLE = 0.01  # more than the forces can rise between two stations
_FIRST_USAGE = 0.55  # of the strain limits, at the first trial
_FIRST_YIELDING = 1.1  # of the yield strain, at the face
_QUICK_ROUNDS = 4
_STOCKY = 300.0  # MPa: a hundredth of Euler's load at a usual modulus; below it, a peak is the section's own
_SHORT_OF_THE_LEADER = 0.82  # of the size of its last strains: where the other variants start
_ALIKE = 0.15  # of the leader's moments; a variant that differs by less starts from the leader's own strains


def solve(cases: Sequence[Case], variants: Variants, own: OwnSections, failure: Failure, at_once: bool) -> np.ndarray:
    """Lowers `failure`, which holds every load's first-order ending. Returns each load's doubt; see `doubt`.

    `at_once` follows all variants side by side. That is more work in fewer steps, and suits a few loads.
    """
    first_order = np.nan_to_num(failure.factor, nan=1)
    early = np.isin(variants.number, variants.number[variants.ends_may_govern(first_order[variants.number])])
    enough = np.array([case.member.enough for case in cases])[variants.case]
    early &= np.isinf(enough)  # else they need only be shown to hold
    late = variants.take(np.flatnonzero(~early))
    check_ends(variants.take(np.flatnonzero(early)), own, failure)
    variants, ending = _followed(variants, np.nan_to_num(failure.factor, nan=1), enough, at_once)

    forces, curvatures, second_order = _last_state(variants.columns, ending)
    found, shapes = _failure(variants, ending, forces, own), deflections(cases, variants, curvatures)
    found.deflection = np.take_along_axis(shapes, np.abs(shapes).argmax(axis=1)[:, None], axis=1)[:, 0]
    worst = least_of_each(variants.number, found.factor)
    numbers = variants.number[worst]
    failure.lower(numbers, found.take(worst))
    check_ends(late, own, failure, expected_to_hold=True)
    failure.deflection[:, numbers] = found.deflection[:, worst]

    doubts = np.zeros(len(first_order))
    reserve = found.factor / failure.factor[variants.number] - 1 + ending.surplus
    np.fmax.at(doubts, variants.number, doubt(cases, variants, ending, forces, curvatures, second_order) - reserve)
    return doubts


def _last_state(columns: Columns, ending: Ending) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The forces, the mean curvatures, and the rise of the second-order moments along the path.

    A state that only proves the ceiling is rough; statics gives its forces better than its sections do.
    """
    tangent = ending.direction * columns.scale
    if not columns.restraints:
        rise = columns.second_order_moments(tangent[1:]) * ending.factor
        return *columns.in_equilibrium(ending.strains, ending.factor), rise
    forces, stiffness = columns.respond(ending.strains)
    curvatures = columns.mean_curvatures(ending.strains, forces, np.zeros(stiffness.shape))[0]
    if len(rows := np.flatnonzero(ending.surplus > 0)):
        rough = columns.take(rows)
        step = linearise(rough, ending.strains[..., rows], ending.factor[rows]).correction * rough.scale
        forces[..., rows] += np.einsum("abjr,bjr->ajr", stiffness[..., rows], step)
    rise = np.einsum("abjr,bjr->ajr", stiffness, tangent) - forces * (ending.slope / ending.factor)
    return forces, curvatures, rise[1:, : len(columns.weights)]


def _followed(variants: Variants, ceilings: np.ndarray, enough: np.ndarray, at_once: bool) -> tuple[Variants, Ending]:
    """Follows the likeliest variant of each load to its end. The others need only be shown to carry as much.

    `ceilings` goes by the loads' numbers. Variants that are plainly not the worst are left out of the answer.
    Where the ceiling is `enough`, most loads are shown to carry it, with no path followed.
    """
    number = variants.number
    ceiling = ceilings[number] * (1 + FACTOR_TOLERANCE)
    first = least_of_each(number, -variants.severity(ceiling))
    leader = first[np.searchsorted(number[first], number)]
    follows, crept = leader != np.arange(len(number)), variants.columns.sections.crept[variants.columns.index[0]]
    # Fixed ends shed moment as the load rises, so a state above the ceiling would flatter the check without creep.
    sheds = crept & bool(variants.columns.restraints)
    ending, rows = Ending.unknown(variants.columns.loads.shape), np.flatnonzero((ceiling >= enough) & ~sheds)
    if len(rows):
        ending.put(rows, _quick_proof(variants.take(rows), ceiling[rows]))
    proved = ending.surplus > 0
    if at_once:
        follows[:] = False
    else:
        proved = ~np.isin(number, number[~proved])
    rows = np.flatnonzero(~follows & ~proved)
    if len(rows):
        leading = variants.take(rows)
        ending.put(rows, follow(leading.columns, first_trial(leading), ceiling[rows]))

    ceiling[follows] = np.fmin(ending.factor[leader] * (1 + FACTOR_TOLERANCE), ceiling)[follows]
    rows = np.flatnonzero(follows & sheds)
    if len(rows):
        others = variants.take(rows)
        ending.put(rows, follow(others.columns, first_trial(others), ceiling[rows]))
    rows = np.flatnonzero(follows & ~sheds & ~proved)
    if len(rows):
        others, led = variants.take(rows), ending.take(leader[rows])
        start, guess = first_trial(others), _cracked(others.elastic_strains(0.4 * ceiling[rows]))
        guess *= np.maximum(_SHORT_OF_THE_LEADER * norm(led.strains), 0.5 * norm(start)) / norm(guess)
        moments = variants.columns.loads[1:, :, leader[rows]]
        apart = np.abs(others.columns.loads[1:] - moments).max(axis=(0, 1)) / (
            np.abs(moments).max(axis=(0, 1)) + 1e-100
        )
        guess = np.where(
            (apart < _ALIKE) & np.isfinite(led.factor), led.strains * np.where(led.at_limit, 0.9, 0.8), guess
        )
        ending.put(rows, follow(others.columns, start, ceiling[rows], guess))

    rows = np.flatnonzero(np.isnan(ending.factor))
    if len(rows):
        # With one or two bars, the first state is found from some trials only. This one ignores the product of inertia.
        lost = variants.take(rows)
        start = _trial(lost, lost.columns.loads / lost.columns.floor / lost.columns.scale)
        ending.put(rows, follow(lost.columns, start, ceiling[rows]))

    # Variants with ample surplus are done with, unless creep calls for a look at their sections without it.
    rows = np.flatnonzero((ending.surplus < _AMPLE) | crept | ~follows)
    return variants.take(rows), ending.take(rows)


def _quick_proof(variants: Variants, ceiling: np.ndarray) -> Ending:
    """A few steps from strains somewhat above those of the ceiling. They leave a surplus where that is ample."""
    start, elastic = first_trial(variants), variants.elastic_strains(0.4 * ceiling)
    bending, axial = np.linalg.norm(elastic[1:], axis=0).max(axis=0), np.abs(elastic[0]).max(axis=0)
    cracking, cracked = np.clip((bending / (axial + 1e-100) - 0.8) / 3, 0, 1), _cracked(elastic)
    shape = (1 - cracking) * elastic / norm(elastic) + cracking * cracked / norm(cracked)
    size = (
        1.25
        * (1 + 2 * cracking)
        * ceiling
        * norm(elastic)
        / variants.columns.sections.moduli[variants.columns.index[0]]
    )
    guess = shape * np.minimum(size, 1.3 * norm(start))
    guess /= np.maximum(variants.columns.yielding(guess) / _FIRST_YIELDING, 1)
    return follow(variants.columns, start, ceiling, guess, _QUICK_ROUNDS)


def first_trial(variants: Variants) -> np.ndarray:
    """First-order strains, well short of the limits and of buckling."""
    return _trial(variants, variants.elastic_strains(np.zeros(1)))


def _trial(variants: Variants, strains: np.ndarray) -> np.ndarray:
    size = np.abs(strains).max(axis=(0, 1)) + 1e-300
    buckling = size / np.maximum(variants.softness.max(axis=0), 1e-100 * size)
    strains = _cracked(strains)
    usage = variants.columns.greatest_usage(strains).max(axis=(0, 1))
    # Newton's method is slow to find a state from a trial in which the bars yield along a beam.
    usage = np.maximum(usage, _FIRST_USAGE * variants.columns.yielding(strains) / _FIRST_YIELDING)
    return strains * np.minimum(_FIRST_USAGE / np.maximum(usage, 1), 0.4 * buckling)


def _cracked(strains: np.ndarray) -> np.ndarray:
    """Elastic strains scaled to 1, and moved towards tension as cracking moves them."""
    strains = strains / (np.abs(strains).max(axis=(0, 1)) + 1e-300)
    bending = (strains[1:] ** 2).sum(axis=0)
    strains[0] -= 0.6 * bending / np.sqrt(bending + strains[0] ** 2 + 1e-100)
    return strains


def _failure(variants: Variants, ending: Ending, forces: np.ndarray, own: OwnSections) -> Failure:
    columns, count = variants.columns, len(variants.stations)
    rows = np.arange(len(ending.factor))
    usages = columns.usage(ending.strains)
    usage = usages.max(axis=0)
    # Towards instability, the dangerous section is the one whose strains run away; among equals, where the mode is.
    running = np.linalg.norm(ending.direction, axis=0)
    running[:count] *= 1 + 1e-3 * (variants.mode**2).sum(axis=0)
    at = np.where(ending.at_limit, usage.argmax(axis=0), running.argmax(axis=0))
    material = np.where(usages[1, at, rows] > usages[0, at, rows], "steel", "concrete")
    slender = ending.factor * variants.softness.max(axis=0) > _STOCKY
    planes, use = (ending.strains * columns.scale)[:, at, rows], columns.index[at, rows]
    failure = Failure(
        factor=ending.factor.copy(),
        governs=np.where(ending.at_limit, material, np.where((at < count) & slender, "stability", "extremum")),
        station=variants.stations[at % count, rows],
        segment=own.segment[columns.sections.own[use]],
        forces=forces[:, at, rows],
        plane=planes,
        strains=columns.sections.batch.extreme_strains(use, planes.T).T[[0, 3]],
        deflection=np.zeros((2, len(rows))),
        eccentricity=variants.eccentricity.copy(),
        second_order=at < count,
    )
    check_between(variants, ending, forces[:, :count], usage[:count], own, failure)
    return failure
