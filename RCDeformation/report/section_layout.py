"""Where the parts of a section drawing go, in pixels with y downwards.

The strain and stress diagrams stand in two columns along the neutral axis, beyond the section and its dimensions.
Their values stand beyond the ends of the columns, so nothing can overlap, at any angle.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..section.geometry import Section
from .svg import LINE_HEIGHT, text_size

MARGIN = 6.0
COLUMN = 56.0  # the breadth of a diagram
DIMENSION_OFFSET = 12.0
AXIS_OVERSHOOT = 13.0
_LEAST_SECTION = 90.0  # rather than draw the section smaller, the picture outgrows its size
_LABEL_GAP = 4.0
_COLUMN_GAP = 8.0
_FLIP = np.array([1.0, -1.0])
_CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])

Label = Sequence[str]


@dataclass
class Layout:
    section: Section
    scale: float
    origin: np.ndarray  # the centroid
    normal: np.ndarray  # towards the most compressed fibre
    along: np.ndarray  # the neutral axis, towards the diagrams
    columns: list[float]  # where each diagram starts, along the neutral axis
    labels: list[np.ndarray]  # the centres of each diagram's label at the compressed end, then at the other
    size: np.ndarray

    def place(self, points: np.ndarray) -> np.ndarray:
        """The section's (y, z) on the page."""
        return self.origin + (np.asarray(points)[..., :2] - self.section.centroid) * _FLIP * self.scale

    def project(self, offsets: np.ndarray | float, levels: np.ndarray | float) -> np.ndarray:
        """Pixels along the neutral axis and square to it, from the centroid, on the page."""
        return self.origin + np.multiply.outer(offsets, self.along) + np.multiply.outer(levels, self.normal)

    def levels(self, points: np.ndarray) -> np.ndarray:
        return (self.place(points) - self.origin) @ self.normal


def fit(section: Section, gradient: np.ndarray, labels: Sequence[Label], width: float, height: float) -> Layout:
    """The largest layout within the size, centred in the width. `gradient` is a unit (y, z); two labels a diagram."""
    normal = gradient * _FLIP
    along = np.array([-normal[1], normal[0]])
    if along @ (1.0, 0.3) < 0:  # to the right; or downwards, if the axis is steep
        along = -along
    sizes = np.array([text_size(label) for label in labels]).reshape(-1, 2)
    # The size is convex in the scale, so a chord between two scales never overfills the room.
    layout = _arrange(section, _LEAST_SECTION / section.depths.max(), normal, along, sizes)
    room = np.maximum(np.array([width, height]) - 2 * MARGIN, layout.size)
    largest = _arrange(section, float((room / section.depths[::-1]).min()), normal, along, sizes)
    for _ in range(2):
        share = ((room - layout.size) / np.maximum(largest.size - layout.size, 1e-9)).min()
        layout = _arrange(section, layout.scale + (largest.scale - layout.scale) * min(share, 1), normal, along, sizes)
    shift = np.array([max((width - layout.size[0]) / 2, MARGIN), MARGIN])
    layout.origin, layout.labels = layout.origin + shift, [centre + shift for centre in layout.labels]
    return layout


def _arrange(section: Section, scale: float, normal: np.ndarray, along: np.ndarray, sizes: np.ndarray) -> Layout:
    outline = (section.outline - section.centroid) * _FLIP * scale
    taken = [outline, _surroundings(outline)]
    levels = outline @ normal
    ends = levels.max(), levels.min()
    start = np.concatenate(taken).dot(along).max() + _COLUMN_GAP / 2
    columns, centres = [], []
    for pair in sizes.reshape(-1, 2, 2):
        breadth = max(COLUMN, (pair @ np.abs(along)).max())
        middle = (start + breadth / 2) * along
        columns.append(start + (breadth - COLUMN) / 2)
        for size, end, side in zip(pair, ends, (1, -1), strict=True):
            centres.append(middle + (end + side * (_LABEL_GAP + size @ np.abs(normal) / 2)) * normal)
            taken += [centres[-1] + _CORNERS * size, middle + end * normal + np.outer((-0.5, 0.5), breadth * along)]
        start += breadth + _COLUMN_GAP
    points = np.concatenate(taken)
    corner = points.min(axis=0)
    centres = [centre - corner for centre in centres]
    return Layout(section, scale, -corner, normal, along, columns, centres, points.max(axis=0) - corner)


def _surroundings(outline: np.ndarray) -> np.ndarray:
    """The outermost points of the dimensions, and of the axes with their names."""
    (left, top), (right, bottom) = outline.min(axis=0), outline.max(axis=0)
    line, figure, name = DIMENSION_OFFSET + 3, DIMENSION_OFFSET + LINE_HEIGHT + 2, AXIS_OVERSHOOT + LINE_HEIGHT
    x, y, half = (left + right) / 2, (top + bottom) / 2, 18.0
    return np.array(
        [
            *((left - line, top), (left - line, bottom), (left, bottom + line), (right, bottom + line)),
            *((left - figure, y - half), (left - figure, y + half)),
            *((x - half, bottom + figure), (x + half, bottom + figure)),
            *((right + name, -7), (right + name, 7), (-5, top - name), (5, top - name)),
        ]
    )
