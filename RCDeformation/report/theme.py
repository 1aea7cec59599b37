"""Colours for drawings and plots, from the Okabe-Ito set, which colour-blind people can tell apart."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Theme:
    background: str
    text: str
    grid: str
    concrete: str
    compression: str
    tension: str
    accent: str  # the neutral axis, and marks on curves
    passed: str
    failed: str
    unchecked: str


LIGHT = Theme(
    "#ffffff", "#1c1c1c", "#d5d5d5", "#ececec", "#0072b2", "#d55e00", "#a03c82", "#0072b2", "#c43c00", "#6b6b6b"
)
DARK = Theme(
    "#2b2b2b", "#ececec", "#505050", "#454545", "#56b4e9", "#f0a030", "#f096d2", "#56b4e9", "#ff8050", "#b0b0b0"
)
