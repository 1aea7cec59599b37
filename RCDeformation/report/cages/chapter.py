"""The report's chapter on cages, and one cage's blocks for a panel."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...design.bending import MarkedCage
from ...language import tr
from ..blocks import Block, Drawing, Table, Text
from ..escaping import escape
from ..html_blocks import block_html
from ..html_figures import fault_html
from ..html_folding import folded
from ..html_summary import heading
from ..theme import LIGHT
from .elevation import elevation_svg
from .schedule import Group, groups_of, item_cells, item_header, items_of, totals
from .sections import cuts_of, section_svg, shape_svg

_ABREAST = "display:flex;flex-wrap:wrap;justify-content:center;gap:0 2em"


def drawings(cage: MarkedCage, width: float = 820.0) -> list[Drawing]:
    """The elevation, then the sections."""
    is_column = cage.member.kind == "column"
    caption = tr("Elevation, with the foot on the left") if is_column else tr("Elevation")
    sections = [
        Drawing(f"{number}–{number}, x = {x:.0f}", partial(section_svg, cage, x))
        for number, x in enumerate(cuts_of(cage), 1)
    ]
    return [Drawing(caption, lambda theme: elevation_svg(cage, theme, width)), *sections]


def schedule_table(cage: MarkedCage) -> Table:
    rows = [[*map(str, item_cells(item)), str(item.count), f"{item.mass:.1f}"] for item in items_of(cage)]
    return Table(tr("Bar schedule"), rows, [*item_header(), tr("In one member"), tr("Mass, kg")])


def cages_html(cages: Sequence[MarkedCage], folds: bool = False) -> Iterator[str]:
    """In parts, one for each cage."""
    groups = groups_of(cages)
    yield '<section class="frame" id="cages">' + heading(2, tr("Cages and bar schedule"))
    yield "".join(map(block_html, _overview(groups)))
    for group in groups:
        title = heading(3, f"{group.cage.mark}: {', '.join(group.names)}")
        body = _drawings_html(group.cage) + _schedule_html(group)
        yield f'<div class="cage">{title}{folded(tr("Drawings and bars"), body) if folds else body}</div>'
    yield "</section>"


def _drawings_html(cage: MarkedCage) -> str:
    try:
        elevation, *sections = map(_figure, drawings(cage))
    except Exception as error:
        return fault_html(error)
    return f'{elevation}<div style="{_ABREAST}">{"".join(sections)}</div>'


def _overview(groups: Sequence[Group]) -> list[Table | Text]:
    sums = totals(groups)
    rows = [[steel, f"{diameter:g}", f"{length:.1f}", f"{mass:.1f}"] for steel, diameter, length, mass in sums]
    rows.append([tr("In all"), "", "", f"{sum(row[3] for row in sums):.1f}"])
    header = [tr("Steel"), tr("Diameter, mm"), tr("Total length, m"), tr("Mass, kg")]
    note = tr(
        "Legs run along the centre line from corner to corner. A length is that to which the bar is cut, so it allows "
        "for the round bends. x is where a bar starts, from the member's start. A grey bar comes from the next span "
        "or column, and is scheduled there."
    )
    return [Table(tr("Steel by diameter"), rows, header), Text(note)]


def _figure(drawing: Drawing) -> str:
    return f"<figure>{drawing.svg(LIGHT)}<figcaption>{escape(drawing.caption)}</figcaption></figure>"


def _schedule_html(group: Group) -> str:
    header = [*item_header(), tr("In one member"), tr("In all"), tr("Mass, kg")]
    members, rows = len(group.names), []
    for item in group.items:
        cells = [*item_cells(item), item.count, members * item.count, f"{members * item.mass:.1f}"]
        texts = list(map(escape, cells))
        texts[3] = f"{shape_svg(item.bar, LIGHT)}<br>{texts[3]}"
        rows.append(texts)
    rows.append([escape(tr("In all")), *[""] * (len(header) - 2), f"{members * group.mass:.1f}"])
    head = "".join(f"<th>{escape(title)}</th>" for title in header)
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return f'<table class="grid"><thead><tr>{head}</tr></thead>{body}</table>'


def cage_blocks(cage: MarkedCage, width: float) -> list[Block]:
    return [*drawings(cage, width), schedule_table(cage)]
