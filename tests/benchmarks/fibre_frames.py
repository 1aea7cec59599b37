"""A job's frame in OpenSees, with fibre elements. It takes rectangles, loads at joints and uniform loads; N and mm."""

import os
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from RCDeformation.analysis.frame.layout import stick_axes
from RCDeformation.files.listing import listing_of

_FREEDOMS = ("X", "Y", "Z", "RX", "RY", "RZ")


class Fineness(NamedTuple):
    columns: tuple[float, ...]  # where the elements end, over the first half of a member
    beams: tuple[float, ...]
    points: int
    fibres: int
    element: str = "forceBeamColumn"
    system: str = "BandGeneral"
    algorithm: str = "Newton"
    precision: float = 0.002  # of the load factor
    push: float = 0.0  # mm; if given, the last node of the first member is moved along X by such steps
    hinge: float = 0.0  # if given, a beam's end sections stand for this share of it, and Gauss's points for the rest
    across: int = 0  # if given, a beam has only so many fibres across its width
    deep: int = 0  # if given, a beam has so many fibres in the outer fifth of its depth at each face, and two between
    step: float = 0.3  # of the load factor, until a bar yields
    yielded_step: float = 0.01  # from then on, as a share of the factor
    approach: float = 0.6  # of the step that would reach a strain limit at the last rate


