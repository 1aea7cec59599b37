"""The dialog of one load."""

from collections.abc import Callable, Collection
from typing import Any

from ...codes import design_code
from ...document.frame.loads import DIRECTIONS, PLACES
from ...document.frame.records import CASE, Record, case_of, frame_objects, record_of, require_frame, store
from ...document.frame.validation import require_sound_case
from ...errors import InputError
from ...language import tr
from ...report.frame.words import case_type_titles
from ..qt import QtWidgets
from ..running import one_undo
from .forms import Dialog, Fields
from .wording import solids_text, terrain_titles

_FIELDS = {
    "area": ("p", "direction"),
    "snow": ("snow", "shape"),
    "line": ("q", "direction"),
    "wall": ("thickness", "height", "unit_weight"),
    "point": ("F", "direction"),
    "wind": ("angle", "pressure", "terrain", "dynamic", "ground", "parapet", "width"),
}
_ON_MEMBERS = {"line": ("q_end", "start", "end"), "wall": ("start", "end"), "point": ("x",)}
_ON_SLABS = {"line": ("from", "to"), "wall": ("from", "to"), "point": ("at",)}
_CASE_TYPES = {"snow": ("snow",), "wind": ("wind",), "wall": ("permanent",), "area": ("permanent", "imposed", "snow")}
_NEW_CASES = {
    "permanent": ("Gf", {"use": "finishes"}),
    "imposed": ("Q", {"use": "offices"}),
    "snow": ("S", {}),
    "wind": ("W", {}),
}


def kind_titles() -> dict[str, str]:
    return {
        "area": tr("Load on slabs"),
        "line": tr("Line load"),
        "point": tr("Point load"),
        "wall": tr("Masonry wall"),
        "snow": tr("Snow"),
        "wind": tr("Wind"),
    }


