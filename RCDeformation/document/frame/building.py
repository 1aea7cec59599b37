"""The load cases of a typical building, from one set of answers."""

from collections.abc import Mapping
from typing import Any

from ...errors import InputError
from ...language import tr
from .records import CASE, LOAD, MATERIALS, Record, frame_objects, frame_record, record_of, store, weight_case

Cases = list[tuple[Record, list[Record]]]
_SIDES = {"+X": 0, "+Y": 90, "−X": 180, "−Y": 270}


def building_cases(answers: Mapping[str, Any]) -> Cases:
    """Each record's `made` says that it came from here, so that a second answer replaces it."""

    def case(made: str, label: str, loads: list[Record], **inputs: Any) -> Cases:
        return [(Record(CASE, label, {"made": made, **inputs}), loads)] if loads else []

    def load(asked: str, label: str, kind: str, on: str, key: str) -> list[Record]:
        inputs = {"made": asked, "kind": kind, "on": on, key: answers.get(asked)}
        return [Record(LOAD, label, inputs)] if answers.get(asked) else []

    def imposed(asked: str, label: str, on: str) -> list[Record]:
        by_code = [Record(LOAD, label, {"made": asked, "kind": "area", "on": on})]
        return load(asked, label, "area", on, "p") if asked in answers else by_code

    has_slabs, use = answers.get("slabs", True), answers.get("use", "offices")
    dead = load("beam_permanent", tr("Permanent load on beams"), "line", "beams", "q")
    live = load("beam_imposed", tr("Imposed load on beams"), "line", "beams", "q")
    on_roofs, snow = [], []
    if has_slabs:
        dead += load("finishes", tr("Finishes and partitions"), "area", "floors", "p")
        dead += load("roofing", tr("Roofing"), "area", "roofs", "p")
        live += imposed("imposed", tr("Imposed load on floors"), "floors")
        on_roofs = imposed("roof_imposed", tr("Imposed load on roofs"), "roofs")
        snow = load("snow", tr("Snow on roofs"), "snow", "roofs", "snow")
    cases: Cases = [
        (weight_case(), []),
        *case("finishes", "Gf", dead, type="permanent", use="finishes"),
        *case("imposed", "Q", live, type="imposed", use=use),
        *case("roof", "Qr", on_roofs, type="imposed", use="roof", patterns=False),
        *case("snow", "S", snow, type="snow"),
    ]
    for side, angle in _SIDES.items() if answers.get("pressure") else ():
        given = {key: answers[key] for key in ("pressure", "terrain", "dynamic", "parapet", "width") if key in answers}
        wind = Record(LOAD, tr("Wind toward {side}", side=side), {"made": side, "kind": "wind", "direction": angle})
        wind.inputs |= given
        cases += case(side, f"W{side}", [wind], type="wind")
    return cases


def store_building(doc: Any, answers: Mapping[str, Any]) -> None:
    """Call it inside a transaction. Loads and cases that the user added stay as they are."""
    frame = frame_record(doc)
    own = (*MATERIALS, "walls")
    frame.inputs.pop("walls", None)
    frame.inputs |= {key: answers[key] for key in own if key in answers}
    frame.inputs["building"] = {key: value for key, value in answers.items() if key not in own}
    store(doc, frame)
    earlier = {(old.mark, old.inputs["made"]): old for old in _made(doc)}
    for case, loads in building_cases(answers):
        for record in (case, *loads):
            if old := earlier.pop((record.mark, record.inputs["made"]), None):
                record.obj, record.label = old.obj, old.label
                record.inputs = old.inputs | record.inputs if record is case else record.inputs
            store(doc, record, frame.obj if record is case else case.obj)
    for old in sorted(earlier.values(), key=lambda record: record.mark == CASE):
        if not getattr(old.obj, "Group", ()):
            doc.removeObject(old.obj.Name)


def _made(doc: Any) -> list[Record]:
    found = []
    for obj in frame_objects(doc, CASE, LOAD):
        try:
            record = record_of(obj)
        except InputError:  # the analysis reports it
            continue
        found += [record] if isinstance(record.inputs.get("made"), str) else []
    return found
