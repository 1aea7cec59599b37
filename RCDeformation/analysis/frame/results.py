"""What the analysis of a frame gives back. docs/reference/frame-job.md describes it as JSON."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...language import tr
from ...model.frame import Combination, Fault, Frame
from .elements import FORCES
from .floors import Floor
from .layout import Layout
from .loads import LoadRows
from .nonlinear.outcome import Outcome, outcome_of
from .parts import PartResult
from .plates.mesh import Mesh
from .plates.results import PanelResult, plate_data
from .spans import Spans

_DECIMALS = 4


class MemberForces(NamedTuple):
    """The last axis runs over the combinations; one that was not solved has NaN."""

    x: np.ndarray  # mm
    forces: np.ndarray  # (stations, 6, k): N, My, Mz, Vz, Vy, T
    points: np.ndarray  # (stations, 3): global
    movements: np.ndarray  # (stations, 3, k): global, in mm


@dataclass
class FrameResult:
    """`parts` holds the connected parts that were solved; a member of any other is `affected` by a fault."""

    frame: Frame
    layout: Layout | None = None  # None if no member could be read
    combinations: list[Combination] = field(default_factory=list)
    parts: list[PartResult] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    floors: list[Floor] = field(default_factory=list)
    loads: LoadRows = field(default_factory=LoadRows)  # of each case, as they reach the sticks and nodes
    spans: list[Spans] = field(default_factory=list)  # of each part; found for patterns and for the checks
    case_numbers: dict[tuple[str, str | None], int] = field(default_factory=dict)  # by name and pattern
    mesh: Mesh | None = None
    unmeshed: "FrameResult | None" = None  # for the checks: with triangles and trapezoids on the beams of meshed slabs
    hinged: "FrameResult | None" = None  # for the checks: with hinges at the feet that were only assumed to be fixed

    @cached_property
    def panels(self) -> list[PanelResult]:
        """The meshed slabs, and each storey of the walls, in the parts that were solved."""
        factors = self.factor_matrix([(c.factors, c.pattern) for c in self.combinations])
        kinds = [combination.kind for combination in self.combinations]
        counts = [len(result.part.assembly.plates.panels) for result in self.parts]
        return [
            PanelResult(r, n, factors, kinds) for r, count in zip(self.parts, counts, strict=True) for n in range(count)
        ]

    def factor_matrix(self, sets: Sequence[tuple[Mapping[str, float], str | None]]) -> np.ndarray:
        """(cases, sets), for sets of factors that each have their pattern."""
        numbers, matrix = self.case_numbers, np.zeros((len(self.case_numbers), len(sets)))
        for k, (factors, pattern) in enumerate(sets):
            for name, factor in factors.items():
                matrix[numbers.get((name, pattern), numbers[name, None]), k] = factor
        return matrix

    @cached_property
    def _places(self) -> dict[str, tuple[PartResult, int]]:
        return {
            result.part.layout.sticks[number].name: (result, number)
            for result in self.parts
            for number in result.part.elements.sticks.tolist()
        }

    def member(self, name: str) -> MemberForces | None:
        if name not in self._places:
            return None
        result, number = self._places[name]
        rows, layout = result.stations.of(number), result.part.layout
        x = result.stations.x[rows]
        movements = layout.axes[number, (0, 2, 1)].T @ result.stations.read(result.deflection_samples, rows)
        return MemberForces(
            x, result.stations.read(result.force_samples, rows), layout.point_on(np.array(number), x), movements
        )

    def buckling_factor(self, combination: int) -> float | None:
        least = min((float(result.buckling[combination]) for result in self.parts), default=np.inf)
        return least if np.isfinite(least) else None

    def outcome(self, combination: int) -> Outcome | None:
        """What a nonlinear analysis adds."""
        return outcome_of(self.parts, combination)

    def sums(self, combination: int) -> tuple[np.ndarray, np.ndarray]:
        """Of the loads and of the reactions, along X, Y and Z, over the parts that were solved."""
        solved = [result for result in self.parts if result.solved[combination]]
        loads = sum((result.applied[:, combination] for result in solved), np.zeros(3))
        return loads, sum((result.reactions[:, :3, combination].sum(axis=0) for result in solved), np.zeros(3))

    def head(self) -> dict[str, Any]:
        """All of the JSON but the combinations."""
        faults = {key: [asdict(fault) for fault in getattr(self, key)] for key in ("faults", "warnings")}
        return {"format": 1, "analysis": self.frame.analysis, "messages": self.notes, **faults}

    def each_combination(self) -> Iterator[dict[str, Any]]:
        """One at a time, as a large frame's would not fit in memory together."""
        places = []
        for result in self.parts:
            bounds = np.searchsorted(result.stations.stick, np.append(result.part.elements.sticks, np.inf)).tolist()
            x, names = result.stations.x.round(3).tolist(), result.part.layout.names(result.part.elements.sticks)
            rows = [slice(*bounds[n : n + 2]) for n in range(len(names))]
            places.append([(name, own, x[own]) for name, own in zip(names, rows, strict=True)])
        for k, combination in enumerate(self.combinations):
            loads, reactions = self.sums(k)
            data: dict[str, Any] = {
                **combination_data(combination),
                **{"buckling_factor": self.buckling_factor(k), "load_factor": None},
                **{"sum_of_loads": _listed(loads), "sum_of_reactions": _listed(reactions)},
                **{"nodes": [], "reactions": [], "members": []},
            }
            for result, members in zip(self.parts, places, strict=True):
                if result.solved[k]:
                    _add_part(data, result, k, members)
            data |= outcome.as_dict() if (outcome := self.outcome(k)) else {}
            yield data | ({"plates": plate_data(self.panels, k)} if self.panels else {})

    def as_dict(self) -> dict[str, Any]:
        return {**self.head(), "combinations": list(self.each_combination())}


def plates_note() -> str:
    return tr("Slabs and walls are analysed, not checked. Punching of the slabs at the columns is not checked either.")


def combination_data(combination: Combination) -> dict[str, Any]:
    """As a job gives it, so that it can be edited and given back."""
    data = {"name": combination.name, "kind": combination.kind, "factors": dict(combination.factors)}
    extras = {"sustained": combination.sustained, "pattern": combination.pattern, "sway": combination.sway}
    return data | {key: value for key, value in extras.items() if value is not None}


def _listed(values: np.ndarray, decimals: int = _DECIMALS) -> list[Any]:
    return (values.round(decimals) + 0.0).tolist()


def _add_part(data: dict[str, Any], result: PartResult, k: int, members: list[tuple[str, slice, list[float]]]) -> None:
    part = result.part
    points, moved = _listed(part.layout.nodes[part.elements.nodes]), result.movements[:, :, k]
    each = zip(points, _listed(moved[:, :3], 6), _listed(moved[:, 3:], 9), strict=True)
    data["nodes"] += [{"at": at, "u": shift, "rotation": turn} for at, shift, turn in each]
    for node in np.unique(part.assembly.constraints.held // 6).tolist():
        forces = _listed(result.reactions[node, :, k])
        data["reactions"].append({"at": points[node], "F": forces[:3], "M": forces[3:]})
    diagrams = list(zip(FORCES, _listed(result.stations.read(result.force_samples[..., k]).T), strict=True))
    data["members"] += [{"name": name, "x": x, **{key: row[own] for key, row in diagrams}} for name, own, x in members]
