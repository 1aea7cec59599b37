"""Reads members and their bars out of a FreeCAD document (docs/reading-models.md). Nothing here changes it."""

from RCDeformation.document.geometry.bar_index import BarIndex
from RCDeformation.document.geometry.hosts import Host, resolve_host
from RCDeformation.document.geometry.measuring import measure, signature
from RCDeformation.document.geometry.search import find_members
from RCDeformation.document.geometry.selection import hosts_of
from RCDeformation.member.survey.frame import Frame
from RCDeformation.member.survey.measured import LeftOut, Measured

__all__ = [
    "BarIndex",
    "Frame",
    "Host",
    "LeftOut",
    "Measured",
    "find_members",
    "hosts_of",
    "measure",
    "resolve_host",
    "signature",
]
