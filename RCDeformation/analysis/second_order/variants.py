"""Cases as arrays, once for each direction of the imperfection that may be the worst."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.forces import ForceTable
from ...model.member import Member
from ...section.rows import Rows
from ..upright import depths_at, moment_angles, principal_angle, turning
from .cases import Case
from .equations import Columns
from .mesh import Mesh
from .products import combination, inner_products
from .sections import Sections
from .supports import effective_lengths

_CRACKED_MODULUS = 6000.0  # MPa; only ranks the directions and shapes the first trial
_MOST_SHARE = 0.8  # of Euler's load, in that guess
_END_SHARE = 0.93  # only decides whether the ends are solved before the member or after it


@dataclass
class Variants(Rows):
    columns: Columns
    case: np.ndarray  # the place in the list of cases
    number: np.ndarray  # of the load
    eccentricity: np.ndarray  # (2, rows), mm: what is added to My/N and Mz/N
    stations: np.ndarray  # (stations, rows): where each stands on the member; the ends below are left out
    inner: np.ndarray
    softness: np.ndarray  # (2, rows): the load over Euler's, for a modulus of 1 MPa
    mode: np.ndarray  # (2, stations, rows)
    end_stations: np.ndarray  # (ends, rows): those that no second-order moment reaches
    end_index: np.ndarray
    end_loads: np.ndarray

    def elastic_strains(self, factor: np.ndarray) -> np.ndarray:
        """Of the uncracked sections at a modulus of 1 MPa, under the loads with a rough second order at this factor."""
        columns, count = self.columns, len(self.stations)
        forces = columns.loads.copy()
        share = np.minimum(factor * self.softness / _CRACKED_MODULUS, _MOST_SHARE)[:, None]
        modal = _modal(forces[1:, :count], self.mode, columns.weights)
        forces[1:, :count] += share / (1 - share) * modal[:, None] * self.mode
        inverse = 1e6 * columns.sections.inverse_inertia.take(columns.uses, axis=-1)
        curvatures = np.einsum("abjr,bjr->ajr", inverse, forces[1:])
        return np.concatenate([forces[:1] / columns.floor[:1], curvatures]) / columns.scale

    def ends_may_govern(self, factor: np.ndarray) -> np.ndarray:
        """Whether an end without second order bends about as much as any other station does with it."""
        inverse, moments = self.columns.sections.inverse_inertia.take(self.end_index, -1), self.end_loads[1:]
        strains = 1e6 * np.einsum("abjr,bjr->ajr", inverse, moments) / self.columns.scale[1:]
        return np.linalg.norm(strains, axis=0).max(axis=0, initial=0) > _END_SHARE * self.severity(factor)

    def severity(self, factor: np.ndarray) -> np.ndarray:
        """A rough bending stress at the given factor."""
        return np.linalg.norm(self.elastic_strains(factor)[1:, : len(self.stations)], axis=0).max(axis=0)


def make_variants(cases: Sequence[Case], sections: Sections) -> Variants:
    """The codes put the imperfection along one of the section's axes at a time, which makes four directions.

    The sense that opposes the first-order moment is left out where the section is symmetric and the moment keeps one
    sign: it is then the mirror image of a smaller load.
    """
    meshes = {id(case.mesh): case.mesh for case in cases}
    places = {key: place for place, key in enumerate(meshes)}
    place = np.array([places[id(case.mesh)] for case in cases])

    def each(part: Callable[[Mesh], object]) -> np.ndarray:
        own = [np.asarray(part(mesh))[..., mesh.live_first] for mesh in meshes.values()]
        return np.stack(own, axis=-1).take(place, axis=-1)

    columns, softness = _columns(cases, sections, each)
    mode = each(lambda mesh: [plane.mode for plane in mesh.planes])
    shape = each(lambda mesh: [plane.imperfection for plane in mesh.planes])
    unit = np.maximum(columns.loads[0], 0) * shape / 1000  # the moments of 1 mm
    case, eccentricity = _directions(cases, columns, unit, mode)
    chosen = columns.take(case)
    chosen.loads[1:] += unit.take(case, -1) * eccentricity[:, None]
    stands_for = np.array([one.stands_for for one in cases], float)
    stations = np.where(np.isnan(stands_for), each(lambda mesh: mesh.stations), stands_for).take(case, -1)
    count = cases[0].mesh.shape[1]
    return Variants(
        columns=_on_first_stations(chosen, count),
        case=case,
        number=np.array([one.number for one in cases])[case],
        eccentricity=eccentricity,
        stations=stations[:count],
        inner=each(lambda mesh: mesh.inner)[:count].take(case, -1),
        softness=softness.take(case, -1),
        mode=mode[:, :count].take(case, -1),
        end_stations=stations[count:],
        end_index=chosen.index[count:],
        end_loads=chosen.loads[:, count:],
    )


def _on_first_stations(columns: Columns, count: int) -> Columns:
    sets = 2 if columns.restraints else 1
    index, loads = np.tile(columns.index[:count], (sets, 1)), np.tile(columns.loads[:, :count], (1, sets, 1))
    return replace(
        columns, index=index, loads=loads, moments=columns.moments[:, :count], weights=columns.weights[:count]
    )


def imperfection_angle(member: Member) -> float | None:
    """That of the smallest section's own axes; None for a round one, whose imperfection follows each load."""
    return principal_angle(min((segment.section for segment in member.segments), key=lambda section: section.area))


