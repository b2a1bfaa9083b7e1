"""The greedy spanner, against the rule that defines it."""

import math
from itertools import combinations

import networkx as nx
import pytest

import explorer
from explorer import families
from explorer.analysis import components, greedy
from explorer.engine.run import drain
from explorer.graph import Graph
from tests.engine.graphs import WEIGHTS, scattered, shifted
from tests.oracle import Oracle, check_stretch


@pytest.fixture(autouse=True)
def several_groups_bands_and_batches(monkeypatch):
    monkeypatch.setattr(components, "GROUP_SIZE", 4)
    monkeypatch.setattr(greedy, "PAIRS_SORTED_AT_ONCE", 30)
    monkeypatch.setattr(greedy, "PAIRS_CHECKED_AT_ONCE", 7)


def by_definition(G, stretch):
    truth, H = Oracle(G), nx.create_empty_copy(G)
    roundtrip = {(u, v): truth.d(u, v) + truth.d(v, u) for u, v in combinations(G, 2)}
    so_far = Oracle(H)
    for u, v in sorted(roundtrip, key=roundtrip.get):
        if so_far.d(u, v) + so_far.d(v, u) > stretch * roundtrip[u, v]:
            walk = nx.dijkstra_path(G, u, v) + nx.dijkstra_path(G, v, u)[1:]
            H.add_edges_from((a, b, G[a][b]) for a, b in nx.utils.pairwise(walk))
            so_far = Oracle(H)
    return set(H.edges)


@pytest.mark.parametrize("stretch", [1.3, 3])
def test_it_keeps_the_arcs_that_the_definition_does(stretch):
    for seed in range(12):
        G = scattered(seed, "fractional")  # no two paths are equally long
        assert set(explorer.greedy_spanner(G, stretch).graph.edges) == by_definition(G, stretch)


@pytest.mark.parametrize("weights", [None, *WEIGHTS])
@pytest.mark.parametrize("stretch", [1, 3, 1e300])
def test_it_meets_its_bound(weights, stretch):
    for seed in range(6):
        G = scattered(seed, weights)
        result = explorer.greedy_spanner(G, stretch)
        assert result.factor == stretch and check_stretch(G, result.graph, stretch) < math.inf


def test_negative_arcs_and_attributes_are_kept():
    G = shifted(scattered(5, "whole"), 1)
    nx.set_edge_attributes(G, "red", "colour")
    H = explorer.greedy_spanner(G, 2).graph
    check_stretch(G, H, 2)
    assert {(data["colour"], data["origin"]) for *_, data in H.edges(data=True)} == {("red", "greedy")}


def test_several_stretches_share_one_run_and_its_progress():
    graph, events = families.dense(20, 1), []
    together = drain(greedy.greedy_spanners(graph, [1.5, 3]), events.append)
    assert [kept.tolist() for kept in together] == [greedy.greedy_spanner(graph, s).tolist() for s in (1.5, 3)]
    assert together[0].sum() > together[1].sum()
    last = {event.stage: (event.done, event.total) for event in events}
    assert last == {"searches": (20, 20), "roundtrips": (380, 380)}
    done = [event.done for event in events if event.stage == "roundtrips"]
    assert done == sorted(done) and len(set(done)) > 10


def test_the_limit_is_on_the_largest_component():
    with pytest.raises(explorer.InputError, match=r"at most 5,000 vertices\. This graph has one of 5,001"):
        explorer.greedy_spanner(nx.cycle_graph(5001, nx.DiGraph))
    assert greedy.greedy_refusal(Graph.build(range(6000), range(6000), [v ^ 1 for v in range(6000)])) is None


@pytest.mark.parametrize("stretch", [0.99, math.nan, math.inf, 10**400, "3", True, None])
def test_a_bad_stretch_is_named(stretch):
    with pytest.raises(explorer.InputError, match="stretch must"):
        explorer.greedy_spanner([(0, 1)], stretch)
