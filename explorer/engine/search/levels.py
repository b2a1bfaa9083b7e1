"""The modified Dijkstra of section 4.2, which finds the sets S^l(u) of the general method (Lemma 4.4).

The search of level l goes from u as far as (2l−1)g'/2, among the vertices that are still on. It keeps a vertex x if,
for every witness r of u,

    d(x, r) ≤ (l + l²δ)g' − (the bottom of x's band) + (the top of r's band).

Up to the rounding into bands, this says that x's detour, d(u, x) + d(x, r) − d(u, r), is at most l·g'. A vertex on a
cycle of at most g' through u has a detour of at most g': go once round, and then to r. Such a cycle through a vertex of
S^(l−1) adds at most g' to that vertex's depth and to its detour, so it lies in S^l.

This differs from ModDijkstra (`pruned.py`), which tests x only against the witnesses of its own band. It also runs from
one source at a time, in plain Python, because each turn switches vertices off for the next.
"""

from __future__ import annotations

import heapq
import math
from bisect import bisect_right
from collections.abc import Callable, Collection, Container
from dataclasses import dataclass, field

import numpy as np

from explorer.engine.distances import TOLERANCE, distances
from explorer.engine.events import LevelSearched, VertexPruned, VertexPrunedInward
from explorer.engine.run import PYTHON_STEP, Run, Steps
from explorer.engine.search.scales import Scales
from explorer.engine.search.witnesses import NONE, Pools
from explorer.graph import Graph, Ints

DRAWN_TOGETHER = 64  # sources whose witnesses come from one NumPy call

Adjacency = list[list[tuple[int, float]]]  # (head, weight) for each arc out of each vertex
Witnesses = dict[int, float]  # the pool column of each witness, and the top of the lowest band that drew it


def level_radius(level: int, guess: float) -> float:
    """How far the search for S^level goes: (2l−1)g'/2."""
    return (2 * level - 1) * guess / 2


def max_detour(level: int, guess: float, delta: float) -> float:
    """The largest detour that S^level allows: (l + l²δ)g'. The second term pays for the rounding into bands."""
    return (level + level * level * delta) * guess


