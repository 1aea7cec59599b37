"""A quick estimate of how much a force uses a section, for many sets of bars at once. It only picks what to check.

At each angle of the neutral axis, a few ultimate strain planes give a polygon of N and M. The concrete and each group
of bars add their own share to it, so every combination of groups costs one sum.
"""

from collections.abc import Sequence

import numpy as np

from ..model.member import Member
from ..section.geometry import Section, following

_ANGLES = 24
_SINE, _COSINE = (wave(2 * np.pi * np.arange(_ANGLES) / _ANGLES) for wave in (np.sin, np.cos))
_DEPTHS = np.array([1e-3, 0.03, 0.07, 0.12, 0.18, 0.26, 0.35, 0.44, 0.52, 0.6, 0.72, 0.86, 1.0, 1.4, 1e3])  # x/h
_STRIPS = (np.arange(10) + 0.5) / 10
_OPTIONS_AT_ONCE = 100
_BESIDE = np.array([0, _ANGLES // 2, 1, -1, 3, -3])


class Estimator:
    """Bars are arrays of (option, bar, [y, z, diameter]), padded with a diameter of 0.

    A fourth number, if there is one, is the share of the bar that counts in compression.
    """

    def __init__(self, member: Member, section: Section) -> None:
        self._steel, self._section, concrete = member.steel, section, member.concrete
        rings = [ring - section.centroid for ring in (section.outline, *section.holes)]
        starts, ends = np.concatenate(rings), np.concatenate([following(ring) for ring in rings])
        up, across = np.array([_SINE, _COSINE]), np.array([_COSINE, -_SINE])
        low, high, left, right = ((points @ way).T[:, None, None] for way in (up, across) for points in (starts, ends))
        self._top = low.max(axis=-1)[:, 0]
        depth = self._top - low.min(axis=-1)[:, 0]
        self._edge = concrete.eps_uniform + (concrete.eps_cu - concrete.eps_uniform) / np.maximum(_DEPTHS, 1)
        self._curvature = self._edge / (depth * _DEPTHS)
        zone = depth * np.minimum(_DEPTHS, 1)
        below = zone[..., None] * _STRIPS
        level = (self._top[..., None] - below)[..., None]
        share = (level - low) / np.where(high == low, np.inf, high - low)
        widths = (np.sign(high - low) * ((low < level) != (high < level)) * (left + share * (right - left))).sum(-1)
        stress = concrete.law().stress(self._edge[:, None] - self._curvature[..., None] * below)
        forces = stress * widths * zone[..., None] / len(_STRIPS)
        self._concrete = np.array([forces.sum(-1), (forces * level[..., 0]).sum(-1)])
        self._compliance = np.linalg.inv(section.inertia)

    def of_each(self, sets: Sequence[np.ndarray], forces: np.ndarray) -> np.ndarray:
        """(set, force), for whole sets of bars."""
        padded = np.zeros((len(sets), max(map(len, sets)), sets[0].shape[1]))
        for row, bars in zip(padded, sets, strict=True):
            row[: len(bars)] = bars
        return self.usage([padded], np.arange(len(sets))[:, None], forces)

    def usage(
        self,
        groups: Sequence[np.ndarray],
        choices: np.ndarray,
        forces: np.ndarray,
        kept: dict[int, np.ndarray] | None = None,
    ) -> np.ndarray:
        """(choice, force). A choice has one option of each group. `kept` saves these choices' polygons, by angle."""
        slopes = forces[:, 1:] @ self._compliance
        turns = np.arctan2(slopes[:, 1], slopes[:, 0]) * _ANGLES / (2 * np.pi)
        square = np.abs((turns + 3) % 6 - 3).max() < 0.3
        beside = _BESIDE[: 6 if not square else 2 if np.abs(forces[:, 0]).max() > 0 else 1]
        own = (np.rint(turns).astype(int)[:, None] + beside) % _ANGLES
        angles, place = np.unique(own, return_inverse=True)
        kept = {} if kept is None else kept
        if new := [angle for angle in angles.tolist() if angle not in kept]:
            kept.update(zip(new, self._polygons(groups, choices, np.array(new)), strict=True))
        # Arrays are (force, angle, plane, choice): the work runs along the choices, as the other axes are short.
        polygons = np.stack([kept[angle] for angle in angles.tolist()], axis=1)
        axial, moment, weights = polygons[:, place.reshape(own.shape)]
        N = (1e3 * forces[:, 0, None, None, None]).astype(np.float32)
        M = (1e6 * (forces[:, 1:2] * _COSINE[own] + forces[:, 2:] * _SINE[own]))[..., None, None].astype(np.float32)
        side = moment * N - axial * M
        crossed = (side[:, :, :-1] >= 0) & (side[:, :, 1:] <= 0)
        found = ((side[:, :, :-1] - side[:, :, 1:]) * crossed * weights[:, :, :-1]).max(axis=(1, 2))
        # A force along the very end of the polygon crosses no side of it.
        squash = np.maximum(N[:, 0, 0] / polygons[0, 0, -1], N[:, 0, 0] / np.minimum(polygons[0, 0, 0], -1))
        return np.maximum(np.maximum(found, squash), 1e-9).astype(float).T

    def _polygons(self, groups: Sequence[np.ndarray], choices: np.ndarray, angles: np.ndarray) -> np.ndarray:
        """(angle, [N, M, weight], plane, choice). The weight is 1 over the area that a side spans from the origin."""
        polygon = np.zeros((3, len(angles), len(_DEPTHS), len(choices)), np.float32)
        polygon[:2] = self._concrete[:, angles, :, None]
        for bars, options in zip(groups, choices.T, strict=True):
            if len(options) <= _OPTIONS_AT_ONCE:
                polygon[:2] += self._of_bars(bars[options], angles)
                continue
            distinct, which = np.unique(options, return_inverse=True)
            # Options with few bars are kept apart from those with many, to which they would be padded.
            order = np.argsort(np.count_nonzero(bars[distinct, :, 2], axis=1))
            parts = np.array_split(distinct[order], 1 + len(order) // _OPTIONS_AT_ONCE)
            shares = np.concatenate([self._of_bars(bars[part], angles) for part in parts], axis=-1)
            polygon[:2] += shares.take(np.argsort(order)[which], axis=-1)
        axial, moment, weights = polygon
        areas = moment[:, :-1] * axial[:, 1:] - axial[:, :-1] * moment[:, 1:]
        # Past a softening law's peak a side runs backwards, and it is the opposite force that would seem to cross it.
        weights[:, :-1] = (areas > 0) / np.maximum(areas, 1)
        return polygon.swapaxes(0, 1)

    def _of_bars(self, bars: np.ndarray, angles: np.ndarray) -> np.ndarray:
        """([N, M], angle, plane, option)."""
        steel, centre = self._steel, self._section.centroid
        y, z, sizes, *shares = np.ascontiguousarray(bars[:, bars[..., 2].any(axis=0)].T)
        levels = np.multiply.outer(_SINE[angles], y - centre[0]) + np.multiply.outer(_COSINE[angles], z - centre[1])
        below = (self._top[angles, None] - levels).astype(np.float32)
        stress = (-steel.Es * self._curvature[angles, :, None, None]).astype(np.float32) * below[:, None]
        stress += (steel.Es * self._edge[:, None, None]).astype(np.float32)
        np.minimum(np.maximum(stress, -steel.fyd, out=stress), steel.fycd, out=stress)
        if shares and (shares[0][sizes > 0] < 1).any():
            np.minimum(stress, stress * shares[0].astype(np.float32), out=stress)
        areas = np.pi / 4 * sizes**2 * np.where(sizes > steel.thick_above, steel.strength(np.inf) / steel.fyd, 1)
        axial = np.einsum("apbo,bo->apo", stress, areas.astype(np.float32))
        moment = np.einsum("apbo,abo->apo", stress, (areas * levels).astype(np.float32))
        return np.array([axial, moment])
