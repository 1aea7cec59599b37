"""Interaction and moment-curvature diagrams with a member's loads on them, and the hand calculation."""

from .export import Diagram, export
from .figures import axial_moment_diagram, moment_contour_diagram, moment_curvature_diagram, surface_diagram
from .hand_sheet import hand_blocks
from .loads import LoadedSection, PlottedLoad, loaded_section
from .member import member_blocks

__all__ = [
    "Diagram",
    "LoadedSection",
    "PlottedLoad",
    "axial_moment_diagram",
    "export",
    "hand_blocks",
    "loaded_section",
    "member_blocks",
    "moment_contour_diagram",
    "moment_curvature_diagram",
    "surface_diagram",
]
