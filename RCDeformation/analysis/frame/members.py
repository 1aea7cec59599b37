"""What the frame knows of each member, in the terms of its checks."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...language import tr
from ...model.in_frame import Doubts, InFrame, Vouched
from ...model.member import Load, Member
from .member_movements import deflections, drifts
from .member_spans import MemberSpans
from .nonlinear.outcome import NonlinearResult
from .results import FrameResult
from .shared_forces import SharedForces

_UNMESHED = "{} (tributary)"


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
        self._parts = [SharedForces(result, *pair) for pair in zip(result.parts, result.spans, strict=True)]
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


class Placed:
    """One member of a solved part."""

    def __init__(self, shared: SharedForces, stick: int) -> None:
        self._shared, self._number, self.stick = shared, stick, shared.layout.sticks[stick]
        self._spans, self.has_flange = MemberSpans(shared.spans, stick, self.stick), shared.has_flange(stick)
        self.unmeshed: Placed | None = None
        """The same beam under triangles and trapezoids, whose forces it must carry too."""
        self.hinged: Placed | None = None
        """The same member, if the feet that were only assumed to be fixed are hinges."""
        self.needs_fixed_feet = False

    def stated(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return self._spans.stated(given)

    def loaded(self, member: Member) -> Member:
        """The member's own loads are checked too."""
        loads = self.loads(Doubts())
        own = [replace(load, name=f"{load.name} (own)") if load.name in loads else load for load in member.loads]
        return replace(member, loads=(*loads.values(), *own), frame=self.known(bool(own), loads))

    def known(self, has_own_loads: bool, loads: Mapping[str, Load] | None = None) -> InFrame:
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
            self.hinged._spans.own_lengths = self._spans.own_lengths
        return InFrame(
            second_order=bool(shared.part.second_order.any()),
            has_own_loads=has_own_loads,
            reaches=(self._spans.reaches(0), self._spans.reaches(1)),
            buckling=shared.buckling if is_column or not shared.height else {},
            stiffness=(getattr(frame.stiffness("ultimate"), kind), getattr(frame.stiffness("service"), kind)),
            sways=shared.endings is None and is_column and self._spans.can_sway(),
            drifts=drifts(shared, self._spans.proper) if is_column else {},
            drift_ratio=frame.drift_ratio or frame.actions.drift_ratio,
            deflections={} if is_column else deflections(shared, self._number, self._spans.proper),
            cautions=(*cautions, *shared.cautions),
            lacks_uses=shared.lacks_uses,
            loads=self.loads,
            endings=shared.endings,
            vouched=self._vouched(loads),
            hinged=self.hinged.known(has_own_loads) if self.hinged else None,
            is_determinate=self._spans.is_determinate(),
        )

    def _vouched(self, loads: Mapping[str, Load] | None) -> Vouched | None:
        """An effective length of its own says that the frame does not describe its restraints."""
        part, name = self._shared.part, self.stick.name
        if not isinstance(part, NonlinearResult) or name not in part.analysed or any(self._spans.own_lengths):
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
        loads = self._shared.loads(self._number, doubts)
        if self.unmeshed:
            loads += [replace(load, name=_UNMESHED.format(name)) for name, load in self.unmeshed.loads(doubts).items()]
        return {load.name: load for load in loads}
