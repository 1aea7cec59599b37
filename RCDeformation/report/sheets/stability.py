"""The whole member at failure: its moments and deflections, its dangerous section, and the code's hand method."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from math import inf
from typing import Any

import numpy as np

from ...analysis.second_order.cases import final_creep, sustained_share
from ...analysis.second_order.pieces import pieces
from ...analysis.second_order.profile import Profile, trace_profile
from ...analysis.second_order.sections import crept_model
from ...analysis.second_order.simplified import Simplified, simplified
from ...analysis.second_order.supports import effective_lengths, slenderness
from ...analysis.second_order.variants import code_eccentricities
from ...checks.results import CheckResult, plain
from ...codes.borrowed import tension_stiffening_text
from ...codes.code import DesignCode
from ...language import tr
from ...model.member import Load, Member, supports_text
from ...section.batch import SectionBatch
from ...section.model import SectionModel
from ..blocks import Block, Drawing, Plot, Table, Text, quantity
from ..section_drawing import section_svg
from ..theme import Theme
from ..wording import utilisation_text
from .effective_rows import effective_blocks
from .strength import checked_member, failure_state

_VISIBLE = 2e-3  # a plane whose moments are less than this share of the other's is not plotted


def sheet(member: Member, result: CheckResult) -> list[Block]:
    values = result.values
    if not values["factor"]:
        return []
    if "piece" in values:
        piece = pieces(member)[values["piece"]]
        own = {"x": values["x"] - piece.start, "stretch": values["stretch"] - piece.first_segment}
        text = tr(
            "The length between restraints from {start:.0f} to {end:.0f} mm governs. Here x runs from its start.",
            start=piece.start,
            end=piece.start + (piece.member.length or 0),
        )
        own = {key: value for key, value in values.items() if key != "piece"} | own
        return [Text(text), *sheet(piece.member, replace(result, values=own))]
    member, model = checked_member(member, result), failure_model(member, result)
    load = next(load for load in member.ultimate_loads if load.name == result.load)
    drawing = Drawing(
        tr("The dangerous section at failure"), partial(section_svg, model, values["plane"], code=member.code)
    )
    if values["method"] == "frame":
        return [*_from_the_frame(member, load, result, model), drawing]
    blocks: list[Block] = [
        Table(tr("Capacity of the member"), _result_rows(member, result, model)),
        Table(tr("Supports and imperfections"), _plane_rows(member, values), ("", "My", "Mz")),
        Table(tr("Creep and tension stiffening"), _material_rows(member, load, values)),
        *effective_blocks(member, values["stretch"]),
    ]
    if values["method"] == "estimate":
        text = tr("The compression is slight: second order adds under 2 %, which is estimated and included.")
        return [*blocks, Text(text)]
    if values["method"] == "equivalent_column":
        blocks.append(
            Text(tr("The plots show the equivalent pinned column, which has this section's forces all along."))
        )
    eccentricity, station = (values["imperfection_z"], values["imperfection_y"]), values["x"] / (member.length or 1)
    profile = cache(partial(trace_profile, member, load, values["factor"], eccentricity, station))
    creep = values["creep"] if values["creep"] or load.sustained else None
    return [
        *blocks,
        Plot(tr("Moments and deflection at failure"), partial(_draw_member, member, values, profile), (6.4, 4.6)),
        Plot(tr("Load against deflection"), partial(_draw_path, profile), (6.4, 2.8)),
        drawing,
        *_hand_method(member.code, simplified(member, load, values["stretch"], creep), result),
    ]


def _from_the_frame(member: Member, load: Load, result: CheckResult, model: SectionModel) -> list[Block]:
    values = result.values
    if values["ends_the_path"]:
        text = tr("This is the load factor of the whole frame, with the imperfections of its columns.")
    else:
        text = tr("The frame fails elsewhere first. The factor includes the reserve that this column has left then.")
    rows = [
        (label, *(quantity(values[f"{key}_{axis}"], "", 1) for axis in "zy"))
        for label, key in (
            (tr("Added in the worst direction, mm"), "imperfection"),
            (tr("Greatest deflection at failure, along z and along y, mm"), "deflection"),
        )
    ]
    return [
        Text(text),
        Table(tr("Capacity of the member"), _result_rows(member, result, model)),
        Table(tr("Supports and imperfections"), rows, ("", "My", "Mz")),
        Table(tr("Creep and tension stiffening"), _material_rows(member, load, values)),
        *effective_blocks(member, values["stretch"]),
    ]


def failure_model(member: Member, result: CheckResult) -> SectionModel:
    """The section of a `strength` or `stability` result, with the law that its plane belongs to, crept or not."""
    member, values = checked_member(member, result), result.values
    models = [member.models[values["stretch"]], crept_model(member, values["stretch"], values.get("creep", 0))]
    if models[0] is models[1]:
        return models[0]
    forces = SectionBatch(models).forces(np.arange(2), np.array([values["plane"]] * 2))[0]
    return models[int(np.abs(forces - [values[key] for key in ("N_Rd", "My_Rd", "Mz_Rd")]).sum(axis=1).argmin())]


def _result_rows(member: Member, result: CheckResult, model: SectionModel) -> list[tuple[str, str]]:
    values, own = result.values, member.code.symbol
    forces = {key: quantity(values[f"{key}_Rd"]) for key in ("N", "My", "Mz")}
    state = failure_state(model, np.array(values["plane"]))
    yielding = (tr("none"), tr("in tension"), tr("in compression"), tr("in tension and in compression"))[state - 1]
    strains = (1000 * values["concrete_strain"], 1000 * values["steel_strain"])
    return [
        (tr("Utilisation, with the whole load rising"), utilisation_text(result.utilisation)),
        (tr("Factor on the load at failure"), quantity(values["factor"], "", 3)),
        (tr("Cause of failure"), _ending_text(values)),
        (tr("Dangerous section, from the start"), quantity(values["x"], tr("mm"), 0)),
        *([(tr("Segment"), str(values["stretch"] + 1))] if len(member.segments) > 1 else []),
        (tr("Its forces at failure"), tr("N = {N} kN, My = {My} kN·m, Mz = {Mz} kN·m", **forces)),
        (tr("Greatest concrete strain {symbol}, ‰", symbol=own("eps_concrete")), quantity(strains[0], "", 2)),
        (tr("Least bar strain {symbol}, ‰", symbol=own("eps_steel")), quantity(strains[1], "", 2)),
        (tr("Bars that yield"), tr("{which} (state {number})", which=yielding, number=state)),
    ]


def _ending_text(values: dict[str, Any]) -> str:
    limit = {
        "stability": tr("the loss of the member's stability"),
        "concrete": tr("the concrete's strain limit"),
        "steel": tr("the steel's strain limit"),
        "extremum": tr("the peak of the load, before any strain limit"),
    }[values["governs"]]
    if values["second_order"] or values["method"] == "estimate":
        return limit
    return tr("{limit}, in a section that gets no moment from deflection", limit=limit)


def _plane_rows(member: Member, values: dict[str, Any]) -> list[tuple[str, ...]]:
    def row(label: str, pair: Any, decimals: int = 1) -> tuple[str, ...]:
        return label, *(quantity(value, "", decimals) for value in pair)

    added, least = code_eccentricities(member)
    rows = [
        (tr("Supports, start first"), *map(supports_text, member.supports)),
        row(tr("Effective length l0, mm"), effective_lengths(member), 0),
        row(tr("Slenderness l0/i"), slenderness(member)),
    ]
    if added.any():
        rows.append(row(tr("Imperfection added to M/N, mm"), added))
    if least.any():
        rows.append(row(tr("Least M/N, {symbol}, mm", symbol=member.code.symbol("e_min")), least))
    if member.options.imperfections:
        rows.append(row(tr("Added in the worst direction, mm"), (values["imperfection_z"], values["imperfection_y"])))
    else:
        rows.append((tr("Imperfection"), tr("off"), tr("off")))
    if values["deflection_z"] is not None:
        deflections = values["deflection_z"], values["deflection_y"]
        rows.append(row(tr("Greatest deflection at failure, along z and along y, mm"), deflections))
    return rows


def _material_rows(member: Member, load: Load, values: dict[str, Any]) -> list[tuple[str, str]]:
    rows = [(tr("Creep"), tr("off: the load has no sustained part"))]
    if values["creep"]:
        coefficient, source = final_creep(member)
        rows = [
            (tr("Creep coefficient"), f"{quantity(coefficient, '', 2)} ({source})"),
            (tr("Sustained share of the moment"), quantity(sustained_share(member, load), "", 2)),
            (tr("The concrete's strains are multiplied by 1 + φef"), quantity(1 + values["creep"], "", 2)),
        ]
    stiffening = tension_stiffening_text(member.code.symbol("fctm"), member.concrete.fctm)
    return [*rows, (tr("Tension stiffening"), stiffening if member.options.tension_stiffening else tr("off"))]


def _hand_method(code: DesignCode, found: Simplified, result: CheckResult) -> list[Block]:
    millimetres, moment = tr("mm"), tr("kN·m")
    units = dict.fromkeys(("e0", "ei", "d", "e2"), (millimetres, 1)) | dict.fromkeys(("M0e", "M2"), (moment, 1))
    units |= {"D": (tr("kN·m²"), 0), "Ncr": (tr("kN"), 0), "1/r": (tr("1/m"), 5)}

    def row(label: str, pair: Any, unit: str = "", decimals: int = 3) -> tuple[str, ...]:
        cells = ("∞" if abs(value) == inf else quantity(value, "", decimals) for value in pair)
        return f"{label}, {unit}" if unit else label, *cells

    planes = found.planes
    rows = [
        row(tr("Slenderness l0/i"), [plane.slenderness for plane in planes], "", 1),
        row(tr("Slenderness below which second order may be ignored"), [plane.limit for plane in planes], "", 1),
        row(tr("First-order moment with imperfection"), [plane.first_order for plane in planes], moment, 1),
        *(row(name, [plane.steps[name] for plane in planes], *units.get(name, ("", 3))) for name in planes[0].steps),
        row(tr("Design moment"), [plane.moment for plane in planes], moment, 1),
    ]
    if found.utilisation == inf:
        verdict = tr("By this hand method N reaches Ncr, and the member fails. The verdict is based on the analysis.")
    else:
        verdict = tr(
            "Under N = {axial} kN and these moments, with the imperfection in one plane at a time, the section's "
            "utilisation is {hand}. The verdict is based on the analysis, which gives {ours}.",
            axial=quantity(found.axial),
            hand=utilisation_text(plain(found.utilisation)),
            ours=utilisation_text(result.utilisation),
        )
    return [Table(code.compression.hand_method_title(), rows, ("", "My", "Mz")), Text(verdict)]


def _shown_planes(profile: Profile, theme: Theme) -> list[tuple[int, str, str, str]]:
    sizes = np.abs(profile.moments[..., -1]).max(axis=1)
    planes = (0, "My", tr("along z"), theme.compression), (1, "Mz", tr("along y"), theme.tension)
    return [plane for plane in planes if sizes[plane[0]] >= _VISIBLE * sizes.max()]


def _draw_member(
    member: Member, values: dict[str, Any], trace: Callable[[], Profile], figure: Any, theme: Theme
) -> None:
    profile, equivalent = trace(), values["method"] == "equivalent_column"
    upper, lower = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (3, 2)})
    x = profile.stations * (1 if equivalent else member.length or 0)
    for plane, name, along, colour in _shown_planes(profile, theme):
        first, total = profile.first_order[plane, :, -1], profile.moments[plane, :, -1]
        upper.plot(x, total, color=colour, label=tr("{moment}, second order", moment=name))
        upper.plot(x, first, "--", color=colour, label=tr("{moment}, first order", moment=name))
        upper.fill_between(x, first, total, color=colour, alpha=0.15, linewidth=0)
        lower.plot(x, profile.deflections[plane, :, -1], color=colour, label=along)
    for axes, label in ((upper, tr("Moment, kN·m")), (lower, tr("Deflection, mm"))):
        axes.axhline(0, color=theme.text, linewidth=0.8)
        mark = tr("dangerous section") if axes is upper else None
        axes.axvline(0.5 if equivalent else values["x"], color=theme.accent, linestyle=":", label=mark)
        axes.set_ylabel(label)
        _finish(axes, "y")
    lower.set_xlabel(tr("Share of the effective length") if equivalent else tr("Distance from the start, mm"))


def _draw_path(trace: Callable[[], Profile], figure: Any, theme: Theme) -> None:
    profile, axes = trace(), figure.subplots()
    for plane, _, along, colour in _shown_planes(profile, theme):
        greatest = np.abs(profile.deflections[plane]).max(axis=0)
        axes.plot([0, *greatest], [0, *profile.factors], color=colour, label=along)
        axes.plot(greatest[-1], profile.factors[-1], "o", color=colour)
    axes.axhline(1, color=theme.accent, linestyle=":", label=tr("the given load"))
    axes.set(xlabel=tr("Greatest deflection, mm"), ylabel=tr("Factor on the load"))
    axes.set_ylim(bottom=0)
    _finish(axes, "x")


def _finish(axes: Any, axis: str) -> None:
    """A member that stays straight gets a plain scale, not one of rounding errors."""
    if np.ptp(getattr(axes, f"get_{axis}lim")()) < 0.01:
        axes.set(**{f"{axis}lim": (-1, 1)})
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
