"""The slabs and walls: contours of their deflection and moments, and what each slab gives to each column."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...analysis.frame.plates.results import QUANTITIES, PanelResult
from ...language import tr
from ..blocks import Table
from .picture import FAINT, INK, NEGATIVE, POSITIVE, Picture, Tag, figure, range_text
from .scope import Scope
from .sticks import bare_frame

_BANDS = 6  # at most, on each side of zero
_ROUND_STEPS = np.array([1, 2, 2.5, 5, 10])
_PEAKS = 0.88  # the share of the nodes that the scale covers: a peak at a column's corner would flatten the rest
_NEAR = 200.0  # mm


def quantity_titles() -> dict[str, str]:
    moments = {name: tr("Moment {name} in the plates", name=name) for name in QUANTITIES[1:]}
    return {"w": tr("Deflection of the plates"), **moments}


def solved_panels(scope: Scope) -> list[PanelResult]:
    """With chosen members, only the plates that they bear."""
    panels = [one for one in scope.result.panels if scope.combinations and one.part.solved[scope.combinations].all()]
    if not scope.members:
        return panels
    touched = [one for one in panels if scope.shown_nodes[one.panel.joints].any()]
    heads = scope.layout.boxes[scope.shown, 1, 2]
    return [one for one in touched if np.abs(one.panel.sheet.bounds[1, 2] - heads).min() < 3 * _NEAR] or touched


def worst_values(scope: Scope, panel: PanelResult, quantity: str) -> np.ndarray:
    """At each node, the value of the greatest size."""
    least, most = panel.limits(scope.combinations)[:, QUANTITIES.index(quantity)].T
    return np.where(-least > most, least, most)


def contours(scope: Scope, quantity: str, panels: list[PanelResult] | None = None) -> Picture:
    """`panels` are drawn by themselves, without the frame."""
    picture = Picture() if panels else bare_frame(scope, "", FAINT)
    panels = sorted(panels or solved_panels(scope), key=lambda one: one.panel.sheet.bounds[:, 2].mean())
    if not panels:
        return replace(picture, caption=tr("There are no results to show."))
    fields = [worst_values(scope, panel, quantity) for panel in panels]
    every = np.concatenate(fields)
    step = _round_step(np.quantile(np.abs(every), 1 if quantity == "w" else _PEAKS) / _BANDS)
    for one, values in zip(panels, fields, strict=True):
        panel = one.panel
        points = panel.sheet.placed(panel.points)
        corners = np.column_stack([points, values / step])[panel.flexible]
        for band, triangles in _bands(corners):
            picture.add(triangles, _shade(band))
        picture.covers.append(panel.sheet.placed(panel.sheet.edges))
        picture.add(picture.covers[-1], INK, 1)
        picture.add(scope.layout.nodes[panel.joints[list(panel.heads.values())], None], INK, 5)
        peaks = dict.fromkeys((values.argmin(), (values * (panel.leader == np.arange(len(values)))).argmax()))
        picture.tags += [
            Tag(points[n], figure(values[n]), INK, len(picture.covers)) for n in peaks if abs(values[n]) > step
        ]
    picture.caption = tr(
        "{title}, {unit}: {name}, {range}. Each shade is a step of {step:g}; blue is positive and orange negative.",
        title=quantity_titles()[quantity],
        unit=tr("mm") if quantity == "w" else tr("kN·m/m"),
        name=scope.title,
        range=range_text(every.min(), every.max()),
        step=step,
    )
    picture.caption += " " + tr("It is elastic, without creep.") if quantity == "w" else ""
    return picture


def head_table(scope: Scope) -> Table:
    rows = [
        (
            head.plate,
            ", ".join(head.columns),
            *(range_text(row.min(), row.max()) for row in head.forces[:, scope.combinations]),
        )
        for panel in solved_panels(scope)
        for head in panel.heads
    ]
    forces = [f"F{axis}, {tr('kN')}" for axis in "XYZ"] + [f"M{axis}, {tr('kN·m')}" for axis in "XYZ"]
    return Table("", rows, (tr("Slab"), tr("Columns"), *forces))


def _round_step(least: float) -> float:
    steps = _ROUND_STEPS * 10 ** np.floor(np.log10(max(least, 0.01)))
    return float(steps[np.searchsorted(steps, least)])


def _shade(band: int) -> str:
    """Band n lies between n and n + 1 steps."""
    colour = np.array(list(bytes.fromhex((POSITIVE if band >= 0 else NEGATIVE)[1:])))
    depth = (abs(band + 0.5) + 0.1) / _BANDS
    return "#" + bytes((255 + (colour - 255) * depth).round().astype(int).tolist()).hex()


def _bands(corners: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """Cuts triangles (n, 3, 4), whose last coordinate counts steps, at each whole step."""
    for band in range(-_BANDS, _BANDS - 1):
        below, corners = _cut(corners, band + 1)
        yield band, below[..., :3]
    yield _BANDS - 1, corners[..., :3]


def _cut(corners: np.ndarray, level: float) -> tuple[np.ndarray, np.ndarray]:
    """The triangles below the level, and those above it."""
    is_below = corners[..., 3] < level
    count = is_below.sum(axis=1)
    parts = [[corners[count == 3]], [corners[count == 0]]]
    for side, alone in enumerate((is_below & (count == 1)[:, None], ~is_below & (count == 2)[:, None])):
        row, first = np.nonzero(alone)
        tip, one, two = (corners[row, (first + n) % 3] for n in range(3))
        near, far = (tip + (end - tip) * ((level - tip[:, 3:]) / (end - tip)[:, 3:]) for end in (one, two))
        parts[side].append(np.stack([tip, near, far], axis=1))
        parts[1 - side] += [np.stack([near, one, two], axis=1), np.stack([near, two, far], axis=1)]
    return np.concatenate(parts[0]), np.concatenate(parts[1])
