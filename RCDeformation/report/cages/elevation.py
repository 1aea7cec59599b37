"""A cage from the side: the concrete with its bars, the zones of links, and each main bar drawn out below."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...design.bending import BarRow, MarkedCage
from ...design.entry import concrete_pieces
from ...language import tr
from ..svg import LINE_HEIGHT, Canvas, text_size
from ..theme import Theme
from .schedule import legs_text
from .sections import cuts_of

_MARGIN, _TOP = 24.0, 34.0
_TALLEST = 190.0  # pixels
_LONGEST_TAIL = 26.0  # pixels, of a bar that is drawn out
_EVEN = 0.5  # mm
_OVERHANG = 0.3  # of the length; a bar that runs further is broken off


def elevation_svg(cage: MarkedCage, theme: Theme, width: float = 820.0) -> str:
    """x runs to the right and z up, so a column lies with its foot on the left."""
    return _Elevation(cage, theme, width).svg()


class _Elevation:
    def __init__(self, cage: MarkedCage, theme: Theme, width: float) -> None:
        self.cage, self.theme, self.width, self.canvas = cage, theme, width, Canvas()
        self.length, self.pieces = cage.member.length or 1000.0, concrete_pieces(cage.member)
        self.mains = [row for row in cage.rows if not row.is_link]
        points = np.concatenate([row.lines.reshape(-1, 3) for row in cage.rows])
        reach = max(_OVERHANG * self.length, 1500.0)
        self.first = max(min(points[:, 0].min(), 0.0), -reach)
        self.last = min(max(points[:, 0].max(), self.length), self.length + reach)
        levels = np.concatenate([points[:, 2], *(piece.section.outline[:, 1] for piece in self.pieces)])
        self.top = levels.max()
        self.scale = min((width - 2 * _MARGIN) / (self.last - self.first), _TALLEST / np.ptp(levels))
        self.left = (width - self.scale * (self.last - self.first)) / 2
        self.bottom = _TOP + self.scale * np.ptp(levels)

    def across(self, x: float | np.ndarray) -> np.ndarray:
        return self.left + self.scale * (np.clip(x, self.first, self.last) - self.first)

    def place(self, x_and_z: np.ndarray) -> np.ndarray:
        return np.column_stack([self.across(x_and_z[:, 0]), _TOP + self.scale * (self.top - x_and_z[:, 1])])

    def _broken_off(self, line: np.ndarray) -> np.ndarray:
        """Without the bends that lie beyond the drawing. x comes first in each point."""
        before, beyond = line[:, 0] < self.first - 1, line[:, 0] > self.last + 1
        return line[~((before & np.append(before[1:], False)) | (beyond & np.insert(beyond[:-1], 0, False)))]

    def svg(self) -> str:
        self._member()
        level = self._zones(self.bottom + 24) + 22
        self._dimension(0.0, self.length, level, f"{self.length:.0f}")
        alike = defaultdict(list)
        for row in self.mains:
            if row.owned:
                alike[row.mark, row.kind, round(row.line[:, 0].min()), round(row.line[:, 0].max())].append(row)
        level += 12
        for rows in sorted(alike.values(), key=lambda rows: -round(rows[0].lines[..., 2].mean(), -2)):
            level = self._drawn_out(rows, level)
        return self.canvas.document(self.width, level + 6, self.theme.background)

    def _member(self) -> None:
        canvas, theme = self.canvas, self.theme
        spans = [(p.start * self.length, p.end * self.length, p.section.outline[:, 1]) for p in self.pieces]
        lower = [(x, levels.min()) for *ends, levels in spans for x in ends]
        upper = [(x, levels.max()) for *ends, levels in spans for x in ends]
        canvas.shape([self.place(np.array(lower + upper[::-1]))], fill=theme.concrete, stroke=theme.unchecked)
        for row in (row for row in self.cage.rows if row.is_link and np.ptp(row.line[:, 2]) > 6 * row.diameter):
            levels = row.line[:, 2].min(), row.line[:, 2].max()
            uprights = (np.array([(x, level) for level in levels]) for x in _places(row))
            canvas.lines(map(self.place, uprights), theme.compression, stroke_width=0.7)
        for row in sorted(self.mains, key=lambda row: row.owned):
            lines = (self.place(self._broken_off(line)) for line in np.unique(row.lines[..., ::2].round(), axis=0))
            thickness = f"{max(self.scale * row.diameter, 1.2):.1f}"
            canvas.lines(lines, theme.tension if row.owned else theme.unchecked, stroke_width=thickness)
        for number, x in enumerate(self.across(np.array(cuts_of(self.cage))).tolist(), 1):
            canvas.lines([[(x, _TOP - 16), (x, _TOP - 4)], [(x, self.bottom + 3), (x, self.bottom + 9)]], theme.text)
            canvas.text(x, _TOP - 24, str(number), theme.text)

    def _zones(self, level: float) -> float:
        """Each is measured from its first link to its last. Gives the lowest level that is taken."""
        taken: list[float] = []  # how far the texts of each line reach
        for places, rows in _link_runs(self.cage.rows):
            text, gaps = f"{len(places)} Ø{rows[0].diameter:g}", np.diff(places)
            if len(gaps) > 1 and np.ptp(gaps) < _EVEN:
                text = tr("{links} at {spacing:.0f}", links=text, spacing=gaps.mean())
            else:
                text += ", x = " + "; ".join(f"{x:.0f}" for x in places)
            marks = ", ".join(sorted({one.mark for one in rows}, key=lambda mark: (len(mark), mark)))
            half = text_size([text, marks])[0] / 2
            middle = float(np.clip(self.across(places[[0, -1]]).mean(), half, self.width - half))
            line = next((n for n, reach in enumerate(taken) if reach + 6 < middle - half), len(taken))
            taken[line : line + 1] = [middle + half]
            self._dimension(places[0], places[-1], level - 6, "")
            for number, words in enumerate((text, marks)):
                self.canvas.text(middle, level + 6 + LINE_HEIGHT * (2 * line + number), words, self.theme.compression)
        return level + 2 * LINE_HEIGHT * len(taken)

    def _dimension(self, start: float, end: float, level: float, text: str) -> None:
        ends = self.across(np.array([start, end])).tolist()
        ticks = [[(x, level - 4), (x, level + 4)] for x in ends]
        self.canvas.lines([[(x, level) for x in ends], *ticks], self.theme.text, stroke_width=0.7)
        if text:
            self.canvas.text(sum(ends) / 2, level - 8, text, self.theme.text)

    def _drawn_out(self, rows: Sequence[BarRow], level: float) -> float:
        """Under its place in the member, with the x of its start. Gives the level below it."""
        row, count = rows[0], sum(one.count for one in rows)
        line = self._broken_off(row.line)
        sideways = line[:, 1:] - line[0, 1:]
        depths = -sideways[:, int(np.ptp(sideways[:, 1]) >= 0.5 * np.ptp(sideways[:, 0]))]
        depths = (depths - depths.min()) * self.scale
        depths *= np.clip(depths.max(), 4.0, _LONGEST_TAIL) / depths.max() if depths.max() > 0.01 else 1.0
        along, start = self.across(line[:, 0]), row.line[:, 0].min()
        legs = f" ({legs_text(row)})" if len(row.legs) > 1 else ""
        text = f"{row.mark}: {count} Ø{row.diameter:g}, l = {row.length}{legs}, x = {start + 0.0:.0f}".replace(
            "= -", "= −"
        )
        half = text_size([text])[0] / 2
        middle = max(min((along.min() + along.max()) / 2, self.width - half), half)
        self.canvas.text(middle, level + 10, text, self.theme.text)
        self.canvas.lines([np.column_stack([along, level + 20 + depths])], self.theme.tension, stroke_width=2)
        for x in {row.line[:, 0].min(), row.line[:, 0].max()}:
            if not self.first <= x <= self.last:
                edge, height = float(self.across(x)), level + 20 + depths[int(np.abs(line[:, 0] - x).argmin())]
                self.canvas.lines([[(edge - 3, height + 6), (edge + 3, height - 6)]], self.theme.text)
        return level + 26 + float(depths.max())


def _link_runs(rows: Sequence[BarRow]) -> list[tuple[np.ndarray, list[BarRow]]]:
    """The places and the rows of each run of evenly spaced sets, and of the few odd sets between such runs."""
    sets: list[list[tuple[float, BarRow]]] = []
    links = [(x, row) for row in rows if row.is_link for x in _places(row)]
    for x, row in sorted(links, key=lambda pair: pair[0]):
        if not sets or x - sets[-1][0][0] > 3 * row.diameter:
            sets.append([])
        sets[-1].append((x, row))
    places, run = np.array([(own[0][0] + own[-1][0]) / 2 for own in sets]), np.full(len(sets), -1)
    gaps = np.diff(places)
    even = np.split(np.arange(len(gaps)), np.flatnonzero(np.abs(np.diff(gaps)) > _EVEN) + 1)
    # A set on the border of two runs belongs to the closer one.
    for number, own in enumerate(sorted((own for own in even if len(own) > 1), key=lambda own: -gaps[own[0]])):
        run[own[0] : own[-1] + 2] = number
    parts = np.split(np.arange(len(sets)), np.flatnonzero(np.diff(run)) + 1)
    return [(places[part], [row for n in part for _, row in sets[n]]) for part in parts if len(part)]


def _places(row: BarRow) -> np.ndarray:
    return np.sort(row.lines[..., 0].min(axis=1) + row.lines[..., 0].max(axis=1)) / 2
