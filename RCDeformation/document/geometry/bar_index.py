"""All bars of a document."""

from typing import Any


class BarIndex:
    def __init__(self, doc: Any) -> None:
        self.rebars = [obj for obj in doc.Objects if hasattr(obj, "Diameter") and hasattr(obj, "Host")]
