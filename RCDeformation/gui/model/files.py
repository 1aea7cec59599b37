"""Asks the user for a file, starting beside the document."""

import re
from pathlib import Path
from typing import Any

import FreeCADGui

from ...errors import InputError
from ...files.saving import require_writable
from ...language import tr
from ..qt import QtWidgets


def ask_to_open(doc: Any, title: str, kinds: str) -> Path | None:
    dialog = _dialog(doc, title, [kinds, tr("All files") + " (*)"])
    dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
    return _answer(dialog)


def ask_to_save(doc: Any, title: str, kinds: dict[str, str], topic: str = "checks") -> Path | None:
    """`kinds` names each suffix; the answer has one of them, so it never replaces the document."""
    suffixes = {f"{name} (*.{suffix})": suffix for suffix, name in kinds.items()}
    dialog = _dialog(doc, title, list(suffixes))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes.get(chosen, "")))
    dialog.selectFile(re.sub(r'[\\/:*?"<>|.]', "_", doc.Label) + f"-{topic}")
    path = _answer(dialog)
    if path is not None and path.suffix.lower()[1:] not in kinds:
        endings = ", ".join(f".{suffix}" for suffix in kinds)
        raise InputError(tr("{name} was not written; end its name with {endings}.", name=path.name, endings=endings))
    if path is not None:
        require_writable(path)
    return path


def _dialog(doc: Any, title: str, filters: list[str]) -> Any:
    folder = Path(doc.FileName).parent if doc.FileName else Path.home()
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, str(folder))
    dialog.setNameFilters(filters)
    return dialog


def _answer(dialog: Any) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if run_dialog(dialog) else None
    dialog.deleteLater()
    return path


def run_dialog(dialog: Any) -> bool:
    """PySide2 has only exec_, which PySide6 deprecates."""
    return bool((getattr(dialog, "exec", None) or dialog.exec_)())
