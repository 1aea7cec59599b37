"""Shear to SP 63.13330 8.1.32 to 8.1.34. N, mm and MPa."""

import numpy as np

from ..shear import Resistance, Webs, usage

CLAUSE = "SP 63.13330 8.1.32-8.1.34"


def axial_factor(webs: Webs) -> np.ndarray:
    """φn, 8.1.34: the lowest of the readings that sources give. Unconfirmed."""
    level = webs.stress * webs.concrete_share / webs.fcd
    compressed = np.minimum(np.minimum(1 + level, 1.25), 5 * (1 - level))
    return np.maximum(np.where(webs.stress < 0, 1 + webs.stress / webs.fctd, compressed), 0.0)


def strut_resistance(webs: Webs, factor: np.ndarray) -> np.ndarray:
    """(8.55). Heavy compression lowers it; no axial force raises it."""
    return np.where(webs.stress > 0, np.minimum(factor, 1.0), 1.0) * 0.3 * webs.fcd * webs.bw * webs.d


def links_count(webs: Webs) -> np.ndarray:
    """8.1.33: qsw ≥ 0.25 Rbt b, and sw ≤ Rbt b h0²/Q."""
    tension = webs.fctd * webs.bw
    return (webs.Asw_s * webs.fywd >= 0.25 * tension) & (webs.spacing * webs.V <= tension * webs.d**2)


def resistance(webs: Webs) -> Resistance:
    """(8.56) at the worst projection C from h0 to 3 h0, or the strut where that is worse.

    Over that range Qb = Mb/C of (8.57) stays within its bounds of 0.5 to 2.5 Rbt b h0.
    """
    factor, counted, h0 = axial_factor(webs), links_count(webs), webs.d
    moment = factor * 1.5 * webs.fctd * webs.bw * h0**2
    links = np.where(counted, 0.75 * webs.Asw_s * webs.fywd, 0.0)
    # A section may start h0 before a change of links, and still cross only those that follow it.
    room = np.where(webs.at_change, np.minimum(webs.room, 2 * h0), webs.room)

    def section(projection: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        force = np.maximum(webs.V - webs.q * np.minimum(projection, room), 0.0)
        return force, moment / projection, links * np.minimum(projection, 2 * h0)  # (8.57), (8.58)

    worst, greatest = 3 * h0, np.zeros_like(h0)
    for projection in _projections(webs, moment, links, room):
        force, concrete, steel = section(projection)
        used = usage(force, concrete + steel)
        worst, greatest = np.where(used > greatest, projection, worst), np.maximum(used, greatest)
    force, concrete, steel = section(worst)
    strut = strut_resistance(webs, factor)
    crushes = usage(webs.V, strut) > greatest
    held, best = np.where(crushes, webs.V, force), np.where(crushes, strut, concrete + steel)
    return Resistance(held, best, concrete, steel, strut, strut, worst / h0, counted)


def _projections(webs: Webs, moment: np.ndarray, links: np.ndarray, room: np.ndarray) -> list[np.ndarray]:
    """Every C where Q/(Qb + Qsw) can peak: its kinks, and where its slope is zero between them."""
    h0, force, q = webs.d, webs.V, webs.q
    with np.errstate(all="ignore"):
        peaks = [np.sqrt(moment / links)]
        if q.any():
            peaks.append(force / (q + np.sqrt(q**2 + force**2 * links / moment)))
            peaks.append(force / (q + np.sqrt(q**2 + q * force * 2 * h0 * links / moment)))
            peaks.append(room)
    return [3 * h0, 2 * h0, h0, *(np.fmin(np.fmax(peak, h0), 3 * h0) for peak in peaks)]
