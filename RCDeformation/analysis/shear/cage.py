"""A segment's bars and links, measured for the detailing clauses."""

from collections.abc import Collection
from functools import lru_cache
from math import sqrt

import numpy as np
from shapely.geometry import Polygon

from ...codes.rules.detailing import Bar, Cage, Face, TensionZone, Ties, Web
from ...model.effective import is_wall
from ...model.member import NO_LINKS, Member, Segment
from ...section.flanges import on_its_own
from ...section.geometry import Section, edge_distances
from ..detailing.first_crack import tension_zone, whole_section
from ..detailing.legs import TOUCHING, leg_spacing, rows_of_bars
from ..second_order.supports import effective_lengths
from .shape import shape_of
from .size import tension_width, web
from .stations import has_shear

Side = tuple[int, int]  # the axis, and the sign of its moment
ALL_SIDES = ((0, 1), (0, -1), (1, 1), (1, -1))
_STRIP, _STRIP_RATIO = 1000.0, 3.0  # engineers check a slab as a strip a metre wide
_FULL = 0.85  # of the bounding rectangle; a section that fills less is ribbed
_PRESSED = 0.02  # of fcd Ac; a beam with less compression is no compressed member


def cage(member: Member, number: int, sides: Collection[Side], needs_links: Collection[int]) -> Cage:
    """Of one segment of an upright member. `sides` are those in tension, and shear needs links in the given planes."""
    segment, options, steel = member.segments[number], member.options, member.steel
    section, links, effective = segment.section, segment.links, on_its_own(member.effective_sections[number])
    shape, column, diameters = shape_of(section), member.kind == "column", section.bars[:, 2].tolist()
    faces = [Face(axis, *web(effective, axis, side), tension_width(effective, axis, side)) for axis, side in sides]
    bars, rules = measure_bars(section), member.code.detailing
    axial = 1000 * member.greatest_axial_force
    pressed = column or axial > _PRESSED * member.concrete.fcd * section.area
    planes = dict.fromkeys([*([] if column else [member.bending.axis]), *needs_links]) if links else {}
    closed = links and (min if column else max)(links.legs_z, links.legs_y) > 0
    return Cage(
        column=column,
        Ac=section.area,
        As=float(section.bar_areas.sum()),
        thinnest=min(diameters),
        thickest=max(diameters),
        least_size=shape.least_size if links and column else 0.0,
        wall=is_wall(member, section),
        spread=column and bool(faces) and (shape.kind == "round" or _stands_all_round(section)),
        bars=bars,
        faces=faces,
        webs=[_web(member, segment, axis, faces, axis in needs_links) for axis in planes],
        rows=rows_of_bars(section, links) if links and column and axial > 0 and shape.kind != "round" else [],
        zones=_zones(member, effective, sides) if rules.crack_control and not column else [],
        ties=Ties(links.diameter * bool(closed), links.spacing, (links.steel or steel).fyk) if links else None,
        N=axial,
        slenderness=_slenderness(member, section) if pressed and axial > 0 else (0.0, 0.0),
        fck=member.concrete.fck,
        fctm=member.concrete.fctm,
        fyk=steel.fyk,
        fyd=steel.strength(max(diameters)),
        exposure=options.exposure,
        cover=options.cover,
        cover_deviation=member.cover_deviation,
        aggregate=options.aggregate,
        vertical_casting=options.conditions.vertical_casting,
    )


def is_slab(member: Member, section: Section, axis: int) -> bool:
    """A flat, unribbed section, bent about its weaker axis or not at all."""
    depth, width = section.depths[[axis, 1 - axis]].tolist() if member.bending.peak else sorted(section.depths.tolist())
    if member.options.slab is not None or width < _STRIP_RATIO * depth * 0.999:
        return bool(member.options.slab) and width >= depth
    wide = width >= member.code.detailing.slab_ratio * depth * 0.999 or abs(width - _STRIP) < 5
    return wide and Polygon(section.outline).area > _FULL * width * depth


def _web(member: Member, segment: Segment, axis: int, faces: list[Face], needs_links: bool) -> Web:
    section, links = segment.section, segment.links or NO_LINKS
    in_tension = [(face.d, face.bw) for face in faces if face.axis == axis and face.As]
    d, bw = min(in_tension) if in_tension else web(section, axis, 0)[1::-1]
    across = 0.0  # a hoop has no legs to space, and a tie's carry nothing
    loaded = member.bending.peak or any(load.forces.T or has_shear(load.forces) for load in member.loads)
    if loaded and shape_of(section).kind != "round":
        across = leg_spacing(section, axis, links, bw, min(bar.cover for bar in measure_bars(section)))
    legs, depth = (links.legs_z, links.legs_y)[axis], float(section.depths[axis])
    return Web(bw, d, depth, legs, across, needs_links, is_slab(member, section, axis))


def _zones(member: Member, section: Section, sides: Collection[Side]) -> list[TensionZone]:
    """Under the least axial force in service, or of the ultimate loads if there are no others."""
    axial = 1000 * min(min(load.forces.N.values) for load in member.service_loads or member.loads) / section.area
    if not member.bending.peak:
        return [whole_section(section)] if axial < 0 else []
    main = member.bending.axis
    return [tension_zone(section, axis, side, axial, member.concrete.fctm) for axis, side in sides if axis == main]


def measure_bars(section: Section) -> list[Bar]:
    """Covers and gaps are to the nearest millimetre: a model places bars, and draws a circle, no more exactly."""
    rings = tuple(ring.tobytes() for ring in (section.outline, *section.holes))
    return _measure_bars(rings, section.bars.tobytes())


@lru_cache(maxsize=1024)
def _measure_bars(packed_rings: tuple[bytes, ...], packed_bars: bytes) -> list[Bar]:
    rings, bars = (
        [np.frombuffer(ring).reshape(-1, 2) for ring in packed_rings],
        np.frombuffer(packed_bars).reshape(-1, 3),
    )
    y, z, diameters = bars.T
    centres, radii = y + 1j * z, diameters / 2
    covers = edge_distances(rings, bars).min(axis=1) - radii

    gaps = np.abs(centres[:, None] - centres) - radii - radii[:, None]
    together, counts = gaps <= TOUCHING, np.ones(len(y), int)
    if np.count_nonzero(together) > len(y):
        bundle = _bundle_numbers(together)
        together, counts = bundle[:, None] == bundle, np.bincount(bundle)[bundle]
        diameters = np.sqrt(np.bincount(bundle, diameters**2))[bundle]
    gaps[together] = np.inf
    upper = z > (rings[0][:, 1].min() + rings[0][:, 1].max()) / 2 + 1
    columns = diameters, counts, np.rint(covers) + 0.0, np.rint(gaps.min(axis=1)), upper
    return list(map(Bar, *(column.tolist() for column in columns)))


def _bundle_numbers(touching: np.ndarray) -> np.ndarray:
    numbers = np.arange(len(touching))
    for first, second in np.argwhere(np.triu(touching, 1)).tolist():
        numbers[numbers == numbers[second]] = numbers[first]
    return numbers


def _stands_all_round(section: Section) -> bool:
    """Whether some bars lie in the middle third of the depth, and some in that of the breadth."""
    middle = np.abs(section.bars[:, :2] - section.centroid) < section.depths[::-1] / 6 * 1.01
    return bool(middle.any(axis=0).all())


def _slenderness(member: Member, section: Section) -> tuple[float, float]:
    pairs = zip(effective_lengths(member), section.inertia.diagonal().tolist(), strict=True)
    my, mz = (length / sqrt(inertia / section.area) for length, inertia in pairs)
    return my, mz
