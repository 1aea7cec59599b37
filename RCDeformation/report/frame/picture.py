"""A drawing in the model's own coordinates, for the 3D view or for a page."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...analysis.frame.plates.sheets import covered
from ..theme import LIGHT

INK, FAINT, WARNING = LIGHT.text, "#767676", "#d6249f"
POSITIVE, NEGATIVE, HELD, LOADED = LIGHT.compression, LIGHT.tension, "#007a5a", LIGHT.failed
LETTER_WIDTH, LINE_HEIGHT = 6.6, 14  # of a tag, in pixels
_MOST_TAGS = 60


class Layer(NamedTuple):
    """`shapes` is (n, corners, 3): dots have one corner, lines two, and filled faces more. `size` is in pixels."""

    shapes: np.ndarray
    colour: str
    size: float = 1.0
    opacity: float = 1.0


class Tag(NamedTuple):
    at: np.ndarray
    text: str
    colour: str = INK
    covered_from: int | None = None  # the first of the picture's `covers` that is drawn over it


@dataclass
class Picture:
    """Later layers cover earlier ones. `tags` come by importance, and those without room are left out."""

    caption: str = ""
    layers: list[Layer] = field(default_factory=list)
    tags: list[Tag] = field(default_factory=list)
    covers: list[np.ndarray] = field(default_factory=list)  # the edges (n, 2, 3) of each plate, as they are drawn

    def uncovered_tags(self, project: Callable[[np.ndarray], np.ndarray]) -> list[Tag]:
        """`project` takes points (..., 3) to the screen."""
        places = project(np.reshape([tag.at for tag in self.tags], (-1, 3)))
        firsts = np.array([len(self.covers) if tag.covered_from is None else tag.covered_from for tag in self.tags])
        hidden = np.zeros(len(self.tags), bool)
        for number, edges in enumerate(self.covers):
            hidden |= (firsts <= number) & covered(project(edges), places)
        return [tag for tag, is_hidden in zip(self.tags, hidden, strict=True) if not is_hidden]

    def add(self, shapes: object, colour: str, size: float = 1.0, opacity: float = 1.0) -> None:
        array = np.asarray(shapes, float)
        if array.size:
            self.layers.append(Layer(array[np.isfinite(array).all(axis=(1, 2))], colour, size, opacity))

    def add_arrows(self, tips: np.ndarray, shafts: np.ndarray, colour: str, size: float = 1.5) -> None:
        """Each points along its shaft, and ends at its tip."""
        lengths = np.linalg.norm(shafts, axis=1, keepdims=True)
        seen = lengths[:, 0] > 0.02 * lengths.max(initial=1e-9)
        tips, shafts, lengths = tips[seen], shafts[seen], lengths[seen]
        unit, head = shafts / lengths, np.minimum(0.4 * lengths, 0.2 * lengths.max(initial=0))
        across = np.cross(unit, np.where(np.abs(unit[:, 2:]) > 0.9, (0, 1, 0), (0, 0, 1)))
        barbs = [tips - head * (unit + side * way) for way in (across, np.cross(unit, across)) for side in (-0.3, 0.3)]
        self.add(np.concatenate([segments(tips, end) for end in (tips - shafts, *barbs)]), colour, size)


def tags_with_room(tags: Sequence[Tag], pixels: np.ndarray, room: float) -> list[tuple[Tag, np.ndarray]]:
    """Each with its place. A tag is kept if it stays `room` pixels clear of all that come before it."""
    halves = np.array([(LETTER_WIDTH * len(tag.text) / 2 + 2, LINE_HEIGHT / 2) for tag in tags]) + room / 2
    is_free, kept = np.ones(len(tags), bool), list[tuple[Tag, np.ndarray]]()
    while is_free.any() and len(kept) < _MOST_TAGS:
        first = int(is_free.argmax())
        kept.append((tags[first], pixels[first]))
        is_free &= (np.abs(pixels - pixels[first]) >= halves + halves[first]).any(axis=1)
    return kept


def segments(*corners: np.ndarray) -> np.ndarray:
    return np.stack(corners, axis=1)


def ring_lines(points: object) -> np.ndarray:
    ring = np.asarray(points, float)
    return segments(ring, np.roll(ring, -1, axis=0))


def figure(value: float) -> str:
    """Three figures or one decimal, as forces are read off a diagram."""
    return f"{round(value, 0 if abs(value) >= 100 else 1) + 0.0:g}".replace("-", "−")


def range_text(least: float, greatest: float) -> str:
    return " … ".join(dict.fromkeys(map(figure, (least, greatest))))
