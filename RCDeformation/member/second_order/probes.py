"""Sections that the stations on the path do not vouch for."""

import numpy as np

from ...section.equilibrium import surely_carried
from .failure import Failure, OwnSections, least_of_each
from .path import FACTOR_TOLERANCE, Ending
from .variants import Variants

_WORTH_A_PROBE = 0.4  # of the strain limit


def check_ends(variants: Variants, own: OwnSections, failure: Failure) -> None:
    """Pinned and free ends take no second-order moment, but they do take the imperfection. Lowers `failure`."""
    end, row = np.nonzero(np.broadcast_to(variants.eccentricity.any(axis=0), variants.end_stations.shape))
    sections, use, forces = variants.columns.sections, variants.end_index[end, row], variants.end_loads[:, end, row]
    number, sizes = variants.number[row], np.where(sections.symmetric[:, use], np.abs(forces[1:]), forces[1:])
    left = np.arange(len(row))
    # The likeliest end of each load is solved; most others are then plainly smaller, or are shown to carry as much.
    for likeliest_only in (True, False):
        if len(left) and not likeliest_only:
            loads = forces[:, left] * np.nan_to_num(failure.factor[number[left]], nan=1) * (1 - 1e-6)
            left = left[~surely_carried(own.batch, sections.own[use[left]], loads.T)]
        if not len(left):
            return
        tried = least_of_each(number, -np.hypot(*forces[1:] / sections.radii[:, use])) if likeliest_only else left
        found = own.failure(sections.own[use[tried]], variants.end_stations[end, row][tried], forces[:, tried])
        found.eccentricity = variants.eccentricity[:, row[tried]]
        worst = least_of_each(number[tried], found.factor)
        failure.lower(number[tried[worst]], found.take(worst))
        if likeliest_only:
            peer = tried[np.searchsorted(number[tried], number)]
            smaller = np.where(sections.symmetric[:, use], sizes <= sizes[:, peer], sizes == sizes[:, peer]).all(axis=0)
            left = np.flatnonzero(~(smaller & (use == use[peer]) & (forces[0] == forces[0, peer])))


def check_between(
    variants: Variants, ending: Ending, forces: np.ndarray, usage: np.ndarray, own: OwnSections, failure: Failure
) -> None:
    """The crest between stations; and under creep, which must add no strength, the worst section without it.

    Where one falls short, the factor in `failure` drops in proportion. That is safe: second-order moments drop faster.
    """
    columns, rows = variants.columns, np.arange(usage.shape[1])
    planes = ending.strains * columns.scale
    middle = np.where(variants.inner, usage, -np.inf).argmax(axis=0)
    around = np.clip(middle + np.array([[-1], [0], [1]]), 0, len(usage) - 1)
    work = np.einsum("isr,ir,i->sr", forces[:, around, rows], planes[:, middle, rows], [1, 1e3, 1e3])
    crest = _crest_weights(variants.stations[around, rows], work)
    rises = variants.inner[middle, rows] & (
        (crest * work).sum(axis=0) > work[1] * (1 + FACTOR_TOLERANCE + ending.surplus)
    )
    crept, worst = columns.sections.crept[columns.index[0]], usage.argmax(axis=0)
    probes = (
        (around, crest, rises & ((usage[middle, rows] > _WORTH_A_PROBE) | crept)),
        (np.tile(worst, (3, 1)), np.full(crest.shape, 1 / 3), crept),
    )
    for stations, weights, wanted in probes:
        row = np.flatnonzero(wanted & np.isfinite(ending.factor))
        if not len(row):
            continue
        at, shares = stations[:, row], weights[:, row]
        station, probe = ((values[..., at, row] * shares).sum(axis=-2) for values in (variants.stations, forces))
        index = columns.sections.own[columns.index[at[1], row]]
        found = own.failure(index, station, probe / ending.factor[row], planes[:, at[1], row].T)
        found.eccentricity, found.second_order = variants.eccentricity[:, row], np.ones(len(row), bool)
        failure.lower(row, found)


def _crest_weights(stations: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The weights that interpolate three stations at the crest of the parabola through their values."""
    before, after = np.maximum(np.diff(stations, axis=0), 1e-12)
    rise, fall = (values[1] - values[0]) / before, (values[2] - values[1]) / after
    bend = np.minimum((fall - rise) / (before + after), -1e-100)
    x = np.clip(-(rise + bend * before) / (2 * bend), -before, after)
    outer = x * (x - after) / (before * (before + after)), x * (x + before) / (after * (before + after))
    return np.array([outer[0], 1 - outer[0] - outer[1], outer[1]])
