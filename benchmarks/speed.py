"""Time the engine beside the baselines: `python -m benchmarks.speed [FILE ...]`. docs/speed.md gives the method."""

from __future__ import annotations

import argparse
import platform
import resource
import statistics
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from scipy.sparse.csgraph import dijkstra

import explorer
from benchmarks import shapes
from benchmarks.baselines import BASELINES, Search, to_matrix
from explorer import families
from explorer.engine.run import Run
from explorer.engine.settings import Settings, default_eps
from explorer.engine.solve import prepare, solve
from explorer.graph import Graph

Network: TypeAlias = "nx.DiGraph[Any]"
RINGS = {"unweighted": None, "weights 1 to 20": 20}
GROWTH_WIDTHS = (100, 178, 316, 562, 1000)
REPEATS = 5
REPEAT_WITHIN = 5.0  # seconds; a slow case is not repeated past this
ALL_PAIRS_UP_TO = 7_000
SHAPE_SIZES = (5_000, 50_000)
SHAPE_RUNS = {method: Settings(method, default_eps(method)) for method in ("auto", "general", "exact", "spanner")}


@dataclass(frozen=True)
class Timing:
    seconds: float
    extrapolated: bool = False

    def __str__(self) -> str:
        return f"{'≈ ' if self.extrapolated else ''}{self.seconds:.3g} s"


def ring(width: int, heaviest: int | None) -> Network:
    return families.ring(16, width, 6, 0, heaviest).to_networkx()


def rings() -> dict[str, Network]:
    return {f"ring 16 × {width}, {name}": ring(width, top) for width in (1024, 64) for name, top in RINGS.items()}


def median_of(measure: Callable[[], Timing]) -> Timing:
    timings = [measure()]
    while len(timings) < REPEATS and sum(timing.seconds for timing in timings) < REPEAT_WITHIN:
        timings.append(measure())
    return Timing(statistics.median(timing.seconds for timing in timings), timings[0].extrapolated)


def time_call(call: Callable[[], object]) -> Timing:
    def measure() -> Timing:
        start = time.process_time()
        call()
        return Timing(time.process_time() - start)

    return median_of(measure)


