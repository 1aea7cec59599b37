"""Imports StructureTools' results."""

import FreeCAD

from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ..model import forces

    forces.import_structure_tools(FreeCAD.ActiveDocument)


COMMAND = Command(
    "RCD_ImportStructureTools",
    240,
    "import_structure_tools",
    QT_TRANSLATE_NOOP("RCD_ImportStructureTools", "Import from StructureTools"),
    QT_TRANSLATE_NOOP(
        "RCD_ImportStructureTools", "Give StructureTools' forces to the members that its lines run through"
    ),
    run,
    in_toolbar=False,
)
