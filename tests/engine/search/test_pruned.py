"""The pruned search against a plain ModDijkstra, which is its specification."""

import heapq
import math
from bisect import bisect_right
from collections import Counter

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer.engine.search.records import Outcome
from tests.engine.graphs import hidden_cycle

SLACK = 1 + 1e-9


def witnesses(d, pools, picks, u, top, limit):
    """R^j(u), for the band that ends just below `top`."""
    drawn = []
    for pool in pools:
        candidates = [s for s in pool if d(u, s) < top and all(d(s, r) <= limit * SLACK for r in drawn)]
        drawn += candidates[:picks]
        if len(candidates) < picks:
            break
    return drawn


def mod_dijkstra(G, d, u, search, pools):
    """The kept vertices with their distances, the pruned ones, and the shortest cycle closed."""
    kept, pruned, cycle = {}, set(), math.inf
    heap = [(0.0, u)]
    while heap:
        depth, x = heapq.heappop(heap)
        if x in kept or x in pruned:
            continue
        top = search.bands[bisect_right(search.bands.rungs, depth)]
        if any(d(x, r) > search.limit * SLACK for r in witnesses(d, pools, search.pools.picks, u, top, search.limit)):
            pruned.add(x)
            continue
        kept[x] = depth
        for y, arc in G[x].items():
            through = depth + arc.get("weight", 1)
            if y == u:
                cycle = min(cycle, through)
            if through <= search.depth * SLACK and (search.allowed is None or search.allowed[y]):
                heapq.heappush(heap, (through, y))
    return kept, pruned, cycle


@pytest.mark.parametrize("method", ["auto", "spanner"])
@pytest.mark.parametrize("weights", [None, "whole", "fractional", "zeros"])
def test_every_lane_does_what_mod_dijkstra_does(method, weights):
    seen = Counter()
    for seed in range(10):
        events = explorer.steps(hidden_cycle(seed, weights), method, seed=seed, preset="teaching")
        searches = [event.search for event in events if event.kind == "scale_chosen"]
        for search in searches[len(searches) // 2 :: 3]:
            G = nx.convert_node_labels_to_integers(search.graph.to_networkx())
            true = dict(nx.all_pairs_dijkstra_path_length(G))
            pools = [search.pools.vertices[columns].tolist() for columns in search.pools.rounds]
            pools = [[s for s in pool if search.allowed is None or search.allowed[s]] for pool in pools]
            outcome, table = Outcome(search.graph, search.sources), search.new_table(len(search.sources))
            list(search.waves(outcome, table))
            assert np.isinf(table).all()
            for lane, u in enumerate(search.sources.tolist()):
                kept, pruned, cycle = mod_dijkstra(G, lambda a, b, d=true: d[a].get(b, math.inf), u, search, pools)
                mine = [wave[wave.lane == lane] for wave in outcome.tree]
                got = {v: depth for wave in mine for v, depth in zip(wave.vertex, wave.depth, strict=True)}
                if search.closes_cycles and cycle < math.inf:  # a lane ends once it cannot beat its cycle
                    assert outcome.cycle_length[lane] == cycle
                    assert {v: depth for v, depth in kept.items() if depth < cycle}.items() <= got.items()
                    assert got.items() <= kept.items()
                else:
                    assert (got, outcome.pruned[lane], outcome.cycle_length[lane]) == (kept, len(pruned), math.inf)
                    assert outcome.arcs[lane] == sum(G.out_degree(v) for v in kept)
                seen.update(kept=len(kept) - 1, pruned=len(pruned))
    assert min(seen["kept"], seen["pruned"]) > 20
