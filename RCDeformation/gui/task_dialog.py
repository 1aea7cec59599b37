"""Shows and closes a document's task dialog.

Up to FreeCAD 1.1 there is one dialog at a time. Later, each document has its own, and a call that names no document
means the active one's.
"""

from typing import Any

import FreeCADGui

from ..errors import InputError
from ..language import tr


def require_no_dialog(doc: Any) -> None:
    if _control("activeDialog", doc.Name):
        raise InputError(tr("Another task panel is open; close it first."))


class TaskDialog:
    def __init__(self, panel: Any, doc: Any) -> None:
        self._name = doc.Name
        shown = _control("showDialog", self._name, panel)
        self._closes_itself = hasattr(shown, "setAutoCloseOnDeletedDocument")
        if self._closes_itself:
            shown.setDocumentName(self._name)
            shown.setAutoCloseOnDeletedDocument(True)

    def close(self) -> None:
        _control("closeDialog", self._name)

    def close_with_document(self) -> None:
        """The document can no longer be named, and another may be active by now."""
        if not self._closes_itself:
            FreeCADGui.Control.closeDialog()


def _control(action: str, document: str, *arguments: Any) -> Any:
    method = getattr(FreeCADGui.Control, action)
    try:
        return method(*arguments, FreeCADGui.getDocument(document))
    except TypeError:  # it takes no document
        return method(*arguments)
