"""Members that the method for beams and columns does not fit: deep beams, walls, and beams that can topple."""

import numpy as np
from shapely.geometry import box

from ..analysis.shear.shape import shape_of
from ..analysis.shear.stations import has_shear
from ..language import tr
from ..model.effective import is_beam_like, is_wall
from ..model.member import Member
from ..model.spans import Span
from ..model.supports import fits_cantilever, lacks_moments
from ..section.geometry import Section

_ROUNDING = 0.999
_TRIFLE = 0.01  # of the greatest moment
_FLANGE_DEPTH = 0.2  # of the depth, in which the compression flange's width is measured


def cautions(member: Member) -> list[str]:
    """The member is upright."""
    if member.kind == "column":
        return _wall(member) or _deep_under_shear(member) or _bent_column(member)
    if not member.length or not member.bending.peak:
        return _deep_under_shear(member)
    bending = member.bending
    spans = [span for span in member.spans_in(bending.axis) if bending.bends(span, 1) or bending.bends(span, -1)]
    spans = [span for span in spans if not _is_stub(member, span)]
    found = [text for span in spans for text in _deep_beam(member, span)][:1]
    if not member.options.held_by_slab:
        found += [text for span in spans for text in _toppling(member, span)][:1] or _as_cantilever(member)
    return found


def _as_cantilever(member: Member) -> list[str]:
    """Where the supports are left out, and the given moments are a cantilever's."""
    axis = member.bending.axis
    if f"ends {('My', 'Mz')[axis]}" not in member.left_out:
        return []
    if not any(fits_cantilever(member.loads, member.length or 0, axis, root) for root in (0, -1)):
        return []
    if any(lacks_moments(x.forces.plane(axis)) for x in member.loads):
        return []
    doubt = tr("The supports are not given, and the member may be a cantilever.")
    return [f"{doubt} {text}" for text in _toppling(member, Span(0.0, 1.0, True))]


def _bent_column(member: Member) -> list[str]:
    """A slight compression does not keep a long member from toppling as a beam does."""
    if not member.length or member.options.held_by_slab or not is_beam_like(member):
        return []
    return [text for span in member.spans_in(member.bending.axis) for text in _toppling(member, span)][:1]


def _is_stub(member: Member, span: Span) -> bool:
    """The end of a frame's beam that only covers its support: it has the joint's moment, and none of its own."""
    middles = (np.median(member.bending.within(span, sign)) for sign in (1, -1))
    return bool(member.frame and span.overhang and max(middles) < _TRIFLE * member.bending.peak)


def _wall(member: Member) -> list[str]:
    section = _longest(member, Span(0.0, 1.0))
    if not is_wall(member, section):
        return []
    text = tr(
        "This is a wall: its sides are {greater:.0f} and {lesser:.0f} mm, over {ratio:g} to 1. It is checked as a "
        "column; check its horizontal bars and the other rules for walls separately.",
        greater=section.depths.max(),
        lesser=section.depths.min(),
        ratio=member.code.detailing.wall_ratio,
    )
    return [text]


def _deep_under_shear(member: Member) -> list[str]:
    """A short column or tie is a deep member only where it carries shear."""
    if not member.length or 3 * max(s.section.depths.max() for s in member.segments) <= member.length:
        return []
    sheared = any(has_shear(load.forces) for load in member.ultimate_loads)
    return (
        [text for span in member.spans_in(member.bending.axis) for text in _deep_beam(member, span)][:1]
        if sheared
        else []
    )


def _longest(member: Member, span: Span) -> Section:
    """The section that takes most of the span."""
    return max(
        member.segments, key=lambda s: (round(min(s.end, span.end) - max(s.start, span.start), 6), s.section.area)
    ).section


def _deep_beam(member: Member, span: Span) -> list[str]:
    depth, ratio = _longest(member, span).depths[member.bending.axis], member.code.detailing.deep_beam_ratio
    length = member.length or 0
    if span.equivalent * length >= _ROUNDING * ratio * depth:
        return []
    text = tr(
        "This is a deep member: {length:.0f} mm is less than {ratio:g} times its depth of {depth:.0f} mm, so plane "
        "sections do not stay plane. Check it with a strut-and-tie model.",
        length=span.share * length,
        ratio=ratio * span.share / span.equivalent,
        depth=depth,
    )
    return [text]


def _toppling(member: Member, span: Span) -> list[str]:
    """The compressed side is that of the greatest moment away from the supports."""
    bending, section = member.bending, _longest(member, span)
    middles = {sign: float(np.mean(bending.within(span, sign)[6:-6])) for sign in (1, -1)}
    width = min(_flange_width(section, bending.axis, s) for s in (1, -1) if middles[s] >= 0.5 * max(middles.values()))
    depth = float(section.depths[bending.axis])
    if depth < _ROUNDING * section.depths[1 - bending.axis]:  # bent about its weaker axis
        return []
    length = span.equivalent * (member.length or 0)
    rules = member.code.detailing
    if not (rules.can_topple if member.kind == "beam" else rules.is_long_enough_to_topple)(length, width, depth):
        return []
    text = tr(
        "This beam can topple sideways: h/b = {slimness:.2f} and l0t/b = {slenderness:.0f} do not meet "
        "{clause}. Check its lateral-torsional buckling, or set the option held_by_slab if a slab holds it.",
        clause=member.code.detailing.toppling_clause,
        slimness=depth / width,
        slenderness=length / width,
    )
    return [text]


def _flange_width(section: Section, axis: int, side: int) -> float:
    """The overall width of the concrete near the compressed face."""
    bands = shape_of(section).bands[axis]
    face, reach = bands[-1].high if side > 0 else bands[0].low, _FLANGE_DEPTH * section.depths[axis]
    low, high = sorted((face, face - side * reach))
    left, right = section.outline[:, axis].min(), section.outline[:, axis].max()
    bounds = section.polygon.intersection(box(*((low, left, high, right) if axis else (left, low, right, high)))).bounds
    return float(bounds[2 + axis] - bounds[axis])
