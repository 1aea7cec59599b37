"""A member as the checks see it. docs/reference/job-file.md gives the meaning of each field."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import inf
from typing import Any

import numpy as np

from ..codes.code import DesignCode
from ..codes.conditions import Conditions
from ..codes.national import values_used
from ..language import tr
from ..materials.concrete import Concrete
from ..materials.steel import Steel
from ..section.geometry import Section
from ..section.model import SectionModel
from .bars import Cage
from .bending import MainBending, main_bending
from .effective import effective_model, effective_section
from .forces import Forces, ForceTable
from .in_frame import InFrame
from .joint import Joint
from .spans import Span, Spans

SUPPORTS = ("pinned-pinned", "fixed-free", "free-fixed", "fixed-pinned", "pinned-fixed", "fixed-fixed", "sway")
COMBINATIONS = ("characteristic", "frequent", "quasi-permanent")
EXPOSURES = ("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "watertight")


def supports_text(supports: str) -> str:
    ends = {"pinned": tr("pinned"), "fixed": tr("fixed"), "free": tr("free"), "sway": tr("fixed ends, with sway")}
    return " – ".join(ends.get(end, end) for end in supports.split("-"))


@dataclass(frozen=True)
class Load:
    name: str
    forces: Forces
    kind: str = "ultimate"
    sustained: Forces | None = None  # the long-term part; None if not given
    share: float | None = None  # if the sustained part is a share of the whole load
    combination: str | None = None  # of a service load: one of COMBINATIONS


@dataclass(frozen=True)
class Links:
    diameter: float
    spacing: float
    steel: Steel | None = None
    legs_z: float = 2
    legs_y: float = 2
    closed: bool | None = None

    @property
    def is_closed(self) -> bool:
        """Where it is not said, two legs each way are a closed link, and fewer are not."""
        return min(self.legs_z, self.legs_y) >= 2 if self.closed is None else self.closed


NO_LINKS = Links(0.0, float("inf"), None, 0, 0)


@dataclass(frozen=True)
class Segment:
    """A part of the member with one section, between two fractions of the length."""

    section: Section
    start: float = 0.0
    end: float = 1.0
    links: Links | None = None  # None if not known; NO_LINKS if there are none


@dataclass(frozen=True)
class Options:
    conditions: Conditions = field(default_factory=Conditions)
    imperfections: bool = True
    determinate: bool = False
    tension_stiffening: bool = False
    bars_displace_concrete: bool = False
    creep_coefficient: float | None = None
    humidity: float = 50.0
    loading_age: float = 28.0
    exposure: str = "XC3"
    crack_limit: float | None = None
    crack_limit_short: float | None = None
    deflection_ratio: float = 250.0
    shrinkage_strain: float | None = None
    cover: float | None = None
    aggregate: float = 20.0
    exposure_given: bool = False
    cover_deviation: float | None = None
    slab: bool | None = None  # whether it is a strip of one; None goes by its shape
    held_by_slab: bool = False  # it cannot topple, and its flanges are parts of that slab
    bond: str | None = None  # "good" or "poor"; None goes by each bar's height
    anchored_ends: bool | None = None  # whether bars that stop in the cover at an end are anchored beyond it
    support_width_start: float | None = None
    support_width_end: float | None = None
    flange_steel: float | None = None  # mm²/m across the junction of web and flange


@dataclass(frozen=True, eq=False)
class Member:
    """Pairs are for bending by My, then by Mz."""

    name: str
    code: DesignCode
    kind: str
    concrete: Concrete
    steel: Steel
    segments: tuple[Segment, ...]
    loads: tuple[Load, ...]
    options: Options
    length: float | None = None
    supports: tuple[str, str] = (SUPPORTS[0], SUPPORTS[0])
    effective_length: tuple[float | None, float | None] = (None, None)
    long_term_materials: tuple[Concrete, Steel] | None = None  # where the code has such
    joints: tuple[Joint, ...] = ()
    left_out: frozenset[str] = frozenset()  # of "supports My", "supports Mz", "determinate" and "kind"
    # Its concrete and long-term materials if it is cast upright, where that is not stated and would change them.
    cast_upright: tuple[Concrete, tuple[Concrete, Steel] | None] | None = None
    spans: tuple[Spans, Spans] = ((), ())  # empty where they are not given
    frame: InFrame | None = None  # if its forces come from one
    enough: float = inf  # the factor on a load at which a check may stop looking for the capacity

    def spans_in(self, plane: int) -> Spans:
        """As given, else the whole length. 0 is the plane of My, and 1 that of Mz."""
        own = self.spans[plane]
        return own if len(own) > 1 else (Span(0.0, 1.0, "free" in self.supports[plane]),)

    unfavourable: frozenset[str] = frozenset()  # of "links" and "length": left out, and on trial at their worst
    ideal_bars: bool = False  # they stand for areas in a design, and count as held whatever their diameter

    def under(self, loads: tuple[Load, ...], enough: float = inf) -> "Member":
        """The same member with other loads."""
        other = replace(self, loads=loads, enough=enough)
        # What counts of its sections follows from all of its loads, and is found once for both.
        vars(other).update(models=self.models, effective_sections=self.effective_sections, bending=self.bending)
        vars(other)["origin"] = self.origin or self
        return other

    @cached_property
    def origin(self) -> "Member | None":
        """The member that this one was taken from by `under`."""
        return None

    @property
    def is_heavily_compressed(self) -> bool:
        return 1000 * self.greatest_axial_force > 0.1 * self.concrete.fcd * min(
            segment.section.area for segment in self.segments
        )

    def relative_eccentricities(self) -> np.ndarray:
        """For each ultimate load, M/N over the root of the area; infinite if it does not compress."""
        loads, stations = [load.forces for load in self.ultimate_loads], np.linspace(0, 1, 9)
        rows = np.arange(len(loads))[:, None].repeat(len(stations), axis=1)
        forces = ForceTable(loads, [self.length] * len(loads)).at(rows, np.broadcast_to(stations, rows.shape))
        bending = np.hypot(forces[..., 1], forces[..., 2]).max(axis=1) / self.segments[0].section.area ** 0.5
        axial = forces[..., 0].max(axis=1)
        return np.where(axial > 0, 1000 * bending / np.maximum(axial, 1e-9), np.inf)

    cage: Cage | None = None  # None if only the segments' bars are known
    top: tuple[float, float] | None = None  # y and z of the way up at casting; None is +z for a beam

    @cached_property
    def ultimate_loads(self) -> tuple[Load, ...]:
        return tuple(load for load in self.loads if load.kind == "ultimate")

    @cached_property
    def axial_forces(self) -> list[float]:
        """The greatest N of each ultimate load."""
        return [max(load.forces.N.values) for load in self.ultimate_loads]

    @cached_property
    def greatest_axial_force(self) -> float:
        return max(self.axial_forces, default=0.0)

    @cached_property
    def service_loads(self) -> tuple[Load, ...]:
        return tuple(load for load in self.loads if load.kind == "service")

    @cached_property
    def bending(self) -> MainBending:
        return main_bending(self)

    @cached_property
    def effective_sections(self) -> tuple[Section, ...]:
        """Each segment's section, with its flanges cut to their effective width."""
        return tuple(effective_section(self, segment) for segment in self.segments)

    @cached_property
    def models(self) -> tuple[SectionModel, ...]:
        """What counts of each segment's section, with the design laws."""
        return tuple(effective_model(self, *pair) for pair in zip(self.segments, self.effective_sections, strict=True))

    @property
    def make(self) -> Hashable:
        """Equal for two members that respond alike to the same loads."""
        segments = tuple(
            (s.start, s.end, s.links, *(own.tobytes() for own in (s.section.outline, *s.section.holes, s.section.bars)))
            for s in self.segments
        )
        materials = self.concrete, self.steel, self.long_term_materials
        return self.kind, self.length, materials, self.options, self.unfavourable, self.ideal_bars, segments

    @property
    def cover_deviation(self) -> float:
        given = self.options.cover_deviation
        return self.code.detailing.cover_deviation if given is None else given

    @property
    def national(self) -> dict[str, Any] | None:
        """Its annex and the national values that it is checked with, if its code has such."""
        options = self.options
        return values_used(self.code, alpha_cc=options.conditions.alpha_cc, cover_deviation=options.cover_deviation)

    def creep_coefficient(self, section: Section) -> tuple[float, str]:
        """φ(∞, t0), and where it comes from."""
        options = self.options
        if options.creep_coefficient is not None:
            return options.creep_coefficient, tr("given")
        return self.code.service.creep_coefficient(self.concrete, section, options.humidity, options.loading_age)

    @cached_property
    def long_term(self) -> "Member | None":
        """For a code that checks twice: the member with long-term strengths, under the sustained parts alone."""
        loads = tuple(Load(x.name, x.sustained, x.kind, x.sustained, 1.0) for x in self.ultimate_loads if x.sustained)
        if self.long_term_materials is None or not loads:
            return None
        concrete, steel = self.long_term_materials
        other = replace(self, concrete=concrete, steel=steel, loads=loads, long_term_materials=None)
        vars(other).update(effective_sections=self.effective_sections, bending=self.bending)
        return other


def by_code(members: Iterable[Member]) -> dict[DesignCode, list[Member]]:
    groups: dict[DesignCode, list[Member]] = {}
    for member in members:
        groups.setdefault(member.code, []).append(member)
    return groups


@dataclass(frozen=True)
class Unreadable:
    """Stands in for a member that cannot be checked."""

    name: str
    reason: str
