"""The first half of RandomSamples and RandomSamplesWt (Lemma 4.1): draw the pools S_k, and find the distances to them.

A search from u needs a random sample of a ball round u, before it knows the ball. So samples of the whole graph are
drawn in advance, and one search into each sampled vertex s gives d(v, s) for every v. That one table tells both whether
s is in u's ball and whether a vertex is near enough to s. `witnesses.py` does the rest.

The paper has a pool for each band and round. Here each round has one, which serves every source, band and scale, since
the proof needs independence only between rounds.
"""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import TOLERANCE, arcs_scanned, blocks, bursts, distances
from explorer.engine.events import SampleDrawn
from explorer.engine.run import Run, Steps
from explorer.engine.search.witnesses import Pools
from explorer.graph import Graph, Ints

CELLS_PER_PAGE = 512  # of memory: 4 kB of 8-byte numbers


def sample_pools(n: int, run: Run) -> list[Ints]:
    """One pool for each round, in random order. Without pruning there are none."""
    if not run.settings.prune:
        return []
    sizes = run.settings.sizes(n)
    main_pools = [run.sample(n, sizes.pool) for _ in range(sizes.main_rounds)]
    extra_pools = [run.side_sample(n, sizes.pool) for _ in range(sizes.main_rounds, sizes.rounds)]
    return main_pools + extra_pools


def draw_pools(graph: Graph, run: Run, max_distance: float) -> Steps[Pools]:
    """Draw the pools and search into their vertices. Distances above `max_distance` are left infinite."""
    pools = sample_pools(graph.n, run)
    for k, pool in enumerate(pools, start=1):
        yield SampleDrawn(name=f"S{k}", vertices=graph.names(pool))

    # A vertex may be in several pools, but it gets one column of the table.
    vertices = np.unique(np.concatenate(pools)) if pools else np.zeros(0, dtype=np.int64)
    table = np.empty((graph.n, len(vertices)))
    run.progress("pools", done=0, total=len(vertices))
    # The system hands out memory as it is first written. Filling the first columns would claim it all in one step that
    # cannot be stopped, so each page is touched beforehand, a block of rows at a time.
    for rows in blocks(np.arange(graph.n), max(1, len(vertices))):
        table[rows, ::CELLS_PER_PAGE] = 0
        yield from run.progress_if_due(effort=len(rows) * len(vertices))

    in_first_pool = np.isin(vertices, pools[:1])
    to_first_pool = np.full(graph.n, np.inf)
    for columns in bursts(np.arange(len(vertices)), graph):
        # The test allows one TOLERANCE over the limit. The second covers adding the same path up from its other end.
        found = distances(graph.reverse, vertices[columns], limit=max_distance * TOLERANCE**2)
        run.work.sample_arcs += arcs_scanned(graph.reverse, found)
        done = int(columns[-1]) + 1
        table[:, columns[0] : done] = found.T
        nearest_here = found[in_first_pool[columns]].min(axis=0, initial=np.inf)
        np.minimum(to_first_pool, nearest_here, out=to_first_pool)
        yield run.progress("pools", done, total=len(vertices))

    return Pools(
        vertices=vertices,
        distance_to=table,
        rounds=[np.searchsorted(vertices, pool) for pool in pools],
        picks=run.settings.sizes(graph.n).picks,
        to_first_pool=to_first_pool,
    )
