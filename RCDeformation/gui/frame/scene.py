"""A picture of the frame (report/frame/picture.py) over the solids. It is in the views, and not in the document."""

from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from ...report.escaping import printable
from ...report.frame.picture import Layer, Picture, tags_with_room
from ..qt import QtCore
from ..scene import tag_node

_LOOK_MS = 200
_VEIL = 0.72  # how much of the solids and the background the white hides
_TAG_ROOM = 22  # pixels round each tag, so that the diagrams show between them


class FrameScene:
    """The tags find room anew when the camera comes to rest."""

    def __init__(self, document_name: str) -> None:
        self._name, self._root, self._tags = document_name, coin.SoAnnotation(), coin.SoGroup()
        self._scenes: list[Any] = []
        self.picture: Picture | None = None
        self._seen = self._laid_out = b""
        self._timer = QtCore.QTimer(interval=_LOOK_MS)
        self._timer.timeout.connect(self._look)

    def _views(self) -> list[Any]:
        return FreeCADGui.getDocument(self._name).mdiViewsOfType("Gui::View3DInventor")

    def show(self, picture: Picture) -> None:
        self.clear()
        self.picture = picture
        picking, light, hints = coin.SoPickStyle(), coin.SoLightModel(), coin.SoShapeHints()
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        hints.vertexOrdering = coin.SoShapeHints.UNKNOWN_ORDERING
        for node in (picking, light, hints, _veil(), *map(_layer_node, picture.layers), self._tags):
            self._root.addChild(node)
        for view in self._views():
            scene = view.getSceneGraph()
            scene.ref()  # a view may be closed first
            scene.addChild(self._root)
            self._scenes.append(scene)
        self._look(at_once=True)
        self._timer.start()

    def _look(self, at_once: bool = False) -> None:
        if not (views := self._views()) or self.picture is None or not self.picture.tags:
            return
        size = np.maximum(views[0].getSize(), 1)
        matrix = np.array(views[0].getCameraNode().getViewVolume(size[0] / size[1]).getMatrix().getValue())
        before, self._seen = self._seen, matrix.tobytes()
        if self._seen == self._laid_out or not (at_once or before == self._seen):
            return

        def on_screen(points: np.ndarray) -> np.ndarray:
            """From −1 to 1; what is behind the camera lies far off."""
            seen = points @ matrix[:3] + matrix[3]
            return seen[..., :2] / np.maximum(seen[..., 3:], 1e-9)

        self._laid_out, tags = self._seen, self.picture.uncovered_tags(on_screen)
        places = on_screen(np.reshape([tag.at for tag in tags], (-1, 3)))
        inside = np.flatnonzero((np.abs(places) < 1).all(axis=1))
        self._tags.removeAllChildren()
        for tag, _ in tags_with_room([tags[n] for n in inside], places[inside] * size / 2, _TAG_ROOM):
            self._tags.addChild(tag_node(tag.at, printable(tag.text), tag.colour))

    def clear(self) -> None:
        self._timer.stop()
        self._tags.removeAllChildren()
        self._root.removeAllChildren()
        for scene in self._scenes:
            scene.removeChild(self._root)
            scene.unref()
        self._scenes, self.picture, self._laid_out = [], None, b""


def _veil() -> Any:
    """Pales all that is behind the picture. It has a camera of its own, and Fit All does not see it."""
    camera, own = coin.SoOrthographicCamera(), coin.SoSeparator()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position.setValue(0, 0, 5)
    own.addChild(camera)
    own.addChild(_layer_node(Layer(np.array([[(-2, -2, 0), (2, -2, 0), (2, 2, 0), (-2, 2, 0)]]), "#ffffff", 1, _VEIL)))
    unseen = coin.cast(coin.SoType.fromName("SoSkipBoundingGroup").createInstance(), "SoGroup")
    unseen.addChild(own)
    return unseen


def _layer_node(layer: Layer) -> Any:
    node, material, style, vertices = coin.SoSeparator(), coin.SoMaterial(), coin.SoDrawStyle(), coin.SoCoordinate3()
    material.diffuseColor.setValue(*(part / 255 for part in bytes.fromhex(layer.colour[1:])))
    material.transparency = 1 - layer.opacity
    style.lineWidth = style.pointSize = layer.size
    count, corners = layer.shapes.shape[:2]
    vertices.point.setValues(0, count * corners, layer.shapes.reshape(-1, 3).tolist())
    shape = coin.SoPointSet() if corners == 1 else coin.SoLineSet() if corners == 2 else coin.SoFaceSet()
    if corners > 1:
        shape.numVertices.setValues(0, count, [corners] * count)
    for child in (material, style, vertices, shape) if count else ():
        node.addChild(child)
    return node
