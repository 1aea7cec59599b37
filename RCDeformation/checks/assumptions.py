"""The inputs that may be left out, and the unfavourable end of each. `defaults.py` tries them."""

from dataclasses import replace

from ..analysis.anchorage.development import Development
from ..analysis.between_stations import curved
from ..analysis.second_order.cases import is_compressed
from ..analysis.second_order.supports import PINNED
from ..language import tr
from ..model.effective import effective_flanges, held_bars, is_beam_like
from ..model.member import Load, Member
from ..model.supports import (
    GUIDED,
    lacks_moments,
    with_omitted_moments,
)
from .defaults import Assumption, Checks, Trial, Wording
from .load_assumptions import STEEPER_MOMENTS, SUSTAINED_ALONE, given_loads
from .support_trials import other_supports

_STABILITY = frozenset({"stability"})
_DETAILING = frozenset({"detailing"})
_OF_SECTIONS = frozenset({"strength", "stability", "anchorage"})  # those that take what counts of a section


def _trial(member: Member, changed: dict[str, Load], checks: dict[str | None, Checks] | None = None) -> list[Trial]:
    loads = tuple(changed.get(load.name, load) for load in member.loads)
    return [Trial(member.under(loads), checks or dict.fromkeys(changed))] if changed else []


def _all_sustained(member: Member) -> list[Trial]:
    if member.options.conditions.long_term:
        return []
    creeps = member.options.creep_coefficient is not None  # then such a load creeps in full already
    changed, checks = {}, dict[str | None, Checks]()
    for load in (load for load in member.loads if load.sustained is None):
        if member.long_term_materials if load.kind == "ultimate" else not creeps:
            checks[load.name] = None
        elif load.kind == "ultimate" and not creeps and member.length and is_compressed(load):
            checks[load.name] = _STABILITY
        else:
            continue
        changed[load.name] = Load(load.name, load.forces, load.kind, load.forces, 1.0, load.combination)
    return _trial(member, changed, checks)


def _cast_upright(member: Member) -> list[Trial]:
    if member.cast_upright is None:
        return []
    concrete, long_term = member.cast_upright
    conditions = replace(member.options.conditions, vertical_casting=True)
    options = replace(member.options, conditions=conditions)
    cast = replace(member, concrete=concrete, long_term_materials=long_term, options=options, cast_upright=None)
    vars(cast).update(bending=member.bending, effective_sections=member.effective_sections)
    # With its steel weakened alike it would carry this share. The trials' margin covers the 1 % that it can fall short.
    keeps = concrete.fcd / member.concrete.fcd
    return [Trial(cast, {None: _DETAILING, **dict.fromkeys(x.name for x in member.ultimate_loads)}, keeps)]


def _side_loads_on_fixed_ends(member: Member) -> list[Trial]:
    """Side loads add a simple span's moment, so the given end moments must include theirs. These plainly do not."""
    if set(member.supports) == {PINNED} and not any(member.spans):
        return []
    trials = []
    for sway in ("sway", *GUIDED) if "sway" in member.supports else ("sway",):
        schemes = tuple(sway if own == "sway" else own for own in member.supports)
        loads = given_loads(member)
        if sway in GUIDED and member.kind == "beam":  # with moments of its own, it rests on both ends
            loads = tuple(x for x in loads if any(lacks_moments(x.forces.plane(n)) for n in (0, 1)))
        whole = ((x, with_omitted_moments(x, schemes, member.spans, member.length or 0)) for x in loads)
        trials += _trial(member, {new.name: new for old, new in whole if new is not old})
    return trials


def _curved_diagrams(member: Member) -> list[Trial]:
    changed = {}
    for load in given_loads(member):
        if forces := curved(load.forces, member.length):
            part = load.sustained and (curved(load.sustained, member.length) or load.sustained)
            changed[load.name] = replace(load, forces=forces, sustained=part)
    # A parabola may bend the member less than the lines do, so these stay for the inputs that are tried with this.
    lines = tuple(load for load in member.service_loads if load.name in changed)
    return _trial(member, changed) + ([Trial(member.under(lines), {})] if lines else [])


