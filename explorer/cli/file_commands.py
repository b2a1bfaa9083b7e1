"""The commands that read a graph and report on it."""

from __future__ import annotations

import argparse
import os
import unicodedata
from collections.abc import Hashable
from dataclasses import fields, replace
from pathlib import Path
from typing import TypeVar

from explorer import report, samples
from explorer.analysis.greedy import greedy_spanners
from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.analysis.true_girth import exact_if_cheap
from explorer.api import GirthResult
from explorer.cli import terminal
from explorer.engine.algorithms.short_cycles import list_short_cycles
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.checks import whole_number
from explorer.engine.events import Progress
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings, default_eps
from explorer.engine.solve import prepare, solve_girth, solve_spanner
from explorer.errors import InputError, negative_cycles_unwrapped
from explorer.formats import WRITERS, Reading, ReadOptions, write_graph
from explorer.graph import Graph, Mask
from explorer.wording import listing, quote

Options = TypeVar("Options", Settings, ReadOptions)


def run_on_file(args: argparse.Namespace) -> str:
    """Carry out the command, and return what it has to say."""
    with negative_cycles_unwrapped():
        reading = samples.read_source(args.file, read_options(args))
    commands = {"info": _info, "girth": _girth, "cycles": _cycles, "spanner": _spanner, "export": _export}
    return commands[args.command](reading, args)


def read_options(args: argparse.Namespace) -> ReadOptions:
    return _overruled(ReadOptions(), args)


def _info(reading: Reading, args: argparse.Namespace) -> str:
    info = report.info_report(reading.graph, reading.format, reading.notices)
    return report.to_json(info) if args.json else terminal.info_text(info)


def _girth(reading: Reading, args: argparse.Namespace) -> str:
    graph, settings = prepare(reading.graph, _settings(Settings(), args, reading.graph))
    run = Run(settings)
    with terminal.progress_line() as watch:
        result = GirthResult.of(drain(solve_girth(graph, run), watch), run)
        found = report.girth_report(reading.graph, reading.notices, settings, result)
        if args.json:
            return report.to_json(found)
        proved_exact = result.length == result.lower_bound
        exact = None if proved_exact else exact_if_cheap(graph, watch)
    return terminal.girth_text(found, graph, exact)


def _cycles(reading: Reading, args: argparse.Namespace) -> str:
    graph = reading.graph
    with terminal.progress_line() as watch:
        cycles = drain(list_short_cycles(graph, limit=args.limit, min_vertices=args.min_vertices), watch)
    found = report.cycles_report(graph, reading.notices, cycles, limit=args.limit, min_vertices=args.min_vertices)
    return report.to_json(found) if args.json else terminal.cycles_text(found, graph)


def _spanner(reading: Reading, args: argparse.Namespace) -> str:
    if args.output:
        _output_format(args.output)  # a bad name is refused before the work, not after it
    build = _paper_spanner if args.greedy is None else _greedy_spanner
    with terminal.progress_line() as watch:
        built = build(reading, args, watch)
    return report.to_json(built) if args.json else terminal.spanner_text(built, reading.graph)


def _paper_spanner(reading: Reading, args: argparse.Namespace, watch: terminal.Watch) -> report.Report:
    defaults = Settings(method="spanner", eps=default_eps("spanner"))
    graph, settings = prepare(reading.graph, _settings(defaults, args, reading.graph))
    run = Run(settings, result_only=True)
    origins = drain(solve_spanner(graph, run), watch)
    stretch = _save_and_measure(graph, kept=origins != DROPPED, args=args, watch=watch)
    return report.spanner_report(graph, reading.notices, settings, origins, run.work, stretch)


def _greedy_spanner(reading: Reading, args: argparse.Namespace, watch: terminal.Watch) -> report.Report:
    for field in fields(Settings):
        # --source names a column of the file, and --seed chooses where a large graph's stretch is measured from.
        if field.name not in ("source", "seed") and getattr(args, field.name, None) is not None:
            flag = "--" + field.name.replace("_", "-")
            raise InputError(f"{flag} is a setting of the paper's spanner, so it cannot go with --greedy.")
    whole_number("seed", args.seed or 0, 0)
    (kept,) = drain(greedy_spanners(reading.graph, stretches=[args.greedy]), watch)
    stretch = _save_and_measure(reading.graph, kept=kept, args=args, watch=watch)
    return report.greedy_report(reading.graph, reading.notices, factor=args.greedy, stretch=stretch)


def _save_and_measure(graph: Graph, kept: Mask, args: argparse.Namespace, watch: terminal.Watch) -> Stretch:
    """The spanner is written first, so that stopping the measurement does not lose it."""
    spanner = graph.with_arcs(kept)
    if args.output:
        _save(args.output, write_graph(spanner, _output_format(args.output)), source=args.file)
    return measure_stretch(
        graph, spanner, seed=args.seed or 0, progress=lambda share: watch(Progress("stretch", int(100 * share), 100))
    )


def _export(reading: Reading, args: argparse.Namespace) -> str:
    from explorer.player.offline import offline_page

    title = os.fsencode(Path(args.file).name).decode(errors="replace")  # a file's name need not be UTF-8
    base = Settings(preset="teaching")
    is_sample = args.file.startswith(samples.PREFIX)
    if is_sample:
        sample = samples.sample(args.file.removeprefix(samples.PREFIX))
        title, base = sample.title, sample.settings
    page = offline_page(reading.graph, _settings(base, args, reading.graph), title, own_graph=not is_sample)
    _save(args.output, page.encode(), args.file)
    return f"Wrote {args.output}"


def _settings(base: Settings, args: argparse.Namespace, graph: Graph) -> Settings:
    method = args.method or base.method
    if method != base.method:  # the base's ε was chosen for its own method
        base = replace(base, eps=default_eps(method))
    settings = _overruled(base, args)
    settings = replace(settings, source=base.source)  # --source names a column of the file
    if settings.through is not None:
        settings = replace(settings, through=_vertex_called(str(settings.through), graph))
    if settings.restricted and not args.method:
        settings = replace(settings, method="exact")
    return settings


def _vertex_called(name: str, graph: Graph) -> Hashable:
    """The vertex with this id, or else with this label, which is what the command prints."""
    if name in graph.index:
        return name
    wanted = unicodedata.normalize("NFC", name)
    found = [graph.ids[v] for v in range(graph.n) if unicodedata.normalize("NFC", graph.label(v)) == wanted]
    if not found:
        raise InputError(f"The graph has no vertex {quote(name)}.")
    if len(found) > 1:
        ids = listing([str(vertex) for vertex in found])
        raise InputError(f"{len(found):,} vertices have the label {quote(name)}. Give one of their ids: {ids}.")
    return found[0]


def _overruled(base: Options, args: argparse.Namespace) -> Options:
    """`base`, with each field for which a flag was given set to that flag's value."""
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
