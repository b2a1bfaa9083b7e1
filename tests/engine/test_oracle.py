"""The oracle against brute force, and its checkers against wrong answers."""

import math
from types import SimpleNamespace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.oracle import Oracle, check_girth, check_stretch, cycle_length

vertices = st.integers(0, 5)


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(vertices, vertices, st.sampled_from([0, 0.25, 1, 2, 7])), max_size=14))
def test_it_agrees_with_listing_every_cycle(arcs):
    G = nx.DiGraph()
    G.add_weighted_edges_from(arcs)
    oracle = Oracle(G)
    lengths = [cycle_length(G, cycle) for cycle in nx.simple_cycles(G) if len(cycle) > 1]
    assert oracle.girth == min(lengths, default=math.inf)
    for u, reached in nx.all_pairs_dijkstra_path_length(G):
        assert [oracle.d(u, v) for v in G] == [reached.get(v, math.inf) for v in G]


@pytest.mark.parametrize(
    ("length", "cycle", "lower"), [(5, [0, 1, 2, 3, 4], 2), (2, [0, 1], 3), (3, [0, 1], 2), (4, [0, 1, 0, 1], 2)]
)
def test_the_girth_checker_refuses_a_wrong_answer(length, cycle, lower):
    G = nx.DiGraph([*nx.cycle_graph(5, nx.DiGraph).edges, (1, 0)])
    with pytest.raises(AssertionError):
        check_girth(Oracle(G), SimpleNamespace(length=length, cycle=cycle, lower_bound=lower), 2)


def test_the_stretch_checker_measures_a_detour():
    G, H = nx.complete_graph(12, nx.DiGraph), nx.cycle_graph(12, nx.DiGraph)
    assert check_stretch(G, H, 6) == 6
    with pytest.raises(AssertionError):
        check_stretch(G, H, 5.9)
