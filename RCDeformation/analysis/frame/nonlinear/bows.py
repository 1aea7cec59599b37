"""The columns' own imperfections, as eccentricities along their lengths between restraints."""

from dataclasses import dataclass

import numpy as np

_NEARLY_PINNED = 0.2  # the fixity below which the eccentricity spreads to the ends


@dataclass
class Bows:
    """One row for each length of a member that has one. Lengths are in mm, and eccentricities in m."""

    stick: np.ndarray  # in order, as are the lengths of one stick
    ends: np.ndarray  # (rows, 2)
    free: np.ndarray  # (rows, 2): whether an end is the tip of a cantilever
    fixity: np.ndarray  # from 0, if no joint resists its bowing, to 1
    size: np.ndarray  # (rows, 2): what is added to My/N and Mz/N
    leaning: np.ndarray  # (rows, ends, 2): what the frame's lean gives of that already, at the two ends

    @classmethod
    def none(cls) -> "Bows":
        pairs = np.zeros((0, 2))
        return cls(np.zeros(0, int), pairs, pairs > 0, np.zeros(0), pairs, np.zeros((0, 2, 2)))

    @property
    def length_factors(self) -> np.ndarray:
        """l0/l"""
        return (2 - self.fixity) / np.where(self.free.any(axis=1), 1, 2)

    def shapes(self, row: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For panels on these rows: the moments of the buckling mode, those of a unit imperfection, and its bow.

        The joints take a part of the bow away, and what is left has the shape of the mode. On a pinned length or a
        cantilever the eccentricity is constant, as in the check of a single member.
        """
        free, wave = self.free[row], np.pi / self.length_factors[row, None]
        crest = 0.5 + (1 * free[:, :1] - free[:, 1:]) / 2
        mode = np.cos(wave * (self._along(row, x) - crest))
        spread = (1 - self.fixity[row, None] / _NEARLY_PINNED).clip(0)
        moments = spread + (1 - spread) * mode
        return mode, moments, moments - np.cos(wave / 2) * (crest == 0.5)

    def _along(self, row: np.ndarray, x: np.ndarray) -> np.ndarray:
        return (x - self.ends[row, :1]) / np.diff(self.ends[row])

    def at(self, sticks: np.ndarray, x: np.ndarray) -> np.ndarray:
        """(panels, points, 2), for panels (panels, points) of these sticks."""
        found = np.zeros((*x.shape, 2))
        panel, row = self.on(sticks, x.mean(axis=1))
        along = self._along(row, x[panel])
        leaning = np.stack([1 - along, along], axis=2) @ self.leaning[row]
        found[panel] = self.shapes(row, x[panel])[2][..., None] * self.size[row, None] - leaning
        return found

    def on(self, sticks: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Those of the places that lie on a bow, and its row for each."""
        if not len(self.stick):
            return self.stick, self.stick
        apart = 2 * (np.abs(self.ends).max() + x.max(initial=0))
        row = (np.searchsorted(apart * self.stick + self.ends[:, 0], apart * sticks + x) - 1).clip(0)
        inside = np.flatnonzero((self.stick[row] == sticks) & (x > self.ends[row, 0]) & (x < self.ends[row, 1]))
        return inside, row[inside]
