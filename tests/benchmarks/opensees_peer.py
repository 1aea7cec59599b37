"""The benchmark's work in OpenSees, on a section of about 600 fibres."""

import os

import numpy as np
import openseespy.opensees as ops
from shapely.geometry import Polygon, box

from tests.benchmarks.work import EPS_UD, ES, FCD, FYD

FIBRES = 600
STEPS_TO_FAILURE = 20


class FibreSection:
    """Meshed once, outside the timing. OpenSees takes tension as positive, in N and mm."""

    def __init__(self, section):
        polygon = Polygon(section["outline"])
        centre, (left, bottom, right, top) = np.array(polygon.centroid.coords[0]), polygon.bounds
        size = np.sqrt(polygon.area / FIBRES)
        ys, zs = (np.linspace(a, b, round((b - a) / size) + 1) for a, b in ((left, right), (bottom, top)))
        cells = (box(ys[i], zs[j], ys[i + 1], zs[j + 1]) for i in range(len(ys) - 1) for j in range(len(zs) - 1))
        parts = [part for cell in cells if (part := cell.intersection(polygon)).area > 0]
        self.fibres = [(*(part.centroid.coords[0] - centre).tolist(), part.area, 1) for part in parts]
        self.fibres += [(y - centre[0], z - centre[1], np.pi * d**2 / 4, 2) for y, z, d in section["bars"]]
        self.corners = np.array(section["outline"]) - centre
        self.bars = np.array(section["bars"])[:, :2] - centre

    def define(self):
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        # Its quickest materials for these laws. They unload elastically, which accounts for part of its error.
        ops.uniaxialMaterial("Concrete01", 1, -FCD, -0.002, -FCD, -0.0035)
        ops.uniaxialMaterial("Steel01", 2, FYD, ES, 1e-6)
        ops.section("Fiber", 1, "-GJ", 1e15)
        for fibre in self.fibres:
            ops.fiber(*fibre)

    def load(self, forces):
        self.define()
        ops.node(1, 0, 0, 0)
        ops.node(2, 0, 0, 0)
        ops.fix(1, 1, 1, 1, 1, 1, 1)
        ops.fix(2, 0, 1, 1, 1, 0, 0)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        _prepare(2, (-1e3 * forces[0], 0, 0, 0, -1e6 * forces[1], 1e6 * forces[2]))

    def usage(self, plane):
        concrete, steel = (plane[0] + points[:, ::-1] @ plane[1:] for points in (self.corners, self.bars))
        pivot = (4 * concrete.max() + 3 * concrete.min()) / 7
        return max(concrete.max() / 0.0035, pivot / 0.002, -steel.min() / EPS_UD)

    def plane(self, forces):
        self.load(forces)
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        return _plane() if ops.analyze(1) == 0 else np.full(3, np.nan)

    def utilisation(self, forces):
        """Pushed by its main curvature until a strain limit is passed."""
        self.load(forces)
        freedom, sign = (5, -np.sign(forces[1])) if abs(forces[1]) > abs(forces[2]) else (6, np.sign(forces[2]))
        step, before = sign * 1e-7, (0.0, 0.0)
        for count in range(10 * STEPS_TO_FAILURE):
            ops.integrator("DisplacementControl", 2, freedom, step)
            if not count:
                ops.analysis("Static")
            if ops.analyze(1) != 0:
                break
            usage, factor = self.usage(_plane()), ops.getLoadFactor(1)
            if usage >= 1:
                return 1 / np.interp(1, (before[0], usage), (before[1], factor))
            step *= np.clip(1 / STEPS_TO_FAILURE / max(usage - before[0], 1e-9), 0.2, 3)
            before = usage, factor
        return np.nan

    def column_utilisation(self, length, forces, elements=10):
        """A pinned column with equal end moments, pushed sideways at mid-height past its peak or strain limit."""
        self.define()
        for node in range(elements + 1):
            ops.node(node, length * node / elements, 0, 0)
        ops.fix(0, 1, 1, 1, 1, 0, 0)
        ops.fix(elements, 0, 1, 1, 0, 0, 0)
        ops.geomTransf("PDelta", 1, 0, 0, 1)
        ops.beamIntegration("Legendre", 1, 1, 2)
        for element in range(elements):
            ops.element("dispBeamColumn", element, element, element + 1, 1, 1)
        _prepare(elements, (-1e3 * forces[0], 0, 0, 0, -1e6 * forces[1], 1e6 * forces[2]))
        ops.load(0, 0, 0, 0, 0, 1e6 * forces[1], -1e6 * forces[2])
        freedom, sign = (3, -np.sign(forces[1])) if abs(forces[1]) > 2 * abs(forces[2]) else (2, -np.sign(forces[2]))
        ops.integrator("DisplacementControl", elements // 2, freedom, sign * length / 1500)
        ops.analysis("Static")
        before = 0.0, 0.0
        while ops.analyze(1) == 0 and ops.getLoadFactor(1) > before[1]:
            axial, about_z, about_y, _ = ops.eleResponse(elements // 2, "section", 1, "deformation")
            usage, factor = self.usage(np.array([-axial, -about_y, about_z])), ops.getLoadFactor(1)
            if usage >= 1:
                return 1 / np.interp(1, (before[0], usage), (before[1], factor))
            before = usage, factor
        return 1 / before[1] if before[1] else np.nan


def _prepare(node, load):
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(node, *load)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 10.0, 30)
    ops.algorithm("Newton")


def _plane():
    return np.array([-ops.nodeDisp(2, 1), -ops.nodeDisp(2, 5), ops.nodeDisp(2, 6)])
