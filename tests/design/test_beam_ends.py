"""A beam's bends give way to the bars that cross its joint, but keep their anchorage."""

import pytest

from RCDeformation.design.asking import answered
from RCDeformation.design.drafts import draft
from RCDeformation.design.finishing import finished
from RCDeformation.design.line import Line, Span
from RCDeformation.design.places import Beyond
from RCDeformation.design.request import Request
from RCDeformation.design.run import design_members
from RCDeformation.design.search import Designer
from RCDeformation.files.job import read_entry
from tests.design.sites import beam


# Under 80 kN·m the moment changes its sign between the last station of a segment and that segment's end.
@pytest.mark.parametrize("moment", [-50, -80])
def test_bends_are_not_moved_back_behind_the_end_at_which_they_are_checked(moment):
    member = read_entry(beam("B", (0, 0), (5000, 0), (300, 500), 40, [moment, moment]))
    on_a_column = Beyond((200.0, 200.0), 200, in_column=True, known=True, on_column=True)
    crossing = frozenset((x, -500.0, 0.0, x, 500.0, 0.0, 20.0) for x in range(5030, 5200, 20))
    line = Line((0,), (Span(member),), (on_a_column, on_a_column), crossing)

    def search():
        return (yield from finished((yield from draft(Designer(line, Request(), proved_later=True)))))

    found = []
    list(answered([search()], found))
    ((design,),) = found
    bends = [bar.end.x for bar in design.cage.bars if bar.end.tail]
    assert design.is_finished and not design.growth and min(bends) > 5000


def test_a_face_that_is_bent_only_at_the_end_of_a_stretch_gets_its_least_steel():
    """The moment turns sagging at 1000 mm, and the first stretch ends at 1050 mm."""
    member = read_entry(beam("B", (0, 0), (5000, 0), (300, 500), 40, [-80, -80]))
    assert design_members([member])[0].passes
