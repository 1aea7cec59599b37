"""Coloured skins over the members. They are in the views and not in the document, whose objects keep their look."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from ...recognition.body import Body
from ...recognition.mesh import Mesh
from ..labels import board
from .legend import BANDS, Band, legend_image, legend_node

_PROUD = 1.5  # mm; how far a skin stands off its solid, whose round faces are meshed differently
_STRIPES = 500.0  # mm, their pitch
_GLOW = 0.7  # the share of a colour that no light alters, so that a shaded face stays in its band


class Overlay:
    """Members of one shape share their triangles, and all skins are one cached node, so the model turns as before."""

    def __init__(self, document_name: str) -> None:
        self._name = document_name
        self._root, self._scenes = coin.SoSeparator(), []  # type: ignore[var-annotated]
        self._shapes: dict[Mesh, Any] = {}
        self._placed: dict[str, tuple[Body, Any]] = {}  # by key, with its switch
        self._groups: dict[Band, Any] = {}
        self._grouped: dict[Band, list[Any]] = {}  # the switches in each group
        self._legend: tuple[Any, Any] | None = None  # what it shows, and its node
        self._hidden: set[str] = set()
        self.bands: dict[str, Band] = {}

    def prepare(self, key: str, body: Body) -> Any:
        """Makes the member's skin, unless it has one. Called for each before `show`, it lets that be quick."""
        known = self._placed.get(key)
        if known is None or known[0].mesh is not body.mesh or not _is_same(known[0].matrix, body.matrix):
            if body.mesh not in self._shapes:
                self._shapes[body.mesh] = _skin(body.mesh)
            known = self._placed[key] = body, _placed(self._shapes[body.mesh], body.matrix)
            if key in self._hidden:
                known[1].whichChild = coin.SO_SWITCH_NONE
        return known[1]

    def show(self, members: Sequence[tuple[str, Body | None, Band]]) -> None:
        """Only the bands that have changed are drawn anew."""
        colours = [band.colour().name() for band in BANDS]
        if self._legend is None or self._legend[0][0] != colours:
            self._lay_out()
        grouped: dict[Band, list[Any]] = {band: [] for band in BANDS}
        self.bands = {key: band for key, body, band in members if body is not None}
        for key, body, band in members:
            if body is not None:
                grouped[band].append(self.prepare(key, body))
        for band, switches in grouped.items():
            if [*map(id, switches)] != [*map(id, self._grouped.get(band, ()))]:
                self._groups[band].removeAllChildren()
                for switch in switches:
                    self._groups[band].addChild(switch)
        self._grouped, self._placed = grouped, {key: self._placed[key] for key in self.bands}
        self._shapes = {body.mesh: self._shapes[body.mesh] for body, _ in self._placed.values()}
        self._hidden &= self.bands.keys()
        self._show_legend(colours, Counter(band for _, _, band in members))
        self.join_views()

    def _lay_out(self) -> None:
        self._root.removeAllChildren()
        skins, picking, offset = coin.SoSeparator(), coin.SoPickStyle(), coin.SoPolygonOffset()
        picking.style = coin.SoPickStyle.UNPICKABLE
        offset.factor, offset.units = 0, -1  # before FreeCAD's faces
        hints, pen = coin.SoShapeHints(), coin.SoDrawStyle()
        pen.lineWidth = 2
        hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        for node in (offset, hints, pen):
            skins.addChild(node)
        self._groups, self._grouped, self._legend = {band: coin.SoGroup() for band in BANDS}, {}, None
        for band, group in self._groups.items():
            painted = _painted(band)
            painted.addChild(group)
            skins.addChild(painted)
        for node in (picking, skins):
            self._root.addChild(node)

    def _show_legend(self, colours: list[str], counts: Counter[Band]) -> None:
        if self._legend is not None:
            if self._legend[0] == (colours, counts):
                return
            self._root.removeChild(self._legend[1])
        image = legend_image(counts)
        board.keep_off_legend(self._name, (image.width() + 8, image.height() + 6))
        self._legend = (colours, counts), legend_node(image)
        self._root.addChild(self._legend[1])

    def hide_only(self, keys: Collection[str]) -> None:
        hidden = self.bands.keys() & set(keys)
        for key in hidden ^ self._hidden:
            self._placed[key][1].whichChild = coin.SO_SWITCH_NONE if key in hidden else 0
        self._hidden = hidden

    @property
    def shown(self) -> dict[str, Band]:
        return {key: band for key, band in self.bands.items() if key not in self._hidden}

    def join_views(self) -> None:
        for view in FreeCADGui.getDocument(self._name).mdiViewsOfType("Gui::View3DInventor"):
            scene = view.getSceneGraph()
            if self._root.getNumChildren() and scene.findChild(self._root) < 0:
                scene.ref()  # a view may be closed before the overlay is
                scene.addChild(self._root)
                self._scenes.append(scene)

    def clear(self) -> None:
        self._root.removeAllChildren()
        board.keep_off_legend(self._name, (0, 0))
        for scene in self._scenes:
            scene.removeChild(self._root)
            scene.unref()
        self._scenes, self._placed, self._hidden, self.bands, self._legend = [], {}, set(), {}, None


