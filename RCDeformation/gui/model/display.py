"""Keeps one document's colours and table in step with its results, its selection and what is hidden."""

from collections.abc import Iterator
from typing import Any

import FreeCAD
import FreeCADGui

from ...document.model.member_list import MemberList
from ...document.model.statuses import MemberStatuses, withheld
from ...document.subjects import Subject
from ...report.export import SummaryRow
from .. import watcher
from ..qt import QtCore
from ..view_provider import provider_of
from . import picking, shows_colours
from .default_materials import default_notes
from .legend import band_of
from .overlay import Overlay


class Display:
    def __init__(self, doc: Any) -> None:
        self.doc, self.statuses, self.overlay = doc, MemberStatuses(), Overlay(doc.Name)
        self.dock: Any = None
        self.is_pending = False
        self.took_defaults: dict[str, str] = {}  # by key: the materials that a member was given unasked
        self._invisible: set[str] | None = None
        self._timer = QtCore.QTimer(singleShot=True, interval=30)
        self._timer.timeout.connect(self._follow_view)
        self._observer = _Observer(self)
        FreeCAD.addDocumentObserver(self._observer)
        FreeCADGui.Selection.addObserver(self._observer)

    def open_table(self, member_list: MemberList, notes: list[str]) -> None:
        from .dock import ResultsDock

        self.statuses.passed_over = member_list.left_out
        self.dock = self.dock or ResultsDock(self)
        self.dock.show_notes(notes)
        self.dock.show()
        self.dock.raise_()

    def close_table(self) -> None:
        if self.dock is not None:
            dock, self.dock, self.statuses.passed_over = self.dock, None, None
            dock.remove()

    def default_notes(self) -> list[str]:
        members = self.statuses.members
        kept = (key for key, taken in self.took_defaults.items() if key in members and members[key].materials == taken)
        return default_notes([(members[key].row.name, members[key].materials) for key in kept])

    def rows(self) -> dict[str, SummaryRow]:
        members = self.statuses.members
        return {key: withheld(one.row) if self.is_pending else one.row for key, one in members.items()}

    def update(self) -> Iterator[None]:
        """After the watcher's sweep, which has told each view provider whether its result holds."""
        if self.dock is not None or shows_colours(self.doc):
            yield from self.statuses.update(watcher.reading_of(self.doc), lambda obj: provider_of(obj).is_current)
        for key, member in self.statuses.members.items() if shows_colours(self.doc) else ():
            if member.body is not None:
                self.overlay.prepare(key, member.body)
            yield
        self.is_pending = False
        self._draw()

    def take(self, subjects: list[Subject]) -> None:
        if not self.is_pending and self.statuses.members:
            self.statuses.take(subjects)
            self._draw()

    def withhold(self) -> None:
        if not self.is_pending:
            self.is_pending = True
            self._draw()

    def _draw(self) -> None:
        members = self.statuses.members
        if shows_colours(self.doc):
            self.overlay.show([(key, members[key].body, band_of(row)) for key, row in self.rows().items()])
        else:
            self.overlay.clear()
        if self.dock is not None:
            self.dock.fill()
        self._invisible = None
        self._follow_view()

    def view_changed(self, visibility: bool = False) -> None:
        self._invisible = None if visibility else self._invisible
        self._timer.start()

    def _follow_view(self) -> None:
        """A selected member loses its skin, which would cover FreeCAD's highlight."""
        self._timer.stop()
        if not self.overlay.bands and self.dock is None:
            return
        if self._invisible is None:
            self._invisible = {key for key in self.overlay.bands if not self._is_visible(key)}
        selected = picking.selected_keys(self.doc, with_folders=False, members=self.overlay.bands)
        self.overlay.hide_only(self._invisible | selected)
        self.overlay.join_views()
        if self.dock is not None:
            self.dock.follow_selection(selected)

    def _is_visible(self, key: str) -> bool:
        check = self.doc.getObject(self.statuses.members[key].stored)
        return check is not None and check.Visibility and picking.is_visible(self.doc, key)

    def close(self) -> None:
        self._timer.stop()
        FreeCAD.removeDocumentObserver(self._observer)
        FreeCADGui.Selection.removeObserver(self._observer)
        self.close_table()
        self.overlay.clear()


class _Observer:
    def __init__(self, display: Display) -> None:
        self._display = display

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Visibility", "VisibilityList"):
            self._display.view_changed(visibility=True)

    def addSelection(self, *_: object) -> None:
        self._display.view_changed()

    removeSelection = setSelection = clearSelection = addSelection
