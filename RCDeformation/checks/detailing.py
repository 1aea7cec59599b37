"""`detailing`: one result a member, with each rule at its worst segment."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..analysis.shear.cage import ALL_SIDES, Side, cage, is_slab
from ..analysis.shear.intervals import cut
from ..analysis.shear.size import web
from ..analysis.shear.stations import has_shear, stations
from ..analysis.upright import upright
from ..codes.rules.detailing import Cage, Rule
from ..codes.rules.shear import usage
from ..language import tr
from ..model.member import Member, by_code
from . import scope
from .results import FAIL, PASS, Check, CheckResult, Findings

_TRIFLE = 0.02  # of the cracking moment; a smaller moment is an analysis's rounding, and asks for no steel
_COVERS = ("cover", "link_cover")
_SHEAR_RULES = ("shear_link_spacing", "link_area", "link_spacing", "link_diameter", "leg_spacing")


def run(members: Sequence[Member]) -> list[Findings]:
    """Starts from what the loads may ask for, and follows them along a member only if that breaks a rule."""
    members = [upright(member) for member in members]
    sides = [[_possible_sides(member)] * len(member.segments) for member in members]
    needs = [[_planes_with_shear(member)] * len(member.segments) for member in members]
    cages = list(map(_cages, members, sides, needs))
    found = list(map(_rules, members, cages))
    bent = _breaking(found, ("least_tension_steel", "crack_steel"))
    sheared = [index for index in _breaking(found, _SHEAR_RULES) if needs[index][0]]
    for index, exact in zip(bent, _sides_in_tension([members[i] for i in bent]), strict=True):
        sides[index] = [actual or _sides_with_bars(members[index], n) for n, actual in enumerate(exact)]
    for index, needed in zip(sheared, _need_links([members[i] for i in sheared]), strict=True):
        needs[index] = needed
    for index in {*bent, *sheared}:
        cages[index] = _cages(members[index], sides[index], needs[index])
        found[index] = _rules(members[index], cages[index])
    doubts: list[list[str]] = [[] for _ in members]
    for index in _breaking(found, _COVERS):
        found[index], doubts[index] = _for_mild_exposure(members[index], found[index], cages[index])
    return list(map(_findings, members, found, doubts))


def describe(rule: str) -> tuple[str, str]:
    """A rule's title and unit."""
    area, length = tr("mm²"), tr("mm")
    return {
        "least_steel": (tr("Least reinforcement"), area),
        "least_tension_steel": (tr("Least tension reinforcement"), area),
        "least_face_steel": (tr("Least reinforcement at a face"), area),
        "crack_steel": (tr("Least reinforcement for crack control"), area),
        "greatest_steel": (tr("Greatest reinforcement"), area),
        "link_area": (tr("Least area of links"), tr("mm²/m")),
        "bundle_count": (tr("Bars in a bundle"), ""),
        "holding_legs": (tr("Legs that hold the bars of a face"), ""),
        "slenderness": (tr("Slenderness l0/i"), ""),
        "bar_diameter": (tr("Diameter of the main bars"), length),
        "clear_spacing": (tr("Clear spacing of the bars"), length),
        "bundle_diameter": (tr("Equivalent diameter of a bundle"), length),
        "cover": (tr("Cover to the main bars"), length),
        "link_cover": (tr("Cover to the links"), length),
        "link_diameter": (tr("Diameter of the links"), length),
        "link_spacing": (tr("Spacing of the links"), length),
        "leg_spacing": (tr("Spacing of the legs across the width"), length),
        "shear_link_spacing": (tr("Spacing of links that carry shear"), length),
    }[rule]


def _breaking(found: list[list[dict[str, Any]]], names: Collection[str]) -> list[int]:
    return [i for i, rules in enumerate(found) if any(rule["rule"] in names and rule["ratio"] > 1 for rule in rules)]


def _cages(member: Member, sides: list[list[Side]], needs_links: list[list[int]]) -> list[Cage]:
    return [cage(member, number, *own) for number, own in enumerate(zip(sides, needs_links, strict=True))]


