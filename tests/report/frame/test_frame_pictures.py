import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from RCDeformation import check
from RCDeformation.cli import main
from RCDeformation.report.frame import tables
from RCDeformation.report.frame.chapter import FrameReport, frame_html
from RCDeformation.report.frame.picture import WARNING, Tag, tags_with_room
from RCDeformation.report.frame.scope import Scope
from RCDeformation.report.frame.storey import loads_on_page
from RCDeformation.report.frame.views import loadings, views
from tests.frames import E, box, building, frame_job, member, slab, solved

START, END = (0, 0, 0), (6000, 0, 0)
HELD = {START: ["X", "Y", "Z", "RX"], END: ["X", "Y", "Z"]}


def drawn(result, view, loading=0, **scope):
    return views(result)[view].draw(Scope(result, loading, **scope))


def texts(picture):
    return [tag.text for tag in picture.tags]


@pytest.mark.parametrize("ends", [(START, END), (END, START)])
def test_a_simple_span_is_drawn_as_in_the_textbook(ends):
    result = solved(frame_job([member("B", *ends)], HELD, [{"member": "B", "q": [0, 0, -10]}]))
    (peak,) = drawn(result, "My").tags
    assert peak.text == "45" and peak.at[0] == approx(3000) and peak.at[2] < 0  # on the side in tension
    (sag,) = drawn(result, "deformed").tags
    assert sag.text == f"Z −{5 * 10 * 6000**4 / (384 * E * 300 * 500**3 / 12):.1f} mm" and sag.at[2] < 0
    assert texts(drawn(result, "reactions")) == ["30", "30"] and texts(drawn(result, "loads")) == ["10"]


@pytest.mark.parametrize(("force", "push"), [("Mz", (10, 0, 0)), ("My", (0, 10, 0))])
def test_a_pushed_column_has_its_moment_on_the_side_that_is_pushed(force, push):
    top = (0, 0, 3000)
    result = solved(frame_job([member("C", START, top)], {START: "all"}, [{"at": list(top), "F": list(push)}]))
    (peak,) = drawn(result, force).tags
    assert peak.text.lstrip("−") == "30" and peak.at @ push < 0
    inertia = 300 * 500 * (300 if force == "Mz" else 500) ** 2 / 12
    sway = 10e3 * 3000**3 / (3 * E * inertia)
    assert tables.drift(result, 0) == approx((sway, 3000 / sway), rel=1e-3)


def test_an_envelope_has_both_ends_of_its_combinations():
    job = frame_job([member("B", START, END)], HELD, [{"member": "B", "q": [0, 0, -10]}])
    job["frame"]["combinations"] = [{"name": f"U{n}", "factors": {"G": x}} for n, x in enumerate((1, 2, -0.5))]
    result = solved(job)
    assert sorted(texts(drawn(result, "My", "ultimate"))) == ["90", "−22.5"]
    assert tables.reaction_table(Scope(result, "ultimate")).rows[0][4] == "−15 … 60"


def test_beyond_buckling_there_is_a_place_and_no_number():
    top = (0, 0, 9000)
    job = frame_job([member("C", START, top)], {START: "all"}, [{"at": list(top), "F": [1, 0, -100]}])
    job["frame"]["combinations"].append({"name": "Heavy", "factors": {"G": 100}})
    result = solved(job)
    for loading in (1, "ultimate"):
        for view in ("N", "reactions"):
            picture = drawn(result, view, loading)
            assert texts(picture) == ["! C"] and any(layer.colour == WARNING for layer in picture.layers)
    assert tables.combination_table(result).rows[1][3:5] == ("–", "–")
    assert "beyond buckling" in frame_html(FrameReport(result))


def test_tags_never_cover_each_other():
    places = np.random.default_rng(3).uniform(0, 300, (200, 2))
    kept = np.array([at for _, at in tags_with_room([Tag(at, "123") for at in places], places, 0)])
    apart = (np.abs(kept[:, None] - kept) >= (23, 14)).any(axis=2)
    assert (kept[0] == places[0]).all() and len(kept) > 20 and (apart | np.eye(len(kept), dtype=bool)).all()


def test_the_chapter_of_a_building_keeps_names_as_text():
    members, feet = building([0, 6000, 12000], [0, 5000, 10000], [0, 3000, 6000])
    members[0]["name"] = "<b>&"
    cases = [
        {"name": "<G>", "type": "permanent", "self_weight": True},
        {"name": "Q", "type": "imposed", "use": "offices", "patterns": False, "loads": [{"plate": "S"}]},
    ]
    result = solved(frame_job(members, feet, cases=cases, plates=[slab("S", box(0, 0, 12000, 10000), 3000)]))
    page = frame_html(FrameReport(result))
    assert "could not be shown" not in page and "<b>&" not in page and "<G>" not in page
    assert "0.0; 0.0; −360.0" in page  # 3 kPa on 120 m²
    pictures = re.findall("<svg.*?</svg>", page)
    assert len(pictures) >= 8 and all(ElementTree.fromstring(svg) is not None for svg in pictures)
    for view in views(result).values():
        for loading in list(loadings(result, view))[:3] or [0]:
            assert view.draw(Scope(result, loading, {"<b>&"})).caption


def test_a_large_frame_has_its_loads_drawn_on_the_most_loaded_storey():
    members, feet = building([0, 6000, 12000, 18000], [0, 5000, 10000], [0, 3000, 6000, 9000, 12000, 15000])
    beams = [one for one in members if one["from"][2] == one["to"][2]]
    lines = [{"member": one["name"], "q": [0, 0, -20 if one["to"][2] == 9000 else -10]} for one in beams]
    pressures = [{"plate": "Low", "p": [0, 0, -2]}, {"plate": "High", "p": [0, 0, -4]}]
    loads = {"G": lines, "P": [{"at": [0, 0, 6000], "F": [7, 0, 0]}], "S": pressures}
    cases = [{"name": name, "type": "permanent", "loads": own} for name, own in loads.items()]
    plates = [slab(name, box(0, 0, 18000, 10000), level) for name, level in (("Low", 3000), ("High", 12000))]
    result = solved(frame_job(members, feet, cases=cases, plates=plates))
    on_beams, on_node, on_slab = (loads_on_page(result, case) for case in range(3))
    assert texts(on_beams) == ["20"] * 17 and "Z = 9000 mm: 29 of 145 members" in on_beams.caption
    assert "Z −5640 kN" in on_beams.caption  # 94 m of beams on each floor
    assert texts(on_node) == ["7"] and "Z = 6000 mm" in on_node.caption
    assert [text for text in texts(on_slab) if "kPa" in text] == ["4 kPa"]


def test_the_command_and_the_api_report_the_frame(tmp_path):
    job = frame_job([member("B", START, END)], HELD, [{"member": "B", "q": [0, 0, -10]}])
    job["frame"]["cases"].append({"name": "Forgotten", "type": "snow"})
    (tmp_path / "job.json").write_text(json.dumps(job))
    main(["check", str(tmp_path / "job.json"), "--report", str(tmp_path / "command.html")])
    (result,) = check(job, report=tmp_path / "api.html")["members"]
    assert "No combination uses these cases: Forgotten." in result["cautions"]
    for name in ("command.html", "api.html"):
        assert "add up to −60.0 kN and the reactions to 60.0 kN" in (tmp_path / name).read_text(encoding="utf-8")
