"""Units as tables spell them, and their factors to kN, kN·m, kN/m and mm."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_GRAVITY = 9.80665
_KIP = 4.4482216152605
_FORCES = {
    "kn кн кh kн кn": 1.0,
    "n н": 1e-3,
    "dan дан": 1e-2,
    "mn мн": 1e3,
    "t tf tonf tonnef т тс тc tс": _GRAVITY,
    "kg kgf кг кгс": _GRAVITY / 1000,
    "kip kips": _KIP,
    "lb lbf": _KIP / 1000,
}
_LENGTHS = {"mm мм": 1.0, "cm см": 10.0, "m м": 1000.0, "in": 25.4, "ft": 304.8}
_JOINERS = re.compile(r"[\s()\[\]{}*·⋅∙•×xх._\-–−]")

# The first of each is ours.
CHOICES = {
    "force": ("kN", "N", "MN", "tf", "kgf", "kip"),
    "moment": ("kN·m", "N·m", "N·mm", "kN·cm", "kN·mm", "MN·m", "tf·m", "kgf·m", "kgf·cm", "kip·ft", "kip·in"),
    "line": ("kN/m", "N/m", "N/mm", "tf/m", "kip/ft"),
    "length": ("mm", "cm", "m", "in", "ft"),
    "share": ("1", "%"),
}


class Unit(NamedTuple):
    dimension: str
    factor: float


def _all_units() -> dict[str, Unit]:
    forces, lengths = (
        {name: factor for names, factor in table.items() for name in names.split()} for table in (_FORCES, _LENGTHS)
    )
    units = {"%": Unit("share", 0.01), "1": Unit("share", 1.0)}
    for force, kilonewtons in forces.items():
        for length, millimetres in lengths.items():
            units[force + length] = Unit("moment", kilonewtons * millimetres / 1000)
            units[f"{force}/{length}"] = Unit("line", kilonewtons / millimetres * 1000)
    units |= {name: Unit("force", factor) for name, factor in forces.items()}
    return units | {name: Unit("length", factor) for name, factor in lengths.items()}


_UNITS = _all_units()


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    return _UNITS.get(_JOINERS.sub("", unicodedata.normalize("NFKC", text).casefold()))
