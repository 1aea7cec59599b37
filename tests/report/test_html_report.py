import os
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from RCDeformation.checks.results import CheckResult
from RCDeformation.checks.run import check_members
from RCDeformation.cli.arguments import main
from RCDeformation.errors import InputError
from RCDeformation.language import speaking
from RCDeformation.report import html, html_member
from RCDeformation.report.html import write_report
from RCDeformation.report.material_tables import material_tables
from tests.benchmarks.browser import browser, chromium
from tests.report.sections import member

MARKUP = '<script>alert(1)</script> id="x" & $1'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.source = path.read_text(encoding="utf-8")
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data + " "

    def chapter(self, number):
        return re.search(rf'<section [^>]*id="m{number}">.*?</section>', self.source, re.DOTALL)[0]


@pytest.fixture(scope="module")
def run():
    members = [
        member(name="light", loads=[{"N": 100, "My": 10}, {"name": "second", "N": 50, "My": 5}]),
        member("L", "SP63", MARKUP, [{"name": MARKUP, "N": 500, "My": 900}]),
        member("round", name="unloaded", loads=[]),
        member(name="unreadable", concrete="C99"),
        member(name="heavy", loads=[{"N": 700, "My": 120}]),
    ]
    return members, check_members(members)


def written(folder, run, **more):
    assert write_report(folder / "report.html", *run, **{"title": "Frame", "detailed": 0, **more})
    return Page(folder / "report.html")


def test_the_report_is_whole_and_self_contained(tmp_path, run):
    page = written(tmp_path, run, title=MARKUP, notes=[MARKUP], left_out=[(MARKUP, "a slab")], detailed=1)
    assert "Members: 5. Pass: 2. Fail: 1. Unchecked: 2." in page.text
    assert "could not be shown" not in page.text
    assert MARKUP in page.text and not {"script", "link", "iframe"} & page.tags
    ids = [value for name, value in page.attributes if name == "id"]
    assert len(ids) == len(set(ids))
    links = [value for name, value in page.attributes if name.endswith(("href", "src")) and value[:5] != "data:"]
    assert {*links, *re.findall(r"url\((.*?)\)", page.source)} <= {f"#{name}" for name in ids}
    for expected in ("SP 63.13330 8.1.20", "Rb", "Rsc", "At failure", "does not carry", "Diagrams", "torsion"):
        assert expected in page.chapter(2)
    assert "No loads" in page.chapter(3) and "<svg" in page.chapter(3) and "C99" in page.chapter(4)


def test_a_later_check_appears_and_a_research_method_only_warns(tmp_path):
    members = [member()]
    results = check_members(members)
    results[0].checks.append(CheckResult("later", "L1", "fail", 1.25, {"gap": 0.5}, [], "Clause 9", advisory=True))
    page = written(tmp_path, (members, results))
    for expected in ("Pass: 1.", "later (research method)", "Clause 9", "1.250", "gap", "gives a warning"):
        assert expected in page.text


def test_every_joint_has_its_sheet(tmp_path):
    joints = [{"name": end, "end": end, "pad": {"size": [150, 150]}} for end in ("start", "end")]
    members = [member(joints=joints, loads=[{"N": [300, 200]}])]
    page = written(tmp_path, (members, check_members(members)))
    assert "Joint start" in page.text and "Joint end" in page.text and "could not be shown" not in page.text


def test_a_faulty_sheet_does_not_lose_the_report(tmp_path, run, monkeypatch):
    monkeypatch.setattr(html_member, "sheet_for", lambda member, result: 1 / 0)
    last = written(tmp_path, run).chapter(5)
    assert "ZeroDivisionError" in last and "Concrete C20/25" in last


def test_a_large_model_keeps_its_detail_for_the_worst(tmp_path, run, monkeypatch):
    for name, most in (
        ("MOST_WITH_SHEETS", 4),
        ("LARGE_WITH_SHEETS", 1),
        ("MOST_CHAPTERS", 3),
        ("MOST_LOADS_LISTED", 2),
    ):
        monkeypatch.setattr(html, name, most)
    page = written(tmp_path, run)
    assert "State of the section" in page.chapter(2) and "State of the section" not in page.chapter(5)
    assert "only the governing ones" in page.chapter(1) and "<svg" in page.chapter(1)
    assert 'href="#v1"' in page.chapter(5) and "fcd" in page.source.partition('id="v1"')[2]
    assert "Members with a chapter: 3" in page.text and "unreadable" in page.text and 'id="m4"' not in page.source


