"""For each ultimate load, the place where the bars' ends and laps leave the least to spare."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...model.member import Member
from ...section.batch import SectionBatch
from ...section.capacity import find_capacity
from ...section.equilibrium import surely_carried
from ...section.model import SectionModel
from ..ranking import least_of_each
from ..second_order.levers import deflects, second_order_levers
from ..second_order.supports import PINNED
from ..upright import upright
from .development import Development
from .shift import LEVER, shifted_forces

_NOT_QUITE_CONVEX = 1.02  # a falling branch lets a section's capacity fall short of the bound that convexity gives
_CORNERS = np.array([[0, 0], [0, 1], [1, 0], [1, 1]]) > 0  # whether My and Mz are at their greatest
_SIGNS = np.array([-1.0, 1.0])[:, None, None, None]


class Trials(NamedTuple):
    """One row for each section and force to try. `model` counts through the places of all members."""

    load: np.ndarray
    model: np.ndarray
    segment: np.ndarray
    x: np.ndarray
    forces: np.ndarray  # (n, 3)
    shift: np.ndarray  # (n, 2)

    def take(self, rows: np.ndarray) -> "Trials":
        return Trials(*(column[rows] for column in self))


class Worst(NamedTuple):
    """One row for each ultimate load of a member."""

    utilisation: np.ndarray  # NaN if a solver did not converge
    trials: Trials
    planes: np.ndarray


def worst_places(developments: Sequence[Development], best_links: bool = False) -> list[Worst | None]:
    """None for a member that has no place to check."""
    places = [development.places() for development in developments]
    chosen = [n for n, (_, x) in enumerate(places) if len(x) and developments[n].member.ultimate_loads]
    found: list[Worst | None] = [None] * len(developments)
    if not chosen:
        return found
    members = {n: upright(developments[n].member) for n in chosen}
    shares = {n: developments[n].shares(places[n][1]) for n in chosen}
    weakened = {n: developments[n].is_weakened(places[n][0], shares[n]) for n in chosen}
    slender = [n for n in chosen if weakened[n].any() and deflects(members[n])]
    levers = dict(zip(slender, second_order_levers([members[n] for n in slender]), strict=True))
    models: list[SectionModel] = []
    parts, first_loads = [], [0]
    for n in chosen:
        member, (segment, x) = members[n], places[n]
        trials = _trials(member, segment, x, weakened[n], levers.get(n), best_links)
        parts.append(trials._replace(load=trials.load + first_loads[-1], model=trials.model + len(models)))
        first_loads.append(first_loads[-1] + len(member.ultimate_loads))
        models += [developments[n].limited(member.models[s], s, shares[n][:, i]) for i, s in enumerate(segment)]
    utilisation, trials, planes = _solve(SectionBatch(models), Trials(*map(np.concatenate, zip(*parts, strict=True))))
    for n, start, end in zip(chosen, first_loads, first_loads[1:], strict=False):
        found[n] = Worst(utilisation[start:end], trials.take(np.arange(start, end)), planes[start:end])
    return found


def _trials(
    member: Member, segment: np.ndarray, x: np.ndarray, weakened: np.ndarray, levers: np.ndarray | None, best: bool
) -> Trials:
    """The corners of the range that the moments may have at each place."""
    found = shifted_forces(member, segment, x, best)
    shifts, none = np.array([found.least_shift, found.greatest_shift]), np.zeros((2, *found.M.shape))
    everywhere = np.ones(found.N.shape, bool)
    if member.kind == "column":
        # Moving the moment would load the compressed side too, which the truss relieves. So both chords are pulled.
        growth = np.maximum(np.abs(found.least), np.abs(found.greatest)) - np.abs(found.M)
        pull = (2000 * growth / (LEVER * found.d)).sum(axis=0)
        shifts = none + np.where(np.abs(found.greatest) > np.abs(found.least), *shifts[::-1])
        ways = [(everywhere, found.N, none + found.M, none), (pull > 0, found.N - pull, none + found.M, shifts)]
    else:
        ways = [(everywhere, found.N, np.array([found.least, found.greatest]), shifts)]
    # Sections with all their bars have had their eccentricities in the checks of strength and stability.
    pressing = np.maximum(found.N, 0) * weakened / 1000
    parts = []
    for plane, (added, smallest) in enumerate(_eccentricities(member, segment, x, levers)):
        floor = np.where(pressing * smallest > 0, pressing * smallest, -np.inf)
        for wanted, axial, given, shift in ways:
            ranges = _SIGNS * np.maximum(_SIGNS * given + pressing * added, floor)
            distinct = ~(_CORNERS[:, :, None, None] & (ranges[0] == ranges[1])).any(axis=1)
            corner, load, place = np.nonzero(distinct & wanted & (pressing > 0 if plane else True))
            rows = _CORNERS[corner].T.astype(int), np.arange(2)[:, None], load, place
            forces = np.column_stack([axial[load, place], *ranges[rows]])
            parts.append(Trials(load, place, segment[place], x[place], forces, shift[rows].T))
    return Trials(*map(np.concatenate, zip(*parts, strict=True)))


def _eccentricities(
    member: Member, segment: np.ndarray, x: np.ndarray, levers: np.ndarray | None
) -> list[tuple[np.ndarray, np.ndarray]]:
    """What adds to M/N, and the least that M/N is taken as: with the imperfection in one plane, then in the other."""
    rules, length = member.code.compression, member.length or 0.0
    accidental = np.array([rules.least_eccentricity(each.section.depths, length) for each in member.segments])
    smallest = member.options.imperfections * accidental[segment].T[:, None]
    added, deflection = smallest * rules.is_added(member.options.determinate), np.zeros(smallest.shape)
    if levers is not None:
        at = x / length
        bulging = {PINNED: 4 * at * (1 - at), "fixed-free": 1 - at**2, "free-fixed": at * (2 - at)}
        shapes = [
            np.ones(len(x)) if given else bulging.get(support, np.ones(len(x)))
            for support, given in zip(member.supports, member.effective_length, strict=True)
        ]
        deflection, imperfection = levers[..., None] * np.array(shapes)[:, None]
        added = np.maximum(added, imperfection)
    return [(deflection + added * own, smallest * own) for own in np.eye(2)[:, :, None, None]]


def _solve(batch: SectionBatch, trials: Trials) -> Worst:
    """Solves each load's likeliest row, and then only those that might be worse."""
    bound = _bounds(batch, trials)
    likeliest = least_of_each(trials.load, -bound)
    first = find_capacity(batch, trials.model[likeliest], trials.forces[likeliest])
    factor = np.nan_to_num(first.factor, nan=1.0, posinf=1e30)[trials.load]
    doubtful = bound * _NOT_QUITE_CONVEX * factor > 1
    doubtful[likeliest] = False
    rows = np.flatnonzero(doubtful)
    rows = rows[~surely_carried(batch, trials.model[rows], trials.forces[rows] * factor[rows, None] * (1 - 1e-6))]
    others = find_capacity(batch, trials.model[rows], trials.forces[rows])
    rows, factors = np.append(likeliest, rows), np.append(first.factor, others.factor)
    chosen = least_of_each(trials.load[rows], factors)
    return Worst(1 / factors[chosen], trials.take(rows[chosen]), np.concatenate([first.planes, others.planes])[chosen])


def _bounds(batch: SectionBatch, trials: Trials) -> np.ndarray:
    """Utilisation is convex, so it is at most the sum of those under each force alone."""
    ways = 6 * trials.model[:, None] + 2 * np.arange(3) + (trials.forces < 0)
    needed = np.flatnonzero(np.bincount(ways[trials.forces != 0], minlength=1))
    units = np.eye(3)[needed % 6 // 2] * np.where(needed % 2, -1.0, 1.0)[:, None]
    usage = np.zeros(6 * len(batch.models))
    usage[needed] = np.nan_to_num(1 / find_capacity(batch, needed // 6, units).factor, nan=1e30)
    return (np.abs(trials.forces) * usage[ways]).sum(axis=1)
