"""The panel's tab for a joint's inputs."""

from typing import Any

from ...document import edits
from ...document.joints.records import JointRecord
from ...language import tr
from ..panel.fields import ChoiceField, Form, NumberField
from ..panel.inputs.materials import materials_of
from ..panel.session import Session
from .results import joint_results


class JointInputs:
    """What the panel's fields ask of a session, over a joint's inputs. A path may end in the y or z of a pair."""

    def __init__(self, session: Session, record: JointRecord) -> None:
        self._session, self._record = session, record
        self.reloaded, self.updated, self.subjects = session.reloaded, session.updated, session.subjects

    def value(self, path: edits.Path) -> Any:
        if path[-1] not in ("y", "z"):
            return edits.value_at(self._record.inputs, path)
        pair = self.value(path[:-1])
        return pair["yz".index(path[-1])] if isinstance(pair, list) and len(pair) == 2 else None

    def set_value(self, path: edits.Path, value: Any) -> None:
        if path[-1] in ("y", "z"):
            pair = [value if axis == path[-1] else self.value((*path[:-1], axis)) for axis in "yz"]
            path, value = path[:-1], None if pair == [None, None] else ["" if one is None else one for one in pair]
        edits.set_value(self._record.inputs, path, value)
        self._session.edited()


def make(session: Session, record: JointRecord) -> Any:
    inputs: Any = JointInputs(session, record)
    form = Form(inputs)
    _pad_rows(form, record)
    _mesh_rows(form, session)
    form.number(
        tr("Share of N"), ("share",), "1", tr("The part of the column's force at this end that the pad carries")
    )
    pressures = [(None, tr("from the moment")), (True, tr("uniform")), (False, tr("not uniform"))]
    form.choice(tr("Pressure"), ("uniform",), pressures)
    form.number(
        tr("Measured crack, mm"), ("measured_width",), tip=tr("The width of a crack, measured on the structure")
    )
    _assumption_rows(form.folded(tr("Assumptions of the cracking method")), session, record)
    return form.scrolling()


def _pair(form: Form, text: str, path: edits.Path, tip: str = "") -> None:
    form.row(text, *(NumberField(form.session, (*path, axis), axis) for axis in "yz"), tip=tip)


def _part_for(form: Form, choice: ChoiceField, *shown_for: Any) -> Form:
    """Rows that are shown only for some choices."""
    part = Form(form.session)
    form.wide(part)
    form.session.updated.connect(lambda: part.setVisible(form.session.value(choice.path) in shown_for))
    return part


def _pad_rows(form: Form, record: JointRecord) -> None:
    def sources() -> list[tuple[str, str]]:
        typed = [("typed", tr("typed in"))]
        if record.supported:
            return [("contact", tr("contact with {name}", name=record.supported.label)), *typed]
        return [("contact", tr("contact with a deleted solid")), *typed] if was_contact else typed

    was_contact = record.inputs.get("pad_from") == "contact"
    typed = _part_for(form, form.choice(tr("Pad"), ("pad_from",), sources), "typed", None)
    _pair(typed, tr("Pad size, mm"), ("pad", "size"))
    _pair(
        typed,
        tr("Pad centre, mm"),
        ("pad", "centre"),
        tr("In the column's axes. If empty, the pad is centred on the centroid"),
    )
    typed.choice(tr("Pad is on"), ("end",), [(None, tr("the head")), ("start", tr("the foot"))])


def _mesh_rows(form: Form, session: Session) -> None:
    sources = [(None, tr("from the model")), ("typed", tr("typed in")), ("none", tr("none"))]
    source = form.choice(tr("Meshes"), ("meshes_from",), sources)
    typed, inputs = _part_for(form, source, "typed"), form.session
    typed.number(tr("Diameter, mm"), ("meshes", "diameter"))
    typed.row(tr("Number, spacing in mm"), *(NumberField(inputs, ("meshes", key)) for key in ("count", "spacing")))
    typed.row(tr("Bars along y, z"), *(NumberField(inputs, ("meshes", f"bars_{axis}"), axis) for axis in "yz"))
    typed.number(tr("First mesh depth, mm"), ("meshes", "first"), "20")
    by_bars = tr(
        "Measured between the outer bars. If empty, the mesh is the rectangle around the centres of the main bars"
    )
    _pair(typed, tr("Mesh size, mm"), ("meshes", "size"), by_bars)
    _pair(typed, tr("Mesh centre, mm"), ("meshes", "centre"), by_bars)
    _part_for(form, source, "typed", None).choice(
        tr("Mesh steel"),
        ("meshes", "steel"),
        lambda: [(None, tr("as the main bars")), *((name, name) for name in materials_of(session).steel_classes())],
    )


def _assumption_rows(form: Form, session: Session, record: JointRecord) -> None:
    assumed = tr("assumed")
    wedges = [(None, assumed), ("strip", tr("a strip")), ("pyramid", tr("a pyramid"))]
    form.choice(tr("The wedge"), ("assumptions", "wedge"), wedges)
    strengths = [(None, tr("design values")), ("characteristic", tr("characteristic values"))]
    form.choice("Rb, Rbt", ("assumptions", "strengths"), strengths)
    titles = {"angle": "α, °", "shear_ratio": "Rsh/Rbt", "tearing_depth": tr("{symbol}, mm", symbol="ht")}
    titles |= {"k_x": "kx", "k_e": "ke", "psi_s": "ψs", "crack_spacing": tr("{symbol}, mm", symbol="ls")}
    fields = [form.number(title, ("assumptions", key), assumed) for key, title in titles.items()]

    def show_values() -> None:
        cracking = joint_results(session.result, record.name).get("joint_cracking")
        for field in fields:
            value = cracking.values["assumptions"][field.path[-1]] if cracking else None
            field.setPlaceholderText(assumed if value is None else tr("{value:.3g}, assumed", value=value))

    session.updated.connect(show_values)
