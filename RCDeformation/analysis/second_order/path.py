"""Follows each member's equilibrium path from zero load to its end: a strain limit, or the loss of stability.

Every row makes one Newton iteration a round, square to the path's tangent, so peaks and plateaus are no obstacle. A row
keeps its last stable state and, once met, an unstable one beyond it, and closes in between them. Only a stable state
in equilibrium within the limits is ever returned, so an error in the search can only understate the capacity.
"""

import numpy as np

from .equations import Columns, Linearised, linearise, linearise_quickly
from .products import clipped, dot, norm
from .states import Ending, Point, Search

FACTOR_TOLERANCE = 1e-4
_ERROR_TOLERANCE = 3e-4  # of the last Newton step, which is applied; what remains is about its square
_ROUGH_SHIFT = 0.1
_FAIR_SHIFT = 0.03
_LONGEST_WAY_BACK = 0.1  # of the strains: so far, the tangent leads back to the ceiling closely enough
_ITERATIONS_A_TRIAL = 8
_MOST_ROUNDS = 400
_SINGLE_ROUNDS = 12  # a path that takes longer may be sensitive to rounding
_MOST_STALLS = 5
_LONGEST_STEP = 0.8  # of the strains reached


def follow(
    columns: Columns,
    start: np.ndarray,
    ceiling: np.ndarray,
    guess: np.ndarray | None = None,
    rounds: int | None = None,
) -> Ending:
    """The end of each path, or its state at the factor `ceiling` if that comes first.

    `start` holds rough strains of an early state. `guess` is tried before it: strains near the ceiling.
    With a guess, the state returned for the ceiling may lie above it.
    """
    count, size, ending = len(ceiling), norm(start), Ending.unknown(start.shape)
    proof_only, factor = guess is not None, ending.factor.copy()
    strains = start if guess is None else guess
    iterations, slow, stalls = np.zeros((3, count), int)
    aimed, hasty = np.ones((2, count), bool)
    search = Search(
        *(
            np.arange(count),
            columns,
            ceiling,
            proof_only,
            strains,
            factor,
            size * (2 if proof_only else 1),
            aimed,
            hasty,
            iterations,
        ),
        *(
            Point.origin(start / size),
            Point.origin(start / size),
            0 * start,
            size + np.inf,
            size.copy(),
            slow,
            stalls,
            ~hasty,
        ),
    )
    with np.errstate(all="ignore"):  # a wild trial may overflow; it then fails every test, and is given up
        for count in range(rounds or _MOST_ROUNDS):
            method = linearise_quickly if count < _SINGLE_ROUNDS else linearise
            arrived, closed, surplus = _advance(search, method(search.columns, search.strains, search.factor))
            done = np.flatnonzero(arrived | closed)
            if len(done):
                low = search.low.take(done)
                ending.put(
                    search.row[done],
                    Ending(low.factor, low.strains, low.direction, low.slope, arrived[done], surplus[done]),
                )
                if len(done) == len(search.row):
                    break
                search = search.take(np.flatnonzero(~(arrived | closed)))
    return ending


