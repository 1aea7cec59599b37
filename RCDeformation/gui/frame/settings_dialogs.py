"""The dialogs of the frame's settings, and of a load case."""

from collections.abc import Callable
from typing import Any

from ...codes import design_code
from ...codes.rules.actions import IMPOSED_USES, PERMANENT_USES, Stiffness
from ...document.frame.records import Record, frame_record, require_frame, store
from ...document.frame.validation import require_sound_case, require_sound_settings
from ...files import fields
from ...language import tr
from ...model.frame import MESH_SIZE
from ...report.frame.words import analysis_titles, case_type_titles, use_titles
from ...report.option_names import option_labels
from ..qt import QtWidgets
from ..running import one_undo
from .forms import Dialog, Fields, MaterialFields
from .wording import wall_titles

_LIMITS = {"tolerance": (1, 200), "mesh": (50, 2000), "importance": (0.5, 2), "drift_ratio": (50, 5000)}


class SettingsDialog(Dialog):
    def __init__(self, doc: Any, materials: dict[str, Any], then: Callable[[], object]) -> None:
        super().__init__(tr("Frame settings"), then)
        self._doc, self._record = doc, frame_record(doc)
        given = self._record.inputs
        self.materials = MaterialFields(materials, self._follow)
        self.general = general = Fields(tr("Analysis"), given)
        general.choice("analysis", tr("Analysis"), analysis_titles())
        feet = {"": tr("fixed, but also tried as pinned"), "all": tr("fixed"), "pinned": tr("pinned")}
        general.choice("feet", tr("Feet of the columns"), feet | {"none": tr("free")})
        general.number("tolerance", tr("Solids meet over a gap of, mm"), "30")
        usual = tr("meshed, unless the analysis is nonlinear")
        models = {"": usual, "shell": tr("meshed"), "tributary": tr("triangles and trapezoids")}
        general.choice("slab_model", tr("Slabs on beams"), models)
        general.choice("walls", tr("Walls without a material"), wall_titles())
        general.number("mesh", tr("Mesh of slabs and walls, mm"), f"{MESH_SIZE:g}")
        general.number("importance", tr("Importance factor γn"))
        general.number("drift_ratio", tr("Sway limit: height divided by"))
        general.flag("imperfections", tr("Sway imperfections"), True)
        general.flag("shear_deformation", tr("Shear deformation"), True)
        shares = given.get("stiffness")
        self.shares = Fields(tr("Shares of the gross stiffness"), shares if isinstance(shares, dict) else {})
        titles = tr("Columns"), tr("Beams"), tr("In torsion"), tr("Slabs"), tr("Walls")
        for key, title in zip(Stiffness._fields, titles, strict=True):
            self.shares.number(key, title)
        columns = QtWidgets.QHBoxLayout()
        columns.addWidget(general)
        columns.addWidget(self.shares)
        self.body.addWidget(self.materials)
        self.body.addLayout(columns)
        self._follow()

    def _follow(self) -> None:
        actions = design_code(self.materials.value("code")).actions
        for key in ("importance", "drift_ratio"):
            self.general.fields[key].setPlaceholderText(tr("{value:g}, by the code", value=getattr(actions, key)))
        for key, *shares in zip(Stiffness._fields, *map(actions.stiffness, ("ultimate", "service")), strict=True):
            hint = tr("{ultimate:g}; in service {service:g}", ultimate=shares[0], service=shares[1])
            self.shares.fields[key].setPlaceholderText(hint)

    def apply(self) -> None:
        asked, record = {*self.general.fields, "stiffness"}, self._record
        record.inputs = {key: value for key, value in record.inputs.items() if key not in asked}
        record.inputs |= self.materials.values() | self.general.values()
        record.inputs |= {"stiffness": shares} if (shares := self.shares.values()) else {}
        for key, limits in _LIMITS.items():  # so that the message has the field's label
            self.general.require_number(key, *limits)
        require_sound_settings(record)
        with one_undo(self._doc, tr("Frame settings")):
            store(self._doc, record)


class CaseDialog(Dialog):
    def __init__(self, doc: Any, record: Record, materials: dict[str, Any], then: Callable[[], object]) -> None:
        super().__init__(tr("Load case"), then)
        self._doc, self.record, self._materials = doc, record, materials
        self.form = form = Fields("", record.inputs | {"label": record.label}, self._follow)
        form.text("label", tr("Name"))
        form.choice("type", tr("Kind"), case_type_titles())
        form.choice("use", tr("Use"), {})
        form.number("factor", tr("Partial factor"), tr("by the code"))
        form.text("group", tr("Excludes others of the group"), tr("none"))
        form.flag("self_weight", option_labels()["self_weight"])
        form.flag("patterns", tr("Try it span by span too"), True)
        self.body.addWidget(form)
        self._follow()

    def _follow(self) -> None:
        kind = self.form.value("type")
        own = {"permanent": ("use", "self_weight"), "imposed": ("use", "group", "patterns"), "snow": ("group",)}
        uses = PERMANENT_USES if kind == "permanent" else IMPOSED_USES
        self.form.offer(
            "use", {use: use_titles()[use] for use in uses}, "finishes" if kind == "permanent" else "offices"
        )
        self.form.show_only(("label", "type", "factor", *own.get(kind, ())))

    def apply(self) -> None:
        record, values = self.record, self.form.values()
        record.label = fields.text(values.pop("label", ""), tr("Name"))
        record.inputs = {key: value for key, value in record.inputs.items() if key not in self.form.fields} | values
        require_sound_case(record, [], self._materials["code"])
        with one_undo(self._doc, tr("Load case")):
            store(self._doc, record, require_frame(self._doc, self._materials))
