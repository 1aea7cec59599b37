"""Biaxial bending of a singly reinforced rectangle, by hand. It shares no solver code with the engine."""

from .calculation import HandCalculation, calculate_by_hand
from .formulas import Bilinear
from .rectangle import NotApplicableError

__all__ = ["Bilinear", "HandCalculation", "NotApplicableError", "calculate_by_hand"]
