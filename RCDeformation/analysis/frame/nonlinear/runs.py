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
from .mesh import Mesh, Refinement
from .outcome import Zone, rank, zones
from .path import Follower
from .points import Path, Point
from .reading import AMPLE, Reader, Reserve
from .sections import FrameSections, ServiceFrameSections
from .structure import Structure

PERFECT = Imperfection(Bows.none())
_KEPT_SECTIONS = 5
_AS_GOOD = 0.999
_CREEP_GAIN = 1.15  # a section carries at most about so much more with creep, as its bars can yield in compression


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
    """`first_order` is the part's elastic result, and `members` are in the order of the part's sticks."""

    def __init__(
        self, first_order: PartResult, members: Sequence[Member], fineness: int, refinement: Refinement
    ) -> None:
        self._part = part = first_order.part
        places = segment_places(part.elements, members)
        mesh = Mesh(part.assembly, part.loads.intervals, first_order.force_samples, places, refinement, fineness)
        self.mesh, self.reader, self.refinement = mesh, Reader(mesh), refinement
        self._index = (np.searchsorted(places, mesh.middles) - 1)[mesh.panel]
        self._structures: dict[str, Structure] = {}
        self._sections: dict[tuple[object, ...], FrameSections] = {}
        self.x, self.sticks = mesh.at_sections(mesh.x(mesh.fractions)), mesh.stick[mesh.panel]
        self._names = [part.layout.sticks[n].name for n in self.sticks.tolist()]

    def run(
        self,
        variant: Variant,
        tick: Callable[[], None],
        enough: float = inf,
        guide: Run | None = None,
        to_compare: bool = False,
    ) -> Run:
        """`to_compare` says that it is run for its load factor, and not only for its forces at `enough`.

        A `guide` is a run that differs only a little, or the same run on a coarser mesh.
        """
        mesh, kind, (bows, tilt) = self.mesh, variant.kind, variant.imperfection
        if kind not in self._structures:
            self._structures[kind] = Structure(mesh, self._part.system(kind))
        loads = variant.loads._replace(applied=variant.loads.applied + tilt)
        own_bows = mesh.at_sections(bows.at(mesh.stick, mesh.x(mesh.fractions)))
        equations = Equations(self._structures[kind], self._sections_under(variant), loads, own_bows)
        follower = Follower(equations, tick, within_limits=kind == "ultimate")
        if guide and guide.model is not self:
            places = guide.model.mesh.section_places, mesh.section_places
            path = follower.retrace([point.moved(*places) for point in guide.path.points])
        else:
            path = follower.follow(enough, guide.path if guide else None)
        ending = self._ending(variant, equations, follower, path)
        if path.converged and not path.beyond:
            # The check without creep belongs to the path's ending. Near a peak, it gives less there than before it.
            crept = to_compare and any(variant.creep)
            if crept and (further := follower.continued(path, _CREEP_GAIN * enough)).beyond:
                ending = self._ending(variant, equations, follower, further)
                path = further if rank(ending) < enough else path
            ending = ending if rank(ending) < enough else Ending(inf)
        return Run(self, variant, equations, follower, path, ending)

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

    def _ending(self, variant: Variant, equations: Equations, follower: Follower, path: Path) -> Ending:
        if not path.converged:
            return Ending(None)
        reserve, ending = self._reserve(variant, equations, path), Ending(inf)
        if reserve.factor < _AS_GOOD and path.beyond and path.beyond.ending in ("stability", "extremum"):
            follower.sharpen(path)
            reserve = self._reserve(variant, equations, path)
        if path.beyond:
            section = self._worst_section(equations, path.points[-1], path.beyond)
            place = self._names[section], round(float(self.x[section]), 1)
            ending = Ending(float(path.factor), path.beyond.ending or "stability", *place)
        if reserve.factor < 1:
            if reserve.factor < _AS_GOOD or not path.beyond:
                name = self._part.layout.sticks[reserve.stick].name
                ending = Ending(inf, ending.governs or reserve.governs, name, round(reserve.x, 1))
            ending = ending._replace(factor=float(path.factor * reserve.factor))
        return ending._replace(long_term=variant.materials.is_long_term)

    def _reserve(self, variant: Variant, equations: Equations, path: Path) -> Reserve:
        if variant.kind != "ultimate":
            return AMPLE
        return self.reader.reserve(equations, path.points[-1], variant.materials.plain, variant.imperfection.bows)

    @staticmethod
    def _worst_section(equations: Equations, last: Point, beyond: Point) -> int:
        """Where the frame becomes unstable, it is the section that bends fastest."""
        if beyond.ending in ("concrete", "steel"):
            return int(beyond.usage.max(axis=1).argmax())
        if beyond.ending == "extremum":
            return int(beyond.rising.argmin())
        return int(np.linalg.norm(last.rate.strains * equations.sections.radii, axis=1).argmax())
