"""One combination on one mesh, under one set of the things that have to be tried."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

import numpy as np

from ....model.in_frame import Ending
from ....model.member import Member
from ..parts import PartResult
from .bows import Bows
from .equations import Equations, Loads
from .imperfections import Imperfection
from .members import Materials, segment_places, segments
from .mesh import Mesh
from .outcome import Zone, rank, zones
from .path import Follower
from .points import Path, Point
from .reading import Reader
from .sections import FrameSections, ServiceFrameSections
from .structure import Structure

PERFECT = Imperfection(Bows.none())
_KEPT_SECTIONS = 5


class Variant(NamedTuple):
    kind: str
    loads: Loads
    materials: Materials
    creep: tuple[float, ...]
    imperfection: Imperfection = PERFECT


@dataclass
class Run:
    model: "Model"
    variant: Variant
    equations: Equations
    follower: Follower
    path: Path
    ending: Ending  # its factor is infinite if the path was left before it ended

    @property
    def rank(self) -> float:
        return rank(self.ending)


class Model:
    """`first_order` is the part's elastic result, and `members` are in the order of the part's sticks.

    The mesh is also graded toward the places in `hinges`.
    """

    def __init__(self, first_order: PartResult, members: Sequence[Member], fineness: int, hinges: np.ndarray) -> None:
        self._part = part = first_order.part
        places = segment_places(part.elements, members)
        mesh = Mesh(part.assembly, part.loads.intervals, first_order.force_samples, np.append(places, hinges), fineness)
        self.mesh, self.reader = mesh, Reader(mesh)
        self._index = (np.searchsorted(places, mesh.middles) - 1).repeat(mesh.weights.shape[1])
        self._structures: dict[str, Structure] = {}
        self._sections: dict[tuple[object, ...], FrameSections] = {}
        self.x, self.sticks = mesh.x(mesh.fractions).ravel(), mesh.stick.repeat(mesh.weights.shape[1])
        self._names = [part.layout.sticks[n].name for n in self.sticks.tolist()]

    def run(self, variant: Variant, tick: Callable[[], None], enough: float = inf, guide: Run | None = None) -> Run:
        mesh, kind, (bows, tilt) = self.mesh, variant.kind, variant.imperfection
        if kind not in self._structures:
            self._structures[kind] = Structure(mesh, self._part.system(kind))
        loads = variant.loads._replace(applied=variant.loads.applied + tilt)
        own_bows = bows.at(mesh.stick, mesh.x(mesh.fractions))
        equations = Equations(self._structures[kind], self._sections_under(variant), loads, own_bows)
        follower = Follower(equations, tick, within_limits=kind == "ultimate")
        path = follower.follow(enough, guide.path if guide else None)
        return Run(self, variant, equations, follower, path, self._ending(variant, equations, path, enough))

    def zones(self, equations: Equations, point: Point) -> tuple[list[Zone], list[Zone]]:
        forces = equations.forces(point.state.parameters, point.state.factor)
        return zones(self._names, self.x, equations.sections.condition(point.state.strains, forces))

    def _sections_under(self, variant: Variant) -> FrameSections:
        """The last few are kept: combinations that differ in their lean alone share them."""
        key = variant.kind, variant.materials, variant.creep
        known = self._sections.pop(key, None)
        if known is None:
            make = FrameSections if variant.kind == "ultimate" else ServiceFrameSections
            known = make(segments(variant.materials.members, variant.creep), self._index)
        self._sections = dict([*list(self._sections.items())[1 - _KEPT_SECTIONS :], (key, known)])
        return known

    def _ending(self, variant: Variant, equations: Equations, path: Path, enough: float) -> Ending:
        if not path.converged:
            return Ending(None)
        last, ending = path.points[-1], Ending(inf)
        if path.beyond:
            section = self._worst_section(equations, last, path.beyond)
            place = self._names[section], round(float(self.x[section]), 1)
            ending = Ending(float(path.factor), path.beyond.ending or "stability", *place)
        if variant.kind == "ultimate":
            reserve = self.reader.reserve(equations, last, variant.materials.plain, variant.imperfection.bows)
            if reserve.factor < 1 and (factor := float(path.factor * reserve.factor)) < enough:
                if reserve.factor < 0.999 or not path.beyond:
                    name = self._part.layout.sticks[reserve.stick].name
                    ending = Ending(factor, ending.governs or reserve.governs, name, round(reserve.x, 1))
                ending = ending._replace(factor=factor)
        return ending._replace(long_term=variant.materials.is_long_term)

    @staticmethod
    def _worst_section(equations: Equations, last: Point, beyond: Point) -> int:
        """Where the frame becomes unstable, it is the section that bends fastest."""
        if beyond.ending in ("concrete", "steel"):
            return int(beyond.usage.max(axis=1).argmax())
        if beyond.ending == "extremum":
            return int(beyond.rising.argmin())
        return int(np.linalg.norm(last.rate.strains * equations.sections.radii, axis=1).argmax())
