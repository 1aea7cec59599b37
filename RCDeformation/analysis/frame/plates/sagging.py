"""Slabs that deflect so far that the model must lack a support."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....language import listed, tr
from ....model.frame import Fault
from ..arrays import as_point
from ..faults import reaching_below, shown
from .results import PanelResult

_COLLAPSE = 3.0  # thicknesses; a slab that meets its limit of deflection stays below a half
_MOST_NAMED = 6


def sagging_slabs(panels: Sequence[PanelResult]) -> Iterator[Fault]:
    """Plate theory holds for a deflection below the thickness. One far beyond it has a `level`, and is a fault."""
    for one in (one for one in panels if not one.panel.sheet.is_wall and one.part.solved.any()):
        panel, part, solved = one.panel, one.part.part, np.flatnonzero(one.part.solved)
        plate, layout, sizes = panel.sheet.plate, part.layout, np.abs(one.extremes[0][:, solved]).max(axis=0)
        if sizes.max() <= plate.thickness:
            continue
        moved = np.abs(one.field([solved[sizes.argmax()]])[:, 0, 0])
        if (size := moved.max() - moved[panel.kept].min()) <= plate.thickness:
            continue
        at = panel.sheet.placed(panel.points[moved.argmax()])
        text = tr(
            "The slab {name} deflects by {size:.0f} mm at {point}, which is more than its thickness. The model lacks a "
            "column, a beam or a concrete wall under it.",
            name=plate.name,
            size=size,
            point=shown(at),
        )
        if plate.lies_on:
            names = listed(plate.lies_on, _MOST_NAMED)
            text += " " + tr("These are under it, but bear nothing unless they are concrete: {names}.", names=names)
        touching = np.isin(layout.body[layout.joins], layout.body[panel.joints]).any(axis=1)
        warning = Fault("plate", text, layout.names(layout.stick[touching]), (as_point(at),), (plate.name,))
        if size <= _COLLAPSE * plate.thickness:
            yield warning
            continue
        level, sticks = float(panel.sheet.bounds[1, 2]), part.elements.sticks
        is_below = reaching_below(layout, level)[sticks]
        yield replace(warning, members=(), affected=layout.names(sticks[is_below]), level=level)
        if not is_below.all():
            text = tr("The slab {name} lacks a support, which changes the forces above it too.", name=plate.name)
            yield Fault("plate", text, layout.names(sticks[~is_below]), plates=(plate.name,))
