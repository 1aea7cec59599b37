"""Random sections and loads over all diagrams: counts the solves that fail or are out of equilibrium.

python -m tests.benchmarks.convergence [SECTIONS [LOADS_EACH [SEED]]]
"""

import sys
from collections import Counter

import numpy as np

from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.equilibrium import find_planes
from RCDeformation.section.resistance import moment_resistance
from tests.random_sections import random_loads, random_model


def out_of_balance(batch, index, planes, loads):
    error = batch.scale_forces(index, batch.forces(index, planes)[0] - loads)
    return ~(np.linalg.norm(error, axis=0) <= 1e-6 * np.linalg.norm(batch.scale_forces(index, loads), axis=0) + 1e-12)


def faults(sections, loads_each, seed):
    """For each kind of fault, the rows that have it."""
    rng = np.random.default_rng(seed)
    models = [random_model(rng) for _ in range(sections)]
    loads = np.concatenate([random_loads(rng, model, loads_each) for model in models])
    batch, index = SectionBatch(models), np.arange(sections).repeat(loads_each)

    capacity, state = find_capacity(batch, index, loads), find_planes(batch, index, loads)
    factor = np.where(np.isfinite(capacity.factor), capacity.factor, 0)
    bent = loads[:, 1:].any(axis=1)
    resistance = moment_resistance(batch, index, loads[:, 0], np.where(bent[:, None], loads[:, 1:], 1), capacity.planes)
    softens = np.array(
        [m.concrete.stress(m.limits.concrete) < m.concrete.stress(0.999 * m.limits.concrete) for m in models]
    )
    enough = resistance.moment >= np.hypot(loads[:, 1], loads[:, 2]) * (1 - 1e-4)
    return {
        "capacity did not converge": ~capacity.converged,
        "plane at failure out of equilibrium": out_of_balance(batch, index, capacity.planes, factor[:, None] * loads),
        "plane at failure beyond a limit": batch.limit_usage(index, capacity.planes).max(axis=1) > 1 + 1e-6,
        "extremum with a law that does not soften": (capacity.governs == "extremum") & ~softens[index],
        "strain plane did not converge": ~state.converged,
        "strain plane out of equilibrium": state.carried & out_of_balance(batch, index, state.planes, loads),
        "strain plane and capacity disagree": (state.carried != (capacity.factor > 1)) & (abs(factor - 1) > 1e-4),
        "M_Rd did not converge": ~resistance.converged,
        "M_Rd below a moment that is carried": bent & (capacity.factor > 1.0001) & ~enough,
    }


if __name__ == "__main__":
    given = [int(argument) for argument in sys.argv[1:]]
    sections, loads_each, seed = given + [100_000, 1, 0][len(given) :]
    counts = Counter()
    for first in range(0, sections, 10_000):
        found = faults(min(10_000, sections - first), loads_each, [seed, first])
        counts.update({fault: int(rows.sum()) for fault, rows in found.items()})
    print(f"{sections} sections, {sections * loads_each} loads")
    for fault, count in counts.items():
        print(f"{count:6} {fault}")
    sys.exit(any(counts.values()))
