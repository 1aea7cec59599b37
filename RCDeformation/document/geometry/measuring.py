"""Measures a host. So far: solid prisms along one of their own axes, with straight hosted bars."""

import hashlib

import FreeCAD
import numpy as np

from RCDeformation.document.geometry.bar_index import BarIndex
from RCDeformation.document.geometry.hosts import Host
from RCDeformation.member.survey.frame import Frame, member_axes
from RCDeformation.member.survey.measured import Measured


def measure(host: Host, bars: BarIndex | None, axis: str = "auto", flip: bool = False, roll: float = 0.0) -> Measured:
    """axis is "auto", or "X", "Y" or "Z" of the object itself. roll is in degrees."""
    shape = host.shape()
    own = np.array(shape.Placement.toMatrix().A).reshape(4, 4)[:3, :3].T
    points = np.array(shape.copy().tessellate(0.1)[0])
    along = np.ptp(points @ own.T, axis=0).argmax() if axis == "auto" else "XYZ".index(axis)
    axes = member_axes(own[along], own, flip, roll)
    centre, length = np.array(shape.Solids[0].CenterOfMass), float(np.ptp(points @ axes[0]))
    frame = Frame.of(centre - axes[0] * length / 2, axes)
    wire = shape.slice(FreeCAD.Vector(*frame.x), centre @ axes[0])[0]
    outline = frame.to_local(np.array(wire.discretize(QuasiDeflection=0.1)[:-1]))[:, 1:]
    found = []
    for rebar in bars.rebars if bars else []:
        for solid in rebar.Shape.Solids if rebar.Host == host.obj else []:
            local = frame.to_local(np.array([vertex.Point for vertex in solid.Vertexes]))
            if np.ptp(local[:, 0]) > length / 2 and np.ptp(local[:, 1]) < 50:
                found.append(
                    [*frame.to_local(np.array(solid.CenterOfMass))[1:].round(2).tolist(), rebar.Diameter.Value]
                )
    section = {"outline": outline.round(2).tolist(), "holes": [], "bars": found}
    kind = "column" if abs(frame.x[2]) > 0.7 else "beam"
    return Measured(frame, length, kind, [{"start": 0.0, "end": length, "section": section}])


def signature(host: Host, bars: BarIndex | None) -> str:
    measured = measure(host, bars)
    return hashlib.sha256(repr((np.round(measured.frame.origin, 2), measured.stretches)).encode()).hexdigest()[:16]
