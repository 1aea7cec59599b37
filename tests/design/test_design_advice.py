"""Why a member gets no cage, and what must grow."""

from collections import Counter

from RCDeformation.checks.results import CheckResult
from RCDeformation.design import growth
from RCDeformation.design.asking import answered
from RCDeformation.design.jobs import design_listing
from RCDeformation.design.line import Line, Span
from RCDeformation.design.request import Request
from RCDeformation.design.run import design_members
from RCDeformation.design.search import Designer
from RCDeformation.files.listing import listing_of
from tests.jobs import RECTANGLE, job, member_of

PLAIN = {"outline": RECTANGLE["outline"]}


def stub(name, force, depth=500):
    section = {"outline": [[0, 0], [300, 0], [300, depth], [0, depth]]}
    options = {"vertical_casting": False}
    return member_of(name=name, section=section, kind="column", options=options, loads=[{"N": force, "sustained": 0}])


def test_like_members_share_the_search_for_a_size(monkeypatch):
    tried, designer = Counter(), growth.Designer
    monkeypatch.setattr(
        growth, "Designer", lambda line, *more: tried.update([line.member.name]) or designer(line, *more)
    )
    forces = {"like": 7400, "worst": 7500, "lighter": 5200}
    found = {one.name: one.growth for one in design_members([stub(*pair) for pair in forces.items()])}
    assert found["like"] == found["worst"] != found["lighter"]
    assert tried["like"] <= 2 < tried["worst"]
    assert design_members([stub("grown", 7400, found["like"][0].needed)])[0].passes


def test_the_reason_names_the_check_that_no_steel_meets():
    loads = [{"qz": 20, "T": 200}]
    (found,) = design_members([member_of(section=PLAIN, kind="beam", length=3000, loads=loads)])
    assert found.cage is None and "Torsion cannot be met" in found.messages[0]


def test_a_search_forgets_what_it_has_mended():
    loads = [{"qz": 20}, {"qz": 14, "kind": "service", "sustained": 1}]
    beam = member_of(section=PLAIN, kind="beam", length=6000, supports="pinned-pinned", loads=loads)
    designer, found = Designer(Line((0,), (Span(beam),)), Request()), []
    designer.failure = CheckResult("bearing", None, "fail", 2.0)
    list(answered([designer.least()], found))
    assert found[0] and designer.failure is None


def test_a_caution_from_reading_the_model_leaves_the_design_unfinished():
    listing = listing_of(job(loads=[{"My": 50}], kind="beam"))
    listing.entries[0].cautions.append("It misses its wall.")
    (found,) = design_listing(listing, listing.members(), Request())
    assert found.messages[0] == "This is not a finished design. It misses its wall." and not found.is_finished
