"""Checks reinforced-concrete columns and beams by the nonlinear deformation model."""

__version__ = "0.1.0"
