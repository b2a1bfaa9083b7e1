"""The `girth-explorer` command."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import TypeVar

from explorer import report, samples, terminal
from explorer.api import GirthResult
from explorer.engine.run import Run, drain
from explorer.engine.settings import GIRTH_METHODS, METHODS, PRESETS, Settings, default_eps
from explorer.engine.solve import prepare, solve_girth, solve_spanner
from explorer.engine.spanner import DROPPED
from explorer.errors import InputError
from explorer.formats import FORMATS, WRITERS, Reading, ReadOptions, write_graph
from explorer.launch import launch

Options = TypeVar("Options", Settings, ReadOptions)


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        if args.command is None:
            launch(args.port, not args.no_browser)
        else:
            reading = samples.read_source(args.file, _overruled(ReadOptions(), args))
            print({"info": _info, "girth": _girth, "spanner": _spanner, "export": _export}[args.command](reading, args))
            sys.stdout.flush()
    except InputError as error:
        print(f"girth-explorer: {terminal.printable(str(error))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
    return 0


def _info(reading: Reading, args: argparse.Namespace) -> str:
    info = report.info_report(reading.graph, reading.format, reading.notices)
    return report.to_json(info) if args.json else terminal.info_text(info)


def _girth(reading: Reading, args: argparse.Namespace) -> str:
    graph, settings = prepare(reading.graph, _settings(Settings(), args))
    run = Run(settings)
    with terminal.progress_line() as watch:
        result = GirthResult.of(drain(solve_girth(graph, run), watch), run)
    found = report.girth_report(reading.graph, reading.notices, settings, result)
    return report.to_json(found) if args.json else terminal.girth_text(found, graph)


def _spanner(reading: Reading, args: argparse.Namespace) -> str:
    from explorer.analysis.stretch import measure_stretch  # pandas is slow to import

    format = _output_format(args.output) if args.output else None
    graph, settings = prepare(reading.graph, _settings(Settings("spanner", default_eps("spanner")), args))
    run = Run(settings)
    with terminal.progress_line() as watch:
        origins = drain(solve_spanner(graph, run), watch)
    spanner = graph.with_arcs(origins != DROPPED)
    if format:
        _save(args.output, write_graph(spanner, format), args.file)
    stretch = measure_stretch(graph, spanner, settings.seed)
    built = report.spanner_report(graph, reading.notices, settings, origins, run.work, stretch)
    return report.to_json(built) if args.json else terminal.spanner_text(built)


def _export(reading: Reading, args: argparse.Namespace) -> str:
    from explorer.player.offline import offline_page

    title, base = Path(args.file).name, Settings(preset="teaching")
    if args.file.startswith(samples.PREFIX):
        sample = samples.sample(args.file.removeprefix(samples.PREFIX))
        title, base = sample.title, sample.settings
    _save(args.output, offline_page(reading.graph, _settings(base, args), title).encode(), args.file)
    return f"Wrote {args.output}"


def _settings(base: Settings, args: argparse.Namespace) -> Settings:
    method = getattr(args, "method", None) or base.method
    return _overruled(replace(base, eps=base.eps if method == base.method else default_eps(method)), args)


def _overruled(base: Options, args: argparse.Namespace) -> Options:
    given = {field.name: getattr(args, field.name, None) for field in fields(base)}
    return replace(base, **{name: value for name, value in given.items() if value is not None})


def _output_format(path: Path) -> str:
    by_suffix = {suffix: name for name, suffix in WRITERS.items()} | {".gv": "dot"}
    if path.suffix.lower() not in by_suffix:
        raise InputError(f"Cannot tell what to write to {path}: the name must end in {', '.join(by_suffix)}.")
    return by_suffix[path.suffix.lower()]


def _save(path: Path, data: bytes, source: str) -> None:
    try:
        if path.exists() and Path(source).exists() and path.samefile(source):
            raise InputError(f"{path} is the input file. Choose another name for the output.")
        path.write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="girth-explorer",
        description="Girth and roundtrip spanners of directed graphs. With no command, serve the app.",
        allow_abbrev=False,
    )
    parser.add_argument("--port", type=int, default=8501, help="serve on this port of 127.0.0.1 (default 8501)")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    commands = parser.add_subparsers(dest="command")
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
        _add_reading_options(command)
        if methods:
            _add_run_options(command, methods)
    return parser


def _add_reading_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("reading").add_argument
    add("--format", choices=list(FORMATS), help="default: told from the content")
    add("--weight", metavar="NAME|none", help="the column or attribute that holds the weights")
    add("--source", metavar="NAME", help="the column where arcs start")
    add("--target", metavar="NAME", help="the column where arcs end")
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1250")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the first row names the columns")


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
