"""A joint's pad and wedge (document/joints/drawing.py) as Coin nodes, drawn over the concrete that they lie in."""

from collections.abc import Mapping, Sequence
from typing import Any

from pivy import coin

from ...report.theme import LIGHT

# Back to front, with the colours of the sheet's drawing, and a transparency.
_PARTS = (
    ("tearing", LIGHT.tension, 0.6),
    ("shear", LIGHT.accent, 0.45),
    ("crushing", LIGHT.compression, 0.1),
    ("pad", LIGHT.text, 0.8),
)


def joint_node(drawing: Mapping[str, Sequence[Sequence[Sequence[float]]]]) -> Any:
    root, picking, light, hints = coin.SoAnnotation(), coin.SoPickStyle(), coin.SoLightModel(), coin.SoShapeHints()
    picking.style = coin.SoPickStyle.UNPICKABLE
    light.model = coin.SoLightModel.BASE_COLOR
    hints.faceType = coin.SoShapeHints.UNKNOWN_FACE_TYPE  # a pad may be concave
    hints.vertexOrdering = coin.SoShapeHints.UNKNOWN_ORDERING
    pen = coin.SoDrawStyle()
    pen.lineWidth = 2
    for node in (picking, light, hints, pen):
        root.addChild(node)
    for part, colour, transparency in _PARTS:
        if polygons := drawing.get(part):
            _add(root, coin.SoFaceSet(), polygons, colour, transparency)
            _add(root, coin.SoLineSet(), [[*polygon, polygon[0]] for polygon in polygons], colour, 0.0)
    return root


def _add(root: Any, shape: Any, paths: Sequence[Sequence[Any]], colour: str, transparency: float) -> None:
    material, coordinates = coin.SoMaterial(), coin.SoCoordinate3()
    material.diffuseColor.setValue(*(part / 255 for part in bytes.fromhex(colour[1:])))
    material.transparency.setValue(transparency)
    points = [list(point) for path in paths for point in path]
    coordinates.point.setValues(0, len(points), points)
    shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
    for node in (material, coordinates, shape):
        root.addChild(node)
