"""The meshes of a frame's plates, and the nodes, rigid arms and supports that they add to it. Lengths are in mm."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ....errors import InputError
from ....language import tr
from ....model.frame import TOLERANCE, Fault, Plate, Point, Support
from ..arrays import as_point
from ..layout import Layout
from .contacts import Contacts
from .network import Network
from .panels import Panel
from .sheets import GAP, Sheet, covered, from_lines
from .triangulation import MeshError, triangulated

MOST_CELLS = 250_000  # the plates' area over the square of the mesh's size
_LINK_STEPS = 0.7, 1.7  # of the mesh's size: the least distance between two places where a stick is joined to a plate
_BEAMS_IN_A_FLOOR = 150_000.0  # with more, the step grows, as the condensed matrix is dense
_SLENDER = 1500.0  # a length of column that may buckle between its ends


class Mesh:
    """`layout` is the given one with the plates' nodes. `along[stick]` has the panels that a stick runs in or under."""

    def __init__(self, layout: Layout, plates: Sequence[Plate], tick: Callable[[], None] = lambda: None) -> None:
        self.layout = self._bare = layout
        self.panels: list[Panel] = []
        self.faults: list[Fault] = []
        self.along: dict[int, list[Panel]] = {}
        self.real_joints = np.zeros(0, int)
        """The nodes that would be there without a mesh: only these count as restraints."""
        if not plates:
            return
        sheets = _sheets(layout, plates)
        contacts = [Contacts(layout, sheet) for sheet in sheets]
        self._network = network = Network(sheets, contacts, layout.frame.mesh)
        self._numbers = [np.union1d(*pair) for pair in zip(network.segments, network.joints, strict=True)]
        self._shared = np.bincount(np.concatenate(self._numbers), minlength=len(network.points)) > 1
        self._on_stick = np.isin(np.arange(len(network.points)), layout.near(network.points, TOLERANCE)[1])
        self._offsets: list[tuple[Point, Point]] = []
        self._supports: dict[Point, Support] = {}
        self._stations: dict[int, list[float]] = {}
        self._led: dict[int, int] = {}
        self._kept: dict[int, None] = {}
        for number, (sheet, own) in enumerate(zip(sheets, contacts, strict=True)):
            tick()
            try:
                self.panels.append(self._panel(number, sheet, own))
            except MeshError:
                text = tr("{name} could not be meshed; simplify its outline.", name=sheet.plate.name)
                self.faults.append(Fault("plate", text, points=sheet.plate.outline, plates=(sheet.plate.name,)))
        self._join(contacts)

    @cached_property
    def under_slabs(self) -> dict[int, list[Panel]]:
        """For each beam that works with a slab, the panels of that."""
        slabs = {stick: [panel for panel in own if not panel.sheet.is_wall] for stick, own in self.along.items()}
        return {stick: own for stick, own in slabs.items() if own and not self.layout.is_column[stick]}

    def _join(self, contacts: Sequence[Contacts]) -> None:
        frame, points = self._bare.frame, self._network.points
        arms = [(as_point(points[to]), as_point(points[n])) for n, to in self._led.items() if n in self._kept]
        self.layout = layout = Layout(
            replace(
                frame,
                nodes=(*frame.nodes, *map(as_point, points[list(self._kept)])),
                offsets=(*frame.offsets, *dict.fromkeys([*self._offsets, *arms])),
                supports=(*frame.supports, *self._supports.values()),
            )
        )
        if any(panel.sheet.is_wall for panel in self.panels):
            self.layout = layout = _with_halved_columns(layout)
        first, known = 0, dict[tuple, Panel]()
        for panel in self.panels:
            panel.joints, panel.first = layout.node_at(points[panel.joints].tolist()), first
            first += len(panel.points)
            shape = (panel.points - panel.points[0]).round(2) + 0.0, panel.triangles, panel.leader, panel.kept
            twin = known.setdefault((panel.sheet.plate.thickness, *(array.tobytes() for array in shape)), panel)
            panel.twin = None if twin is panel else twin
        ends = [own.lines.reshape(-1, 3) for own in contacts]
        real = np.vstack([self._bare.nodes, points[np.concatenate(self._network.joints)], *ends])
        self.real_joints = np.flatnonzero(cKDTree(real).query(layout.nodes)[0] <= TOLERANCE)

    def _panel(self, number: int, sheet: Sheet, contacts: Contacts) -> Panel:
        network, numbers = self._network, self._numbers[number]
        flat = sheet.local(network.points[numbers])[:, :2]
        order = np.lexsort(flat.round(1).T)  # so that equal floors get equal meshes
        segments = np.argsort(order)[np.searchsorted(numbers, network.segments[number])]
        numbers, flat = numbers[order], flat[order]
        rims = np.concatenate([np.zeros((0, 2, 2)), *(head.edges for head in contacts.heads)])
        points, triangles = triangulated(
            sheet, flat.round(3), segments, rims, network.size, lambda at: network.sizes(sheet.placed(at))
        )
        is_joint = np.isin(numbers, network.joints[number])
        keep = is_joint | self._shared[numbers] | self._held(sheet, network.points[numbers])
        if sheet.is_wall:  # its sway is measured between its foot and its head
            keep |= (np.abs(flat[:, 1:] - sheet.polygon.bounds[1::2]) <= TOLERANCE).any(axis=1)
        masters = [int(np.flatnonzero(numbers == network.point_at(head.at))[0]) for head in contacts.heads]
        leader = self._rigid_zones(contacts, masters, points, numbers, is_joint | (keep & self._on_stick[numbers]))
        led = leader[: len(numbers)] != np.arange(len(numbers))
        self._led |= dict(zip(numbers[led].tolist(), numbers[leader[: len(numbers)][led]].tolist(), strict=True))
        clear = ~led
        if len(rims):
            clear &= from_lines(rims, flat)[0].min(axis=0) > sheet.plate.thickness
        beams = np.linalg.norm(np.diff(contacts.lines, axis=1), axis=2).sum()
        step = network.size * np.clip(beams / _BEAMS_IN_A_FLOOR, *_LINK_STEPS)
        linked = {stick: self._link(stick, sheet, numbers, clear, step) for stick in contacts.along}
        keep[[node for nodes in linked.values() for node in nodes]] = True
        used = np.isin(np.arange(len(points)), [*triangles.ravel().tolist(), *masters])
        kept = np.flatnonzero(keep & ~led & used[: len(numbers)])
        self._kept |= dict.fromkeys(numbers[kept].tolist())
        new = np.cumsum(used) - 1
        heads = {
            head.column: int(np.searchsorted(kept, master))
            for head, master in zip(contacts.heads, masters, strict=True)
        }
        shear = self._bare.frame.shear_deformation
        panel = Panel(sheet, points[used], new[triangles], new[leader[used]], new[kept], heads, shear, numbers[kept])
        for stick in (stick for stick, nodes in linked.items() if nodes):
            self.along.setdefault(stick, []).append(panel)
        return panel

    def _rigid_zones(
        self, contacts: Contacts, masters: list[int], points: np.ndarray, numbers: np.ndarray, own: np.ndarray
    ) -> np.ndarray:
        """The node that each moves with. Those marked `own` belong to other sticks, which must stay free to bend."""
        leader, free = np.arange(len(points)), np.append(~own, np.ones(len(points) - len(own), bool))
        for head, master in zip(contacts.heads, masters, strict=True):
            corners = head.edges[:, 0]
            near = np.flatnonzero(((points > corners.min(axis=0) - GAP) & (points < corners.max(axis=0) + GAP)).all(1))
            leader[near[covered(head.edges, points[near], 2 * TOLERANCE) & free[near]]] = master
            if head.arm_from is not None:
                self._offsets.append((as_point(head.arm_from), as_point(self._network.points[numbers[master]])))
        return leader

    def _held(self, sheet: Sheet, points: np.ndarray) -> np.ndarray:
        """Which points lie on the lowest edge of a plate that is supported. All edges of a level slab are lowest."""
        plate, held = sheet.plate, np.zeros(len(points), bool)
        if plate.fixed:
            outline = np.array(plate.outline)
            edges = np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)
            levels = edges[..., 2].mean(axis=1)
            held = from_lines(edges[levels <= levels.min() + TOLERANCE], points)[0].min(axis=0) <= 2 * TOLERANCE
        for at in map(as_point, points[held]):
            before = self._supports[at].fixed if at in self._supports else ()
            self._supports[at] = Support(at, tuple(dict.fromkeys((*before, *plate.fixed))))
            self._kept[int(np.abs(self._network.points - at).max(axis=1).argmin())] = None
        return held

    def _link(self, stick: int, sheet: Sheet, numbers: np.ndarray, clear: np.ndarray, step: float) -> list[int]:
        """Joins nodes of the sheet to a stick along it, by rigid arms where its axis lies off them."""
        layout, points = self._bare, self._network.points[numbers]
        x = (points - layout.starts[stick]) @ layout.axes[stick, 0]
        feet = layout.point_on(np.array(stick), x)
        aside = np.linalg.norm((points - feet) @ sheet.axes[:2].T, axis=1)
        beside = clear & (x > -TOLERANCE) & (x < layout.lengths[stick] + TOLERANCE)
        near = beside & (aside <= 2 * TOLERANCE)
        if near.sum() < 2:  # the sheet stops at the stick's face
            half = (
                np.abs(layout.extents[stick]).max(axis=0) * np.hypot(*sheet.axes[:2] @ layout.axes[stick, 1:].T)
            ).sum()
            near = beside & (aside <= half + GAP)
            if near.sum() < 2 or np.ptp(x[near]) < 2 * (half + GAP):
                return []
        stations = self._stations.setdefault(stick, np.unique(layout.x[layout.elements_of(stick)]).tolist())
        linked = []
        for node in np.flatnonzero(near)[np.argsort(x[near].round(1), kind="stable")].tolist():
            gap = np.abs(np.subtract(stations, x[node])).min()
            if gap <= TOLERANCE or gap >= step:
                stations.append(x[node])
                linked.append(node)
                if np.linalg.norm(points[node] - feet[node]) > TOLERANCE:
                    self._offsets.append((as_point(feet[node]), as_point(points[node])))
        return linked


