"""The promises hold on every seed, with samples so small that Q misses the shortest cycle."""

import networkx as nx
import pytest

import explorer
from explorer import families
from explorer.engine.algorithms import exact
from tests.engine.graphs import WEIGHTS, clusters, drawn_q, hidden_cycle, of_kind, scattered
from tests.oracle import Oracle, check_girth, check_stretch, close, without_weights

PROMISES = [
    ({"method": "weighted", "eps": 0.5}, 2.5),
    ({"method": "weighted", "eps": 0.05}, 2.05),
    ({"method": "general", "k": 2, "eps": 0.5}, 4.5),
    ({"method": "general", "k": 3, "eps": 2}, 8),
]
VARIANTS = [{}, {"prune": False}, {"reduce_degree": True}, {"rescale_weights": True}]


def check_on_hidden_cycles(weights, settings, factor, seeds):
    """Returns how often Q missed every shortest cycle, and how often Q's own cycle broke the factor."""
    missed = rescued = 0
    for seed in seeds:
        G, run = hidden_cycle(seed, weights), {**settings, "seed": seed, "q_size": 1, "pool_size": 12}
        oracle, result = Oracle(G), explorer.girth(G, **run)
        check_girth(oracle, result, factor)
        assert result.length <= factor * result.lower_bound * (1 + 1e-8)  # the interval certifies the factor
        q = [vertex for vertex in drawn_q(G, **run) if vertex in G]
        missed += bool(q) and oracle.missed_by(q)
        rescued += bool(q) and oracle.cycle_through[q[0]] > factor * oracle.girth
    return missed, rescued


@pytest.mark.parametrize("variant", VARIANTS[:3])
def test_the_unweighted_factor(variant):
    missed, rescued = check_on_hidden_cycles(None, {"method": "unweighted", **variant}, 2, range(60))
    assert missed >= 10
    assert rescued >= 5


@pytest.mark.parametrize(("settings", "factor"), PROMISES)
@pytest.mark.parametrize("weights", WEIGHTS)
def test_the_weighted_factors(weights, settings, factor):
    missed, _ = check_on_hidden_cycles(weights, settings, factor, range(16))
    assert missed >= 6


@pytest.mark.parametrize(("settings", "factor"), PROMISES[::2])
def test_the_searches_rescue_runs_in_which_q_breaks_the_factor(settings, factor):
    _, rescued = check_on_hidden_cycles("whole", settings, factor, range(100, 180))
    assert rescued >= 8


@pytest.mark.parametrize("variant", [*VARIANTS[1:], {"reduce_degree": True, "rescale_weights": True}])
@pytest.mark.parametrize(("settings", "factor"), PROMISES[::2])
@pytest.mark.parametrize("weights", [None, "zeros", "wide", "subnormal"])
def test_the_factors_survive_each_variant(weights, settings, factor, variant):
    for seed in range(4):
        for G in (hidden_cycle(seed, weights), scattered(seed, weights)):
            check_girth(Oracle(G), explorer.girth(G, **settings, **variant, seed=seed, q_size=1), factor)


@pytest.mark.parametrize("weights", [None, *WEIGHTS])
def test_every_method_on_graphs_of_any_shape(weights):
    for seed in range(15):
        G = scattered(seed, weights)
        oracle = Oracle(G)
        for settings, factor in [({"method": "exact", "reduce_degree": seed % 2 == 1}, 1), *PROMISES[::2]]:
            check_girth(oracle, explorer.girth(G, **settings, seed=seed, preset="teaching"), factor)
        check_girth(Oracle(without_weights(G)), explorer.girth(G, "unweighted", seed=seed, q_size=1), 2)


@pytest.mark.parametrize("large_table", [0, exact.LARGE_TABLE])
@pytest.mark.parametrize("weights", [None, "mixed", "zeros"])
def test_the_exact_girth_proves_itself(weights, large_table, monkeypatch):
    monkeypatch.setattr(exact, "LARGE_TABLE", large_table)
    for seed in range(30):
        G = nx.disjoint_union(hidden_cycle(seed, weights), hidden_cycle(seed + 100, weights))
        result = explorer.girth(G, "exact")
        check_girth(Oracle(G), result, 1)
        assert result.lower_bound == result.length


