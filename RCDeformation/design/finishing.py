"""From a line's proved draft to the design of each of its members, with the reasons in words."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi

import numpy as np

from ..analysis.upright import upright
from ..checks import scope
from ..checks.results import FAIL, MemberResult
from ..checks.run import check_title
from ..errors import UncheckableError
from ..language import tr
from ..model.member import Member
from .amounts import Amounts
from .asking import Search, together
from .cage import DesignedCage
from .drafts import Draft, creep_excess, proved
from .frame_faults import OF_THE_FRAME, frame_advice
from .growth import Growth, growths, wider_against_toppling
from .layouts import Layout
from .lessons import OF_SECTIONS
from .line import Line
from .request import GREATEST_RATIO, Request
from .result import INSUFFICIENT, NO_FIT, PROPOSED, Design, DesignedSegment, described
from .trial import with_loads

_FEW_LOADS = 3
_WORTH_SAYING = 1.005
_SHARES = np.array([1e-4, 0.2, 0.5, 0.8, 1.0])


def finished(draft: Draft) -> Search[list[Design]]:
    draft = yield from proved(draft)
    if draft.trial is None:
        return (yield from _without_cage(draft))
    line, request, trial, designs = draft.line, draft.designer.request, draft.trial, []
    amounts = [
        _amounts(line, number, request, trial.layout, trial.cages[0].cover, _deciding(draft, number))
        for number in range(len(line.spans))
    ]
    growth = []
    failed = (v.governing for v in draft.verdicts if v.status == FAIL)
    failure = next((one for one in failed if one and not (one.check == "detailing" and request.fixes_cover)), None)
    if failure:
        growth = yield from growths(line, request, draft.met, failure, with_class=True)
    # A larger beam is tried without its neighbours' bars, so it says nothing of ends that those bars hold back.
    elif any(one.key != "anchored_ends" or not line.barred for one in draft.unmet):
        growth = yield from growths(line, request, [*draft.met, *draft.unmet], draft.failure, with_class=False)
    elif line.member.kind == "beam" and any(
        v.cautions and scope.cautions(upright(m)) for m, v in zip(draft.members, draft.verdicts, strict=True)
    ):
        growth = wider_against_toppling(line)
    elif creep := creep_excess(draft):
        growth = yield from growths(line, request, draft.met, creep, with_class=True)
    searches = (one.required(shares=_needed_shares(draft, number)) for number, one in enumerate(amounts))
    for number, required in enumerate((yield from together(searches))):
        member, cage = draft.members[number], trial.cages[number]
        messages = [_basis(amounts[number], request), *_remarks(draft), *_advice(growth, has_cage=True)]
        segments = _segments(amounts[number], amounts[number].provided if required is None else required, cage)
        designs.append(Design(member.name, PROPOSED, messages, segments, member, draft.verdicts[number], cage, growth))
        designs[-1].own_pattern = request.pattern == "bars"
    return designs


def _amounts(line: Line, number: int, request: Request, layout: Layout, cover: float, member: Member) -> Amounts:
    ratio = request.ratio if request.ratio is not None or member.kind == "beam" else 1.0
    return Amounts(line, line.spans[number], member, layout, cover, int(request.segments or 1), ratio)


def _needed_shares(draft: Draft, number: int) -> list[float]:
    """Of each group's steel, as the search foresees it."""
    assert draft.trial
    designer, layout, shares = draft.designer, draft.trial.layout, []
    lessons = [
        x for key, x in designer.known.lessons.items() if key[0] == number and not key[3] and x.check in OF_SECTIONS
    ]
    for group in range(min(len(layout.bars), 2)):
        own = [lesson for lesson in lessons if lesson.group == group or draft.line.member.kind == "column"]
        if not own:
            shares.append(0.0)
            continue
        varied = np.concatenate(
            [np.full(len(bars), n == group or draft.line.member.kind == "column") for n, bars in enumerate(layout.bars)]
        )
        sets = [
            layout.every * np.column_stack([np.ones((len(varied), 2)), np.where(varied, share**0.5, 1)])
            for share in _SHARES
        ]
        usages = designer.estimator.of_each(sets, np.array([lesson.force for lesson in own]))
        used = np.max([x.foresee(column, np.ones(1)) for x, column in zip(own, usages.T, strict=True)], axis=0)
        shares.append(float(np.interp(1, 1 / used, _SHARES)))
    return shares


