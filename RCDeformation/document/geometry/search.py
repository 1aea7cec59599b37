"""Finds the columns and beams of a document."""

from typing import Any

from RCDeformation.document.geometry.hosts import Host, hosts_of
from RCDeformation.member.survey.measured import LeftOut


def find_members(doc: Any) -> tuple[list[Host], list[LeftOut]]:
    return [host for obj in doc.Objects if hasattr(obj, "Nodes") for host in hosts_of(obj)], []
