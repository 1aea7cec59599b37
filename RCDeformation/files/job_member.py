"""One member of a job."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from math import inf
from typing import Any

from ..codes.code import DesignCode
from ..codes.conditions import Conditions
from ..errors import UncheckableError
from ..language import tr
from ..materials.steel import Steel
from ..model.member import NO_LINKS, SUPPORTS, Links, Member, Segment
from ..model.spans import overhang_length
from ..model.supports import on_cantilever, on_spans
from ..section.geometry import Section
from . import fields
from .fields import refusal
from .job_bars import read_cage, read_top
from .job_joints import read_joints
from .job_loads import read_loads
from .job_materials import read_concrete, read_options, read_steel
from .job_national import read_code
from .job_places import PLACE_KEYS, length_of, read_length
from .job_spans import check_ends, read_spans

MOST_VERTICES = 5_000
MOST_BARS = 2_000
MOST_SEGMENTS = 500
MOST_CAUTIONS = 1_000
_TALL_LIFT = 1500.0  # mm
_BENT = 3.5  # M/N over the size of the section, from which a member is a beam
_GAP_TOLERANCE = 0.5  # mm
MEMBER_KEYS = (
    *("name", "code", "national", "kind", "concrete", "steel", "section", "stretches", "links", "bars", "top"),
    *("length", "supports", "spans", "effective_length", "options", "loads", "joints", "cautions"),
    *PLACE_KEYS,
)


def read_member(value: Any, name: str, job_code: str) -> Member:
    """Raises InputError for what is malformed, and only then UncheckableError for what cannot be checked."""
    place = tr("member {name}", name=name)
    given = fields.mapping(value, place, MEMBER_KEYS)
    code = read_code(given, place, job_code)
    length = length_of(given, place)
    supports = _per_plane(given, "supports", place, lambda v, at: fields.choice(v, at, SUPPORTS), SUPPORTS[0])
    effective_length = _per_plane(given, "effective_length", place, read_length, None)
    if length is None and any(effective_length):
        raise refusal(f"{place}, effective_length", tr("give the member's length too"))
    options = read_options(given.get("options", {}), f"{place}, options", code, supports)
    loads = read_loads(given.get("loads", []), place, length)
    if length and any("free" in scheme for scheme in supports):
        loads = tuple(on_cantilever(load, supports, length) for load in loads)
    spans = _per_plane(given, "spans", place, lambda v, at: read_spans(v, at, length), ())
    for own, scheme in zip(spans, supports, strict=True):
        check_ends(own, scheme, f"{place}, spans")
    if length and any(spans):
        loads = tuple(on_spans(load, spans, supports, length) for load in loads)
        if any(max(load.forces.N.values) > 0 for load in loads):
            shares = map(overhang_length, spans)
            effective_length = tuple(
                own or (share * length if share else None) for own, share in zip(effective_length, shares, strict=True)
            )
    kind = fields.choice(given["kind"], f"{place}, kind", ("column", "beam")) if "kind" in given else None

    def materials(conditions: Conditions) -> tuple[Any, Any]:
        readers = (("concrete", read_concrete), ("steel", read_steel))
        concrete, steel = (r(given[k], f"{place}, {k}", code, conditions) if k in given else None for k, r in readers)
        return concrete, steel

    concrete, steel = materials(options.conditions)
    segments = _segments(given, place, length, lambda v, at: _links(v, at, code, options.conditions, steel))
    cage = None
    if "bars" in given:
        cage, segments = read_cage(given["bars"], f"{place}, bars", length, segments)
    top = read_top(given["top"], f"{place}, top") if "top" in given else None
    if concrete is None:
        raise UncheckableError(tr("No concrete is given; choose its class."))
    if steel is None:
        raise UncheckableError(tr("No steel is given; choose its class."))

    def with_long_term(conditions: Conditions) -> tuple[Any, Any]:
        checks_twice = code.materials.long_term_clause and not conditions.long_term
        return materials(conditions)[0], materials(replace(conditions, long_term=True)) if checks_twice else None

    long_term = with_long_term(options.conditions)[1]
    member = Member(
        name, code, "beam", concrete, steel, segments, loads, options, length, supports, effective_length, long_term
    )
    member = replace(
        member, kind=kind or _kind_by_loads(member), left_out=_left_out(given), spans=spans, cage=cage, top=top
    )
    if member.kind == "column" and (length or inf) > _TALL_LIFT and "vertical_casting" not in given.get("options", {}):
        upright = with_long_term(replace(options.conditions, vertical_casting=True))
        member = replace(member, cast_upright=upright if upright[0] != concrete else None)
    return replace(member, joints=read_joints(given["joints"], place, member)) if "joints" in given else member


def read_cautions(given: Mapping[str, Any], name: str) -> list[str]:
    """They stand beside the member's verdict, and are no part of the member itself."""
    place = tr("member {name}", name=name) + ", cautions"
    texts = fields.sequence(given.get("cautions", []), place, MOST_CAUTIONS)
    for text in texts:
        if not isinstance(text, str) or not text.strip():
            raise refusal(place, tr("expected a text, found {value}", value=fields.shown(text)))
    return list(dict.fromkeys(fields.text(text, place) for text in texts))


