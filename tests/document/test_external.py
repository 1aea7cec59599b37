"""The command line on FreeCAD documents, through FreeCAD's real console program."""

import json
import os
import sys
import zipfile

import pytest

from RCDeformation import check
from RCDeformation.cli import main, progress
from RCDeformation.document.external import document_listing
from RCDeformation.document.locate import console_command
from RCDeformation.errors import InputError

WITHOUT_SHAPELY = """echo "import sys; sys.modules['shapely'] = None" | cat - "$1" > bare.py; exec {freecad} bare.py"""


@pytest.fixture
def model(doc, tmp_path):
    """C1 has stored inputs and a row in a load sheet, C2 has nothing, and C3 is dropped."""
    from RCDeformation.document.batch import Batch
    from RCDeformation.document.forces import write_sheet
    from RCDeformation.document.model.dropped import drop
    from RCDeformation.document.model.member_list import list_members
    from RCDeformation.document.reading import Reading
    from tests.document import builders

    labels = ("C1", "Колона 2", "C3")
    columns = [
        builders.column(doc, label=name, placement=builders.placed((2000 * n, 0, 0))) for n, name in enumerate(labels)
    ]
    write_sheet(
        doc, "Loads", [["member", "case", "N", "My", "Mz"], ["C1", "G", 400, 20, 0], ["K9", "G", 1, 1, 1]], "Loads"
    )
    member_list = list_members(doc, {"code": "EC2", "concrete": "C30/37", "steel": "B500B"})
    batch = Batch(Reading(doc), [member_list.subjects[columns[0].Name]])
    batch.run()
    batch.store()
    drop(doc, {columns[2].Name: "C3"})
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    (tmp_path / "проєкт é").mkdir()
    return (tmp_path / "saved.FCStd").rename(tmp_path / "проєкт é" / "каркас 1.FCStd"), batch.outcomes[0].result


def test_the_command_agrees_with_the_workbench_and_writes_nothing(model, tmp_path, capfd):
    (path, in_document), table = model, tmp_path / "loads.csv"
    table.write_text("member,case,N,My,Mz\nКолона 2,U,9000,0,0\n", encoding="utf-8")
    before = path.read_bytes()
    capfd.readouterr()
    status = main(["check", str(path), "--loads", str(table), "--concrete", "C20/25", "--steel", "A500C", "--json"])
    answer = json.loads(capfd.readouterr().out)
    first, second = answer["members"]
    assert (status, first["status"], second["name"], second["status"]) == (1, "pass", "Колона 2", "fail")
    assert first["utilisation"] == pytest.approx(in_document.utilisation)
    assert "EN 1992" in first["checks"][0]["clause"] and "DSTU" in second["checks"][0]["clause"]
    assert [item["name"] for item in answer["left_out"]] == ["C3"] and "K9" in " ".join(answer["messages"])
    assert json.loads(json.dumps(check(path, loads=table, concrete="C20/25", steel="A500C"))) == answer
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("yorik_tower", 36),
        ("osafe_adampira", 9),
        ("osafe_circle_column", 21),
        ("rebar2_example_03_crane_foundation", 2),
        ("reinforcement_addon_fc0.20", 3),
        ("reinforcement_addon_fc1.0", 3),
    ],
)
def test_third_party_models(freecad, third_party_models, name, count):
    entries = document_listing(third_party_models / f"{name}.FCStd").entries
    assert len({entry.name for entry in entries if not entry.refusal}) == len(entries) == count


def test_a_document_without_members_is_refused_and_lists_its_solids(doc, tmp_path, capfd):
    slab = doc.addObject("Part::Box", "Deck")
    slab.Length, slab.Width, slab.Height = 6000, 5000, 200
    doc.recompute()
    doc.saveAs(str(tmp_path / "deck.FCStd"))
    capfd.readouterr()
    assert main(["check", str(tmp_path / "deck.FCStd"), "--json"]) == 2
    out, error = capfd.readouterr()
    assert not out and "Deck. It has the proportions of a slab." in error and "no column or beam" in error


def test_doubtful_solids_are_taken_by_the_table_or_a_flag_and_progress_is_shown(doc, tmp_path, capfd, monkeypatch):
    for place, name in enumerate(("Named", "Confirmed", "Other")):
        pier = doc.addObject("Part::Box", name)
        pier.Length, pier.Width, pier.Height, pier.Placement.Base.y = 1500, 200, 3000, 2000 * place
    doc.recompute()
    doc.saveAs(str(tmp_path / "piers.FCStd"))
    (tmp_path / "loads.csv").write_text("member,case,N,My,Mz\nNamed,U,100,0,0\n")
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    capfd.readouterr()
    main(["check", str(tmp_path / "piers.FCStd"), "--loads", str(tmp_path / "loads.csv"), "--confirm=Conf*", "--json"])
    out, error = capfd.readouterr()
    answer = json.loads(out)
    assert {member["name"] for member in answer["members"]} == {"Named", "Confirmed"}
    assert [(item["name"], item["doubtful"]) for item in answer["left_out"]] == [("Other", True)]
    assert "Finding the members" in error and "--confirm-doubtful" in error


@pytest.fixture
def whole(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.FCStd", "w") as archive:
        archive.writestr("Document.xml", "<Document></Document>")
        archive.writestr("Shape.brp", "a solid")
    return tmp_path / "a.FCStd"


@pytest.mark.parametrize(
    "spoil", [lambda data: data[:-30], lambda data: data.replace(b"solid", b"SOLID"), lambda _: b""]
)
def test_a_damaged_file_is_refused(whole, spoil):
    whole.write_bytes(spoil(whole.read_bytes()))
    with pytest.raises(InputError, match="damaged"):
        document_listing(whole)


def test_without_freecad(whole, monkeypatch):
    monkeypatch.setenv("RCD_FREECAD", str(whole.parent))
    with pytest.raises(InputError, match="needs FreeCAD"):
        document_listing(whole)


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a shell script")
@pytest.mark.parametrize(
    ("script", "said"),
    [("echo noise; exit 139", "status 139"), (WITHOUT_SHAPELY, "lacks shapely")],
)
def test_a_crash_or_a_missing_library_gives_one_line(freecad, whole, monkeypatch, capfd, script, said):
    program = whole.with_name("freecadcmd")
    program.write_text("#!/bin/sh\n" + script.format(freecad=" ".join(console_command())))
    os.chmod(program, 0o755)
    monkeypatch.setenv("RCD_FREECAD", str(program))
    capfd.readouterr()
    assert main(["check", str(whole), "--json"]) == 2
    out, error = capfd.readouterr()
    assert not out and said in error and error.count("\n") == 1
