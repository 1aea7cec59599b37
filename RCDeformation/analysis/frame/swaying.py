"""Where something that the model lacks reaches every member, through the sway of the whole frame."""

from collections.abc import Sequence

import numpy as np

from ...language import tr
from ...model.frame import Combination, Fault
from .parts import PartResult

_MOST_NAMED = 8


def swaying_parts(
    parts: Sequence[PartResult], combinations: Sequence[Combination], faults: Sequence[Fault]
) -> list[Fault]:
    """The members above a fault would fail on the frame's sway or buckling, which the fault makes meaningless."""
    found, is_service = [], np.array([one.kind == "service" for one in combinations], bool)
    for result in parts:
        layout, elements = result.part.layout, result.part.elements
        names, frame = layout.names(elements.sticks), layout.frame
        lacking = [one for one in faults if one.level is not None and not set(names).isdisjoint(one.affected)]
        others = set(names).difference(*(one.affected for one in faults))
        on_columns = np.unique(elements.joins[layout.is_column[elements.stick]])
        if not (lacking and others and len(on_columns)):
            continue
        levels = layout.nodes[elements.nodes[on_columns], 2]
        sway = np.linalg.norm(result.movements[on_columns, :2][..., is_service & result.solved], axis=1).max(initial=0)
        buckles = (result.checked_buckling[~is_service] < frame.actions.least_buckling_factor).any()
        if buckles or sway > np.ptp(levels) / (frame.drift_ratio or frame.actions.drift_ratio):
            text = tr(
                "As modelled, the whole frame sways too far or is too near buckling. Settle these first: {names}.",
                names=", ".join([name for one in lacking for name in one.plates][:_MOST_NAMED]),
            )
            found.append(
                Fault("sway", text, affected=tuple(n for n in names if n in others), level=float(levels.max()))
            )
    return found
