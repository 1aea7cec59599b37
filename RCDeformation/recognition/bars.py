"""Bars as centre lines, and a look-up of those near a solid."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from .body import Body

THICKEST_BAR = 50.5  # mm
HOST_SET, HOST_PROPERTY = "RCDeformation", "Host"  # in IFC, the name of a bar's member where no relation gives it
MEMBER_KEY, HOST_KEY = "Key", "HostKey"  # of a member and of its bars; they stay alike when the member is renamed


@dataclass(frozen=True)
class BarSet:
    """Bars of one object, with paths as (bar, point, xyz). host is the key of the member they belong to, or "".

    A diameter of 0 marks bars whose shape could not be read; the path is then the diagonal of their box.
    """

    name: str
    label: str
    diameter: float
    paths: np.ndarray
    host: str = ""


def bar_sets(name: str, label: str, bars: list[tuple[float, np.ndarray]], host: str) -> list[BarSet]:
    """Gathers (diameter, path) pairs into as few sets as will hold them."""
    alike = defaultdict(list)
    for diameter, path in bars:
        alike[round(diameter, 2), len(path)].append(path)
    return [BarSet(name, label, diameter, np.array(paths), host) for (diameter, _), paths in alike.items()]


def with_nominal(bars: list[tuple[float, np.ndarray]], stated: float) -> list[tuple[float, np.ndarray]]:
    """Some programs draw a bar over its ribs, so a smaller stated diameter prevails.

    stated is in mm, or a thousand times that: a file in metres may still give it in millimetres.
    """
    nominal = stated / 1000 if stated > 1000 else stated
    return [(nominal if drawn / 2 <= nominal < drawn else drawn, path) for drawn, path in bars]


class BarLookup:
    def __init__(self, sets: list[BarSet]) -> None:
        self.sets = sets
        self._low = np.array([bars.paths.min(axis=(0, 1)) for bars in sets]).reshape(-1, 3).T.copy()
        self._high = np.array([bars.paths.max(axis=(0, 1)) for bars in sets]).reshape(-1, 3).T.copy()
        self._hosted = defaultdict(list)
        for index, bars in enumerate(sets):
            self._hosted[bars.host].append(index)

    def around(self, low: np.ndarray, high: np.ndarray, key: str) -> list[BarSet]:
        """The sets that reach into a global box, and those of the member with this key wherever they are."""
        near = ((self._low < high[:, None]) & (self._high > low[:, None])).all(axis=0)
        near[self._hosted.get(key, [])] = True
        return [self.sets[index] for index in np.flatnonzero(near)]

    def near(self, body: Body, key: str) -> list[BarSet]:
        points = transformed(body.mesh.corners.reshape(-1, 3), body.matrix)
        return self.around(points.min(axis=0), points.max(axis=0), key)


def transformed(points: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    return points @ matrix[:3, :3].T + matrix[:3, 3]
