"""The cage that is proved is the cage that is drawn, and it can be built."""

import pytest

import RCDeformation
from RCDeformation.design.entry import job_entry
from RCDeformation.report.cages.chapter import drawings
from RCDeformation.report.cages.design_report import cages_of
from RCDeformation.report.theme import LIGHT
from tests.design.sites import SPAN, Site, beam, column, entry, random_site


def plain(results):
    return [(one.name, one.status, one.cautions) for one in results]


def assert_buildable(site):
    assert all(design.is_finished for design in site.designs), [design.messages for design in site.designs]
    built = site.read_back()
    assert plain(built) == plain(design.check for design in site.designs)
    assert all(one.utilisation < own.check.utilisation + 0.005 for one, own in zip(built, site.designs, strict=True))
    assert (site.clashes(), site.outside()) == ([], set())


@pytest.mark.parametrize("seed", [1, 3, 7])
def test_drawn_bars_read_back_with_the_designed_verdict_within_the_concrete_and_clear_of_each_other(seed):
    site = Site(random_site(seed))
    assert_buildable(site)
    members = [job_entry(given, own.member, own.cage) for given, own in zip(site.entries, site.designs, strict=True)]
    written = RCDeformation.check({"code": members[0]["code"], "members": members})["members"]
    assert [one["utilisation"] for one in written] == pytest.approx([own.check.utilisation for own in site.designs])


def test_the_lever_arm_that_a_lap_loses_is_in_the_proof():
    site = Site([column("C", 0, 0, 0, (400, 400), 300, [150, 0], 100)])
    (design,) = site.designs
    foot, middle = (next(s for s in design.member.segments if s.end > x).section.bars for x in (0.01, 0.7))
    assert abs(foot[:, :2]).sum() < abs(middle[:, :2]).sum() - 4 * 12
    assert plain(site.read_back()) == [("C", "pass", [])]
    assert any("No member lies under the column" in text for text in design.messages)


def test_a_column_on_a_thinner_one_has_its_starters_within_that():
    site = Site(
        [
            column("lower", 0, 0, 0, (250, 250), 300, [10, -10]),
            column("upper", 0, 0, 1, (300, 300), 300, [45, 0]) | {"supports": "fixed-free"},
        ]
    )
    assert_buildable(site)
    assert any(bar.role == "starter" and bar.start.x < -400 for bar in site.by_name["upper"].cage.bars)
    assert "next column: 4 Ø12" in drawings(cages_of(site.designs)[1])[1].svg(LIGHT)


@pytest.mark.parametrize("turned", ["lower", "upper"])
def test_a_column_that_is_drawn_from_its_head_has_its_lap_at_its_foot(turned):
    def stack(name, storey):
        given = column(name, 0, 0, storey, (400, 400), 600, [40, 40])
        given["options"] |= {"support_width_start" if name == turned else "support_width_end": 500} if storey else {}
        return given | ({"from": given["to"], "to": given["from"]} if name == turned else {})

    site = Site([stack("lower", 0), stack("upper", 1)])
    assert_buildable(site)
    assert {name for name, _, points in site.points() if points[:, 2].min() < 0} == {"lower"}
    assert not any(bar.role == "starter" for bar in site.by_name["upper"].cage.bars)


def test_a_column_on_a_beam_has_its_starters_bent_within_that():
    ends = [column(f"C{x}", x, 0, 0, (400, 400), 300, [0, 0]) for x in (0, SPAN)]
    girder = beam("girder", (200, 0), (SPAN - 200, 0), (400, 600), 60, [-40, -40])
    site = Site([*ends, girder, column("post", 2500, 0, 1, (300, 300), 150, [15, 0]) | {"supports": "fixed-free"}])
    assert_buildable(site)
    assert all(bar.start.tail for bar in site.by_name["post"].cage.bars if bar.role == "starter")


@pytest.mark.parametrize(("size", "is_reversed"), [((300, 500), True), ((300, 650), False), ((400, 500), True)])
def test_top_bars_pass_through_the_support_of_reversed_and_unlike_spans(size, is_reversed):
    ends, moments = [(200, 0), (SPAN - 200, 0)], [-120, -30]
    way = -1 if is_reversed else 1
    columns = [column(f"C{x}", x, 0, 0, (400, 400), 300, [0, 0]) for x in (-SPAN, 0, SPAN)]
    west = beam("west", (200 - SPAN, 0), (-200, 0), (300, 500), 45, moments[::-1])
    site = Site([*columns, west, beam("east", *ends[::way], size, 45, moments[::way])])
    assert_buildable(site)
    assert any(bar.share < 1 for bar in site.by_name["east"].cage.bars) == (size == (300, 500))
    tops = [points[points[:, 2] > 3150, 0] for name, _, points in site.points() if name in ("west", "east")]
    assert sum(x.min(initial=0) < -400 and x.max(initial=0) > 400 for x in tops) >= 2


