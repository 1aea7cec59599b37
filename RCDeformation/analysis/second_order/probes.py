"""Sections that the stations on the path do not vouch for."""

import numpy as np

from ...section.kern import carried
from ..ranking import least_of_each, plainly_smaller
from .failure import Failure, OwnSections
from .path import FACTOR_TOLERANCE
from .states import Ending
from .variants import Variants

_WORTH_A_PROBE = 0.4  # of the strain limit
_RIVAL = 0.7  # of the greatest usage along the member


def check_ends(variants: Variants, own: OwnSections, failure: Failure, expected_to_hold: bool = False) -> None:
    """Pinned and free ends take no second-order moment, but they do take the imperfection. Lowers `failure`.

    Ends that are `expected_to_hold` what `failure` has so far are solved only if they do not.
    """
    end, row = np.nonzero(np.broadcast_to(variants.eccentricity.any(axis=0), variants.end_stations.shape))
    if not len(row):
        return
    sections, use, forces = variants.columns.sections, variants.end_index[end, row], variants.end_loads[:, end, row]
    number, index = variants.number[row], sections.own[use]

    def solve(tried: np.ndarray) -> None:
        found = own.failure(index[tried], variants.end_stations[end, row][tried], forces[:, tried])
        found.eccentricity = variants.eccentricity[:, row[tried]]
        worst = least_of_each(number[tried], found.factor)
        failure.lower(number[tried[worst]], found.take(worst))

    if not expected_to_hold:
        # The likeliest end of each load is solved; most others are then plainly smaller.
        moments = np.einsum("ar,abr,br->r", forces[1:], sections.inverse_inertia[..., use], forces[1:])
        tried = least_of_each(number, -moments)
        solve(tried)
        peer = tried[np.searchsorted(number[tried], number)]
        smaller = plainly_smaller(forces, forces[:, peer], sections.symmetric[:, use])
        left = np.flatnonzero(~(smaller & (use == use[peer])))
    else:
        left = np.arange(len(row))
    loads = forces[:, left] * np.nan_to_num(failure.factor[number[left]], nan=1) * (1 - 1e-6)
    left = left[~carried(own.batch, index[left], loads.T)]
    if len(left):
        solve(left)


def check_between(
    variants: Variants, ending: Ending, forces: np.ndarray, usage: np.ndarray, own: OwnSections, failure: Failure
) -> None:
    """The crest between stations; and under creep, which must add no strength, the worst sections without it.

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
    crept, known = columns.sections.crept[columns.index[0]], np.isfinite(ending.factor)
    leaders = least_of_each(variants.number, ending.factor)
    least = np.nan_to_num(ending.factor[leaders], nan=1)[np.searchsorted(variants.number[leaders], variants.number)]
    crested = np.flatnonzero(known & rises & ((usage[middle, rows] > _WORTH_A_PROBE) | crept))
    # The station that is used most with creep need not be the one that is used most without it.
    rivals = usage >= _RIVAL * usage.max(axis=0)
    rival, of_row = np.nonzero(rivals & crept & known)
    row, at = np.append(crested, of_row), np.hstack([around[:, crested], np.tile(rival, (3, 1))])
    shares = np.hstack([crest[:, crested], np.full((3, len(rival)), 1 / 3)])

    station, probe = ((values[..., at, row] * shares).sum(axis=-2) for values in (variants.stations, forces))
    index, probe = columns.sections.own[columns.index[at[1], row]], probe / ending.factor[row]
    weak = np.flatnonzero(~carried(own.batch, index, (probe * least[row]).T))
    if len(weak):
        row = row[weak]
        found = own.failure(index[weak], station[weak], probe[:, weak], planes[:, at[1, weak], row].T)
        found.eccentricity, found.second_order = variants.eccentricity[:, row], np.ones(len(row), bool)
        worst = least_of_each(row, found.factor)
        failure.lower(row[worst], found.take(worst))


def _crest_weights(stations: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The weights that interpolate three stations at the crest of the parabola through their values."""
    before, after = np.maximum(np.diff(stations, axis=0), 1e-12)
    rise, fall = (values[1] - values[0]) / before, (values[2] - values[1]) / after
    bend = np.minimum((fall - rise) / (before + after), -1e-100)
    x = np.clip(-(rise + bend * before) / (2 * bend), -before, after)
    outer = x * (x - after) / (before * (before + after)), x * (x + before) / (after * (before + after))
    return np.array([outer[0], 1 - outer[0] - outer[1], outer[1]])
