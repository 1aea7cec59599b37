"""The loads of a typical building, in one dialog."""

from collections.abc import Callable
from typing import Any

from ...codes import design_code
from ...codes.rules.actions import IMPOSED_USES
from ...document.frame.building import building_cases, store_building
from ...document.frame.records import frame_record
from ...document.frame.validation import require_sound_case
from ...language import tr
from ...report.frame.words import use_titles
from ..appearance import plain_label
from ..qt import QtWidgets
from ..running import one_undo
from .forms import Dialog, Fields, MaterialFields
from .wording import terrain_titles, wall_titles

_OFFERED = {"finishes": 2.0, "roofing": 2.0, "use": "offices"}  # kPa
_MOST = {"parapet": 20_000, "width": 500_000, "snow": 30, "pressure": 10, "dynamic": 4}


class BuildingDialog(Dialog):
    def __init__(self, doc: Any, materials: dict[str, Any], then: Callable[[], object]) -> None:
        super().__init__(tr("Building loads"), then)
        self._doc, stored = doc, frame_record(doc).inputs
        given = stored["building"] if isinstance(stored.get("building"), dict) else _OFFERED
        given = given | {"walls": stored.get("walls")}
        self.materials, none = MaterialFields(materials, self._follow), tr("none")
        self.floors = floors = Fields(tr("Floors and roofs"), given, self._follow)
        floors.choice("use", tr("Use"), {use: use_titles()[use] for use in IMPOSED_USES if use != "roof"})
        floors.flag("slabs", tr("The model has slabs"), True)
        floors.number("imposed", tr("Imposed on floors, kPa"))
        floors.number("finishes", tr("Finishes and partitions, kPa"), none)
        floors.number("roof_imposed", tr("Imposed on roofs, kPa"))
        floors.number("roofing", tr("Roofing, kPa"), none)
        floors.number("snow", tr("Snow on the ground, kPa"), none)
        floors.choice("walls", tr("Walls without a material"), wall_titles())
        self.beams = beams = Fields(tr("On every beam"), given)
        beams.number("beam_permanent", tr("Permanent, kN/m"), none)
        beams.number("beam_imposed", tr("Imposed, kN/m"), none)
        self.wind = wind = Fields(tr("Wind, from four sides"), given)
        wind.number("pressure", tr("Basic pressure, kPa"), none)
        wind.choice("terrain", tr("Terrain"), {})
        wind.number("dynamic", tr("Dynamic factor"))
        wind.number("parapet", tr("Parapet, mm"), "0")
        wind.number("width", tr("Width of the faces, mm"), tr("from the model"))
        columns = QtWidgets.QGridLayout()
        for group, place in ((self.materials, (0, 0)), (floors, (1, 0)), (beams, (0, 1)), (wind, (1, 1))):
            columns.addWidget(group, *place)
        self.body.addLayout(columns)
        self.body.addWidget(plain_label(tr("The weight of the model's concrete and masonry is added automatically.")))
        self.layout().setSizeConstraint(QtWidgets.QLayout.SetFixedSize)
        self._follow()

    def _follow(self) -> None:
        actions, floors = design_code(self.materials.value("code")).actions, self.floors
        for key, use in (("imposed", floors.value("use")), ("roof_imposed", "roof")):
            floors.fields[key].setPlaceholderText(tr("{value:g}, by the code", value=actions.imposed_loads[use]))
        for key in ("imposed", "finishes", "roof_imposed", "roofing", "snow"):
            floors.fields[key].setEnabled(floors.value("slabs"))
        self.wind.offer("terrain", terrain_titles(actions))
        height = actions.static_wind_height
        hint = tr("1, up to {height:g} m", height=height) if height else tr("needed")
        self.wind.fields["dynamic"].setPlaceholderText(hint)

    def apply(self) -> None:
        answers: dict[str, Any] = {}
        for group in (self.materials, self.floors, self.beams, self.wind):
            answers |= group.values()
            for key, widget in group.fields.items():
                if isinstance(widget, QtWidgets.QLineEdit):
                    group.require_number(key, 0, _MOST.get(key, 1000))  # a minus sign would lift the floor
        for case, loads in building_cases(answers):
            require_sound_case(case, loads, answers["code"])
        with one_undo(self._doc, tr("Building loads")):
            store_building(self._doc, answers)
