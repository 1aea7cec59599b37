"""From a state of equilibrium to the forces, movements and reactions of a result."""

from typing import NamedTuple

import numpy as np

from ....section.batch import SectionBatch
from ....section.capacity import find_capacity
from ..elements import MY, centroid_shifts
from ..solution import SAMPLES
from .bows import Bows
from .equations import Equations, State
from .mesh import ARMS, Mesh
from .outcome import Outcome
from .points import Path, Point, rounded

_HARD_WORKED = 0.3, 0.7  # of the concrete's strain limit without creep, and of the yield strain
_BETWEEN = np.linspace(0, 1, 13)
_SEARCHED_PANELS = 24  # the most strained; in the others only the crests of the two moments are tried
_MOSTLY_LEVEL = 0.2


class Reserve(NamedTuple):
    factor: float
    governs: str
    stick: int
    x: float


AMPLE = Reserve(np.inf, "", 0, 0.0)


class Reader:
    def __init__(self, mesh: Mesh) -> None:
        self._mesh, intervals = mesh, mesh.intervals
        self._fractions = intervals.fractions(SAMPLES)
        self._shapes = mesh.shapes(intervals.element, self._fractions)
        self._rises = mesh.rises(intervals.element, self._fractions)
        self._shifts = centroid_shifts(mesh.elements.centroids)[intervals.piece, None]

    def forces(self, equations: Equations, state: State) -> np.ndarray:
        """(intervals, samples, 6), about each piece's own centroid. The bows' own moments are not in them."""
        parameters = state.parameters[self._mesh.intervals.element, None, : self._mesh.size, None]
        return (self._shifts @ (self._shapes @ parameters + state.factor * equations.samples[..., None]))[..., 0]

    def movements(self, state: State) -> np.ndarray:
        """(nodes, 6), in mm and radians."""
        return (self._mesh.assembly.constraints.basis @ state.unknowns).reshape(-1, 6) * np.repeat([1000, 1], 3)

    def deflections(self, state: State, rows: slice = slice(None)) -> np.ndarray:
        """(intervals, samples, 3): along the element's x, z and y, in mm."""
        elements, element = self._mesh.elements, self._mesh.intervals.element[rows]
        nodes = (self._mesh.assembly.constraints.basis @ state.unknowns).reshape(-1, 6, 1)
        ends = (elements.to_ends[:, :, (0, 2, 1)] @ nodes[elements.joins])[element, ..., 0]
        moved = np.repeat(ends[:, :1], len(SAMPLES), axis=1)
        moved[..., 0] += self._fractions[rows] * (ends[:, 1:, 0] - ends[:, :1, 0])
        moved[..., 1:] += self._rises[rows] @ state.slopes[element, :-ARMS].reshape(len(element), -1, 2)
        return 1000 * moved

    def spreads(self, state: State) -> np.ndarray:
        """(sticks, 2): how far the points of each stick move apart, along its z and y, in mm."""
        elements, moved = self._mesh.elements, self.deflections(state)[..., 1:]
        first = np.searchsorted(elements.stick[self._mesh.intervals.element], elements.sticks)
        return np.maximum.reduceat(moved.max(axis=1), first) - np.minimum.reduceat(moved.min(axis=1), first)

    def reactions(self, equations: Equations, state: State) -> np.ndarray:
        mesh = self._mesh
        on_nodes = (equations.structure.to_nodes @ state.parameters[..., None]).ravel()
        unbalanced = np.bincount(mesh.elements.freedoms.ravel(), on_nodes, mesh.assembly.size)
        if equations.plates:
            unbalanced += equations.plates.on_nodes(state.unknowns, state.factor)
        return mesh.assembly.constraints.reactions(unbalanced - state.factor * equations.applied)[0].reshape(-1, 6)

    def plot(self, path: Path, outcome: Outcome) -> None:
        """Watches the point that moves most at the end of the path."""
        elements, element = self._mesh.elements, self._mesh.intervals.element
        axes = elements.axes[element][:, (0, 2, 1)]
        moved = self.deflections(path.points[-1].state) @ axes
        level, vertical = np.hypot(moved[..., 0], moved[..., 1]), np.abs(moved[..., 2])
        outcome.sways = bool(level.max() > _MOSTLY_LEVEL * vertical.max())
        row, sample = np.unravel_index((level if outcome.sways else vertical).argmax(), level.shape)
        direction = moved[row, sample] * ((1, 1, 0) if outcome.sways else (0, 0, 1))
        direction = axes[row] @ direction / max(float(np.linalg.norm(direction)), 1e-30)
        start, end = elements.ends[element[row]]
        x, y, z = (1000 * (start + self._fractions[row, sample] * (end - start))).round(1).tolist()
        outcome.watched = x, y, z

        def watch(state: State) -> tuple[float, float]:
            return float(self.deflections(state, slice(row, row + 1))[0, sample] @ direction), float(state.factor)

        curve = rounded([(watch(point.state), watch(point.rate)[0]) for point in path.points[1:]])
        outcome.path = [(0.0, 0.0), *curve, *map(watch, path.past_peak)]

    def reserve(self, equations: Equations, point: Point, plain: SectionBatch, bows: Bows) -> Reserve:
        """The least factor on a state's forces that the sections carry without creep, between the points too."""
        mesh, own = self._mesh, equations.sections
        concrete, steel = point.usage[:, 0] * (1 + own.creep), own.yielding(point.state.strains)
        usage = np.maximum(concrete / _HARD_WORKED[0], steel / _HARD_WORKED[1])[mesh.section].max(axis=1)
        panels = np.flatnonzero(usage > 1)
        if not len(panels):
            return AMPLE
        fractions = mesh.within(_BETWEEN)
        forces = mesh.read(self.forces(equations, point.state)[..., :3], mesh.element[panels], fractions[panels])
        forces[..., MY:] += forces[..., :MY] * bows.at(mesh.stick[panels], mesh.x(fractions)[panels])
        sections = own.index[mesh.section[panels, :1]].repeat(len(_BETWEEN), axis=1)
        tried = np.zeros(sections.shape, bool)
        np.put_along_axis(tried, np.abs(forces[..., MY:]).argmax(axis=1), True, axis=1)
        tried[np.argsort(-usage[panels])[:_SEARCHED_PANELS]] = True
        tried[:, :: len(_BETWEEN) - 1] &= own.creep[mesh.section[panels, :1]] > 0  # else the path has shown as much
        rows = np.flatnonzero(tried)
        found = find_capacity(plain, sections.ravel()[rows], forces.reshape(-1, 3)[rows])
        factors = np.fmin(found.factor, np.inf)
        worst = int(factors.argmin())
        panel, place = divmod(int(rows[worst]), len(_BETWEEN))
        stick, x = mesh.stick[panels[panel]], mesh.x(fractions)[panels[panel], place]
        return Reserve(float(factors[worst]), str(found.governs[worst]), int(stick), float(x))
