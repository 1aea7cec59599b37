"""A small SVG writer. It keeps to SVG Tiny, which Qt renders: no styles, clipping, markers or ids."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .escaping import escape

FONT_SIZE = 11.0
LINE_HEIGHT = 13.0
_CHARACTER_WIDTH = 0.63 * FONT_SIZE  # of DejaVu Sans, the widest of the usual fonts
_HALF_CAPITAL = 0.36 * FONT_SIZE


class Canvas:
    """Pixels, with y downwards. A style's keyword is an SVG attribute, with _ for -."""

    def __init__(self) -> None:
        self._parts: list[str] = []

    def shape(self, rings: Iterable[ArrayLike], **style: object) -> None:
        """Closed rings; one inside another is a hole."""
        self._path("".join(f"M{_points(ring)}Z" for ring in rings), {"fill_rule": "evenodd", **style})

    def lines(self, lines: Iterable[ArrayLike], stroke: str, **style: object) -> None:
        self._path("".join(f"M{_points(line)}" for line in lines), {"fill": "none", "stroke": stroke, **style})

    def circle(self, x: float, y: float, radius: float, **style: object) -> None:
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"{_attributes(style)}/>')

    def box(self, x: float, y: float, width: float, height: float, **style: object) -> None:
        place = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
        self._parts.append(f"<rect {place}{_attributes(style)}/>")

    def text(self, x: float, y: float, text: str, fill: str, anchor: str = "middle", upright: bool = True) -> None:
        """One line, centred on y; if not upright, it reads upwards and is centred on x."""
        turn = "" if upright else f' transform="rotate(-90 {x:.1f} {y:.1f})"'
        place = f'x="{x:.1f}" y="{y + _HALF_CAPITAL:.1f}" text-anchor="{anchor}"{turn}'
        self._parts.append(f'<text {place} fill="{fill}">{escape(text)}</text>')

    def document(self, width: float, height: float, background: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" width="{width:.0f}" '
            f'height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}">'
            f'<rect width="{width:.0f}" height="{height:.0f}" fill="{background}"/>'
            f'<g font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE:g}" stroke-linejoin="round">'
            f"{''.join(self._parts)}</g></svg>"
        )

    def _path(self, steps: str, style: dict[str, object]) -> None:
        if steps:
            self._parts.append(f'<path d="{steps}"{_attributes(style)}/>')


def text_size(lines: Sequence[str]) -> tuple[float, float]:
    """The width and height to keep free for the lines."""
    return _CHARACTER_WIDTH * max(map(len, lines)), LINE_HEIGHT * len(lines)


def mix(first: str, second: str, share: float) -> str:
    """The #rrggbb colour at this share of the way from the first to the second."""
    pairs = zip(bytes.fromhex(first[1:]), bytes.fromhex(second[1:]), strict=True)
    return "#" + bytes(round(start + (end - start) * share) for start, end in pairs).hex()


def _points(points: ArrayLike) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in np.asarray(points).tolist())


def _attributes(style: dict[str, object]) -> str:
    return "".join(f' {name.replace("_", "-")}="{value}"' for name, value in style.items())
