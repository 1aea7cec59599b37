"""Our docks share the place under the 3D view, as tabs."""

from typing import Any

import FreeCADGui

from ..qt import QtCore, QtWidgets

_NAME = "RCDeformationResults"
_SIDES = {
    QtCore.Qt.BottomLeftCorner: QtCore.Qt.LeftDockWidgetArea,
    QtCore.Qt.BottomRightCorner: QtCore.Qt.RightDockWidgetArea,
}
_usual_corners: dict[Any, Any] = {}
_put_away: list[Any] = []


def _open_docks() -> list[Any]:
    return [dock for dock in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget, _NAME) if dock.isVisible()]


def add_dock(dock: Any, height: int = 330) -> None:
    window, others = FreeCADGui.getMainWindow(), _open_docks()
    dock.setObjectName(_NAME)
    # The side docks keep their full height, which the task panel needs.
    for corner, side in _SIDES.items():
        _usual_corners.setdefault(corner, window.corner(corner))
        window.setCorner(corner, side)
    window.addDockWidget(QtCore.Qt.BottomDockWidgetArea, dock)
    if others:
        window.tabifyDockWidget(others[0], dock)
    window.resizeDocks([dock], [height], QtCore.Qt.Vertical)


def put_docks_away() -> None:
    """For a task panel that lies over the 3D view, as in FreeCAD 1.1, and is only as high as they leave that view."""
    docked = [dock for dock in _open_docks() if not dock.isFloating()]
    _put_away.extend(sorted(docked, key=lambda dock: not dock.visibleRegion().isEmpty()))  # the front one last
    for dock in _put_away:
        dock.hide()


def bring_docks_back() -> None:
    while _put_away:
        dock = _put_away.pop(0)
        dock.show()
        dock.raise_()


def remove_dock(dock: Any) -> None:
    window = FreeCADGui.getMainWindow()
    if dock in _put_away:
        _put_away.remove(dock)
    window.removeDockWidget(dock)
    dock.deleteLater()
    while _usual_corners and not _open_docks():
        window.setCorner(*_usual_corners.popitem())