def _deciding(draft: Draft, number: int) -> Member:
    """Under the ultimate loads that can decide the required area."""
    member, verdict = draft.line.spans[number].member, draft.verdicts[number]
    names = {load.name for load in member.ultimate_loads}
    if len(names) > _FEW_LOADS and (draft.designer.request.segments or 1) == 1:
        names = _worst_loads(verdict, 2 if member.kind == "column" else 1)
        names |= _first_loads(draft, number) if member.kind == "beam" else set()
    return with_loads(member, names)


def _first_loads(draft: Draft, number: int) -> set[str]:
    """For each row, the load that was first thought to govern it."""
    lessons = reversed(draft.designer.known.lessons.items())
    return set({lesson.group: key[2] for key, lesson in lessons if key[:2] == (number, "strength")}.values())


def _worst_loads(verdict: MemberResult, count: int) -> set[str]:
    results = sorted((r for r in verdict.checks if r.check in OF_SECTIONS), key=lambda r: -(r.utilisation or 0))
    return set(list(dict.fromkeys(str(result.load) for result in results))[:count])


def _segments(amounts: Amounts, required: np.ndarray, cage: DesignedCage | None) -> list[DesignedSegment]:
    length, layout, segments = amounts.member.length, amounts.layout, []
    for (start, end), areas in zip(pairwise(amounts.bounds), required.tolist(), strict=True):
        by_face = dict(zip(layout.roles, areas, strict=False)) if layout.axis is not None else {}
        first, last = (length and round(x * length, 1) for x in (start, end))
        segments.append(DesignedSegment(first, last, sum(areas), by_face))
        if cage:
            bars = {role: _provided(cage, role, (start, end) if amounts.count > 1 else None) for role in layout.roles}
            segments[-1].provided = sum(pi / 4 * diameter**2 for own in bars.values() for diameter in own)
            segments[-1].bars = described(bars)
    return segments


def _provided(cage: DesignedCage, role: str, segment: tuple[float, float] | None) -> list[float]:
    """Of several segments, each has the bars that run through it, and not those that are only anchored in it."""
    if segment is None:
        return cage.heaviest(role)
    stations = np.linspace(*segment, 5).clip(0.03, 0.97) * cage.length
    return min((cage.heaviest(role, x, x) for x in stations), key=lambda row: sum(size**2 for size in row))


def _basis(amounts: Amounts, request: Request) -> str:
    fyd = amounts.member.steel.fyd
    if request.pattern == "bars":
        return tr("The required area is for the member's own pattern, with fyd = {fyd:.0f} MPa.", fyd=fyd)
    return tr(
        "The required area is for bars of Ø{diameter:g} with fyd = {fyd:.0f} MPa, under a cover of {cover:g} mm.",
        diameter=amounts.diameter,
        fyd=fyd,
        cover=amounts.cover,
    )


def _remarks(draft: Draft) -> list[str]:
    assert draft.trial
    line, remarks = draft.line, []
    own = draft.own_mass or draft.trial.mass
    # Where the bars end is the design's own choice, and no input that is missing.
    wordings = [one.wording() for one in draft.paid_for if one.key != "anchored_ends"]
    if wordings and own > _WORTH_SAYING * draft.plain_mass:
        cost = tr(
            "The cage holds {condition}; that takes {share:.0f} % more steel ({mass:.0f} kg).",
            condition=tr(", and ").join(wording.condition for wording in wordings),
            share=max(100 * (own / draft.plain_mass - 1), 1),
            mass=max(own - draft.plain_mass, 1),
        )
        remarks.append(" ".join([*(w.missing for w in wordings), cost, *(w.remedy for w in wordings)]))
    for wording in (one.wording() for one in draft.unmet):
        text = tr("No steel in this section is enough {condition}.", condition=wording.condition)
        remarks.append(f"{wording.missing} {text} {wording.remedy}")
    if draft.trial.mass > _WORTH_SAYING * own:
        remarks.append(
            tr("Sharing a mark takes {share:.0f} % more steel.", share=max(100 * (draft.trial.mass / own - 1), 1))
        )
    if draft.trial.mass > _WORTH_SAYING * draft.creeping_mass:
        text = tr(
            "Keeping the creep linear takes {share:.0f} % more steel; a larger section or stronger concrete saves it.",
            share=max(100 * (draft.trial.mass / draft.creeping_mass - 1), 1),
        )
        remarks.append(text)
    if len(line.spans) > 1:
        names = ", ".join(span.member.name for span in line.spans)
        remarks.append(tr("The bars run through the supports of the continuous beam {names}.", names=names))
    return remarks