def code_eccentricities(member: Member) -> np.ndarray:
    """Along the axes of `imperfection_angle`, in mm: the eccentricity that is always added, and the least M/N."""
    if not member.options.imperfections:
        return np.zeros((2, 2))
    angle, lengths = imperfection_angle(member), effective_lengths(member)
    depths = np.max([depths_at(segment.section, angle or 0.0) for segment in member.segments], axis=0)
    rules, determinate = member.code.compression, member.options.determinate
    return rules.member_eccentricities(member.length or 0, lengths if angle == 0 else max(lengths), depths, determinate)


def _modal(moments: np.ndarray, mode: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The size of the buckling mode in the diagram of each plane."""
    weighted = mode * weights
    return np.einsum("pjr,pjr->pr", moments, weighted) / np.einsum("pjr,pjr->pr", mode, weighted)


def _directions(
    cases: Sequence[Case], columns: Columns, unit: np.ndarray, mode: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each variant's case, and its eccentricities."""
    places: dict[Member, int] = {}
    owner = [places.setdefault(case.member, len(places)) for case in cases]
    added, least = np.array(list(map(code_eccentricities, places)))[owner].transpose(1, 2, 0)
    moments = columns.loads[1:]
    own = _modal(moments, mode, columns.weights) / np.maximum(_modal(unit, mode, columns.weights), 1e-100)
    angles = np.array(list(map(imperfection_angle, places)), float)[owner]
    angles = np.where(np.isnan(angles), moment_angles(own.T), angles)
    own = np.einsum("nij,jn->in", turning(angles), own)
    sign, size = np.where(own < 0, -1, 1), np.abs(own)
    further = sign * np.maximum(added, least - size)
    back = -sign * np.maximum(added, least * (size < least))
    one_sign = (sign[:, None] * moments * mode >= -1e-9 * np.abs(moments).max(axis=1, keepdims=True)).all(axis=1)
    mirrored = one_sign & (angles == 0) & columns.sections.symmetric[:, columns.index].all(axis=1)
    none = np.zeros(len(cases))
    shifts = np.array([[further[0], none], [none, further[1]], [back[0], none], [none, back[1]], [none, none]])
    tried = np.vstack([further != 0, (back != 0) & ~mirrored, (further == 0).all(axis=0)])
    # A plane that needs no eccentricity is also tried without the other's, unless that can only do harm.
    tried[4] |= ((further == 0) & ~mirrored[::-1]).any(axis=0)
    case, direction = np.nonzero(tried.T)
    return case, np.einsum("nji,nj->in", turning(angles[case]), shifts[direction, :, case])


def _columns(
    cases: Sequence[Case], sections: Sections, each: Callable[[Callable[[Mesh], object]], np.ndarray]
) -> tuple[Columns, np.ndarray]:
    stations = each(lambda mesh: mesh.stations)
    table = ForceTable([case.forces for case in cases], [case.member.length for case in cases])
    loads = table.at(np.tile(np.arange(len(cases)), len(stations)), stations.ravel()).T.reshape(3, *stations.shape)
    order = each(lambda mesh: np.arange(len(mesh.stations)))
    index = np.take_along_axis(np.array([case.sections for case in cases]).T, order, axis=0)
    spans, weights = np.array([case.spans for case in cases]).T, each(lambda mesh: mesh.weights)
    parts = [each(lambda mesh, p=p: mesh.planes[p].restraints) for p in (0, 1)]  # type: ignore[misc]
    # Tension would straighten the member; that help is left out.
    compression = np.maximum(loads[0], 0) * weights
    for plane in (0, 1):
        slopes = each(lambda mesh, p=plane: mesh.planes[p].slopes)  # type: ignore[misc]
        unit_moments = each(lambda mesh, p=plane: mesh.planes[p].unit_moments)  # type: ignore[misc]
        work = inner_products(slopes * compression, slopes).T
        work += (1e-11 * compression.sum(axis=0) + 1e-200)[:, None, None] * np.eye(len(slopes))
        roots = np.ascontiguousarray(np.linalg.cholesky(work).T)
        parts.append(combination(roots, unit_moments) * (spans[plane] / 1000**0.5))
    ends = np.cumsum([0, *map(len, parts)]).tolist()
    blocks = tuple((n % 2, slice(ends[n], ends[n + 1])) for n, part in enumerate(parts) if len(part))
    area, radii = sections.area[index].mean(axis=0), sections.radii[:, index].mean(axis=1)
    scale = np.vstack([np.ones(len(cases)), 1 / radii])[:, None]
    floor = np.vstack([area / 1e3, area * radii**2 / 1e6])[:, None]
    moments = np.ascontiguousarray(np.concatenate(parts))
    softness = np.array([(part**2 * weights).sum(axis=1).max(axis=0) for part in parts[2:]]) / floor[1:, 0]
    softness /= np.array([[1 + 1.5 * len(part)] for part in parts[:2]])
    return Columns(sections, blocks, ends[2], index, loads, moments, weights, scale, floor), softness
