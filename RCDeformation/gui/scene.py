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
# A marker's size on the screen, in pixels, from which its parts are drawn. From afar a building's passing members go
# unmarked: a thousand labels are slow, and would cover those of the failures.
_SECTION_FROM, _AXES_FROM = 40, 90
_ROOM = 3.6  # a marker's size, over the section's reach from its centroid


def marker_node(marker: Mapping[str, Any], label: str, status: str, from_afar: bool = False) -> Any:
    """Without a label, only the section is drawn."""
    (x, y, z), rings, (middle_y, middle_z) = marker["axes"], marker["rings"], marker["centroid"]
    ys, zs = zip(*rings[0], strict=True)
    reach_y, reach_z = round(max(ys) - middle_y), round(max(zs) - middle_z)
    room = _ROOM * max(reach_y, reach_z)
    root, place = coin.SoAnnotation(), coin.SoMatrixTransform()
    centre = [
        start + middle_y * along_y + middle_z * along_z
        for start, along_y, along_z in zip(marker["origin"], y, z, strict=True)
    ]
    place.matrix.setValue(coin.SbMatrix(*map(float, (*y, 0, *z, 0, *x, 0, *centre, 1))))
    root.addChild(place)
    root.addChild(_style())
    near = root if from_afar else _close_up(root, room, _SECTION_FROM)
    near.addChild(_section_node(marker, status))
    _close_up(near, room, _AXES_FROM).addChild(_axes_node(reach_y, reach_z))
    if label:
        corner = (min(ys) - middle_y, min(zs) - middle_z, 0)
        badge = _label_node(corner, label, settings.ink(status), fill=settings.colour(status))
        (near if status in ("pass", "caution") else root).addChild(badge)
    return _shielded(root)


def _shielded(node: Any) -> Any:
    """FreeCAD's own actions do not enter a kit. Some carry no camera, as on saving the preferences, and a level of
    detail would then end the program."""
    kit = coin.SoWrapperKit()
    kit.setPart("contents", node)
    return kit


def _section_node(marker: Mapping[str, Any], status: str) -> Any:
    node, shift = coin.SoSeparator(), coin.SoTranslation()
    shift.translation.setValue(-marker["centroid"][0], -marker["centroid"][1], 0)
    node.addChild(shift)
    bars = [[(y + size * cos, z + size * sin) for cos, sin in _BAR_OUTLINE] for y, z, size in marker["bars"]]
    _add_shape(node, coin.SoFaceSet, marker["zone"], settings.colour("zone"))
    _add_shape(node, coin.SoLineSet, [[*ring, ring[0]] for ring in marker["rings"]], settings.colour(status))
    _add_shape(node, coin.SoFaceSet, bars, _BAR_COLOUR)
    _add_shape(node, coin.SoLineSet, [marker["neutral_axis"]], settings.colour("neutral_axis"), 4)
    return node


def _close_up(parent: Any, size: float, pixels: int) -> Any:
    """A group that is drawn only while a cube of that size spans so many pixels.

    The level of detail holds just the cube, and sets a switch: labels keep their size, so they must not be measured.
    """
    detail, shown, cube, unseen = coin.SoLevelOfDetail(), coin.SoGroup(), coin.SoCube(), coin.SoSeparator()
    style, on, following, group = coin.SoDrawStyle(), coin.SoSwitch(), coin.SoSwitch(), coin.SoGroup()
    detail.screenArea.setValue(pixels**2)
    cube.width = cube.height = cube.depth = size
    style.style = coin.SoDrawStyle.INVISIBLE
    on.whichChild, following.whichChild = coin.SO_SWITCH_ALL, coin.SO_SWITCH_INHERIT
    for holder, children in (
        (unseen, (style, cube)),
        (shown, (unseen, on)),
        (detail, (shown, coin.SoSwitch())),
        (following, (group,)),
        (parent, (detail, following)),
    ):
        for child in children:
            holder.addChild(child)
    return group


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
        axes.addChild(_label_node(beyond, name, colour))
    return axes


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


def _label_node(at: Sequence[float], text: str, ink: str, fill: str = "") -> Any:
    node, shift = coin.SoSeparator(), coin.SoTranslation()
    shift.translation.setValue(*map(float, at))
    node.addChild(shift)
    node.addChild(_picture(text, ink, fill))
    return node


@lru_cache(maxsize=512)
def _picture(text: str, ink: str, fill: str) -> Any:
    """Painted by Qt, as Coin's fonts may lack Cyrillic; members that read the same share one. A badge has a fill."""
    font, is_badge = QtGui.QFont(), bool(fill)
    font.setPixelSize(13 if is_badge else 12)
    font.setBold(True)
    width, height = QtGui.QFontMetrics(font).horizontalAdvance(text) + (14 if is_badge else 8), 22 if is_badge else 17
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setBrush(QtGui.QColor(fill or "#ffffff"))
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
