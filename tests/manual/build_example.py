"""Remakes resources/examples/frame.FCStd: python -m tests.manual.build_example

Run it with the oldest FreeCAD that is supported, so that every version opens the file. It starts FreeCAD's GUI, as a
document that is saved without it opens hidden, and is then that FreeCAD's scenario.
"""

import shutil
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "RCDeformation" / "resources" / "examples"


def test_build():
    import FreeCAD

    from tests.gui import user
    from tests.manual.example_model import build

    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    preferences.SetInt("CompressionLevel", 9)
    doc = build()
    doc.License, doc.LicenseURL = "LGPL-2.1-or-later", ""
    assert not [obj.Label for obj in doc.Objects if "Invalid" in obj.State]
    doc.saveAs(str(user.SCRATCH / "frame.FCStd"))


def main():
    from tests.gui.harness import launch

    with tempfile.TemporaryDirectory() as folder:
        outcomes, output = launch(Path(__file__).resolve(), Path(folder))
        status, text = outcomes.get("test_build", ("failed", output[-3000:]))
        if status != "passed":
            sys.exit(f"The example was not built:\n{text}")
        shutil.copyfile(Path(folder, "frame.FCStd"), EXAMPLES / "frame.FCStd")
    print(f"{EXAMPLES / 'frame.FCStd'}: {(EXAMPLES / 'frame.FCStd').stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
