"""What Windows does differently, as far as another system can imitate it."""

import ast
import errno
import io
import json
import os
import sys

import pytest

from RCDeformation.cli import main
from RCDeformation.errors import InputError
from RCDeformation.files import saving
from RCDeformation.files.tables import Mapping, save_mapping
from tests.conftest import ROOT
from tests.jobs import job

PACKAGE = ROOT / "RCDeformation"
NAME = "Колона Ґ-1 Ø"  # none of the code pages holds all of it


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (folder := tmp_path / "Мої проєкти [1]").mkdir()
    (folder / "каркас 1.json").write_text(json.dumps(job(name=NAME)), encoding="ascii")
    monkeypatch.chdir(folder)
    monkeypatch.setattr(saving, "ON_WINDOWS", True)
    monkeypatch.setattr(saving, "_PAUSES", (0, 0))
    return folder


def _deny(monkeypatch, function, path, times=99):
    """As Windows does while another program holds the file."""
    real, denials = getattr(os, function), [PermissionError(errno.EACCES, "Permission denied")] * times

    def locked(*arguments, **options):
        if denials and path in arguments:
            raise denials.pop()
        return real(*arguments, **options)

    monkeypatch.setattr(os, function, locked)


def _stream(monkeypatch, name, code_page, is_console):
    stream = io.TextIOWrapper(io.BytesIO(), code_page, newline="\r\n", write_through=True)
    stream.isatty = lambda: is_console
    monkeypatch.setattr(sys, name, stream)
    return stream.buffer


@pytest.mark.parametrize("is_console", [True, False])
@pytest.mark.parametrize("code_page", ["cp866", "cp1251", "cp1252"])
def test_output_under_a_code_page(code_page, is_console, folder, monkeypatch):
    out, error = (_stream(monkeypatch, name, code_page, is_console) for name in ("stdout", "stderr"))
    assert main(["check", "каркас 1.json", "--language", "uk"]) == 0
    assert main(["check", f"{NAME}.json"]) == 2
    shown = NAME.encode(code_page if is_console else "utf-8", "backslashreplace")
    assert out.getvalue().startswith(shown) and shown in error.getvalue()


def test_a_wrong_argument_is_redirected_as_utf8_too(monkeypatch):
    error = _stream(monkeypatch, "stderr", "cp1251", False)
    with pytest.raises(SystemExit):
        main(["перевірити"])
    assert "перевірити".encode() in error.getvalue()


def test_json_is_ascii(folder, capsys):
    main(["check", "каркас 1.json", "--json", "--language", "uk"])
    out = capsys.readouterr().out
    assert out.isascii() and json.loads(out)["members"][0]["name"] == NAME


def test_a_closed_pipe_ends_the_command_quietly(folder, monkeypatch):
    def write(_):
        raise OSError(errno.EINVAL, "Invalid argument")  # where other systems say EPIPE

    with open(os.devnull, "w", encoding="utf-8") as stream:
        stream.write = write
        monkeypatch.setattr(sys, "stdout", stream)
        assert main(["check", "каркас 1.json"]) == 1


@pytest.mark.parametrize(
    "command",
    [["check", "каркас 1.json", "--report"], ["design", "каркас 1.json", "--schedule"], ["tables", "--output"]],
)
def test_a_file_that_is_open_in_excel_is_refused_before_the_work(command, folder, monkeypatch, capsys):
    (path := folder / "відомість.csv").write_bytes(b"old")
    (folder / "каркас 1.json").unlink()  # so a refusal that came later would be another
    _deny(monkeypatch, "open", path)
    assert main([*command, path.name]) == 2
    assert "close it in other programs" in capsys.readouterr().err and path.read_bytes() == b"old"


def test_a_short_lock_is_waited_out_and_a_lasting_one_leaves_the_old_file(folder, monkeypatch):
    _deny(monkeypatch, "replace", path := folder / "mapping.json", times=2)
    save_mapping(Mapping(header_row=3), path)
    _deny(monkeypatch, "replace", path)
    with pytest.raises(InputError, match="close it in other programs"):
        save_mapping(Mapping(header_row=4), path)
    assert path.read_text(encoding="utf-8") == Mapping(header_row=3).to_json() and not list(folder.glob("*.part"))


@pytest.mark.parametrize("name", ["con.html", "NUL", "Aux .tar.html", "lpt1.csv", "C1:2.html", "B?.html", "a.html."])
def test_a_name_that_windows_forbids_is_refused(name, folder, capsys):
    assert main(["check", "каркас 1.json", "--report", name]) == 2
    assert "Windows does not allow" in capsys.readouterr().err


def test_our_own_files_can_be_unpacked_there(folder):
    paths = [path.relative_to(ROOT) for top in ("RCDeformation", "tests", "docs") for path in (ROOT / top).rglob("*")]
    for name in {path.name for path in paths} | {"console.html", "com10.csv", "звіт 1.html"}:
        saving.require_writable(name)
    assert len({str(path).lower() for path in paths}) == len(paths)
    assert max(len(str(path)) for path in paths) < 150  # which leaves 110 letters for the user's Mod folder


def _takes_the_code_page(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    if any(keyword.arg == "encoding" for keyword in call.keywords):
        return False
    texts = [one.value for one in call.args if isinstance(one, ast.Constant) and isinstance(one.value, str)]
    if isinstance(call.func, ast.Name):
        return name == "open" and not any("b" in text and len(text) < 4 for text in texts)
    is_opened_as_text = name == "open" and any(text in ("r", "w", "a", "x") for text in texts)
    return is_opened_as_text or name in ("read_text", "write_text")


def test_no_text_file_is_opened_in_the_system_code_page():
    calls = (
        (path, node)
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
    )
    assert [f"{path.name}:{call.lineno}" for path, call in calls if _takes_the_code_page(call)] == []
