"""The dialog that corrects the stick model: a support, a hinge, a missed joint, or what a solid is."""

from collections.abc import Callable
from typing import Any

from ...document.frame.records import Record, require_frame, store
from ...document.frame.settings import require_pair
from ...errors import InputError
from ...language import tr
from ...model.frame import FREEDOMS, HINGES
from ...report.frame.words import solid_use_titles
from ..qt import QtWidgets
from ..running import one_undo
from .forms import Dialog, Fields
from .wording import solids_text


def _kind_titles() -> dict[str, str]:
    return {"support": tr("Support"), "hinge": tr("Hinge"), "joint": tr("Missed joint"), "use": tr("Use of a solid")}


class AdjustmentDialog(Dialog):
    def __init__(self, doc: Any, record: Record, materials: dict[str, Any], then: Callable[[], object]) -> None:
        super().__init__(tr("Support, hinge or joint"), then)
        self._doc, self.record, self._materials = doc, record, materials
        fixed, released = record.inputs.get("fixed", "all"), record.inputs.get("released", ["My", "Mz"])
        ticks = [name for chosen in (fixed, released) if isinstance(chosen, list) for name in chosen]
        given = record.inputs | dict.fromkeys(ticks, True) | {"fixed": fixed if isinstance(fixed, str) else "some"}
        self.form = form = Fields("", given, self._follow)
        form.note("solids", solids_text(doc, record.keys))
        form.choice("kind", tr("Kind"), _kind_titles())
        ends = {
            "start": tr("the start: lower, or toward −X or −Y"),
            "end": tr("the other end"),
            "both": tr("both ends"),
        }
        form.choice("end", tr("Place"), ends)
        form.number("x", tr("Or from the member's start, mm"))
        held = {"all": tr("fixed"), "pinned": tr("pinned"), "some": tr("as ticked below"), "none": tr("free")}
        form.choice("fixed", tr("Support"), held)
        for name in FREEDOMS:
            along, about = tr("Held along {axis}", axis=name), tr("Held about {axis}", axis=name[-1])
            form.flag(name, along if len(name) == 1 else about)
        for name in HINGES:
            form.flag(name, tr("Release {force}", force=name))
        form.note("nearest", tr("The two are joined rigidly where they are nearest."))
        form.choice(
            "as", tr("Taken as"), {k: solid_use_titles()[k] for k in ("load", "slab", "wall", "footing", "none")}
        )
        form.number("unit_weight", tr("Unit weight, kN/m³"), tr("by default"))
        form.setMinimumWidth(440)
        self.body.addWidget(form)
        self.layout().setSizeConstraint(QtWidgets.QLayout.SetFixedSize)
        self._follow()

    def _follow(self) -> None:
        own = {
            "support": ("end", "x", "fixed", *(FREEDOMS if self.form.value("fixed") == "some" else ())),
            "hinge": ("end", *HINGES),
            "joint": ("nearest",),
            "use": ("as", "unit_weight"),
        }
        self.form.show_only(("solids", "kind", *own[self.form.value("kind")]))

    def apply(self) -> None:
        values, record = self.form.values(), self.record
        kind, ticks = values["kind"], [name for name in (*FREEDOMS, *HINGES) if values.pop(name, False)]
        if kind == "hinge" or values.get("fixed") == "some":
            if not ticks:
                raise InputError(tr("Tick at least one box."))
            values["released" if kind == "hinge" else "fixed"] = ticks
        label = f"{_kind_titles()[kind]}: {solids_text(self._doc, record.keys)}"
        is_same_kind = record.obj is not None and record.inputs.get("kind") == kind
        changed = Record(record.mark, record.label if is_same_kind else label, values, record.keys, record.obj)
        self.form.require_number("x", 0, 1e6)
        self.form.require_number("unit_weight", 1, 80)
        if kind == "joint":
            require_pair(changed)
        with one_undo(self._doc, _kind_titles()[kind]):
            store(self._doc, changed, require_frame(self._doc, self._materials))
