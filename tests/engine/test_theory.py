"""α_k, the band width δ, the set-reduction lemma and the hardness reduction."""

import math
from itertools import islice

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer import families
from explorer.engine.reductions.colouring import colourings
from explorer.engine.search import set_reduction
from explorer.engine.settings import Settings
from explorer.graph import Graph
from tests.engine.graphs import of_kind
from tests.oracle import Oracle, cycle_length, without_weights


def test_alpha_solves_its_equation_and_matches_the_paper():
    for k in (1, 2, 3, 10, 100):
        alpha = explorer.alpha_k(k)
        assert alpha * (1 + alpha) ** (k - 1) == pytest.approx(1 - alpha, rel=1e-12)
    assert explorer.alpha_k(1) == 0.5
    assert explorer.alpha_k(2) == pytest.approx(math.sqrt(2) - 1)
    assert 0.353 < explorer.alpha_k(np.uint8(3)) <= 0.354


@pytest.mark.parametrize("k", [0, -1, 2.5, math.nan, "2", True])
def test_alpha_needs_a_whole_k(k):
    with pytest.raises(explorer.InputError, match="k must be a whole number"):
        explorer.alpha_k(k)


@pytest.mark.parametrize("eps", [1e-3, 0.5, 100])
def test_delta_makes_eps_the_literal_promise(eps):
    assert 2 * (1 + Settings("weighted", eps).delta) ** 2 == pytest.approx(2 + eps, rel=1e-12)
    assert 1 + 4 * (1 + Settings("spanner", eps).delta) ** 2 == pytest.approx(5 + eps, rel=1e-12)
    for k in (2, 5):
        delta = Settings("general", eps, k).delta
        assert 2 * k * (1 + (k + 1) * delta) * (1 + delta) == pytest.approx(2 * k + eps, rel=1e-12)


@pytest.mark.parametrize("seed", range(3))
def test_set_reduction_measures_the_true_sets(seed):
    G = families.ring(12, 6, 3, seed).to_networkx()
    oracle = Oracle(G)
    search = next(e for e in explorer.steps(G, seed=seed, pool_size=36) if e.kind == "scale_chosen").search
    near = oracle.table <= search.limit
    ball = set_reduction.ball(search, 0, 4)
    assert ball.tolist() == np.flatnonzero(oracle.table[0] <= 4).tolist()
    most = set_reduction.most_neighbours(search, ball)
    assert most == (near & near.T)[ball].sum(axis=1).max() <= set_reduction.CROWDED * len(ball)
    witnesses = np.intersect1d(ball, search.pools.vertices)
    left = set_reduction.survivors(search, ball, witnesses)
    assert left.tolist() == [x for x in ball if near[x, witnesses].all()]
    assert 0 < len(left) <= set_reduction.SHRINKS_TO * len(ball)


def test_the_premise_fails_where_vertices_are_close_both_ways():
    G = nx.disjoint_union(nx.cycle_graph(30, nx.DiGraph), nx.complete_graph(6, nx.DiGraph))
    (chosen,) = of_kind(explorer.steps(G, q=[0]), "scale_chosen")
    ball = set_reduction.ball(chosen.search, 30, 1)
    assert set_reduction.most_neighbours(chosen.search, ball) == len(ball) == 6


@pytest.mark.parametrize("k", [2, 3, 4])
def test_a_colouring_leaves_a_girth_that_k_divides(k):
    graph, girths = families.random_graph(30, 9, k, heaviest=5), set()
    for colouring in islice(colourings(graph, k, 0), 25):
        steps = (colouring.colours[graph.heads] - colouring.colours[graph.tails]) % k
        assert np.array_equal(colouring.kept, steps == 1)
        girth = Oracle(without_weights(graph.with_arcs(colouring.kept).to_networkx())).girth
        assert colouring.answer.length == girth
        girths.add(girth)
    assert k in girths
    assert all(girth % k == 0 for girth in girths - {math.inf})


@pytest.mark.parametrize("k", [3, np.int64(3)])
def test_one_triangle_survives_k_in_k_to_the_k_colourings(k):
    G = nx.cycle_graph(3, nx.DiGraph)
    result = explorer.find_k_cycle(G, k, trials=np.int64(450))
    assert cycle_length(G, result.cycle) == 3
    assert abs(result.successes - 450 * 3 / 27) < 20  # three standard deviations


def test_a_cycle_of_twice_the_length_is_not_a_k_cycle():
    G = nx.cycle_graph(4, nx.DiGraph)
    assert any(colouring.answer.length == 4 for colouring in islice(colourings(Graph.from_networkx(G), 2, 0), 40))
    assert explorer.find_k_cycle(G, 2, trials=40).cycle == []
