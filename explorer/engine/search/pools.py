"""The first half of RandomSamples: draw the pools S_k, and learn the distances to them (Lemma 4.1)."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import TOLERANCE, arcs_scanned, blocks, distances
from explorer.engine.events import Progress, SampleDrawn
from explorer.engine.run import Run, Steps
from explorer.engine.search.witnesses import Pools
from explorer.graph import Graph


def draw_pools(graph: Graph, run: Run, reach: float) -> Steps[Pools]:
    """Draw one pool for each round and search into its vertices, as far as `reach`. No pruning means no pools."""
    sizes = run.settings.sizes(graph.n)
    drawn = []
    if run.settings.prune:
        drawn += [run.sample(graph.n, sizes.pool) for _ in range(sizes.main_rounds)]
        drawn += [run.side_sample(graph.n, sizes.pool) for _ in range(sizes.main_rounds, sizes.rounds)]
    for k, pool in enumerate(drawn, 1):
        yield SampleDrawn(f"S{k}", graph.names(pool))
    vertices = np.unique(np.concatenate(drawn)) if drawn else np.zeros(0, dtype=np.int64)
    to = np.empty((graph.n, len(vertices)))
    nearest, in_first = np.full(graph.n, np.inf), np.isin(vertices, drawn[:1])
    for columns in blocks(np.arange(len(vertices)), graph.n):
        rows = distances(graph.reverse, vertices[columns], reach * TOLERANCE**2)
        run.work.sample_arcs += arcs_scanned(graph.reverse, rows)
        to[:, columns[0] : columns[-1] + 1] = rows.T
        np.minimum(nearest, rows[in_first[columns]].min(axis=0, initial=np.inf), out=nearest)
        yield Progress("pools", int(columns[-1]) + 1, len(vertices))
    rounds = [np.searchsorted(vertices, pool) for pool in drawn]
    return Pools(vertices, to, rounds, sizes.picks, nearest)
