"""Main bars, from the model or laid out; and links."""

from typing import Any

from ....document import edits
from ....language import tr
from ....model.member import Member
from ...appearance import plain_label
from ...qt import QtWidgets
from .. import Tab
from ..fields import ClassField, ComboBox, Form, NumberField
from ..grid import Grid
from ..session import Session
from ..typed import number_from, text_of
from .materials import materials_of

# What the fields of a layout start with.
_FIRST_VALUES: dict[str, dict[str, Any]] = {
    "faces": {"cover": 45, "bottom": {"count": 3, "diameter": 16}, "top": {"count": 2, "diameter": 16}},
    "perimeter": {"cover": 45, "count": 8, "diameter": 16},
}
_FIRST_LINKS = {"diameter": 8, "spacing": 200}


class BarGrid(Grid):
    KEY = "layout"

    def __init__(self, session: Session) -> None:
        super().__init__(session, [tr("y, mm"), tr("z, mm"), tr("Ø, mm")])
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.setFixedHeight(130)

    @property
    def _bars(self) -> list[list[Any]]:
        bars = self.session.value(("layout", "bars"))
        return [[*bar, "", "", ""][:3] for bar in bars if isinstance(bar, list)] if isinstance(bars, list) else []

    def texts(self) -> list[list[str]]:
        return [[text_of(cell) for cell in bar] for bar in self._bars]

    def write(self, row: int, column: int, text: str) -> None:
        bars = self._bars
        bars += [["", "", ""]] if row >= len(bars) else []
        bars[min(row, len(bars) - 1)][column] = number_from(text) if text.strip() else ""
        self.session.set_value(("layout", "bars"), bars)

    def remove(self, rows: set[int]) -> None:
        self.session.set_value(("layout", "bars"), [bar for row, bar in enumerate(self._bars) if row not in rows])


class BarsForm(Form):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        sources = [(None, tr("from the model")), ("faces", tr("by face"))]
        sources += [("perimeter", tr("round the perimeter")), ("table", tr("as a table"))]
        tip = tr("A layout replaces the model's bars in the check. It does not change the model.")
        self.choice(tr("Main bars"), ("layout", "type"), sources, tip).activated[int].connect(self._start_layout)
        self._summary, self._cover = plain_label(), Form(session)
        self._cover.number(tr("Cover to main bars, mm"), ("layout", "cover"))
        self._parts = {"faces": self._faces(), "perimeter": self._perimeter(), "table": BarGrid(session).with_buttons()}
        for widget in (self._cover, *self._parts.values(), self._summary):
            self.wide(widget)
        self._link_source, self._links = ComboBox(), self._typed_links()
        self._link_source.setObjectName("links")
        self._link_source.path = ("links",)
        self._link_source.addItems([tr("from the model"), tr("typed in"), tr("none")])
        self._link_source.activated[int].connect(self._choose_links)
        self.row(tr("Links"), self._link_source)
        self.wide(self._links)
        session.updated.connect(self._show)

    def _faces(self) -> Form:
        form = Form(self.session)
        for face, text in (
            ("bottom", tr("Bottom (−z)")),
            ("top", tr("Top (+z)")),
            ("left", tr("Left (−y), between")),
            ("right", tr("Right (+y), between")),
            ("bottom_inner", tr("Bottom, inner row")),
            ("top_inner", tr("Top, inner row")),
        ):
            count = NumberField(self.session, ("layout", face, "count"), tr("number"))
            diameter = NumberField(self.session, ("layout", face, "diameter"), tr("Ø, mm"))
            form.row(text, count, diameter, tip=tr("The number of bars, and their diameter in mm"))
        return form

    def _perimeter(self) -> Form:
        form = Form(self.session)
        form.number(tr("Number of bars"), ("layout", "count"))
        form.number(tr("Diameter, mm"), ("layout", "diameter"))
        form.number(
            tr("Greatest spacing, mm"),
            ("layout", "spacing"),
            tr("any"),
            tr("Bars are added so that this spacing is not exceeded"),
        )
        return form

    def _typed_links(self) -> Form:
        form, session = Form(self.session), self.session
        form.number(tr("Diameter, mm"), ("links", "diameter"))
        form.number(tr("Spacing, mm"), ("links", "spacing"))
        form.row(tr("Legs along z, y"), *(NumberField(session, ("links", key), "2") for key in ("legs_z", "legs_y")))
        forms = [(None, tr("by the legs")), (True, tr("closed")), (False, tr("open"))]
        tip = tr("Only closed links carry a torque. Unless you choose, links with two legs each way count as closed.")
        form.choice(tr("Form"), ("links", "closed"), forms, tip)
        steel = ClassField(session, ("links", "steel", "class"), lambda: materials_of(session).steel_classes())
        steel.lineEdit().setPlaceholderText(tr("as the main bars"))
        form.row(tr("Steel"), steel)
        return form

    def _start_layout(self) -> None:
        """Fills what a member's layout still lacks; a table starts from the bars that are shown."""
        session, kind = self.session, self.session.value(("layout", "type"))
        first = _FIRST_VALUES.get(kind, {})
        if kind == "table" and isinstance(session.member, Member):
            first = {"bars": session.member.segments[0].section.bars.tolist()}
        for inputs in session.everyone:
            for key, value in first.items():
                if edits.value_at(inputs, ("layout", key)) is None:
                    edits.set_value(inputs, ("layout", key), value)
        session.reloaded.emit()

    def _choose_links(self, index: int) -> None:
        for inputs in self.session.everyone:
            if index != 1 or not isinstance(inputs.get("links"), dict):
                edits.set_value(inputs, ("links",), (None, _FIRST_LINKS, "none")[index])
        self.session.reloaded.emit()
        self.session.edited()

    def _show(self) -> None:
        kind, links = self.session.value(("layout", "type")), self.session.value(("links",))
        self._cover.setVisible(kind in _FIRST_VALUES)
        for name, part in self._parts.items():
            part.setVisible(name == kind)
        self._link_source.setCurrentIndex(0 if links is None else 2 if links == "none" else 1)
        self._links.setVisible(isinstance(links, dict))
        self._summary.setText(_summary(self.session.member) if isinstance(self.session.member, Member) else "")


def _summary(member: Member) -> str:
    lines = []
    for segment in member.segments[:6]:
        section, links = segment.section, segment.links
        diameters = section.bars[:, 2].tolist()
        bars = " + ".join(f"{diameters.count(d)} Ø{d:g}" for d in sorted(set(diameters), reverse=True))
        area = section.bar_areas.sum()
        parts = [tr("{bars} = {area:.0f} mm² ({ratio:.2f} %)", bars=bars, area=area, ratio=100 * area / section.area)]
        parts = parts if diameters else [tr("No bars")]
        if links is None:
            parts.append(tr("links not known"))
        elif links.diameter:
            parts.append(tr("links Ø{diameter:g} at {spacing:.0f}", diameter=links.diameter, spacing=links.spacing))
        span = f"{segment.start * member.length:.0f}–{segment.end * member.length:.0f}: " if member.length else ""
        lines.append((span if len(member.segments) > 1 else "") + "; ".join(parts))
    return "\n".join(lines + ["…"] * (len(member.segments) > 6))


TAB = Tab(20, lambda: tr("Bars"), lambda session: BarsForm(session).scrolling())
