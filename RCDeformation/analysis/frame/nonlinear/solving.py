"""One part of a frame under each combination, by the deformation model."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from ....model.frame import Combination
from ....model.in_frame import Ending
from ....model.member import Member
from ..parts import PartResult
from ..results import FrameResult
from ..solution import SAMPLES
from ..spans import Spans
from ..stations import Stations
from .equations import Loads
from .imperfections import Imperfection, Imperfections, loads_of
from .members import Materials
from .mesh import Refinement
from .outcome import NonlinearResult, Outcome
from .points import Point
from .refining import needed_by
from .runs import PERFECT, Model, Run, Variant
from .standings import standings, vouchable
from .trials import Trials, guide_among

Tick = Callable[[], None]
_MOST_REFINEMENTS = 2


class PartSolver:
    """`first_order` is the part's elastic result, and `members` bear its forces, in the order of the part's sticks."""

    def __init__(
        self, result: FrameResult, first_order: PartResult, spans: Spans, members: Sequence[Member], fineness: int
    ) -> None:
        self._result, self._first_order, self._part = result, first_order, first_order.part
        self._materials, self._samples = Materials(members), self._part.loads.forces(SAMPLES)
        self._imperfections = Imperfections(self._part, spans, members, result.combinations)
        self._columns = vouchable(self._part, spans, members)
        self._refined = partial(Model, first_order, members, fineness)
        self._model = self._refined(Refinement())
        self._last_runs: list[Run] = []

    def solve(self, for_checks: bool, ticker: Callable[[int], Tick]) -> NonlinearResult:
        """Under an overload, the checks get the forces at failure over the load factor; other callers get none."""
        first, part, combinations = self._first_order, self._part, self._result.combinations
        arrays = [first.force_samples, first.deflection_samples, first.movements, first.reactions]
        arrays = [np.full(array.shape, np.nan) for array in arrays]
        solved, outcomes = np.zeros(len(combinations), bool), [Outcome() for _ in combinations]
        for k, (combination, outcome) in enumerate(zip(combinations, outcomes, strict=True)):
            if combination.kind == "ultimate":
                run, point = self._ultimate(k, for_checks, outcome, ticker(k))
            else:
                run, point = self._service(k, outcome, ticker(k))
            if point is None:
                continue
            reader, equations, state = run.model.reader, run.equations, point.state
            outcome.cracked, outcome.yielded = run.model.zones(equations, point)
            solved[k] = state.factor >= 1 or (for_checks and combination.kind == "ultimate")
            if solved[k]:
                found = reader.forces(equations, state), reader.deflections(state), reader.movements(state)
                for array, values in zip(arrays, (*found, reader.reactions(equations, state)), strict=True):
                    array[..., k] = values / state.factor
        forces, deflections, movements, reactions = arrays
        return NonlinearResult(
            part,
            Stations(part.elements, part.loads.intervals, forces),
            forces,
            deflections,
            movements,
            reactions,
            first.applied,
            first.buckling,
            np.ones(len(solved), bool),
            solved,
            first.checked_buckling,
            outcomes=outcomes,
            elastic=cache(partial(part.in_second_order, first, combinations, self._factors(*combinations))),
            analysed={member.name: member.make for member in self._materials.members} if for_checks else {},
        )

    def _factors(self, *combinations: Combination) -> np.ndarray:
        return self._result.factor_matrix([(c.factors, c.pattern) for c in combinations])

    def _loads(self, combination: Combination, number: int) -> Loads:
        part, factors = self._part, self._factors(combination)
        applied = part.loads.nodal @ factors + part.leaning([combination], factors)
        on_walls, elastic = part.loads.wall_compression @ factors[:, 0], self._first_order.force_samples[..., number]
        return Loads(self._samples @ factors[:, 0], applied[:, 0], on_walls, elastic)

    def _service(self, number: int, outcome: Outcome, tick: Tick) -> tuple[Run, Point | None]:
        combination = self._result.combinations[number]
        variant = Variant(
            "service", self._loads(combination, number), self._materials, self._materials.creep(combination)
        )
        run = self._model.run(variant, tick, 1.0)
        run.model.reader.plot(run.path, outcome)
        return run, run.path.points[-1] if 0 < run.rank < 1 and run.path.beyond else run.follower.at_factor(run.path, 1)

    def _ultimate(self, number: int, for_checks: bool, outcome: Outcome, tick: Tick) -> tuple[Run, Point | None]:
        """The forces are those of the frame with its lean alone, as the columns may bow to either side."""
        combination = self._result.combinations[number]
        stated, assumed = self._variants(number)
        counts = self._imperfections.counts(combination)
        imperfect = self._imperfect(number)
        counted = imperfect if counts else lambda _: [PERFECT]
        leans_again = number and loads_of(self._result.combinations[number - 1]) == loads_of(combination)
        leaning = self._last_runs if leans_again else []
        first = self._first_run(stated[0]._replace(imperfection=counted(stated[0])[0]), tick, leaning)
        trials = Trials(first, tick, leaning)
        trials.add(stated, counted)
        run, point = self._forces(trials, stated[0])
        weakest, ending = trials.weakest, trials.weakest.ending
        if point is None and weakest.rank >= 1:
            ending = Ending(None)
        stated_runs = list(trials.runs)
        trials.add(assumed, counted)
        if assumed and ending.member:
            ending = ending._replace(with_creep=trials.weakest.ending.factor or 0.0)
        if for_checks and ending.member:
            own = Trials(weakest, tick)
            own.runs = stated_runs
            own.add(stated, imperfect)
            found = standings(own.runs, own.weakest, self._columns)
            if own.weakest.rank >= 1 and assumed and not counts:
                trials.add(assumed, imperfect)
            # The code's sustained part may decide, and then each column's own check names it.
            outcome.standings = found if own.weakest.rank < 1 or trials.weakest.rank >= 1 else {}
        outcome.ending, self._last_runs = ending, trials.runs
        weakest.follower.complete(weakest.path)
        weakest.model.reader.plot(weakest.path, outcome)
        return run, point

    def _variants(self, number: int) -> tuple[list[Variant], list[Variant]]:
        """Those of the combination as it is given, and those with a sustained part that is only assumed.

        Creep must not add strength, so the load is also carried without it.
        """
        materials, combination = self._materials, self._result.combinations[number]
        plain = Variant("ultimate", self._loads(combination, number), materials, (0.0,) * len(materials.members))
        lasting = []
        if any((combination.sustained or {}).values()) and (long_term := materials.long_term):
            loads = self._loads(_sustained(combination), number)
            lasting = [
                Variant("ultimate", loads, long_term, creep) for creep in (long_term.creep(combination), plain.creep)
            ]
        if not combination.sustained_assumed:
            return [plain._replace(creep=materials.creep(combination)), plain, *lasting], []
        stated, greatest = materials.creep_without_sustained, materials.greatest_creep(combination)
        crept = [plain._replace(creep=greatest)] if greatest != stated else []
        return [plain._replace(creep=stated), plain], crept + lasting

    def _imperfect(self, number: int) -> Callable[[Variant], list[Imperfection]]:
        """Found when they are first asked for. The sustained part alone has its own, as its M/N differs."""
        mesh, combination, known = self._model.mesh, self._result.combinations[number], dict[bool, list[Imperfection]]()

        def of(variant: Variant) -> list[Imperfection]:
            if (alone := variant.materials.is_long_term) not in known:
                samples = self._first_order.force_samples[..., number]
                if alone:
                    samples = self._part.first_order([combination], self._factors(_sustained(combination)), True)[
                        ..., 0
                    ]
                forces = mesh.read(samples, mesh.element, mesh.fractions)
                known[alone] = self._imperfections.of(combination, mesh, forces, variant.loads.applied) or [PERFECT]
            return known[alone]

        return of

    def _first_run(self, variant: Variant, tick: Tick, leaning: Sequence[Run]) -> Run:
        """Another lean of the same loads yields in about the same places, so its mesh is kept."""
        model = leaning[0].model if leaning else self._model
        run = model.run(variant, tick, guide=guide_among(leaning, variant, model))
        for _ in range(_MOST_REFINEMENTS):
            if (more := needed_by(run)) is None:
                break
            guide = None if run.path.ends_by_instability or run.path.guide else run
            run = self._refined(run.model.refinement.joined(more)).run(variant, tick, guide=guide)
        return run

    @staticmethod
    def _forces(trials: Trials, variant: Variant) -> tuple[Run, Point | None]:
        """At the design load, or at an earlier failure."""
        weakest = trials.weakest
        if weakest.rank < 1 and weakest.variant.imperfection is PERFECT and weakest.variant.loads is variant.loads:
            run = weakest
        else:
            run = trials.under(variant, min(weakest.rank, 1.0) if weakest.ending.member else 1.0)
        factor = min(trials.weakest.rank, 1.0) if trials.weakest.ending.member else 1.0
        if 0 < run.path.factor < 1 and run.path.beyond and factor < 1:
            return run, run.path.points[-1]
        return run, run.follower.at_factor(run.path, factor)


def _sustained(combination: Combination) -> Combination:
    """Its sustained part alone. One that is only assumed is taken with the worst uses."""
    given = combination.unfavourable if combination.sustained_assumed else None
    return replace(combination, factors=(given or combination).sustained or {})
