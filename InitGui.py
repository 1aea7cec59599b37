"""FreeCAD runs this when its GUI starts."""

import sys

import FreeCAD

if sys.version_info >= (3, 10):  # noqa: UP036
    from RCDeformation.gui.workbench import register

    register()
else:  # the package cannot even be imported, so this is not translated
    FreeCAD.Console.PrintError("RCDeformation needs a FreeCAD with Python 3.10 or newer, such as FreeCAD 1.0.\n")
