"""A section's curves as plain data, from the same criteria as the strength check.

Forces are in kN and kN·m, curvatures in 1/mm. A `direction` is the moment's own, in degrees from +My towards +Mz.
`converged` is False if points had to be left out.
"""

from .bending import MomentCurvature, moment_curvature
from .interaction import AxialMomentCurve, MomentContour, axial_moment_curve, axial_range, moment_contour
from .surface import InteractionSurface, interaction_surface

__all__ = [
    "AxialMomentCurve",
    "InteractionSurface",
    "MomentContour",
    "MomentCurvature",
    "axial_moment_curve",
    "axial_range",
    "interaction_surface",
    "moment_contour",
    "moment_curvature",
]
