"""What a member's supports and effective lengths mean for its analysis."""

from itertools import pairwise, product
from math import sqrt

from ...model.diagrams import Diagram
from ...model.forces import Forces
from ...model.member import Member
from ...section.model import SectionModel

PINNED = "pinned-pinned"
# l0/l of the elastic member; 0.6992 is π over the first root of tan x = x.
LENGTH_FACTORS = {
    **{PINNED: 1.0, "fixed-free": 2.0, "free-fixed": 2.0},
    **{"fixed-pinned": 0.6992, "pinned-fixed": 0.6992, "fixed-fixed": 0.5, "sway": 1.0},
}
_ROUNDING = 0.002


def effective_lengths(member: Member) -> tuple[float, ...]:
    """l0 for My and for Mz: as given, else from the supports."""
    pairs = zip(member.effective_length, member.supports, strict=True)
    return tuple(given or LENGTH_FACTORS[support] * (member.length or 0) for given, support in pairs)


def slenderness(member: Member) -> list[float]:
    """l0/i for My and for Mz, of the most slender segment's gross concrete."""
    squares = zip(*((s.section.inertia.diagonal() / s.section.area).tolist() for s in member.segments), strict=True)
    return [length / sqrt(min(own)) for length, own in zip(effective_lengths(member), squares, strict=True)]


def is_braced(support: str) -> bool:
    return "free" not in support and support != "sway"


def is_redundant(support: str) -> bool:
    return "free" not in support and support != PINNED


def section_changes(member: Member) -> list[float]:
    """The stations at which the concrete or the working bars change. Other links alone make no change."""

    def working(model: SectionModel) -> tuple:
        section = model.section
        return [points.tolist() for points in (section.bars, section.outline, *section.holes)], model.bars

    each = [working(model) for model in member.models] if member.segments[1:] else []
    return [segment.end for segment, (own, then) in zip(member.segments, pairwise(each), strict=False) if own != then]


def needs_equivalent_column(member: Member, forces: Forces, is_constant: bool) -> bool:
    """Whether a given effective length implies a sway or a restraint that the supports do not describe.

    The deflected shape is then unknown, and so is the section that the second-order moment falls on. The exception is
    the one that the codes make: a braced column under end moments alone is a pinned one of length l0.
    """
    length = member.length or 0
    for plane, (given, support) in enumerate(zip(member.effective_length, member.supports, strict=True)):
        if given is None:
            continue
        if is_braced(support) and given > length * (1 + _ROUNDING):
            return True
        shortened = given < LENGTH_FACTORS[support] * length * (1 - _ROUNDING)
        if shortened and not (support == PINNED and is_constant and has_end_moments_only(forces, plane)):
            return True
    return False


def has_end_moments_only(forces: Forces, plane: int) -> bool:
    """Whether the diagram of My (0) or Mz (1) is straight, to the rounding of a table."""
    diagram, _, *side_loads = forces.plane(plane)
    return not any(side_loads) and is_straight(diagram)


def is_straight(diagram: Diagram) -> bool:
    values, stations = diagram
    if len(values) <= 2:
        return True
    first, rise, rounding = values[0], values[-1] - values[0], _ROUNDING * max(map(abs, values))
    return all(abs(first + rise * station - value) <= rounding for value, station in zip(values, stations, strict=True))


def schemes(member: Member) -> list[tuple[str, ...]]:
    """The meshes to try, each with its scheme in each plane.

    In a sway member whose first-order curvature turns one end against the other, the diagram does not say which end
    stayed upright. Both are tried, as cracking and the other plane decide which is worse.
    """
    return list(product(*(("sway from start", "sway from end") if s == "sway" else (s,) for s in member.supports)))
