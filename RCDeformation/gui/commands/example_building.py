"""Opens a copy of the tutorial's building."""

from ...language import tr
from . import QT_TRANSLATE_NOOP, Command
from .example import can_open, open_copy


def run() -> None:
    open_copy("building", tr("Example building"))


COMMAND = Command(
    "RCD_ExampleBuilding",
    910,
    "example_building",
    QT_TRANSLATE_NOOP("RCD_ExampleBuilding", "Open the example building"),
    QT_TRANSLATE_NOOP(
        "RCD_ExampleBuilding", "Open a copy of a two-storey building without bars or loads, to analyse and design"
    ),
    run,
    is_active=can_open,
    in_toolbar=False,
)
