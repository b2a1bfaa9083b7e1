"""`min_vertices` and `through`, against every simple cycle and against networkx's undirected girth."""

import math
import random

import networkx as nx
import pytest

import explorer
from tests.engine.graphs import WEIGHTS, hidden_cycle, weigh
from tests.oracle import close, cycle_length


def small_graph(seed, weights):
    """Some arcs go one way and some both, so that cycles of two are everywhere."""
    rng = random.Random(seed)
    n = rng.randint(1, 8)
    G = nx.gnm_random_graph(n, rng.randint(n - 1, 2 * n), seed, directed=True)
    share = rng.choice([0, 0.5, 1])
    G.add_edges_from([(v, u) for u, v in G.edges if rng.random() < share])
    return weigh(G, weights, rng)


def check(G, cycles, least, through):
    result = explorer.girth(G, min_vertices=least, through=through, reduce_degree=least == 3 or through is not None)
    allowed = [length for cycle, length in cycles if len(cycle) >= least and through in (None, *cycle)]
    assert (result.method, result.factor, result.lower_bound) == ("exact", 1, result.length)
    if not allowed:
        assert (result.length, result.cycle) == (math.inf, [])
        return
    assert close(result.length, min(allowed)) and result.length == cycle_length(G, result.cycle)
    assert len(result.cycle) >= least and through in (None, result.cycle[0])


@pytest.mark.parametrize("weights", [None, *WEIGHTS])
def test_against_every_simple_cycle(weights):
    for seed in range(40):
        G = small_graph(seed, weights)
        cycles = [(cycle, cycle_length(G, cycle)) for cycle in nx.simple_cycles(G)]
        for least, through in ((3, None), (2, 0), (3, 0), (3, len(G) - 1)):
            check(G, cycles, least, through)


def test_on_an_undirected_graph_it_is_the_usual_girth():
    graphs = [nx.petersen_graph(), nx.heawood_graph(), nx.grid_2d_graph(9, 9), nx.cycle_graph(300), nx.star_graph(99)]
    graphs += [nx.gnm_random_graph(80, 45 + seed, seed) for seed in range(40)]
    graphs += [hidden_cycle(seed).to_undirected() for seed in range(10)]
    for G in graphs:
        assert explorer.girth(G, min_vertices=3).length == nx.girth(G)


def test_dead_ends_cost_no_search():
    G = nx.cycle_graph(2000)
    G.add_edges_from((v, v + 2000) for v in range(4000))
    result = explorer.girth(G, min_vertices=3)
    assert result.length == 2000 and result.work.total < 2 * G.number_of_edges() * 2


def test_the_events_are_those_of_the_exact_method():
    G = nx.petersen_graph()
    kinds = {event.kind for event in explorer.steps(G, "exact")}
    for settings in ({"min_vertices": 3}, {"through": 4}):
        events = list(explorer.steps(G, **settings))
        assert {event.kind for event in events} <= kinds
        assert (events[0].kind, events[-1].lower) == ("core_found", explorer.girth(G, **settings).length)
