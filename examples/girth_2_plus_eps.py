"""The girth within a factor 2+ε.

The graph is strongly connected, with two or more vertices, positive weights and no
self-loop.
"""

import math
import random
from bisect import bisect_right
from collections.abc import Callable
from heapq import heappop, heappush

Lengths = dict[int, float]
Graph = dict[int, Lengths]  # graph[x][y] is the weight of the arc x → y
Table = dict[int, Lengths]  # to[s][x] is the distance from x to s
Test = Callable[[int, float], bool]
PICKS = 3  # witnesses from each pool: the first that pass, as its order is random


def dijkstra(
    graph: Graph, source: int, radius: float = math.inf, keep: Test = lambda x, depth: True
) -> Lengths:
    """The depth of each vertex kept. The search stops at a vertex that fails `keep`."""
    kept: Lengths = {}
    seen = set()
    heap = [(0.0, source)]
    while heap:
        depth, x = heappop(heap)
        if x not in seen and depth <= radius and keep(x, depth):
            kept[x] = depth
            for y, weight in graph[x].items():
                heappush(heap, (depth + weight, y))
        seen.add(x)
    return kept


def pruning_test(
    u: int, pools: list[list[int]], to: Table, rho: list[float], limit: float
) -> Test:
    """A vertex on a short cycle through u is near all of its ball. Try a few witnesses."""
    witnesses: dict[int, list[int]] = {}

    def keep(x: int, depth: float) -> bool:
        # 4a. x is in band j. Its ball is everything nearer to u than rho[j].
        j = bisect_right(rho, depth)
        if j not in witnesses:
            witnesses[j] = []
            # 4b. Each round picks among the vertices of the ball that still pass.
            for pool in pools:
                passing = [
                    s
                    for s in pool
                    if to[s][u] < rho[j] and all(to[r][s] <= limit for r in witnesses[j])
                ]
                witnesses[j] += passing[:PICKS]
                if len(passing) < PICKS:
                    break
        # 4c. Prune x unless it is near every witness.
        return all(to[r][x] <= limit for r in witnesses[j])

    return keep


def shortest_cycle(graph: Graph, u: int, depths: Lengths) -> float:
    """The length of the shortest cycle that a search from u closes with one more arc."""
    return min(depth + graph[x].get(u, math.inf) for x, depth in depths.items())


def girth(
    graph: Graph, eps: float, sample: Callable[[list[int], int], list[int]] = random.sample
) -> float:
    """The length of a cycle that is at most 2+ε times the shortest."""
    size = round(math.sqrt(len(graph)))
    reverse: Graph = {x: {} for x in graph}
    for x in graph:
        for y, weight in graph[x].items():
            reverse[y][x] = weight

    # 1. Search out of and into each vertex of a sample Q. Take the best cycle through Q.
    q_sample = sample(list(graph), size)
    out_of = {q: dijkstra(graph, q) for q in q_sample}
    into = {q: dijkstra(reverse, q) for q in q_sample}
    best = min(shortest_cycle(graph, q, out_of[q]) for q in q_sample)

    # 2. Find the last scale i at which no vertex is near a q both ways.
    # Then best ≤ 2·rho[i + 1], which will do unless some cycle is within rho[i − 1].
    first_hit = min(
        max(out_of[q][v], into[q][v]) for q in q_sample for v in graph if v != q
    )
    rho = [min(weight for x in graph for weight in graph[x].values())]
    while rho[-1] < first_hit:
        rho.append(rho[-1] * math.sqrt(1 + eps / 2))
    i = len(rho) - 2
    if i < 1 or rho[i - 1] < 2 * rho[0]:  # a cycle has at least two arcs
        return best

    # 3. Draw three pools of possible witnesses, and find every distance to them.
    pools = [sample(list(graph), size) for _ in range(3)]
    to = {s: dijkstra(reverse, s) for pool in pools for s in pool}

    # 4. Look for such a cycle through every vertex. Pruning keeps the searches small.
    for u in graph:
        keep = pruning_test(u, pools, to, rho, limit=rho[i])
        best = min(
            best, shortest_cycle(graph, u, dijkstra(graph, u, radius=rho[i - 1], keep=keep))
        )
    return best
