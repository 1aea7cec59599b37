"""What a member's supports do to the diagrams of its side loads."""

from dataclasses import replace

from .diagrams import Diagram
from .forces import Forces, Plane
from .member import Load
from .spans import FREE_END, SLIGHT_MOMENT, Spans, falls_short, omitted_over_supports, over_supports

CANTILEVERS = ("fixed-free", "free-fixed")
GUIDED = ("fixed-guided", "guided-fixed")  # a swaying member whose side loads all go to one end
_TIP_MOMENT = 0.2  # of the greatest moment; a cantilever has no more at its tip, from a parapet or an offset load


def lacks_moments(plane: Plane) -> bool:
    """Whether it has side loads alone. A table has a column of zeros where a job leaves the key out."""
    return bool(plane.uniform or plane.points) and not any(plane.moment.values)


def end_moments(plane: Plane, supports: str, length: float) -> Diagram:
    """Those that the side loads cause at fixed ends; elastic ones, where statics does not give them."""
    span = length / 1000
    if supports in CANTILEVERS:
        start = -span * (plane.uniform * span / 2 + sum(force * a for a, force in plane.points))
        end = -span * (plane.uniform * span / 2 + sum(force * (1 - a) for a, force in plane.points))
        return Diagram((start, 0.0) if supports == CANTILEVERS[0] else (0.0, end), (0.0, 1.0))
    if supports in GUIDED:
        points = [(a if supports == GUIDED[0] else 1 - a, force) for a, force in plane.points]
        root = -span * (plane.uniform * span / 3 + sum(force * a * (1 - a / 2) for a, force in points))
        head = span * (plane.uniform * span / 6 + sum(force * a**2 / 2 for a, force in points))
        return Diagram((root, head) if supports == GUIDED[0] else (head, root), (0.0, 1.0))
    start = -span * (plane.uniform * span / 12 + sum(force * a * (1 - a) ** 2 for a, force in plane.points))
    end = -span * (plane.uniform * span / 12 + sum(force * a**2 * (1 - a) for a, force in plane.points))
    # Releasing one end carries half of its moment over to the other.
    released = {"fixed-pinned": (start + end / 2, 0.0), "pinned-fixed": (0.0, end + start / 2), "pinned-pinned": (0, 0)}
    return Diagram(released.get(supports, (start, end)), (0.0, 1.0))


def _is_mainly_loaded(plane: Plane, root: int) -> bool:
    """Whether it has side loads alone, or a point load on this cantilever's tip, which a support would just take."""
    return lacks_moments(plane) or any(force and abs(place - (1 + root)) < 1e-3 for place, force in plane.points)


def fits_cantilever(loads: tuple[Load, ...], length: float, number: int, root: int) -> bool:
    """Under every load, but for those whose moments are trifles beside the others'."""
    diagrams = [(load.forces.Mz if number else load.forces.My).values for load in loads]
    for place, forces in enumerate(load.forces for load in loads):
        if (forces.Pz or forces.Py or not any(diagrams[place])) and _is_mainly_loaded(
            plane := forces.plane(number), root
        ):
            diagrams[place] = plane.moment.plus(end_moments(plane, CANTILEVERS[root], length)).values
    fitting = misfit = 0.0  # the greatest moment under the loads that fit, and under the others
    for values in diagrams:
        greatest = max(map(abs, values))
        if abs(values[-1 - root]) <= _TIP_MOMENT * greatest and abs(values[root]) >= (1 - FREE_END) * greatest:
            fitting = max(fitting, greatest)
        else:
            misfit = max(misfit, greatest)
    return misfit <= FREE_END * fitting


def with_end_moments(load: Load, supports: tuple[str, ...], length: float, planes: tuple[int, ...]) -> Load:
    """In these planes, the side loads' end moments are added to the given ones."""

    def added(forces: Forces) -> Forces:
        for number in planes:
            plane = forces.plane(number)
            moment = plane.moment.plus(end_moments(plane, supports[number], length))
            forces = forces.with_plane(number, plane._replace(moment=moment))
        return forces

    return (
        replace(load, forces=added(load.forces), sustained=load.sustained and added(load.sustained)) if planes else load
    )


def with_omitted_moments(load: Load, supports: tuple[str, ...], spans: tuple[Spans, ...], length: float) -> Load:
    """Adds the side loads' moments at the supports, where the given ones plainly lack them. Else it is this load."""
    if not load.forces.has_side_loads:
        return load

    def completed(forces: Forces) -> Forces:
        for number in (0, 1):
            plane = forces.plane(number)
            if omitted := _omitted_moments(plane, supports[number], spans[number], length):
                forces = forces.with_plane(number, plane._replace(moment=plane.moment.plus(omitted)))
        return forces

    forces = completed(load.forces)
    if forces is load.forces:
        return load
    return replace(load, forces=forces, sustained=load.sustained and completed(load.sustained))


def _omitted_moments(plane: Plane, supports: str, spans: Spans, length: float) -> Diagram | None:
    if not (plane.uniform or plane.points):
        return None
    if len(spans) > 1:
        return omitted_over_supports(plane, spans, supports, length)
    needed, given = end_moments(plane, supports, length), plane.moment.values
    if supports in CANTILEVERS:
        root = 0 if supports == CANTILEVERS[0] else -1
        return needed if falls_short(given[root] - given[-1 - root], needed.values[root]) else None
    return needed if max(abs(given[0]), abs(given[-1])) < SLIGHT_MOMENT * max(map(abs, needed.values)) else None


def on_cantilever(load: Load, supports: tuple[str, ...], length: float) -> Load:
    """Where a cantilever's moments are not given, its side loads give them."""
    planes = tuple(n for n in (0, 1) if supports[n] in CANTILEVERS and lacks_moments(load.forces.plane(n)))
    if load.sustained is None or load.share is not None:
        return with_end_moments(load, supports, length, planes)
    full, part = (on_cantilever(Load(load.name, x), supports, length).forces for x in (load.forces, load.sustained))
    return replace(load, forces=full, sustained=part)


def on_spans(load: Load, spans: tuple[Spans, ...], supports: tuple[str, ...], length: float) -> Load:
    """Side loads act on each span. Where no moments are given, they give those over the supports too."""

    def spanned(forces: Forces) -> Forces:
        for number in (0, 1):
            plane = forces.plane(number)
            if len(spans[number]) > 1 and (plane.uniform or plane.points):
                plane = over_supports(plane, spans[number], supports[number], length, lacks_moments(plane))
                forces = forces.with_plane(number, plane)
        return forces

    return replace(load, forces=spanned(load.forces), sustained=load.sustained and spanned(load.sustained))
