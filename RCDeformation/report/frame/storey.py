"""A load case on a page. Of a large frame only one storey is drawn, as the whole would be a blot."""

import numpy as np

from ...analysis.frame.loads import NODE
from ...analysis.frame.results import FrameResult
from ...language import tr
from ...model.frame import AreaLoad
from .picture import Picture
from .scope import Scope
from .sticks import case_loads

MOST_WITH_LOADS = 120  # members in one picture
_SAME_LEVEL = 1000.0  # mm
_SCALE = 0.7


def loads_on_page(result: FrameResult, case: int) -> Picture:
    whole = Scope(result, case, scale=_SCALE)
    layout = whole.layout
    if len(layout.sticks) <= MOST_WITH_LOADS:
        return case_loads(whole)
    place = _most_loaded_place(whole)
    tops = np.maximum(layout.starts[:, 2], layout.ends[:, 2])
    level = tops[np.abs(tops - place[2]).argmin()]
    storey = np.flatnonzero(np.abs(tops - level) < _SAME_LEVEL)
    away = np.abs(((layout.starts + layout.ends)[storey] / 2 - place)[:, :2]).max(axis=1)
    shown = storey[np.argsort(away, kind="stable")[:MOST_WITH_LOADS]]
    low, high = layout.boxes[shown, 0].min(axis=0), layout.boxes[shown, 1].max(axis=0)
    low[2], high[2] = level - _SAME_LEVEL, level + _SAME_LEVEL
    middles = ((plate, np.mean(plate.outline, axis=0)) for plate in layout.frame.plates)
    plates = [plate for plate, at in middles if ((low <= at) & (at <= high)).all() or np.array_equal(at, place)]
    picture = case_loads(Scope(result, case, set(layout.names(shown)), _SCALE), plates)
    text = tr(
        "Only the storey with the greatest single load is drawn, at Z = {level} mm: {shown} of {count} members.",
        level=round(level),
        shown=len(shown),
        count=len(layout.sticks),
    )
    picture.caption += " " + text
    return picture


def _most_loaded_place(scope: Scope) -> np.ndarray:
    """The middle of the plate under the greatest pressure; else the top of the most loaded stick, or such a node."""
    layout, rows = scope.layout, scope.result.loads
    plates = {plate.name: plate for plate in layout.frame.plates}
    loads = layout.frame.cases[int(scope.loading)].loads
    if pressed := [load for load in loads if isinstance(load, AreaLoad) and load.plate in plates]:
        greatest = max(pressed, key=lambda load: float(np.linalg.norm(load.pressure)))
        return np.mean(plates[greatest.plate].outline, axis=0)
    rows = rows.take((rows.case == scope.loading) & (rows.shape <= NODE))
    tops = np.where(layout.starts[:, 2:] > layout.ends[:, 2:], layout.starts, layout.ends)
    at = rows.on + len(tops) * (rows.shape == NODE)
    sums = np.bincount(at, np.linalg.norm(rows.resultants(), axis=1), minlength=1)
    return np.vstack([tops, layout.nodes])[sums.argmax()]