def _is_same(matrix: np.ndarray, other: np.ndarray) -> bool:
    return matrix is other or np.array_equal(matrix, other)


def _painted(band: Band) -> Any:
    group, material, parts = coin.SoSeparator(), coin.SoMaterial(), band.colour().getRgbF()[:3]
    material.emissiveColor.setValue(*(_GLOW * part for part in parts))
    material.diffuseColor.setValue(*((1 - _GLOW) * part for part in parts))
    material.ambientColor.setValue(0, 0, 0)
    group.addChild(material)
    if band.is_striped:
        texture, mapping = coin.SoTexture2(), coin.SoTextureCoordinatePlane()
        texture.image.setValue(coin.SbVec2s(16, 2), 3, (b"\xff" * 30 + b"\x66" * 18) * 2)
        mapping.directionS.setValue(*[1 / _STRIPES] * 3)
        mapping.directionT.setValue(0, 0, 0)
        group.addChild(texture)
        group.addChild(mapping)
    return group


def _skin(mesh: Mesh) -> Any:
    corners, normals = mesh.corners, mesh.normals
    if np.einsum("ij,ij,i->", corners[:, 0], normals, mesh.areas) < 0:  # wound inside out
        corners, normals = corners[:, ::-1], -normals
    raised = corners + _PROUD * normals[:, None]
    sides = np.stack([raised, np.roll(raised, -1, axis=1)], axis=2)
    skin = coin.SoGroup()
    skin.addChild(_shape(coin.SoFaceSet(), raised, normals))
    # From afar a member is nothing but FreeCAD's black edges, so these cover them. They only glow, and so are darker.
    triangles, numbers = _creases(corners, normals)
    skin.addChild(_shape(coin.SoLineSet(), sides[triangles, numbers], normals[:1], only_glows=True))
    return skin


def _creases(corners: np.ndarray, normals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The triangle and the side's number, for each side at which the surface folds."""
    middles = ((corners + np.roll(corners, -1, axis=1)).reshape(-1, 3) + 0.00137).round(2)
    order = np.lexsort(middles.T)
    first, second = order[:-1], order[1:]
    is_flat = np.einsum("ij,ij->i", normals[first // 3], normals[second // 3]) > 0.9
    is_smooth = is_flat & (middles[first] == middles[second]).all(axis=1)
    folds = np.ones(len(middles), bool)
    folds[first[is_smooth]] = folds[second[is_smooth]] = False
    return np.divmod(np.flatnonzero(folds), 3)


def _shape(node: Any, parts: np.ndarray, normals: np.ndarray, only_glows: bool = False) -> Any:
    vertices, points = coin.SoVertexProperty(), parts.reshape(-1, 3).tolist()
    vertices.vertex.setValues(0, len(points), points)
    vertices.normal.setValues(0, len(normals), normals.tolist())
    vertices.normalBinding = coin.SoVertexProperty.OVERALL if only_glows else coin.SoVertexProperty.PER_FACE
    if only_glows:
        vertices.orderedRGBA = 0x000000FF
    node.vertexProperty = vertices
    node.numVertices.setValues(0, len(parts), [parts.shape[1]] * len(parts))
    return node


def _placed(skin: Any, matrix: np.ndarray) -> Any:
    switch, group, place = coin.SoSwitch(), coin.SoSeparator(), coin.SoMatrixTransform()
    place.matrix.setValue(coin.SbMatrix(*matrix.T.ravel().tolist()))
    group.renderCaching = coin.SoSeparator.OFF  # the band's cache holds it
    group.addChild(place)
    group.addChild(skin)
    switch.addChild(group)
    switch.whichChild = 0
    return switch
