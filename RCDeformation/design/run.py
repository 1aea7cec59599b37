"""The one route from members to designs, shared by the command line, the API and FreeCAD."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ..analysis.second_order.mesh import build_mesh
from ..analysis.second_order.supports import PINNED, section_changes
from ..language import tr
from ..model.member import Member, Unreadable
from .asking import Search
from .drafts import Draft, draft
from .finishing import finished
from .frame_faults import frame_fault
from .line import Line
from .marks import families, marks_of, shared
from .places import Place
from .portions import Fault, Others, Stage, no_others
from .request import Request
from .result import NOT_DESIGNED, Design
from .search import Designer
from .settling import Fit, design_in_place

_DRAFTED, _MARKED = 0.4, 0.45  # of the time; the rest is for the proofs
_DRAFTS_AT_ONCE = 64  # each search holds a few megabytes of options


def design_members(
    members: Sequence[Member | Unreadable], request: Request | None = None, places: Sequence[Place | None] = ()
) -> list[Design]:
    designs: list[Design] = []
    for _ in design_steps(members, request or Request(), designs, places):
        pass
    return designs


def design_steps(
    members: Sequence[Member | Unreadable],
    request: Request,
    designs: list[Design],
    places: Sequence[Place | None] = (),
    wanted: Collection[int] | None = None,
    others: Others = no_others,
) -> Iterator[float]:
    """Yields the share that is done. Only at its end does it append a design for each member that is `wanted`.

    The other members are their neighbours. Columns come first, as the beams' bars must pass between theirs.
    """
    numbers = sorted(range(len(members)) if wanted is None else wanted)
    readable = {number: member for number, member in enumerate(members) if isinstance(member, Member)}
    placed = {number: place for number, place in enumerate(places) if place is not None}
    found = {
        n: Design(members[n].name, NOT_DESIGNED, [why]) for n in numbers if (why := _obstacle(members[n], request))
    }
    chosen = {number: readable[number] for number in numbers if number not in found}
    yield from design_in_place(readable, placed, chosen, request, found, partial(_design_lines, others))
    caged = [
        (design, design.member, design.cage) for number in numbers if (design := found[number]).member and design.cage
    ]
    for (design, _, cage), mark in zip(
        caged, marks_of([one[1] for one in caged], [one[2] for one in caged]), strict=True
    ):
        design.cage = replace(cage, mark=mark)
    designs += [found[number] for number in numbers]


def _obstacle(member: Member | Unreadable, request: Request) -> str:
    if isinstance(member, Unreadable):
        return member.reason
    if not member.ultimate_loads:
        return tr("No loads: give the member at least one ultimate load.")
    if (request.segments or 1) > 1 and not member.length:
        return tr("Segments need the member's length; give it, or design with one segment.")
    if request.pattern == "bars" and not all(len(segment.section.bars) for segment in member.segments):
        return tr("This pattern scales the member's own bars, and it has none; add bars, or choose another pattern.")
    return frame_fault(member)


def _design_lines(
    others: Others, lines: Sequence[Line], request: Request, found: dict[int, Design], fit: Fit
) -> Iterator[float]:
    def refuse(line: Line, fault: Fault) -> None:
        for number, span in zip(line.numbers, line.spans, strict=True):
            found[number] = Design(span.member.name, NOT_DESIGNED, [fault.reason])

    drafts: list[Draft] = []
    searched = yield from Stage(partial(_drafted, request), _members, _DRAFTS_AT_ONCE).run(lines, others, (0, _DRAFTED))
    for line, one in zip(lines, searched, strict=True):
        if isinstance(one, Fault):
            refuse(line, one)
        else:
            drafts.append(one)

    every = families(drafts)
    marked, alike = [family[0] for family in every if not family[1:]], [family for family in every if family[1:]]
    marking = Stage(partial(shared, extra=request.extra_steel / 100), _members_of_family)
    for family, joined in zip(alike, (yield from marking.run(alike, others, (_DRAFTED, _MARKED))), strict=True):
        marked += family if isinstance(joined, Fault) else joined

    # Each shape of mesh costs a solve of its own, so like meshes go into one portion.
    marked = fit(sorted(marked, key=_stations))
    proofs = yield from Stage(finished, _members_of_draft).run(marked, others, (_MARKED, 1))
    for one, designs in zip(marked, proofs, strict=True):
        if isinstance(designs, Fault):
            refuse(one.line, designs)
        else:
            found.update(zip(one.line.numbers, designs, strict=True))


def _drafted(request: Request, line: Line) -> Search[Draft]:
    return (yield from draft(Designer(line, request, proved_later=True)))


def _stations(one: Draft) -> int:
    """About as many as its stability is found at."""
    if one.trial is None or not (member := one.trial.wholes[0]).length:
        return 0
    changes = section_changes(member)
    return len(build_mesh((0.0, *changes, 1.0), (PINNED, PINNED), 1, tuple(changes)).stations)


def _members(line: Line) -> list[Member]:
    return [span.member for span in line.spans]


def _members_of_draft(one: Draft) -> list[Member]:
    return _members(one.line)


def _members_of_family(family: Sequence[Draft]) -> list[Member]:
    return [member for one in family for member in _members(one.line)]
