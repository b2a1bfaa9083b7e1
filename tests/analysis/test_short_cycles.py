"""A shortest cycle through each vertex, against Floyd–Warshall."""

import math
import random

import networkx as nx
import pytest

import explorer
from explorer import families
from explorer.engine.algorithms import short_cycles as module
from explorer.engine.run import drain
from explorer.graph import Graph
from tests.engine.graphs import WEIGHTS, hidden_cycle, scattered, shifted, weigh
from tests.oracle import Oracle, close, cycle_length


@pytest.fixture(autouse=True)
def several_rounds_and_blocks(monkeypatch):
    monkeypatch.setattr(module, "TRIAL_SOURCES", 2)
    monkeypatch.setattr(module, "BLOCK_ENTRIES", 400)


def true_lengths(G, min_vertices):
    if min_vertices == 2:
        return Oracle(G).cycle_through
    lengths = {}
    for v in G:
        rest = Oracle(nx.restricted_view(G, [v], []))
        lengths[v] = min(
            (
                out_weight + rest.d(first, last) + in_weight
                for _, first, out_weight in G.out_edges(v, "weight", default=1)
                for last, _, in_weight in G.in_edges(v, "weight", default=1)
                if first != last
            ),
            default=math.inf,
        )
    return lengths


def two_way(seed, weights):
    return weigh(nx.gnm_random_graph(16, 15 + seed % 8, seed).to_directed(), weights, random.Random(seed))


def check(G, min_vertices):
    truth = true_lengths(G, min_vertices)
    lengths = drain(module.cycle_lengths(Graph.from_networkx(G), min_vertices))
    assert all(close(length, truth[v]) for v, length in zip(G, lengths, strict=True))
    found, covered = explorer.short_cycles(G, limit=None, min_vertices=min_vertices), {}
    for each in found:
        assert len(each.cycle) >= min_vertices and each.length == cycle_length(G, each.cycle)
        assert close(each.length, truth[each.cycle[0]])
        covered = dict.fromkeys(each.cycle, each.length) | covered
    assert covered.keys() == {v for v in G if truth[v] < math.inf}
    assert all(close(length, truth[v]) for v, length in covered.items())
    assert len({frozenset(each.cycle) for each in found}) == len(found)
    assert [each.length for each in found] == sorted(each.length for each in found)
    first = explorer.short_cycles(G, limit=3, min_vertices=min_vertices)
    assert all(close(a.length, b.length) for a, b in zip(first, found[:3], strict=True))


@pytest.mark.parametrize("min_vertices", [2, 3])
@pytest.mark.parametrize("weights", [None, *WEIGHTS])
def test_each_vertex_gets_a_shortest_cycle(weights, min_vertices):
    for seed in range(5):
        for make in (scattered, hidden_cycle, two_way):
            check(make(seed, weights), min_vertices)


@pytest.mark.parametrize("min_vertices", [2, 3])
def test_negative_arcs(min_vertices):
    for seed in range(6):
        check(shifted(scattered(seed, "zeros"), seed), min_vertices)


def test_a_short_list_ends_early_and_a_long_search_reports_progress():
    def searched(limit):
        done = []
        drain(module.list_short_cycles(families.dense(40, 0).without_weights(), limit), lambda e: done.append(e.done))
        return done

    assert searched(1)[-1] < 20 < searched(None)[-1] and len(set(searched(None))) > 5


@pytest.mark.parametrize("setting", [{"limit": 0}, {"limit": 1.5}, {"min_vertices": 4}])
def test_a_bad_setting_is_named(setting):
    with pytest.raises(explorer.InputError, match=next(iter(setting))):
        explorer.short_cycles([(0, 1)], **setting)
