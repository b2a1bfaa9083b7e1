"""The two degree lemmas, and the removal of the log M factor."""

import math

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer.engine.reductions.degree import reduce_degree
from explorer.graph import Graph
from tests.engine.graphs import hidden_cycle, of_kind, scattered
from tests.oracle import Oracle, check_girth


def with_hub(seed, weights):
    G = scattered(seed, weights)
    attributes = {"weight": 3} if weights else {}
    G.add_edges_from([*(("hub", v) for v in range(30)), *((v, "hub") for v in range(0, 30, 2))], **attributes)
    return G


@pytest.mark.parametrize("weights", [None, "whole", "zeros"])
@pytest.mark.parametrize("seed", range(8))
def test_degrees_size_and_distances(seed, weights):
    G = with_hub(seed, weights)
    n, m = len(G), G.number_of_edges()
    reduction = reduce_degree(Graph.from_networkx(G))
    H, q, t = reduction.graph.to_networkx(), max(2, math.ceil(m / n)), reduction.factor
    assert G.out_degree("hub") > reduction.degree == q
    assert max(degree for _, degree in H.out_degree) <= q
    if weights:
        assert t == 1 and max(degree for _, degree in H.in_degree) <= q
        assert len(H) <= n + 2 * m / (q - 1) + 2 * n
    else:
        assert not reduction.graph.weighted and q ** (t - 1) < 30 <= q**t
        assert len(H) <= n * t + m / (q - 1)
    assert H.number_of_edges() <= m + len(H) - n
    before, after = Oracle(G), Oracle(H)
    assert np.array_equal(after.table[:n, :n], t * before.table)
    assert after.girth == t * before.girth
    assert len(set(reduction.carrier.tolist())) == m


@pytest.mark.parametrize("seed", range(6))
def test_rescaling_finds_w_and_bounds_the_weights(seed):
    G = hidden_cycle(seed, "wide")
    (event,) = of_kind(explorer.steps(G, rescale_weights=True), "weights_rescaled")
    arcs = list(G.edges(data="weight"))
    assert nx.is_directed_acyclic_graph(nx.DiGraph([(u, v) for u, v, w in arcs if w < event.threshold]))
    assert not nx.is_directed_acyclic_graph(nx.DiGraph([(u, v) for u, v, w in arcs if w <= event.threshold]))
    H = event.graph.to_networkx()
    assert set(H.edges) == {(u, v) for u, v, w in arcs if w <= 3 * len(G) * event.threshold}
    for u, v, units in H.edges(data="weight"):
        assert units == int(units) <= G[u][v]["weight"] / event.unit * (1 + 1e-12) < units + 1
    assert event.scales_after < event.scales_before


def test_rescaling_may_drop_every_cycle_through_a_chosen_q():
    G = nx.DiGraph()
    G.add_weighted_edges_from([(0, 1, 1), (1, 0, 1), (1, 2, 1e9), (2, 0, 1e9)])
    check_girth(Oracle(G), explorer.girth(G, q=[2], rescale_weights=True), 1)