def _kind_by_loads(member: Member) -> str:
    """A column is heavily compressed, or compressed by every load, with no side load and modest moments."""
    if member.is_heavily_compressed:
        return "column"
    forces = [load.forces for load in member.ultimate_loads]
    if not forces or any(x.has_side_loads or max(x.N.values) <= 0 for x in forces):
        return "beam"
    return "column" if member.relative_eccentricities().max() <= _BENT else "beam"


def _left_out(given: Mapping[str, Any]) -> frozenset[str]:
    """Spans say as much as the supports do. So does an effective length, but not of how the ends are held."""
    planes = {
        f"{name} {plane}"
        for name, keys in (("supports", ("supports", "spans", "effective_length")), ("ends", ("supports", "spans")))
        for plane in ("My", "Mz")
        if all(isinstance(given[key], dict) and plane not in given[key] for key in keys if key in given)
    }
    others = {"kind"} - given.keys() | {"determinate"} - given.get("options", {}).keys()
    return frozenset(planes | others)


def _per_plane(given: Mapping[str, Any], key: str, place: str, read: Callable[[Any, str], Any], default: Any) -> Any:
    place = f"{place}, {key}"
    if key not in given:
        return default, default
    if not isinstance(given[key], dict):
        return (read(given[key], place),) * 2
    planes = fields.mapping(given[key], place, ("My", "Mz"))
    return tuple(read(planes[plane], f"{place}, {plane}") if plane in planes else default for plane in ("My", "Mz"))


def _links(value: Any, place: str, code: DesignCode, conditions: Conditions, main_steel: Steel | None) -> Links:
    if value == "none":
        return NO_LINKS
    given = fields.mapping(value, place, ("diameter", "spacing", "legs_z", "legs_y", "closed", "steel"))
    return Links(
        fields.number(fields.required(given, "diameter", place), f"{place}, diameter", 1, 100),
        fields.number(fields.required(given, "spacing", place), f"{place}, spacing", 10, 1e6),
        read_steel(given["steel"], f"{place}, steel", code, conditions) if "steel" in given else main_steel,
        fields.number(given.get("legs_z", 2), f"{place}, legs_z", 0, 100),
        fields.number(given.get("legs_y", 2), f"{place}, legs_y", 0, 100),
        fields.flag(given["closed"], f"{place}, closed") if "closed" in given else None,
    )


def _segments(
    member: Mapping[str, Any], place: str, length: float | None, read_links: Callable[[Any, str], Links]
) -> tuple[Segment, ...]:
    links = read_links(member["links"], f"{place}, links") if "links" in member else None
    if "stretches" not in member:
        return (Segment(read_section(fields.required(member, "section", place), f"{place}, section"), links=links),)
    if "section" in member or length is None:
        raise refusal(f"{place}, stretches", tr("with 'stretches', give the member's length and leave out 'section'"))
    segments, reached = [], 0.0
    for count, item in enumerate(fields.sequence(member["stretches"], f"{place}, stretches", MOST_SEGMENTS), 1):
        here = tr("{place}, segment {number}", place=place, number=count)
        given = fields.mapping(item, here, ("start", "end", "section", "links"))
        start, end = (fields.number(fields.required(given, key, here), f"{here}, {key}") for key in ("start", "end"))
        if abs(start - reached) > _GAP_TOLERANCE or end <= max(start, reached):
            raise refusal(here, tr("it must start at {x:g} mm and end beyond that", x=reached))
        try:
            section = read_section(fields.required(given, "section", here), f"{here}, section")
        except UncheckableError as error:
            raise UncheckableError(tr("From {start:g} to {end:g} mm: {why}", start=start, end=end, why=error)) from None
        own_links = read_links(given["links"], f"{here}, links") if "links" in given else links
        segments.append(Segment(section, min(reached / length, 1), min(end / length, 1), own_links))
        reached = end
    if abs(reached - length) > _GAP_TOLERANCE:
        raise refusal(
            f"{place}, stretches",
            tr("the segments end at {x:g} mm, but the member's length is {length:g}", x=reached, length=length),
        )
    return (*segments[:-1], replace(segments[-1], end=1.0))


def read_section(value: Any, place: str) -> Section:
    given = fields.mapping(value, place, ("outline", "holes", "bars"))
    outline = fields.rows_of_numbers(
        fields.required(given, "outline", place), f"{place}, outline", ("y", "z"), MOST_VERTICES
    )
    holes, vertices = [], len(outline)
    for count, hole in enumerate(fields.sequence(given.get("holes", []), f"{place}, holes", MOST_VERTICES), 1):
        holes.append(fields.rows_of_numbers(hole, f"{place}, hole {count}, point", ("y", "z"), MOST_VERTICES))
        vertices += len(holes[-1])
        if vertices > MOST_VERTICES:
            raise refusal(place, tr("it has more than the limit of {most} vertices", most=MOST_VERTICES))
    bars = fields.rows_of_numbers(given.get("bars", []), f"{place}, bar", ("y", "z", "diameter"), MOST_BARS)
    for count, bar in enumerate(bars, 1):
        fields.number(bar[2], f"{place}, bar {count}, diameter", 0.5, 500)
    return _section(*(tuple(map(tuple, rows)) for rows in (bars, outline, *holes)))


@lru_cache(maxsize=1024)
def _section(bars: Any, outline: Any, *holes: Any) -> Section:
    """Like sections are one object, so that what is found of one serves them all."""
    return Section(outline, holes, bars)
