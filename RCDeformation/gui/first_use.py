"""Loads the calculation in steps at the first command. In one piece, that would freeze FreeCAD for a second."""

import gc
from functools import cache
from importlib import import_module

from . import watcher
from .qt import QtCore, QtWidgets

# Each needs little more than those before it.
_MODULES = (
    *("numpy", "shapely", "..model.member", "..section.capacity", "..checks.run", "..report.export", "..files.job"),
    *("..files.tables", "Part", "..document.geometry", "..document.batch", "..report.sheets.stability"),
    *(".model.checking", ".model.dock", ".panel.session", ".panel.task_panel"),
    *(".panel.results.checks", ".panel.results.diagrams", ".panel.results.explore", ".panel.inputs.loads"),
)


@cache
def load_in_steps() -> None:
    with watcher.paused():
        for name in _MODULES:
            import_module(name, __package__)
            QtWidgets.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
    gc.collect()
    gc.freeze()  # modules stay for good, and searching them for garbage doubles each later pause for that
