"""Remakes docs/images/diagram-*.png: python tests/manual/diagram_pictures.py [FOLDER]

Each picture holds a member's four diagrams at the task panel's width, in the light theme and in the dark one.
"""

import sys
from io import BytesIO
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT))

from RCDeformation.report.blocks import Plot  # noqa: E402
from RCDeformation.report.diagrams import member_blocks  # noqa: E402
from RCDeformation.report.plotting import render  # noqa: E402
from RCDeformation.report.theme import DARK, LIGHT  # noqa: E402
from tests.report.diagrams.members import MEMBERS, checked  # noqa: E402


def sheet(entry):
    plots = [block for block in member_blocks(*checked(entry)) if isinstance(block, Plot)]
    rows = [[Image.open(BytesIO(render(plot, "png", theme))) for plot in plots] for theme in (LIGHT, DARK)]
    width, height = rows[0][0].size
    whole = Image.new("RGB", (width * len(plots), height * len(rows)))
    for down, row in enumerate(rows):
        for across, picture in enumerate(row):
            whole.paste(picture, (across * width, down * height))
    return whole.quantize(128, Image.Quantize.FASTOCTREE)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "docs" / "images"
    folder.mkdir(parents=True, exist_ok=True)
    for name, entry in MEMBERS.items():
        sheet(entry).save(folder / f"diagram-{name}.png", optimize=True)
