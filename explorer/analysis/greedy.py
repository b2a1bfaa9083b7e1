"""The greedy roundtrip spanner, to compare with. It is not from the paper, and it needs all the distances."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from explorer.engine.distances import trees
from explorer.graph import Floats, Graph, Mask

PAIRS_AT_ONCE = 2048


def greedy_spanner(graph: Graph, bound: float, tick: Callable[[], object] = lambda: None) -> Mask:
    """The arcs kept. Take the roundtrips from the shortest up, and add each one that is stretched too far."""
    graph = graph.nonnegative
    kept = np.zeros(graph.m, dtype=bool)
    shortest = trees(graph, np.arange(graph.n))
    true = np.array([tree.distance for tree in shortest]).reshape(graph.n, graph.n)
    us, vs = np.nonzero(np.triu(true + true.T < np.inf, 1))
    order = np.argsort(true[us, vs] + true[vs, us], kind="stable")
    so_far = np.where(np.eye(graph.n, dtype=bool), 0.0, np.inf)
    for start in range(0, len(order), PAIRS_AT_ONCE):
        u, v = us[order[start : start + PAIRS_AT_ONCE]], vs[order[start : start + PAIRS_AT_ONCE]]
        while (late := so_far[u, v] + so_far[v, u] > bound * (true[u, v] + true[v, u])).any():
            u, v = u[late], v[late]
            walk = shortest[u[0]].climb(v[0])[::-1] + shortest[v[0]].climb(u[0])[-2::-1]
            for arc in graph.arcs_between(walk[:-1], walk[1:]).tolist():
                kept[arc] = True
                _insert(so_far, graph.tails[arc], graph.heads[arc], graph.weights[arc])
            u, v = u[1:], v[1:]
            tick()
    return kept


def _insert(table: Floats, tail: int, head: int, weight: float) -> None:
    """Update all the distances for one more arc. Only a row that now reaches the head sooner can change."""
    rows = np.flatnonzero(table[:, tail] + weight < table[:, head])
    table[rows] = np.minimum(table[rows], table[rows, tail, None] + weight + table[head])
