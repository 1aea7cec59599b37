"""The deflection along the member, and the curvature that it comes from."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.service.deflection import Deflections, find_deflections
from ...analysis.service.duration import shrinkage_of
from ...analysis.service.line import span_limit
from ...analysis.service.shown_spans import with_shown_spans
from ...analysis.service.stations import tabulate
from ...checks.results import CheckResult
from ...language import tr
from ...model.member import Load, Member, supports_text
from ..blocks import Block, Plot, Table, Text, quantity
from ..theme import Theme
from ..wording import utilisation_text
from .service_rows import Row, combination_rows, creep_row, forces_text, load_named, material_rows, place_rows

_TRIFLE = 0.05  # kN·m


def sheet(member: Member, result: CheckResult) -> list[Block]:
    values, load = result.values, load_named(member, result.load)
    member = with_shown_spans(member) or member
    if values["deflection"] is None:
        return [Table(tr("Deflection"), [*_limit_rows(member, result), *material_rows(member)])]
    found = _deflections(member, load)
    rows = [*combination_rows(load), *_deflection_rows(member, result), *_limit_rows(member, result)]
    if values["redistributed"] > _TRIFLE:
        rows.append((tr("Greatest change of a support moment"), quantity(values["redistributed"], tr("kN·m"))))
    if values["second_order"]:
        rows.append(
            (tr("Second-order moment divided by the first-order moment"), quantity(100 * values["second_order"], "%"))
        )
    if not values["creep"]:
        rows.append((tr("Deflection if the whole load were sustained (not checked)"), _with_creep(member, load)))
    return [
        Table(tr("Deflection"), rows),
        Plot(tr("Deflection and curvature"), partial(_draw, member, found, values), (6.4, 4.6)),
        Table(tr("Section of greatest curvature"), _section_rows(member, found, values["creep"])),
        *map(Text, _notes(values)),
    ]


def _notes(values: dict[str, Any]) -> list[str]:
    notes = [tr("The deflection is measured from the supports. Shear strain is not included.")]
    if values["sustained_only"]:
        notes.append(tr("The limit is for the sustained part. The full load decides where the member is cracked."))
    if values["redistributed"] > _TRIFLE:
        notes.append(tr("The support moments were changed, so that the cracked member fits its supports."))
    return notes


def _deflections(member: Member, load: Load) -> Deflections:
    alone = replace(member, loads=(load,))
    return find_deflections([alone], tabulate([alone])[0])


def _with_creep(member: Member, load: Load) -> str:
    found = _deflections(member, replace(load, sustained=load.forces))
    if found.lost.any():
        return quantity(None)
    return quantity(np.hypot(*found.total.T).max(), tr("mm"), 2)


def _deflection_rows(member: Member, result: CheckResult) -> list[Row]:
    values = result.values
    labels = {
        "deflection": tr("Deflection f"),
        "along_z": tr("Its part along z"),
        "along_y": tr("Its part along y"),
        "shrinkage": tr("Its part from shrinkage"),
        "short_term": tr("Greatest deflection before creep"),
    }
    return [*place_rows(member, values), *((text, quantity(values[key], tr("mm"), 2)) for key, text in labels.items())]


def _limit_rows(member: Member, result: CheckResult) -> list[Row]:
    ratio, rows = member.options.deflection_ratio, []
    for plane, (name, supports) in enumerate(zip(("My", "Mz"), member.supports, strict=True)):
        label = tr("Limit for {plane} ({supports})", plane=name, supports=supports_text(supports))
        limits = [span_limit(member, span) for span in member.spans_in(plane)]
        rows.append((label, "; ".join(f"{x * ratio:.0f}/{ratio:g} = {quantity(x, tr('mm'), 2)}" for x in limits)))
    return [*rows, (tr("Utilisation"), utilisation_text(result.utilisation))]


def _section_rows(member: Member, found: Deflections, creeps: bool) -> list[Row]:
    stations, curvatures = found.stations, found.curvatures
    row = int(np.hypot(*curvatures.limited.T).argmax())
    segment = int(stations.section[row])
    rows = [
        *place_rows(member, {"x": stations.station[row] * (member.length or 0), "stretch": segment}),
        (tr("Full load"), forces_text(stations.forces[row].tolist())),
        (tr("Sustained part"), forces_text(stations.sustained[row].tolist())),
        *material_rows(member),
        creep_row(member, member.segments[segment].section, creeps),
        *_shrinkage_rows(member, segment, creeps),
        (tr("Cracked"), tr("yes") if curvatures.cracked[row] else tr("no")),
    ]
    if curvatures.cracked[row]:
        name = member.code.symbol("stiffening")
        rows.append((tr("Tension stiffening {symbol}", symbol=name), quantity(curvatures.stiffening[row], "", 3)))
    if (change := np.hypot(*found.redistributed[row])) > _TRIFLE:
        rows.append((tr("Change of the moment here"), quantity(change, tr("kN·m"))))
    named = (
        (tr("Curvature 1/r before creep"), curvatures.short_term),
        (tr("Curvature 1/r from shrinkage"), curvatures.shrinkage),
        (tr("Total curvature 1/r"), curvatures.limited),
    )
    return rows + [(text, quantity(1000 * np.hypot(*values[row]), tr("1/m"), 5)) for text, values in named]


def _shrinkage_rows(member: Member, segment: int, creeps: bool) -> list[Row]:
    strain, source = shrinkage_of(member, member.segments[segment].section)
    return [(tr("Shrinkage strain εcs"), f"{1000 * strain:.3f} ‰ ({source})")] if creeps else []


def _draw(member: Member, found: Deflections, values: dict[str, Any], figure: Any, theme: Theme) -> None:
    upper, lower = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (3, 2)})
    x, size = found.stations.station * (member.length or 0), np.abs(found.total).max(axis=0)
    planes = (tr("along z"), "κy", "along_z", theme.compression), (tr("along y"), "κz", "along_y", theme.tension)
    for plane, (name, curvature, key, colour) in enumerate(planes):
        if plane != size.argmax() and size[plane] <= 1e-3 * size.max():
            continue
        upper.plot(x, -found.total[:, plane], color=colour, label=name)
        upper.plot(values["x"], values[key], "o", color=colour)
        if not np.allclose(found.total, found.short_term):
            upper.plot(x, -found.short_term[:, plane], "--", color=colour, label=tr("{line}, before creep", line=name))
        lower.plot(x, 1000 * found.curvatures.limited[:, plane], color=colour, label=curvature)
    plane = int(size.argmax())
    limits = np.copysign(found.line.limits(found.total)[:, plane], values[planes[plane][2]])
    upper.plot(x, limits, color=theme.accent, linestyle=":", label=tr("limit"))
    if len(spans := member.spans_in(plane)) > 1:
        places = sorted({end * (member.length or 0) for span in spans if not span.overhang for end in span[:2]})
        upper.plot(places, np.zeros(len(places)), "^", color=theme.text)
    if found.curvatures.cracked.any():
        bounds = lower.set_ylim(min(lower.get_ylim()[0], 0), max(lower.get_ylim()[1], 0))
        lower.fill_between(x, *bounds, found.curvatures.cracked, label=tr("cracked"), color=theme.concrete, zorder=0)
    for axes, label in ((upper, tr("Deflection, mm")), (lower, tr("Curvature, 1/m"))):
        axes.axhline(0, color=theme.text, linewidth=0.8)
        axes.set_ylabel(label)
        axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    lower.set_xlabel(tr("Distance from the start, mm"))