def evenly(count):
    return tuple(np.arange(1, count // 2 + 1) / count)


FINE = Fineness((0.004, 0.03, *evenly(8)), (0.004, 0.03, 0.25, 0.5), 4, 14, algorithm="KrylovNewton", approach=0.25)


class FibreFrame:
    """`bows` gives a member's offset at midlength, as a global vector, and `lean` that of each mm of height.

    `creep` stretches the concrete's strains. With `own_laws`, OpenSees's quick materials stand for EC2's default ones.
    """

    def __init__(self, job, fineness=FINE, bows=None, lean=(0, 0, 0), creep=0.0, own_laws=False):
        import openseespy.opensees as ops

        self.ops, self.job, self.fineness, self.bows, self.lean = ops, job, fineness, bows or {}, np.array(lean)
        self.frame, self.creep, self.own_laws = listing_of(job).read_frame(), creep, own_laws
        self.members = [stick.entry.read(_unplaced(stick)) for stick in self.frame.sticks]

    def load_factor(self, combination=0):
        """Where the load can rise no further, or the first strain limit is reached."""
        ops, fine = self.ops, self.fineness
        self._build(self.frame.combinations[combination].factors)
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system(fine.system)
        ops.test("NormDispIncr", 0.01, 25)
        ops.algorithm(fine.algorithm)
        factor, usage, yielding, step = 0.0, 0.0, 0.0, fine.step
        ops.integrator("LoadControl", step)
        ops.analysis("Static")
        if fine.push:
            return self._peak()
        while step > fine.precision * factor + 1e-9:
            ops.integrator("LoadControl", step)
            if ops.analyze(1):
                step /= 3
                continue
            before, stretched, (usage, yielding), factor = usage, yielding, self._usage(), factor + step
            if usage >= 1:
                return factor - step * (usage - 1) / (usage - before)
            # The strains run away once the bars yield, so the limit is approached in shrinking steps.
            to_limit = step * (1 - usage) / max(usage - before, 1e-9)
            to_yield = step * (1 - yielding) / max(yielding - stretched, 1e-9)
            longest = min(2 * step, fine.step, max(to_yield, 0) + fine.yielded_step * factor)
            step = min(longest, max(fine.approach * to_limit, 2.01 * fine.precision * factor))
        return factor

    def _peak(self):
        """This wastes no steps beyond the peak, but suits only a frame that is known to fail by sway."""
        ops, peak = self.ops, 0.0
        ops.analyze(3)
        ops.integrator("DisplacementControl", self._node(self.frame.sticks[0].end), 1, self.fineness.push)
        while not ops.analyze(1) and ops.getLoadFactor(1) > peak:
            peak = ops.getLoadFactor(1)
        return peak

    def _usage(self):
        found = np.array([self.ops.sectionDeformation(tag, point)[:3] for tag, point, _ in self._watched])
        return np.max([_usage(found[rows], self.members[n], self.creep) for n, rows in self._rows.items()], axis=0)

    def _build(self, factors):
        ops, fine, self._nodes, self._watched, elements, tag = self.ops, self.fineness, {}, [], {}, 0
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        for number, (stick, axes) in enumerate(zip(self.frame.sticks, stick_axes(self.frame.sticks), strict=True), 1):
            self._section(number, stick)
            count = self._integration(number, stick)
            ops.geomTransf("PDelta", number, *axes[2].tolist())
            half = np.unique([0, *(fine.columns if stick.kind == "column" else fine.beams)])
            along = np.unique(np.concatenate([half, 1 - half]).round(9))[:, None]
            points = stick.start + along * np.subtract(stick.end, stick.start)
            nodes = map(self._node, points, np.sin(np.pi * along) * self.bows.get(stick.name, np.zeros(3)))
            elements[stick.name] = range(tag + 1, tag + len(along)), axes
            for start, end in pairwise(nodes):
                ops.element(fine.element, tag := tag + 1, start, end, number, number)
                self._watched.append((tag, 1, number - 1))
            self._watched.append((tag, count, number - 1))
        owners = np.array([own[2] for own in self._watched])
        alike = {}
        for number, member in enumerate(self.members):
            alike.setdefault((member.make[2], member.make[-1]), []).append(number)
        self._rows = {own[0]: np.isin(owners, own) for own in alike.values()}
        for support in self.job["frame"]["supports"]:
            fixed = {"all": _FREEDOMS, "pinned": _FREEDOMS[:3]}.get(str(support["fixed"]), support["fixed"])
            ops.fix(self._node(support["at"]), *(int(name in fixed) for name in _FREEDOMS))
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for case in self.job["frame"]["cases"]:
            for load in case["loads"] if (factor := factors.get(case["name"])) else ():
                if "member" in load:
                    tags, axes = elements[load["member"]]
                    ops.eleLoad(
                        "-ele", *tags, "-type", "-beamUniform", *(factor * axes[[1, 2, 0]] @ load["q"]).tolist()
                    )
                else:
                    forces = np.append(1e3 * np.array(load.get("F", [0] * 3)), 1e6 * np.array(load.get("M", [0] * 3)))
                    ops.load(self._node(load["at"]), *(factor * forces).tolist())

    def _integration(self, number, stick):
        """Gives the number of sections in an element."""
        fine = self.fineness
        if stick.kind == "column" or not fine.hinge:
            self.ops.beamIntegration("Lobatto", number, number, fine.points)
            return fine.points
        places, weights = np.array(np.polynomial.legendre.leggauss(fine.points)) * (0.5 - fine.hinge)
        places, weights = [0.0, *(places + 0.5).tolist(), 1.0], [fine.hinge, *weights.tolist(), fine.hinge]
        self.ops.beamIntegration("UserDefined", number, len(places), *[number] * len(places), *places, *weights)
        return len(places)

    def _node(self, point, offset=0.0):
        key = tuple(np.round(point, 3).tolist())
        if key not in self._nodes:
            self._nodes[key] = len(self._nodes) + 1
            self.ops.node(self._nodes[key], *(key + self.lean * key[2] + offset).astype(float).tolist())
        return self._nodes[key]

    def _section(self, number, stick):
        ops, member, fibres = self.ops, self.members[number - 1], self.fineness.fibres
        section, concrete, steel = member.segments[0].section, member.concrete, member.steel
        if self.own_laws:
            ops.uniaxialMaterial("Concrete01", 2 * number, -concrete.fcd, -0.002, -concrete.fcd, -0.0035)
            ops.uniaxialMaterial("Steel01", 2 * number + 1, steel.fyd, steel.Es, 1e-6)
        else:
            strains = np.append(np.linspace(0, concrete.eps_cu * (1 + self.creep), 71), 1)
            stresses = concrete.law(1 + self.creep).stress(strains[:-1])
            curve = [-strains[::-1], [1]], [-stresses[-1:] * 1.001, -stresses[::-1], [1e-3]]
            self._elastic_curve(2 * number, *map(np.concatenate, curve))
            strains = np.array([-1, -steel.fycd / steel.Es, 0, steel.fyd / steel.Es, 1])
            self._elastic_curve(2 * number + 1, strains, [-steel.fycd - 1, -steel.fycd, 0, steel.fyd, steel.fyd + 1])
        torsion = self.frame.stiffness("ultimate").torsion * stick.modulus / 2.4 * stick.pieces[0].profile.torsion
        ops.section("Fiber", number, "-GJ", torsion)
        half = np.ptp(section.outline, axis=0) / 2
        across = fibres if stick.kind == "column" else self.fineness.across or fibres
        layers = [(fibres, -1, 1)]
        if (deep := self.fineness.deep) and stick.kind != "column":
            layers = [(deep, -1, -0.6), (2, -0.6, 0.6), (deep, 0.6, 1)]
        for count, low, high in layers:
            ops.patch("rect", 2 * number, across, count, *(half * (-1, low)).tolist(), *(half * (1, high)).tolist())
        for (y, z), area in zip(section.bars[:, :2] - section.centroid, section.bar_areas, strict=True):
            ops.fiber(float(y), float(z), float(area), 2 * number + 1)

    def _elastic_curve(self, tag, strains, stresses):
        self.ops.uniaxialMaterial(
            "ElasticMultiLinear", tag, 0.0, "-strain", *map(float, strains), "-stress", *map(float, stresses)
        )


def _unplaced(stick):
    return {**stick.entry.given, "kind": stick.kind}


def _usage(deformations, member, creep):
    """Of the strain limits, and of the yield strain. OpenSees's strain is ε0 − y κz + z κy, with tension positive."""
    section, limits = member.segments[0].section, member.models[0].limits

    def strains(points):
        y, z = (points[:, :2] - section.centroid).T
        return deformations @ np.array([y**0, -y, z])

    greatest, least = -strains(section.outline).min(axis=1), (-strains(section.outline).max(axis=1)).clip(0)
    concrete = greatest / limits.concrete + least * (1 / (limits.uniform or limits.concrete) - 1 / limits.concrete)
    stretch = strains(section.bars).max()
    return max(concrete.max() / (1 + creep), stretch / limits.steel), stretch * member.steel.Es / member.steel.fyd