@pytest.mark.parametrize("method", ["unweighted", "weighted", "general"])
def test_the_paper_preset_is_exact_on_a_small_graph(method):
    G = hidden_cycle(3, None if method == "unweighted" else "whole")
    result = explorer.girth(G, method, preset="paper")
    assert result.length == result.lower_bound == Oracle(G).girth
    assert result.miss_chance == 0


def test_the_cap_breaks_the_factor_no_more_often_than_it_says():
    G = families.with_cycle(families.ring(12, 2, 2, 0), [0, 2, 4]).to_networkx()
    oracle = Oracle(G)
    results = [explorer.girth(G, cap=True, high_size=4, q_size=1, seed=seed) for seed in range(120)]
    risky = [result for result in results if result.miss_chance]
    for result in results:
        check_girth(oracle, result, 4 if result.miss_chance else 2)
    (chance,) = {result.miss_chance for result in risky}
    assert chance == pytest.approx(20 * 19 * 18 / (24 * 23 * 22))  # 4 of 24 vertices avoid a triangle
    assert 0 < sum(result.length > 6 for result in risky) <= chance * len(risky)


@pytest.mark.parametrize("k", [2, 3])
def test_the_general_algorithm_reaches_the_small_case_and_recurses_two_deep(k):
    small = deep = 0
    for seed in range(30):
        G, run = clusters(seed), {"method": "general", "k": k, "seed": seed, "q_size": 1}
        check_girth(Oracle(G), explorer.girth(G, **run), 2 * k + 0.5)
        events = list(explorer.steps(G, **run))
        recursions = of_kind(events, "recursion_entered")
        small += len(of_kind(events, "switched_off")) > len(recursions)
        deep += any(event.depth >= 2 for event in recursions)
    assert small
    assert deep


@pytest.mark.parametrize("weights", [None, *WEIGHTS])
def test_the_stretch(weights):
    missed = searched = 0
    for seed in range(8):
        eps = 1 if weights == "wide" else (0.2, 1)[seed % 2]
        run = {"eps": eps, "seed": seed, "q_size": 1, "pool_size": 12, "prune": seed != 5, "reduce_degree": seed == 6}
        G = hidden_cycle(seed, weights)
        H = explorer.roundtrip_spanner(G, **run).graph
        check_stretch(G, H, 5 + eps)
        missed += Oracle(G).missed_by(v for v in drawn_q(G, method="spanner", **run) if v in G)
        searched += any(origin == "search" for _, _, origin in H.edges(data="origin"))
        G = scattered(seed, weights)
        check_stretch(G, explorer.roundtrip_spanner(G, **run).graph, 5 + eps)
    assert missed >= 3
    assert searched >= 3


def test_the_spanner_drops_arcs_between_components_and_keeps_a_free_roundtrip():
    G = nx.DiGraph()
    G.add_weighted_edges_from([(0, 1, 5), (1, 0, 5), (0, 2, 5), (2, 0, 5), (1, 2, 0), (2, 1, 0), (2, 3, 1)])
    H = explorer.roundtrip_spanner(G, q=[0]).graph
    assert set(G.edges) - set(H.edges) == {(2, 3)}
    assert H[1][2]["origin"] == H[2][1]["origin"] == "search"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("settings", [{"method": "weighted"}, {"method": "general"}])
def test_weights_at_the_limit_do_not_overflow(settings):
    G = nx.cycle_graph(200, nx.DiGraph)
    nx.set_edge_attributes(G, 1, "weight")
    G[0][1]["weight"] = 9e302
    assert close(explorer.girth(G, **settings, eps=100).length, 9e302)


def two_triangles(first, second):
    G = nx.DiGraph()
    for start, weights in ((0, first), (3, second)):
        G.add_weighted_edges_from((start + i, start + (i + 1) % 3, w) for i, w in enumerate(weights))
    return G


def test_a_fractional_cycle_does_not_hide_a_whole_one_just_below_it():
    assert explorer.girth(two_triangles([1, 1, 1.25], [1, 1, 1]), "exact").length == 3


@pytest.mark.parametrize("method", ["weighted", "general", "exact"])
@pytest.mark.parametrize(("weight", "extra"), [(10**12, 1), (0.5, 2**-36)])
def test_a_lower_bound_tells_nearly_equal_cycles_apart(method, weight, extra):
    G = two_triangles([weight, weight, weight + extra], [weight] * 3)
    result = explorer.girth(G, method, q=range(6))
    assert result.length == result.lower_bound == 3 * weight
