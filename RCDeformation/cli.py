"""The command line: its arguments and exit status. docs/command-line.md describes it."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from . import __version__
from .codes import CODE_TITLES
from .errors import InputError
from .language import LANGUAGES, speaking, tr

REFUSED = 2


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a console's code page may lack Cyrillic or Greek
            stream.reconfigure(errors="backslashreplace")
    with speaking(options.language):
        try:
            return import_module(f"{__package__}.commands.{options.command}").run(options)
        except InputError as error:
            return _refuse(str(error))
        except ModuleNotFoundError as error:
            library = (error.name or "").partition(".")[0]
            return _refuse(tr("the library {name} is missing; install it with 'pip install {name}'", name=library))
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush raises again
            return 1


def _refuse(message: str) -> int:
    print("rcdeformation:", "".join(c if c.isprintable() else " " for c in message), file=sys.stderr)
    return REFUSED


def _code(typed: str) -> str:
    return typed.replace(" ", "").upper()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rcdeformation", description="Checks reinforced-concrete columns and beams by the deformation model."
    )
    parser.add_argument("--version", action="version", version=f"RCDeformation {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    common = argparse.ArgumentParser(add_help=False)
    common.add_argument("--code", type=_code, choices=CODE_TITLES, help="the design code; replaces the file's")
    common.add_argument("--language", choices=LANGUAGES, default="en", help="of messages and reports")

    model = argparse.ArgumentParser(add_help=False, parents=[common])
    model.add_argument("file", metavar="FILE", help="a job (.json), a FreeCAD document (.FCStd) or an IFC file")
    model.add_argument("--loads", metavar="TABLE", help="CSV or XLSX with the columns member, case, N, My, Mz")
    model.add_argument("--mapping", metavar="FILE", help="how to read the table; the import dialog saves one")
    model.add_argument("--concrete", metavar="CLASS", help="for members that have none of their own")
    model.add_argument("--steel", metavar="CLASS", help="for members that have none of their own")
    model.add_argument("--json", action="store_true", help="print the results as JSON")

    check = commands.add_parser(
        "check",
        parents=[model],
        allow_abbrev=False,
        help="check every member of a file",
        epilog="Exit status: 0 all pass; 1 something fails or is unchecked; 2 the input is refused.",
    )
    check.add_argument("--report", metavar="FILE.html", help="write the report")
    return parser
