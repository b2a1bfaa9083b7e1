"""The engine against examples/girth_2_plus_eps.py, which is its specification, and that against the oracle."""

import math
import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest

import explorer
from examples import girth_2_plus_eps as example
from explorer.engine.distances import TOLERANCE
from explorer.engine.search.records import Outcome
from explorer.engine.search.witnesses import NONE
from tests.engine.graphs import hidden_cycle, of_kind, scattered
from tests.oracle import SLACK, Oracle, close


def as_dicts(G):
    return {x: {y: arc.get("weight", 1) for y, arc in G[x].items()} for x in G}


def largest_component(G):
    return G.subgraph(max(nx.strongly_connected_components(G), key=len, default=())).copy()


def example_searches(search):
    """For each source of the engine's search: what the example keeps (with depths), prunes and closes."""
    G = nx.convert_node_labels_to_integers(search.graph.to_networkx())
    oracle = Oracle(G)
    allowed = [v for v in G if search.allowed is None or search.allowed[v]]
    graph = as_dicts(G.subgraph(allowed))
    pools = [[s for s in search.pools.vertices[columns].tolist() if s in graph] for columns in search.pools.rounds]
    to = {s: {x: oracle.d(x, s) for x in G} for pool in pools for s in pool}
    for u in search.sources.tolist():
        passes = example.pruning_test(u, pools, to, search.bands.rungs.tolist(), limit=search.limit * TOLERANCE)
        pruned = {}

        def keep(x, depth, passes=passes, pruned=pruned):
            if not passes(x, depth):
                pruned[x] = depth
            return x not in pruned

        kept = example.dijkstra(graph, u, radius=search.depth * TOLERANCE, keep=keep)
        yield kept, pruned, example.shortest_cycle(graph, u, kept)


def engine_searches(search):
    """The same from the engine, with all the sources in one block, and the outcome."""
    outcome = Outcome(search.graph, search.sources)
    table = search.new_table(lanes=len(search.sources))
    kept = [{} for _ in search.sources]
    pruned = [{} for _ in search.sources]
    for wave in search.waves(outcome, table):
        taken = wave.taken
        for lane, x, depth, witness in zip(taken.lane, taken.vertex, taken.depth, wave.failed_at, strict=True):
            (kept if witness == NONE else pruned)[lane][x] = depth
    assert np.isinf(table).all()
    return kept, pruned, outcome


@pytest.mark.parametrize("method", ["auto", "spanner"])
@pytest.mark.parametrize("weights", [None, "whole", "fractional", "zeros"])
def test_every_lane_keeps_and_prunes_what_the_example_does(method, weights, monkeypatch):
    seen = Counter()
    for seed in range(10):
        events = explorer.steps(hidden_cycle(seed, weights), method, seed=seed, preset="teaching")
        searches = [event.search for event in of_kind(events, "scale_chosen")]
        for search in searches[len(searches) // 2 :: 3]:
            monkeypatch.setattr(example, "PICKS", search.pools.picks)
            lanes_kept, lanes_pruned, outcome = engine_searches(search)
            for lane, (kept, pruned, cycle) in enumerate(example_searches(search)):
                cycle = cycle if search.closes_cycles else math.inf
                assert outcome.cycle_length[lane] == cycle
                for got, expected in ((lanes_kept[lane], kept), (lanes_pruned[lane], pruned)):
                    # A lane ends once it cannot beat its cycle, so it may leave out the vertices beyond that.
                    needed = {x: depth for x, depth in expected.items() if depth < cycle}
                    assert needed.items() <= got.items() <= expected.items()
                assert (outcome.kept[lane], outcome.pruned[lane]) == (len(lanes_kept[lane]), len(lanes_pruned[lane]))
                assert outcome.arcs[lane] == search.graph.out_degree[list(lanes_kept[lane])].sum()
                seen.update(kept=len(kept) - 1, pruned=len(pruned))
    assert min(seen["kept"], seen["pruned"]) > 20


@pytest.mark.parametrize("weights", ["whole", "fractional", "wide"])
def test_given_the_same_samples_the_engine_gives_the_examples_answer(weights):
    found_by_pruned_search = 0
    for seed in range(40):
        G = largest_component(hidden_cycle(seed, weights))
        settings = {"eps": 0.7, "seed": seed, "q_size": 1 + seed % 3}  # with this ε no whole number falls on a scale
        events = list(explorer.steps(G, "weighted", **settings))
        samples = [list(event.vertices) for event in of_kind(events, "sample_drawn")]
        answer = explorer.girth(G, "weighted", **settings).length
        through_q = min(Oracle(G).cycle_through[q] for q in samples[0])
        assert close(example.girth(as_dicts(G), 0.7, sample=lambda *_, left=samples: left.pop(0)), answer)
        assert samples == []  # it drew pools just when the engine did
        found_by_pruned_search += answer * SLACK < through_q
    assert found_by_pruned_search > 5


@pytest.mark.parametrize("eps", [0.05, 0.5, 6])
@pytest.mark.parametrize("weights", [None, "whole", "fractional", "wide"])
def test_the_example_keeps_its_factor_on_every_seed(weights, eps):
    for seed in range(25):
        for family in (hidden_cycle, scattered):
            G = largest_component(family(seed, weights))
            if len(G) > 1:
                girth = Oracle(G).girth
                length = example.girth(as_dicts(G), eps, sample=random.Random(seed).sample)
                assert girth / SLACK <= length <= (2 + eps) * girth * SLACK
