"""Opens the design-resistance tables and their hand check."""

import FreeCADGui

from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ..design.tables_dialog import TablesDialog

    TablesDialog().open()


COMMAND = Command(
    "RCD_Tables",
    410,
    "tables",
    QT_TRANSLATE_NOOP("RCD_Tables", "Resistance tables…"),
    QT_TRANSLATE_NOOP("RCD_Tables", "Compute design resistances of rectangles, and check a member by hand with them"),
    run,
    lambda: not FreeCADGui.Control.activeDialog(),
)
