"""The first half of RandomSamples: draw the pools S_k, and learn the distances to them (Lemma 4.1)."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import TOLERANCE, arcs_scanned, blocks, bursts, distances
from explorer.engine.events import SampleDrawn
from explorer.engine.run import Run, Steps
from explorer.engine.search.witnesses import Pools
from explorer.graph import Graph, Ints


def sample_pools(n: int, run: Run) -> list[Ints]:
    """One pool for each round. No pruning means no pools."""
    if not run.settings.prune:
        return []
    sizes = run.settings.sizes(n)
    main = [run.sample(n, sizes.pool) for _ in range(sizes.main_rounds)]
    return main + [run.side_sample(n, sizes.pool) for _ in range(sizes.main_rounds, sizes.rounds)]


def draw_pools(graph: Graph, run: Run, reach: float) -> Steps[Pools]:
    """Draw the pools and search into their vertices, as far as `reach`."""
    drawn = sample_pools(graph.n, run)
    for k, pool in enumerate(drawn, 1):
        yield SampleDrawn(f"S{k}", graph.names(pool))
    vertices = np.unique(np.concatenate(drawn)) if drawn else np.zeros(0, dtype=np.int64)
    to = np.empty((graph.n, len(vertices)))
    nearest, in_first = np.full(graph.n, np.inf), np.isin(vertices, drawn[:1])
    run.progress("pools", 0, len(vertices))
    for vertex_block in blocks(np.arange(graph.n), max(1, len(vertices))):
        to[vertex_block, ::512] = 0  # a cell of each page, or the first columns would claim all the memory in one step
        yield from run.pulse(len(vertex_block) * len(vertices))
    for columns in bursts(np.arange(len(vertices)), graph):
        rows = distances(graph.reverse, vertices[columns], reach * TOLERANCE**2)
        run.work.sample_arcs += arcs_scanned(graph.reverse, rows)
        to[:, columns[0] : columns[-1] + 1] = rows.T
        np.minimum(nearest, rows[in_first[columns]].min(axis=0, initial=np.inf), out=nearest)
        yield run.progress("pools", int(columns[-1]) + 1, len(vertices))
    rounds = [np.searchsorted(vertices, pool) for pool in drawn]
    return Pools(vertices, to, rounds, run.settings.sizes(graph.n).picks, nearest)
