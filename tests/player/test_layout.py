import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist

from benchmarks.layout import crossings
from explorer import families
from explorer.graph import Graph
from explorer.player.layout import GAP, free_layout, layout

SHAPES = {
    "two": nx.path_graph(2),
    "path": nx.path_graph(80),
    "star": nx.star_graph(300),
    "complete": nx.complete_graph(40),
    "no arcs": nx.empty_graph(30),
    "pieces": nx.disjoint_union_all([nx.cycle_graph(3 + size % 9) for size in range(40)]),
    "hubs": nx.barabasi_albert_graph(400, 2, seed=0),
}


@pytest.mark.parametrize("name", SHAPES)
def test_no_two_vertices_overlap(name):
    assert pdist(layout(Graph.from_networkx(SHAPES[name]))).min() > 0.3 * GAP


def test_a_grid_is_drawn_with_its_neighbours_near():
    graph = Graph.from_networkx(nx.grid_2d_graph(15, 20))
    at = layout(graph)
    assert np.hypot(*(at[graph.tails] - at[graph.heads]).T).max() < pdist(at).max() / 10


def test_a_files_own_coordinates_keep_their_shape():
    graph = families.city(48, 0)
    ratios = pdist(layout(graph)) / pdist(graph.positions)
    assert ratios == pytest.approx(ratios[0])


@pytest.mark.parametrize("at", [[[0, 0]] * 3, [[0, 0], [0, 0], [5, 5]], [[-1e308, 0], [1e308, 1], [0, 1e308]]])
def test_unusable_coordinates_still_give_separate_places(at):
    assert pdist(layout(Graph.build("abc", [0, 1, 2], [1, 2, 0], positions=at))).min() > 0


def test_a_ring_of_layers_has_a_hole():
    at = layout(replace(families.ring(16, 40, 4, 0), positions=None))
    radii = np.hypot(*((at - at.mean(axis=0)) / at.std(axis=0)).T)
    assert radii.min() > 0.5 * radii.max()


@pytest.mark.parametrize(
    "graph", [nx.grid_2d_graph(8, 9), nx.grid_2d_graph(15, 20), nx.cycle_graph(400), SHAPES["path"]]
)
def test_plain_shapes_are_drawn_without_crossings_and_fill_a_screen(graph):
    at = layout(Graph.from_networkx(graph))
    assert crossings(Graph.from_networkx(graph), at) == 0
    assert 1 < np.ptp(at[:, 0]) / np.ptp(at[:, 1]) < 2.5


@pytest.mark.parametrize("n", [4, 7, 12])
def test_the_benchmark_counts_one_crossing_for_each_four_points_on_a_circle(n):
    assert crossings(Graph.from_networkx(nx.complete_graph(n)), families.circle(n)) == math.comb(n, 4)


def test_a_layout_depends_on_the_arcs_alone_and_not_on_their_weights():
    graph = families.random_graph(300, 3, 0)
    weights = np.random.RandomState(0).randint(-5, 5, graph.m)
    assert np.array_equal(layout(graph), layout(families.with_weights(graph, weights)))


ACYCLIC = {
    "one arc": nx.DiGraph([(0, 1)]),
    "path": nx.path_graph(50, nx.DiGraph),
    "fan": nx.bfs_tree(nx.star_graph(200), 0),
    "with lone vertices": nx.disjoint_union(nx.gn_graph(30, seed=0), nx.empty_graph(9, nx.DiGraph)),
    "dense": nx.DiGraph(list(nx.gnm_random_graph(80, 900, seed=0).edges)),
}


@pytest.mark.parametrize("name", ACYCLIC)
def test_with_no_cycle_every_arc_points_right_whatever_the_files_coordinates(name):
    graph = Graph.from_networkx(ACYCLIC[name])
    graph = replace(graph, positions=families.circle(graph.n))
    at = layout(graph)
    assert (at[graph.heads, 0] - at[graph.tails, 0]).min() > GAP
    assert pdist(at).min() > 0.99 * GAP
    ratios = pdist(free_layout(graph)) / pdist(graph.positions)
    assert ratios == pytest.approx(ratios[0])


def test_a_tree_in_layers_has_no_crossings():
    tree = nx.bfs_tree(nx.balanced_tree(2, 4), 0)
    shuffled = nx.DiGraph()
    shuffled.add_nodes_from(np.random.RandomState(0).permutation(len(tree)).tolist())
    shuffled.add_edges_from(tree.edges)
    graph = Graph.from_networkx(shuffled)
    assert crossings(graph, layout(graph)) == 0
