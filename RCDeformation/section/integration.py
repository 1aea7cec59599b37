"""Forces, tangent stiffness and the use of the strain limits, for packed sections.

Arrays have one column a strain plane. With u along the strain's gradient and v across it, Green's theorem turns
∬f(u) dA into ∮f(u)·v du; each edge is cut at the law's break strains and integrated by Gauss points.
The work is done in the precision of the arrays that are given.
"""

from functools import cache

import numpy as np

from ..materials.laws import Curve
from .packing import Packed

_TINY = {8: 1e-100, 4: 1e-18}  # by the bytes of a number; its square is still above zero


@cache
def _gauss(count: int, kind: np.dtype) -> tuple[np.ndarray, np.ndarray]:
    """For t from 0 to 1 along an edge: the rows [1, t] of the nodes, and the weights times 1, t, t² and t³."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    powers = np.vander((nodes + 1) / 2, 4, increasing=True)
    return np.ascontiguousarray(powers[:, :2], kind), np.ascontiguousarray(powers.T * weights / 2, kind)


def integrate(packed: Packed, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The forces (3, n) and the stiffness (3, 3, n)."""
    forces, stiffness = _concrete(packed, planes)
    _add_bars(packed, planes, forces, stiffness)
    stiffness[1:, 0], stiffness[2, 1] = stiffness[0, 1:], stiffness[1, 2]
    return forces, stiffness


