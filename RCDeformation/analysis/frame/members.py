"""What the frame knows of each member, in the terms of its checks."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...language import tr
from ...model.frame import Combination
from ...model.in_frame import Doubts, InFrame, Movement, Reach, Vouched
from ...model.member import Load, Member
from ..second_order.supports import LENGTH_FACTORS, PINNED
from .elements import MY
from .faces import Faces, support_zones
from .member_loads import NIL, as_forces, first_order_forces, service_kinds
from .nonlinear.outcome import NonlinearResult
from .parts import PartResult
from .plates.flanges import Flange, strip_moments
from .results import FrameResult
from .spans import Span, Spans, without_stubs

_PLANES = ("My", "Mz")
_SLIGHT_TURN = 0.05  # of a cantilever's deflection
_SHORTEST = 50.001  # mm: the least span that a job may state
_NEAR_BUCKLING = 0.02
_UNMESHED = "{} (tributary)"


def _supports(span: Span) -> str:
    return "free-fixed" if span.free[0] else "fixed-free" if span.free[1] else PINNED


class FrameMembers:
    """For a result that was found for the checks."""

    def __init__(self, result: FrameResult) -> None:
        self.reasons: dict[str, str] = {}
        """Why a member has no forces."""
        for fault in sorted(result.faults, key=lambda one: one.level is not None)[::-1]:
            text = tr("The frame gives this member no forces. {reason}", reason=fault.message)
            if fault.level is not None:
                text = tr("Its forces depend on something that the model lacks. {reason}", reason=fault.message)
            self.reasons |= dict.fromkeys(fault.affected, text)
        self.placed: dict[str, Placed] = {}
        self._parts = [_Shared(result, *pair) for pair in zip(result.parts, result.spans, strict=True)]
        for shared in self._parts:
            for stick in shared.part.part.elements.sticks.tolist():
                if (name := result.frame.sticks[stick].name) not in self.reasons:
                    self.placed[name] = Placed(shared, stick)
        if result.unmeshed and result.mesh:
            unmeshed = FrameMembers(result.unmeshed).placed
            for name in self.placed.keys() & {result.frame.sticks[n].name for n in result.mesh.under_slabs}:
                self.placed[name].unmeshed = unmeshed.get(name)
        if result.hinged:
            hinged = FrameMembers(result.hinged).placed
            for name, placed in self.placed.items():
                placed.hinged, placed.needs_fixed_feet = hinged.get(name), name not in hinged

    def prepare(self) -> None:
        """Finds what all members share, and the first would otherwise wait for."""
        for shared in self._parts:
            _ = shared.sustained, shared.first_order, shared.result.mesh and shared.flanges


class _Shared:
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


class Placed:
    """One member of a solved part."""

    def __init__(self, shared: _Shared, stick: int) -> None:
        self._shared, self._number, self.stick = shared, stick, shared.layout.sticks[stick]
        self._rows, self._planes = shared.part.stations.of(stick), shared.spans.of[stick]
        self._spans = [without_stubs(self.stick, spans) for spans in self._planes]
        self._own_lengths = [0.0, 0.0]
        self.has_flange = shared.result.mesh is not None and stick in shared.result.mesh.under_slabs
        self.unmeshed: Placed | None = None
        """The same beam under triangles and trapezoids, whose forces it must carry too."""
        self.hinged: Placed | None = None
        """The same member, if the feet that were only assumed to be fixed are hinges."""
        self.needs_fixed_feet = False

    def stated(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """A job's member, with all that the frame knows of it. A longer effective length of its own is kept."""
        supports, lengths, spans, own = {}, {}, {}, given.get("effective_length")
        for n, (plane, found) in enumerate(zip(_PLANES, self._spans, strict=True)):
            wanted = own.get(plane, 0) if isinstance(own, dict) else own or 0
            self._own_lengths[n] = wanted if isinstance(wanted, int | float) else 0
            reaches = self._reaches(n)
            supports[plane] = _supports(found[0]) if len(found) == 1 else PINNED
            longest = max(reach.effective_length for reach in reaches)
            if not isinstance(wanted, int | float):
                lengths[plane] = wanted  # for the reader to refuse
            elif abs(longest - self.stick.length * LENGTH_FACTORS[supports[plane]]) > 1:
                lengths[plane] = max(longest, _SHORTEST)
            if len(sizes := self._span_sizes(found)) > 1:
                spans[plane] = sizes
        options = given.get("options", {})
        if isinstance(options, dict):
            # Only its bars hold a cantilever up, so their ends count as they are given.
            as_drawn = {"anchored_ends": False} if "bars" in given and self._hangs_from_an_end() else {}
            options = {"determinate": self._is_determinate(), **as_drawn, **options}
        known = {"kind": self.stick.kind, "supports": supports, "effective_length": lengths, "options": options}
        return {**given, **known, "spans": spans}

    def loaded(self, member: Member) -> Member:
        """The member's own loads are checked too."""
        loads = self.loads(Doubts())
        own = [replace(load, name=f"{load.name} (own)") if load.name in loads else load for load in member.loads]
        return replace(member, loads=(*loads.values(), *own), frame=self._known(bool(own), loads))

    def _known(self, has_own_loads: bool, loads: Mapping[str, Load] | None = None) -> InFrame:
        shared, frame = self._shared, self._shared.result.frame
        is_column, kind = self.stick.kind == "column", f"{self.stick.kind}s"
        cautions = [warning.message for warning in shared.result.warnings if self.stick.name in warning.members]
        if not is_column and shared.spans.hides_thrust(self._number):
            text = tr(
                "A raking member meets this beam. Its thrust goes into the slab, which is taken as rigid, so the beam "
                "shows no axial force. Check the tie for that thrust separately."
            )
            cautions.append(text)
        if self.has_flange and (self.unmeshed is None or self.unmeshed.has_flange):
            text = tr(
                "Its slab cannot be taken as triangles and trapezoids, so the slab carries a part of the load in its "
                "place. Reinforce the slab for its moments."
            )
            cautions.append(text)
        if self.needs_fixed_feet:
            text = tr(
                "It is not given how the feet are held, and they are taken as fixed. If they are pinned, the frame "
                "does not stand. Set feet in the frame's settings."
            )
            cautions.append(text)
        if self.hinged:
            self.hinged._own_lengths = self._own_lengths
        return InFrame(
            second_order=bool(shared.part.second_order.any()),
            has_own_loads=has_own_loads,
            reaches=(self._reaches(0), self._reaches(1)),
            buckling=shared.buckling if is_column or not shared.height else {},
            stiffness=(getattr(frame.stiffness("ultimate"), kind), getattr(frame.stiffness("service"), kind)),
            sways=shared.endings is None and is_column and self._can_sway(),
            drifts=self._drifts() if is_column else {},
            drift_ratio=frame.drift_ratio or frame.actions.drift_ratio,
            deflections={} if is_column else self._deflections(),
            cautions=(*cautions, *shared.cautions),
            lacks_uses=shared.lacks_uses,
            loads=self.loads,
            endings=shared.endings,
            vouched=self._vouched(loads),
            hinged=self.hinged._known(has_own_loads) if self.hinged else None,
            is_determinate=self._is_determinate(),
        )

    def _vouched(self, loads: Mapping[str, Load] | None) -> Vouched | None:
        """An effective length of its own says that the frame does not describe its restraints."""
        part, name = self._shared.part, self.stick.name
        if not isinstance(part, NonlinearResult) or name not in part.analysed or any(self._own_lengths):
            return None
        loads = loads or self.loads(Doubts())
        pairs = zip(self._shared.combinations, part.outcomes, strict=True)
        found = {
            c.name: (loads[c.name], own.standings[name])
            for c, own in pairs
            if name in own.standings and c.name in loads
        }
        return Vouched(part.analysed[name], found) if found else None

    def loads(self, doubts: Doubts) -> dict[str, Load]:
        shared, stations = self._shared, self._shared.part.stations
        forces, sustained = first_order_forces(shared.part, self._number, self._planes), shared.sustained
        if doubts.softness < 1:
            # The sway grows as 1/(α − 1), and α falls with the stiffness.
            factors = np.minimum(shared.part.buckling[shared.ultimate], 1e6)
            growth = (factors - 1) / np.maximum(doubts.softness * factors - 1, _NEAR_BUCKLING)
            moments = slice(None), slice(MY, MY + 2), shared.ultimate
            first = stations.read(shared.first_order, self._rows)[moments]
            forces[moments] = first + (forces[moments] - first) * growth
        if doubts.worst_uses:
            added, sustained = shared.worst_uses
            forces += stations.read(added, self._rows)
        faces = Faces(stations.x[self._rows], support_zones(shared.layout, self._number), self._planes[0])
        both = forces, stations.read(sustained, self._rows)
        if self.has_flange:
            flange, in_strip = shared.flanges[self._number]
            shares = [shared.result.frame.stiffness(combination.kind) for combination in shared.combinations]
            both = flange.added(stations.x[self._rows], in_strip, shares, *both)
        whole, part = (as_forces(faces.x, faces.applied(f)) for f in both)
        loads = [
            Load(c.name, whole[k], c.kind, part[k], combination=shared.service_kinds.get(c.name))
            for k, c in enumerate(shared.combinations)
            if c.kind in shared.loaded_kinds  # a frame that nothing loads must not pass
        ]
        if self.unmeshed:
            loads += [replace(load, name=_UNMESHED.format(name)) for name, load in self.unmeshed.loads(doubts).items()]
        return {load.name: load for load in loads}

    def _reaches(self, plane: int) -> tuple[Reach, ...]:
        reaches = []
        for span in self._planes[plane]:
            supports = _supports(span)
            length = max(span.length * LENGTH_FACTORS[supports], self._own_lengths[plane])
            reaches.append(Reach(min(span.end / self.stick.length, 1.0), supports, length))
        return tuple(reaches)

    def _span_sizes(self, spans: list[Span]) -> list[Any]:
        """As a job gives them. A length too short to be a span goes with its neighbour."""
        length, ends = self.stick.length, [0.0]
        for span in spans[:-1]:
            ends += [span.end] if ends[-1] + _SHORTEST <= span.end <= length - _SHORTEST else []
        sizes: list[Any] = np.diff([*ends, length]).tolist()
        for end in (0, -1) if len(sizes) > 1 else ():
            if spans[end].free[end] and spans[end].length >= _SHORTEST and not (end and isinstance(sizes[-2], dict)):
                sizes[end] = {"overhang": sizes[end]}
        return sizes

    def _is_determinate(self) -> bool:
        """A cantilever, or a member that no moment can leave at either end."""
        if any(any(span.free) for spans in self._spans for span in spans):
            return True
        return all(
            hinges or self._shared.spans.turns_freely(self._number, n) for n, hinges in enumerate(self.stick.hinges)
        )

    def _hangs_from_an_end(self) -> bool:
        """Whether it is a beam that is a cantilever from end to end."""
        return self.stick.kind != "column" and any(len(spans) == 1 and any(spans[0].free) for spans in self._spans)

    def _can_sway(self) -> bool:
        """Not if supports alone hold it."""
        spans = self._shared.spans
        return not all(
            spans.is_grounded(node, any(s.free))
            for own in self._spans
            for s in own
            for node, free in zip(s.nodes, s.free, strict=True)
            if not free
        )

    def _drifts(self) -> dict[str, tuple[Movement, Movement]]:
        shared = self._shared
        pairs = np.array([span.nodes for spans in self._spans for span in spans])
        lengths = np.array([span.length for spans in self._spans for span in spans])
        moved = shared.part.movements[pairs, :2][..., shared.service]
        top = np.linalg.norm(moved, axis=2).max(axis=(0, 1))
        storeys = np.linalg.norm(moved[:, 1] - moved[:, 0], axis=1)
        worst = (storeys / lengths[:, None]).argmax(axis=0)
        return {
            shared.combinations[k].name: (
                Movement(float(top[n]), shared.height),
                Movement(float(storeys[worst[n], n]), float(lengths[worst[n]])),
            )
            for n, k in enumerate(shared.service if shared.height else ())
        }

    def _deflections(self) -> dict[str, Movement]:
        """Of a span that other members continue, of a cantilever whose root turns, or of two from one root."""
        shared, found = self._shared, dict[str, Movement]()
        part, x, axes = shared.part, shared.part.stations.x[self._rows], shared.layout.axes[self._number]
        plane = int(np.abs(axes[1:, 2]).argmin())
        spans = self._planes[plane]
        for span in spans if shared.service else ():
            shared_span = span.start < -1 or span.end > x[-1] + 1
            if not shared_span and not (any(span.free) and sum(not any(other.free) for other in spans) == 0):
                continue
            own = (x >= span.start) & (x <= span.end)
            w = part.stations.read(part.deflection_samples, self._rows)[own, 1 + plane]
            ends, shares = axes[2 - plane] @ part.movements[list(span.nodes), :3], (x[own] - span.start) / span.length
            shares = 0 * shares + span.free[0] if any(span.free) else shares
            sizes = np.abs(w - ends[0] - shares[:, None] * (ends[1] - ends[0])).max(axis=0)
            turned = np.abs(axes[1 + plane] @ part.movements[span.nodes[span.free[0]], 3:]) * span.length
            for k in shared.service:
                name, movement = (
                    shared.combinations[k].name,
                    Movement(float(sizes[k]), span.length * (1 + any(span.free))),
                )
                if shared_span or len(self._spans[plane]) > 1 or turned[k] > _SLIGHT_TURN * sizes[k]:
                    found[name] = max(found.get(name, movement), movement, key=lambda m: m.size / m.length)
        return found
