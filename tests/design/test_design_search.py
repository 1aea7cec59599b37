"""The search: how well its cheap answers foretell the checks, and how seldom it must ask them."""

from collections import Counter

import numpy as np
import pytest

from RCDeformation.checks import stability
from RCDeformation.design import questions
from RCDeformation.design.estimate import Estimator
from RCDeformation.design.line import Span
from RCDeformation.design.request import Request
from RCDeformation.design.run import design_members
from RCDeformation.design.sketches import Sketcher, uses
from RCDeformation.files.job import read_job
from tests.benchmarks.work import building_job, with_inputs_stated
from tests.jobs import RECTANGLE, member_of

PLAIN = {"outline": RECTANGLE["outline"]}


@pytest.mark.parametrize("code", ["DBN", "SP63", "EC2"])
def test_a_pull_with_a_trace_of_bending_uses_the_bars_by_their_area(code):
    member = member_of(code)
    section = member.segments[0].section
    bars = section.bars * [1, 1, 0.5]
    forces = np.column_stack([np.full(40, -100), np.random.default_rng(1).normal(0, 0.2, (40, 2))])
    by_hand = 100e3 / (np.pi * 10**2 * member.steel.fyd)
    assert Estimator(member, section).of_each([bars], forces)[0] == pytest.approx(np.full(40, by_hand), rel=0.06)


@pytest.mark.parametrize("code", ["DBN", "SP63", "EC2"])
def test_a_sketch_has_the_utilisations_of_the_check(code):
    rng = np.random.default_rng(2)
    loads = [
        {"N": N, "My": [M, -M / 2], "Mz": M / 4, "sustained": 0.8}
        for N, M in rng.uniform((300, 10), (900, 70), (3, 2)).tolist()
    ]
    member = member_of(code, length=6000, supports="pinned-pinned", loads=loads)
    sketcher = Sketcher(Span(member), {load.name for load in member.loads}, ())
    ((_, sketch),) = sketcher.members(member.segments[0].section.bars)
    checked = {result.load: result.utilisation for result in stability.run([member])[0].results}
    sketched = {use.load: use.utilisation for use in uses([sketch.under(sketch.loads)], 1)[0]}
    assert sketched == pytest.approx(checked, rel=0.005)


def test_members_with_many_loads_are_proved_once(monkeypatch):
    proofs, check = Counter(), questions.check_members

    def counted(members):
        proofs.update(member.name for member in members)
        return check(members)

    monkeypatch.setattr(questions, "check_members", counted)
    designs = design_members(read_job(with_inputs_stated(building_job(4))))
    assert all(one.passes and not one.check.cautions for one in designs)
    assert proofs == {one.name: 1 for one in designs}


def test_all_top_bars_count_at_an_end_though_the_short_ones_are_thicker():
    loads = [{"My": [-200, -200], "qz": 50}]
    beam = member_of(section=PLAIN, kind="beam", length=7000, supports="pinned-pinned", loads=loads)
    (found,) = design_members([beam], Request(diameters=(16, 18)))
    top = [bar for bar in found.cage.bars if bar.role == "top" and bar.start.x < 0]
    assert len(top) == np.count_nonzero(found.member.segments[0].section.bars[:, 1] > 250)
    assert min(bar.start.x for bar in top) == min(bar.start.x for bar in top if bar.end.x > 7000)


def test_a_column_that_no_steel_keeps_from_swaying_is_told_its_size():
    column = {
        "length": 7000,
        "options": {"vertical_casting": False},
        "loads": [{"N": 1200, "Mz": 20, "sustained": 0.6}],
    }
    (found,) = design_members([member_of(section=PLAIN, **column)])
    ((what, now, needed),) = found.growth
    assert found.passes and found.check.cautions and (what, now) == ("width", 300)
    wider = {"outline": [[0, 0], [needed, 0], [needed, 500], [0, 500]]}
    (grown,) = design_members([member_of(section=wider, **column)])
    assert grown.passes and not grown.check.cautions


def test_a_thin_flange_leaves_room_for_the_top_row():
    tee = [[0, 0], [250, 0], [250, 480], [550, 480], [550, 600], [-300, 600], [-300, 480], [0, 480]]
    given = {"kind": "beam", "length": 2280, "supports": "fixed-free", "loads": [{"My": [-270, 0], "sustained": 0.6}]}
    (found,) = design_members([member_of("SP63", concrete="B30", section={"outline": tee}, **given)])
    assert found.is_finished
