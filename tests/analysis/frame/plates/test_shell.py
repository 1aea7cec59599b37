"""The element by itself, and against the plates of Timoshenko's theory, worked out here, and a cantilever wall."""

import numpy as np
import pytest
from numpy.polynomial.legendre import Legendre, leggauss
from pytest import approx

from RCDeformation.analysis.frame.plates.shell import PLANE_STRESS, POISSON, Triangles
from tests.frames import E, at_node, box
from tests.plates import alone, analysed, field_at, plate, wall

# MacNeal and Harder's patch: the first four points are its corners.
PATCH = np.array([[0, 0], [24, 0], [24, 12], [0, 12], [4, 2], [18, 3], [16, 8], [8, 8]]) / 100
QUADS = np.array([[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]])
TRIANGLES = np.vstack([QUADS[:, :3], QUADS[:, (0, 2, 3)]])


def assembled(blocks, triangles):
    matrix = np.zeros((3 * triangles.max() + 3,) * 2)
    for block, rows in zip(blocks, (3 * triangles[..., None] + np.arange(3)).reshape(-1, 9), strict=True):
        matrix[np.ix_(rows, rows)] += block
    return matrix


def inner_nodes(blocks, exact):
    matrix = assembled(blocks, TRIANGLES)
    return np.linalg.solve(matrix[12:, 12:], -matrix[12:, :12] @ exact[:4].ravel()).reshape(-1, 3)


def test_the_membrane_passes_the_patch_test():
    (x, y), elements = PATCH.T, Triangles(PATCH[TRIANGLES], 0.01, True)
    exact = np.column_stack([1 + 2 * x + 3 * y, 4 + 7 * x - 5 * y, 0 * x + (7 - 3) / 2])
    assert inner_nodes(elements.membrane(), exact) == approx(exact[4:])
    assert elements.mean_strains() @ exact[TRIANGLES].reshape(-1, 9, 1) == approx(
        np.tile([[2], [-5], [10]], (10, 1, 1))
    )


@pytest.mark.parametrize(("thickness", "shear"), [(1e-4, True), (0.1, True), (0.1, False)])
def test_bending_passes_the_patch_test(thickness, shear):
    (x, y), elements = PATCH.T, Triangles(PATCH[TRIANGLES], thickness, shear)
    exact = np.column_stack([1 + x + x * x + 3 * x * y - 2 * y * y, 3 * x - 4 * y, -(1 + 2 * x + 3 * y)])
    assert inner_nodes(elements.bending(), exact) == approx(exact[4:])
    curvatures = elements.curvatures(np.eye(3)[0]) @ exact[TRIANGLES].reshape(-1, 9, 1)
    assert curvatures == approx(np.tile([[-2], [4], [-6]], (10, 1, 1)))


def test_only_rigid_movements_are_free_of_strain():
    elements = Triangles(PATCH[TRIANGLES], 0.02, True)
    for blocks in (elements.membrane(), elements.bending()):
        assert (np.linalg.matrix_rank(blocks) == 6).all()


@pytest.mark.parametrize("length", [0.25, 1, 8])
def test_two_triangles_bend_in_their_plane_like_a_beam_of_any_proportions(length):
    points, triangles = np.array(box(-length / 2, -0.5, length / 2, 0.5)), np.array([[0, 1, 2], [0, 2, 3]])
    x, y = points.T
    bent = np.column_stack([-x * y, (x * x + POISSON * y * y) / 2, x]).ravel()
    assert bent @ assembled(Triangles(points[triangles], 1, False).membrane(), triangles) @ bent == approx(length / 12)


def rigidity(thickness):
    return E * thickness**3 / 12 * PLANE_STRESS[0, 0]