def _with_halved_columns(layout: Layout) -> Layout:
    """Between walls, the columns buckle within a storey. Halving them now saves a second analysis."""
    long = np.flatnonzero(layout.is_column[layout.stick] & (np.diff(layout.x)[:, 0] > _SLENDER))
    middles = layout.point_on(layout.stick[long], layout.x[long].mean(axis=1))
    if len(middles):  # a node where a beam passes would join the two
        middles = middles[np.bincount(layout.near(middles, 2 * TOLERANCE)[1], minlength=len(middles)) == 1]
    return Layout(replace(layout.frame, nodes=(*layout.frame.nodes, *map(as_point, middles))))


def _sheets(layout: Layout, plates: Sequence[Plate]) -> list[Sheet]:
    whole = [Sheet.of(plate, layout.plan_axes[0]) for plate in plates]
    size = layout.frame.mesh
    if (cells := sum(sheet.polygon.area for sheet in whole) / size**2) > MOST_CELLS:
        least = size * np.sqrt(cells / MOST_CELLS)
        raise InputError(
            tr("frame, mesh: the plates are too large for it; give at least {size:.0f} mm", size=least + 1)
        )
    heights = [np.array(plate.outline)[:, 2] for plate in layout.frame.plates]
    levels = [float(own.mean()) for own in heights if np.ptp(own) <= TOLERANCE]
    return [storey for sheet in whole for storey in sheet.storeys(levels)]
