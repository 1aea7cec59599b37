"""Exports the results to a file."""

import FreeCAD

from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ..model import output

    output.export_file(FreeCAD.ActiveDocument)


COMMAND = Command(
    "RCD_ExportFile",
    620,
    "export_file",
    QT_TRANSLATE_NOOP("RCD_ExportFile", "Export results…"),
    QT_TRANSLATE_NOOP("RCD_ExportFile", "Write the results as CSV or JSON"),
    run,
    in_toolbar=False,
)
