"""Mock-ups of a Flatpak and a Snap, each around FreeCAD's real console program."""

import os
import shlex
import sys

import pytest

from RCDeformation.document import locate
from RCDeformation.document.external import document_listing
from RCDeformation.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="they are for Linux")

FLATPAK = "org.freecad.FreeCAD"
# It refuses a hand-over outside its own folder. While it runs, the folder "hidden" is not there.
SANDBOX = """#!/bin/bash
[ "${{*:1:$#-1}}" = "{arguments}" ] || exit 3
{python} -c '
import json, os, sys
request = json.load(open(os.environ["RCD_REQUEST"]))
paths = [os.getcwd(), os.environ["RCD_REQUEST"], *(request[key] for key in ("package", "answer", "progress"))]
sys.exit(not all(path.startswith(sys.argv[1]) for path in paths))' "$HOME/{own}/" || exit 4
mv "$HOME/hidden" "$HOME/away"
{freecad} "${{@: -1}}"
mv "$HOME/away" "$HOME/hidden"
"""
KINDS = {
    "flatpak": (f"run --die-with-parent --command=FreeCADCmd {FLATPAK}", f".var/app/{FLATPAK}"),
    "freecad.cmd": ("", "snap/freecad/common"),
}


@pytest.fixture(params=KINDS)
def home(request, freecad, tmp_path, monkeypatch):
    """Of a user who has only that FreeCAD."""
    home, (arguments, own) = tmp_path / "Олена [2]", KINDS[request.param]
    for folder in ("bin", "hidden", "seen", f".local/share/flatpak/app/{FLATPAK}"):
        (home / folder).mkdir(parents=True)
    real = {"freecad": shlex.join(locate.console_command()), "python": shlex.quote(sys.executable)}
    program = home / "bin" / request.param
    program.write_text(SANDBOX.format(arguments=arguments, own=own, **real), encoding="utf-8")
    program.chmod(0o755)
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.setenv("PATH", str(home / "bin"))
    monkeypatch.delenv(locate.OVERRIDE, raising=False)
    monkeypatch.setattr(locate, "_INSTALLATIONS", ())
    monkeypatch.setattr(sys, "prefix", str(home))
    return home


def _column(doc, path):
    column = doc.addObject("Part::Box", "Column")
    column.Label, column.Length, column.Width, column.Height = "Колона", 400, 400, 3000
    doc.recompute()
    doc.saveAs(str(path))
    return column


def test_a_document_out_of_its_sight_is_read_and_nothing_is_left_behind(home, doc):
    _column(doc, home / "hidden" / "каркас 1.FCStd")
    assert [entry.name for entry in document_listing(home / "hidden" / "каркас 1.FCStd").entries] == ["Колона"]
    assert not list(home.rglob("rcdeformation-*"))


def test_linked_documents_are_read_in_place_or_refused(home, doc, freecad):
    column, whole = _column(doc, home / "seen" / "part.FCStd"), freecad.newDocument("Whole")
    whole.saveAs(str(home / "seen" / "whole.FCStd"))
    whole.addObject("App::Link", "Copy").LinkedObject = column
    whole.save()
    assert len(document_listing(home / "seen" / "whole.FCStd").entries) == 1
    os.replace(home / "seen", home / "hidden")
    with pytest.raises(InputError, match="links to other documents"):
        document_listing(home / "hidden" / "whole.FCStd")


def test_the_override_names_a_flatpak_or_its_launcher(tmp_path, monkeypatch):
    (tmp_path / "flatpak").touch(0o755)
    (tmp_path / FLATPAK).touch(0o755)  # it would start the GUI
    monkeypatch.setenv("PATH", str(tmp_path))
    for override in (FLATPAK, str(tmp_path / FLATPAK)):
        monkeypatch.setenv(locate.OVERRIDE, override)
        assert locate.console_command()[-2:] == ["--command=FreeCADCmd", FLATPAK]
