"""The movements of a member under the service combinations, where only the whole frame can tell them."""

from collections.abc import Sequence

import numpy as np

from ...model.in_frame import Movement
from .shared_forces import SharedForces
from .spans import Span

Planes = Sequence[Sequence[Span]]  # a member's spans in its two planes, without stubs
_SLIGHT_TURN = 0.05  # of a cantilever's deflection


def drifts(shared: SharedForces, planes: Planes) -> dict[str, tuple[Movement, Movement]]:
    pairs = np.array([span.nodes for spans in planes for span in spans])
    lengths = np.array([span.length for spans in planes for span in spans])
    moved = shared.part.movements[pairs, :2][..., shared.service]
    top = np.linalg.norm(moved, axis=2).max(axis=(0, 1))
    storeys = np.linalg.norm(moved[:, 1] - moved[:, 0], axis=1)
    worst = (storeys / lengths[:, None]).argmax(axis=0)
    return {
        shared.combinations[k].name: (
            Movement(float(top[n]), shared.height),
            Movement(float(storeys[worst[n], n]), float(lengths[worst[n]])),
        )
        for n, k in enumerate(shared.service if shared.height else ())
    }


def deflections(shared: SharedForces, stick: int, planes: Planes) -> dict[str, Movement]:
    """Of a span that other members continue, of a cantilever whose root turns, or of two from one root."""
    found, rows = dict[str, Movement](), shared.part.stations.of(stick)
    part, x, axes = shared.part, shared.part.stations.x[rows], shared.layout.axes[stick]
    plane = int(np.abs(axes[1:, 2]).argmin())
    spans = shared.spans.of[stick][plane]
    for span in spans if shared.service else ():
        shared_span = span.start < -1 or span.end > x[-1] + 1
        if not shared_span and not (any(span.free) and sum(not any(other.free) for other in spans) == 0):
            continue
        own = (x >= span.start) & (x <= span.end)
        w = part.stations.read(part.deflection_samples, rows)[own, 1 + plane]
        ends, shares = axes[2 - plane] @ part.movements[list(span.nodes), :3], (x[own] - span.start) / span.length
        shares = 0 * shares + span.free[0] if any(span.free) else shares
        sizes = np.abs(w - ends[0] - shares[:, None] * (ends[1] - ends[0])).max(axis=0)
        turned = np.abs(axes[1 + plane] @ part.movements[span.nodes[span.free[0]], 3:]) * span.length
        for k in shared.service:
            name, movement = (
                shared.combinations[k].name,
                Movement(float(sizes[k]), span.length * (1 + any(span.free))),
            )
            if shared_span or len(planes[plane]) > 1 or turned[k] > _SLIGHT_TURN * sizes[k]:
                found[name] = max(found.get(name, movement), movement, key=lambda m: m.size / m.length)
    return found
