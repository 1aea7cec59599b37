import datetime
import sys
import zipfile

import pytest

from RCDeformation.errors import InputError
from RCDeformation.files.tables import Mapping, read_loads

openpyxl = pytest.importorskip("openpyxl")
HEAD = ["member", "case", "N", "My", "Mz"]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path / "loads.xlsx")
    return path / "loads.xlsx"


def test_numbers_text_and_the_only_sheet_with_a_header(tmp_path):
    path = workbook(tmp_path, Notes=[["text"]], Forces=[["Title"], [], HEAD, [101, 2, 1.234, "−1,5", None]])
    assert read_loads(path).loads == {"101": [{"name": "2", "N": 1.234, "My": -1.5}]}


def test_two_tables_need_the_sheet_named(tmp_path):
    path = workbook(tmp_path, A=[HEAD, ["C1", "L", 1, 0, 0]], B=[HEAD, ["C2", "L", 2, 0, 0]])
    with pytest.raises(InputError, match=r"name the sheet.*A, B"):
        read_loads(path)
    assert list(read_loads(path, Mapping(sheet="b")).loads) == ["C2"]


@pytest.mark.parametrize(
    ("cell", "cause"), [("=2*350", "no stored result"), ("#REF!", "#REF!"), (datetime.date(2025, 5, 1), "date")]
)
def test_cells_without_a_number(tmp_path, cell, cause):
    with pytest.raises(InputError, match=f"row 2, column N: .*{cause}"):
        read_loads(workbook(tmp_path, A=[HEAD, ["C1", "L", cell, 0, 0]]))


def test_a_formula_with_a_stored_result(tmp_path):
    path = workbook(tmp_path, A=[HEAD, ["C1", "L", "=2*350", 0, 0]])
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "new.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v />", b"<v></v>").replace(b"<v></v>", b"<v>700</v>"))
    assert read_loads(tmp_path / "new.xlsx").loads["C1"][0]["N"] == 700


def test_damaged_and_without_openpyxl(tmp_path, monkeypatch):
    path = workbook(tmp_path, A=[HEAD])
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="damaged"):
        read_loads(path)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(InputError, match="openpyxl"):
        read_loads(path)