def by_navier():
    """w D/(p a⁴) and m/(p a²) at the middle of a simply supported square, from the double sine series."""
    m, n = np.meshgrid(*[np.arange(1, 200, 2)] * 2)
    terms = 16 / np.pi**6 * (-1) ** ((m + n) // 2 - 1) / (m * n * (m**2 + n**2) ** 2)
    return terms.sum(), np.pi**2 * (terms * (m**2 + POISSON * n**2)).sum(), 0


def by_ritz():
    """The same of a clamped square, and its moment at the middle of an edge, from polynomials on −1 … 1."""
    shapes = [Legendre.fromroots([-1, -1, 1, 1]) * Legendre.basis(n) for n in range(0, 24, 2)]
    x, weights = leggauss(40)
    value, bend = (np.array([shape.deriv(order)(x) for shape in shapes]) for order in (0, 2))
    plain, mixed, bent = (a * weights @ b.T for a, b in ((value, value), (value, bend), (bend, bend)))
    matrix = np.kron(bent, plain) + 2 * np.kron(mixed, mixed) + np.kron(plain, bent)
    w = np.linalg.solve(matrix, np.kron(value @ weights, value @ weights)).reshape(len(shapes), -1)
    middle, sagging, edge = (np.array([s.deriv(order)(at) for s in shapes]) for order, at in ((0, 0), (2, 0), (2, 1)))
    return middle @ w @ middle / 16, -(1 + POISSON) * sagging @ w @ middle / 4, -edge @ w @ middle / 4


def by_cosines():
    """The same of an endless slab on points, whose reactions are a double cosine series."""
    m, n = (grid.ravel() for grid in np.meshgrid(*[np.arange(-400, 401)] * 2))
    m, n = m[(m != 0) | (n != 0)], n[(m != 0) | (n != 0)]
    terms, signs = 1 / (2 * np.pi) ** 4 / (m**2 + n**2) ** 2, (-1.0) ** (m + n)
    return terms @ (1 - signs), -4 * np.pi**2 * (terms * signs) @ (m**2 + POISSON * n**2)


@pytest.mark.parametrize(("fixed", "thickness"), [("pinned", 200), ("all", 200), ("all", 20)])
def test_square_plates(fixed, thickness):
    """The thin plate would show locking."""
    deflection, moment, at_edge = by_navier() if fixed == "pinned" else by_ritz()
    loads = [{"plate": "S", "p": [0, 0, -10]}]
    job = alone([plate("S", box(0, 0, 6000, 6000), 0, thickness=thickness)], loads, [("S", fixed)])
    result = analysed(job, mesh=240.0, shear_deformation=thickness < 100)
    w, mx, my, _ = field_at(result, (3000, 3000, 0))
    assert -w == approx(deflection * 0.01 * 6000**4 / rigidity(thickness), rel=0.012)
    assert (mx, my) == approx([moment * 360] * 2, rel=0.02)
    if fixed == "all":
        assert field_at(result, (0, 3000, 0))[1] == approx(at_edge * 360, rel=0.04)


def test_a_plate_on_a_grid_of_columns():
    """One panel of an endless slab on points, whose edges stay level."""
    job = alone([plate("S", box(0, 0, 6000, 6000), 0)], [{"plate": "S", "p": [0, 0, -10]}], [])
    job["frame"]["supports"] += [{"at": [x, y, 0], "fixed": "all"} for x, y in box(0, 0, 6000, 6000)]
    for along in np.linspace(0, 6000, 26)[1:-1].tolist():
        for side in (0, 6000):
            job["frame"]["supports"] += [
                {"at": [side, along, 0], "fixed": ["RY"]},
                {"at": [along, side, 0], "fixed": ["RX"]},
            ]
    w, mx, _, _ = field_at(analysed(job, mesh=400.0, slab_model="shell"), (3000, 3000, 0))
    deflection, moment = by_cosines()
    assert -w == approx(deflection * 0.01 * 6000**4 / rigidity(200), rel=0.015)
    assert mx == approx(moment * 360, rel=0.03)


def test_a_cantilever_wall_bends_and_shears_like_timoshenkos_beam():
    loads = [{"plate": "W", "line": [[0, 0, 12000], [3000, 0, 12000]], "q": [100 / 3, 0, 0]}]
    result = analysed(alone([wall("W", (0, 0), (3000, 0), 0, 12000)], loads, [("W", "all")]))
    expected = 1e5 * 12000**3 / (3 * E * 200 * 3000**3 / 12) + 1e5 * 12000 / (E / 2.4 * 200 * 3000 / 1.2)
    assert at_node(result, (1200, 0, 12000))[0] == approx(expected, rel=0.02)
