"""Small buildings of boxes, which can be made as bare solids, as a FreeCAD document and as an IFC file."""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from RCDeformation import analyse
from RCDeformation.files.model_frame import frame_from_solids
from RCDeformation.recognition.body import Body, role_of
from RCDeformation.recognition.description import Description
from RCDeformation.recognition.frame.result import ModelSolid
from RCDeformation.recognition.measuring import measure_member
from RCDeformation.recognition.mesh import Mesh


class Box(NamedTuple):
    """Its extents along X, Y and Z, less the extents in `cuts`."""

    name: str
    type: str
    x: tuple
    y: tuple
    z: tuple
    material: str = ""
    cuts: tuple = ()
    rise: float = 0.0  # of its far end along X

    @property
    def extents(self):
        return np.array([self.x, self.y, self.z], float)


def column(name, x, y, z, size=400):
    return Box(name, "Column", (x - size / 2, x + size / 2), (y - size / 2, y + size / 2), z)


def portal(beam_x=(200, 5800), beam_y=(-150, 150), top=3000):
    """Columns 6 m apart; the beam's top is at 3000."""
    columns = [column("C1", 0, 0, (0, top)), column("C2", 6000, 0, (0, top))]
    return [*columns, Box("B1", "Beam", beam_x, beam_y, (2500, 3000))]


def bay(depth_y=400):
    """6 × 4 m, with beams between the columns' faces and their tops at 3000."""
    boxes = [column(f"C{n}", x, y, (0, 3000)) for n, (x, y) in enumerate(product((0, 6000), (0, 4000)), 1)]
    boxes += [Box(f"BX{n}", "Beam", (200, 5800), (y - 150, y + 150), (2500, 3000)) for n, y in ((1, 0), (2, 4000))]
    z = (3000 - depth_y, 3000)
    return boxes + [Box(f"BY{n}", "Beam", (x - 150, x + 150), (200, 3800), z) for n, x in ((1, 0), (2, 6000))]


def flat_slabs(floors=2, through=False):
    """2 × 2 bays of 5 m, with overhangs of 1 m, and floors 3 m apart."""
    boxes = [
        Box(f"S{n}", "Slab", (-1000, 11000), (-1000, 11000), (3000 * n - 200, 3000 * n)) for n in range(1, floors + 1)
    ]
    for i, j in product(range(3), repeat=2):
        storeys = [(0, 3000 * floors)] if through else [(3000 * n, 3000 * n + 2800) for n in range(floors)]
        boxes += [column(f"C{i}{j}-{n}", 5000 * i, 5000 * j, z) for n, z in enumerate(storeys, 1)]
    return boxes


def triangles(box):
    """The faces between the filled and the empty cells of a grid."""
    cuts = [np.array(cut, float) for cut in box.cuts]
    grid = [np.unique(np.clip([*own, *(v for cut in cuts for v in cut[n])], *own)) for n, own in enumerate(box.extents)]

    def is_filled(cell):
        if not all(0 <= i < len(lines) - 1 for i, lines in zip(cell, grid, strict=True)):
            return False
        middle = np.array([lines[i : i + 2].mean() for i, lines in zip(cell, grid, strict=True)])
        return not any(((cut[:, 0] < middle) & (middle < cut[:, 1])).all() for cut in cuts)

    found = []
    for cell in filter(is_filled, product(*(range(len(lines) - 1) for lines in grid))):
        points = np.array(list(product(*(lines[i : i + 2] for i, lines in zip(cell, grid, strict=True)))))
        hull = ConvexHull(points)
        for corners, normal in zip(points[hull.simplices], hull.equations[:, :3], strict=True):
            if not is_filled(np.add(cell, normal.round().astype(int))):
                is_outward = np.cross(*(corners[1:] - corners[0])) @ normal > 0
                found.append(corners if is_outward else corners[::-1])
    return np.array(found)


def sloped(box):
    corners = triangles(box)
    corners[..., 2] += box.rise * (corners[..., 0] - box.x[0]) / np.ptp(box.x)
    return corners


def settings(*loads, **more):
    """One service combination of the weight, and one of the loads."""
    cases = [
        {"name": "G", "type": "permanent", "self_weight": True},
        {"name": "Q", "type": "imposed", "loads": [*loads]},
    ]
    combinations = [{"name": name, "kind": "service", "factors": {name: 1}} for name in "GQ"]
    return {"analysis": "first-order", "cases": cases, "combinations": combinations} | more


def read(boxes, given=None, matrix=None, turns=None):
    """`turns` has the flip and the roll of members, by name."""
    solids, members = [], {}
    for box in boxes:
        body = Body(Mesh(sloped(box)), np.eye(4) if matrix is None else matrix, role_of(box.type))
        solid = ModelSolid(box.name, box.name, Description(box.type, box.material, box.name))
        solid.take_shape(body)
        if solid.description.is_typed:
            measured = measure_member(body, box.name, [], "auto", *(turns or {}).get(box.name, ()))
            solid.is_member, members[box.name] = True, measured.job_member() | {"concrete": "C25/30"}
            solid.take_axis(measured)
        solids.append(solid)
    return frame_from_solids(solids, members, given or settings(), "C25/30")


def solve(model, code="EC2"):
    members = [member | {"name": name} for name, member in model.members.items()]
    return analyse({"format": 1, "code": code, "members": members, "frame": model.frame})


def forces(result, name, combination=1):
    member = next(one for one in result["combinations"][combination]["members"] if one["name"] == name)
    return {key: np.array(values) for key, values in member.items() if key != "name"}


def reactions(result, combination=1):
    """The sum of the forces, and of their moments about the origin."""
    rows = result["combinations"][combination]["reactions"]
    at, force, moment = (np.array([row[key] for row in rows]) for key in ("at", "F", "M"))
    return force.sum(axis=0), (moment + np.cross(at / 1000, force)).sum(axis=0)


def uses(model):
    return {use.name: use.use for use in model.account}


ON_SLABS = {"plate": "*", "p": [0, 0, -5]}
SLAB = Box("S1", "Slab", (-200, 6200), (-200, 4200), (2820, 3000))
