"""What the analysis of a frame tells a member's checks, beyond its loads. Mappings are by combination."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .member import Load, Member

NEGLIGIBLE_SWAY = 10.0  # the buckling factor from which second order adds under 10 %: EN 1992-1-1 5.8.2(6)


class Movement(NamedTuple):
    """In mm, with the length that its limit is a share of."""

    size: float
    length: float


class Reach(NamedTuple):
    """A length between restraints in one plane, up to a fraction of the member's length."""

    end: float
    supports: str
    effective_length: float  # mm; it counts what other members add to this length


class Ending(NamedTuple):
    """How the load path of a combination ends, in a nonlinear analysis."""

    factor: float | None  # None if the path was lost; infinite if the load strains nothing
    governs: str = ""  # "stability", "concrete", "steel", or the "extremum" of one section
    member: str = ""
    x: float = 0.0  # mm
    with_creep: float | None = None  # the factor with a sustained part that was only assumed; 0 if that path was lost
    long_term: bool = False  # the sustained part ends first, with a code's long-term strengths

    @property
    def is_overload(self) -> bool:
        return self.factor is not None and self.factor < 1

    def blames(self, member: "Member") -> bool:
        """Every column answers for a frame that becomes unstable."""
        return member.name == self.member or (self.governs == "stability" and member.kind == "column")


@dataclass(frozen=True)
class Standing:
    """A column's worst section under one combination, in a nonlinear analysis with the column's imperfections."""

    factor: float
    governs: str
    ends_the_path: bool  # if not, the factor includes the section's reserve at the frame's failure
    x: float  # mm
    segment: int
    forces: tuple[float, ...]  # N, My and Mz at failure, over the factor
    plane: tuple[float, ...]
    strains: tuple[float, ...]  # the concrete's greatest and the bars' least
    deflection: tuple[float, ...]  # mm, along z and y
    eccentricity: tuple[float, ...]
    creep: float
    long_term: bool
    second_order: bool = True


class Vouched(NamedTuple):
    """What a nonlinear analysis has shown of a column's stability."""

    make: Hashable  # of the member that was analysed
    standings: Mapping[str, tuple["Load", Standing]]


class Doubts(NamedTuple):
    """Inputs of the analysis at their unfavourable ends."""

    worst_uses: bool = False  # of the cases that state none
    softness: float = 1.0  # the frame's real stiffness over that of the analysis


@dataclass(frozen=True, eq=False)
class InFrame:
    second_order: bool
    has_own_loads: bool
    reaches: tuple[tuple[Reach, ...], ...]  # for My and for Mz
    buckling: Mapping[str, float]  # the frame's factors; empty if this member does not answer for them
    stiffness: tuple[float, float]  # its share of the gross EI, in ultimate and in service combinations
    sways: bool  # whether the frame's second-order moments reach it
    drifts: Mapping[str, tuple[Movement, Movement]]  # over the frame's height, and over its worst storey
    drift_ratio: float
    deflections: Mapping[str, Movement]  # of a span that the member alone does not describe
    cautions: tuple[str, ...]
    lacks_uses: bool
    loads: Callable[[Doubts], Mapping[str, "Load"]]
    doubts: Doubts = Doubts()  # noqa: RUF009  # those that the member's present loads were found with
    endings: Mapping[str, Ending] | None = None  # of the ultimate combinations; None if the analysis is elastic
    vouched: Vouched | None = None
    hinged: "InFrame | None" = None  # the same member, if the feet that were only assumed to be fixed are hinges
    is_determinate: bool = False

    @property
    def source(self) -> str:
        return "frame and given" if self.has_own_loads else "frame"
