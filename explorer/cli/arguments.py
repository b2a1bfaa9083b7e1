"""The commands and their flags."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from explorer.cli.reading_flags import add_reading_flags
from explorer.cli.serving_flags import add_serving_flags
from explorer.engine.settings import GIRTH_METHODS, METHODS, PRESETS


class _Version(argparse.Action):
    """argparse's own action wants the number at once, and looking it up would slow every start."""

    def __call__(self, parser: argparse.ArgumentParser, *arguments: object, **named: object) -> None:
        from importlib.metadata import PackageNotFoundError, version

        try:
            print(parser.prog, version("girth-explorer"))
        except PackageNotFoundError:
            print(parser.prog, "(not installed, so it has no version)")
        parser.exit()


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="girth-explorer",
        description="Girth and roundtrip spanners of directed graphs. With no command, serve the app.",
        allow_abbrev=False,
    )
    top.add_argument("--version", action=_Version, nargs=0, help="print the version and exit")
    commands = top.add_subparsers(dest="command")
    for name, purpose, methods in (
        ("info", "say how a file was read", ()),
        ("girth", "find a short cycle and a lower bound", GIRTH_METHODS),
        ("spanner", "build a (5+eps) roundtrip spanner and measure its stretch", ("spanner",)),
        ("export", "write the player as one offline HTML page", METHODS),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.add_argument("file", metavar="FILE", help="a graph file, or sample:NAME")
        if name == "export":
            command.add_argument("-o", "--output", type=Path, required=True, help="the page to write")
        else:
            command.add_argument("--json", action="store_true", help="print JSON")
        if name == "spanner":
            command.add_argument("-o", "--output", type=Path, help="write the spanner: .csv, .graphml or .dot")
        add_reading_flags(command)
        if methods:
            _add_run_options(command, methods)
        if "exact" in methods:
            _add_restrictions(command)
    purpose = "write the course as static pages, from DIR/index.html"
    command = commands.add_parser("site", help=purpose, description=purpose, allow_abbrev=False)
    command.add_argument("-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write")
    command.add_argument("files", nargs="*", metavar="FILE", help="graphs of your own to add")
    add_reading_flags(command)
    purpose = "start the app on a graph or a saved exploration"
    command = commands.add_parser("open", help=purpose, description=purpose, allow_abbrev=False)
    command.add_argument("file", metavar="FILE", help="a graph file, a saved exploration, or sample:NAME")
    add_reading_flags(command)
    add_serving_flags(command, again=True)
    add_serving_flags(top)
    return top


def _add_run_options(command: argparse.ArgumentParser, methods: Sequence[str]) -> None:
    add = command.add_argument_group("algorithm").add_argument
    add("--method", choices=methods, help=f"default: {methods[0]}")
    add("--eps", type=float, help="the slack in the factor (default 0.5; 1 for the spanner)")
    add("--k", type=int, help="for the general method's factor 2k+eps (default 2)")
    add("--seed", type=int, help="default: 0")
    add("--preset", choices=PRESETS, help="the sample sizes (default practical; teaching for export)")
    add("--reduce-degree", action=argparse.BooleanOptionalAction, help="replace hubs by trees first")
    add("--rescale-weights", action=argparse.BooleanOptionalAction, help="round the weights first")
    add("--cap", action=argparse.BooleanOptionalAction, help="unweighted: stop at depth n^(1/4) and run HighGirth")
    add("--prune", action=argparse.BooleanOptionalAction, help="default: on")
    for flag, size in (
        ("--q-size", "vertices in Q"),
        ("--pool-size", "vertices in each pool"),
        ("--rounds", "rounds of witnesses"),
        ("--picks", "witnesses picked in a round"),
        ("--high-size", "vertices in HighGirth's sample"),
    ):
        add(flag, type=int, metavar="N", help=f"{size} (default: from the preset)")


def _add_restrictions(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("which cycles count (exact, and not from the paper)").add_argument
    add("--min-vertices", type=int, metavar="3", help="only cycles of at least three vertices, not two opposite arcs")
    add("--through", metavar="V", help="only cycles through the vertex with this id or label")
