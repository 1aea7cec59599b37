"""Icons, the light or dark theme, messages, and opening a sheet."""

from pathlib import Path
from typing import Any

import FreeCADGui

from ..report.theme import DARK, LIGHT, Theme
from .qt import QtCore, QtGui, QtWidgets

ICONS = Path(__file__).parent.parent / "resources" / "icons"


def icon_path(name: str) -> str:
    return str(ICONS / f"{name}.svg")


def current_theme() -> Theme:
    """By the colour of a label's text, as FreeCAD's style sheets leave the application's palette light."""
    probe = QtWidgets.QLabel(FreeCADGui.getMainWindow())
    probe.ensurePolished()
    is_dark = probe.palette().color(QtGui.QPalette.WindowText).lightness() > 128
    probe.setParent(None)
    return DARK if is_dark else LIGHT


def plain_label(text: str = "") -> Any:
    """It wraps, and takes no markup from a user's names."""
    label = QtWidgets.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    return label


def open_sheet(sheet: Any) -> None:
    """FreeCAD 1.1 would switch to its Spreadsheet workbench, and take our toolbar away."""
    workbench = FreeCADGui.activeWorkbench().name()
    sheet.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)


def tell(text: str) -> None:
    """A message box that does not hold up the caller."""
    message_box(text).open()


def message_box(text: str) -> Any:
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setWindowTitle("RCDeformation")
    box.setIcon(QtWidgets.QMessageBox.Information)
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    box.setText(text)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    return box
