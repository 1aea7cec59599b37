"""The Init.py of an add-on that leaves FreeCAD's path without scipy and shapely. Copies in the profile stay."""

import sys
import tempfile
from pathlib import Path

import FreeCAD

for index, folder in enumerate(sys.path):
    if Path(folder, "shapely").is_dir() and not folder.startswith(FreeCAD.getUserAppDataDir()):
        sys.path[index] = tempfile.mkdtemp(dir=FreeCAD.getUserAppDataDir())
        for entry in Path(folder).iterdir():
            if not entry.name.lower().startswith(("scipy", "shapely")):
                Path(sys.path[index], entry.name).symlink_to(entry)
