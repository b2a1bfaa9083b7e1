"""Arcs kept against worst stretch, as ε and |Q| vary, beside Q's trees alone."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from explorer.analysis.stretch import measure_stretch
from explorer.analysis.trials import Clock, Results, Row, collect
from explorer.analysis.true_girth import no_cycle_sentence
from explorer.engine.algorithms.spanner import DROPPED, TREE
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_spanner
from explorer.errors import InputError
from explorer.graph import Graph, Mask

SPANNER, TREES = "Spanner", "Q's trees alone"
SMALL = 200  # vertices on cycles; above this a tiny Q or ε takes too long
STRETCH_EFFORT = 2_000_000  # sources × (arcs + vertices), for measuring one subgraph


def tradeoff(graph: Graph, seed: int, clock: Clock) -> Results:
    """A row for each subgraph, the quickest first. `sources` is how many vertices its stretch was measured from."""
    core = graph.core()
    if not core.n:
        raise InputError(f"There is no roundtrip to keep. {no_cycle_sentence(graph)}")
    return collect(_runs(core, arcs=graph.m, seed=seed, clock=clock))


def _grid(n: int) -> tuple[list[float], list[int]]:
    """The values of ε and of |Q|."""
    root = math.sqrt(n)
    epsilons, sizes = [4.0, 1.0], [root / 2, root, 2 * root]
    if n <= SMALL:
        epsilons.append(0.25)
        sizes += [1, 2]
    whole_sizes = {min(n, max(1, round(size))) for size in sizes}
    return epsilons, sorted(whole_sizes, reverse=True)


def _runs(core: Graph, arcs: int, seed: int, clock: Clock) -> Iterator[list[Row]]:
    def row(name: str, kept: Mask, eps: float, q: float, seconds: float) -> Row:
        most = max(10, STRETCH_EFFORT // (core.m + core.n))
        stretch = measure_stretch(core, core.with_arcs(kept), seed=seed, progress=clock.tick, most=most)
        about = {"construction": name, "eps": eps, "bound": 5 + eps, "q_size": q}
        size = {"arcs": stretch.arcs_kept, "share": stretch.arcs_kept / arcs, "seconds": seconds}
        return {**about, **size, "stretch": stretch.max, "sampled": stretch.sampled, "sources": stretch.sources}

    epsilons, sizes = _grid(core.n)
    for place, (eps, q) in enumerate(product(epsilons, sizes)):
        clock.announce(place / len(epsilons) / len(sizes), f"Spanner with ε = {eps:g} and |Q| = {q}")
        trial = clock.run(solve_spanner, core, Settings(method="spanner", eps=eps, seed=seed, q_size=q))
        yield [row(SPANNER, kept=trial.result != DROPPED, eps=eps, q=q, seconds=trial.seconds)]
        if eps == epsilons[0]:  # the trees do not depend on ε, so they get one row for each |Q|
            yield [row(TREES, kept=trial.result == TREE, eps=math.nan, q=q, seconds=math.nan)]
