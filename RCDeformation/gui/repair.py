"""Says which library is missing, and offers to download it."""

import FreeCADGui

from ..language import tr
from .appearance import message_box, tell
from .libraries import absent_libraries
from .qt import QtCore, QtWidgets


class _CancelledError(Exception):
    pass


def offer_repair(message: str) -> None:
    """A library that is too old cannot be replaced from here, so that only gets the `message`."""
    if not (names := ", ".join(absent_libraries())):
        tell(message)
        return
    box = message_box(tr("RCDeformation needs {names}. Download what is missing now?", names=names))
    box.addButton(tr("Cancel"), QtWidgets.QMessageBox.RejectRole)
    button = box.addButton(tr("Download"), QtWidgets.QMessageBox.AcceptRole)
    button.clicked.connect(lambda: QtCore.QTimer.singleShot(0, _download))  # once the box has closed
    box.open()


def _download() -> None:
    from .fetching import fetch

    names = absent_libraries()
    title = tr("Downloading {names}…", names=", ".join(names))
    dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 0, FreeCADGui.getMainWindow())
    dialog.setWindowTitle("RCDeformation")
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)
    dialog.show()

    def stay_awake() -> None:
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise _CancelledError

    try:
        outcome = fetch(names, stay_awake)
    except _CancelledError:
        return
    finally:
        dialog.hide()
        dialog.deleteLater()
    tell(outcome)
