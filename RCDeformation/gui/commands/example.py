"""Opens a copy of the example frame, and checks it."""

from pathlib import Path

import FreeCAD
import FreeCADGui

from ...language import tr
from . import QT_TRANSLATE_NOOP, Command

EXAMPLE = Path(__file__).parents[2] / "resources" / "examples" / "frame.FCStd"


def run() -> None:
    from ..model.checking import check_model

    doc = FreeCAD.newDocument("Example")
    doc.load(str(EXAMPLE))
    doc.FileName = ""  # so Save asks for a name, and the shipped file is never overwritten
    doc.Label = tr("Example frame")
    for obj in doc.Objects:
        obj.purgeTouched()  # FreeCAD 1.0 marks all objects of an older file; their shapes are up to date
    # It ships without results, which hold only for the release that made them.
    check_model(doc)


COMMAND = Command(
    "RCD_Example",
    900,
    "example",
    QT_TRANSLATE_NOOP("RCD_Example", "Open the example"),
    QT_TRANSLATE_NOOP("RCD_Example", "Open a copy of a three-storey frame with bars, loads and joints, and check it"),
    run,
    is_active=lambda: not FreeCADGui.Control.activeDialog(),
    in_toolbar=False,
)
