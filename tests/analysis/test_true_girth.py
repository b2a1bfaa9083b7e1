import math

import networkx as nx
import pytest

from explorer.analysis.true_girth import exact_if_cheap, no_cycle_sentence
from explorer.graph import Graph
from tests.engine.graphs import hidden_cycle, shifted
from tests.oracle import Oracle, cycle_length


@pytest.mark.parametrize("seed", range(4))
def test_the_exact_girth_is_given_within_the_budget_and_not_past_it(seed):
    G = shifted(hidden_cycle(seed, "whole"), seed)
    exact = exact_if_cheap(Graph.from_networkx(G))
    assert exact.length == cycle_length(G, exact.cycle) == Oracle(G).girth
    assert exact_if_cheap(Graph.from_networkx(G), budget=5) is None


def test_a_graph_with_only_self_loops_has_them_named():
    graph = Graph.from_networkx(nx.DiGraph([(0, 1), *((v, v) for v in range(5))]))
    assert exact_if_cheap(graph).length == math.inf
    assert no_cycle_sentence(graph, name=lambda vertex: f"⟦{vertex}⟧") == (
        "The graph has no cycle; the self-loops at ⟦0⟧, ⟦1⟧, ⟦2⟧ and 2 other vertices are not counted as cycles."
    )
