"""The stretch statistics against the oracle."""

import math
import tracemalloc

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer.analysis import components
from explorer.analysis import stretch as module
from explorer.graph import Graph
from tests.engine.graphs import hidden_cycle, scattered
from tests.oracle import Oracle, stretches


@pytest.mark.parametrize("weights", [None, "fractional", "zeros"])
@pytest.mark.parametrize("seed", [0, 5, 9])
def test_the_statistics_are_those_of_all_pairs(seed, weights):
    G = nx.disjoint_union(scattered(seed, weights), hidden_cycle(seed, weights))
    H = explorer.roundtrip_spanner(G, q_size=1).graph
    measured, true = explorer.stretch(G, H), stretches(G, H)
    assert (measured.pairs, measured.sampled, measured.arcs_kept) == (len(true), False, H.number_of_edges())
    assert measured.max == pytest.approx(true.max()) and true.max() > 1
    assert measured.mean == pytest.approx(true.mean())
    assert [measured.median, measured.p95] == pytest.approx(np.quantile(true, [0.5, 0.95]))
    assert measured.share_exact == pytest.approx((true < 1 + 1e-9).mean())
    assert measured.table(5).stretch.tolist() == pytest.approx(sorted(true)[::-1][:5])


def test_a_large_graph_is_sampled_and_says_so(monkeypatch):
    monkeypatch.setattr(module, "EXACT_UP_TO", 10)
    monkeypatch.setattr(module, "SAMPLED_PAIRS", 10)
    G = explorer.read_graph("sample:dense")
    H = explorer.roundtrip_spanner(G, q_size=1).graph
    measured, before, after = explorer.stretch(G, H), Oracle(G), Oracle(H)
    assert (measured.sampled, measured.sources, measured.pairs) == (True, 20, math.comb(20, 2) + 20 * 10)
    for row in measured.table().itertuples():
        assert row.roundtrip == before.d(row.u, row.v) + before.d(row.v, row.u)
        assert row.in_spanner == after.d(row.u, row.v) + after.d(row.v, row.u)


def test_a_lost_roundtrip_has_infinite_stretch():
    measured = explorer.stretch(nx.cycle_graph(3, nx.DiGraph), nx.path_graph(3, nx.DiGraph))
    assert measured.max == measured.mean == measured.median == math.inf


def test_only_a_subgraph_can_be_measured():
    with pytest.raises(explorer.InputError, match="no arc 2 → 0"):
        explorer.stretch(nx.path_graph(3, nx.DiGraph), nx.cycle_graph(3, nx.DiGraph))


def test_many_components_need_no_table_of_all_vertices():
    graph = Graph.build(range(5000), np.arange(5000), np.arange(5000) ^ 1)
    tracemalloc.start()
    measured = module.measure_stretch(graph, graph)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (measured.pairs, set(measured.roundtrips)) == (2500, {2}) and peak < 5000 * 5000 / 4


def test_pairs_keep_their_own_lengths_when_components_are_interleaved(monkeypatch):
    monkeypatch.setattr(components, "GROUP_SIZE", 50)
    parts = nx.disjoint_union_all([hidden_cycle(seed, "whole") for seed in range(4)])
    G = nx.DiGraph()
    G.add_nodes_from(np.random.RandomState(0).permutation(len(parts)).tolist())
    G.update(parts)
    oracle, table = Oracle(G), explorer.stretch(G, G).table()
    assert len(table) == len(stretches(G, G))
    assert table.roundtrip.tolist() == [oracle.d(u, v) + oracle.d(v, u) for u, v in zip(table.u, table.v, strict=True)]
