"""The command line: its arguments and exit status. docs/reference/command-line.md describes it."""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from .. import __version__
from ..codes import CODE_TITLES
from ..errors import InputError
from ..language import LANGUAGES, speaking, tr

REFUSED = 2


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a Windows code page may lack Cyrillic or Greek
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    options = _parser().parse_args(arguments)
    with speaking(options.language):
        try:
            return import_module(f"{__package__}.{options.command}").run(options)
        except InputError as error:
            return _refuse(str(error))
        except ModuleNotFoundError as error:
            library = (error.name or "").partition(".")[0]
            return _refuse(tr("the library {name} is missing; install it with 'pip install {name}'", name=library))
        except OSError as error:
            # Windows reports a closed pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL) or error.filename:
                raise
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
    model.add_argument("--frame", metavar="SETTINGS.json", help="supports, load cases and the rest of a frame")
    model.add_argument("--loads", metavar="TABLE", help="CSV or XLSX with the columns member, case, N, My, Mz")
    model.add_argument("--mapping", metavar="FILE", help="how to read the table; the import dialog saves one")
    model.add_argument("--encoding", metavar="NAME", help="of the table, such as cp1251 or gbk (default: found)")
    for flag, form, meaning in (
        ("--kind", "CASE=KIND", "ultimate, service, characteristic, frequent or quasi-permanent"),
        ("--sustained", "CASE=SHARE", "the sustained share, from 0 to 1, or unknown"),
    ):
        text = f"{meaning}; for the table's cases of that name, in which * is any text. May be repeated"
        model.add_argument(flag, metavar=form, action="append", default=[], help=text)
    model.add_argument("--concrete", metavar="CLASS", help="for members that have none of their own")
    model.add_argument("--steel", metavar="CLASS", help="for members that have none of their own")
    model.add_argument(
        "--national",
        metavar="ANNEX|KEY=VALUE",
        action="append",
        default=[],
        help="a national annex, or one national parameter; replaces the file's. none sets all aside. May be repeated",
    )
    model.add_argument("--confirm-doubtful", action="store_true", help="check all solids that may be no members")
    for flag, meaning in (("--confirm", "check the doubtful solids"), ("--drop", "leave out the members")):
        text = f"{meaning} of that name, in which * is any text. May be repeated"
        model.add_argument(flag, metavar="NAME", action="append", default=[], help=text)
    model.add_argument("--json", action="store_true", help="print the results as JSON")

    check = commands.add_parser(
        "check",
        parents=[model],
        allow_abbrev=False,
        help="check every member of a file",
        epilog="Exit status: 0 all pass; 1 something fails or is unchecked; 2 the input is refused.",
    )
    check.add_argument("--report", metavar="FILE.html", help="write the report")
    check.add_argument(
        "--detail",
        action="append",
        default=[],
        metavar="NAME",
        help="give this member its whole calculation in the report",
    )
    text = "the most processes that share a large job (default: one for each core, up to 8)"
    check.add_argument("--processes", type=int, metavar="COUNT", help=text)
    commands.add_parser(
        "analyse",
        parents=[model],
        allow_abbrev=False,
        help="find the forces in a frame",
        epilog="Exit status: 0 all is solved; 1 the model has a fault, which is named; 2 the input is refused.",
    )
    _add_design(commands, model)
    _add_tables(commands, common)
    return parser


def _add_design(commands: Any, model: argparse.ArgumentParser) -> None:
    design = commands.add_parser(
        "design",
        parents=[model],
        allow_abbrev=False,
        help="design bars, links and cut-offs that pass every check, for every member of a file",
        epilog="Exit status: 0 every member has bars that pass all checks; 1 some has not; 2 the input is refused.",
    )
    add = design.add_argument
    add("--pattern", default="auto", help="faces, perimeter, or bars to scale the member's own (default: auto)")
    add("--ratio", type=float, help="As'/As at two faces, from 0 to 1 (default: by the envelope; columns symmetric)")
    add("--segments", type=int, metavar="COUNT", help="equal lengths, each with its own amount; 1 stops no bar")
    add(
        "--cover",
        type=float,
        metavar="MM",
        help="to the main bars (default: the code's, or the present bars' if greater)",
    )
    add("--diameters", type=float, nargs="+", default=(), metavar="MM", help="to choose from")
    add("--extra-steel", type=float, default=10.0, metavar="PERCENT", help="that sharing a mark may cost (default: 10)")
    text = "the most processes that share a large job (default: one for each core, up to 4)"
    add("--processes", type=int, metavar="COUNT", help=text)
    add("--output", metavar="NEW.job.json", help="write a job with the designed steel")
    add("--report", metavar="FILE.html", help="write the report, with drawings of the cages and their schedule")
    add("--schedule", metavar="FILE.csv", help="write the bar schedule")


def _add_tables(commands: Any, common: argparse.ArgumentParser) -> None:
    tables = commands.add_parser(
        "tables",
        parents=[common],
        allow_abbrev=False,
        help="design-resistance tables for rectangles, and the hand check by them",
        epilog="Exit status: 0 done; 1 the hand check fails or a cell did not converge; 2 the input is refused.",
    )
    tables.add_argument("--output", metavar="FILE.csv", help="write the tables here, not to standard output")
    add = tables.add_argument_group("section and scheme").add_argument
    add("--concrete", metavar="CLASS")
    add("--steel", metavar="CLASS")
    add("--diameter", type=float, metavar="MM", help="the thickest bar, where fyd depends on it (default: any)")
    add("--a-over-d", type=float, metavar="RATIO", help="from a face to its bars' centres, over d (default: 0.1)")
    add("--ratio", type=float, help="As'/As (default: 1)")
    add("--supports", help="pinned-pinned (default), fixed-free, fixed-pinned, fixed-fixed or sway")
    add("--end-ratio", type=float, metavar="RATIO", help="the end's moment over the start's, -1 to 1 (default: 1)")
    add("--side-load", help="uniform or point, in place of end moments")
    add("--creep", type=float, metavar="PHI", help="the effective creep ratio (default: no creep)")
    add = tables.add_argument_group("grids").add_argument
    for name, meaning in (
        ("rho", "(As + As')/(b d)"),
        ("eccentricity", "e0/d"),
        ("slenderness", "l0/d"),
        ("stress", "M/W in service, MPa"),
    ):
        add(f"--{name}", type=float, nargs="+", metavar="VALUE", help=meaning)
    add = tables.add_argument_group("hand check", "Without --area, finds the steel that the load needs.").add_argument
    for name, unit, meaning in (
        ("b", "MM", "the breadth"),
        ("d", "MM", "the effective depth"),
        ("l0", "MM", "the effective length"),
        ("N", "KN", "the compression"),
        ("M", "KNM", "the greatest first-order moment, with that of the imperfection"),
        ("area", "MM2", "As + As'"),
        ("service-M", "KNM", "a service moment, for cracking and curvature"),
    ):
        add(f"--{name}", type=float, metavar=unit, help=meaning)
    add("--json", action="store_true", help="print the hand check as JSON")
