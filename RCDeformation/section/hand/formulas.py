"""The closed form, in N and mm, seen from the most compressed corner.

`across` runs from that corner along the width b, and `down` along the height h. θ is the neutral axis's angle to
the width, so a point lies at the depth across·sin θ + down·cos θ.
"""

from dataclasses import dataclass
from math import cos, pi, sin, sqrt

# Nearer to a side than this (radians), the difference of two huge triangles loses its digits: the zone is a strip.
PARALLEL = 1e-5


@dataclass(frozen=True)
class Bilinear:
    """The design values of both materials; `fyd` has one for each bar."""

    fcd: float
    eps_c3: float
    eps_cu3: float
    fyd: tuple[float, ...]
    Es: float
    eps_ud: float


@dataclass(frozen=True)
class Part:
    """A triangle or strip of compressed concrete. One that lies beyond the section has a negative force."""

    depth: float  # X
    strain: float  # at its apex
    omega: float
    phi: float
    force: float
    across: float  # where the force acts
    down: float

    @property
    def force_depth(self) -> float:
        """Below its own apex."""
        return self.depth * (1 - self.phi / self.omega)


def plastic_share(strain: float, eps_c3: float) -> float:
    """λ: the share of the depth that is at fcd."""
    return max(1 - eps_c3 / strain, 0.0)


def triangle_factors(strain: float, eps_c3: float) -> tuple[float, float]:
    """ω and φ: a triangle's force, and its moment about the neutral axis."""
    if strain < eps_c3:
        return strain / (3 * eps_c3), strain / (6 * eps_c3)
    share = plastic_share(strain, eps_c3)
    return (1 + share + share**2) / 3, (1 + share + share**2 - share**3) / 6


def strip_factors(strain: float, eps_c3: float) -> tuple[float, float]:
    """ω and φ of a zone of constant width."""
    if strain < eps_c3:
        return strain / (2 * eps_c3), strain / (3 * eps_c3)
    share = plastic_share(strain, eps_c3)
    return (1 + share) / 2, (2 + 2 * share - share**2) / 6


def zone_parts(
    width: float, height: float, theta: float, depth: float, strain: float, values: Bilinear
) -> tuple[Part, ...]:
    """The triangle at the corner, less the triangle beyond each neighbouring corner that it passes."""
    if min(theta, pi / 2 - theta) < PARALLEL:
        return (_strip(width, height, theta, depth, strain, values),)
    parts = []
    for sign, across, down in ((1, 0.0, 0.0), (-1, width, 0.0), (-1, 0.0, height)):
        own_depth = depth - across * sin(theta) - down * cos(theta)
        if own_depth > 0:
            own_strain = strain * own_depth / depth
            omega, phi = triangle_factors(own_strain, values.eps_c3)
            force = sign * values.fcd * omega * own_depth**2 / sin(2 * theta)
            half = own_depth * (1 - phi / omega) / 2  # the force acts on the triangle's median
            parts.append(
                Part(own_depth, own_strain, omega, phi, force, across + half / sin(theta), down + half / cos(theta))
            )
    return tuple(parts)


def _strip(width: float, height: float, theta: float, depth: float, strain: float, values: Bilinear) -> Part:
    omega, phi = strip_factors(strain, values.eps_c3)
    below = depth * (1 - phi / omega)
    side, across, down = (width, width / 2, below) if theta < pi / 4 else (height, below, height / 2)
    return Part(depth, strain, omega, phi, values.fcd * omega * side * depth, across, down)


def corner_strain(depth: float, deepest_bar: float, values: Bilinear) -> float:
    """ε1 at failure: the concrete's limit, or less if the deepest bar reaches its own first."""
    return min(values.eps_cu3, values.eps_ud * depth / (deepest_bar - depth))


def shape_factor(omega: float, phi: float) -> float:
    """ψ."""
    return (omega - phi) / (2 * omega**1.5)


def axis_tangent(offset: float, psi: float, area: float, tan_beta: float) -> float:
    """tan θ of a triangular zone, for 0 < β < 90°. `offset` is a = b0 − h0·tan β; `area` is A = Fs/fcd."""
    term = 8 * psi**2 * area * tan_beta
    return (sqrt(offset**2 + term) - offset) ** 2 / (term * tan_beta)