def time_baseline(baseline: Callable[[Network], Search], G: Network, girth: float, budget: float) -> Timing:
    """Past the budget, the sources still to do are charged at the rate of the second half of those done."""

    def measure() -> Timing:
        start, marks, best = time.process_time(), [], girth
        for done, best in baseline(G):  # noqa: B007
            marks.append((done, time.process_time() - start))
            if marks[-1][1] > budget and len(marks) > 3 and done < len(G):
                half, half_time = marks[len(marks) // 2]
                return Timing(marks[-1][1] + (len(G) - done) * (marks[-1][1] - half_time) / (done - half), True)
        if not np.isclose(best, girth, rtol=1e-9, atol=0):
            raise AssertionError(f"{baseline.__name__} found a girth of {best}, and the engine {girth}.")
        return Timing(time.process_time() - start)

    return median_of(measure)


def girth_row(name: str, G: Network, budget: float) -> list[object]:
    girth = explorer.girth(G, "exact").length
    baselines = [time_baseline(baseline, G, girth, budget) for baseline in BASELINES.values()]
    ours = [time_call(partial(explorer.girth, G, method)) for method in ("auto", "general", "exact")]
    against_scipy = [f"{timing} ({baselines[0].seconds / timing.seconds:.1f}×)" for timing in ours]
    return [name, f"{len(G):,}", f"{G.number_of_edges():,}", *baselines, *against_scipy]


def spanner_row(name: str, G: Network) -> list[object]:
    all_pairs, ours = time_call(lambda: dijkstra(to_matrix(G))), time_call(lambda: explorer.roundtrip_spanner(G))
    return [name, all_pairs, ours, f"{ours.seconds / all_pairs.seconds:.2f}"]


def peer_row(name: str, G: Network) -> list[object]:
    exact, *ours = (time_call(partial(explorer.girth, G, method)) for method in ("exact", "auto", "general"))
    against_exact = [f"{timing} ({exact.seconds / timing.seconds:.1f}×)" for timing in ours]
    return [name, exact, *against_exact, time_call(partial(explorer.girth, G, min_vertices=3))]


def copy_row(name: str, G: Network) -> list[object]:
    copy, ours = time_call(G.copy), time_call(lambda: explorer.roundtrip_spanner(G))
    tracemalloc.start()
    explorer.stretch(G, G)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return [name, copy, ours, f"{ours.seconds / copy.seconds:.1f}", f"{peak / 1e6:.0f} MB"]


def grid_row(name: str, graph: Graph) -> list[object]:
    G, start = graph.to_networkx(), time.process_time()
    H = explorer.roundtrip_spanner(G).graph
    return [name, Timing(time.process_time() - start), time_call(lambda: explorer.stretch(G, H))]


def shape_row(name: str, n: int) -> list[object]:
    """One run each. A run can be stopped at any event, so the longest wait for one is the delay of Stop."""
    timings, wait = [], 0.0
    for settings in SHAPE_RUNS.values():
        graph, settings = prepare(shapes.SHAPES[name](n), settings)
        marks = [time.process_time()]
        marks += [time.process_time() for _ in solve(graph, Run(settings, result_only=True))]
        marks.append(time.process_time())
        timings.append(Timing(marks[-1] - marks[0]))
        wait = max(wait, np.diff(marks).max())
    return [name, f"{graph.n:,} vertices, {graph.m:,} arcs", *timings, Timing(wait)]


def command_row(flags: list[str]) -> list[object]:
    def measure() -> Timing:
        start = time.perf_counter()
        program = "from explorer.cli import main; main()"
        subprocess.run([sys.executable, "-c", program, *flags], check=True, capture_output=True)
        return Timing(time.perf_counter() - start)

    return [" ".join(flags), median_of(measure)]


def growth_row(name: str, heaviest: int | None, method: str) -> list[object]:
    graphs = [ring(width, heaviest) for width in GROWTH_WIDTHS]
    seconds = [time_call(partial(explorer.girth, G, method)).seconds for G in graphs]
    work = [explorer.girth(G, method).work.total for G in graphs]
    slopes = [np.polyfit(np.log(GROWTH_WIDTHS), np.log(values), 1)[0] for values in (seconds, work)]
    return [name, method, *map(Timing, seconds), *(f"{slope:.2f}" for slope in slopes)]


def peak_megabytes(heaviest: int | None, method: str) -> float:
    """Of this whole process, so call it in a new one."""
    explorer.girth(ring(1024, heaviest), method)
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def memory_row(name: str, heaviest: int | None) -> list[object]:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        peaks = pool.map(partial(peak_megabytes, heaviest), ("auto", "general", "exact"))
        return [name, *(f"{peak:.0f} MB" for peak in peaks)]


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def girth_table(files: dict[str, Network], budget: float) -> None:
    graphs = rings() | files
    print_table(
        "Girth (in brackets, how many times as fast as SciPy)",
        ["graph", "vertices", "arcs", *BASELINES, "auto", "general", "exact"],
        (girth_row(name, G, budget) for name, G in graphs.items()),
    )


def peer_table(files: dict[str, Network]) -> None:
    print_table(
        "Against our own exact method (in brackets, how many times as fast)",
        ["graph", "exact", "auto", "general", "exact, min_vertices=3"],
        (peer_row(name, G) for name, G in (rings() | files).items()),
    )


def spanner_tables(files: dict[str, Network]) -> None:
    print_table(
        "Spanner",
        ["graph", "SciPy all pairs", "spanner", "ratio"],
        (spanner_row(name, G) for name, G in (rings() | files).items() if len(G) <= ALL_PAIRS_UP_TO),
    )
    plain = {f"one cycle of {n:,}": shapes.cycle(n) for n in (5_000, 50_000)}
    plain["2,500 two-cycles"] = shapes.two_cycles(5_000)
    print_table(
        "Spanners that keep every arc",
        ["graph", "G.copy()", "spanner", "ratio", "memory for its stretch"],
        (copy_row(name, graph.to_networkx()) for name, graph in plain.items()),
    )


def grid_table() -> None:
    grids = {"300 × 300, one-way": shapes.one_way_grid(300), "city of 90,000, weighted": families.city(90_000, 0)}
    print_table("Large grids", ["graph", "spanner", "stretch"], (grid_row(*grid) for grid in grids.items()))


def shape_table() -> None:
    print_table(
        "Awkward graphs, from the engine's own graph",
        ["graph", "size", *SHAPE_RUNS, "longest wait for an event"],
        (shape_row(name, n) for name in shapes.SHAPES for n in SHAPE_SIZES),
    )


def growth_table() -> None:
    print_table(
        "Growth on rings of 16 layers",
        ["ring", "method", *(f"n = {16 * width:,}" for width in GROWTH_WIDTHS), "time exponent", "work exponent"],
        (growth_row(name, top, method) for name, top in RINGS.items() for method in ("auto", "general", "exact")),
    )


def memory_table() -> None:
    rows = (memory_row(name, heaviest) for name, heaviest in RINGS.items())
    print_table("Peak memory, ring 16 × 1024", ["ring", "auto", "general", "exact"], rows)


def command_table() -> None:
    rows = (command_row(flags) for flags in (["--help"], ["girth", "--help"], ["--version"]))
    print_table("The command (wall-clock time)", ["flags", "time"], rows)


def main() -> None:
    @cache
    def files() -> dict[str, Network]:
        return {path.name: explorer.read_graph(path) for path in args.files}

    tables: dict[str, Callable[[], None]] = {
        "memory": memory_table,  # first, since a child's peak starts from its parent's
        "girth": lambda: girth_table(files(), args.budget),
        "peer": lambda: peer_table(files()),
        "spanner": lambda: spanner_tables(files()),
        "grid": grid_table,
        "shapes": shape_table,
        "growth": growth_table,
        "command": command_table,
    }
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="real graphs to time as well")
    parser.add_argument("--budget", type=float, default=30, help="seconds before a baseline is extrapolated")
    parser.add_argument("--only", action="append", choices=list(tables), help="print this table; may be repeated")
    args = parser.parse_args()
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "networkx", "igraph"))
    print(f"Python {platform.python_version()}, {libraries}. CPU time; ≈ marks an extrapolation.")
    try:
        for name, table in tables.items():
            if name in (args.only or tables):
                table()
    except explorer.InputError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
