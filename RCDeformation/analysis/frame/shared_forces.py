"""The forces of a solved part, from which each of its members takes its loads."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ...language import tr
from ...model.frame import Combination
from ...model.in_frame import Doubts
from ...model.member import Load
from .elements import MY
from .faces import Faces, support_zones
from .member_loads import NIL, as_forces, first_order_forces, service_kinds
from .nonlinear.outcome import NonlinearResult
from .parts import PartResult
from .plates.flanges import Flange, strip_moments
from .results import FrameResult
from .spans import Spans

_NEAR_BUCKLING = 0.02


class SharedForces:
    """The further first-order solutions of a part, found when a member first needs them."""

    def __init__(self, result: FrameResult, part: PartResult, spans: Spans) -> None:
        self.result, self.part, self.spans, self.layout = result, part, spans, part.part.layout
        elements, self.combinations = part.part.elements, result.combinations
        columns = self.layout.is_column[elements.stick]
        self.height = 1000 * float(np.ptp(elements.ends[columns, :, 2])) if columns.any() else 0.0
        self.service = [k for k, combination in enumerate(self.combinations) if combination.kind == "service"]
        self.ultimate = [k for k, combination in enumerate(self.combinations) if combination.kind == "ultimate"]
        self.buckling = {self.combinations[k].name: float(part.checked_buckling[k]) for k in self.ultimate}
        self.endings = None
        if isinstance(part, NonlinearResult):
            self.endings = {
                c.name: own.ending for c, own in zip(self.combinations, part.outcomes, strict=True) if own.ending
            }
        self.lacks_uses = any(combination.unfavourable for combination in self.combinations)
        used = {name for combination in self.combinations for name, factor in combination.factors.items() if factor}
        unused = ", ".join(case.name for case in result.frame.cases if case.name not in used)
        self.cautions = [tr("No combination uses these cases: {names}.", names=unused)] if unused else []
        if all(case.self_weight is None for case in result.frame.cases):
            text = tr(
                "The frame's own weight is not counted. Set self_weight in a permanent case: true to add it, or false "
                "if it is among the loads."
            )
            self.cautions.append(text)
        self.service_kinds = service_kinds(self.combinations) if result.frame.combinations is None else {}
        acts = ~(np.abs(part.force_samples).max(axis=(0, 1, 2)) < NIL)
        self.loaded_kinds = {c.kind for c, own in zip(self.combinations, acts, strict=True) if own}

    def _linear(self, sets: Sequence[tuple[Mapping[str, float], Combination]], leans: bool = False) -> np.ndarray:
        factors = self.result.factor_matrix([(factors, combination.pattern) for factors, combination in sets])
        return self.part.part.first_order(self.combinations, factors, leans)

    @cached_property
    def flanges(self) -> dict[int, tuple[Flange, np.ndarray]]:
        """Of each beam under a meshed slab, with the moments in it."""
        mesh, flanges = self.result.mesh, {}
        assert mesh is not None
        for stick in mesh.under_slabs.keys() & self.part.part.elements.sticks.tolist():
            flanges[stick] = Flange(mesh, stick, max(span.length for spans in self.spans.of[stick] for span in spans))
        return {stick: (flanges[stick], own) for stick, own in strip_moments(self.result.panels, flanges).items()}

    @cached_property
    def sustained(self) -> np.ndarray:
        return self._linear([(c.sustained or {}, c) for c in self.combinations])

    @cached_property
    def first_order(self) -> np.ndarray:
        return self._linear([(c.factors, c) for c in self.combinations], leans=True)

    @cached_property
    def worst_uses(self) -> tuple[np.ndarray, np.ndarray]:
        """What they add to the forces, and the sustained parts with them."""
        pairs = [(c.unfavourable or c, c) for c in self.combinations]
        added = [({name: x - c.factors[name] for name, x in worst.factors.items()}, c) for worst, c in pairs]
        return self._linear(added), self._linear([(worst.sustained or {}, c) for worst, c in pairs])

    def has_flange(self, stick: int) -> bool:
        return self.result.mesh is not None and stick in self.result.mesh.under_slabs

    def loads(self, stick: int, doubts: Doubts) -> list[Load]:
        stations, planes = self.part.stations, self.spans.of[stick]
        rows = stations.of(stick)
        forces, sustained = first_order_forces(self.part, stick, planes), self.sustained
        if doubts.softness < 1:
            # The sway grows as 1/(α − 1), and α falls with the stiffness.
            factors = np.minimum(self.part.buckling[self.ultimate], 1e6)
            growth = (factors - 1) / np.maximum(doubts.softness * factors - 1, _NEAR_BUCKLING)
            moments = slice(None), slice(MY, MY + 2), self.ultimate
            first = stations.read(self.first_order, rows)[moments]
            forces[moments] = first + (forces[moments] - first) * growth
        if doubts.worst_uses:
            added, sustained = self.worst_uses
            forces += stations.read(added, rows)
        faces = Faces(stations.x[rows], support_zones(self.layout, stick), planes[0])
        both = forces, stations.read(sustained, rows)
        if self.has_flange(stick):
            flange, in_strip = self.flanges[stick]
            shares = [self.result.frame.stiffness(combination.kind) for combination in self.combinations]
            both = flange.added(stations.x[rows], in_strip, shares, *both)
        whole, part = (as_forces(faces.x, faces.applied(f)) for f in both)
        return [
            Load(c.name, whole[k], c.kind, part[k], combination=self.service_kinds.get(c.name))
            for k, c in enumerate(self.combinations)
            if c.kind in self.loaded_kinds  # a frame that nothing loads must not pass
        ]
