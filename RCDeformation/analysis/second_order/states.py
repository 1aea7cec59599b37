"""What the search along a member's path keeps of it: its points, the search's own state, and the ending."""

from dataclasses import dataclass

import numpy as np

from ...section.rows import Rows
from .equations import Columns


@dataclass
class Point(Rows):
    strains: np.ndarray
    factor: np.ndarray
    direction: np.ndarray  # the unit tangent
    slope: np.ndarray  # of the factor along it
    margin: np.ndarray  # NaN where a section is past its extremum
    reach: np.ndarray  # along the tangent, to a strain limit or the ceiling
    shift: np.ndarray  # Newton's last step over the strains, each at its greatest
    error: np.ndarray  # the most that it can mean for the factor, which is less where the path is flat

    @classmethod
    def origin(cls, direction: np.ndarray) -> "Point":
        zeros = np.zeros(direction.shape[-1])
        return cls(
            0 * direction, zeros, direction.copy(), zeros + np.inf, zeros + 1, zeros + np.inf, 0 * zeros, 0 * zeros
        )


@dataclass
class Ending(Rows):
    factor: np.ndarray  # NaN if the search did not converge
    strains: np.ndarray
    direction: np.ndarray
    slope: np.ndarray
    at_limit: np.ndarray  # a strain limit or the ceiling ended it, not instability
    surplus: np.ndarray  # the share by which the path is known to rise above the ceiling

    @classmethod
    def unknown(cls, shape: tuple[int, ...]) -> "Ending":
        factor, slope, surplus = np.zeros((3, shape[-1]))
        return cls(factor + np.nan, np.zeros(shape), np.zeros(shape), slope, np.zeros(shape[-1], bool), surplus)


@dataclass
class Search(Rows):
    row: np.ndarray
    columns: Columns
    ceiling: np.ndarray
    proof_only: bool  # a state above the ceiling will do
    strains: np.ndarray  # the trial
    factor: np.ndarray
    step: np.ndarray  # from `low` to where the trial began
    aimed: np.ndarray  # the trial slides along the path to the limit
    hasty: np.ndarray  # rough states are taken, as no instability has shown yet
    iterations: np.ndarray
    low: Point  # the last stable state
    high: Point  # Newton's step from the last unstable trial
    unstable: np.ndarray  # the strains of that trial
    width: np.ndarray  # how far ahead of `low` it lies; infinite if there is none
    room: np.ndarray  # the longest next step
    slow: np.ndarray  # trials in a row that did not halve the width
    stalls: np.ndarray  # stable states that gained nothing
    careful: np.ndarray  # only converged states are taken
