"""Small random frames as a model has them, and what becomes of their designed bars."""

from itertools import pairwise

import numpy as np

from RCDeformation.checks.run import check_members
from RCDeformation.design.places import job_place
from RCDeformation.design.request import Request
from RCDeformation.design.run import design_steps
from RCDeformation.files.job import read_entry
from RCDeformation.recognition.bars import BarSet
from RCDeformation.recognition.body import Body
from RCDeformation.recognition.measuring import measure_member
from RCDeformation.recognition.mesh import Mesh
from RCDeformation.report.cages.design_report import cages_of
from tests.design.clashes import clashes

MATERIALS = {"EC2": ("C30/37", "B500B"), "DBN": ("C25/30", "A500C"), "SP63": ("B30", "A500")}
STOREY, SPAN = 3300, 5000
_OUTER = ((-SPAN, 0), (SPAN, 0), (0, SPAN))
_WIDTHS = ("support_width_start", "support_width_end")


def entry(name, start, end, size, loads, code="EC2", **more):
    b, h = size[0] / 2, size[1] / 2
    given = {"name": name, "code": code, "from": start, "to": end, "supports": "pinned-pinned", "loads": loads}
    given |= dict(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    return given | {"section": {"outline": [[-b, -h], [b, -h], [b, h], [-b, h]]}} | more


def column(name, x, y, storey, size, force, moments, side=0, code="EC2"):
    loads = [{"N": force, "My": moments, "Mz": [side, -side], "sustained": 0.6}]
    loads += [{"N": 0.7 * force, "My": [0.7 * moment for moment in moments], "kind": "service", "sustained": 0.7}]
    ends = ([x, y, STOREY * level] for level in (storey, storey + 1))
    return entry(name, *ends, size, loads, code, kind="column", options={"vertical_casting": False})


def beam(name, start, end, size, q, moments, code="EC2"):
    """Its top is level with the heads of the first storey's columns."""
    ends = ([*point, STOREY - size[1] / 2] for point in (start, end))
    return entry(name, *ends, size, [{"qz": q, "My": moments, "sustained": 0.6}], code, kind="beam")


def random_site(seed):
    """Two storeys of a column, two spans that meet in it, and a beam across them. Each beam ends in a column."""
    random = np.random.default_rng(seed)
    code, lower, upper = str(random.choice(list(MATERIALS))), *random.choice([400, 400, 450, 500], 2).tolist()

    def stack(name, x, y, storey, size):
        force, foot, head, side = random.uniform((200, 40, 20, 0), (1500, 190, 110, 40)).round().tolist()
        return column(name, x, y, storey, (size, size), force, [foot, -head], side, code)

    def span(name, start, end, size):
        q, inner = random.uniform((25, 50), (55, 130)).round().tolist()
        moments = [-inner, -40]
        if random.random() < 0.5:
            start, end, moments = end, start, moments[::-1]
        return beam(name, start, end, size, q, moments, code)

    sizes, face = [(300, 500), (300, 500), (300, 500), (300, 600), (350, 500)], lower / 2
    first, second, third = (sizes[number] for number in random.integers(len(sizes), size=3))
    return [
        stack("lower", 0, 0, 0, lower),
        stack("upper", 0, 0, 1, upper) | {"options": {"vertical_casting": False, "support_width_end": 500}},
        *(column(f"C{n}", x, y, 0, (400, 400), 300, [10, -40], 0, code) for n, (x, y) in enumerate(_OUTER)),
        span("west", (-face, 0), (200 - SPAN, 0), first),
        span("east", (face, 0), (SPAN - 200, 0), second),
        span("north", (0, face), (0, SPAN - 200), third),
    ]


def random_frame(seed, weight=1.0):
    """A column of two storeys with beams from four sides, and a column at the far end of each of them.

    The beams run to the columns' faces or to their axes, either way round, and may be as wide as the columns.
    As in a frame's job, the columns may end at the beams' axes too. `weight` multiplies the bending.
    """
    random = np.random.default_rng([seed, 15])
    code, to_axes = str(random.choice(list(MATERIALS))), random.random() < 0.5
    size = [(400, 400), (400, 400), (300, 400), (400, 500), (500, 500)][random.integers(5)]
    roll = int(random.choice([0, 90, 180] if not to_axes else [0, 90, 180, 30]))
    plan, is_centred = size[::-1] if roll == 90 else size, to_axes and seed % 2

    def stack(name, x, y, storey):
        force, foot, head, side = random.uniform((200, 20, 20, 0), (1300, 110, 90, 30)).round().tolist()
        given = column(name, x, y, storey, size, force, [weight * foot, -weight * head], side, code) | {"roll": roll}
        given["options"] |= {"support_width_end": 500} if storey else {}
        return given

    found = [stack("lower", 0, 0, 0), stack("upper", 0, 0, 1)]
    for axis in (0, 1):
        width = random.choice([300, 300, plan[1 - axis]]).item()
        depth, face = random.choice([500, 500, 600]).item(), 0 if to_axes else plan[axis] / 2
        for way in (1, -1)[: random.integers(1, 3)]:
            start, end, far = ((way * x, 0)[:: -1 if axis else 1] for x in (face, SPAN - face, SPAN))
            q, inner, outer = random.uniform((25, 60, 30), (60, 170, 90)).round().tolist()
            turn, name = random.choice([1, -1]), "XY"[axis] + "+-"[way < 0]
            moments = [-weight * inner, -weight * outer][::turn]
            found.append(beam(name, *(start, end)[::turn], (width, depth), weight * q, moments, code))
            for point in ("from", "to") * is_centred:
                found[-1][point][2] = STOREY
            found.append(stack(f"C{name}", *far, 0))
    return found


class Site:
    def __init__(self, entries, wanted=None):
        self.entries, self.members = entries, [read_entry(one) for one in entries]
        self.places = [job_place(*pair) for pair in zip(entries, self.members, strict=True)]
        self.designs = []
        list(design_steps(self.members, Request(), self.designs, self.places, wanted))
        self.by_name = {design.name: design for design in self.designs}

    def box(self, number):
        member = self.members[number]
        outline = member.segments[0].section.outline
        return np.array([(0, *outline.min(axis=0)), (member.length, *outline.max(axis=0))])

    def read_back(self):
        """The verdicts of the rows that are drawn. As in a model, a bar of several spans has no host."""
        sets = []
        for design, cage, place in zip(self.designs, cages_of(self.designs), self.places, strict=True):
            shared = {(bar.diameter, *bar.centre_line()[0]) for bar in design.cage.bars if bar.share < 1}
            for row in (row for row in cage.rows if row.owned):
                host = "" if (row.diameter, *row.line[0]) in shared else design.name
                sets.append(BarSet(row.mark, row.mark, row.diameter, place.to_global(row.lines), host))
        members = []
        for number, (given, design, place) in enumerate(zip(self.entries, self.designs, self.places, strict=True)):
            matrix = np.vstack([np.column_stack([place.axes.T, place.origin]), (0, 0, 0, 1)])
            body = Body(_mesh(self.box(number)), matrix)
            frame = body.lay_out("X")[0]
            flip = np.dot(frame.x, place.axes[0]) < 0
            roll = next(r for r in (0, 90, 180, 270) if np.dot(body.lay_out("X", flip, r)[0].y, place.axes[1]) > 0.9)
            measured = measure_member(body, design.name, sets, "X", flip, roll)
            options = design.member.options
            widths = {key: width for key in _WIDTHS if (width := getattr(options, key)) is not None}
            inputs = {key: value for key, value in given.items() if key != "section"}
            members.append(read_entry(inputs | measured.job_member() | {"options": given.get("options", {}) | widths}))
        return check_members(members)

    def points(self):
        """Each main bar as its member's name, its diameter and close points along it."""
        for design, place in zip(self.designs, self.places, strict=True):
            for bar in (bar for bar in design.cage.bars if bar.owned):
                line = place.to_global(np.array(bar.centre_line()))
                for end in (bar.start, bar.end):
                    line = (_bent(line, bar.diameter) if end.tail else line)[::-1]
                points = [np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / 5)) for a, b in pairwise(line)]
                yield design.name, bar.diameter, np.vstack(points)

    def clashes(self):
        return clashes(self.designs, self.places)

    def outside(self):
        """The members with a bar above the ground that has under 10 mm of concrete round it."""
        found = set()
        for name, size, points in self.points():
            around = points[::4] + (size / 2 + 10) * np.vstack([np.eye(3), -np.eye(3)])[:, None]
            held = around[..., 2] < 0
            for number, place in enumerate(self.places):
                (low, high), local = self.box(number), place.to_local(around)
                held |= ((local >= low - 0.1) & (local <= high + 0.1)).all(axis=-1)
            found |= set() if held.all() else {name}
        return found


def _bent(line, diameter):
    """With its first corner on a mandrel of 4 Ø, or 7 Ø above Ø16."""
    first, second = ((leg := line[n] - line[1]) / np.linalg.norm(leg) for n in (0, 2))
    angles, radius = np.linspace(0, np.pi / 2, 9)[:, None], diameter * (2.5 if diameter <= 16 else 4)
    arc = line[1] + radius * ((1 - np.sin(angles)) * first + (1 - np.cos(angles)) * second)
    return np.vstack([line[:1], arc, line[2:]])


def _mesh(box):
    corners = np.array([[box[n >> axis & 1, axis] for axis in range(3)] for n in range(8)])
    faces = [(0, 2, 3, 1), (4, 5, 7, 6), (0, 1, 5, 4), (2, 6, 7, 3), (0, 4, 6, 2), (1, 3, 7, 5)]
    return Mesh(corners[[triangle for a, b, c, d in faces for triangle in ((a, b, c), (a, c, d))]])
