"""FreeCAD without Qt: solids, bars, stored objects and annotations."""
