"""One connected part of a frame, from its elements to its results. The last axis runs over the combinations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...language import tr
from ...model.frame import Combination, Fault
from ...model.in_frame import NEGLIGIBLE_SWAY
from .arrays import as_point
from .buckling import buckling_factors, buckling_mode
from .elements import Elements
from .faults import shown
from .layout import Layout
from .loads import ElementLoads, LoadRows
from .plates.assembly import PartPlates
from .plates.panels import Panel
from .solution import Solution
from .solvers import SingularError
from .stations import Stations
from .system import Assembly, System

_OUT_OF_BALANCE = 1e-4
_MOST_BOWING = 0.45  # below it, the buckling factor is within 0.1 %
_NEAR_BUCKLING = 2.0
_MOVING = 0.3  # of the greatest movement


class PartError(Exception):
    def __init__(self, fault: Fault) -> None:
        self.fault = fault


@dataclass
class PartResult:
    """A combination that is not `solved` has NaN everywhere but in its buckling factor. Units are mm, kN and kN·m."""

    part: "Part"
    stations: Stations
    force_samples: np.ndarray  # for `stations.read`, which gives (stations, 6, k): N, My, Mz, Vz, Vy, T
    deflection_samples: np.ndarray  # likewise (stations, 3, k): along the member's x, z and y
    movements: np.ndarray  # (nodes, 6, k): global, with turns in radians
    reactions: np.ndarray  # (nodes, 6, k)
    applied: np.ndarray  # (3, k): the sum of the loads
    buckling: np.ndarray  # infinite where nothing buckles
    second_order: np.ndarray
    solved: np.ndarray
    checked_buckling: np.ndarray  # with the stiffness that the code's check of buckling asks for

    @cached_property
    def forces(self) -> np.ndarray:
        return self.stations.read(self.force_samples)

    @cached_property
    def deflections(self) -> np.ndarray:
        return self.stations.read(self.deflection_samples)


class Part:
    """Raises PartError for a mechanism."""

    def __init__(
        self,
        layout: Layout,
        sticks: np.ndarray,
        nodes: np.ndarray,
        floors: Sequence[np.ndarray],
        panels: Sequence[Panel] = (),
    ) -> None:
        self.layout, self.elements = layout, Elements(layout, sticks, nodes)
        self.assembly = Assembly(self.elements, floors, PartPlates(self.elements, panels))
        self._systems: dict[tuple[float, ...], System] = {}
        self.faults: list[Fault] = []
        """Those of single combinations."""
        self.coarse = np.zeros(len(self.elements.lengths), bool)
        """The elements that buckle in too short a wave for their polynomials."""

    def system(self, purpose: str) -> System:
        shares = self.layout.frame.stiffness(purpose)
        key = shares if self.assembly.plates.panels else shares[:3]
        if key not in self._systems:
            try:
                system = System(self.assembly, shares)
            except SingularError:
                system = None
            if (system is None or system.suspect) and (movement := self.assembly.mechanism()) is not None:
                raise PartError(self._mechanism(movement))
            if system is None:
                raise PartError(self._ill_conditioned())
            self._systems[key] = system
        return self._systems[key]

    def solve(
        self,
        combinations: Sequence[Combination],
        rows: LoadRows,
        factors: np.ndarray,
        for_checks: bool,
        tick: Callable[[], None],
    ) -> PartResult:
        """For the checks, second order counts wherever it matters."""
        self.loads = ElementLoads(self.elements, self.assembly.plates, rows, len(factors))
        arrays = self._by_stiffness(
            combinations,
            factors,
            self.leaning(combinations, factors),
            lambda solution, own: self._solved(solution, own, for_checks, tick),
        )
        return PartResult(self, Stations(self.elements, self.loads.intervals, arrays[0]), *arrays)

    def first_order(self, combinations: Sequence[Combination], factors: np.ndarray, leans: bool) -> np.ndarray:
        """After `solve`: the samples of the forces under other factors."""
        leaning = self.leaning(combinations, factors * leans)
        return self._by_stiffness(combinations, factors, leaning, lambda solution, _: [solution.forces()])[0]

    def in_second_order(
        self, first: PartResult, combinations: Sequence[Combination], factors: np.ndarray
    ) -> PartResult:
        """A first-order result with the forces of the second-order analysis, which are NaN beyond buckling."""

        def read(solution: Solution, own: list[Combination]) -> list[np.ndarray]:
            buckling = first.buckling[[combination in own for combination in combinations]]
            solved = solution.add_second_order(buckling > 1, buckling, lambda: None)
            return [np.where(solved, solution.forces(), np.nan), solved]

        forces, solved = self._by_stiffness(combinations, factors, self.leaning(combinations, factors), read)
        return replace(
            first, stations=Stations(self.elements, self.loads.intervals, forces), force_samples=forces, solved=solved
        )

    def _by_stiffness(
        self,
        combinations: Sequence[Combination],
        factors: np.ndarray,
        nodal: np.ndarray,
        read: Callable[[Solution, list[Combination]], list[np.ndarray]],
    ) -> list[np.ndarray]:
        """Solves the combinations that share a stiffness together, and puts their arrays back in order."""
        systems, found, order = [self.system(combination.kind) for combination in combinations], [], []
        for system in dict.fromkeys(systems):
            own = [n for n, other in enumerate(systems) if other is system]
            solution = Solution(system, self.loads, factors[:, own], nodal[:, own])
            found.append(read(solution, [combinations[n] for n in own]))
            order += own
        if len(found) == 1:
            return found[0]
        return [np.concatenate(arrays, axis=-1).take(np.argsort(order), axis=-1) for arrays in zip(*found, strict=True)]

    def _solved(
        self, solution: Solution, combinations: Sequence[Combination], for_checks: bool, tick: Callable[[], None]
    ) -> list[np.ndarray]:
        buckling = buckling_factors(solution.system, solution.geometric, tick)
        # The nonlinear analysis starts from the first-order forces, whatever the assumed stiffness would carry.
        elastic = self.layout.frame.analysis != "nonlinear"
        solved = (buckling > 1) | (not elastic)
        bowing = solution.system.bowing(solution.geometric) * np.where(np.isfinite(buckling), buckling, 0)
        self.coarse |= elastic & (bowing > _MOST_BOWING).any(axis=1)
        if elastic and (buckling <= 1).any():
            self.faults.append(self._buckled(solution, combinations, buckling))
        second_order = np.full(len(solved), self.layout.frame.analysis == "second-order")
        second_order |= elastic & for_checks & (buckling < NEGLIGIBLE_SWAY)
        solved &= solution.add_second_order(solved & second_order, buckling, tick) | ~second_order
        if (near := solved & second_order & (buckling < _NEAR_BUCKLING)).any():
            # The sway shifts the axial forces, and the iteration may settle on a balance that they make unstable.
            solved[near] = buckling_factors(solution.system, solution.compression()[:, near], tick) > 1
        if names := [combinations[n].name for n in np.flatnonzero(~solved & ~(buckling <= 1))]:
            text = tr(
                "The second-order analysis did not settle under {names}: the load is near buckling. Stiffen the frame.",
                names=", ".join(names[:8]),
            )
            self.faults.append(
                Fault("buckling", text, self.layout.names(self.elements.sticks), combinations=tuple(names))
            )
        reactions, idle, error = solution.reactions()
        if (np.abs(idle[:, solved]) > _OUT_OF_BALANCE).any():
            spinning = np.zeros((len(reactions), 6))
            spinning[self.assembly.constraints.idle_nodes[np.abs(idle[:, solved]).max(axis=1).argmax()], 3] = 1
            raise PartError(self._mechanism(spinning))
        if not (error[solved] < _OUT_OF_BALANCE).all():
            raise PartError(self._ill_conditioned())
        movements = solution.movements() * np.repeat([1000, 1], 3)[:, None]
        applied = solution.applied.reshape(-1, 6, len(solved))[:, :3].sum(axis=0)
        arrays = [solution.forces(), 1000 * solution.deflections(), movements, reactions]
        for array in arrays:
            array[..., ~solved] = np.nan
        checked, ultimate = buckling.copy(), [combination.kind == "ultimate" for combination in combinations]
        if for_checks and any(ultimate) and self.system("buckling") is not solution.system:
            checked[ultimate] = buckling_factors(self.system("buckling"), solution.geometric[:, ultimate], tick)
        return [*arrays, applied, buckling, second_order, solved, checked]

    @cached_property
    def lean(self) -> float:
        """θ of the sway imperfection."""
        elements, layout = self.elements, self.layout
        levels = np.sort(elements.ends[layout.is_column[elements.stick], :, 2])
        if not len(levels) or np.ptp(levels) <= 0:
            return 0.0
        lowest = (levels[:, 0] < levels[:, 1].min()).sum()
        return layout.frame.actions.sway_imperfection(float(np.ptp(levels)), max(int(lowest), 1))

    def leaning(self, combinations: Sequence[Combination], factors: np.ndarray) -> np.ndarray:
        """The sway imperfection, as a level force of θ times the weight at each node that can sway."""
        forces = np.zeros((len(self.elements.nodes), 6, len(combinations)))
        angles = np.radians([np.nan if combination.sway is None else combination.sway for combination in combinations])
        if np.isfinite(angles).any():
            weights = -(self.loads.nodal[2::6] @ factors)[:, None]
            forces[:, :2] = self.lean * weights * np.nan_to_num([np.cos(angles), np.sin(angles)])
        forces = forces.reshape(-1, len(combinations))
        forces[self.assembly.constraints.held] = 0
        return forces

    def _mechanism(self, movement: np.ndarray) -> Fault:
        elements = self.elements
        shifts, turns = (np.linalg.norm(movement[:, n : n + 3], axis=1) for n in (0, 3))
        shifting = shifts.max() > 1e-3 * turns.max()
        sizes = shifts if shifting else turns
        node, by_element = sizes.argmax(), sizes[elements.joins].max(axis=1)
        sticks = elements.stick[
            [n for n in np.argsort(-by_element.round(6), kind="stable") if by_element[n] > _MOVING * sizes.max()]
        ]
        sticks = sticks if len(sticks) else elements.sticks
        at = self.layout.nodes[elements.nodes[node]]
        axis = "XYZ"[np.abs(movement[node, :3] if shifting else movement[node, 3:]).argmax()]
        values = {"names": self.layout.listed(sticks), "point": shown(at), "axis": axis}
        if shifting:
            text = tr(
                "A mechanism: nothing stops {names} moving along {axis} at {point}. Add a support or a member, "
                "or remove a hinge.",
                **values,
            )
        else:
            text = tr(
                "A mechanism: nothing stops {names} turning about {axis} at {point}. Add a support or a member, "
                "or remove a hinge.",
                **values,
            )
        return Fault("mechanism", text, self.layout.names(sticks), (as_point(at),))

    def _ill_conditioned(self) -> Fault:
        elements = self.elements
        shortest = elements.lengths.argmin()
        name, at = self.layout.sticks[elements.stick[shortest]].name, 1000 * elements.ends[shortest, 0]
        text = tr(
            "The frame is nearly a mechanism, or its stiffnesses differ too widely to be solved. Its shortest length "
            "between joints is {length:.0f} mm, in {name} at {point}; join such points by a rigid offset.",
            length=1000 * elements.lengths[shortest],
            name=name,
            point=shown(at),
        )
        return Fault("mechanism", text, (name,), (as_point(at),))

    def _buckled(self, solution: Solution, combinations: Sequence[Combination], factors: np.ndarray) -> Fault:
        worst, elements = int(np.nanargmin(factors)), self.elements
        geometric = solution.geometric[:, worst]
        every = geometric * buckling_mode(solution.system, geometric) ** 2
        work, in_walls = solution.system.element_rows(every).sum(axis=(1, 2)), self.assembly.plates.by_wall(every)
        least = _MOVING * max(work.max(), *in_walls.values(), 0.0)
        order, walls = np.argsort(-work), [plate for plate, own in in_walls.items() if own >= least]
        sticks, plates = elements.stick[order[work[order] >= least]], tuple(wall.name for wall in walls)
        text = tr(
            "The load of {combination} is beyond buckling: buckling begins in {names}, at {factor:.2f} of it. "
            "Enlarge or brace the frame there.",
            combination=combinations[worst].name,
            names=", ".join(filter(None, (self.layout.listed(sticks), *plates[:8]))),
            factor=factors[worst],
        )
        names = tuple(combinations[n].name for n in np.flatnonzero(factors <= 1))
        at = as_point(1000 * elements.ends[order[0]].mean(axis=0) if len(sticks) else np.mean(walls[0].outline, axis=0))
        members = self.layout.names(sticks if len(sticks) else elements.sticks)
        return Fault("buckling", text, members, (at,), plates, combinations=names)
