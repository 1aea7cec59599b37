"""Makes a load sheet that lists the members."""

import FreeCAD

from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ..model import forces

    forces.add_template(FreeCAD.ActiveDocument)


COMMAND = Command(
    "RCD_LoadTemplate",
    220,
    "load_template",
    QT_TRANSLATE_NOOP("RCD_LoadTemplate", "New load sheet"),
    QT_TRANSLATE_NOOP("RCD_LoadTemplate", "Make a spreadsheet for loads, with a row for each member"),
    run,
)
