"""A section with its compression zone, neutral axis and moment. Its place and scale stay still while those move."""

from math import cos, radians, sin
from typing import Any

import numpy as np

from ....report.svg import mix
from ....report.theme import Theme
from ....section.geometry import Section
from ....section.zone import Zone
from ...qt import QtCore, QtGui, QtWidgets

_MARGIN = 20  # pixels, for the axes' names


class ZonePicture(QtWidgets.QWidget):
    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme, self._direction = theme, 0.0
        self._section: Section | None = None
        self._zone: Zone | None = None

    def show_zone(self, section: Section | None, zone: Zone | None = None, direction: float = 0.0) -> None:
        self._section, self._zone, self._direction = section, zone, direction
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), QtGui.QColor(self._theme.background))
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            if self._section is not None:
                self._paint(painter, self._section)
        finally:
            painter.end()

    def _paint(self, painter: Any, section: Section) -> None:
        theme, zone = self._theme, self._zone
        low, high = section.outline.min(axis=0), section.outline.max(axis=0)
        size = np.array([self.width(), self.height()])
        scale = (np.maximum(size - 2 * _MARGIN, 10) / (high - low)).min()

        def place(points: Any) -> np.ndarray:
            return size / 2 + (np.asarray(points)[..., :2] - (low + high) / 2) * [scale, -scale]

        outline = _path([place(ring) for ring in (section.outline, *section.holes)])
        painter.fillPath(outline, QtGui.QColor(theme.concrete))
        for part in zone.polygons if zone else ():
            rings = [place(np.array(ring.coords)) for ring in (part.exterior, *part.interiors)]
            painter.fillPath(_path(rings), QtGui.QColor(mix(theme.concrete, theme.compression, 0.4)))
        painter.strokePath(outline, _pen(theme.text, 1.3))
        centre, (right, top) = place(section.centroid), place(high) + np.array([6, -6])
        painter.strokePath(_path([[(right, centre[1]), centre, (centre[0], top)]], False), _pen(theme.unchecked, 0.7))
        painter.setPen(QtGui.QColor(theme.text))
        painter.drawText(QtCore.QPointF(right + 3, centre[1] + 3), "y")
        painter.drawText(QtCore.QPointF(centre[0] - 3, top - 3), "z")
        painter.setBrush(QtGui.QColor(theme.text))
        for at, diameter in zip(place(section.bars).tolist(), section.bars[:, 2].tolist(), strict=True):
            painter.drawEllipse(QtCore.QPointF(*at), *[max(diameter * scale / 2 - 0.5, 1.2)] * 2)
        if zone and zone.neutral_axis is not None:
            pen = _pen(theme.accent, 2)
            pen.setDashPattern([4.0, 2.0])
            painter.strokePath(_path([place(np.array(zone.neutral_axis.coords))], False), pen)
        self._paint_arrow(painter, centre, max(0.4 * scale * (high - low).min(), 20))

    def _paint_arrow(self, painter: Any, start: np.ndarray, length: float) -> None:
        """Towards the side that the moment compresses."""
        along = np.array([sin(radians(self._direction)), -cos(radians(self._direction))])
        tip, across = start + length * along, along[::-1] * [3.5, -3.5]
        lines = [[start, tip], [tip - 8 * along + across, tip, tip - 8 * along - across]]
        painter.strokePath(_path(lines, False), _pen(self._theme.tension, 2))


def _pen(colour: str, width: float) -> Any:
    pen = QtGui.QPen(QtGui.QColor(colour))
    pen.setWidthF(width)
    return pen


def _path(lines: Any, is_closed: bool = True) -> Any:
    path = QtGui.QPainterPath()
    for line in lines:
        path.addPolygon(QtGui.QPolygonF([QtCore.QPointF(*point) for point in np.asarray(line, float).tolist()]))
        if is_closed:
            path.closeSubpath()
    return path