def _concrete(packed: Packed, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    centre, along, across = planes[0], planes[1] + _TINY[planes.itemsize], planes[2]  # a flat plane gets some direction
    curvature = np.sqrt(along * along + across * across)
    cos, sin = along / curvature, across / curvature
    edges = _turned_edges(packed, cos, sin)
    count = len(packed.curves)
    breaks = (packed.law[: count + 1] - centre) / curvature
    reaches = (breaks[:-1] < edges[1].max(axis=0)) & (breaks[1:] > edges[0].min(axis=0))
    sums, first = np.zeros((9, len(centre)), centre.dtype), count + 1
    for piece, (curve, size) in enumerate(packed.curves):
        arrays = edges, breaks[piece : piece + 2], centre, curvature, packed.law[first : first + size]
        rows, first = reaches[piece].nonzero()[0], first + size
        if 2 * len(rows) > len(centre):
            terms = _piece(curve, *arrays)
            sums[: len(terms)] += terms
        elif len(rows):
            terms = _piece(curve, *(array.take(rows, -1) for array in arrays))
            sums[: len(terms), rows] += terms
    return _turned_back(sums, cos, sin)


def _turned_edges(packed: Packed, cos: np.ndarray, sin: np.ndarray) -> np.ndarray:
    """(6, edges, n): the least and the greatest u, the u and v of the start, dv/du, and the sense along u."""
    edges, turn = np.empty((6, *packed.edges.shape[1:]), cos.dtype), np.array([[cos, sin], [-sin, cos]])
    low, high, start_u, _, rise, sense = edges
    np.einsum("ijn,jen->ien", turn, packed.points[:, : len(low)], out=edges[2:4])
    step_u, step_v = np.einsum("ijn,jen->ien", turn, packed.edges)
    np.copysign(packed.density, step_u, out=sense)
    np.add(start_u, step_u, out=high)
    np.minimum(start_u, high, out=low)
    np.maximum(start_u, high, out=high)
    step_u += _TINY[cos.itemsize]
    np.divide(step_v, step_u, out=rise)
    return edges


def _piece(
    curve: Curve, edges: np.ndarray, breaks: np.ndarray, centre: np.ndarray, curvature: np.ndarray, law: np.ndarray
) -> np.ndarray:
    """The three sums of the forces, and the six of the stiffness if the piece has any."""
    low, high, start_u, start_v, rise, sense = edges
    line = np.empty(
        (2, 2, *low.shape), low.dtype
    )  # u and v where the piece starts on each edge, and their rises to its end
    u, v = line
    np.minimum(np.maximum(breaks[:, None], low, out=u), high, out=u)
    u[1] -= u[0]
    np.multiply(u[1], rise, out=v[1])
    np.multiply(u[0] - start_u, rise, out=v[0])
    v[0] += start_v
    strip, strains = v * (u[1] * sense), u * curvature
    strains[0] += centre
    nodes, weights = _gauss(curve.gauss_points, low.dtype)
    stress, tangent = curve.evaluate(_combined(nodes, strains), *law)
    terms = np.empty((3 if tangent is None else 9, len(centre)), low.dtype)
    force = _times(_combined(weights[:3], stress), strip)
    np.add.reduce(force[0], out=terms[0])
    np.einsum("ken,iken->in", force, line, out=terms[1:3])
    if tangent is not None:
        rigid = _times(_combined(weights, tangent), strip)
        by_u, by_v = _times(rigid, u), _times(rigid, v)
        for row, part in enumerate((rigid, by_u, by_v), 3):
            np.add.reduce(part[0], out=terms[row])
        np.einsum("ken,iken->in", by_u, line, out=terms[6:8])
        np.einsum("ken,ken->n", by_v, v, out=terms[8])
    return terms


def _combined(matrix: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The matrix times values (k, edges, n); or times values (n,) that are the same at every point."""
    if values.ndim == 1:
        return matrix.sum(axis=1)[:, None, None] * values
    # Edge by edge: a larger product would wake the linear algebra library's threads, at a loss.
    found = np.empty((len(matrix), *values.shape[1:]), values.dtype)
    np.matmul(matrix, values.swapaxes(0, 1), out=found.swapaxes(0, 1))
    return found


def _times(moments: np.ndarray, factor: np.ndarray) -> np.ndarray:
    """From the integrals of f·tᵏ along each edge, those of f·tᵏ·(a + b·t); there is one less of them."""
    product = moments[:-1] * factor[0]
    product += moments[1:] * factor[1]
    return product


# A strip from v = 0 to the edge has its centre at v/2 and its mean square v²/3.
_STRIP = np.array([1, 1, 1 / 2, 1, 1, 1 / 2, 1, 1 / 2, 1 / 3])[:, None]


def _turned_back(sums: np.ndarray, cos: np.ndarray, sin: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    axial, moment_u, moment_v, rigid, rigid_u, rigid_v, uu, uv, vv = sums * _STRIP.astype(sums.dtype)
    forces = np.array([axial, cos * moment_u - sin * moment_v, sin * moment_u + cos * moment_v])
    stiffness = np.empty((3, 3, len(cos)), cos.dtype)
    stiffness[0] = rigid, cos * rigid_u - sin * rigid_v, sin * rigid_u + cos * rigid_v
    difference, both = uu - vv, cos * sin
    shift = sin * sin * difference + 2 * both * uv
    stiffness[1, 1], stiffness[2, 2] = uu - shift, vv + shift
    stiffness[1, 2] = both * difference + (cos * cos - sin * sin) * uv
    return forces, stiffness


def spring_strains(packed: Packed, planes: np.ndarray) -> np.ndarray:
    strains = np.einsum("in,ibn->bn", planes[1:], packed.points[:, packed.edges.shape[1] :])
    strains += planes[0]
    return strains


def _add_bars(packed: Packed, planes: np.ndarray, forces: np.ndarray, stiffness: np.ndarray) -> None:
    places, elastic = packed.points[:, packed.edges.shape[1] :], spring_strains(packed, planes)
    rigidity, least, greatest = packed.springs
    elastic *= rigidity
    terms = np.empty((4, *elastic.shape), elastic.dtype)  # the force, the stiffness, and its two moments
    force, rigid = terms[:2]
    np.minimum(np.maximum(elastic, least, out=force), greatest, out=force)
    np.multiply(rigidity, force == elastic, out=rigid)
    np.multiply(rigid, places, out=terms[2:])
    sums = np.add.reduce(terms, axis=1)
    forces[0] += sums[0]
    forces[1:] += np.einsum("bn,ibn->in", force, places)
    stiffness[0] += sums[1:]
    stiffness[1, 1:] += np.einsum("bn,ibn->in", terms[2], places)
    stiffness[2, 2] += np.einsum("bn,bn->n", terms[3], places[1])
