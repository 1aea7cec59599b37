"""The bent shapes of members: their deflections, and how well the stations resolve them."""

from collections.abc import Iterator, Sequence

import numpy as np

from .cases import Case
from .mesh import Mesh
from .states import Ending
from .variants import Variants

_MISSED_SHARE = 0.1  # of the highest terms that the stations resolve: about what their integrals miss


def _by_mesh(cases: Sequence[Case], variants: Variants) -> Iterator[tuple[Mesh, np.ndarray]]:
    places: dict[Mesh, int] = {}
    place = np.array([places.setdefault(case.mesh, len(places)) for case in cases])[variants.case]
    order = np.argsort(place, kind="stable")
    yield from zip(places, np.split(order, np.searchsorted(place[order], range(1, len(places)))), strict=True)


def deflections(cases: Sequence[Case], variants: Variants, curvatures: np.ndarray) -> np.ndarray:
    """Along z and along y at each of the mesh's stations, (2, stations, rows), in mm."""
    turns = curvatures[:, : len(variants.stations)] * variants.columns.weights
    shapes = np.empty((2, len(cases[0].mesh.stations), len(variants.case)))
    for mesh, rows in _by_mesh(cases, variants):
        for plane, bending in enumerate(mesh.planes):
            amplitudes = bending.unit_moments[:, mesh.live] @ turns[plane][:, rows]
            shapes[plane][:, rows] = bending.deflections.T @ amplitudes
    return shapes * np.array([case.spans for case in cases])[variants.case].T[:, None] ** 2


def doubt(
    cases: Sequence[Case],
    variants: Variants,
    ending: Ending,
    forces: np.ndarray,
    curvatures: np.ndarray,
    second_order: np.ndarray,
) -> np.ndarray:
    """A rough guess at the share by which the stations may have put each factor wrong.

    By virtual work along the path's tangent, an error in the curvatures changes the factor by its work on the
    tangent's second-order moments, over the work of all the forces.
    """
    columns, count = variants.columns, len(variants.stations)
    tangent = (ending.direction * columns.scale)[:, :count]
    work = 1e3 * (curvatures[:, :count] * second_order).sum(axis=0)
    missed = np.empty(len(ending.factor))
    for mesh, rows in _by_mesh(cases, variants):
        missed[rows] = _MISSED_SHARE * np.abs(mesh.roughness[:, mesh.live] @ work[:, rows]).sum(axis=0)
    whole = np.einsum("ijr,ijr->ir", forces[:, :count] * columns.weights, tangent).T @ [1, 1e3, 1e3]
    return missed / (np.abs(whole) + 1e-300)
