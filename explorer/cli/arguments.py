"""The commands and their flags."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from explorer.cli.reading_flags import add_reading_flags
from explorer.cli.serving_flags import add_serving_flags
from explorer.engine.methods import method_names
from explorer.engine.settings import PRESETS

MIN_VERTICES_HELP = "only cycles of at least three vertices, not two opposite arcs"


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

    def add_command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    info = add_command("info", "say how a file was read")
    _add_file(info, with_json=True)

    girth = add_command("girth", "find a short cycle and a lower bound")
    _add_file(girth, with_json=True)
    _add_run_options(girth, methods=method_names("girth"))
    _add_restrictions(girth)

    cycles = add_command("cycles", "list a shortest cycle through each vertex (exact, and not from the paper)")
    _add_file(cycles, with_json=True)
    cycles.add_argument("--limit", type=int, default=10, metavar="N", help="the most cycles to list (default 10)")
    cycles.add_argument("--min-vertices", type=int, default=2, metavar="3", help=MIN_VERTICES_HELP)

    spanner = add_command("spanner", "build a (5+eps) roundtrip spanner and measure its stretch")
    _add_file(spanner, with_json=True)
    spanner.add_argument("-o", "--output", type=Path, help="write the spanner: .csv, .graphml or .dot")
    spanner.add_argument(
        "--greedy", type=float, metavar="STRETCH", help="build the greedy spanner instead, which is not from the paper"
    )
    _add_run_options(spanner, methods=method_names("spanner"))

    export = add_command("export", "write the player as one offline HTML page")
    _add_file(export, with_json=False)
    export.add_argument("-o", "--output", type=Path, required=True, help="the page to write")
    _add_run_options(export, methods=method_names("girth", "spanner"))
    _add_restrictions(export)

    site = add_command("site", "write the course as static pages, from DIR/index.html")
    site.add_argument("-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write")
    site.add_argument("files", nargs="*", metavar="FILE", help="graphs of your own to add")
    add_reading_flags(site)

    opener = add_command("open", "start the app on a graph or a saved exploration")
    opener.add_argument("file", metavar="FILE", help="a graph file, a saved exploration, or sample:NAME")
    add_reading_flags(opener)
    add_serving_flags(opener, again=True)

    add_serving_flags(top)
    return top


def _add_file(command: argparse.ArgumentParser, with_json: bool) -> None:
    command.add_argument("file", metavar="FILE", help="a graph file, or sample:NAME")
    if with_json:
        command.add_argument("--json", action="store_true", help="print JSON")
    add_reading_flags(command)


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
    add("--min-vertices", type=int, metavar="3", help=MIN_VERTICES_HELP)
    add("--through", metavar="V", help="only cycles through the vertex with this id or label")
