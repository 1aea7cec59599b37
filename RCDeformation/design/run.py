"""The one route from members to designs, shared by the command line, the API and FreeCAD."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..errors import UncheckableError
from ..language import tr
from ..model.member import Member, Unreadable
from .asking import Search, answered
from .drafts import Draft, draft
from .finishing import finished
from .frame_faults import frame_fault
from .line import Line
from .marks import families, marks_of, shared
from .places import Place
from .request import Request
from .result import NOT_DESIGNED, Design
from .search import Designer
from .settling import Fit, design_in_place

Item = TypeVar("Item")
Found = TypeVar("Found")

_MEMBERS_AT_ONCE = 128  # bounds the memory: each search holds a few megabytes of options
_USUAL_ROUNDS = 4
_SHARES = (0.4, 0.05, 0.55)  # of the time: the drafts, the marks and the proofs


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
    yield from design_in_place(readable, placed, chosen, request, found, _design_lines)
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


def _design_lines(lines: Sequence[Line], request: Request, found: dict[int, Design], fit: Fit) -> Iterator[float]:
    def drafted(line: Line) -> Search[Draft]:
        return (yield from draft(Designer(line, request, proved_later=True)))

    def refuse(line: Line, error: Exception) -> None:
        for number, span in zip(line.numbers, line.spans, strict=True):
            found[number] = Design(span.member.name, NOT_DESIGNED, [_reason(error)])

    drafts: list[Draft] = []
    for share in _in_portions(lines, drafted, lambda line: len(line.spans), drafts.append, refuse):
        yield _SHARES[0] * share
    marked: list[Draft] = []
    for share in _in_portions(
        families(drafts),
        lambda family: shared(family, request.extra_steel / 100),
        len,
        marked.extend,
        lambda family, _: marked.extend(family),
    ):
        yield _SHARES[0] + _SHARES[1] * share

    # Members with as many segments have like meshes, which are solved together.
    marked.sort(key=lambda one: len(one.trial.wholes[0].segments) if one.trial else 0)

    def named(one: Draft) -> Search[dict[int, Design]]:
        return dict(zip(one.line.numbers, (yield from finished(one)), strict=True))

    for share in _in_portions(
        fit(marked), named, lambda one: len(one.line.spans), found.update, lambda one, error: refuse(one.line, error)
    ):
        yield 1 - _SHARES[2] * (1 - share)


def _in_portions(
    items: Sequence[Item],
    search: Callable[[Item], Search[Found]],
    size: Callable[[Item], int],
    take: Callable[[Found], object],
    spare: Callable[[Item, Exception], None],
) -> Iterator[float]:
    """An unforeseen fault costs one item its result, and not the rest."""

    def guarded(item: Item) -> Search[None]:
        try:
            take((yield from search(item)))
        except Exception as error:
            spare(item, error)

    ends = np.cumsum([size(item) for item in items], dtype=int)
    portion = (ends - 1) * -(-ends[-1] // _MEMBERS_AT_ONCE) // ends[-1] if items else ends
    for number in range(int(portion.max(initial=-1)) + 1):
        for rounds in answered((guarded(items[row]) for row in np.flatnonzero(portion == number)), []):
            yield (number + rounds / (rounds + _USUAL_ROUNDS / 2)) / (int(portion[-1]) + 1)


def _reason(error: Exception) -> str:
    if isinstance(error, UncheckableError):
        return str(error)
    cause = f"{type(error).__name__}: {error}"
    return tr("The design could not be run ({cause}); please report this fault.", cause=cause)
