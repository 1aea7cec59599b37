"""FreeCAD runs this when its GUI starts."""

from RCDeformation.gui.workbench import register

register()
