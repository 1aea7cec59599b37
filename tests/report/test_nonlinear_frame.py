"""The pictures and the chapter of a nonlinear frame."""

import numpy as np
import pytest

from RCDeformation.report.frame.chapter import FrameReport, frame_html
from RCDeformation.report.frame.picture import LOADED
from RCDeformation.report.frame.scope import Scope
from RCDeformation.report.frame.views import loadings, views
from RCDeformation.report.frame_text import frame_lines
from tests.frames import building, force, solved
from tests.nonlinear_frames import nonlinear_job


@pytest.mark.parametrize("for_checks", [False, True])
def test_an_overloaded_frame_shows_where_it_yields(for_checks):
    job = nonlinear_job(*building([0, 6000], [0], [0, 4000]), [{"member": "X0.0.0", "q": [0, 0, -150]}])
    result = solved(job, for_checks=for_checks)
    ending, offered = result.outcome(0).ending, views(result)
    for view in offered.values():
        assert all(view.draw(Scope(result, loading)).caption for loading in loadings(result, view))
    at = result.layout.point_on(np.array(result.layout.number[ending.member]), np.array(ending.x))
    yielded = next(layer for layer in offered["cracks"].draw(Scope(result)).layers if layer.colour == LOADED)
    assert np.linalg.norm(yielded.shapes - at, axis=2).min() < 500
    html = frame_html(FrameReport(result))
    assert "Load against sway" in html and "could not be shown" not in html
    assert any(f"{ending.factor:.3f}" in line and ending.member in line for line in frame_lines(result))


def test_the_figures_in_brackets_are_those_of_the_second_order_analysis():
    members, supports = building([0, 6000], [0], [0, 6000], column=(300, 300))
    members[2] |= {"from": [-300, 0, 6000], "to": [6300, 0, 6000]}  # so that its moment jumps at the columns
    loads = [{"member": "X0.0.0", "q": [0, 0, -10]}, *({"at": [x, 0, 6000], "F": [8, 0, -400]} for x in (0, 6000))]
    job = nonlinear_job(members, supports, loads)
    result = solved(job)
    tags = views(result)["My and elastic"].draw(Scope(result, 0)).tags
    (hogging,) = (tag.text for tag in tags if tag.text.startswith("−"))
    job["frame"]["analysis"] = "second-order"
    assert float(hogging.split("(−")[1][:-1]) == pytest.approx(-force(solved(job), "X0.0.0", "My", 6299.9), abs=0.06)
