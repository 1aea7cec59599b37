"""Similar members share one cage, where that costs each of them little."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from ..model.effective import is_wall
from ..model.member import Member
from .asking import Search, together
from .cage import STARTER, DesignedCage
from .drafts import Draft
from .search import Designer
from .trial import with_loads

_PASSES = 3
_WINDOW = 0.85  # of the permitted extra: a cage for all may be heavier than the heaviest's own


def families(drafts: Iterable[Draft]) -> list[list[Draft]]:
    """Those that differ only in their loads."""
    found = defaultdict(list)
    for one in drafts:
        found[_likeness(one) if one.trial else one].append(one)
    return list(found.values())


def _likeness(draft: Draft) -> Hashable:
    def of(member: Member) -> Hashable:
        held = member.supports, member.effective_length, member.left_out, member.top, member.options
        return member.code, member.kind, member.concrete, member.steel, held, member.length and round(member.length, 1)

    line = draft.line
    spans = tuple(
        (
            of(s.member),
            round(s.offset, 1),
            s.is_reversed,
            round(s.angle, 4),
            tuple((p.section.polygon.wkb, round(p.end, 5)) for p in s.pieces),
        )
        for s in line.spans
    )
    own = draft.designer.request.pattern == "bars" and line.member.segments[0].section.bars.tobytes()
    return spans, line.ends, line.visitors, line.below, draft.designer.request.cover_for(line.member), draft.unmet, own


def shared(family: Sequence[Draft], extra: float) -> Search[list[Draft]]:
    """`extra` is a share of each member's own steel."""
    done, waiting = [], sorted(family, key=_mass, reverse=True)
    for _ in range(_PASSES if extra and family[1:] else 0):
        groups: list[list[Draft]] = []
        for one in waiting:
            if groups and _mass(groups[-1][0]) <= (1 + _WINDOW * extra) * _mass(one):
                groups[-1].append(one)
            else:
                groups.append([one])
        waiting = []
        for group, taken in zip(groups, (yield from together(_joined(group, extra) for group in groups)), strict=True):
            done += [one for one in taken if one.own_mass is not None]
            left = [one for one in taken if one.own_mass is None]
            # The heaviest of a group that came to nothing stays alone, so that the rest may do better.
            skipped = int(len(left) == len(group) > 1)
            done, waiting = done + left[:skipped], waiting + left[skipped:]
        if len(waiting) < 2 or len(waiting) == len(groups) == sum(map(len, groups)):
            break
    return done + waiting


def _mass(draft: Draft) -> float:
    return draft.trial.mass if draft.trial else 0.0


def _joined(group: Sequence[Draft], extra: float) -> Search[list[Draft]]:
    """One cage under the governing loads of all. Those for which it is light enough take it."""
    first = group[0]
    if len(group) == 1 or first.trial is None:
        return list(group)
    barred = frozenset().union(*(one.line.barred for one in group))
    if all(one.trial and _shapes(one.trial.cages) == _shapes(first.trial.cages) for one in group):
        return [replace(one, own_mass=_mass(one)) for one in group]
    members = [_under_all(group, number) for number in range(len(first.line.spans))]
    line = replace(first.line, spans=first.line.with_members(members).spans, barred=barred)
    designer = Designer(line, first.designer.request, True)
    designer.tries_stability |= any(one.designer.tries_stability for one in group)
    designer.start_from(first.designer)
    assumptions = first.met if any(one.paid_for for one in group) else ()
    found = yield from designer.least_under_all(assumptions)
    takers = [one for one in group if found and found.mass <= (1 + extra) * _mass(one)]
    if len(takers) < 2 or not designer.known.dodges:
        return list(group)
    return [replace(one, trial=found, own_mass=_mass(one)) if one in takers else one for one in group]


def _under_all(group: Sequence[Draft], number: int) -> Member:
    """The first keeps the names of its loads. No frame stands behind them, so they come at their worst too."""
    loads = tuple(
        replace(load, name=f"{load.name}\n{count}") if count else load
        for count, one in enumerate(group)
        for load in with_loads(one.line.spans[number].member, one.designer.loads[number]).loads
    )
    heavier = (load for one in group for load in one.designer.heavier[number])
    loads += tuple(replace(load, name=f"{load.name}\n+{count}") for count, load in enumerate(heavier))
    return replace(group[0].line.spans[number].member, loads=loads, joints=(), frame=None)


def _shapes(cages: Iterable[DesignedCage]) -> Hashable:
    """Without what is fitted to the neighbours: starters, and the very places and hooks of links."""
    return tuple(
        (
            tuple(bar for bar in cage.bars if bar.role != STARTER),
            tuple((zone.start, zone.links, tuple(shape.points for shape in zone.shapes)) for zone in cage.zones),
        )
        for cage in cages
    )


def marks_of(members: Sequence[Member], cages: Sequence[DesignedCage]) -> list[str]:
    """B for beams, C for columns and W for walls, numbered in the members' order. Starters make no difference."""
    known: dict[Hashable, str] = {}
    counts, marks = Counter[str](), []
    for member, cage in zip(members, cages, strict=True):
        letter = "B" if member.kind == "beam" else "W" if is_wall(member, member.segments[0].section) else "C"
        key = letter, member.steel.name, round(cage.volume, -3), _shapes([cage])
        if key not in known:
            counts[letter] += 1
            known[key] = f"{letter}{counts[letter]}"
        marks.append(known[key])
    return marks
