"""The public Python API. Units are mm, kN, kN·m and MPa; compression is positive."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, replace
from math import cos, isnan, radians, sin
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import numpy as np

from .checks import strength
from .checks.results import MemberResult, results_as_dict
from .checks.run import check_members
from .codes import CODE_TITLES, DEFAULT_CODE
from .errors import InputError
from .files import fields
from .files.job_loads import read_loads
from .files.job_member import read_member
from .language import LANGUAGES, current_language, speaking, tr
from .section import curves
from .section.batch import SectionBatch
from .section.capacity import find_capacity
from .section.equilibrium import find_planes
from .section.resistance import moment_resistance
from .section.zone import compression_zone
from .steps.checking import results_head, sources_of, write_check_report
from .steps.choosing import detailed_names
from .steps.inputs import Inputs, Listener
from .steps.reading import read_listing, read_members

File = str | PathLike[str]
Job = dict[str, Any] | File
Words = str | Sequence[str] | Mapping[str, Any]

_REPEATED = ("kind", "sustained", "national", "confirm", "drop")
_ONLY = np.zeros(1, int)


def check(job: Job, *, report: File | None = None, detail: Words = (), **keywords: Any) -> dict[str, Any]:
    """Checks a job or a model, and returns what the command prints with --json."""
    with _given("check", job, keywords) as (inputs, script):
        path = _path(report, "report")
        inputs.require_new_files(path)
        listing = read_listing(inputs, script)
        members = read_members(listing, script)
        detailed = detailed_names(listing, _words(detail), path)
        results = check_members(members, sources_of(listing))
        if path:
            write_check_report(path, inputs, listing, members, results, detailed)
        return results_head(listing) | results_as_dict(results)


def analyse(job: Job, **keywords: Any) -> dict[str, Any]:
    """Finds the forces in the frame of a job or a model, and returns what the command prints with --json."""
    from .steps.analysing import analyse_file, model_part

    with _given("analyse", job, keywords) as (inputs, script):
        listing, result = analyse_file(inputs, script)
        return result.as_dict() | model_part(listing) | {"messages": [*listing.notes, *result.notes]}


def design(
    job: Job,
    *,
    output: File | None = None,
    report: File | None = None,
    schedule: File | None = None,
    pattern: str = "auto",
    ratio: float | None = None,
    segments: int | None = None,
    cover: float | None = None,
    diameters: Sequence[float] = (),
    extra_steel: float = 10.0,
    progress: Callable[[float], None] | None = None,
    **keywords: Any,
) -> dict[str, Any]:
    """Designs a job or a model. Returns what the command prints with --json, and the new `job`."""
    from .design.jobs import designed_job
    from .design.request import Request
    from .steps.designing import design_file

    with _given("design", job, keywords) as (inputs, script):
        request = Request(pattern, ratio, segments, cover, tuple(diameters), extra_steel)
        outputs: dict[str, Any] = {
            key: _path(path, key) for key, path in (("output", output), ("report", report), ("schedule", schedule))
        }
        listing, designs = design_file(inputs, request, script, progress=progress, **outputs)
        members = [one.as_dict() for one in designs]
        return results_head(listing) | {"members": members, "job": deepcopy(designed_job(listing, designs))}


class _Script(Listener):
    """A script has no console, so what the command would say there before a refusal joins it."""

    def __init__(self) -> None:
        self.reasons: list[str] = []

    def explain(self, lines: Iterable[str]) -> None:
        self.reasons += lines


@contextmanager
def _given(function: str, job: Job, keywords: Mapping[str, Any]) -> Iterator[tuple[Inputs, _Script]]:
    """The keywords that the three functions share are the command's flags."""
    if unknown := sorted(set(keywords) - ({*Inputs.__dataclass_fields__, "language"} - {"file"})):
        raise TypeError(f"{function}() got an unexpected keyword argument {unknown[0]!r}")
    given = {key: value for key, value in keywords.items() if value is not None}
    with speaking(fields.choice(given.pop("language", current_language()), "language", LANGUAGES)):
        inputs = Inputs(_path_or_data(job, "job"), **{key: _flag(key, value) for key, value in given.items()})
        script = _Script()
        try:
            yield inputs, script
        except InputError as error:
            if script.reasons:
                raise InputError("\n".join([str(error), *script.reasons])) from None
            raise


def _flag(key: str, value: Any) -> Any:
    """As the command's parser would give it."""
    if key in _REPEATED:
        return _words(value)
    if key in ("loads", "mapping"):
        return _path(value, key)
    if key == "frame":
        return _path_or_data(value, key)
    if key == "code":
        return fields.choice(str(value).replace(" ", "").upper(), key, CODE_TITLES)
    return fields.flag(value, key) if key == "confirm_doubtful" else value


def _path_or_data(value: Any, key: str) -> Any:
    return _path(value, key) if isinstance(value, str | PathLike) else value


def _path(value: File | None, key: str) -> str | None:
    if not isinstance(value, str | PathLike | None):
        raise TypeError(f"{key} must be a path, not a {type(value).__name__}")
    if value == "":
        raise InputError(tr("{key}: the path is empty", key=key))
    return None if value is None else fspath(value)


def _words(given: Words) -> list[str]:
    """The values of a flag that may be repeated."""
    if isinstance(given, Mapping):
        return [f"{key}={value}" for key, value in given.items()]
    return [given] if isinstance(given, str) else list(map(str, given))


