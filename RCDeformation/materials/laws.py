"""Stress-strain laws. Compression is positive."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike


class Curve(NamedTuple):
    """The formula of a smooth piece: (strain, *parameters) to (stress, tangent), on arrays."""

    evaluate: Callable[..., tuple[Any, Any]]
    gauss_points: int


def _constant(strain: np.ndarray, stress: Any) -> tuple[Any, None]:
    return stress, None


def _line(strain: np.ndarray, intercept: Any, modulus: Any) -> tuple[Any, Any]:
    return intercept + modulus * strain, modulus


def _parabola(strain: np.ndarray, strength: Any, peak: Any) -> tuple[Any, Any]:
    half_modulus = strength / peak
    loss = strain * (half_modulus / peak)
    secant = 2 * half_modulus - loss
    return secant * strain, secant - loss


def _power(strain: np.ndarray, strength: Any, peak: Any, exponent: Any) -> tuple[Any, Any]:
    # By logarithms, as 1 − (1 − η)ⁿ would lose a small strain to rounding.
    rest = np.log1p(-np.clip(strain / peak, 0, 1 - 4 * float(np.finfo(strain.dtype).eps)))
    return -strength * np.expm1(exponent * rest), np.exp((exponent - 1) * rest) * (strength * exponent / peak)


def _rational(strain: np.ndarray, strength: Any, peak: Any, k: Any) -> tuple[Any, Any]:
    # f·(kη − η²)/(1 + (k − 2)η), with η = ε/peak written out. In place, as much of a large job's time goes here.
    scale = peak * peak / strength
    denominator = strain * ((k - 2) * peak / strength)
    denominator += scale
    secant = k * peak - strain
    secant /= denominator
    tangent = secant * scale
    tangent -= strain
    tangent /= denominator
    secant *= strain
    return secant, tangent


def _polynomial(strain: np.ndarray, strength: Any, peak: Any, *coefficients: Any) -> tuple[Any, Any]:
    eta = strain / peak
    value, slope = coefficients[-1], 0.0
    for coefficient in (*coefficients[-2::-1], 0.0):
        slope = slope * eta + value
        value = value * eta + coefficient
    return strength * value, slope * (strength / peak)


# Polynomials are integrated exactly; the other two to a few parts in a million.
CONSTANT = Curve(_constant, 2)
LINE = Curve(_line, 2)
PARABOLA = Curve(_parabola, 3)
POWER = Curve(_power, 7)
RATIONAL = Curve(_rational, 6)
STEEP_RATIONAL = Curve(_rational, 12)
POLYNOMIAL = Curve(_polynomial, 4)

# A falling curve goes a little further, or a section strained evenly to the limit would seem stable on the flat.
_PAST_THE_LIMIT = 1.001


class Piece(NamedTuple):
    curve: Curve
    start: float
    end: float
    parameters: tuple[float, ...]


@dataclass(frozen=True)
class Law:
    """A concrete law: adjoining smooth pieces in order of strain, and no stress outside them.

    The stress must be continuous, and must go on past the strain limits, which the solver may cross on its way.
    """

    pieces: tuple[Piece, ...]

    def stress(self, strain: ArrayLike) -> np.ndarray:
        strains = np.asarray(strain, float)
        stress = np.zeros(strains.shape)
        for piece in self.pieces:
            inside = (strains >= piece.start) & (strains < piece.end)
            stress[inside] = piece.curve.evaluate(strains[inside], *piece.parameters)[0]
        return stress

    def with_tension(self, tension: "Law") -> "Law":
        """This law in compression and the other, which ends at zero strain, in tension."""
        return Law(tension.pieces + self.pieces)


def then_flat(piece: Piece) -> Law:
    """The piece, and after it the stress at its end."""
    last = float(piece.curve.evaluate(np.float64(piece.end), *piece.parameters)[0])
    return Law((piece, Piece(CONSTANT, piece.end, inf, (last,))))


def polyline(points: Sequence[tuple[float, float]]) -> Law:
    """Straight lines through (strain, stress) points in order of strain; an end's stress holds beyond it."""
    pieces = []
    if points[0][1]:
        pieces.append(Piece(CONSTANT, -inf, points[0][0], (points[0][1],)))
    for (start, first), (end, last) in pairwise(points):
        if end > start:
            modulus = (last - first) / (end - start)
            pieces.append(Piece(LINE, start, end, (first - modulus * start, modulus)))
    if points[-1][1]:
        pieces.append(Piece(CONSTANT, points[-1][0], inf, (points[-1][1],)))
    return Law(tuple(pieces))


def linear(modulus: float, tension: bool) -> Law:
    return Law((Piece(LINE, -inf if tension else 0.0, inf, (0.0, modulus)),))


def parabola_rectangle(strength: float, peak: float, exponent: float = 2.0) -> Law:
    """EN 1992-1-1 (3.17)."""
    if exponent == 2:
        return then_flat(Piece(PARABOLA, 0.0, peak, (strength, peak)))
    return then_flat(Piece(POWER, 0.0, peak, (strength, peak, exponent)))


def nonlinear(strength: float, modulus: float, peak: float, limit: float) -> Law:
    """DBN (3.4) and EN 1992-1-1 (3.14), with k = 1.05·E·ε_c1/f."""
    k = nonlinear_shape(strength, modulus, peak)
    # The formula's pole comes nearer as k leaves 2, and the quadrature needs more points.
    curve = RATIONAL if 1.85 <= k <= 3.1 else STEEP_RATIONAL
    return then_flat(Piece(curve, 0.0, limit * _PAST_THE_LIMIT, (strength, peak, k)))


def nonlinear_shape(strength: float, modulus: float, peak: float) -> float:
    return 1.05 * modulus * peak / strength


def polynomial(strength: float, peak: float, limit: float, coefficients: Sequence[float]) -> Law:
    """DBN (3.5)."""
    return then_flat(Piece(POLYNOMIAL, 0.0, limit * _PAST_THE_LIMIT, (strength, peak, *coefficients)))


class Spring(NamedTuple):
    """Elastic, then flat at the given stresses, both counted as positive."""

    modulus: float
    tension: float = inf
    compression: float = inf


@dataclass(frozen=True)
class BarLaw:
    """A steel law as springs side by side: one is bilinear, two are trilinear."""

    springs: tuple[Spring, ...]

    def stress(self, strain: ArrayLike) -> np.ndarray:
        strains = np.asarray(strain, float)
        return np.sum([np.clip(s.modulus * strains, -s.tension, s.compression) for s in self.springs], axis=0)

    @property
    def yield_strains(self) -> tuple[float, float]:
        """Where the law first bends: in tension (negative) and in compression."""
        return max(-s.tension / s.modulus for s in self.springs), min(s.compression / s.modulus for s in self.springs)
