"""FreeCAD runs this at every start. A document needs nothing of the add-on to open, so nothing is registered."""
