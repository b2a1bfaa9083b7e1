"""Ties between shortest paths fall the same way with every SciPy."""

import heapq
import math

import numpy as np
import pytest

from explorer import families
from explorer.engine.distances import tree


def plain_parents(graph, root, limit):
    parent, best, heap = [-1] * graph.n, {root: 0.0}, [(0.0, -root)]
    while heap:
        depth, negated = heapq.heappop(heap)
        for arc in np.flatnonzero(graph.tails == -negated):
            head, through = int(graph.heads[arc]), depth + graph.weights[arc]
            if through <= limit and through < best.get(head, math.inf):
                best[head], parent[head] = through, -negated
                heapq.heappush(heap, (through, -head))
    return parent


@pytest.mark.parametrize("weights", [[1], [1, 2, 3], [0, 1], [0, 0, 0, 1, 2], [0], [0.1, 0.2, 0.3], [1e-20, 1, 1]])
def test_parents_are_those_of_a_dijkstra_that_takes_the_highest_number_first(weights):
    for seed in range(25):
        graph = families.random_graph(30, 3, seed)
        graph = families.with_weights(graph, np.random.RandomState(seed).choice(weights, graph.m))
        limit = 2.0 if seed % 3 == 0 else math.inf
        assert tree(graph, seed, limit).parent.tolist() == plain_parents(graph, seed, limit)
