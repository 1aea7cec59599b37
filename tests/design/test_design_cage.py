import numpy as np
import pytest

from RCDeformation.checks.run import check_members
from RCDeformation.design.cage import DesignedCage, End, LinkShape, LinkZone, MainBar
from RCDeformation.design.entry import job_entry, reinforced
from RCDeformation.design.link_places import set_out
from RCDeformation.files.job import read_entry
from RCDeformation.model.member import Links

ENTRY = {
    "name": "B",
    "concrete": "C25/30",
    "steel": "A500C",
    "section": {"outline": [[0, 0], [300, 0], [300, 500], [0, 500]]},
    "length": 4000,
    "loads": [{"qz": 40}],
}
LINK = LinkShape("closed", ((39, 39), (261, 39), (261, 461), (39, 461)), 80)


def cage():
    hooked = End(-200, "bend", 300, (0, 1)), End(4200, "bend", 300, (0, 1))
    bars = [MainBar("bottom", 16, ((0, y, 51),), *hooked) for y in (51, 249)]
    bars += [MainBar("bottom", 16, ((0, 150, 51),), End(300), End(3700))]
    bars += [MainBar("top", 10, ((0, y, 452),), End(30), End(3970)) for y in (48, 252)]
    zones = [(0, 1000, 200), (1000, 4000, 250)]
    zones = [LinkZone(a, b, Links(8, s), (LINK,), tuple(range(a + s // 2, b, s))) for a, b, s in zones]
    return DesignedCage(4000, 300 * 500 * 4000, 43, tuple(bars), tuple(zones))


def test_the_mass_is_that_of_the_tables_of_bars():
    """A bend of 90° saves 0.43 of its radius, and one of 45° saves 0.043."""
    hooked, link = 5.0 - 2 * 0.43 * 0.04, 1.448 - (5 * 0.43 + 2 * 0.043) * 0.02
    by_hand = 1.578 * (2 * hooked + 3.4) + 0.617 * 2 * 3.94 + 0.395 * 17 * link
    assert cage().mass == pytest.approx(by_hand, rel=0.002)
    assert cage().mass_per_volume == pytest.approx(by_hand / 0.6, rel=0.002)


def test_links_stand_at_their_round_spacing_and_never_further_apart():
    random = np.random.default_rng(15)
    for _ in range(300):
        length, count = float(random.integers(900, 9000)), random.integers(1, 6)
        bounds = np.unique([0, *(50 * random.integers(1, length // 50, count - 1)), length]).tolist()
        spacings = random.permutation([60.0, 100, 125, 150, 200, 250, 300]).tolist()
        asked = list(zip(bounds, bounds[1:], spacings, strict=False))
        zones, places = set_out(asked)
        gaps, middles = np.diff(places), np.convolve(places, [0.5, 0.5], "valid")
        assert 50 <= places[0] <= 100 and 50 <= round(length - places[-1], 1) <= 100 and gaps.min() >= 30
        for start, end, spacing in asked:
            assert all(own <= spacing for a, b, own in zones if min(b, end) - max(a, start) > 0.1)
        for start, end, spacing in zones:
            own = gaps[(middles > start) & (middles < end)]
            assert (own < spacing + 0.11).all() and own[1:-1] == pytest.approx(spacing, abs=0.11)


def test_a_lap_is_cranked_to_lie_beside_its_partner():
    bar = MainBar("perimeter", 20, ((0, 50, 50),), End(0), End(3800, lap=800, crank=(0, 20)))
    assert bar.centre_line() == [(0, 50, 50), (2800, 50, 50), (3000, 50, 70), (3800, 50, 70)]


def test_the_job_entry_reads_back_as_the_member_that_was_checked():
    member = reinforced(read_entry(ENTRY), cage())
    first, second = check_members([member, read_entry(job_entry(ENTRY, member, cage()))])
    assert [len(segment.section.bars) for segment in member.segments] == [4, 5, 5, 4]
    assert first.status == second.status == "pass" and first.utilisation == pytest.approx(second.utilisation)
