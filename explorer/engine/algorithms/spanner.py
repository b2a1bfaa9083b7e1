"""The (5+ε) roundtrip spanner."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from explorer.engine.distances import TOLERANCE
from explorer.engine.events import ArcsAdded, ComponentStarted, Events, Progress, SampleSearched, SearchesDone
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import Run, Steps
from explorer.engine.search.hitting import Reach, draw_q
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep
from explorer.graph import Graph, Ints

DROPPED, TREE, SEARCH = range(3)
ORIGINS = ("dropped", "tree", "search")
MAX_SPANNER_SCALES = 30_000

Origins = NDArray[np.int8]  # DROPPED, TREE or SEARCH for each arc


def roundtrip_spanner(graph: Graph, run: Run) -> Steps[Origins]:
    """Theorem 4.1, on each strongly connected component. Arcs between components are on no roundtrip.

    Take a roundtrip of length L with ρ_(i−2) < L ≤ ρ_(i−1). Each of its two paths either meets V'_i, and Q's
    trees then give a detour of at most 2ρ_i, or avoids it, and the search at scale i then keeps the path itself.
    The stretch is at most 1 + 4(1+δ)² = 5+ε, on every seed.
    """
    origins = np.zeros(graph.m, dtype=np.int8)
    core = yield from find_core(graph)
    if core.n == 0:
        return origins
    rho = Scales.geometric(core, run.settings.delta, MAX_SPANNER_SCALES)
    for vertices in _components(graph):
        part = graph.induced(vertices)
        run.check_fit(part.n)
        yield ComponentStarted(part.ids)
        kept = yield from _span_component(part, rho, run)
        origins[graph.arcs_between(vertices[part.tails], vertices[part.heads])] = kept
    return origins


def _components(graph: Graph) -> list[Ints]:
    order = np.argsort(graph.component, kind="stable")
    parts = np.split(order, np.cumsum(np.bincount(graph.component))[:-1])
    return sorted((part for part in parts if len(part) > 1), key=lambda part: (-len(part), part[0]))


def _span_component(graph: Graph, rho: Scales, run: Run) -> Steps[Origins]:
    origins = np.zeros(graph.m, dtype=np.int8)
    q = yield from draw_q(graph, run)
    reach = Reach(graph, count_q_itself=True)
    for event in reach.search(q, run):
        yield event
        if isinstance(event, SampleSearched):
            both = graph.arcs_between(*event.outward.arcs()), graph.arcs_between(*event.inward.arcs()[::-1])
            yield from _add(graph, origins, np.concatenate(both), TREE)

    last = rho.first_reaching(float(reach.radius.max()))  # V'_last is all of V
    shortest_through = graph.lightest_out + graph.reverse.lightest_out
    pools = table = None
    for i, radius, limit in _scales_with_roundtrips(graph, rho, last):
        outside = ~reach.within(limit)
        sources = np.flatnonzero(outside & (shortest_through <= radius * TOLERANCE))
        if not len(sources):
            continue
        pools = pools or (yield from draw_pools(graph, run, reach=rho[max(0, last - 1)]))
        yield reach.hit_set(i, limit)
        search = Search(graph, i, radius, radius, limit, rho, pools, sources, closes_cycles=False, allowed=outside)
        table = search.new_table() if table is None else table
        for event in sweep(search, run, table):
            yield event
            if isinstance(event, SearchesDone):
                yield from _add(graph, origins, event.outcome.tree_arcs(), SEARCH)
        yield Progress("scales", i, last)
    yield reach.hit_set(last, rho[last])
    return origins


def _scales_with_roundtrips(graph: Graph, rho: Scales, last: int) -> Iterator[tuple[int, float, float]]:
    """(i, radius, limit) for each scale below `last` that some roundtrip might fall in. Scale 0 is for length 0."""
    weights = np.unique(graph.weights)
    if weights[0] == 0:
        yield 0, 0.0, 0.0
    for i in range(1, last):
        floor, radius = (rho[i - 2] if i > 1 else 0.0), rho[i - 1]
        fitting = np.searchsorted(weights, radius * TOLERANCE, side="right")
        in_reach = fitting and 2 * graph.n * weights[fitting - 1] > floor  # a roundtrip has under 2n arcs
        if in_reach and not (graph.whole_weights and math.floor(radius) <= floor):
            yield i, radius, rho[i]


def _add(graph: Graph, origins: Origins, arcs: Ints, origin: int) -> Events:
    new = np.unique(arcs[origins[arcs] == DROPPED])
    if len(new):
        origins[new] = origin
        yield ArcsAdded(ORIGINS[origin], graph.arc_names(new))