def _as_beam(member: Member) -> list[Trial]:
    """A member that was taken for a column although its axial force is slight, and its moments are not."""
    if "kind" not in member.left_out or member.kind != "column" or not is_beam_like(member):
        return []
    beam = replace(member, kind="beam")
    checks: dict[str | None, Checks] = {None: _DETAILING}
    if any(held_bars(beam, s) != held_bars(member, s) or effective_flanges(beam, s) for s in member.segments):
        checks |= {load.name: _OF_SECTIONS for load in member.ultimate_loads}
    return [Trial(member, {}), Trial(beam, checks)]  # only a column is tried with sway


def _ends_as_drawn(member: Member) -> list[Trial]:
    if member.cage is None or member.options.anchored_ends is not None or not Development(member).open.any():
        return []
    as_drawn = replace(member, options=replace(member.options, anchored_ends=False))
    return [Trial(as_drawn, {load.name: frozenset({"anchorage"}) for load in member.ultimate_loads})]


def _loose_bars(member: Member) -> list[Trial]:
    """Links that are not known may hold no bar in compression."""
    if all(segment.links is not None for segment in member.segments):
        return []
    return _at_its_worst(member, "links")


def _short_span(member: Member) -> list[Trial]:
    """The effective width of a flange needs the span."""
    if member.length or not any(effective_flanges(member, segment) for segment in member.segments):
        return []
    return _at_its_worst(member, "length")


def _at_its_worst(member: Member, key: str) -> list[Trial]:
    trial = replace(member, unfavourable=member.unfavourable | {key})
    vars(trial)["bending"] = member.bending
    return [Trial(trial, {load.name: _OF_SECTIONS for load in member.ultimate_loads})]


LINKS = Assumption(
    "links",
    is_fact=True,
    wording=lambda: Wording(tr("The links are not given."), tr("without links"), tr("Give the links.")),
)
ASSUMPTIONS = [
    Assumption(
        "links",
        is_fact=True,
        wording=lambda: LINKS.wording()._replace(condition=tr("if no links hold the bars in compression")),
        trials=_loose_bars,
    ),
    Assumption(
        "length",
        is_fact=False,
        wording=lambda: Wording(
            tr("The length is not given, so the span does not limit the width of the flange."),
            tr("if the span is as short as three depths"),
            tr("Give the length."),
        ),
        trials=_short_span,
    ),
    Assumption(
        "sustained",
        is_fact=True,
        wording=lambda: Wording(
            tr("The sustained share of a load is not given."),
            tr("if the whole load is sustained"),
            tr("Give the sustained share; 0 means that the load is short-term."),
        ),
        trials=_all_sustained,
    ),
    Assumption(
        "vertical_casting",
        is_fact=False,
        wording=lambda: Wording(
            tr("It is not given how the column is cast."),
            tr("if it is cast upright in lifts over 1.5 m"),
            tr("Set the option vertical_casting."),
        ),
        trials=_cast_upright,
    ),
    Assumption(
        "My, Mz",
        is_fact=False,
        wording=lambda: Wording(
            tr("The given moments at a fixed end do not include those of the side loads."),
            tr("with the side loads' moments added there"),
            tr("Give the whole moment at each fixed end."),
        ),
        trials=_side_loads_on_fixed_ends,
    ),
    STEEPER_MOMENTS,
    Assumption(
        "anchored_ends",
        is_fact=False,
        wording=lambda: Wording(
            tr("Bars stop at an end of the member, and are counted as anchored beyond it."),
            tr("if the bars end as they are drawn"),
            tr("Run them on into the next member, give the support's width, or set the option anchored_ends."),
        ),
        trials=_ends_as_drawn,
    ),
    Assumption(
        "kind",
        is_fact=False,
        wording=lambda: Wording(
            tr("The member's kind is not given, and it is taken as a column."),
            tr("if it is a beam"),
            tr("Give its kind."),
        ),
        trials=_as_beam,
    ),
    Assumption(
        "supports",
        is_fact=False,
        wording=lambda: Wording(
            tr("The supports are not given, and both ends are taken as held."),
            tr("if one end is free to move sideways"),
            tr("Give the supports."),
        ),
        trials=other_supports,
        often_decides=True,
    ),
    # After the supports: the load that a table hides is no side load whose end moments could be left out.
    Assumption(
        "x",
        is_fact=False,
        wording=lambda: Wording(
            tr("The moments are given at stations, and joined by straight lines."),
            tr("if a uniform load curves the diagram between the stations"),
            tr("Give more stations and the shear forces, or give the side loads."),
        ),
        trials=_curved_diagrams,
    ),
    SUSTAINED_ALONE,
]
