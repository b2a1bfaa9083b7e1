"""Arcs kept against worst stretch, as ε and |Q| vary, beside Q's trees alone and the greedy spanner."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from explorer.analysis.greedy import greedy_spanner
from explorer.analysis.stretch import measure_stretch
from explorer.analysis.trials import Clock, Results, Row, Stopwatch, collect
from explorer.engine.algorithms.spanner import DROPPED, TREE
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_spanner
from explorer.errors import InputError
from explorer.graph import Graph, Mask

SPANNER, TREES, GREEDY = "Spanner", "Q's trees alone", "Greedy"
GREEDY_UP_TO = 800  # vertices on cycles; it keeps n × n tables
SMALL = 200  # vertices on cycles; above this a tiny Q or ε takes too long
STRETCH_EFFORT = 2_000_000  # sources × (arcs + vertices), for measuring one subgraph


def tradeoff(graph: Graph, seed: int, clock: Clock) -> Results:
    """A row for each subgraph, the quickest first. `sources` is how many vertices its stretch was measured from."""
    core = graph.core()
    if not core.n:
        raise InputError("This graph has no cycle, so it has no roundtrip to keep.")
    return collect(_runs(core, graph.m, seed, clock))


def _grid(n: int) -> tuple[list[float], list[int]]:
    """The values of ε and of |Q|."""
    root = math.sqrt(n)
    sizes = {min(n, max(1, round(size))) for size in (root / 2, root, 2 * root, *((1, 2) if n <= SMALL else ()))}
    return [4.0, 1.0, 0.25] if n <= SMALL else [4.0, 1.0], sorted(sizes, reverse=True)


def _runs(core: Graph, arcs: int, seed: int, clock: Clock) -> Iterator[list[Row]]:
    def row(name: str, kept: Mask, eps: float, q: float, seconds: float) -> Row:
        most = max(10, STRETCH_EFFORT // (core.m + core.n))
        stretch = measure_stretch(core, core.with_arcs(kept), seed, clock.tick, most)
        about = {"construction": name, "eps": eps, "bound": 5 + eps, "q_size": q}
        size = {"arcs": stretch.arcs_kept, "share": stretch.arcs_kept / arcs, "seconds": seconds}
        return {**about, **size, "stretch": stretch.max, "sampled": stretch.sampled, "sources": stretch.sources}

    epsilons, sizes = _grid(core.n)
    for place, (eps, q) in enumerate(product(epsilons, sizes)):
        clock.announce(place / len(epsilons) / len(sizes), f"Spanner with ε = {eps:g} and |Q| = {q}")
        trial = clock.run(solve_spanner, core, Settings("spanner", eps, seed=seed, q_size=q))
        yield [row(SPANNER, trial.result != DROPPED, eps, q, trial.seconds)]
        if eps == epsilons[0]:
            yield [row(TREES, trial.result == TREE, math.nan, q, math.nan)]
        if q == sizes[-1] and core.n <= GREEDY_UP_TO:
            with Stopwatch() as stopwatch:
                kept = greedy_spanner(core, 5 + eps, clock.tick)
            yield [row(GREEDY, kept, eps, math.nan, stopwatch.seconds)]
