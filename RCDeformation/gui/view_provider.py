"""A stored member in the tree and the 3D view. Documents name this module and class, so both names must stay."""

from typing import Any

import FreeCAD

from ..document import stored
from .appearance import icon_path
from .drawn_object import DrawnObject, attached

_OUT_OF_DATE = "out_of_date"  # as in report.wording, which would load numpy


class MemberViewProvider(DrawnObject):
    """It shows `out of date` until it is told that the result holds; that is never saved."""

    MODE = "Marker"
    status = _OUT_OF_DATE
    label = ""
    is_current = False
    _drawn: tuple[Any, ...] = ()
    _label: Any = None  # of gui.labels
    is_pending = _gives_way = False

    def show(self, is_current: bool) -> None:
        from . import settings

        obj = self._view.Object
        is_coloured = any(getattr(group, "ShowColours", False) for group in obj.InList)
        state = getattr(obj, "Summary", ""), getattr(getattr(obj, "Member", None), "Label", None)
        wanted = is_current, *state, settings.show_labels(), is_coloured
        self.is_current = is_current
        self.set_pending(False)
        if wanted == self._drawn:
            return
        before, self._drawn = self._drawn, wanted
        if self._label is not None and before[:2] == wanted[:2] and obj.Member is not None:
            self._put_label(obj, is_coloured)
            return
        self._label = None
        self.status, self.label = _OUT_OF_DATE, ""
        self._switch.removeAllChildren()
        try:
            self._draw(obj, is_current, is_coloured)
        except (KeyError, TypeError, ValueError, IndexError, ImportError):  # damaged, or numpy is missing
            self.status = _OUT_OF_DATE
        self._view.signalChangeIcon()

    def _draw(self, obj: Any, is_current: bool, is_coloured: bool) -> None:
        from ..report.wording import shown_status
        from . import labels
        from .scene import marker_node

        document, name = obj.Document.Name, obj.Name
        labels.post(document, name, None)
        summary = stored.unpack(obj, "Summary") or {}
        if is_current:
            self.status = shown_status(summary["status"], summary["cautions"])
        self.label = label_text(self.status, summary["utilisation"] if is_current else None)
        if summary["marker"] and obj.Member is not None:
            marker = summary["marker"] if is_current else summary["marker"] | {"zone": [], "neutral_axis": []}
            self._label = labels.Label(marker, "", "", self.status, summary["utilisation"])
            self._switch.addChild(marker_node(marker, self._label.node, self.status))
            self._put_label(obj, is_coloured)

    def _put_label(self, obj: Any, is_coloured: bool) -> None:
        from ..document.subjects import host_of
        from ..report.escaping import printable
        from . import labels, settings

        # Stripes already say that there is no verdict, and a label on each member would hide the model.
        is_labelled = settings.show_labels() and not (is_coloured and self.status in ("unchecked", _OUT_OF_DATE))
        self._label.write(printable(getattr(host_of(obj), "label", obj.Label)), self.label if is_labelled else "")
        document, name = obj.Document.Name, obj.Name
        labels.post(document, name, self._label, lambda: self._is_shown(document, name))

    def _is_shown(self, document: str, name: str) -> bool:
        """By names, as the object may have been deleted."""
        obj = None if self._gives_way or self.is_pending else FreeCAD.getDocument(document).getObject(name)
        return obj is not None and obj.ViewObject.Proxy is self and obj.Visibility

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility":
            self._rearrange_labels()

    def _rearrange_labels(self) -> None:
        if self.label:
            from .labels import board

            board.changed()

    def give_way(self, to_preview: bool) -> None:
        """Hides the marker while the panel draws its own, without a change to the document."""
        self._gives_way = to_preview
        self._switch.whichChild = -1 if self._gives_way or self.is_pending else 0
        self._rearrange_labels()

    def set_pending(self, is_pending: bool) -> None:
        """Withholds the verdict until `show`. It draws nothing anew, so it is quick enough for every member."""
        if is_pending != self.is_pending:
            self.is_pending = is_pending
            self.give_way(self._gives_way)
            self._view.signalChangeIcon()

    def getIcon(self) -> str:
        return icon_path(_OUT_OF_DATE if self.is_pending else self.status)

    def open_panel(self, obj: Any) -> None:
        from ..document.subjects import subject_of
        from .panel.task_panel import open_panel

        open_panel(obj.Document, [subject_of(obj)])


def label_text(status: str, utilisation: float | None) -> str:
    from ..report.wording import status_text, utilisation_text

    return status_text(status) if utilisation is None else f"{utilisation_text(utilisation, 2)} {status_text(status)}"


def provider_of(obj: Any) -> MemberViewProvider:
    return attached(obj, MemberViewProvider)
