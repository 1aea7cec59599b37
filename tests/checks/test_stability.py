import json

import pytest

import RCDeformation
from RCDeformation.analysis.second_order import estimate, path
from RCDeformation.checks import stability, strength
from RCDeformation.design.tables.scheme import Scheme
from tests.jobs import RECTANGLE, job, member_of


def findings(code="DBN", **changes):
    return stability.run([member_of(code, **{"length": 7000} | changes)])[0]


def result(code="DBN", **changes):
    return findings(code, **changes).results[0]


def test_it_applies_to_compressing_ultimate_loads():
    loads = [{"N": -50}, {"N": [300, -10]}, {"My": 20}, {"N": 300, "kind": "service"}, {"N": 400}]
    assert [result.load for result in findings(loads=loads).results] == ["L2", "L5"]


@pytest.mark.parametrize(
    ("bottom", "supports", "warned"),
    [
        (28, "fixed-pinned", True),
        (28, {"My": "sway", "Mz": "pinned-pinned"}, True),
        (28, {"My": "pinned-pinned", "Mz": "fixed-fixed"}, False),
        (28, "fixed-free", False),
        (12, "fixed-pinned", False),
    ],
)
def test_unsymmetric_bars_at_a_redundant_fixed_end_get_a_warning(bottom, supports, warned):
    bars = [[y, z, diameter] for y in (50, 250) for z, diameter in ((50, bottom), (450, 12))]
    found = findings(section=RECTANGLE | {"bars": bars}, supports=supports, loads=[{"N": 700, "My": [-30, 60]}])
    assert any("redistributes" in text for text in found.messages) == warned


def test_only_a_compressed_column_lacks_its_length():
    column, beam = (findings(length=None, loads=[{"N": axial, "My": 50}]) for axial in (900, 5))
    assert (column.results, len(column.lacking)) == ([], 1)
    assert (beam.results, beam.lacking) == ([], [])


def test_a_column_whose_sections_hold_fails_by_buckling():
    checked = RCDeformation.check(job(length=12000, loads=[{"N": 1000, "My": 40}]))
    json.dumps(checked, allow_nan=False)
    by_name = {check["check"]: check for check in checked["members"][0]["checks"]}
    assert (by_name["strength"]["status"], by_name["stability"]["status"]) == ("pass", "fail")
    values = by_name["stability"]["values"]
    assert (values["governs"], values["x"], values["supports_Mz"]) == ("stability", 6000, "pinned-pinned")
    assert values["N_Rd"] == pytest.approx(1000 / by_name["stability"]["utilisation"], rel=1e-4)
    assert abs(values["deflection_y"]) > abs(values["deflection_z"])
    lever = abs(values["deflection_y"]) + abs(values["imperfection_y"])
    assert abs(values["Mz_Rd"]) == pytest.approx(values["N_Rd"] * lever / 1000, rel=1e-3)


@pytest.mark.parametrize("code", ["DBN", "SP63", "EC2"])
@pytest.mark.parametrize("supports", ["pinned-pinned", "fixed-fixed"])
def test_it_never_allows_more_than_strength(code, supports):
    loads = [{"N": 1500}, {"N": 1500, "sustained": 1}, {"N": 600, "My": [150, -150]}, {"N": 300, "My": 120}]
    member = member_of(code, length=1500, supports=supports, loads=loads)
    for whole, section in zip(stability.run([member])[0].results, strength.run([member])[0].results, strict=True):
        assert whole.utilisation >= section.utilisation * (1 - 1e-9)


def test_a_short_weak_segment_is_found():
    weak = RECTANGLE | {"bars": [[y, z, 8] for y, z, _ in RECTANGLE["bars"]]}
    parts = (0, 2000, RECTANGLE), (2000, 2020, weak), (2020, 7000, RECTANGLE)
    segments = [{"start": start, "end": end, "section": section} for start, end, section in parts]
    values = result(section=None, stretches=segments, loads=[{"N": 200, "My": 60}]).values
    assert values["stretch"] == 1
    assert 2000 <= values["x"] <= 2020


def test_creep_follows_the_sustained_part_or_a_given_coefficient():
    load = {"N": 700, "Mz": 20}
    off, half = findings("EC2", loads=[load]), findings("EC2", loads=[load | {"sustained": 0.5}])
    given = findings("EC2", loads=[load], options={"creep_coefficient": 2.5})
    assert [found.results[0].values["creep"] for found in (off, given)] == [0, 2.5]
    assert off.results[0].utilisation < half.results[0].utilisation < given.results[0].utilisation


