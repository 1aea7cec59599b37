"""What each bar's bond depends on: its cover, its neighbours, and its height when the member is cast."""

from functools import lru_cache

import numpy as np

from ...codes.rules.anchorage import Bond
from ...model.member import Member
from ...section.geometry import Section, following
from .continuity import Traced

_STRAIGHT_UP = (0.0, 1.0)


def bond_of(member: Member, traced: Traced) -> tuple[Bond, np.ndarray]:
    """Each bar's worst cover and bond along its length, and its height over the centroid."""
    diameters = np.array([bar.diameter for bar in traced.cage.bars])
    count = len(diameters)
    cover, poor, heights = np.full(count, np.inf), np.zeros(count, bool), np.zeros(count)
    top = np.array(member.top or (_STRAIGHT_UP if member.kind == "beam" else (0.0, 0.0)))
    for segment, numbers in zip(member.segments, traced.numbers, strict=True):
        section = segment.section
        cover[numbers] = np.minimum(cover[numbers], _covers(section))
        levels, height = section.outline @ top, section.bars[:, :2] @ top
        poor[numbers] |= member.code.anchorage.poor_bond(height - levels.min(), float(np.ptp(levels)))
        heights[numbers] = height - section.centroid @ top
    for pair in traced.cage.laps:
        for own, other in (pair, pair[::-1]):
            if np.isinf(cover[own]):  # a starter bar that counts nowhere
                cover[own], poor[own], heights[own] = cover[other], poor[other], heights[other]
    if member.options.bond:
        poor[:] = member.options.bond == "poor"
    return Bond(member.concrete, member.steel, diameters, np.where(np.isinf(cover), 0, cover), poor), heights


@lru_cache(maxsize=2048)
def _covers(section: Section) -> np.ndarray:
    """For each bar, the lesser of its clear cover and half the clear distance to the next bar."""
    rings, centres, radii = (section.outline, *section.holes), section.bars[:, None, :2], section.bars[:, 2] / 2
    starts = np.concatenate(rings)
    edges = np.concatenate([following(ring) for ring in rings]) - starts
    along = np.clip(((centres - starts) * edges).sum(axis=-1) / (edges**2).sum(axis=-1), 0, 1)
    to_faces = np.linalg.norm(centres - starts - along[..., None] * edges, axis=-1).min(axis=1) - radii
    gaps = np.linalg.norm(centres - section.bars[:, :2], axis=-1) - radii - radii[:, None]
    np.fill_diagonal(gaps, np.inf)
    return np.maximum(np.minimum(to_faces, gaps.min(axis=1) / 2), 0)