def _without_cage(draft: Draft) -> Search[list[Design]]:
    designer, line = draft.designer, draft.line
    request, failure = designer.request, draft.failure
    if failure and failure.check in OF_THE_FRAME:
        messages = [_obstacle(draft, INSUFFICIENT), frame_advice()]
        return [Design(span.member.name, INSUFFICIENT, list(messages)) for span in line.spans]
    growth = yield from growths(line, request, draft.met, failure, with_class=True)
    growth = growth or (yield from growths(line, request, (), failure, with_class=False))
    designs = [Design(span.member.name, INSUFFICIENT, growth=growth) for span in line.spans]
    if failure is None or failure.check in ("strength", "stability", "detailing"):
        yield from _find_what_does_not_fit(draft, designs)
    for design in designs:
        design.messages = [_obstacle(draft, design.outcome), *_advice(growth, has_cage=False), *design.messages]
        if request.ratio not in (None, 1) and design.outcome == INSUFFICIENT:
            design.messages.append(
                tr("A moment that changes its sign, or a great compression, may need a higher As'/As.")
            )
    return designs


def _find_what_does_not_fit(draft: Draft, designs: Sequence[Design]) -> Search[None]:
    """A member may be carried by an area that no real bars give."""
    designer, line = draft.designer, draft.line
    try:
        layout = designer.layouts.layout(designer.layouts.likely())
    except UncheckableError:
        return
    for number, design in enumerate(designs):
        member = with_loads(line.spans[number].member, designer.loads[number])
        amounts = _amounts(line, number, designer.request, layout, designer.known.cover, member)
        required = yield from amounts.required(GREATEST_RATIO / 2 * line.section.area)
        if required is not None and required.sum(axis=1).max() <= GREATEST_RATIO * line.section.area:
            design.outcome, design.segments = NO_FIT, _segments(amounts, required, None)
            design.messages.append(_basis(amounts, designer.request))


def _obstacle(draft: Draft, outcome: str) -> str:
    failure = draft.failure
    if outcome == NO_FIT or failure is None:
        text = tr(
            "No real bars of this pattern both meet the detailing rules and carry the loads; enlarge the section, "
            "or try another pattern or other diameters."
        )
        return " ".join([text, *(failure.messages if failure and failure.check == "detailing" else ())])
    check = check_title(failure.check)
    place = tr("{check} under {load}", check=check, load=failure.load) if failure.load else check
    if not failure.utilisation or failure.utilisation <= 1:
        return tr("No permitted amount of steel is enough. {place} cannot be met.", place=place)
    return tr(
        "No permitted amount of steel is enough. {place}: the utilisation is still {usage:.2f}.",
        place=place,
        usage=max(failure.utilisation, 1.01),
    )


def _advice(growth: Sequence[Growth], has_cage: bool) -> list[str]:
    if not growth:
        return [] if has_cage else [tr("No size up to five times this one would do; check the loads and their units.")]
    ways = tr("; or ").join(map(_growth_text, growth))
    return [tr("To pass without a caution: {ways}.", ways=ways) if has_cage else tr("To pass: {ways}.", ways=ways)]


def _growth_text(growth: Growth) -> str:
    now, needed = (
        x if isinstance(x, str) else " × ".join(f"{size:g}" for size in np.atleast_1d(x)) for x in growth[1:]
    )
    return {
        "depth": tr("increase the depth (along z) from {now} to {needed} mm", now=now, needed=needed),
        "width": tr("increase the width (along y) from {now} to {needed} mm", now=now, needed=needed),
        "size": tr("enlarge the section from {now} to {needed} mm", now=now, needed=needed),
        "diameter": tr("increase the diameter from {now} to {needed} mm", now=now, needed=needed),
        "concrete": tr("raise the concrete class from {now} to {needed}", now=now, needed=needed),
    }[growth.what]
