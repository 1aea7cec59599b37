"""The one place that imports Qt: FreeCAD's PySide shim, else plain PySide, so that widgets also run without FreeCAD."""

import sys
from importlib import import_module
from typing import Any

__all__ = ["QtCore", "QtGui", "QtSvg", "QtWidgets", "Signal"]


def _core() -> Any:
    # Two bindings in one process crash it, so one that is already loaded comes first.
    bindings = sorted(("PySide", "PySide6", "PySide2"), key=lambda name: f"{name}.QtCore" not in sys.modules)
    for binding in bindings:
        try:
            return import_module(f"{binding}.QtCore")
        except ImportError:
            continue
    raise ImportError("Qt is missing: run this inside FreeCAD, or install PySide6")


QtCore: Any = _core()
# The shim lacks QtWidgets in FreeCAD 0.20, so the rest comes from the binding that stands behind it.
_BINDING = QtCore.QObject.__module__.partition(".")[0]
QtGui: Any = import_module(f"{_BINDING}.QtGui")
QtWidgets: Any = import_module(f"{_BINDING}.QtWidgets")
QtSvg: Any = import_module(f"{_BINDING}.QtSvg")
Signal: Any = QtCore.Signal