def _rules(member: Member, cages: list[Cage]) -> list[dict[str, Any]]:
    worst: dict[str, tuple[float, int, Rule]] = {}
    for number, measured in enumerate(cages):
        for rule in member.code.detailing.rules(measured):
            ratio = rule.ratio
            if rule.name not in worst or ratio > worst[rule.name][0]:
                worst[rule.name] = ratio, number, rule
    return [
        {
            "rule": rule.name,
            "clause": rule.clause,
            "limit": "most" if rule.at_most else "least",
            "required": rule.required,
            "provided": rule.provided,
            "ratio": ratio,
            "stretch": number,
        }
        for ratio, number, rule in worst.values()
    ]


def _possible_sides(member: Member) -> list[Side]:
    if member.kind == "column":
        return list(ALL_SIDES) if member.code.detailing.column_faces else []
    about_y: list[float] = []
    about_z: list[float] = []
    for load in member.loads:
        forces = load.forces
        about_y += (*forces.My.values, forces.qz)
        about_z += (*forces.Mz.values, forces.qy)
        if forces.Pz or forces.Py:
            about_y += [force for _, force in forces.Pz]
            about_z += [force for _, force in forces.Py]
    extremes = max(about_y), -min(about_y), max(about_z), -min(about_z)
    sides = [side for side, extreme in zip(ALL_SIDES, extremes, strict=True) if extreme > 0]
    pulled = any(min(load.forces.N.values) < 0 for load in member.loads)
    return sides or (_sides_with_bars(member, 0) if pulled else [])


def _sides_in_tension(members: list[Member]) -> list[list[list[Side]]]:
    """For each segment of each member."""
    if not members:
        return []
    intervals = cut(members, [[load.forces for load in member.loads] for member in members])
    first = np.cumsum([0] + [len(member.segments) for member in members])
    part = np.repeat(first[:-1], [len(member.loads) for member in members])[intervals.case] + intervals.segment
    parts = [(member.concrete.fctm, segment.section) for member in members for segment in member.segments]
    cracking = np.array([fctm * 2 * s.inertia.diagonal() / s.depths for fctm, s in parts]) / 1e6
    tensioned = np.zeros((len(parts), len(ALL_SIDES)), bool)
    for column, (axis, sign) in enumerate(ALL_SIDES):
        tensioned[part[sign * intervals.M[:, axis] > _TRIFLE * cracking[part, axis]], column] = True
    sides = [[side for side, is_so in zip(ALL_SIDES, row, strict=True) if is_so] for row in tensioned.tolist()]
    return [sides[start:end] for start, end in pairwise(first.tolist())]


def _sides_with_bars(member: Member, segment: int) -> list[Side]:
    """A segment that no load bends still needs the least tension steel, at the faces that have any."""
    axes = (member.bending.axis,) if member.bending.peak else (0, 1)
    return [side for side in ALL_SIDES if side[0] in axes and web(member.segments[segment].section, *side).Asl]


def _planes_with_shear(member: Member) -> list[int]:
    """Those in which links may be needed, where the rules ask about it."""
    if member.kind == "column" and not member.code.detailing.closer_links_for_shear:
        return []
    sheared = [load.forces for load in member.ultimate_loads if has_shear(load.forces)]
    planes = ((axis, (forces.plane(axis) for forces in sheared)) for axis in (0, 1))
    return [
        axis for axis, each in planes if any(x.shear or x.uniform or x.points or any(x.moment.values) for x in each)
    ]


def _need_links(members: list[Member]) -> list[list[list[int]]]:
    """For each segment of each member, the planes in which the concrete alone fails in shear."""
    needs: list[list[set[int]]] = [[set() for _ in member.segments] for member in members]
    for code in by_code(members):
        cases = [
            (i, variant) for i, m in enumerate(members) for variant in (m, m.long_term) if variant and m.code is code
        ]
        loads = [[load.forces for load in variant.ultimate_loads] for _, variant in cases]
        every = stations([variant for _, variant in cases], loads)
        force, resistance = every.resistance(every.sections.without_links())[:2]
        shares = usage(force, resistance)
        # Where only the sum of two shears is too much, the greater one needs the links.
        greater = shares >= shares.max(axis=1, keepdims=True) * (1 - 1e-9)
        rows, axes = np.nonzero((shares > 1) | (greater & (every.combined(force, resistance) > 1)[:, None]))
        owner = np.repeat([index for index, _ in cases], list(map(len, loads)))[every.case[rows]]
        for index, segment, axis in set(zip(owner.tolist(), every.segment[rows].tolist(), axes.tolist(), strict=True)):
            needs[index][segment].add(axis)
    return [list(map(sorted, own)) for own in needs]