def test_a_result_that_is_out_of_date_shows_no_figures(tmp_path, run):
    with speaking("uk"):
        page = written(tmp_path, run, out_of_date={"heavy"})
    assert ("lang", "uk") in page.attributes
    assert 'class="out_of_date"' in page.chapter(5) and "<table" not in page.chapter(5)


def test_a_cancelled_or_failed_write_leaves_the_old_file(tmp_path, run):
    path = tmp_path / "report.html"
    path.write_text("old")
    assert not write_report(path, *run, title="", detailed=0, progress=lambda done, total: done < 2)
    with pytest.raises(ZeroDivisionError):
        write_report(path, *run, title="", detailed=0, progress=lambda done, total: 1 / (2 - done))
    for place in (tmp_path, tmp_path / "missing" / "report.html"):
        with pytest.raises(InputError, match=re.escape(str(place))):
            write_report(place, *run, title="")
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


def values(one):
    return [{name: text.replace("\u00a0", " ") for _, name, text in table.rows} for table in material_tables(one)]


def test_material_values_are_marked():
    concrete, steel = values(member(concrete={"class": "C20/25", "diagram": "bilinear", "fcd": 13}))
    assert (concrete["fcd"], concrete["Ecd"], concrete["εcu3,cd"]) == ("13 MPa *", "23000 MPa", "3.1 ‰ †")
    assert (steel["fyk"], steel["fywd"]) == ("500 MPa", "300 MPa †")
    concrete, steel, sustained = values(
        member(code="SP63", options={"vertical_casting": True}, loads=[{"N": 100, "sustained": 0.5}])
    )
    assert (concrete["γb3"], steel["Rsc"]) == ("0.85", "400 MPa")
    assert (sustained["γb1"], sustained["Rsc"]) == ("0.9", "435 MPa")
    assert float(sustained["Rb"].split()[0]) == pytest.approx(14.5 * 0.85 * 0.9)


@pytest.fixture
def large(tmp_path, run, monkeypatch):
    monkeypatch.setattr(html, "MOST_WITH_SHEETS", 4)
    monkeypatch.setattr(html, "LARGE_WITH_SHEETS", 1)
    return written(tmp_path, run, chosen=["light"])


def test_a_large_report_folds_all_but_the_verdicts_and_the_chosen(large):
    unfolded = re.sub("<noscript>.*?</noscript>", "", large.chapter(2), flags=re.DOTALL)
    assert "fails: utilisation" in unfolded and "<table" not in unfolded and large.source.count("<script") == 1
    assert "<details open>" in large.chapter(1) and "State of the section" in large.chapter(1)
    assert "State of the section" in large.chapter(2) and "State of the section" not in large.chapter(5)


@pytest.mark.skipif(not chromium() or os.name != "posix", reason="needs Chromium")
def test_a_browser_unfolds_and_prints_what_is_chosen(tmp_path, large):
    printed = "[...document.querySelectorAll('.member')].filter(one => one.offsetHeight).map(one => one.id)"
    with browser() as page:
        page.open(tmp_path / "report.html")
        assert page.value("document.querySelectorAll('#m2 table').length") == 0
        page.value("document.querySelector('[data-open]').click()")
        assert page.value("document.querySelector('#open-m2').checked")
        assert MARKUP in page.value("document.querySelector('#m2 details').textContent")
        assert page.value("document.scripts.length") == 1
        page.value("document.querySelector('#open-m5').click()")
        page.ask("Emulation.setEmulatedMedia", media="print")
        assert page.value(printed) == ["m1", "m2", "m5"]
        assert "Utilisation" in page.value("document.querySelector('#m5 details').innerText")


def test_the_command_details_the_members_named(tmp_path, monkeypatch):
    monkeypatch.setattr(html, "MOST_WITH_SHEETS", 0)
    monkeypatch.setattr(html, "MOST_WITH_PLOTS", 0)
    job = str(Path(html.__file__).parent.parent / "resources" / "examples" / "column.job.json")
    assert main(["check", job, "--report", str(tmp_path / "report.html"), "--detail", "*"]) == 0
    assert "<details open>" in Page(tmp_path / "report.html").chapter(1)
    assert main(["check", job, "--detail", "*"]) == 2


def test_an_option_is_named_by_its_label_and_its_key(tmp_path):
    members = [member(name="held_by_slab", loads=[{"N": 100, "My": 10}])]
    results = check_members(members)
    results[0].cautions.append("Set the option anchored_ends.")
    write_report(tmp_path / "report.html", members, results, title="Labels", detailed=0)
    text = Page(tmp_path / "report.html").text
    assert text.count("Set the option “Bars are anchored beyond the ends” (anchored_ends).") == 2
    assert "held_by_slab" in text and "Held by a slab" not in text
