import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist

from explorer import families, samples
from explorer.graph import Graph
from explorer.player.layout import GAP, layout
from explorer.player.ring_layout import ring_layout
from explorer.story.tours.tell import girth_tour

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
    assert pdist(layout(Graph.build("abc", [0, 1], [1, 2], positions=at))).min() > 0


def test_rings_put_each_vertex_at_its_rings_radius():
    sample = samples.sample("ring")
    rings = next(frame.rings for frame in girth_tour(sample.graph, sample.settings)[0].frames if frame.rings)
    at = ring_layout(rings) / families.WIDE / GAP
    assert np.hypot(*at.T) == pytest.approx(rings.ring)
    assert pdist(at).min() > 0.5
