"""Imports a table of forces."""

import FreeCAD

from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ..model import forces

    forces.import_table(FreeCAD.ActiveDocument)


COMMAND = Command(
    "RCD_ImportLoads",
    230,
    "import_loads",
    QT_TRANSLATE_NOOP("RCD_ImportLoads", "Import loads…"),
    QT_TRANSLATE_NOOP("RCD_ImportLoads", "Take forces from a CSV or XLSX table, and map its columns, units and signs"),
    run,
)
