"""The paper's spanner beside the greedy one with the same bound: arcs kept and CPU time.

Run `python -m benchmarks.spanners [FILE ...]`. With no file, it measures the samples that have a cycle.
"""

from __future__ import annotations

import argparse
import statistics
from dataclasses import replace
from pathlib import Path

from explorer import samples
from explorer.analysis.greedy import greedy_refusal, greedy_spanner
from explorer.analysis.trials import Stopwatch
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_spanner
from explorer.errors import InputError
from explorer.formats import ReadOptions
from explorer.graph import Graph

COLUMNS = ("graph", "vertices", "arcs", "on cycles", "paper: arcs", "seconds", "greedy: arcs", "seconds", "ratio")


def paper(graph: Graph, settings: Settings) -> tuple[int, float]:
    """The arcs kept and the seconds taken. Both methods get a copy of the graph, so neither finds its tables made."""
    with Stopwatch() as stopwatch:
        graph, settings = prepare(replace(graph), settings)
        origins = drain(solve_spanner(graph, Run(settings, result_only=True)))
    return int((origins != DROPPED).sum()), stopwatch.seconds


def greedy(graph: Graph, stretch: float) -> tuple[int, float]:
    with Stopwatch() as stopwatch:
        kept = greedy_spanner(replace(graph), stretch)
    return int(kept.sum()), stopwatch.seconds


def print_row(*cells: object) -> None:
    print("|", " | ".join(f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", metavar="FILE", help="graph files, or sample:NAME")
    parser.add_argument("--eps", type=float, default=1.0, help="both spanners get the bound 5+eps (default 1)")
    args = parser.parse_args()
    settings = Settings(method="spanner", eps=args.eps)
    ratios, notes = [], []
    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    for source in args.files or [samples.PREFIX + name for name in samples.catalogue()]:
        name = Path(source).name
        try:
            graph = samples.read_source(source, ReadOptions()).graph
        except InputError as error:
            notes.append(f"{name} is left out. {error}")
            continue
        on_cycles = int(graph.arc_on_cycle.sum())
        if not on_cycles:
            notes.append(f"{name} is left out, since it has no roundtrip.")
            continue
        paper_arcs, paper_seconds = paper(graph, settings)
        cells = [name, graph.n, graph.m, on_cycles, paper_arcs, f"{paper_seconds:.2f}"]
        if greedy_refusal(graph):
            print_row(*cells, "too large", "", "")
            continue
        greedy_arcs, greedy_seconds = greedy(graph, stretch=settings.factor)
        ratios.append(paper_arcs / greedy_arcs)
        print_row(*cells, greedy_arcs, f"{greedy_seconds:.2f}", f"{ratios[-1]:.2f}")
    if ratios:
        mean = statistics.geometric_mean(ratios)
        notes.append(f"At the bound {settings.factor:g}, the geometric mean of paper ÷ greedy arcs is {mean:.2f}.")
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
