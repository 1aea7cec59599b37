"""What slabs and walls mean for the members' checks: where they hold them."""

from collections.abc import Sequence

import numpy as np

from ..arrays import groups
from ..layout import Layout
from .panels import Panel

_APART = 500.0  # mm in plan, between two columns that can brace each other through a slab


def held_directions(layout: Layout, panels: Sequence[Panel]) -> dict[int, np.ndarray]:
    """For the layout's nodes, the sum of the projections on the planes of the plates there.

    A slab on one column alone sways with it like a cantilever's tip, and holds nothing.
    """
    pairs = [np.column_stack([panel.joints[1:], panel.joints[:-1]]) for panel in panels]
    beams = layout.joins[~layout.is_column[layout.stick]]
    group = groups(len(layout.nodes), np.vstack([layout.offsets, beams, *pairs]))
    on_columns = np.unique(layout.joins[layout.is_column[layout.stick]])
    bearing = np.union1d(on_columns, layout.support_nodes)
    held: dict[int, np.ndarray] = {}
    for panel in panels:
        plan = layout.nodes[bearing[group[bearing] == group[panel.joints[0]]], :2]
        if len(plan) and np.ptp(plan, axis=0).max() > _APART:
            plane = panel.sheet.axes[:2].T @ panel.sheet.axes[:2]
            for node in panel.joints.tolist():
                held[node] = held.get(node, 0) + plane
    return held
