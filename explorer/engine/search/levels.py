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

from explorer.engine.distances import TOLERANCE, distances
from explorer.engine.events import LevelSearched, VertexPruned, VertexPrunedInward
from explorer.engine.run import PYTHON_STEP, Run, Steps
from explorer.engine.search.scales import Scales
from explorer.engine.search.witnesses import NONE, Pools
from explorer.graph import Graph, Ints

DRAWN_TOGETHER = 64

Adjacency = list[list[tuple[int, float]]]
Witnesses = dict[int, float]  # the pool column of each witness, and the top of the lowest band that drew it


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
        self._drawn: dict[int, Witnesses] = {}
        self._lows = [0.0, *rho.rungs[: rho.first_reaching(level_radius(run.settings.k, guess)) + 2].tolist()]

    def witnesses(self, source: int, on: set[int]) -> Witnesses:
        """The union of R^j(source) over all bands j. The next few vertices that are on get theirs in the same draw."""
        if source not in self._drawn:
            self._drawn = self._draw(np.array([u for u in range(source, source + DRAWN_TOGETHER) if u in on]))
        return self._drawn[source]

    def _draw(self, sources: Ints) -> dict[int, Witnesses]:
        pools, radius = self.pools, level_radius(self.run.settings.k, self.guess)
        drawn: dict[int, Witnesses] = {u: {} for u in sources.tolist()}
        sources = sources[pools.nearest[sources] <= radius]
        table = pools.to[sources]
        row, column = np.nonzero((table >= pools.nearest[sources, None]) & (table <= radius))
        # R^j changes only in a band where a pool vertex enters the ball.
        pairs = np.unique(row * len(self.rho.rungs) + self.rho.band(table[row, column]))
        owners, tops = sources[pairs // len(self.rho.rungs)], self.rho.rungs[pairs % len(self.rho.rungs)]
        draw = pools.draw(owners, tops, self.beta * self.guess)
        self.run.work.lookups += table.size + int(draw.lookups.sum())
        rows, slots = np.nonzero(draw.witnesses != NONE)
        for u, r, top in zip(
            owners[rows].tolist(), draw.witnesses[rows, slots].tolist(), tops[rows].tolist(), strict=True
        ):
            drawn[u].setdefault(r, top)
        return {u: dict(sorted(witnesses.items())) for u, witnesses in drawn.items()}

    def search(self, source: int, level: int, on: set[int], witnesses: Witnesses) -> Steps[dict[int, int]]:
        """S^level(source). A vertex x in band j passes if d(x, r) ≤ (l + l²δ)g' − low(j) + top(r) for every r."""
        ids, run, to = self.graph.ids, self.run, self.pools.to.item
        allowance = level_allowance(level, self.guess, run.settings.delta)
        pruned: list[tuple[int, int, float, int, float]] = []

        def passes(x: int, parent: int, depth: float) -> bool:
            slack = allowance - self._lows[bisect_right(self._lows, depth) - 1]
            for column, top in witnesses.items():
                run.work.lookups += 1
                if to(x, column) > (top + slack) * TOLERANCE:
                    pruned.append((x, parent, depth, self.pools.vertices[column], top + slack))
                    return False
            return True

        radius = level_radius(level, self.guess)
        visited = dijkstra(self.out, source, radius, on, passes if witnesses else None)
        run.work.search_arcs += visited.arcs
        yield from run.pulse(PYTHON_STEP * (visited.arcs + len(visited.parent) * len(witnesses)))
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