class LoadDialog(Dialog):
    """`members` has the keys of the columns and beams among the record's solids; the others are slabs."""

    def __init__(
        self, doc: Any, record: Record, members: Collection[str], materials: dict[str, Any], then: Callable[[], object]
    ) -> None:
        super().__init__(tr("Load"), then)
        self._doc, self.record, self._members, self._materials = doc, record, members, materials
        self._cases = {obj.Name: record_of(obj) for obj in frame_objects(doc, CASE)}
        self._actions, folder = design_code(materials["code"]).actions, record.obj and case_of(record.obj)
        given = {"unit_weight": 18, **record.inputs, "label": record.label, "case": folder and folder.Name}
        given["angle"] = given["direction"] if given.get("kind") == "wind" else 0
        self.form = form = Fields("", given, self._follow)
        form.choice("kind", tr("Kind"), kind_titles())
        form.choice("on", tr("Acts on"), {})
        form.choice("case", tr("Load case"), {})
        self._add_values()
        form.text("label", tr("Name"), tr("by its kind"))
        self.body.addWidget(form)
        self.layout().setSizeConstraint(QtWidgets.QLayout.SetFixedSize)
        form.setMinimumWidth(440)
        self._follow()

    def _add_values(self) -> None:
        form = self.form
        form.number("p", tr("Pressure, kPa"))
        form.number("snow", tr("Snow on the ground, kPa"))
        form.number("shape", tr("Shape factor μ"), tr("{value:g}, by the code", value=self._actions.snow_shape))
        form.number("q", tr("Load, kN/m"))
        form.number("q_end", tr("At its end, kN/m"), tr("the same"))
        form.number("F", tr("Force, kN"))
        ways = {way: way.replace("-", "−") for way in DIRECTIONS} | {"down": tr("down"), "up": tr("up")}
        form.choice("direction", tr("Direction"), ways)
        form.number("thickness", tr("Thickness, mm"))
        form.number("height", tr("Height, mm"))
        form.number("unit_weight", tr("Unit weight, kN/m³"))
        form.number("x", tr("From the member's start, mm"))
        form.number("start", tr("Start, mm"), tr("the member's start"))
        form.number("end", tr("End, mm"), tr("the member's end"))
        form.point("at", tr("At X, Y, Z, mm"))
        form.point("from", tr("Start, mm"))
        form.point("to", tr("End, mm"))
        form.number("angle", tr("It blows toward, ° from +X"))
        form.number("pressure", tr("Basic pressure, kPa"))
        form.choice("terrain", tr("Terrain"), terrain_titles(self._actions))
        form.number("dynamic", tr("Dynamic factor"))
        form.number("ground", tr("Level of the ground, mm"), tr("from the model"))
        form.number("parapet", tr("Parapet, mm"), "0")
        form.number("width", tr("Width of the faces, mm"), tr("from the model"))
        form.note(
            "masonry", tr("Use this only for a wall that is not in the model. A modelled wall is already counted.")
        )

    def _follow(self) -> None:
        form, keys, kind = self.form, self.record.keys, self.form.value("kind")
        places = {
            "chosen": solids_text(self._doc, keys) or tr("nothing is selected"),
            **{"floors": tr("all floors"), "roofs": tr("all roofs"), "slabs": tr("all slabs")},
            **{"beams": tr("all beams"), "building": tr("the building's faces")},
        }
        form.offer("on", {place: places[place] for place in PLACES[kind]}, "chosen" if keys else PLACES[kind][0])
        types = {key: title for key, title in case_type_titles().items() if key in _CASE_TYPES.get(kind, key)}
        known = {name: case for name, case in self._cases.items() if case.inputs.get("type") in types}
        cases = {name: f"{case.label} ({types[case.inputs['type']]})" for name, case in known.items()}
        cases |= {f"new {key}": tr("a new case: {type}", type=title) for key, title in types.items()}
        # A second wind in one case would add to the first; and the structure's own factor is too low for others.
        usual = (name for name, case in known.items() if kind != "wind" and not case.inputs.get("self_weight"))
        form.offer("case", cases, next(usual, f"new {next(iter(types))}"))
        use = self._case().inputs.get("use")
        by_code = self._actions.imposed_loads.get(use or "")
        form.fields["p"].setPlaceholderText(tr("{value:g}, by the code", value=by_code) if by_code else "")
        is_member = [key in self._members for key in keys] if form.value("on") == "chosen" and keys else [True]
        own = [
            *(_ON_MEMBERS.get(kind, ()) if any(is_member) else ()),
            *(() if all(is_member) else _ON_SLABS.get(kind, ())),
        ]
        form.show_only(("kind", "on", "case", "label", *_FIELDS[kind], *own, *["masonry"] * (kind == "wall")))

    def _case(self) -> Record:
        chosen = self.form.value("case")
        if chosen in self._cases:
            return self._cases[chosen]
        kind = chosen.removeprefix("new ")
        return Record(CASE, _NEW_CASES[kind][0], {"type": kind, **_NEW_CASES[kind][1]})

    def apply(self) -> None:
        values, case = self.form.values(), self._case()
        label = values.pop("label", kind_titles()[values["kind"]])
        del values["case"]
        values |= {"direction": values.pop("angle")} if "angle" in values else {}
        keys = self.record.keys if values["on"] == "chosen" else []
        if values["on"] == "chosen" and not (keys and all(keys)):
            raise InputError(
                tr("Close this dialog, select the members or slabs that bear the load, and open it again.")
            )
        made = {key: self.record.inputs[key] for key in ("made",) if key in self.record.inputs}
        record = Record(self.record.mark, label, made | values, keys, self.record.obj)
        require_sound_case(case, [record], self._materials["code"], self._members)
        with one_undo(self._doc, tr("Load")):
            frame = require_frame(self._doc, self._materials)
            self.folder = store(self._doc, case, frame) if case.obj is None else case.obj
            store(self._doc, record, self.folder)
