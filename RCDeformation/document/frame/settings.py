"""The frame's stored objects, as the `frame` settings that the command's --frame takes."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import Any

from ...errors import InputError
from ...files import fields
from ...files.model_frame import frame_from_solids
from ...language import tr
from ...recognition.frame.result import ModelFrame, ModelSolid
from .loads import job_loads, place_of
from .records import ADJUSTMENT, CASE, LOAD, Record, case_of, frame_objects, frame_record, record_of
from .slabs import slabs_by_place

FRAME_KEYS = (
    *("analysis", "shear_deformation", "imperfections", "stiffness", "importance", "drift_ratio"),
    *("feet", "tolerance", "concrete", "combinations", "mesh", "slab_model", "walls"),
)
CASE_KEYS = ("type", "self_weight", "use", "factor", "group", "patterns")
ADJUSTMENTS = ("support", "hinge", "joint", "use")
ENDS = {"start": ("start",), "end": ("end",), "both": ("start", "end")}


class Settings:
    """`data` lacks the loads on all floors, roofs or beams. A document without a frame bears its own weight."""

    def __init__(self, doc: Any, solids: Sequence[ModelSolid]) -> None:
        self._doc, self._solids = doc, {solid.key: solid for solid in solids if solid.key}
        self._following: list[tuple[str, Record]] = []  # by its case: a load whose places the stick model gives
        inputs = frame_record(doc).inputs
        self.data: dict[str, Any] = {"feet": "assumed"} | {key: inputs[key] for key in FRAME_KEYS if key in inputs}
        self.data["cases"] = self._cases()
        for obj in frame_objects(doc, ADJUSTMENT):
            self._adjust(record_of(obj))

    def _cases(self) -> list[dict[str, Any]]:
        cases = {
            record.obj.Name: {"name": record.label, "loads": []}
            | {key: record.inputs[key] for key in CASE_KEYS if key in record.inputs}
            for record in map(record_of, frame_objects(self._doc, CASE))
        }
        for load in map(record_of, frame_objects(self._doc, LOAD)):
            if (folder := case_of(load.obj)) is None:
                raise InputError(tr("{label} is in no load case; drag it into one, or delete it.", label=load.label))
            case: Any = cases[folder.Name]
            place = place_of(load.inputs, load.label)
            if place in ("chosen", "building"):
                names = self._names(load) if place == "chosen" else {}
                members = [name for key, name in names.items() if self._solids[key].is_member]
                slabs = [name for key, name in names.items() if not self._solids[key].is_member]
                case["loads"] += job_loads(load.inputs, load.label, members, slabs)
            else:
                self._following.append((case["name"], load))
        return list(cases.values()) or [{"name": "G", "type": "permanent", "self_weight": True, "loads": []}]

    def _names(self, record: Record) -> dict[str, str]:
        names = {}
        for key in record.keys or [""]:
            solid = self._solids.get(key)
            if solid is None:
                text = tr(
                    "{label} acts on a solid that is no longer in the model; edit it, or delete it.", label=record.label
                )
                raise InputError(text)
            names[key] = solid.name
        return names

    def _adjust(self, record: Record) -> None:
        inputs, label, names = record.inputs, record.label, list(self._names(record).values())
        kind = fields.choice(fields.required(inputs, "kind", label), f"{label}, kind", ADJUSTMENTS)
        if kind == "joint":
            require_pair(record)
            self.data.setdefault("joints", []).append(names)
            return
        ends = ENDS[fields.choice(inputs.get("end", "start"), f"{label}, end", ENDS)]
        for name in names:
            if kind == "support":
                places = [{"x": inputs["x"]}] if "x" in inputs else [{"end": end} for end in ends]
                fixed = fields.required(inputs, "fixed", label)
                self.data.setdefault("supports", []).extend({"member": name, **at, "fixed": fixed} for at in places)
                continue
            own = self.data.setdefault("members", {}).setdefault(name, {})
            if kind == "use":
                own |= {key: inputs[key] for key in ("as", "concrete", "unit_weight") if key in inputs}
                continue
            released = fields.sequence(fields.required(inputs, "released", label), f"{label}, released", 3)
            for end in ends:
                before = own.setdefault("hinges", {}).get(end, [])
                own["hinges"][end] = before + [force for force in released if force not in before]

    def completed(self, frame: dict[str, Any], model: ModelFrame) -> dict[str, Any]:
        """`frame`, which is `data` or the model's own, with the loads on all floors, roofs or beams."""
        whole = {**frame, "cases": deepcopy(frame["cases"])}
        cases, slabs = {case["name"]: case for case in whole["cases"]}, slabs_by_place(model.frame)
        beams = [one.name for one in model.account if one.use == "beam"]
        for case, load in self._following:
            place = place_of(load.inputs, load.label)
            loads = job_loads(load.inputs, load.label, beams if place == "beams" else [], slabs.get(place, []))
            if not loads and all("level" in one for one in model.frame["unusable"]):  # else that is the better reason
                reason = tr(
                    "It rests on nothing, as the frame has no slab or beam for it. Draw one, or delete this load. "
                    "For a frame without slabs, untick them in Building loads."
                )
                whole["unusable"] = [*whole.get("unusable", []), {"name": load.label, "reason": reason}]
            cases[case].setdefault("loads", []).extend(loads)
        return whole


def own_settings(doc: Any, solids: Sequence[ModelSolid], members: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    """Whole, for the command line."""
    settings = Settings(doc, solids)
    return settings.completed(settings.data, frame_from_solids(solids, members, settings.data))


def require_pair(record: Record) -> None:
    if len(record.keys) != 2:
        raise InputError(tr("{label}: a joint needs exactly two solids; select both.", label=record.label))
