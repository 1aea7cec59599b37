"""A marker (document/marker.py) as Coin nodes, drawn over the solid that it lies in."""

import math
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

from pivy import coin

from . import settings
from .qt import QtCore, QtGui

_AXES = (("x", "#c8322b", (0, 0, 1)), ("y", "#1e7d32", (1, 0, 0)), ("z", "#2546c8", (0, 1, 0)))
_BAR_OUTLINE = [(math.cos(step * math.pi / 5) / 2, math.sin(step * math.pi / 5) / 2) for step in range(10)]
_BAR_COLOUR = "#1c1c1c"
_AXES_FROM_AREA = 4_000  # pixels; a section that is smaller on the screen goes without its axes


def marker_node(marker: Mapping[str, Any], label: str, status: str) -> Any:
    """Without a label, only the section is drawn."""
    (x, y, z), rings, (middle_y, middle_z) = marker["axes"], marker["rings"], marker["centroid"]
    ys, zs = zip(*rings[0], strict=True)
    root, place = coin.SoAnnotation(), coin.SoMatrixTransform()
    place.matrix.setValue(coin.SbMatrix(*map(float, (*y, 0, *z, 0, *x, 0, *marker["origin"], 1))))
    root.addChild(place)
    root.addChild(_style())
    _add_shape(root, coin.SoFaceSet, marker["zone"], settings.colour("zone"))
    _add_shape(root, coin.SoLineSet, [[*ring, ring[0]] for ring in rings], settings.colour(status))
    bars = [[(y + size * cos, z + size * sin) for cos, sin in _BAR_OUTLINE] for y, z, size in marker["bars"]]
    _add_shape(root, coin.SoFaceSet, bars, _BAR_COLOUR)
    centre = coin.SoTranslation()
    centre.translation.setValue(middle_y, middle_z, 0)
    _add_shape(root, coin.SoLineSet, [marker["neutral_axis"]], settings.colour("neutral_axis"), 4)
    root.addChild(centre)
    root.addChild(_axes_node(round(max(ys) - middle_y), round(max(zs) - middle_z)))
    if label:
        corner = (min(ys) - middle_y, min(zs) - middle_z, 0)
        root.addChild(_label_node(corner, label, settings.colour(status), is_badge=True))
    return root


@cache
def _style() -> Any:
    group, picking, light, hints = coin.SoGroup(), coin.SoPickStyle(), coin.SoLightModel(), coin.SoShapeHints()
    picking.style = coin.SoPickStyle.UNPICKABLE
    light.model = coin.SoLightModel.BASE_COLOR
    hints.faceType = coin.SoShapeHints.UNKNOWN_FACE_TYPE  # a zone may be concave
    hints.vertexOrdering = coin.SoShapeHints.UNKNOWN_ORDERING
    for node in (picking, light, hints):
        group.addChild(node)
    return group


@lru_cache(maxsize=256)
def _axes_node(reach_y: int, reach_z: int) -> Any:
    """Sections of one size share it."""
    axes, reach = coin.SoSeparator(), max(reach_y, reach_z)
    head, lengths = 0.07 * reach, (1.4 * reach, reach_y + 0.6 * reach, reach_z + 0.6 * reach)
    for (name, colour, unit), length in zip(_AXES, lengths, strict=True):
        tip, neck, beyond = ([part * (length + step * head) for part in unit] for step in (0, -2, 3))
        barbs = [
            [along + side * head * across for along, across in zip(neck, unit[turn:] + unit[:turn], strict=True)]
            for turn in (1, 2)
            for side in (-0.7, 0.7)
        ]
        _add_shape(axes, coin.SoLineSet, [[tip, end] for end in ((0, 0, 0), *barbs)], colour)
        axes.addChild(_label_node(beyond, name, colour, is_badge=False))
    detail = coin.SoLevelOfDetail()
    detail.screenArea.setValue(_AXES_FROM_AREA)
    detail.addChild(axes)
    detail.addChild(coin.SoGroup())
    return detail


@cache
def _pen(colour: str, width: int) -> Any:
    group, material, style = coin.SoGroup(), coin.SoMaterial(), coin.SoDrawStyle()
    material.diffuseColor.setValue(*(part / 255 for part in bytes.fromhex(colour[1:])))
    style.lineWidth = width
    group.addChild(material)
    group.addChild(style)
    return group


def _add_shape(parent: Any, kind: Any, paths: Sequence[Sequence[Any]], colour: str, width: int = 2) -> None:
    points = [[float(part) for part in (*point, 0)[:3]] for path in paths for point in path]
    if not points:
        return
    coordinates, shape = coin.SoCoordinate3(), kind()
    coordinates.point.setValues(0, len(points), points)
    shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
    for node in (_pen(colour, width), coordinates, shape):
        parent.addChild(node)


def _label_node(at: Sequence[float], text: str, colour: str, is_badge: bool) -> Any:
    node, shift = coin.SoSeparator(), coin.SoTranslation()
    shift.translation.setValue(*map(float, at))
    node.addChild(shift)
    node.addChild(_picture(text, colour, is_badge))
    return node


@lru_cache(maxsize=512)
def _picture(text: str, colour: str, is_badge: bool) -> Any:
    """Painted by Qt, as Coin's fonts may lack Cyrillic; members that read the same share one."""
    font = QtGui.QFont()
    font.setPixelSize(13 if is_badge else 12)
    font.setBold(True)
    width, height = QtGui.QFontMetrics(font).horizontalAdvance(text) + (14 if is_badge else 8), 22 if is_badge else 17
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    fill, ink = (colour, "#ffffff") if is_badge else ("#ffffff", colour)
    painter.setBrush(QtGui.QColor(fill))
    painter.setPen(QtGui.QColor(ink))
    painter.drawRoundedRect(QtCore.QRectF(0.5, 0.5, width - 1, height - 1), 4, 4)
    painter.setFont(font)
    painter.drawText(image.rect(), int(QtCore.Qt.AlignCenter), text)
    painter.end()
    upward, node = image.mirrored(), coin.SoImage()
    node.image.setValue(coin.SbVec2s(width, height), 4, bytes(upward.constBits()))
    node.horAlignment = coin.SoImage.RIGHT if is_badge else coin.SoImage.CENTER
    node.vertAlignment = coin.SoImage.TOP if is_badge else coin.SoImage.HALF
    return node