def test_a_continuous_beam_gets_the_same_steel_whichever_way_its_spans_are_drawn():
    def designed(*ways):
        ends, moments = ([(-SPAN, 0), (0, 0)], [(0, 0), (4000, 0)]), ([-20, -120], [-120, 0])
        spans = [beam(f"B{n}", *ends[n][::way], (300, 500), 45, moments[n][::way]) for n, way in enumerate(ways)]
        site = Site(spans)
        assert plain(site.read_back()) == [("B0", "pass", []), ("B1", "pass", [])]
        return [design.cage.bar_mass for design in site.designs]

    usual = designed(1, 1)
    assert 0.5 < usual[1] / usual[0] < 1  # the bars that run through weigh in both spans
    assert designed(-1, 1) == pytest.approx(usual, rel=0.02) == designed(1, -1)


def test_the_beam_in_the_second_layer_is_proved_there():
    columns = [column(f"C{x}{y}", x, y, 0, (400, 400), 300, [0, 0]) for x, y in ((0, 0), (SPAN, 0), (0, SPAN))]
    first = beam("first", (200, 0), (SPAN - 200, 0), (300, 500), 50, [-110, -40])
    site = Site([*columns, first, beam("second", (0, 200), (0, SPAN - 200), (300, 500), 50, [-110, -40])])
    assert_buildable(site)
    second = site.by_name["second"].cage
    top = max(bar.at(0)[1] + bar.diameter / 2 for bar in second.bars) + second.zones[0].links.diameter / 2
    assert max(z for _, z in second.zones[0].shapes[0].points) == pytest.approx(top, abs=0.1)
    outer, inner = (site.by_name[name].member.segments[0].section.bars for name in ("first", "second"))
    assert (inner[:, 1] + inner[:, 2] / 2).max() <= outer[:, 1].max() - outer[outer[:, 1].argmax(), 2] / 2 + 0.5


def test_bars_run_straight_through_a_step_that_is_too_steep_for_a_crank():
    def stretch(start, end, depth):
        return {"start": start, "end": end, "section": {"outline": [[0, -depth], [300, -depth], [300, 0], [0, 0]]}}

    given = entry("B", [0, 0, 0], [6000, 0, 0], (1, 1), [{"qz": 40, "My": [-100, -100]}])
    given["stretches"] = [stretch(0, 1000, 700), stretch(1000, 5000, 500), stretch(5000, 6000, 700)]
    del given["section"]
    (design,) = Site([given]).designs
    assert design.is_finished and all(len(bar.path) == 1 for bar in design.cage.bars)


def test_a_caution_about_creep_that_steel_cannot_mend_names_a_size_that_does():
    def designed(depth):
        loads = [{"N": 2600, "sustained": 0}, {"N": 2600, "kind": "service", "sustained": 1}]
        given = {"name": "C", "concrete": "C25/30", "steel": "B500B", "loads": loads}
        given |= {"length": 1500, "supports": "pinned-pinned"}
        section = {"outline": [[0, 0], [depth, 0], [depth, depth], [0, depth]]}
        return RCDeformation.design({"code": "EC2", "members": [given | {"section": section}]})["members"][0]

    found = designed(320)
    assert found["check"]["status"] == "pass" and not found["finished"] and "advised" in found["messages"][0]
    assert designed(found["growth"][0]["needed"][0])["finished"]


@pytest.mark.parametrize(
    ("size", "length", "load", "more", "advice"),
    [
        ((300, 300), 6500, {"N": 1100, "My": 20, "sustained": 0.5}, {}, "Give the supports. Then design it again."),
        ((2000, 200), 3000, {"N": 1500, "sustained": 0.5}, {"supports": "pinned-pinned"}, "horizontal bars"),
        ((300, 1200), 2500, {"qz": 200}, {"supports": "pinned-pinned"}, "outside the method"),
    ],
)
def test_a_cage_that_keeps_a_caution_says_that_it_is_not_finished(size, length, load, more, advice):
    given = entry("M", 0, 0, size, [load])
    given = {key: value for key, value in given.items() if key not in ("from", "to", "supports")} | more
    (found,) = RCDeformation.design({"code": "EC2", "members": [given | {"length": length}]})["members"]
    assert found["check"]["cautions"] and not found["finished"]
    assert found["messages"][0].startswith("This is not a finished design.") and advice in found["messages"][0]
