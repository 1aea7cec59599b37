"""The unfavourable end of feet that were only assumed to be fixed."""

from dataclasses import replace
from typing import TypeVar

from ...model.frame import Frame, Plate, Support

_TIPPING = ("RX", "RY")  # a footing that tips still does not twist
Held = TypeVar("Held", Support, Plate)


def with_hinged_feet(frame: Frame) -> Frame | None:
    """None if no support is assumed."""
    if not any(own.is_assumed for own in frame.supports) and not any(own.is_assumed for own in frame.plates):
        return None
    return replace(frame, supports=tuple(map(_hinged, frame.supports)), plates=tuple(map(_hinged, frame.plates)))


def _hinged(own: Held) -> Held:
    if not own.is_assumed:
        return own
    return replace(own, fixed=tuple(name for name in own.fixed if name not in _TIPPING), is_assumed=False)
