"""Members' labels in the 3D view. Each follows its member, and all find room anew when the camera comes to rest."""

from collections.abc import Callable, Mapping
from itertools import islice
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from . import watcher
from .label_layout import MOST_LABELS, Wish, most_labels, place_labels
from .qt import QtCore
from .scene import SECTION_FROM, badge_node, badge_size, marker_room, section_centre

_LOOK_MS = 120
_POINTS_ALONG = 64
_MOST_POINTS = 60_000  # of all members together
_URGENCY = {"fail": 3, "unchecked": 2, "out_of_date": 2, "caution": 1, "pass": 0}
_LONGEST_NAME = 22
_CLEARANCE = 0.42  # of a marker's size: just beyond its section's corners


class Label:
    """`node` is empty until there is room for it. With no text it only keeps other labels off its member."""

    def __init__(self, marker: Mapping[str, Any], name: str, text: str, status: str, utilisation: float | None) -> None:
        self.node, self.status = coin.SoSeparator(), status
        self.rank: tuple[float, float] = _URGENCY[status], utilisation or 0.0
        self.is_urgent = status not in ("pass", "caution")
        self.offset: tuple[int, int] | None = None
        self.anchor, self.room = np.array(section_centre(marker)), marker_room(marker)
        x, y, z = np.array(marker["axes"], float)
        ring = np.array(marker["rings"][0]) - marker["centroid"]
        (left, low), (right, high) = ring.min(axis=0), ring.max(axis=0)
        across = np.array([[0, 0], [left, low], [left, high], [right, low], [right, high]]) @ [y, z]
        start, end = marker.get("ends", (0, 0))  # an earlier release stored none
        along = np.linspace(start, end, _POINTS_ALONG)[:, None, None] * x
        self.body = (self.anchor + along + across).reshape(-1, 3).astype(np.float32)
        self.write(name, text)

    def write(self, name: str, text: str) -> None:
        if len(name) > _LONGEST_NAME:  # such names differ at their ends
            name = f"{name[: _LONGEST_NAME // 2 - 1]}…{name[-_LONGEST_NAME // 2 :]}"
        self.text = text and f"{name}: {text}"
        self.put(None)

    def put(self, offset: tuple[int, int] | None) -> None:
        if offset != self.offset:
            self.offset = offset
            self.node.removeAllChildren()
            if offset is not None:
                self.node.addChild(badge_node(self.text, self.status, offset))


class _Board:
    """It looks at the camera by a timer: FreeCAD replaces the camera's node, which would orphan a sensor."""

    def __init__(self) -> None:
        self.labels: dict[str, dict[str, tuple[Label, Callable[[], bool]]]] = {}  # by document, then by owner
        self._legends: dict[str, tuple[int, int]] = {}
        self._seen: object = None
        self._arranged: object = None
        self._timer = QtCore.QTimer(interval=_LOOK_MS)
        self._timer.timeout.connect(self._look)

    def changed(self) -> None:
        self._seen = self._arranged = None
        self._timer.start()

    def keep_off_legend(self, document: str, size: tuple[int, int]) -> None:
        self._legends[document] = size
        self.changed()

    def _look(self) -> None:
        if watcher.is_busy() and sum(map(len, self.labels.values())) > MOST_LABELS:
            return  # more changes are coming, and so many labels take long to place
        documents = FreeCAD.listDocuments()
        self.labels = {name: own for name, own in self.labels.items() if own and name in documents}
        if not self.labels:
            self._timer.stop()
        before, self._seen = self._seen, _active_view()
        if before in (None, self._seen):
            self.arrange()

    def arrange(self) -> None:
        view = _active_view()
        if view is not None and view != self._arranged:
            self._arranged = name, size, matrix = view
            shown = []
            for label, is_shown in self.labels.get(name, {}).values():
                if is_shown():
                    shown.append(label)
                else:
                    label.put(None)
            shown.sort(key=lambda label: label.rank, reverse=True)
            _arrange(shown, size, np.reshape(matrix, (4, 4)), self._legends.get(name, (0, 0)))


def _active_view() -> tuple[str, tuple[int, int], tuple[float, ...]] | None:
    """The document's name, the view's size, and the matrix that projects on it."""
    gui_document = FreeCADGui.ActiveDocument
    view = gui_document and gui_document.ActiveView
    if not hasattr(view, "getCameraNode") or min(size := tuple(view.getSize())) < 1:
        return None
    aspect = size[0] / size[1]
    volume = view.getCameraNode().getViewVolume(aspect)
    if aspect < 1:  # as the camera does in drawing
        volume.scale(1 / aspect)
    matrix = np.array(volume.getMatrix().getValue())
    matrix[:, 2] = 0  # depth changes with every node that is added, and is not needed
    return gui_document.Document.Name, (size[0], size[1]), tuple(matrix.ravel().tolist())


def _arrange(labels: list[Label], size: tuple[int, int], matrix: np.ndarray, legend: tuple[int, int]) -> None:
    def on_screen(points: list[np.ndarray]) -> np.ndarray:
        clip = np.vstack([np.empty((0, 3)), *points]) @ matrix[:3] + matrix[3]
        return (clip[:, :2] / np.where(clip[:, 3:] > 0, clip[:, 3:], np.nan) + 1) / 2 * size

    anchors = on_screen([label.anchor for label in labels])
    upward = matrix[:3, 1] / np.linalg.norm(matrix[:3, 1])
    spans = np.abs(on_screen([label.anchor + label.room * upward for label in labels]) - anchors)[:, 1]
    in_view = ((anchors >= 0) & (anchors < size)).all(axis=1)
    # From afar a building's passing members go unlabelled, so that the failures stand out.
    candidates = (
        (label, Wish(tuple(anchor), badge_size(label.text), label.is_urgent, _CLEARANCE * span))
        for label, anchor, span, is_seen in zip(
            labels, anchors.tolist(), np.nan_to_num(spans).tolist(), in_view, strict=True
        )
        if label.text and is_seen and (label.is_urgent or span >= SECTION_FROM * 0.7)
    )
    wanted = list(islice(candidates, most_labels(int(in_view.sum()))))
    wishes = [wish for _, wish in wanted]
    # Where many members are in view, each is small, and fewer of its points cover it.
    every = 1 + int(in_view.sum()) * len(labels[0].body) // _MOST_POINTS if labels else 1
    every += every % 5 == 0  # a station has five points, which must all have their turn
    failing, others = (
        on_screen([one.body[::every] for one in labels if wishes and (one.status == "fail") == it])
        for it in (True, False)
    )
    offsets = dict(
        zip((label for label, _ in wanted), place_labels(size, wishes, failing, others, legend), strict=True)
    )
    for label in labels:
        label.put(offsets.get(label))


board = _Board()


def post(document: str, owner: str, label: Label | None, is_shown: Callable[[], bool] = lambda: True) -> None:
    """Replaces the owner's label; None takes it down."""
    own = board.labels.setdefault(document, {})
    if label is None:
        own.pop(owner, None)
    else:
        own[owner] = label, is_shown
    board.changed()
