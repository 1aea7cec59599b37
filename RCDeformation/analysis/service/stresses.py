"""The greatest stresses of the concrete and of the bars under service loads."""

from typing import NamedTuple

import numpy as np

from .cracks import Cracks
from .sections import ServiceSections
from .states import cracked_planes


class Stresses(NamedTuple):
    """One row a station, in MPa. They mean nothing where the section does not carry its load."""

    concrete: np.ndarray  # compression before creep, under the full load or its sustained part
    steel: np.ndarray  # tension, before or after creep
    sustained: np.ndarray  # the concrete's compression under the sustained part, before creep
    crept: np.ndarray  # the same after creep


def find_stresses(cracks: Cracks) -> Stresses:
    stations, short = cracks.stations, cracks.short
    index, planes = stations.section, cracks.sustained.planes.copy()
    rows = np.flatnonzero(stations.creeps & short.code.cracks.stress_creeps)
    aged = _extremes(cracks.long, index[rows], stations.sustained[rows], planes[rows])
    if len(again := rows[~np.isnan(planes[rows, 0])]):
        planes[again] = cracked_planes(short.cracked, index[again], stations.sustained[again]).planes
    full = _extremes(short, index, stations.forces, cracks.full.planes)
    young = _extremes(short, index, stations.sustained, planes)
    old = young.copy()
    old[:, rows] = aged
    steel = np.maximum(full[1] + np.maximum(old[1] - young[1], 0), np.maximum(young[1], old[1]))
    return Stresses(np.maximum(full[0], young[0]), steel, young[0], old[0])


def _extremes(sections: ServiceSections, index: np.ndarray, forces: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """(2, n): the concrete's compression and the bars' tension. A row without a plane is uncracked."""
    if not len(index):
        return np.zeros((2, 0))
    cracked = ~np.isnan(planes[:, 0])
    planes = np.where(cracked[:, None], planes, sections.elastic_planes(index, forces))
    strains = sections.uncracked.extreme_strains(index, planes)
    concrete = strains[:, 0] * sections.moduli[index]
    laws = {law: number for number, law in enumerate(dict.fromkeys(c.cracked.law for c in sections.concretes))}
    which = np.array([laws[c.cracked.law] for c in sections.concretes])[index]
    for law, number in laws.items():
        rows = np.flatnonzero(cracked & (which == number))
        concrete[rows] = law.stress(strains[rows, 0])
    moduli = np.array([member.steel.Es for member, _ in sections.entries])
    return np.maximum([concrete, -strains[:, 3] * moduli[index]], 0)