def _advance(search: Search, state: Linearised) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """One iteration. Says which rows have arrived at a limit and which at an instability, and gives their surplus."""
    point, stable = _corrected(search, state)
    arrived, slid, surplus = _slide(search, point, stable)
    low, size, error = search.low, norm(point.strains), point.error
    search.iterations += 1

    # Where the path flattens, its slope's trend tells how far off the peak is; yielding often brings it nearer.
    distance = norm(point.strains - low.strains)
    flattening = 2 * ((point.factor - low.factor) / distance - point.slope) / distance
    ahead = np.where(flattening > 0, 0.7 * point.slope / flattening, np.inf)
    # Far from any end, a rough state serves to step on from.
    clear = np.minimum(ahead, point.reach) / (point.shift * size)
    far = search.hasty & (point.shift < _ROUGH_SHIFT) & (clear > 3)
    far |= ~search.careful & (point.shift < _FAIR_SHIFT) & (clear > 6) & (search.width > 6 * point.shift * size)
    gain, rough = point.factor / low.factor - 1, low.error >= _ERROR_TOLERANCE
    rises = (
        stable
        & ~slid
        & (point.reach >= 0)
        & ((error < _ERROR_TOLERANCE) | far)
        & (rough | (gain > -3 * _ERROR_TOLERANCE))
    )
    falls = ~stable & np.isfinite(error) & (low.factor > 0)
    patience = np.where(low.factor > 0, 1, 3) * _ITERATIONS_A_TRIAL  # the first trial starts from a mere guess
    lost = ~(arrived | rises | falls) & (~stable | (search.iterations >= patience) | ~np.isfinite(error))
    idle = rises & (gain < 0.1 * FACTOR_TOLERANCE)
    search.stalls += idle & ~rough
    # A rough state that gains nothing could be taken again for ever.
    search.careful |= idle & ~search.hasty
    search.hasty &= ~falls & ~idle
    # It ends when a step fails that was too short to gain more than the tolerance.
    short = search.step * low.slope <= FACTOR_TOLERANCE * low.factor
    closed = ((falls | lost) & short) | (search.stalls > _MOST_STALLS)

    search.room = np.where(rises, np.minimum(3 * search.room, _LONGEST_STEP * size), search.room)
    # A trial that overshot onto a plateau can slide back to where it began; the same step would do so again.
    search.room = np.where(lost | (idle & ~short), 0.4 * search.step, search.room)
    low.overwrite(arrived | rises, point)
    search.high.overwrite(falls, point)
    np.copyto(search.unstable, search.strains, where=falls)
    search.strains, search.factor = point.strains, point.factor
    if falls.any() or np.isfinite(search.width).any():
        _narrow(search, rises, falls, lost)
        closed |= (rises | falls) & _peak_is_near(search)
    # At a smooth peak the margin and the slope run out together.
    flat = (point.margin < 0.2) & (ahead * point.slope < FACTOR_TOLERANCE * point.factor)
    closed |= rises & flat & (error < _ERROR_TOLERANCE)
    doubted = closed & ~arrived & ~(low.error < _ERROR_TOLERANCE)
    _start_again(search, np.flatnonzero(doubted))
    _next_trial(
        search, rises | falls | lost, np.minimum(np.where(rises, np.maximum(ahead, 0.08 * size), np.inf), search.room)
    )
    return arrived, closed & ~doubted, surplus


def _peak_is_near(search: Search) -> np.ndarray:
    """A path lies below its tangents at the two ends of the bracket, so these bound what is left to gain."""
    low, high = search.low, search.high
    width = dot(high.strains - low.strains, low.direction)
    falling = dot(low.direction, high.direction) < 0
    meeting = (high.factor - low.factor + high.slope * width) / (low.slope + high.slope)
    gain = low.slope * np.where(falling, clipped(meeting, 0, width), width)
    converged = (low.error < _ERROR_TOLERANCE) & (high.error < 3 * _ERROR_TOLERANCE)
    return np.isfinite(search.width) & (width > 0) & converged & (gain < 1.5 * FACTOR_TOLERANCE * low.factor)


def _start_again(search: Search, rows: np.ndarray) -> None:
    """A rough state that nothing stable follows may itself lie past the end: go back, and now converge every state."""
    if len(rows):
        strains = search.low.strains[..., rows]
        search.low.put(rows, Point.origin(strains / norm(strains)))
        search.room[rows], search.width[rows], search.hasty[rows] = 0.8 * norm(strains), np.inf, False
        search.stalls[rows], search.careful[rows] = 0, True


def _corrected(search: Search, state: Linearised) -> tuple[Point, np.ndarray]:
    """The trial after a Newton step, and whether it is stable."""
    slope = 1 / norm(state.tangent)
    direction = state.tangent * slope
    along = -dot(state.correction, direction)
    step = state.correction + along * direction
    size = norm(search.strains)
    shift = np.abs(step).max(axis=(0, 1)) / np.abs(search.strains).max(axis=(0, 1))
    change = along * slope / state.factor
    shift = np.maximum(shift, np.maximum(0.1 * np.abs(change), change**2))
    error = shift * clipped(slope * size / state.factor, 0.1, 1)
    # Stability was judged at the trial's factor, and says nothing of a higher one.
    error = np.maximum(error, 2 * change)
    damping = np.minimum(1, 0.5 * size / norm(step))
    strains = search.strains + damping * step
    factor = state.factor * clipped(1 + damping * change, 0.1, 3)
    margin, reach = np.where(state.sections_hold, state.margin, np.nan), _reach(search.columns, strains, direction)
    return Point(strains, factor, direction, slope, margin, reach, shift, error), margin > 0