def _for_mild_exposure(
    member: Member, rules: list[dict[str, Any]], cages: list[Cage]
) -> tuple[list[dict[str, Any]], list[str]]:
    """A cover that falls short only of an exposure that nobody stated gives a caution, and no failure."""
    mild = member.code.detailing.mild_exposure
    if mild is None or member.options.exposure_given:
        return rules, []
    indoors = _rules(member, [one._replace(exposure=mild) for one in cages])
    if _breaking([indoors], _COVERS):
        return rules, []
    worst = max((rule for rule in rules if rule["rule"] in _COVERS), key=lambda rule: rule["ratio"])
    text = tr(
        "The exposure is not given. The cover of {provided:g} mm is enough for {mild}, but {usual} needs "
        "{required:g} mm. Give the exposure.",
        provided=worst["provided"],
        required=worst["required"],
        mild=mild,
        usual=member.options.exposure,
    )
    return indoors, [text]


def _findings(member: Member, rules: list[dict[str, Any]], doubts: list[str]) -> Findings:
    """A result that holds has no utilisation: a cover of 25 for 25 must not hide the member's margin in strength."""
    governing, code = max(rules, key=lambda rule: rule["ratio"]), member.code.detailing
    messages = [_broken(member, rule) for rule in rules if rule["ratio"] > 1]
    status, utilisation = (FAIL, governing["ratio"]) if messages else (PASS, None)
    exposure = code.mild_exposure if doubts else member.options.exposure
    values = {"governs": governing["rule"], "ratio": governing["ratio"], "rules": rules, "exposure": exposure}
    if member.kind == "beam":
        axis, sections = member.bending.axis, [segment.section for segment in member.segments]
        values["slab"] = all(is_slab(member, section, axis) for section in sections)
        if values["slab"]:
            messages.append(tr("It is taken as a strip of a slab, which needs links only where shear asks for them."))
        elif sections[0].depths[1 - axis] > 2 * sections[0].depths[axis] and not all(r["provided"] for r in rules):
            messages.append(tr("If this is a strip of a slab, set the option slab."))
    result = CheckResult("detailing", None, status, utilisation, values, messages, code.clause)
    return Findings([result], [], _lacking(member, rules), doubts + scope.cautions(member))


def _broken(member: Member, rule: dict[str, Any]) -> str:
    title, unit = describe(rule["rule"])
    provided, required = (f"{round(rule[key], 2):g} {unit}".strip() for key in ("provided", "required"))
    if rule["rule"].startswith("link_") and rule["rule"] != "link_cover" and not rule["provided"]:
        text = tr("{rule}: there are no links, and at least {required} is needed.", rule=title, required=required)
    elif rule["limit"] == "most":
        text = tr(
            "{rule}: {provided}, but at most {required} is allowed.", rule=title, provided=provided, required=required
        )
    else:
        text = tr(
            "{rule}: {provided}, but at least {required} is needed.", rule=title, provided=provided, required=required
        )
    if len(member.segments) == 1 or member.length is None:
        return text
    segment = member.segments[rule["stretch"]]
    start, end = segment.start * member.length, segment.end * member.length
    return tr("From {start:g} to {end:g} mm: {why}", start=round(start), end=round(end), why=text)


def _lacking(member: Member, rules: list[dict[str, Any]]) -> list[str]:
    lacking = []
    if any(segment.links is None for segment in member.segments):
        lacking.append(tr("Detailing: the links are not known, so their size, spacing and cover are not checked."))
    ratios = {rule["rule"]: rule["ratio"] for rule in rules}
    if member.kind == "column" and member.length is None and member.code.detailing.needs_length(ratios):
        lacking.append(tr("Detailing: a slender column needs more reinforcement than this; give the length."))
    return lacking


CHECK = Check("detailing", lambda: tr("Detailing"), run)
