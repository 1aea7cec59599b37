"""What keeps a round of Newton's method from overshooting where sections yield."""

import numpy as np

from .equations import Equations, State
from .sections import FrameSections, Response

_WATCHED = 0.5  # of the greatest strain; only sections beyond this can be the first at a limit
_MOST_WATCHED = 200  # the step is only a guess, and all sections are tested where it ends
_LONGEST, _SLIGHT = 1.0, 0.02  # changes of a section's strains, over the greatest strain
_LONGEST_CHANGE = 2.0  # the same, where all sections are searched together
_OVERSHOT = 0.6  # of the work that was lacking
_MOST_SEARCHES = 5
_SHARES = np.linspace(0, 1, 17)[1:] ** 2
_NUDGE = 1e-4  # of the greatest strain


def drop_to_limit(
    sections: FrameSections, strains: np.ndarray, target: State, rate: State, limits: np.ndarray
) -> float:
    """By how much the target's factor must fall for no usage to pass its limit, with usages linearised at `strains`."""
    sizes = np.abs(strains * sections.radii).max(axis=1)
    rows = np.flatnonzero(sizes > _WATCHED * sizes.max())
    if len(rows) > _MOST_WATCHED:
        rows = rows[np.argpartition(-sizes[rows], _MOST_WATCHED)[:_MOST_WATCHED]]
    ways = np.array([target.strains[rows] - strains[rows], rate.strains[rows]])
    shares = _NUDGE * sizes.max() / np.abs(ways * sections.radii[rows]).max(axis=2, keepdims=True).clip(1e-30)
    tried = np.concatenate([strains[rows], *(strains[rows] + shares * ways)])
    usage = sections.usage(tried, np.tile(rows, 3)).reshape(3, len(rows), 2)
    to_target, by_factor = (usage[1:] - usage[0]) / shares
    excess = usage[0] + to_target - limits[rows]
    over = (excess > 0) & (by_factor > 0)
    return float((excess[over] / by_factor[over]).max(initial=0))


def searched_together(equations: Equations, state: State, response: Response, target: State) -> tuple[State, Response]:
    """Stops where the sections' work passes that of the target's forces, as a bar that yields makes it do."""
    sections = equations.sections
    change = target.strains - state.strains
    work, wanted = change * equations.weights, equations.forces(target.parameters, target.factor)
    first = float(np.vdot(work, response.forces - wanted))
    share = min(1.0, _LONGEST_CHANGE * sections.size(state.strains) / max(sections.size(change), 1e-30))
    for count in range(_MOST_SEARCHES + 1):
        found = sections.respond(state.strains + share * change)
        excess = float(np.vdot(work, found.forces - wanted))
        if first >= 0 or excess <= -_OVERSHOT * first or count == _MOST_SEARCHES:
            break
        share *= max(first / (first - excess), 0.15)
    return (target if share == 1 else state.toward(share, target)), found


def searched_singly(
    sections: FrameSections, strains: np.ndarray, forces: np.ndarray, target: np.ndarray, wanted: np.ndarray
) -> tuple[np.ndarray, Response]:
    """Each section goes toward its `target` strains, but stops just after its work has passed that of `wanted`.

    A yielded section that has to unload would be thrown far away by its flat tangent. A search of the whole frame
    would hold all others back with it.
    """
    change, size = target - strains, sections.size(strains)
    lengths = np.abs(change * sections.radii).max(axis=1)
    change *= np.minimum(1, _LONGEST * size / lengths.clip(1e-30))[:, None]
    found, response = strains + change, sections.respond(strains + change)
    rows = np.flatnonzero(lengths > _SLIGHT * size)
    before, after = ((change[rows] * (own[rows] - wanted[rows])).sum(axis=1) for own in (forces, response.forces))
    rows = rows[(before < 0) & (after > -_OVERSHOT * before)]
    if len(rows):
        tried = strains[rows, None] + _SHARES[:, None] * change[rows, None]
        near = sections.respond(tried.reshape(-1, 3), rows.repeat(len(_SHARES)))
        excess = ((near.forces.reshape(tried.shape) - wanted[rows, None]) * change[rows, None]).sum(axis=2)
        first = np.arange(len(rows)) * len(_SHARES) + (excess > 0).argmax(axis=1)
        found[rows] = tried.reshape(-1, 3)[first]
        response.forces[rows], response.stiffness[rows] = near.forces[first], near.stiffness[first]
    return found, response
