"""The table of loads."""

import re
from collections.abc import Sequence
from typing import Any

from ....document import edits
from ....document.sheet_rows import Origin
from ....errors import InputError
from ....language import tr
from ....model.member import Load, Member
from ....report.escaping import escape
from ....report.input_tables import load_table
from ...appearance import icon_path, plain_label
from ...blocks_view import open_window
from ...qt import QtCore, QtGui, QtWidgets
from .. import Tab
from ..fields import Choices
from ..grid import Grid
from ..load_columns import KEYS, columns, combinations, value_of
from ..session import FROM_FRAME, Session
from ..typed import text_of

_KIND, _SUSTAINED, _COMBINATION = map(KEYS.index, ("kind", "sustained", "combination"))
_WIDEST_COLUMN, _WIDEST_SOURCE = 130, 85  # pixels


def _spelling(header: str) -> str:
    return re.sub(r"[\s,()\[\]·*.]", "", header).lower()


def _texts(load: dict[str, Any]) -> list[str]:
    texts = [text_of(load.get(key)) for key in KEYS]
    if texts[_KIND] in ("ultimate", "service"):  # the box says it; "ultimate" beside one would invite a tick
        texts[_KIND] = ""
    texts[_COMBINATION] = dict(combinations()).get(texts[_COMBINATION], texts[_COMBINATION])
    return texts


def _origin_text(origin: Origin) -> str:
    if origin == FROM_FRAME:
        return tr("It comes from the frame's analysis. The least and the greatest value along the member are shown.")
    if origin.source:
        return tr(
            "Imported from {source}. It is changed in the sheet “{sheet}”.", source=origin.source, sheet=origin.sheet
        )
    return tr("It comes from the sheet “{sheet}”, and is changed there.", sheet=origin.sheet)


