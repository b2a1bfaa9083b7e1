"""Which of several equally short paths a tree takes.

SciPy's predecessors differ between its releases, and a seed must mean the same run everywhere. So the choice is made
here, from the distances alone. It is that of a Dijkstra which takes the highest-numbered of the nearest waiting
vertices, and changes a parent only for a strictly shorter path.
"""

from __future__ import annotations

import heapq
from collections import defaultdict

import numpy as np

from explorer.graph import Floats, Graph, Ints


def first_parents(graph: Graph, distance: Floats, root: int, wanted: Ints | None = None) -> Ints:
    """For each vertex, the first to be taken of those just before it on a shortest path; -1 if there is none.

    With `wanted`, only the parents of those vertices are sure to be filled in.
    """
    reached = distance < np.inf
    if wanted is not None and graph.weights.min() > np.spacing(distance.max(where=reached, initial=0)):
        # Every arc adds to a distance, so no vertex waits for another, and the arcs into `wanted` are enough.
        is_wanted = np.zeros(graph.n, dtype=bool)
        is_wanted[wanted] = True
        arcs = np.flatnonzero((is_wanted & reached)[graph.heads])
    else:
        arcs = graph.arcs_out(np.flatnonzero(reached))
    on_shortest_path = distance[graph.tails[arcs]] + graph.weights[arcs] == distance[graph.heads[arcs]]
    arcs = arcs[on_shortest_path]
    arcs = arcs[graph.heads[arcs] != root]
    tails = graph.tails[arcs]
    heads = graph.heads[arcs]

    # Of the arcs into a vertex, keep those from the nearest tails, and of those the one whose tail is taken first.
    for key in (distance, _rank_among_ties(distance, tails, heads, root)):
        least_key = np.full(graph.n, np.inf)
        np.minimum.at(least_key, heads, key[tails])
        is_least = key[tails] == least_key[heads]
        tails = tails[is_least]
        heads = heads[is_least]
    parent = np.full(graph.n, -1)
    parent[heads] = tails
    return parent


def _rank_among_ties(distance: Floats, tails: Ints, heads: Ints, root: int) -> Floats:
    """A number for each vertex, which puts those at one distance in the order they are taken.

    That is from the highest vertex down, except that a vertex behind an arc of length 0 must wait for its tail. The
    arcs given are those on shortest paths.
    """
    rank = -np.arange(len(distance), dtype=np.float64)
    adds_nothing = distance[tails] == distance[heads]
    if not adds_nothing.any():
        return rank
    behind = defaultdict(list)
    for tail, head in zip(tails[adds_nothing].tolist(), heads[adds_nothing].tolist(), strict=True):
        behind[tail].append(head)

    # At the distances that have such arcs, act out the heap. It starts with the vertices entered from nearer ones.
    entered = np.append(heads[~adds_nothing], root)
    tied_distances = distance[tails[adds_nothing]]
    found = set(entered[np.isin(distance[entered], tied_distances)].tolist())
    waiting = sorted(-vertex for vertex in found)  # negated, so that the heap gives the highest first
    taken = []
    while waiting:
        vertex = -heapq.heappop(waiting)
        taken.append(vertex)
        for head in behind.get(vertex, ()):
            if head not in found:
                found.add(head)
                heapq.heappush(waiting, -head)
    rank[taken] = np.arange(len(taken))
    return rank