def test_sp63_checks_the_sustained_part_too():
    found = result("SP63", loads=[{"N": 900, "Mz": 20, "sustained": 1}])
    assert found.values["long_term"]
    assert found.values["creep"] == pytest.approx(0.0028 / 0.0015 - 1, abs=0.01)


def test_an_effective_length_beyond_the_member_magnifies_the_end_moments():
    """The member must be swaying, so it may not come out better than a swaying one."""
    load = {"N": 600, "Mz": [40, -40]}
    given, swaying = (
        result(length=4000, effective_length=7000, supports=s, loads=[load]) for s in ("pinned-pinned", "sway")
    )
    assert (given.values["method"], swaying.values["method"]) == ("equivalent_column", "member")
    assert given.utilisation > swaying.utilisation > 1.2 * result(length=4000, loads=[load]).utilisation


def test_the_supports_own_effective_length_changes_nothing():
    for supports, length in (("pinned-pinned", 7000), ("fixed-free", 14000), ("fixed-fixed", 3500)):
        given = result(supports=supports, effective_length=length)
        assert given.utilisation == result(supports=supports).utilisation


def test_slight_compression_is_estimated_on_the_safe_side(monkeypatch):
    beam = {"length": 5000, "loads": [{"N": 5, "qz": 20}]}
    estimated = result(**beam)
    monkeypatch.setattr(estimate, "SLIGHT_SHARE", 0)
    analysed = result(**beam)
    assert (estimated.values["method"], analysed.values["method"]) == ("estimate", "member")
    assert analysed.utilisation <= estimated.utilisation < 1.01 * analysed.utilisation


def test_no_convergence_is_unchecked(monkeypatch):
    monkeypatch.setattr(path, "_MOST_ROUNDS", 1)
    found = result()
    assert (found.status, found.utilisation, len(found.messages)) == ("unchecked", None, 1)


@pytest.mark.parametrize("usage", [0.9999, 0.85])
def test_an_estimate_never_decides_a_verdict(usage):
    beam = {"length": 5000, "loads": [{"N": 5, "qz": 30}]}
    scale = usage / strength.run([member_of(**beam)])[0].results[0].utilisation
    assert result(length=5000, loads=[{"N": 5 * scale, "qz": 30 * scale}]).values["method"] == "member"


def test_an_estimate_allows_for_a_span_that_is_weaker_than_the_supports(monkeypatch):
    """The support governs in first order, but deflection adds to the span, which is used almost as much."""
    bars = [[y, 450, 25] for y in (50, 150, 250)] + [[y, 50, 8] for y in (50, 250)]
    beam = {"length": 6000, "section": RECTANGLE | {"bars": bars}}

    def usage(**load):
        return strength.run([member_of(**beam, loads=[{"N": 4, **load}])])[0].results[0].utilisation

    span = 10 * 0.995 * usage(My=-100) / usage(My=10)
    beam["loads"] = [{"N": 4, "My": [-100, span]}, {"N": 4, "My": -100, "qz": (100 + span) * 8 / 36}]
    found = findings(**beam).results
    monkeypatch.setattr(estimate, "SLIGHT_SHARE", 0)
    for given, analysed in zip(found, findings(**beam).results, strict=True):
        assert given.utilisation >= analysed.utilisation * (1 - 1e-4)


@pytest.mark.parametrize(("rho", "slenderness", "eccentricity"), [(0.003, 20, 2.5), (0.002, 25, 3), (0.004, 30, 1.25)])
def test_light_steel_in_double_curvature_reaches_its_ends_strength(rho, slenderness, eccentricity):
    column = Scheme(end_ratio=-1).column(rho, slenderness, [eccentricity], 100)
    of_member, of_section = (check.run([column])[0].results[0].utilisation for check in (stability, strength))
    assert of_member == pytest.approx(of_section, rel=1e-3)


@pytest.mark.parametrize("more", [{}, {"effective_length": 5000}])
def test_zones_of_links_change_stability_only_where_they_let_bars_go(more):
    def used(*spacings):
        ends = [0, 900, 6500, 7000] if spacings[1:] else [0, 7000]
        zones = [
            {"start": start, "end": end, "section": RECTANGLE, "links": {"diameter": 8, "spacing": spacing}}
            for start, end, spacing in zip(ends, ends[1:], spacings, strict=False)
        ]
        return result(section=None, stretches=zones, loads=[{"N": 700, "Mz": [20, 10]}], **more).utilisation

    assert used(100, 250, 150) == pytest.approx(used(250), rel=1e-6)
    assert used(100, 900, 150) > 1.05 * used(250)
