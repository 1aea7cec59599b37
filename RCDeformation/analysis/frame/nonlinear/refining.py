"""Where a run shows that its mesh has too few sections."""

import numpy as np

from ..elements import MY
from .mesh import Mesh, Refinement
from .points import Point
from .runs import Run

_IN_SPAN = np.linspace(0.02, 0.98, 97)
_HINGED = (0.8, 0.15)  # of the concrete's and the steel's strain limit
_CONCENTRATED, _IN_HINGE = 4.0, 2.0  # curvatures, over the mean of their element
# The usual mesh was seen to miss up to an eighth of the share of the factor that a hinge's turn earns.
_REDISTRIBUTED = 0.06


def needed_by(run: Run) -> Refinement | None:
    """None if the run's mesh will do."""
    mesh, point = run.model.mesh, run.path.points[-1]
    if not run.ending.member:
        return None
    curvatures = np.hypot(*point.state.strains.T[1:])
    element = mesh.element[mesh.panel]
    means = (np.bincount(element, curvatures * mesh.section_weights) / mesh.elements.lengths)[element]
    in_hinge, yielding = curvatures > _CONCENTRATED * means, np.zeros(0)
    worst = int(point.usage.max(axis=1).argmax())
    if in_hinge[worst] and not mesh.is_fine[mesh.panel[worst]]:
        has_yielded = run.equations.sections.yielding(point.state.strains) > 1
        # A face without bars makes a hinge of a crack.
        zone = (element == element[worst]) & (has_yielded if has_yielded[worst] else curvatures > _IN_HINGE * means)
        if _earned(point, worst, mesh.section_weights * zone) > _REDISTRIBUTED:
            hinged = in_hinge & (curvatures > 0.1 * curvatures[worst])
            yielding = mesh.middles[np.isin(mesh.element, element[hinged])]
    hinges = _span_hinges(run, mesh, point)
    return Refinement(hinges, yielding) if len(hinges) or len(yielding) else None


def _earned(point: Point, worst: int, lengths: np.ndarray) -> float:
    """The share of the factor that the hinge's turn has earned, at the present rate."""
    way = point.state.strains[worst, 1:]
    along, rate = point.state.strains[:, 1:] @ way, point.rate.strains[:, 1:] @ way
    lengths = lengths * (along > 0)
    return float(lengths @ along / max(abs(lengths @ rate) * point.state.factor, 1e-30))


def _span_hinges(run: Run, mesh: Mesh, point: Point) -> np.ndarray:
    """The places where a moment has its crest away from the mesh's short panels, and strains the section far."""
    hinged = (point.usage > _HINGED).any(axis=1)[mesh.section].any(axis=1)
    lengths = np.unique(mesh.length[hinged])
    if not len(lengths):
        return np.zeros(0)
    element = mesh.breaks[lengths].astype(int)
    fractions = (mesh.breaks[lengths] - element)[:, None] + np.diff(mesh.breaks)[lengths, None] * _IN_SPAN
    moments = mesh.read(run.model.reader.forces(run.equations, point.state)[..., MY : MY + 2], element, fractions)
    sizes = np.linalg.norm(moments, axis=2)
    row, step = np.nonzero((sizes[:, 1:-1] > (1 + 1e-9) * sizes[:, :-2]) & (sizes[:, 1:-1] >= sizes[:, 2:]))
    places = element[row] + fractions[row, step + 1]
    return places[hinged[np.searchsorted(mesh.bounds, places) - 1]]
