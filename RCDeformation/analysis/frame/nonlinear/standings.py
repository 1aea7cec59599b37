"""What the runs of a combination show of each column's stability."""

from collections.abc import Sequence

import numpy as np

from ....model.in_frame import Standing
from ....model.member import Member
from ....section.capacity import find_capacity
from ...ranking import least_of_each
from ...second_order.variants import imperfection_angle
from ..parts import Part
from ..spans import Spans
from .restraint import plate_bodies
from .runs import Run
from .sections import PER_MM


def vouchable(part: Part, spans: Spans, members: Sequence[Member]) -> np.ndarray:
    """For each of the part's sticks, whether the frame can answer for its stability.

    Slabs and walls never fail in the analysis, so a column must not rely on them to hold its ends against turning.
    A bow that is skew to the two planes needs the same restraints in both.
    """
    in_plates = set(plate_bodies(part.assembly).tolist())

    def is_vouchable(stick: int, member: Member) -> bool:
        first, second = spans.of[stick]
        is_skew = imperfection_angle(member) != 0 and [span[:4] for span in first] != [span[:4] for span in second]
        return not is_skew and in_plates.isdisjoint(node for span in first + second for node in span.nodes)

    pairs = zip(part.elements.sticks.tolist(), members, strict=True)
    return np.array([member.kind == "column" and is_vouchable(stick, member) for stick, member in pairs])


def standings(runs: Sequence[Run], weakest: Run, columns: np.ndarray) -> dict[str, Standing]:
    """Of the vouchable `columns`. Where the frame fails below its load, only those that fail have one."""
    if not weakest.ending.member or not columns.any():
        return {}
    found: dict[str, Standing] = {}
    for run in runs if weakest.rank >= 1 else [weakest]:
        for name, standing in _of_run(run, columns).items():
            if weakest.rank >= 1 or standing.ends_the_path:
                found[name] = min(found.get(name, standing), standing, key=lambda own: own.factor)
    return found


def _of_run(run: Run, columns: np.ndarray) -> dict[str, Standing]:
    """Each column's worst section in the run's last state. Its reserve there counts, unless it ends the path."""
    model, equations, point, ending = run.model, run.equations, run.path.points[-1], run.ending
    members, plain, state = run.variant.materials.members, run.variant.materials.plain, point.state
    owner, index = np.searchsorted(model.mesh.elements.sticks, model.sticks), equations.sections.index
    own = np.flatnonzero(columns[owner])
    rows = np.unique([own[least_of_each(index[own], -usage)] for usage in point.usage[own].T])
    forces = equations.forces(state.parameters, state.factor) / state.factor
    capacity = find_capacity(plain, index[rows], forces[rows])
    deflections = model.reader.spreads(state)
    first_segments = np.cumsum([0] + [len(member.segments) for member in members])
    bows, found = equations.bows, {}
    worst = least_of_each(owner[rows], np.nan_to_num(capacity.factor))
    strains = plain.extreme_strains(index[rows], np.nan_to_num(capacity.planes))
    for n in worst.tolist():
        row, number = int(rows[n]), int(owner[rows[n]])
        name, factor = members[number].name, float(capacity.factor[n])
        governs, plane, extremes = str(capacity.governs[n]), capacity.planes[n], strains[n]
        if ends := ending.blames(members[number]):
            if name == ending.member:
                row = int(np.where(owner == number, np.abs(model.x - ending.x), np.inf).argmin())
            factor, governs, plane = run.rank, ending.governs, state.strains[row] * PER_MM
            extremes = plain.extreme_strains(index[[row]], plane[None])[0]
        if np.isnan(factor):  # the path has shown this much
            factor = float(state.factor)
        found[name] = Standing(
            factor=factor,
            governs=governs or "concrete",
            ends_the_path=ends,
            x=round(float(model.x[row]), 2),
            segment=int(index[row] - first_segments[number]),
            forces=tuple(forces[row].tolist()),
            plane=tuple(np.nan_to_num(plane).tolist()),
            strains=tuple(extremes[[0, 3]].tolist()),
            deflection=tuple(deflections[number].tolist()),
            eccentricity=tuple((1000 * bows[row]).tolist()),
            creep=run.variant.creep[number],
            long_term=run.variant.materials.is_long_term,
        )
    return found
