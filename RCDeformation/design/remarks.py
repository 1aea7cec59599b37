"""What a design must say of its cage as a whole: where it is not finished, and where it needs concrete or room."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..analysis.upright import upright
from ..checks import scope
from ..checks.run import ALL_ASSUMPTIONS
from ..language import tr
from ..model.effective import is_wall
from .cage import STARTER, DesignedCage
from .line import Line
from .neighbours import Neighbours
from .places import Beyond
from .result import Design


def add_remarks(line: Line, neighbours: Neighbours, clashes: Mapping[int, set[int]]) -> None:
    for number, span in zip(line.numbers, line.spans, strict=True):
        design = neighbours.designs[number]
        if design.cage is None:
            continue
        own = neighbours.around[number]
        if line.member.kind == "column" and line.member.length:
            design.messages += _of_column(line, design.cage, bool(own.under))
        elif line.member.kind == "beam":
            ends = [(span.own_end(end), line.ends[end]) for end in (0, 1) if line.spans[-end] is span]
            design.messages += _of_beam(design.cage, ends)
        design.clashes = [neighbours.members[other].name for other in sorted(clashes[number])]
        if not design.is_finished:
            to_do = [] if design.passes_plainly else list(_to_do(design))
            to_do += _against_clash(number, clashes[number], neighbours) if design.clashes else ()
            design.messages.insert(0, " ".join([tr("This is not a finished design."), *dict.fromkeys(to_do)]))


def _against_clash(number: int, others: set[int], neighbours: Neighbours) -> Iterator[str]:
    """It is a column's width across a beam that makes room for that beam's bars."""
    members, around = neighbours.members, neighbours.around
    names = ", ".join(members[other].name for other in sorted(others))
    if others == {number}:
        yield tr("Some of its own bars or links clash with each other, and no other bars were found that are clear.")
    else:
        yield tr("Some bars clash with those of {names}, and no other bars were found that are clear.", names=names)
    beams = sorted(n for n in {number, *others} if members[n].kind == "beam")
    beams = [number] if number in beams else beams
    joints = [(c, b) for b in beams for c in around[b].columns if c in {number, *others}]
    joints = joints or [(c, b) for b in beams for c in around[b].columns if any(c in around[n].columns for n in others)]
    for column, beam in joints:
        outline = np.insert(members[column].segments[-1].section.outline, 0, 0.0, axis=1)
        yield tr(
            "Widen {column} across {beam}, where it is now {width:.0f} mm wide.",
            column=members[column].name,
            beam=members[beam].name,
            width=np.ptp(neighbours.seen_from(beam, column, outline)[:, 1]),
        )
    if joints:
        yield tr("A deeper beam helps too, as it needs fewer bars.")
    elif members[number].kind == "beam":
        yield tr("Increase the beam's depth, so that it needs fewer bars.")
    else:
        yield tr("Enlarge the column's section both ways, so that its bars lie further apart.")


def _of_beam(cage: DesignedCage, ends: Sequence[tuple[int, Beyond]]) -> Iterator[str]:
    """`ends` are those of its own at which the line ends."""
    reaches = -min(bar.start.x for bar in cage.bars), max(bar.end.x for bar in cage.bars) - cage.length
    if unknown := [reaches[end] for end, beyond in ends if reaches[end] > max(beyond.room)]:
        yield tr(
            "Bars run up to {length:.0f} mm beyond the member's end, where no concrete is known. Make room for them, "
            "or give the support's width to have them anchored within it.",
            length=max(unknown),
        )
    if any(beyond.is_narrow for _, beyond in ends):
        yield tr("The beam is wider than its column, so its outer bars end beside it; give them concrete there.")


def _of_column(line: Line, cage: DesignedCage, stands_on_member: bool) -> Iterator[str]:
    bars = line.spans[0].upward(cage.bars)
    head, starters = line.ends[1], [bar for bar in bars if bar.role == STARTER]
    if not head.known:
        yield tr(
            "The column has no place, so no lap is drawn at its foot. A lap loses some lever arm; give the member's "
            "from and to, and it is drawn and checked."
        )
        return
    if starters and not stands_on_member:
        yield tr(
            "No member lies under the column. Its starter bars stand {depth:.0f} mm deep in a footing that is not "
            "checked, with feet of {foot:.0f} mm; make the footing large enough for them.",
            depth=-min(bar.start.x for bar in starters),
            foot=max(bar.start.tail for bar in starters),
        )
    reach = max(bar.end.x for bar in bars) - cage.length
    if head.next_at is None and reach > max(head.room):
        yield tr(
            "No member lies on the column. Its bars run {length:.0f} mm beyond its head, into a slab that is not "
            "checked. If there is none, give the option {option} to have them anchored within the column.",
            option="support_width_start" if line.spans[0].is_reversed else "support_width_end",
            length=reach,
        )


def _to_do(design: Design) -> Iterator[str]:
    assert design.check and design.member
    member, said = design.member, " ".join([*design.check.cautions, *design.check.messages])
    remedies = [one.remedy for one in (assumption.wording() for assumption in ALL_ASSUMPTIONS) if one.missing in said]
    if remedies:
        yield from (*remedies, tr("Then design it again."))
    if design.growth:
        yield tr("Change it as is advised below, and design it again.")
    elif set(scope.cautions(upright(member))) & set(design.check.cautions):
        if member.kind == "column" and is_wall(member, member.segments[0].section):
            yield tr("A wall is outside the method: add the horizontal bars and the ties that your code asks of walls.")
        else:
            yield tr("It is outside the method: take these bars as a start, and make the check that its caution names.")
    elif not remedies:
        yield from design.check.cautions or [
            tr("Do what its check asks for, or enlarge the section, and design it again.")
        ]
