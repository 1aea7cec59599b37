"""One member in the model."""

from dataclasses import dataclass
from typing import Any

import Part


@dataclass(frozen=True)
class Host:
    """obj is the object to link to and to select; key is stored, and resolve_host turns it back into a Host."""

    obj: Any
    key: str
    name: str
    label: str

    def shape(self) -> Any:
        """The concrete, in global coordinates."""
        return Part.getShape(self.obj)


def hosts_of(obj: Any, subname: str = "") -> list[Host]:
    return [Host(obj, obj.Name, obj.Name, obj.Label)] if Part.getShape(obj).Solids else []


def resolve_host(doc: Any, key: str) -> Host | None:
    obj = doc.getObject(key)
    return next(iter(hosts_of(obj)), None) if obj else None