@dataclass(frozen=True)
class SectionState:
    """The strain at (y, z) from the concrete's centroid is strain + curvature_y·z + curvature_z·y."""

    strain: float
    curvature_y: float  # 1/mm, with My
    curvature_z: float  # 1/mm, with Mz
    bar_stresses: tuple[float, ...]
    zone: str
    depth: float
    zone_area: float


@dataclass(frozen=True)
class Failure:
    """`governs` is "concrete", "steel" or "extremum". With no load, it and `state` are None."""

    utilisation: float
    governs: str | None
    state: SectionState | None


class ReinforcedSection:
    """One section under exactly the forces given: no eccentricity is added, and no other check is made.

    The arguments are those of a job's member. A `direction` is the moment's own, in degrees from +My towards +Mz.
    A solver that does not converge raises ArithmeticError.
    """

    def __init__(
        self,
        outline: Sequence[Sequence[float]],
        bars: Sequence[Sequence[float]],
        holes: Sequence[Sequence[Sequence[float]]] = (),
        *,
        concrete: str | dict[str, Any],
        steel: str | dict[str, Any],
        code: str = DEFAULT_CODE,
        options: Mapping[str, Any] | None = None,
        national: str | dict[str, Any] | None = None,
    ) -> None:
        section = {"outline": outline, "bars": bars, "holes": holes}
        given = {"concrete": concrete, "steel": steel, "options": {**(options or {}), "imperfections": False}}
        self._member = read_member({"section": section, "national": national or {}, **given}, "section", code)
        (self._model,) = self._member.models
        if not self._model.bars:
            raise InputError(tr("No bars: add main bars to the member, or give a layout of bars."))
        self._batch = SectionBatch([self._model])

    def state(self, N: float = 0.0, My: float = 0.0, Mz: float = 0.0) -> SectionState | None:
        """The strain plane under the forces, or None if they are not carried."""
        found = find_planes(self._batch, _ONLY, _load(N, My, Mz))
        _require(found.converged[0])
        return self._state(found.planes[0]) if found.carried[0] else None

    def failure(self, N: float = 0.0, My: float = 0.0, Mz: float = 0.0) -> Failure:
        """What happens as the forces grow together."""
        found = find_capacity(self._batch, _ONLY, _load(N, My, Mz))
        _require(found.converged[0])
        governs = str(found.governs[0]) or None
        return Failure(float(1 / found.factor[0]), governs, self._state(found.planes[0]) if governs else None)

    def moment_resistance(self, N: float = 0.0, direction: float = 0.0) -> float | None:
        """M_Rd, or None if no moment in that direction is carried with N."""
        angle = radians(fields.number(direction, "direction"))
        found = moment_resistance(self._batch, _ONLY, _load(N, 0, 0)[:, 0], np.array([[cos(angle), sin(angle)]]))
        _require(found.converged[0])
        return None if isnan(found.moment[0]) or found.moment[0] < 0 else float(found.moment[0])

    def axial_moment_curve(self, direction: float = 0.0) -> curves.AxialMomentCurve:
        return curves.axial_moment_curve(self._model, fields.number(direction, "direction"))

    def moment_contour(self, N: float = 0.0) -> curves.MomentContour:
        return curves.moment_contour(self._model, fields.number(N, "N"))

    def interaction_surface(self, meridians: int = 36, points: int = 35) -> curves.InteractionSurface:
        return curves.interaction_surface(self._model, meridians, points)

    def moment_curvature(self, N: float = 0.0, direction: float = 0.0) -> curves.MomentCurvature:
        axial, angle = fields.number(N, "N"), fields.number(direction, "direction")
        return curves.moment_curvature(self._model, axial, angle, self._member.concrete.fctm)

    def save_diagram(
        self,
        path: str | PathLike[str],
        kind: str,
        *,
        N: float = 0.0,
        direction: float = 0.0,
        loads: Sequence[dict[str, Any]] = (),
    ) -> None:
        """`kind` is "N-M", "My-Mz", "surface" or "moment-curvature"; the path ends in .svg, .png or .csv."""
        from .report import diagrams

        member = replace(self._member, loads=read_loads(loads, "diagram", None))
        section = diagrams.loaded_section(member, MemberResult(member.name, strength.run([member])[0].results))
        axial, angle = fields.number(N, "N"), fields.number(direction, "direction")
        kinds = {
            "N-M": lambda: diagrams.axial_moment_diagram(section, angle),
            "My-Mz": lambda: diagrams.moment_contour_diagram(section, axial),
            "surface": lambda: diagrams.surface_diagram(section),
            "moment-curvature": lambda: diagrams.moment_curvature_diagram(section, axial, angle),
        }
        diagrams.export(kinds[fields.choice(kind, "kind", kinds)](), Path(path))

    def _state(self, plane: np.ndarray) -> SectionState:
        zone, (strain, about_y, about_z) = compression_zone(self._model.section, plane), plane.tolist()
        stresses = tuple(self._model.bar_stresses(plane).tolist())
        return SectionState(strain, about_y, about_z, stresses, zone.name, zone.depth, zone.area)


def _load(*forces: float) -> np.ndarray:
    return np.array([[fields.number(force, name) for force, name in zip(forces, ("N", "My", "Mz"), strict=True)]])


def _require(converged: bool) -> None:
    if not converged:
        raise ArithmeticError(
            tr("The section's solver did not converge; check the section and materials, and please report it.")
        )