class LoadGrid(Grid):
    KEY = "loads"
    LATE_COLUMNS = (0, _KIND)

    def __init__(self, session: Session) -> None:
        super().__init__(session, [f"{title}\n{unit}" for title, unit, _ in columns()])
        for number, column in enumerate(columns()):
            self.horizontalHeaderItem(number).setToolTip(column.tip)
        self.horizontalHeader().setMaximumSectionSize(_WIDEST_COLUMN)
        self.horizontalHeader().setMinimumSectionSize(38)
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.horizontalHeader().setResizeContentsPrecision(50)
        self._filling = False
        self._sheet_loads: list[tuple[dict[str, Any], Origin]] = []
        self.itemChanged.connect(self._ticked)
        session.updated.connect(self._follow_sheets)

    def _follow_sheets(self) -> None:
        if self._sheet_loads != self.session.sheet_loads:
            self.reload(
                skip=(self.currentRow(), self.currentColumn())
                if self.state() == QtWidgets.QAbstractItemView.EditingState
                else None
            )

    @property
    def _loads(self) -> list[dict[str, Any]]:
        return edits.named_loads(self.session.subject.inputs)

    def texts(self) -> list[list[str]]:
        return [_texts(load) for load in self._loads]

    def fixed_texts(self) -> list[list[str]]:
        return [_texts(load) for load, _ in self._sheet_loads]

    def placeholder(self, row: int, column: int) -> str:
        if column not in (_SUSTAINED, _COMBINATION) or row == self.new_row or self.item(row, _KIND) is None:
            return ""
        is_service = self.item(row, _KIND).checkState() == QtCore.Qt.Checked
        return tr("not given") if column == _SUSTAINED or is_service else ""

    def choices(self, column: int) -> Choices:
        return [("", tr("not given")), *combinations()] if column == _COMBINATION else ()

    def reload(self, skip: tuple[int, int] | None = None) -> None:
        self._filling, self._sheet_loads = True, self.session.sheet_loads
        super().reload(skip)
        icon, faint = QtGui.QIcon(icon_path("import_loads")), QtGui.QColor(self.session.theme.unchecked)
        analysed = QtGui.QIcon(icon_path("analyse"))
        for row, (load, origin) in enumerate([*((own, None) for own in (*self._loads, None)), *self._sheet_loads]):
            mark = analysed if origin == FROM_FRAME else icon
            state = QtCore.Qt.Checked if load and str(load.get("kind")).lower() == "service" else QtCore.Qt.Unchecked
            if load is None:
                self.item(row, _KIND).setData(QtCore.Qt.CheckStateRole, None)
            else:
                self.item(row, _KIND).setCheckState(state)
            for item in (self.item(row, column) for column in range(self.columnCount()) if (row, column) != skip):
                item.setData(QtCore.Qt.DecorationRole, mark if origin and item.column() == 0 else None)
                item.setData(QtCore.Qt.ForegroundRole, faint if origin else None)
                item.setToolTip(f"<p>{escape(item.text())}</p><p>{escape(_origin_text(origin))}</p>" if origin else "")
        self._filling = False

    def _ticked(self, item: Any) -> None:
        if not self._filling and item.column() == _KIND:
            self.write(item.row(), _KIND, "service" if item.checkState() == QtCore.Qt.Checked else "")
            self.reload()
            self.session.edited()

    def write(self, row: int, column: int, text: str) -> None:
        everyone, loads, key = self.session.everyone, self._loads, KEYS[column]
        if row >= len(loads):
            name = edits.free_load_name(everyone, text.strip() if key == "name" else "")
            edits.set_load_value(everyone, {"name": name}, "name", name)
        elif key == "name" and text.strip():
            edits.rename_load(everyone, loads[row]["name"], text.strip())
        if key == "name":
            return
        load, value = self._loads[min(row, len(loads))], value_of(key, text)
        edits.set_load_value(everyone, load, key, value)
        # Only a service load has a combination.
        if key == "combination" and value:
            edits.set_load_value(everyone, load, "kind", "service")
        elif key == "kind" and value is None:
            edits.set_load_value(everyone, load, "combination", None)

    def remove(self, rows: set[int]) -> None:
        edits.remove_loads(self.session.everyone, {load["name"] for row, load in enumerate(self._loads) if row in rows})

    def pasted_columns(self, rows: list[list[str]], left: int | None) -> tuple[Sequence[int], list[list[str]]]:
        """A header row orders the columns. It may carry our own units only: nothing is converted here."""
        known = {"case": 0, "load": 0, _spelling(tr("Load")): 0, _spelling(tr("Kind")): _KIND}
        known[_spelling(tr("Service"))] = _KIND  # its title may be abbreviated
        for column, (key, (title, unit, _)) in enumerate(zip(KEYS, columns(), strict=True)):
            known |= {_spelling(name + suffix): column for name in (key, title) for suffix in ("", unit)}
        header = [cell for cell in rows[0] if cell.strip()] if rows else []
        has_numbers = any(not isinstance(value_of("N", cell), str) for cell in header)
        if has_numbers or not any(_spelling(cell) in known for cell in header):
            starts_with_number = bool(rows) and not isinstance(value_of("N", rows[0][0]), str)
            return super().pasted_columns(rows, int(starts_with_number) if left is None else left)
        places = [known.get(_spelling(cell), -1) for cell in rows[0][: len(header)]]
        for cell, column in zip(rows[0], places, strict=False):
            if column < 0 or places.count(column) > 1:
                text = tr(
                    "The pasted column {name!r} is repeated, or is not one of this table in its units.", name=cell
                )
                raise InputError(text)
        return places, rows[1:]


def _from_sheets(session: Session) -> Sequence[Load]:
    """The frame's stand before those that were typed, and the sheets' after them."""
    first, typed = session.frame_loads(), len(edits.named_loads(session.subject.inputs))
    return [*first, *getattr(session.member, "loads", ())[len(first) + typed :]]


def make(session: Session) -> Any:
    note = plain_label()
    note.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
    others = QtWidgets.QToolButton()
    others.setObjectName("sheet_loads")
    others.setIcon(QtGui.QIcon(icon_path("import_loads")))
    others.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
    tab = LoadGrid(session).with_buttons(note, others)
    tab.setContentsMargins(4, 4, 4, 4)

    def show_note() -> None:
        extra, origins = len(session.sheet_loads), dict.fromkeys(origin for _, origin in session.sheet_loads)
        sources = ", ".join(origin.source or origin.sheet or tr("frame") for origin in origins)
        sources = others.fontMetrics().elidedText(sources, QtCore.Qt.ElideMiddle, _WIDEST_SOURCE)
        others.setText(f"{sources}: {extra}".replace("&", "&&"))
        others.setToolTip("".join(f"<p>{escape(_origin_text(origin))}</p>" for origin in origins))
        others.setVisible(extra > 0)
        text = "" if extra else tr("Compression is +")
        note.setText(f"{text} ≠" if session.differs(("loads",)) else text)

    def show_others(*_: object) -> None:
        if isinstance(member := session.member, Member):
            table = load_table(member, _from_sheets(session))
            open_window(tab, session.subject.label, session.theme, lambda: [table])

    others.clicked.connect(show_others)
    session.updated.connect(show_note)
    return tab


TAB = Tab(10, lambda: tr("Loads"), make)
