"""The benchmark's work in structuralcodes."""

import numpy as np
from scipy.optimize import root
from shapely.affinity import translate
from shapely.geometry import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from tests.benchmarks.work import EPS_UD, ES, FCD, FYD

_TO_OURS = np.array([-1e-3, -1e-6, 1e-6])  # it takes tension as positive, in N and mm


class PeerSection:
    """`integrator` is "fiber" or "marin", the exact one. The mesh is made outside the timing."""

    def __init__(self, section, integrator):
        polygon = Polygon(section["outline"])
        y0, z0 = polygon.centroid.coords[0]
        geometry = SurfaceGeometry(
            translate(polygon, -y0, -z0), GenericMaterial(2400, ParabolaRectangle(FCD)), concrete=True
        )
        steel = GenericMaterial(7850, ElasticPlastic(ES, FYD, eps_su=EPS_UD))
        for y, z, diameter in section["bars"]:
            geometry = add_reinforcement(geometry, (y - y0, z - z0), diameter, steel)
        self.calculator = BeamSection(geometry, integrator=integrator).section_calculator
        self.calculator.calculate_bending_strength()

    def plane(self, forces):
        found = self.calculator.calculate_strain_profile(*(forces / _TO_OURS), max_iter=50)
        return np.array([-found.eps_a, -found.chi_y, found.chi_z])

    def utilisation(self, forces):
        """It gives the moments for an axial force and an angle of the neutral axis; a root-finder sets both."""
        size = np.hypot(forces[1], forces[2])

        def miss(unknowns):
            angle, factor = unknowns
            axial = np.clip(
                factor * forces[0] / _TO_OURS[0], 0.95 * self.calculator.n_min, 0.95 * self.calculator.n_max
            )
            found = self.calculator.calculate_bending_strength(theta=angle, n=axial)
            return (np.array([found.m_y, found.m_z]) * _TO_OURS[1:] - factor * forces[1:]) / size

        found = root(miss, [np.arctan2(-forces[2], forces[1]), 1.0], tol=1e-4, options={"eps": 1e-8})
        return 1 / found.x[1] if found.success and found.x[1] > 0 else np.nan

    def surface(self):
        return self.calculator.calculate_nmm_interaction_domain(num_theta=36).forces * _TO_OURS
