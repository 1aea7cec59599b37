"""Where each link stands: at its zone's own round spacing, with what is left over in the widest zones."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from .cage import LinkZone

Zone = tuple[float, float, float]  # start, end and spacing

_FIRST_LINK = 50.0  # mm from the member's end
_BARE_END = 100.0  # mm without a link, at most
_FEWEST_GAPS = 3  # fewer close links are not read from a model as a zone
_ALIKE = 1.035  # a gap within this of a zone's spacing is read as that zone's widest
_SHIFTS = (0, 5, -5, 10, -10, 15, -15)  # mm


def set_out(zones: Sequence[Zone]) -> tuple[list[Zone], list[float]]:
    """The zones with their borders moved onto links, and the x of every link. A closer zone only ever grows."""
    length, spacings = zones[-1][1], [zone[2] for zone in zones]
    inset = min(_FIRST_LINK, length / 3)
    borders = [inset, *(zone[0] for zone in zones[1:]), length - inset]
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
            return set_out(_merged(zones, min(number, number + way)))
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
