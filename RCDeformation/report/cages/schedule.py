"""The bar schedule, as data and as CSV."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...design.bending import BarRow, MarkedCage
from ...design.cage import steel_mass
from ...design.link_lines import CLOSED, HOOP, TIE
from ...language import tr
from ..escaping import printable
from ..export import Cell, write_grid

_HOOK_LEGS = 2
_SHARP = 45.0  # degrees; a lesser bend is a crank's


@dataclass(frozen=True)
class Item:
    """The bars of one mark in one member. `bar` is one of their rows."""

    bar: BarRow
    steel: str
    count: int

    @property
    def mass(self) -> float:
        return self.count * steel_mass(self.bar.diameter, self.bar.length)


@dataclass(frozen=True)
class Group:
    """The members that have the same bars. Those of one mark differ at most in starters, hooks and a joint's links."""

    cage: MarkedCage
    names: tuple[str, ...]
    items: tuple[Item, ...]

    @property
    def mass(self) -> float:
        """kg, of one member."""
        return sum(item.mass for item in self.items)


def groups_of(cages: Iterable[MarkedCage]) -> list[Group]:
    alike: dict[tuple, list[Group]] = defaultdict(list)
    for cage in cages:
        items = items_of(cage)
        key = cage.mark, *((item.bar.mark, item.bar.form, item.steel, item.count) for item in items)
        alike[key].append(Group(cage, (cage.member.name,), items))
    groups = [Group(same[0].cage, tuple(one.names[0] for one in same), same[0].items) for same in alike.values()]
    return sorted(groups, key=lambda group: (group.cage.mark[:1], len(group.cage.mark), group.cage.mark))


def items_of(cage: MarkedCage) -> tuple[Item, ...]:
    member, rows = cage.member, defaultdict(list)
    link_steel = next((s.links.steel for s in member.segments if s.links and s.links.steel), member.steel)
    for row in sorted((row for row in cage.rows if row.owned), key=lambda row: (len(row.mark), row.mark)):
        rows[row.mark, row.form].append(row)
    return tuple(
        Item(same[0], (link_steel if same[0].is_link else member.steel).name, sum(row.count for row in same))
        for same in rows.values()
    )


def shape_text(bar: BarRow) -> str:
    if bar.is_link:
        return {CLOSED: tr("closed link"), HOOP: tr("hoop"), TIE: tr("cross-tie")}[bar.kind]
    bends = int((bar.turns > _SHARP).sum())
    text = {0: tr("straight"), 1: tr("one bend"), 2: tr("two bends")}.get(bends, tr("bent"))
    if len(bar.turns) == bends:
        return text
    return tr("{shape}, cranked", shape=text) if bends else tr("cranked")


def legs_text(bar: BarRow) -> str:
    """The centre line from corner to corner; a link's hooks are the first and the last figure."""
    legs = bar.legs.tolist()
    if bar.is_link:
        first, sides, last = sum(legs[:_HOOK_LEGS]), legs[_HOOK_LEGS:-_HOOK_LEGS], sum(legs[-_HOOK_LEGS:])
        if bar.kind == HOOP:
            return f"{first:.0f} + {sum(sides):.0f} (Ø{np.ptp(bar.line[:, 1:], axis=0).max():.0f}) + {last:.0f}"
        legs = [first, *sides, last]
    cranks = [leg * np.sin(np.radians(turn)) for leg, turn in zip(legs[1:], bar.turns, strict=False) if turn < _SHARP]
    text = " + ".join(f"{leg:.0f}" for leg in legs)
    if bar.is_link or not cranks:
        return text
    return tr("{legs}; offset {offsets}", legs=text, offsets=", ".join(f"{offset:.0f}" for offset in cranks[::2]))


def item_header() -> list[str]:
    return [tr("Bar mark"), tr("Diameter, mm"), tr("Steel"), tr("Shape"), tr("Legs, mm"), tr("Length, mm")]


def item_cells(item: Item) -> list[Cell]:
    bar = item.bar
    diameter = int(bar.diameter) if bar.diameter % 1 == 0 else bar.diameter
    return [printable(bar.mark), diameter, printable(item.steel), shape_text(bar), legs_text(bar), bar.length]


def totals(groups: Iterable[Group]) -> list[tuple[str, float, float, float]]:
    """Rows of steel, diameter, length in m and mass in kg."""
    lengths: Counter[tuple[str, float]] = Counter()
    for group in groups:
        for item in group.items:
            lengths[item.steel, item.bar.diameter] += item.bar.length * item.count * len(group.names)
    return [(steel, size, length / 1000, steel_mass(size, length)) for (steel, size), length in sorted(lengths.items())]


def schedule_grid(cages: Iterable[MarkedCage]) -> list[list[Cell]]:
    """The header, then a row for each bar mark. There is no row of totals, so a column can be summed or filtered."""
    header = [tr("Cage"), tr("Members"), *item_header(), tr("In one member"), tr("Number of members"), tr("In all")]
    rows: list[list[Cell]] = [[*header, tr("Total length, m"), tr("Mass, kg")]]
    for group in groups_of(cages):
        names, members = printable(", ".join(group.names)), len(group.names)
        for item in group.items:
            count = item.count * members
            amounts = item.count, members, count, count * item.bar.length / 1000, members * item.mass
            rows.append([printable(group.cage.mark), names, *item_cells(item), *amounts])
    return rows


def write_schedule(path: str | Path, cages: Sequence[MarkedCage], decimal_comma: bool | None = None) -> None:
    write_grid(path, schedule_grid(cages), decimal_comma)
