"""Sections through a cage, with the links and the number of each bar."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...design.bending import BarRow, MarkedCage
from ...design.entry import concrete_pieces
from ...language import tr
from ...section.geometry import Section
from ..svg import LINE_HEIGHT, Canvas, text_size
from ..theme import Theme

_SHARES = (0.5, 0.04, 0.96)  # of the length; the first of those that look alike is kept
_BOX = 170.0  # pixels
_WIDEST = 420.0
_MARGIN = 40.0


class _Cut(NamedTuple):
    section: Section
    bars: list[tuple[BarRow, float, float]]
    links: list[BarRow]

    @property
    def look(self) -> tuple:
        bars = sorted((row.diameter, round(y), round(z)) for row, y, z in self.bars)
        return id(self.section), *bars, *(row.form for row in self.links)


def cuts_of(cage: MarkedCage) -> list[float]:
    """The x of the sections: the middle, the ends, and each other piece of concrete, where they differ."""
    length, pieces = cage.member.length or 1000.0, concrete_pieces(cage.member)
    others = [(piece.start + piece.end) / 2 for piece in pieces] if len(pieces) < 4 else []
    places = [round(share * length, -1) for share in (*_SHARES, *others)]
    return sorted({_cut(cage, x).look: x for x in reversed(places)}.values())


def _cut(cage: MarkedCage, x: float) -> _Cut:
    pieces = concrete_pieces(cage.member)
    piece = next((piece for piece in pieces if x < piece.end * (cage.member.length or 1000.0)), pieces[-1])
    bars = []
    for row in (row for row in cage.rows if not row.is_link):
        for line in row.lines:
            before, after = line[:-1], line[1:]
            for leg in np.flatnonzero((before[:, 0] > x) != (after[:, 0] > x))[:1]:
                share = (x - before[leg, 0]) / (after[leg, 0] - before[leg, 0])
                _, y, z = (before[leg] + share * (after[leg] - before[leg])).tolist()
                bars.append((row, y, z))
    places = {row: row.lines[..., 0].mean(axis=1) for row in cage.rows if row.is_link}
    nearest = min((place for own in places.values() for place in own), key=lambda place: abs(place - x), default=x)
    links = [row for row, own in places.items() if np.abs(own - nearest).min() <= 3 * row.diameter]
    return _Cut(piece.section, bars, links)


def section_svg(cage: MarkedCage, x: float, theme: Theme) -> str:
    """As every section is drawn: y to the right, and z up."""
    (section, bars, links), canvas = _cut(cage, x), Canvas()
    low, sizes = section.outline.min(axis=0), np.ptp(section.outline, axis=0)
    scale = min(_BOX / sizes[1], _WIDEST / sizes[0], 1.3 * _BOX / np.sqrt(sizes.prod()))
    other = tr("next column") if cage.member.kind == "column" else tr("next span")
    counts = Counter((row.mark or other, row.diameter) for row in [row for row, _, _ in bars] + links)
    legend = [f"{mark}: {count} Ø{diameter:g}" for (mark, diameter), count in counts.items()] or [""]
    width = max(scale * sizes[0] + 2 * _MARGIN, text_size(legend)[0] + 10)
    left, top = (width - scale * sizes[0]) / 2, 22.0
    right, bottom = width - left, top + scale * sizes[1]

    def place(points: np.ndarray) -> np.ndarray:
        return (points - low) * (scale, -scale) + (left, bottom)

    canvas.shape(map(place, (section.outline, *section.holes)), fill=theme.concrete, stroke=theme.unchecked)
    for row in links:
        canvas.lines([place(row.line[:, 1:])], theme.compression, stroke_width=f"{max(scale * row.diameter, 1):.1f}")
    labelled: list[np.ndarray] = []
    for row, y, z in bars:
        centre = place(np.array([y, z]))
        colour = theme.tension if row.owned else theme.unchecked
        canvas.circle(centre[0], centre[1], max(scale * row.diameter / 2, 1.6), fill=colour)
        edges = [(centre[0], top - 9), (centre[0], bottom + 9), (left - 8, centre[1]), (right + 8, centre[1])]
        by_face = edges[:2] if row.kind in ("top", "bottom") else edges
        for label in sorted(
            np.array(by_face + edges[2:]), key=lambda at: np.abs(at - centre).sum() + 8 * (at[1] == centre[1])
        )[:2]:
            if row.mark and all(np.abs(label - other).max() > 9 for other in labelled):
                canvas.text(label[0], label[1], row.mark.rpartition("-")[2], theme.tension)
                labelled.append(label)
                break
    level, edge = bottom + 22, left - 20
    ticks = [[(at, level - 4), (at, level + 4)] for at in (left, right)]
    ticks += [[(edge - 4, at), (edge + 4, at)] for at in (top, bottom)]
    canvas.lines([[(left, level), (right, level)], [(edge, top), (edge, bottom)], *ticks], theme.text, stroke_width=0.7)
    canvas.text(width / 2, level + 9, f"{sizes[0]:.0f}", theme.text)
    canvas.text(edge - 9, (top + bottom) / 2, f"{sizes[1]:.0f}", theme.text, upright=False)
    for number, text in enumerate(legend):
        canvas.text(width / 2, level + 27 + LINE_HEIGHT * number, text, theme.text)
    return canvas.document(width, level + 24 + LINE_HEIGHT * len(legend), theme.background)


def shape_svg(bar: BarRow, theme: Theme, width: float = 84.0, height: float = 34.0) -> str:
    """A sketch for the schedule. A main bar's is not to scale, so that its bends show."""
    sideways = bar.line[:, 1:] - bar.line[0, 1:]
    if bar.is_link:
        points = sideways[:, ::-1] if np.ptp(sideways[:, 1]) > np.ptp(sideways[:, 0]) else sideways
        scales = np.full(2, min((width - 6) / np.ptp(points[:, 0]), (height - 6) / max(np.ptp(points[:, 1]), 1)))
    else:
        depths = sideways[:, int(np.ptp(sideways[:, 1]) >= 0.5 * np.ptp(sideways[:, 0]))]
        points = np.column_stack([bar.line[:, 0], depths])
        scales = np.array(
            [(width - 6) / max(np.ptp(points[:, 0]), 1), min((height - 12) / max(np.ptp(depths), 1), 0.3)]
        )
    points = (points - (points.min(axis=0) + points.max(axis=0)) / 2) * scales * (1, -1) + (width / 2, height / 2)
    canvas = Canvas()
    canvas.lines([points], theme.text, stroke_width=1.4)
    return canvas.document(width, height, theme.background)