class LevelSearch:
    """The searches along the arcs (the sets S^l) or, given the reversed graph and `inward`, against them (T^l)."""

    def __init__(
        self, graph: Graph, run: Run, *, inward: bool, pools: Pools, rho: Scales, guess: float, witness_limit: float
    ) -> None:
        self.graph = graph
        self.run = run
        self.inward = inward
        self.pools = pools
        self.rho = rho
        self.guess = guess
        self.witness_limit = witness_limit  # βg': each witness is within this of those from earlier rounds
        self.arcs_out = adjacency(graph)
        self._delta = run.settings.delta
        self._largest_radius = level_radius(run.settings.k, guess)
        bands_in_use = rho.first_reaching(self._largest_radius) + 2
        self._band_bottoms = [0.0, *rho.rungs[:bands_in_use].tolist()]
        self._drawn: dict[int, Witnesses] = {}

    def search(self, source: int, *, level: int, on: set[int], witnesses: Witnesses) -> Steps[Collection[int]]:
        """Find S^level(source), report it, and return its vertices."""
        ids = self.graph.ids
        run = self.run
        distance_to_pool = self.pools.distance_to.item
        allowed_detour = max_detour(level, self.guess, self._delta)
        pruned: list[tuple[int, int, float, int, float]] = []  # (vertex, parent, depth, witness, limit)

        def passes(x: int, parent: int, depth: float) -> bool:
            band_bottom = self._band_bottoms[bisect_right(self._band_bottoms, depth) - 1]
            slack = allowed_detour - band_bottom
            for column, band_top in witnesses.items():
                run.work.lookups += 1
                limit = band_top + slack
                if distance_to_pool(x, column) > limit * TOLERANCE:
                    pruned.append((x, parent, depth, self.pools.vertices[column], limit))
                    return False
            return True

        radius = level_radius(level, self.guess)
        visited = dijkstra(self.arcs_out, source, radius, inside=on, passes=passes if witnesses else None)
        run.work.search_arcs += visited.arcs
        tests = len(visited.parent) * len(witnesses)
        yield from run.progress_if_due(effort=PYTHON_STEP * (visited.arcs + tests))

        if run.detail:
            event_class = VertexPrunedInward if self.inward else VertexPruned
            for x, parent, depth, witness, limit in pruned:
                # The pools' table may stop short of this distance. It is only for the viewer, and is not work.
                distance = float(distances(self.graph.reverse, np.array([witness]))[0, x])
                yield event_class(
                    source=ids[source],
                    vertex=ids[x],
                    witness=ids[witness],
                    distance=distance,
                    limit=limit,
                    parent=ids[parent],
                    depth=depth,
                )
        yield LevelSearched(
            source=ids[source],
            level=level,
            inward=self.inward,
            radius=radius,
            vertices=tuple([ids[x] for x in visited.parent]),
            parents=tuple([None if parent == NONE else ids[parent] for parent in visited.parent.values()]),
            pruned=tuple([(ids[x], ids[parent], depth, ids[r], limit) for x, parent, depth, r, limit in pruned]),
        )
        return visited.parent

    def witnesses(self, source: int, on: set[int]) -> Witnesses:
        """The union of R^j(source) over all bands j. The next few vertices that are on get theirs in the same draw."""
        if source not in self._drawn:
            next_sources = [u for u in range(source, source + DRAWN_TOGETHER) if u in on]
            self._drawn = self._draw_witnesses(np.array(next_sources))
        return self._drawn[source]

    def _draw_witnesses(self, sources: Ints) -> dict[int, Witnesses]:
        pools = self.pools
        radius = self._largest_radius
        drawn: dict[int, Witnesses] = {u: {} for u in sources.tolist()}

        # R^j(u) changes only in a band where a pool vertex enters u's ball, and is empty until one of S_1 has.
        sources = sources[pools.to_first_pool[sources] <= radius]
        to_pool = pools.distance_to[sources]
        row, column = np.nonzero((to_pool >= pools.to_first_pool[sources, None]) & (to_pool <= radius))
        band = self.rho.band(to_pool[row, column])

        # So there is one draw for each distinct pair (u, j). A pair is coded as one number, for np.unique.
        band_count = len(self.rho.rungs)
        pairs = np.unique(row * band_count + band)
        source_of_pair = sources[pairs // band_count]
        top_of_pair = self.rho.rungs[pairs % band_count]
        draw = pools.draw(source_of_pair, tops=top_of_pair, limit=self.witness_limit)
        self.run.work.lookups += to_pool.size + int(draw.lookups.sum())

        # The bands of a source come in increasing order, so a witness keeps the lowest one that drew it.
        pair, slot = np.nonzero(draw.witnesses != NONE)
        columns = draw.witnesses[pair, slot].tolist()
        for u, witness, top in zip(source_of_pair[pair].tolist(), columns, top_of_pair[pair].tolist(), strict=True):
            drawn[u].setdefault(witness, top)
        return {u: dict(sorted(witnesses.items())) for u, witnesses in drawn.items()}


@dataclass
class Visited:
    """What `dijkstra` found: the vertices that passed the test, each with its parent, and the best cycle."""

    parent: dict[int, int] = field(default_factory=dict)
    arcs: int = 0  # scanned
    cycle_length: float = math.inf
    last_vertex: int = NONE  # of the cycle, before it returns to the source

    def cycle(self) -> list[int]:
        """The shortest cycle that the search closed, from its source."""
        path = [self.last_vertex]
        while self.parent[path[-1]] != NONE:
            path.append(self.parent[path[-1]])
        return path[::-1]


def adjacency(graph: Graph) -> Adjacency:
    """The arcs as Python lists, which a loop in Python reads much faster than arrays."""
    arcs = list(zip(graph.heads.tolist(), graph.weights.tolist(), strict=True))
    first_arc = graph.first_arc.tolist()
    return [arcs[first_arc[v] : first_arc[v + 1]] for v in range(graph.n)]


def dijkstra(
    arcs_out: Adjacency,
    source: int,
    radius: float,
    *,
    inside: Container[int],
    passes: Callable[[int, int, float], bool] | None = None,
) -> Visited:
    """Search within `inside`, expanding a vertex only if `passes(vertex, parent, depth)`."""
    visited = Visited()
    best_depth = {source: 0.0}
    heap = [(0.0, source, NONE)]
    radius *= TOLERANCE
    while heap:
        depth, x, parent = heapq.heappop(heap)
        if depth > best_depth[x]:  # a shorter path to x was found after this entry
            continue
        if passes and not passes(x, parent, depth):
            continue
        visited.parent[x] = parent
        arcs = arcs_out[x]
        visited.arcs += len(arcs)
        for y, weight in arcs:
            new_depth = depth + weight
            if y == source and new_depth < visited.cycle_length:
                visited.cycle_length = new_depth
                visited.last_vertex = x
            if new_depth <= radius and y in inside and new_depth < best_depth.get(y, math.inf):
                best_depth[y] = new_depth
                heapq.heappush(heap, (new_depth, y, x))
    return visited
