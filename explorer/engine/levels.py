"""The modified Dijkstra of section 4.2, which grows the sets S^l(u) among the vertices that are still on.

It differs from ModDijkstra in its test, which uses the witnesses of every band, and it runs from one source at a
time, because each turn switches vertices off for the next.
"""

from __future__ import annotations

import heapq
import math
from bisect import bisect_right
from collections.abc import Callable, Container
from dataclasses import dataclass, field

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import LevelSearched, VertexPruned, VertexPrunedInward
from explorer.engine.run import TOLERANCE, Run, Steps
from explorer.engine.scales import Scales
from explorer.engine.witnesses import NONE, Pools
from explorer.graph import Floats, Graph, Ints

Adjacency = list[list[tuple[int, float]]]


@dataclass
class Visited:
    """The vertices that passed the test, each with its parent, and the best way back to the source."""

    parent: dict[int, int] = field(default_factory=dict)
    arcs: int = 0
    cycle_length: float = math.inf
    last_vertex: int = NONE

    def cycle(self) -> list[int]:
        path = [self.last_vertex]
        while self.parent[path[-1]] != NONE:
            path.append(self.parent[path[-1]])
        return path[::-1]


def adjacency(graph: Graph) -> Adjacency:
    arcs, first = list(zip(graph.heads.tolist(), graph.weights.tolist(), strict=True)), graph.first_arc.tolist()
    return [arcs[first[v] : first[v + 1]] for v in range(graph.n)]


def dijkstra(
    out: Adjacency,
    source: int,
    radius: float,
    inside: Container[int],
    passes: Callable[[int, int, float], bool] | None = None,
) -> Visited:
    """Search within `inside`, expanding a vertex only if `passes(vertex, parent, depth)`."""
    visited, best, heap = Visited(), {source: 0.0}, [(0.0, source, NONE)]
    radius *= TOLERANCE
    while heap:
        depth, x, parent = heapq.heappop(heap)
        if depth > best[x] or (passes and not passes(x, parent, depth)):
            continue
        visited.parent[x] = parent
        visited.arcs += len(out[x])
        for y, weight in out[x]:
            through = depth + weight
            if y == source and through < visited.cycle_length:
                visited.cycle_length, visited.last_vertex = through, x
            if through <= radius and y in inside and through < best.get(y, math.inf):
                best[y] = through
                heapq.heappush(heap, (through, y, x))
    return visited


def level_radius(level: int, guess: float) -> float:
    return (2 * level - 1) * guess / 2


def level_allowance(level: int, guess: float, delta: float) -> float:
    return (level + level * level * delta) * guess


class Side:
    """The searches along the arcs (the sets S) or, on the reversed graph, against them (the sets T)."""

    def __init__(
        self, graph: Graph, inward: bool, pools: Pools, rho: Scales, guess: float, beta: float, run: Run
    ) -> None:
        self.graph, self.inward, self.pools, self.rho = graph, inward, pools, rho
        self.guess, self.beta, self.run = guess, beta, run
        self.out = adjacency(graph)
        self._lows = [0.0, *rho.rungs[: rho.first_reaching(level_radius(run.settings.k, guess)) + 2].tolist()]

    def witnesses(self, source: int) -> tuple[Ints, Floats]:
        """The union of R^j(source) over all bands j, as pool columns, each with the top of its lowest band."""
        radius = level_radius(self.run.settings.k, self.guess)
        if self.pools.nearest[source] > radius:
            return np.zeros(0, dtype=np.int64), np.zeros(0)
        row = self.pools.to[source]
        bands = np.unique(self.rho.band(row[(row >= self.pools.nearest[source]) & (row <= radius)]))
        tops = self.rho.rungs[bands]  # R^j changes only where a pool vertex enters the ball
        draw = self.pools.draw(np.full(len(tops), source), tops, self.beta * self.guess)
        self.run.work.lookups += len(row) + int(draw.lookups.sum())
        rows, slots = np.nonzero(draw.witnesses != NONE)
        columns, first = np.unique(draw.witnesses[rows, slots], return_index=True)
        return columns, tops[rows[first]]

    def search(self, source: int, level: int, on: set[int], witnesses: tuple[Ints, Floats]) -> Steps[dict[int, int]]:
        """S^level(source). A vertex x in band j passes if d(x, r) ≤ (l + l²δ)g' − low(j) + top(r) for every r."""
        (columns, tops), ids, run = witnesses, self.graph.ids, self.run
        allowance = level_allowance(level, self.guess, run.settings.delta)
        pruned: list[tuple[int, int, float, int, float]] = []

        def passes(x: int, parent: int, depth: float) -> bool:
            limits = tops + (allowance - self._lows[bisect_right(self._lows, depth) - 1])
            far = self.pools.to[x, columns] > limits * TOLERANCE
            slot = far.argmax()
            run.work.lookups += len(columns)
            if far[slot]:
                pruned.append((x, parent, depth, self.pools.vertices[columns[slot]], float(limits[slot])))
            return not far[slot]

        radius = level_radius(level, self.guess)
        visited = dijkstra(self.out, source, radius, on, passes if len(columns) else None)
        run.work.search_arcs += visited.arcs
        for x, parent, depth, witness, limit in pruned if run.detail else ():
            distance = float(distances(self.graph.reverse, np.array([witness]))[0, x])  # for the viewer; not work
            kind = VertexPrunedInward if self.inward else VertexPruned
            yield kind(ids[source], ids[x], ids[witness], distance, limit, ids[parent], depth)
        yield LevelSearched(
            ids[source],
            level,
            self.inward,
            radius,
            tuple(ids[x] for x in visited.parent),
            tuple(None if parent == NONE else ids[parent] for parent in visited.parent.values()),
            tuple((ids[x], ids[parent], depth, ids[r], limit) for x, parent, depth, r, limit in pruned),
        )
        return visited.parent
