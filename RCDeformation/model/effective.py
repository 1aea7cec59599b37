"""What counts of a member's sections: the effective width of flanges, and the bars that links hold."""

from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import product
from math import inf
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..codes.rules.detailing import Overhang
from ..materials.concrete import Concrete
from ..materials.laws import BarLaw, Spring
from ..materials.steel import Steel
from ..section.flanges import Flange, flanges_of, narrowed, with_all_bars
from ..section.geometry import Section
from ..section.model import SectionModel, ultimate_model
from ..section.sides import own_sizes

if TYPE_CHECKING:
    from .member import Member, Segment

_BEAM_LIKE = 1.0  # M/N over the root of the area
_NOTHING = 1e-9  # of a bar's law; the law keeps its yield strains


class EffectiveFlange(NamedTuple):
    flange: Flange
    overhang: Overhang  # what its code was told of it
    concrete: float  # how far from a web its concrete counts
    steel: float  # and how far its bars do


def effective_flanges(member: "Member", segment: "Segment") -> list[EffectiveFlange]:
    """Of a member that is mainly bent. One that is mainly compressed counts in full."""
    section = segment.section
    if (len(section.outline) <= 4 and not section.holes) or not member.bending.peak:
        return []
    bending, axial = member.bending, member.greatest_axial_force
    if member.kind == "column" and 2000 * bending.peak < axial * np.ptp(section.outline @ bending.up):
        return []
    return [
        found for flange in flanges_of(section, bending.up) if (found := _effective_flange(member, segment, flange))
    ]


def _effective_flange(member: "Member", segment: "Segment", flange: Flange) -> EffectiveFlange | None:
    """None where nothing bends the segment's spans."""
    bending, rules = member.bending, member.code.detailing
    spans, free = member.spans_in(bending.axis), not (all(flange.webs) or member.options.held_by_slab)
    shortest = rules.deep_beam_ratio * flange.depth if "length" in member.unfavourable else inf
    widths = []
    for (number, span), sign in product(enumerate(spans), (1, -1)):
        if min(span.end, segment.end) - max(span.start, segment.start) > 1e-6 and bending.bends(span, sign):
            shares = span.equivalent, bending.zero_moment_share(spans, number, sign, member.supports[bending.axis])
            length, l0 = (share * member.length if member.length else shortest for share in shares)
            overhang = Overhang(flange.overhang, flange.thickness, flange.depth, free, length, l0, sign == flange.side)
            widths.append((rules.effective_overhang(overhang), overhang))
    if not widths:
        return None
    concrete, overhang = min([width for width in widths if width[1].compressed] or widths)
    return EffectiveFlange(flange, overhang, concrete, min(widths)[0])


def effective_section(member: "Member", segment: "Segment") -> Section:
    reaches = [(one.flange, one.concrete, one.steel) for one in effective_flanges(member, segment)]
    return narrowed(segment.section, member.bending.up, reaches) if reaches else segment.section


def is_beam_like(member: "Member") -> bool:
    """Whether its axial force is slight, and its moments are not."""
    if not member.ultimate_loads or member.is_heavily_compressed or not member.bending.peak:
        return False
    return bool(member.relative_eccentricities().max() > _BEAM_LIKE)


def is_wall(member: "Member", section: Section) -> bool:
    if member.kind != "column":
        return False
    lesser, greater = sorted(own_sizes(section))
    return greater > member.code.detailing.wall_ratio * lesser * 1.001


def effective_model(member: "Member", segment: "Segment", effective: Section) -> SectionModel:
    """With the design laws. A bar that no link holds works only in tension."""
    by_ratio, displace = member.code.materials.limit_by_strain_ratio, member.options.bars_displace_concrete
    return _model(effective, member.concrete, member.steel, by_ratio, displace, tuple(held_bars(member, segment)))


@lru_cache(maxsize=2048)
def _model(
    effective: Section, concrete: Concrete, steel: Steel, by_ratio: bool, displace: bool, held: tuple[bool, ...]
) -> SectionModel:
    section, counted = with_all_bars(effective)
    model = ultimate_model(section, concrete, steel, by_ratio, displace)
    if all(held) and all(counted):
        return model
    return replace(model, bars=tuple(map(_reduced, model.bars, held, counted)))


def _reduced(law: BarLaw, held: bool, counted: bool) -> BarLaw:
    share = 1.0 if counted else _NOTHING
    return BarLaw(
        tuple(Spring(share * s.modulus, share * s.tension, share * s.compression * held) for s in law.springs)
    )


def held_bars(member: "Member", segment: "Segment") -> list[bool]:
    """For each bar, whether it counts in compression."""
    links, rules, column = segment.links, member.code.detailing, member.kind == "column"
    section = segment.section
    diameters = section.bars[:, 2].tolist()
    if member.ideal_bars or (links is None and "links" not in member.unfavourable):
        return [True] * len(diameters)
    ratios = cache(partial(_face_ratios, member, section))
    spacing = links.spacing if links and (links.legs_z or links.legs_y) else inf
    held = [
        spacing <= rules.holding_spacing(diameter, column, lambda bar=bar: ratios()[bar]) + 0.5  # type: ignore[misc]
        for bar, diameter in enumerate(diameters)
    ]
    if (
        not all(held)
        and is_wall(member, section)
        and section.bar_areas.sum() <= rules.wall_steel_without_links * section.area
    ):
        return [True] * len(diameters)
    return held


def _face_ratios(member: "Member", section: Section) -> list[float]:
    """For each bar, As/(b d) of its half of the section. A column takes its heaviest half."""
    up = member.bending.up
    found = np.zeros(len(section.bars))
    for direction in (up, (up[1], -up[0])) if member.kind == "column" else (up,):
        levels = section.outline @ direction
        depth = np.ptp(levels)
        heights = (section.bars[:, :2] @ direction - levels.min()) / depth - 0.5
        for half in (heights > 0.01, heights < -0.01):
            if area := section.bar_areas[half].sum():
                reach = 0.5 + np.abs(heights[half]) @ section.bar_areas[half] / area
                found = np.maximum(found, area / (section.area * reach) * (half | (member.kind == "column")))
    return found.tolist()
