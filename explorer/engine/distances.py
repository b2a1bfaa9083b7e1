"""Ordinary shortest-path searches, done by SciPy.

Many searches are split up in two ways: into blocks, whose distances fit in memory together, and into bursts, each of
which is one call to SciPy and short enough for the run to be stopped soon.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse.csgraph import dijkstra

from explorer.engine.parents import first_parents
from explorer.graph import Floats, Graph, Ints, Mask

TOLERANCE = 1 + 1e-9  # radii and limits are stretched by this, so rounding errs towards keeping a vertex
BLOCK_CELLS = 4_000_000  # the most distances in a block
BURST_EFFORT = 15_000_000  # the most effort in a burst, as `search_effort` counts it


@dataclass(frozen=True, eq=False, repr=False)
class Tree(Mapping[Hashable, float]):
    """A shortest-path tree. As a mapping, it takes the id of each vertex reached to its distance."""

    graph: Graph
    distance: Floats
    root: int

    @cached_property
    def parent(self) -> Ints:
        """The parent of each vertex. It is negative for the root and for vertices not reached."""
        return first_parents(self.graph, self.distance, self.root)

    def __getitem__(self, vertex: Hashable) -> float:
        distance = float(self.distance[self.graph.index[vertex]])
        if distance == math.inf:
            raise KeyError(vertex)
        return distance

    def as_dict(self) -> dict[Hashable, float]:
        reached = self.reached()
        return dict(zip(self.graph.names(reached), self.distance[reached].tolist(), strict=True))

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.graph.names(self.reached()))

    def __len__(self) -> int:
        return len(self.reached())

    def __repr__(self) -> str:
        return repr(self.as_dict())

    def reached(self) -> Ints:
        return np.flatnonzero(self.distance < math.inf)

    def arcs(self) -> tuple[Ints, Ints]:
        """The parents and their children."""
        children = np.flatnonzero(self.parent >= 0)
        return self.parent[children], children

    def holds(self, tails: Ints, heads: Ints, weights: Floats) -> Mask:
        """Which of these arcs are in the tree. For a few arcs this costs far less than all the parents."""
        on_shortest_path = self.distance[tails] + weights == self.distance[heads]
        if not on_shortest_path.any():
            return on_shortest_path
        parent = first_parents(self.graph, self.distance, self.root, wanted=heads[on_shortest_path])
        return parent[heads] == tails

    def path_to_root(self, vertex: int) -> list[int]:
        """The vertices from this one up to the root."""
        path = [int(vertex)]
        while self.parent[path[-1]] >= 0:
            path.append(int(self.parent[path[-1]]))
        return path


def trees(graph: Graph, roots: Ints, limit: float = math.inf) -> list[Tree]:
    """The shortest-path tree out of each root, as far as the limit."""
    rows = distances(graph, roots, limit)
    return [Tree(graph, row, root) for row, root in zip(rows, roots.tolist(), strict=True)]


def tree(graph: Graph, root: int, limit: float = math.inf) -> Tree:
    """The shortest-path tree out of one root, as far as the limit."""
    return trees(graph, np.array([root]), limit)[0]


def distances(graph: Graph, roots: Ints, limit: float = math.inf) -> Floats:
    """The distance from each root (a row) to each vertex (a column). It is infinite past the limit."""
    return dijkstra(graph.matrix, indices=roots, limit=limit)


def distance_from_any(graph: Graph, roots: Ints, limit: float) -> Floats:
    """The distance to each vertex from the nearest root, found by one search. It is infinite past the limit."""
    return dijkstra(graph.matrix, indices=roots, limit=limit, min_only=True)


def arcs_scanned(graph: Graph, distance: Floats) -> int:
    """The work of the searches that gave these rows: the arcs out of every vertex that they reached."""
    reached = np.atleast_2d(distance) < math.inf
    times_reached = reached.view(np.uint8).sum(axis=0, dtype=np.uint16)  # fast, and a block is under 2^16 rows
    return int(times_reached @ graph.out_degree)


def search_effort(graph: Graph) -> int:
    """What one whole search costs SciPy at most, counted in arcs. Its heap makes a vertex dearer than an arc."""
    return graph.m + 10 * graph.n


def bursts(roots: Ints, graph: Graph) -> Iterator[Ints]:
    """Split the roots so that one call to SciPy, which cannot be interrupted, takes some tenths of a second at most."""
    size = max(1, BURST_EFFORT // search_effort(graph))
    for start in range(0, len(roots), size):
        yield roots[start : start + size]


def block_size(n: int) -> int:
    """How many searches may share one table. The table stays far below n × n on all but small graphs."""
    return max(1, min(BLOCK_CELLS // n, 16 * math.isqrt(n)))


def blocks(roots: Ints, n: int, first: int | None = None) -> Iterator[Ints]:
    """Split the roots into blocks. With `first`, the sizes double from there, so early results can bound later ones."""
    most = block_size(n)
    start = 0
    size = first or most
    while start < len(roots):
        yield roots[start : start + size]
        start += size
        size = min(2 * size, most)
