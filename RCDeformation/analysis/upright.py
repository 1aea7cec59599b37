"""A section's own axes, so that the angle at which it was drawn changes no verdict.

An angle is in radians, from y towards z, within ±45°.
"""

from dataclasses import replace
from functools import lru_cache
from math import atan2, cos, pi, sin
from weakref import WeakKeyDictionary

import numpy as np

from ..model.diagrams import ZERO, Diagram, Lines
from ..model.forces import Forces, Plane
from ..model.member import Links, Member
from ..section.geometry import Section
from ..section.sides import SQUARE, reduced, sides_angle

_DISTINCT = 0.02  # a smaller preference for one direction is a circle's, or a square's
_DIAGONAL = 0.7  # radians; beyond it, nobody can say which legs were meant to run along z

_UPRIGHT: WeakKeyDictionary[Member, Member | None] = WeakKeyDictionary()


@lru_cache(maxsize=4096)
def principal_angle(section: Section) -> float | None:
    """That of its principal axes; where all axes are principal, that of its sides."""
    (zz, yz), (_, yy) = section.inertia.tolist()
    if abs(complex(yy - zz, 2 * yz)) > _DISTINCT * (yy + zz):
        return reduced(atan2(2 * yz, yy - zz) / 2)
    return sides_angle(section)


def turning(angles: np.ndarray) -> np.ndarray:
    """(…, 2, 2): takes [My, Mz], or any pair along z and y, to the axes at these angles."""
    c, s = np.cos(angles), np.sin(angles)
    matrices = np.empty((*np.shape(angles), 2, 2))
    matrices[..., 0, 0], matrices[..., 0, 1], matrices[..., 1, 0], matrices[..., 1, 1] = c, -s, s, c
    return matrices


def moment_angles(moments: np.ndarray) -> np.ndarray:
    """For rows of [My, Mz], the axes in which each is a single moment."""
    angles = (np.arctan2(moments[..., 0], moments[..., 1]) + pi / 4) % (pi / 2) - pi / 4
    return np.where(np.abs(angles) > SQUARE, angles, 0.0)


@lru_cache(maxsize=4096)
def depths_at(section: Section, angle: float) -> np.ndarray:
    """`Section.depths` in the axes at this angle."""
    return np.ptp(section.outline[:, ::-1] @ turning(np.array(angle)).T, axis=0) if angle else section.depths


def upright_angle(member: Member) -> float:
    """That of its largest section's sides. A round member takes the direction of its greatest moment."""
    angle = sides_angle(max((segment.section for segment in member.segments), key=lambda section: section.area))
    if angle is not None or not member.loads:
        return angle or 0.0
    moments = np.vstack([load.forces.at([0.5, *load.forces.kinks()], member.length)[:, 1:] for load in member.loads])
    return float(moment_angles(moments[np.hypot(*moments.T).argmax()]))


def upright(member: Member) -> Member:
    """The member and its loads in the axes of `upright_angle`, for the checks that work along y and z."""
    if member not in _UPRIGHT:
        angle = upright_angle(member)
        _UPRIGHT[member] = turned(member, angle) if angle else None
    return _UPRIGHT[member] or member


def turned(member: Member, angle: float) -> Member:
    """In the axes at this angle. Its joints are left behind."""
    segments = tuple(
        replace(segment, section=_turned_section(segment.section, angle), links=_turned_links(segment.links, angle))
        for segment in member.segments
    )
    loads = tuple(
        replace(
            load,
            forces=turned_forces(load.forces, angle, member.length),
            sustained=load.sustained and turned_forces(load.sustained, angle, member.length),
        )
        for load in member.loads
    )
    return replace(member, segments=segments, loads=loads, joints=())


def turned_points(points: np.ndarray, angle: float) -> np.ndarray:
    """Rows of [y, z, …], about the origin. The rounding makes parallel sides parallel again."""
    matrix = np.array([[cos(angle), -sin(angle)], [sin(angle), cos(angle)]])
    return np.column_stack([np.round(points[:, :2] @ matrix, 2), points[:, 2:]])


def _turned_section(section: Section, angle: float) -> Section:
    holes = [turned_points(hole, angle) for hole in section.holes]
    return Section(turned_points(section.outline, angle), holes, turned_points(section.bars, angle))


def _turned_links(links: Links | None, angle: float) -> Links | None:
    if links is None or abs(angle) < _DIAGONAL or links.legs_z == links.legs_y:
        return links
    fewer = min(links.legs_z, links.legs_y)
    return replace(links, legs_z=fewer, legs_y=fewer)


def turned_forces(forces: Forces, angle: float, length: float | None) -> Forces:
    planes = forces.plane(0), forces.plane(1)
    has_shear = any(plane.shear for plane in planes)
    shears = [plane.shear or _slope(plane, length) for plane in planes] if has_shear else []
    for number, shares in enumerate(turning(np.array(angle)).tolist()):
        moment = _mixed([plane.moment for plane in planes], shares)
        uniform = sum(share * plane.uniform for plane, share in zip(planes, shares, strict=True))
        points: dict[float, float] = {}
        for plane, share in zip(planes, shares, strict=True):
            for place, force in plane.points:
                points[place] = points.get(place, 0.0) + share * force
        known = [shear for shear in shears if shear]
        shear = _mixed(known, shares) if len(known) == 2 else None
        uniform *= abs(uniform) > SQUARE * max(abs(plane.uniform) for plane in planes)
        greatest = max((abs(force) for plane in planes for _, force in plane.points), default=0.0)
        kept = tuple((place, force) for place, force in points.items() if abs(force) > SQUARE * greatest)
        forces = forces.with_plane(number, Plane(moment, shear, uniform, kept))
    return forces


def _mixed(diagrams: list[Diagram], shares: list[float]) -> Diagram:
    """What is left of a force that lay along the other axis is rounding, and must not count as bending."""
    mixed = diagrams[0].scaled(shares[0]).plus(diagrams[1].scaled(shares[1]))
    return mixed if max(map(abs, mixed.values)) > SQUARE * max(max(map(abs, d.values)) for d in diagrams) else ZERO


def _slope(plane: Plane, length: float | None) -> Diagram | None:
    """The shear that follows from the moment; None if that needs the missing length."""
    if length is None:
        return ZERO if len(set(plane.moment.values)) == 1 else None
    span = length / 1000
    line = plane.straight_part(span)
    ends = np.array(sorted({0.0, 1.0, *line.stations}))
    slopes = Lines([line]).at(np.zeros(len(ends) - 1, int), (ends[1:] + ends[:-1]) / 2)[1] / span
    stations = ends.repeat(2)[1:-1]
    return Diagram(
        tuple((slopes.repeat(2) + plane.uniform * span * (0.5 - stations)).tolist()), tuple(stations.tolist())
    )
