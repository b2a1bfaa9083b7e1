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
        is_wanted = np.zeros(graph.n, dtype=bool)  # every arc adds to a distance, so no vertex waits for another
        is_wanted[wanted] = True
        arcs = np.flatnonzero((is_wanted & reached)[graph.heads])
    else:
        arcs = graph.arcs_out(np.flatnonzero(reached))
    arcs = arcs[distance[graph.tails[arcs]] + graph.weights[arcs] == distance[graph.heads[arcs]]]
    arcs = arcs[graph.heads[arcs] != root]
    tails, heads = graph.tails[arcs], graph.heads[arcs]
    for order in (distance, _turns(distance, tails, heads, root)):
        first = np.full(graph.n, np.inf)
        np.minimum.at(first, heads, order[tails])
        best = order[tails] == first[heads]
        tails, heads = tails[best], heads[best]
    parent = np.full(graph.n, -1)
    parent[heads] = tails
    return parent


def _turns(distance: Floats, tails: Ints, heads: Ints, root: int) -> Floats:
    """Puts the vertices at one distance in the order they are taken, given the arcs on shortest paths.

    That is from the highest number down, except that a vertex behind an arc of length 0 must wait for its tail.
    """
    turn = -np.arange(len(distance), dtype=np.float64)
    level = distance[tails] == distance[heads]
    if not level.any():
        return turn
    behind = defaultdict(list)
    for tail, head in zip(tails[level].tolist(), heads[level].tolist(), strict=True):
        behind[tail].append(head)
    entered = np.append(heads[~level], root)
    found = set(entered[np.isin(distance[entered], distance[tails[level]])].tolist())
    waiting, taken = sorted(-vertex for vertex in found), []
    while waiting:
        taken.append(-heapq.heappop(waiting))
        for head in behind.get(taken[-1], ()):
            if head not in found:
                found.add(head)
                heapq.heappush(waiting, -head)
    turn[taken] = np.arange(len(taken))
    return turn
