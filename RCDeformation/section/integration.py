"""Forces, tangent stiffness and the use of the strain limits, for packed sections.

Arrays have one column a strain plane. With u along the strain's gradient and v across it, Green's theorem turns
∬f(u) dA into ∮f(u)·v du; each edge is cut at the law's break strains and integrated by Gauss points.
"""

from functools import cache

import numpy as np

from .packing import Packed

_TINY = 1e-100


@cache
def _gauss(count: int) -> tuple[np.ndarray, np.ndarray]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes[:, None, None] + 1) / 2, weights[:, None, None] / 2


def _total(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("gen,gen->n", first, second)


def _multiply_add(first: np.ndarray, second: np.ndarray, term: np.ndarray) -> np.ndarray:
    """With one new array and not two, which keeps the work in the processor's cache."""
    result = first * second
    result += term
    return result


def integrate(packed: Packed, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The forces (3, n) and the stiffness (3, 3, n)."""
    forces, stiffness = _concrete(packed, planes)
    _add_bars(packed, planes, forces, stiffness)
    stiffness[1, 0], stiffness[2, 0], stiffness[2, 1] = stiffness[0, 1], stiffness[0, 2], stiffness[1, 2]
    return forces, stiffness


def _concrete(packed: Packed, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    centre, along, across = planes[0], planes[1] + _TINY, planes[2]  # a flat plane gets some direction
    curvature = np.sqrt(along * along + across * across)
    cos, sin = along / curvature, across / curvature
    (a, b), (step_a, step_b) = packed.points[:, : packed.edges.shape[1]], packed.edges
    start_u, step_u = a * cos + b * sin, step_a * cos + step_b * sin
    start_v, step_v = b * cos - a * sin, step_b * cos - step_a * sin
    end_u, sense = start_u + step_u, np.copysign(packed.density, step_u)

    count = len(packed.curves)
    breaks = ((packed.law[: count + 1] - centre) / curvature)[:, None]
    cut_u = np.minimum(np.maximum(breaks, np.minimum(start_u, end_u)), np.maximum(start_u, end_u))
    cut_v = start_v + (cut_u - start_u) * (step_v / (step_u + _TINY))
    span_u, span_v = cut_u[1:] - cut_u[:-1], cut_v[1:] - cut_v[:-1]

    sums = np.zeros((9, len(centre)))
    first = count + 1
    for piece, (curve, size) in enumerate(packed.curves):
        parameters, first = packed.law[first : first + size], first + size
        if not span_u[piece].any():
            continue
        nodes, weights = _gauss(curve.gauss_points)
        u, v = _multiply_add(nodes, span_u[piece], cut_u[piece]), _multiply_add(nodes, span_v[piece], cut_v[piece])
        strip = weights * (span_u[piece] * sense)
        strip *= v
        stress, tangent = curve.evaluate(_multiply_add(curvature, u, centre), *parameters)
        force = stress * strip
        sums[:3] += force.sum(axis=(0, 1)), _total(force, u), _total(force, v)
        if tangent is not None:
            rigid = tangent * strip
            by_u, by_v = np.multiply(rigid, u, out=force), np.multiply(rigid, v, out=strip)
            sums[3:6] += rigid.sum(axis=(0, 1)), by_u.sum(axis=(0, 1)), by_v.sum(axis=(0, 1))
            sums[6:] += _total(by_u, u), _total(by_u, v), _total(by_v, v)
    return _turned_back(sums, cos, sin)


# A strip from v = 0 to the edge has its centre at v/2 and its mean square v²/3.
_STRIP = np.array([1, 1, 1 / 2, 1, 1, 1 / 2, 1, 1 / 2, 1 / 3])[:, None]


def _turned_back(sums: np.ndarray, cos: np.ndarray, sin: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    axial, moment_u, moment_v, rigid, rigid_u, rigid_v, uu, uv, vv = sums * _STRIP
    forces = np.array([axial, cos * moment_u - sin * moment_v, sin * moment_u + cos * moment_v])
    stiffness = np.empty((3, 3, len(cos)))
    stiffness[0] = rigid, cos * rigid_u - sin * rigid_v, sin * rigid_u + cos * rigid_v
    difference, both = uu - vv, cos * sin
    shift = sin * sin * difference + 2 * both * uv
    stiffness[1, 1], stiffness[2, 2] = uu - shift, vv + shift
    stiffness[1, 2] = both * difference + (cos * cos - sin * sin) * uv
    return forces, stiffness


def _add_bars(packed: Packed, planes: np.ndarray, forces: np.ndarray, stiffness: np.ndarray) -> None:
    places = packed.points[:, packed.edges.shape[1] :]
    rigidity, least, greatest = packed.springs
    elastic = rigidity * (planes[0] + np.einsum("in,ibn->bn", planes[1:], places))
    force = np.minimum(np.maximum(elastic, least), greatest)
    rigid = rigidity * (force == elastic)
    forces[0] += force.sum(axis=0)
    forces[1:] += np.einsum("bn,ibn->in", force, places)
    moments = rigid * places
    stiffness[0, 0] += rigid.sum(axis=0)
    stiffness[0, 1:] += moments.sum(axis=1)
    stiffness[1, 1:] += np.einsum("bn,ibn->in", moments[0], places)
    stiffness[2, 2] += np.einsum("bn,bn->n", moments[1], places[1])


def extreme_strains(points: np.ndarray, edges: int, planes: np.ndarray) -> np.ndarray:
    """The concrete's greatest and least strain, then the bars'. The planes are (3, n), or (3, k, n) for k a model."""
    offsets = np.einsum("i...n,ipn->p...n", planes[1:], points)
    concrete, bars = offsets[:edges], offsets[edges:]
    return planes[0] + [concrete.max(axis=0), concrete.min(axis=0), bars.max(axis=0), bars.min(axis=0)]


def limit_usage(limits: np.ndarray, extremes: np.ndarray) -> np.ndarray:
    """Strain over its limit, (3, n): concrete, steel, concrete in tension. It grows in proportion to the plane."""
    concrete, steel, tension, drop, pivot = limits
    greatest, least, _, least_bar = extremes
    both_compressed = np.maximum(least, 0)
    ratio = both_compressed / np.maximum(greatest, _TINY)
    return np.array(
        [greatest * concrete / (1 - drop * ratio) + pivot * both_compressed, -least_bar * steel, -least * tension]
    )
