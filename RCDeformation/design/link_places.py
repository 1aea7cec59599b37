"""Where each link stands: at its zone's own round spacing, with what is left over in the widest zones."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

import numpy as np

from .cage import LinkZone

Zone = tuple[float, float, float]  # start, end and spacing

_FIRST_LINK = 50.0  # mm from the member's end
_OUTWARD = 35.0  # mm
_BARE_END = 100.0  # mm without a link, at most
_FEWEST_GAPS = 3  # fewer close links are not read from a model as a zone
_ALIKE = 1.035  # a gap within this of a zone's spacing is read as that zone's widest
_SHIFTS = (0, 5, -5, 10, -10, 15, -15)  # mm
_CLOSEST = 6.5  # diameters; nearer sets would be read from a model as one
_MOVED, _EACH_MM_MOVED, _EACH_MM_BARE, _OVERLAP = 1.0, 0.01, 0.03, 100.0  # costs; the last is for each mm


def set_out(zones: Sequence[Zone], joints: tuple[float, float] = (0.0, 0.0)) -> tuple[list[Zone], list[float]]:
    """The zones with their borders moved onto links, and the x of every link. A closer zone only ever grows.

    `joints` are the lengths at both ends that get no links.
    """
    length, spacings = zones[-1][1], [zone[2] for zone in zones]
    inset = min(_FIRST_LINK, length / 3)
    borders = [joints[0] + inset, *(zone[0] for zone in zones[1:]), length - joints[1] - inset]
    fixed, places = {0, len(zones)}, set()
    for number in sorted(range(len(zones)), key=spacings.__getitem__):
        spacing, (start, end) = spacings[number], borders[number : number + 2]
        if {number, number + 1} <= fixed:
            before, after = (spacings[n] if 0 <= n < len(zones) else None for n in (number - 1, number + 1))
            places |= set(_between(start, end, spacing, before, after))
            continue
        way = -1 if number + 1 in fixed else 1
        gaps, first = max(ceil((end - start) / spacing - 1e-6), _FEWEST_GAPS), start if way > 0 else end
        moved = number + (way > 0)
        borders[moved] = first + way * gaps * spacing
        if way * (borders[moved + way] - borders[moved]) < spacings[number + way]:
            return set_out(_merged(zones, min(number, number + way)), joints)
        fixed |= {number, number + 1}
        places |= {first + way * gap * spacing for gap in range(gaps + 1)}
    bounds = [0.0, *borders[1:-1], length]
    return list(zip(bounds, bounds[1:], spacings, strict=False)), sorted({round(x, 1) for x in places})


def shared_out(places: Sequence[float], zones: Sequence[LinkZone]) -> tuple[LinkZone, ...]:
    """A link on a border belongs to the closer zone."""
    left, found = list(places), list(zones)
    for number in sorted(range(len(zones)), key=lambda n: zones[n].links.spacing):
        low, high = zones[number].start - 0.1, zones[number].end + 0.1
        found[number] = replace(zones[number], places=tuple(x for x in left if low <= x <= high))
        left = [x for x in left if not low <= x <= high]
    return tuple(found)


def between_joints(zones: Sequence[LinkZone], joints: tuple[float, float]) -> tuple[LinkZone, ...]:
    """A beam's links start at the face of the member in which it ends, whose own links go through the joint."""
    first, last = (ceil(joint / 10 - 0.01) * 10.0 for joint in joints)
    length, spaced = zones[-1].end, list[Zone]()
    if not first and not last:
        return tuple(zones)
    for zone in (zone for zone in zones if zone.end > first + _BARE_END and zone.start < length - last - _BARE_END):
        is_same = spaced and spaced[-1][2] == zone.links.spacing
        spaced.append((spaced.pop()[0] if is_same else zone.start, zone.end, zone.links.spacing))
    spaced[-1] = spaced[-1][0], length, spaced[-1][2]
    spaced, places = set_out(spaced, (first, last))
    if len({zone.shapes for zone in zones}) == 1:
        links = {zone.links.spacing: zone for zone in zones}
        zones = [replace(links[spacing], start=start, end=end) for start, end, spacing in spaced]
    return shared_out(places, zones)


def slid(zones: Sequence[LinkZone], tried: np.ndarray, overlaps: np.ndarray, goes_on: Sequence[bool]) -> list[float]:
    """Those of the tried places that overlap least and move the fewest links, by dynamic programming."""
    places = np.array([x for zone in zones for x in zone.places])
    spacings = np.array([zone.links.spacing for zone in zones])
    # The link at an end may move inward as far as the spacing allows; outward only if the concrete `goes_on` there.
    inside = (tried >= places[0] - _OUTWARD * goes_on[0]) & (tried <= places[-1] + _OUTWARD * goes_on[1])
    tried, moves = tried[inside], np.abs(tried[inside, None] - places).min(axis=1)
    costs = _OVERLAP * overlaps[inside] + (moves > 0) * (_MOVED + _EACH_MM_MOVED * moves)
    gaps, widest = tried[:, None] - tried, np.full((len(tried), len(tried)), np.inf)
    for zone in zones:
        crosses = (tried[:, None] > zone.start + 0.1) & (tried < zone.end - 0.1)
        widest[crosses] = np.minimum(widest[crosses], zone.links.spacing)
    allowed = (gaps <= widest + 0.1) & (gaps >= np.minimum(_CLOSEST * zones[0].links.diameter, widest))
    usual = np.flatnonzero(moves == 0)
    allowed[usual[1:], usual[:-1]] = True
    start, end = (
        np.where(inward <= max(spacing - _FIRST_LINK, 0), _EACH_MM_BARE * inward.clip(0), np.inf)
        for inward, spacing in ((tried - places[0], spacings[0]), (places[-1] - tried, spacings[-1]))
    )
    totals, before = start + costs, np.full(len(tried), -1)
    for number in range(1, len(tried)):
        reached = np.where(allowed[number], totals, np.inf) + costs[number]
        if reached[best := reached.argmin()] < totals[number]:
            totals[number], before[number] = reached[best], best
    chosen = [int((totals + end).argmin())]
    while before[chosen[-1]] >= 0:
        chosen.append(before[chosen[-1]])
    return tried[chosen[::-1]].tolist()


def _merged(zones: Sequence[Zone], number: int) -> list[Zone]:
    (start, _, first), (_, end, second) = zones[number : number + 2]
    return [*zones[:number], (start, end, min(first, second)), *zones[number + 2 :]]


def _between(start: float, end: float, spacing: float, before: float | None, after: float | None) -> list[float]:
    """The links of a zone whose borders are settled. `before` and `after` are its neighbours' spacings."""
    if before and after:
        count = ceil((end - start) / spacing - 1e-6) - 1
        odd = (end - start - (count - 1) * spacing) / 2

        def suits(shift: float) -> bool:
            gaps = (odd + shift, before), (odd - shift, after)
            return all(gap <= spacing and not other < gap < _ALIKE * other for gap, other in gaps)

        first = start + odd + next(filter(suits, _SHIFTS), 0)
        return [first + number * spacing for number in range(count)]
    first, last, way = (end, start, -1) if after else (start, end, 1)
    places = [first + way * number * spacing for number in range(int((end - start + 1e-6) // spacing) + 1)]
    return places + [last] * (abs(last - places[-1]) > _BARE_END - _FIRST_LINK)