def _slide(search: Search, point: Point, stable: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Moves the point along its tangent to a strain limit or the ceiling, if it is past one or aimed at one.

    Says which rows have arrived, which were moved, and by what share the ceiling is shown to be exceeded.
    """
    size, shift = norm(point.strains), point.shift
    # A rough state proves the ceiling if it exceeds it by more than its own error, so the aim is a little higher.
    surplus = point.factor / search.ceiling - 1 - point.error - shift**2
    proven = stable & (shift < _ROUGH_SHIFT) & (surplus > 0) & (point.reach > 2 * shift * size)
    to_ceiling = (search.ceiling - point.factor) / point.slope
    by_error, by_distance, most, farthest = (0.5, 0.15, 0.05, 0.12) if search.proof_only else (0.3, 0.05, 0.03, 0.05)
    excess = np.minimum(by_error * point.error + by_distance * np.abs(to_ceiling) / size, most)
    beyond = np.minimum(excess * search.ceiling / point.slope, farthest * size)
    point.reach = np.minimum(point.reach, to_ceiling + np.where(proven, 0, beyond))
    search.aimed &= point.reach < (0.25 if search.proof_only else 0.15) * size
    slides = proven | (stable & (shift < 0.5) & ((point.reach < 0) | search.aimed) & np.isfinite(point.reach))
    well_above = proven & (point.reach < -_LONGEST_WAY_BACK * size)
    slide = np.where(slides & ~(well_above & search.proof_only), np.maximum(point.reach, -0.3 * size), 0)
    point.strains += slide * point.direction
    point.factor = np.maximum(point.factor + slide * point.slope, 0.3 * point.factor)
    there = (point.error < _ERROR_TOLERANCE) & (np.abs(point.reach) < 3 * _ERROR_TOLERANCE * size)
    there &= point.factor > search.low.factor * (1 - search.low.error - FACTOR_TOLERANCE)
    return slides & (there | (proven & (search.proof_only | ~well_above))), slides, np.where(proven, surplus, 0)


def _reach(columns: Columns, strains: np.ndarray, direction: np.ndarray) -> np.ndarray:
    """The distance to the first strain limit: negative if it is passed, and -inf if going back does not help."""
    nudge = 1e-6 * norm(strains)
    usage, further = columns.greatest_usage(strains, strains + nudge * direction)
    rate = (further - usage) / nudge
    return np.where(rate > 0, (1 - usage) / rate, np.where(usage > 1 + _ERROR_TOLERANCE, -np.inf, np.inf)).min(axis=0)


def _narrow(search: Search, rises: np.ndarray, falls: np.ndarray, lost: np.ndarray) -> None:
    """An unstable trial was not in equilibrium, so it only steers the search, and the path may overtake it."""
    width = dot(search.unstable - search.low.strains, search.low.direction)
    width = np.where(falls, clipped(width, 0.5 * search.step, search.step), np.minimum(width, search.width))
    bracketed = falls | (rises & np.isfinite(search.width))
    overtaken = bracketed & (width <= 0)
    search.room = np.where(overtaken, 2 * search.step, search.room)
    search.slow = np.where(bracketed, (search.slow + 1) * (width > 0.6 * search.width), search.slow)
    search.width = np.where(overtaken | lost, np.inf, np.where(bracketed, width, search.width))


def _next_trial(search: Search, renew: np.ndarray, free_step: np.ndarray) -> None:
    low, bracketed, size = search.low, np.isfinite(search.width), norm(search.low.strains)
    least = np.minimum(0.95 * FACTOR_TOLERANCE * low.factor / low.slope, 0.3 * size)
    step = free_step
    if bracketed.any():
        to_the_end = np.where(search.slow >= 2, 0.5 * search.width, _to_the_end(low, search.high, search.width))
        step = np.where(bracketed, to_the_end - 0.3 * least, step)
    step = np.maximum(step, least)
    aimed = low.reach <= step
    step = np.minimum(step, low.reach)
    np.copyto(search.strains, low.strains + step * low.direction, where=renew)
    rise = step * low.slope * np.maximum(1 - step / size, 0.5)
    search.factor = np.where(renew, np.where(low.factor > 0, low.factor + rise, np.nan), search.factor)
    search.step, search.aimed = np.where(renew, step, search.step), np.where(renew, aimed, search.aimed)
    search.iterations[renew] = 0


def _to_the_end(low: Point, high: Point, width: np.ndarray) -> np.ndarray:
    """How far ahead stability ends: where the margin runs out, or at a corner of the path, where bars yield.

    The two tangents meet at a corner; on a smooth path they meet half way.
    """
    chord, cosine = high.strains - low.strains, dot(low.direction, high.direction)
    corner = (dot(chord, low.direction) - cosine * dot(chord, high.direction)) / ((1 - cosine**2) * width)
    cornered = (corner > -0.1) & (corner < 1.05) & (cosine**2 < 0.9999)
    smooth = np.isfinite(high.margin) & ~(cornered & (np.abs(corner - 0.5) > 0.15))
    by_margin = np.maximum(low.margin / (low.margin - high.margin), 0.1)
    return width * np.minimum(np.where(smooth, by_margin, np.where(cornered, 0.98 * corner, 0.5)), 0.95)
