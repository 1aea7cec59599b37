"""The bent shapes, the schedule and the drawings of a cage."""

import csv
import json
import math
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from shapely.geometry import LineString, Polygon

from RCDeformation.cli.arguments import main
from RCDeformation.design.bending import marked_cages, rows_of
from RCDeformation.design.cage import End, LinkShape, LinkZone, MainBar
from RCDeformation.design.entry import reinforced
from RCDeformation.files.job import read_entry
from RCDeformation.model.member import Links
from RCDeformation.report.cages.chapter import cages_html, drawings
from RCDeformation.report.cages.schedule import schedule_grid, write_schedule
from RCDeformation.report.theme import LIGHT
from tests.design.test_design_cage import ENTRY, cage


def marked(*names, designed=None):
    designed = replace(designed or cage(), mark="B1")
    return marked_cages([(reinforced(read_entry(ENTRY | {"name": name}), cage()), designed) for name in names])


def test_the_schedule_by_hand():
    """A bend of 90° saves 0.43 of its radius of 2.5 Ø, and one of 45° saves 0.043."""
    rows = schedule_grid(marked("first", "second"))[1:]
    assert [row[2:11] for row in rows] == [
        ["B1-1", 16, "A500C", "two bends", "300 + 4400 + 300", 4966, 2, 2, 4],
        ["B1-2", 16, "A500C", "straight", "3400", 3400, 1, 2, 2],
        ["B1-3", 10, "A500C", "straight", "3940", 3940, 2, 2, 4],
        ["B1-4", 8, "A500C", "closed link", "80 + 422 + 222 + 422 + 222 + 80", 1404, 17, 2, 34],
    ]
    by_tables = [1.578 * 19.86, 1.578 * 6.8, 0.617 * 15.76, 0.395 * 47.74]
    assert [row[-1] for row in rows] == pytest.approx(by_tables, rel=0.002)
    assert {row[1] for row in rows} == {"first, second"}


def test_a_neighbour_s_bar_is_drawn_but_not_scheduled():
    borrowed = MainBar("top", 25, ((0, 150, 450),), End(-9000), End(900), owned=False)
    (own,) = marked("B", designed=replace(cage(), bars=(*cage().bars, borrowed)))
    assert 25 not in [row[3] for row in schedule_grid([own])]
    assert "next span: 1 Ø25" in drawings(own)[1].svg(LIGHT)


@pytest.mark.parametrize("seed", range(8))
def test_rows_hold_every_bar_and_hooks_stay_within_their_link(seed):
    random = np.random.default_rng(seed)
    sides, diameter = random.choice([3, 4, 6, 32]), float(random.choice([6, 8, 12]))
    angles = random.uniform(0, 6) + random.choice([-1, 1]) * np.arange(sides) * 2 * math.pi / sides
    ring = random.uniform(200, 400) * np.column_stack([np.cos(angles), np.sin(angles)])
    shape = LinkShape("hoop" if sides > 6 else "closed", tuple(map(tuple, ring)), max(10 * diameter, 90))
    places = [(0.0, float(y), float(z)) for y in random.choice(20, 6, replace=False) * 10 for z in (-50, 50)]
    bars = tuple(MainBar("perimeter", 16, (place,), End(0), End(4000)) for place in places)
    zone = LinkZone(0, 4000, Links(diameter, 200), (shape,), tuple(np.arange(100.0, 4000, 200)))
    *mains, links = rows_of(replace(cage(), bars=bars, zones=(zone,)))
    assert sorted(tuple(line[0].round(3)) for row in mains for line in row.lines) == sorted(places)
    assert links.count == 20 and links.legs.sum() == pytest.approx(shape.length, abs=1)
    assert links.mass == pytest.approx(zone.mass, rel=0.03)
    assert Polygon(ring).buffer(0.01).contains(LineString(links.line[:, 1:]))


def test_names_stay_text(tmp_path):
    cages = marked('=1+1;"<script>')
    write_schedule(tmp_path / "bars.csv", cages, decimal_comma=True)
    rows = list(csv.reader((tmp_path / "bars.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert rows[1][1] == "'=1+1;\"<script>" and rows[1][-2] == "9,932"
    assert "<script>" not in (page := "".join(cages_html(cages))) and "&lt;script&gt;" in page


def test_the_drawings_name_the_bars_and_cut_where_the_cage_differs():
    elevation, *sections = drawings(marked("B")[0])
    texts = [node.text for node in ElementTree.fromstring(elevation.svg(LIGHT)).iter() if node.text]
    assert {"B1-1: 2 Ø16, l = 4966 (300 + 4400 + 300), x = −200", "5 Ø8 at 200", "12 Ø8 at 250", "4000"} <= set(texts)
    assert [section.svg(LIGHT).count("<circle") for section in sections] == [4, 5]


def test_the_command_writes_the_report_and_the_schedule(tmp_path, capsys):
    job, report, schedule = (tmp_path / name for name in ("beam.json", "beam.html", "bars.csv"))
    job.write_text(json.dumps({"members": [ENTRY, ENTRY | {"name": "unloaded", "loads": []}]}))
    assert main(["design", str(job), "--json", "--report", str(report), "--schedule", str(schedule)]) == 1
    designed = json.loads(capsys.readouterr().out)["members"][0]["cage"]
    rows = list(csv.DictReader(schedule.read_text("utf-8-sig").splitlines()))
    assert sum(float(row["Mass, kg"]) for row in rows) == pytest.approx(designed["mass"], rel=0.002)
    page = report.read_text("utf-8")
    assert "Cages and bar schedule" in page and "unloaded" in page and "could not be shown" not in page
    assert main(["design", str(job), "--schedule", str(job)]) == 2 and json.loads(job.read_text())
