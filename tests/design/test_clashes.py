"""No rod of a built cage passes through another, and where one must, the design says what has to grow."""

from dataclasses import replace

import numpy as np
import pytest

from RCDeformation.design.cage import DesignedCage, End, LinkShape, LinkZone, MainBar
from RCDeformation.design.dodging import dodged
from RCDeformation.design.layouts import Layout
from RCDeformation.design.link_places import slid
from RCDeformation.design.places import Place
from RCDeformation.design.result import Design
from RCDeformation.files.job import read_entry
from RCDeformation.model.member import Links
from tests.design.clashes import clashes
from tests.design.sites import SPAN, Site, beam, column, random_frame
from tests.design.test_built_cages import plain


def test_the_test_finds_bars_that_overlap_and_passes_those_that_touch():
    def found(height):
        bar = MainBar("top", 20.0, ((0.0, 0.0, 0.0),), End(-500.0), End(500.0))
        member, cage = read_entry(beam("B", (0, 0), (1000, 0), (300, 500), 1, 0)), DesignedCage(1, 1, 1, (bar,), ())
        places = [Place(np.zeros(3), np.eye(3)), Place((33, 7, height), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]])]
        return [one.depth for one in clashes([Design(name, "", member=member, cage=cage) for name in "AB"], places)]

    assert (found(20), found(15), found(0)) == ([], [5], [20])


# Among them are turned columns, cross-ties, and beams as wide as their columns, drawn to their faces or axes.
@pytest.mark.parametrize(("seed", "weight"), [(2, 1), (8, 2), (19, 1.5), (27, 1.5), (65, 2)])
def test_bars_and_links_of_random_frames_are_clear_of_each_other_and_read_back(seed, weight):
    site = Site(random_frame(seed, weight))
    assert site.clashes() == [] and all(design.is_finished for design in site.designs)
    assert plain(site.read_back()) == plain(design.check for design in site.designs)


def test_a_beam_drawn_to_the_axes_of_its_columns_has_its_links_between_their_faces():
    columns = [column(f"C{x}", x, 0, 0, (600, 400), 300, [0, 0]) for x in (0, SPAN)]
    site = Site([*columns, beam("B", (0, 0), (SPAN, 0), (300, 500), 90, [-90, -90])])
    places = [x for zone in site.by_name["B"].cage.zones for x in zone.places]
    assert 300 < min(places) <= 400 and SPAN - 420 <= max(places) < SPAN - 300
    assert plain(site.read_back())[-1] == ("B", "pass", [])
    # Without the columns' ties, nothing stands in for the links that were left out.
    for design in site.designs[:2]:
        design.cage = replace(design.cage, zones=())
    assert site.read_back()[-1].status == "fail"


@pytest.mark.parametrize("limb", [250, 300])
def test_the_bars_of_an_l_and_their_laps_are_clear_of_both_of_its_links(limb):
    outline = [[0, 0], [500, 0], [500, limb], [limb, limb], [limb, 500], [0, 500]]
    site = Site([column("L", 0, 0, 0, (1, 1), 300, [10, 0], code="DBN") | {"section": {"outline": outline}}])
    assert site.clashes() == [] and site.designs[0].is_finished


def test_a_column_s_ties_are_close_over_all_of_its_lap():
    (design,) = Site([column("C", 0, 0, 0, (400, 400), 300, [120, 0], code="SP63")]).designs
    close, usual, *_ = design.cage.zones
    assert (
        close.links.spacing < usual.links.spacing and close.end > max(bar.start.lap for bar in design.cage.bars) - 100
    )


def test_a_cross_tie_of_a_column_stands_at_the_bar_that_it_holds():
    (design,) = Site([column("C", 0, 0, 0, (400, 600), 300, [0, 0], code="SP63")]).designs
    bars = np.array([bar.at(0) for bar in design.cage.bars])
    _, *ties = design.cage.zones[0].shapes
    inner = bars[(np.abs(bars) < np.abs(bars).max(axis=0) - 30).any(axis=1)]
    assert ties and all(np.linalg.norm(inner - end, axis=1).min() < 20 for tie in ties for end in tie.points)


@pytest.mark.parametrize("seed", range(5))
def test_links_that_slide_never_stand_further_apart_than_was_checked(seed):
    random, shapes = np.random.default_rng(seed), (LinkShape("closed", (), 0),)
    close = LinkZone(0, 550, Links(8, 100), shapes, tuple(np.arange(50.0, 551, 100)))
    wide = LinkZone(550, 1600, Links(8, 200), shapes, tuple(np.arange(750.0, 1551, 200)))
    tried = np.arange(0.0, 1600, 5)
    blocked = (np.abs(tried[:, None] - random.choice([*close.places, *wide.places], 4)) < 30).any(axis=1)
    places = np.array(slid([close, wide], tried, 5.0 * blocked, (False, False)))
    assert not set(places) & set(tried[blocked]) and 50 <= places[0] <= 100 and 1400 <= places[-1] <= 1550
    assert (np.diff(places) <= np.where(places[:-1] < 550, 100, 200)).all()


def test_bars_for_which_a_layer_has_no_gaps_go_into_the_next():
    top = np.array([(y, 200.0, 20.0) for y in np.linspace(-100, 100, 5)])
    bottom, none = np.array([(-100, -200, 12.0), (100, -200, 12.0)]), np.zeros((0, 3))
    layout = Layout(("bottom", "top", "side"), (bottom, top, none), tuple(np.zeros(n, int) for n in (2, 5, 0)), 0)
    upright = [(0, y, -900, 0, y, 900, 25) for y in (-40, 40)]
    assert dodged(layout, upright, 25) == 1
    y, z, _ = dodged(layout, upright, 25, adds_layers=True).bars[1].T
    assert sorted(z.round()) == [155, 155, 200, 200, 200] and (np.abs(np.abs(y) - 40) >= 22.5).all()


def test_a_clash_that_cannot_be_avoided_names_the_width_to_increase():
    def designed(width):
        """The columns keep their bars: seven at each face, as a fence across the beam."""
        bars = [[y, z, 32] for z in np.linspace(50 - width / 2, width / 2 - 50, 7).tolist() for y in (-150, 150)]
        entries = [column(f"C{x}", x, 0, 0, (400, width), 300, [0, 0]) for x in (0, SPAN)]
        for one in entries:
            one["section"]["bars"] = bars
        return Site([*entries, beam("B", (200, 0), (SPAN - 200, 0), (300, 500), 40, [-60, -60])], {2}).designs[0]

    tight = designed(350)
    assert tight.passes and not tight.as_dict()["finished"] and tight.as_dict()["clashes"] == ["C0", "C5000"]
    assert "Widen C0 across B, where it is now 350 mm wide." in tight.messages[0]
    assert designed(600).is_finished
