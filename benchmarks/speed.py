"""Time the engine beside the baselines: `python -m benchmarks.speed [FILE ...]`. docs/speed.md gives the method."""

from __future__ import annotations

import argparse
import platform
import resource
import statistics
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from scipy.sparse.csgraph import dijkstra

import explorer
from benchmarks.baselines import BASELINES, Search, to_matrix
from explorer import families

Network: TypeAlias = "nx.DiGraph[Any]"
RINGS = {"unweighted": None, "weights 1 to 20": 20}
GROWTH_WIDTHS = (100, 178, 316, 562, 1000)
REPEATS = 5
REPEAT_WITHIN = 5.0  # seconds; a slow case is not repeated past this
ALL_PAIRS_UP_TO = 7_000


@dataclass(frozen=True)
class Timing:
    seconds: float
    extrapolated: bool = False

    def __str__(self) -> str:
        return f"{'≈ ' if self.extrapolated else ''}{self.seconds:.3g} s"


def ring(width: int, heaviest: int | None) -> Network:
    return families.ring(16, width, 6, 0, heaviest).to_networkx()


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


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="real graphs to time as well")
    parser.add_argument("--budget", type=float, default=30, help="seconds before a baseline is extrapolated")
    args = parser.parse_args()
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "networkx", "igraph"))
    print(f"Python {platform.python_version()}, {libraries}. CPU time; ≈ marks an extrapolation.")
    # A child's peak starts from its parent's, so memory comes first.
    print_table(
        "Peak memory, ring 16 × 1024", ["ring", "auto", "general", "exact"], (memory_row(*r) for r in RINGS.items())
    )
    try:
        files = {path.name: explorer.read_graph(path) for path in args.files}
    except explorer.InputError as error:
        parser.error(str(error))
    rings = {f"ring 16 × {width}, {name}": ring(width, top) for width in (1024, 64) for name, top in RINGS.items()}
    print_table(
        "Girth (in brackets, how many times as fast as SciPy)",
        ["graph", "vertices", "arcs", *BASELINES, "auto", "general", "exact"],
        (girth_row(name, G, args.budget) for name, G in (rings | files).items()),
    )
    print_table(
        "Spanner",
        ["graph", "SciPy all pairs", "spanner", "ratio"],
        (spanner_row(name, G) for name, G in (rings | files).items() if len(G) <= ALL_PAIRS_UP_TO),
    )
    print_table(
        "Growth on rings of 16 layers",
        ["ring", "method", *(f"n = {16 * width:,}" for width in GROWTH_WIDTHS), "time exponent", "work exponent"],
        (growth_row(name, top, method) for name, top in RINGS.items() for method in ("auto", "general", "exact")),
    )


if __name__ == "__main__":
    main()
