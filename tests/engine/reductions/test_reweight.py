"""Negative weights. A graph shifted by potentials has the cycles and roundtrips of the original."""

import math
import random
import re

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer.analysis.greedy import greedy_spanner
from explorer.graph import Graph
from tests.engine.graphs import hidden_cycle, of_kind, scattered, shifted
from tests.oracle import Oracle, check_girth, check_stretch, cycle_length

RUNS = [
    ({"method": "exact"}, 1),
    ({"method": "weighted", "q_size": 1}, 2.5),
    ({"method": "weighted", "q_size": 1, "reduce_degree": True, "rescale_weights": True}, 2.5),
    ({"method": "general", "q_size": 1}, 4.5),
]


def ring(*weights):
    return nx.DiGraph((v, (v + 1) % len(weights), {"weight": weight}) for v, weight in enumerate(weights))


@pytest.mark.parametrize(("settings", "factor"), RUNS)
@pytest.mark.parametrize("weights", ["whole", "zeros"])
def test_every_method_answers_in_the_users_weights(weights, settings, factor):
    for seed in range(10):
        for G in (hidden_cycle(seed, weights), scattered(seed, weights)):
            check_girth(Oracle(G), explorer.girth(shifted(G, seed), **settings, seed=seed), factor)


@pytest.mark.parametrize("weights", ["fractional", "zeros"])
def test_rounding_neither_refuses_a_graph_nor_spoils_its_girth(weights):
    for seed in range(40):
        G = scattered(seed, weights)
        H = shifted(G, seed, lambda rng: rng.uniform(-10, 10))
        for least in (2, 3):
            result = explorer.girth(H, "exact", min_vertices=least)
            assert result.length == pytest.approx(explorer.girth(G, "exact", min_vertices=least).length, abs=1e-11)
            assert 0 <= result.lower_bound == result.length


@pytest.mark.parametrize(
    ("weights", "length"),
    [((0.3, -0.1, -0.2), 0), ((0.1, 0.2, -0.3), 0), ((0.3, -(0.1 + 0.2)), 0), ((1e9 + 0.1, -1e9), 0.1), ((5, -5), 0)],
)
@pytest.mark.parametrize("method", ["weighted", "general", "exact"])
def test_weights_that_cancel(weights, length, method):
    result = explorer.girth(ring(*weights), method, preset="paper")
    assert result.length == result.lower_bound == length


def test_a_large_potential_does_not_swallow_small_weights():
    G = nx.disjoint_union(ring(0.001, 0.002), ring(0.001, 0.001))
    G.add_weighted_edges_from([("top", 0, -1e18), ("top", 2, -1e18), (0, "top", 2e18)])
    assert explorer.girth(G, "exact").length == 0.002


def test_a_graph_is_refused_just_when_it_has_a_negative_cycle_and_the_message_holds_one():
    refused = 0
    for seed in range(150):
        rng = random.Random(seed)
        G = nx.gnm_random_graph(9, 18, seed, directed=True)
        nx.set_edge_attributes(G, {arc: rng.randint(-4, 9) / 4 for arc in G.edges}, "weight")
        girth = min((cycle_length(G, cycle) for cycle in nx.simple_cycles(G)), default=math.inf)
        if girth >= 0:
            assert explorer.girth(G, "exact").length == girth
            continue
        with pytest.raises(explorer.InputError) as error:
            explorer.girth(G)
        route, length = re.match(r"The cycle (.*) has the negative length (\S+)\. ", str(error.value)).groups()
        assert cycle_length(G, [int(v) for v in route.split(" → ")[1:]]) == float(length) < 0
        refused += 1
    assert 30 < refused < 120


@pytest.mark.parametrize(
    "G", [ring(1, -1 - 1e-12), ring(1e15, -1e15 - 1), ring(1e-300, -2e-300), nx.Graph([(0, 1, {"weight": -1})])]
)
def test_a_barely_negative_cycle_is_refused(G):
    with pytest.raises(explorer.InputError, match="negative length"):
        explorer.girth(G)


def test_the_spanner_its_stretch_and_the_greedy_spanner():
    for seed in range(4):
        G = hidden_cycle(seed, "zeros" if seed % 2 else "whole")
        negative = shifted(G, seed)
        H = explorer.roundtrip_spanner(negative, q_size=1).graph
        assert explorer.stretch(negative, H).max == pytest.approx(check_stretch(negative, H, 6))
        graph = Graph.from_networkx(negative)
        check_stretch(negative, graph.with_arcs(greedy_spanner(graph, 3)).to_networkx(), 3)


def test_the_probe():
    G = hidden_cycle(1, "whole")
    trips = dict(zip(G, Oracle(G).roundtrips()[0], strict=True))
    radius = np.median(list(trips.values()))
    events = list(explorer.steps(shifted(G, 1), "probe", source=next(iter(G)), radius=radius))
    assert (events[0].kind, events[-1].kind) == ("reweighted", "restored")
    assert {v for v in G if trips[v] <= radius} <= {event.vertex for event in of_kind(events, "vertex_kept")}


def test_a_graph_without_negative_weights_is_its_own_equivalent():
    graph = Graph.from_networkx(ring(1, 0, 2))
    assert graph.nonnegative is graph
    assert not of_kind(explorer.steps(ring(1, 0, 2)), "reweighted")
