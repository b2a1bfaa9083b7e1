"""A shortest cycle through each vertex. This is exact, and not from the paper.

A cycle through v is a path from v to some x, an arc x → y, and a path from y back to v. If its length is at most L,
the arc can be chosen so that both paths are at most L/2 long. So one search out of v and one into v, each to the
radius L/2, find it, and on most graphs those two balls are far smaller than one of radius L.

L is not known beforehand. Each round searches without a limit from a few of the vertices that are left, takes L from
their answers, and then tries that L on all the others.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import dijkstra

from explorer.engine.algorithms.restricted import without_dead_ends
from explorer.engine.checks import whole_number
from explorer.engine.distances import TOLERANCE, Tree, trees
from explorer.engine.events import Progress
from explorer.engine.run import Steps
from explorer.graph import Floats, Graph, Ints, Mask

TRIAL_SOURCES = 16  # vertices that a round searches from without a limit
BLOCK_ENTRIES = 3_000_000  # sources × (vertices + arcs): it bounds a block's memory, and the wait for Stop


@dataclass(frozen=True)
class Cycle:
    """A directed cycle and its length.

    Attributes
    ----------
    length : float
        The sum of its weights, or its number of arcs if the graph has no weights.
    cycle : list
        Its vertices in order, each once. From `short_cycles`, it is a shortest cycle through the first of them.
    """

    length: float
    cycle: list[Hashable]


def cycle_lengths(graph: Graph, min_vertices: int = 2) -> Steps[Floats]:
    """The length of the shortest cycle through each vertex, by vertex number; infinite where there is none."""
    search = _CycleSearch(graph, min_vertices)
    yield from search.run()
    lengths = np.full(graph.n, math.inf)
    lengths[graph.numbers(search.core.ids)] = search.lower_bound
    return lengths


def list_short_cycles(graph: Graph, limit: int | None = 10, min_vertices: int = 2) -> Steps[list[Cycle]]:
    """A shortest cycle through each vertex, shortest first, and at most `limit` of them.

    A vertex that lies on a cycle already listed adds none, since that one is as short as any through it.
    """
    most = graph.n if limit is None else whole_number("limit", limit, 1)
    search = _CycleSearch(graph, min_vertices)
    covered = np.zeros(search.core.n, dtype=bool)
    cycles: list[Cycle] = []
    for progress in search.run():
        yield progress
        for vertex in search.next_in_order(skip=covered):
            if covered[vertex]:
                continue
            vertices = search.cycle_through(vertex)
            covered[vertices] = True
            names = search.core.names(vertices)
            cycles.append(Cycle(length=graph.cycle_length(graph.numbers(names)), cycle=list(names)))
            if len(cycles) == most:
                break
            yield progress
        if len(cycles) == most or covered.all():
            break
    # The searches add weights in another order, so two nearly equal lengths may have been swapped.
    return sorted(cycles, key=lambda cycle: cycle.length)


class _CycleSearch:
    """For each vertex of `core`, a `lower_bound` on its shortest cycle. Where it is `known`, it is that length."""

    def __init__(self, graph: Graph, min_vertices: int) -> None:
        min_vertices = whole_number("min_vertices", min_vertices, 2, 3)
        self.core = core = graph.nonnegative.core()
        # The vertices that lie on a cycle of two that does not count. Their searches cost more.
        self.has_excluded_cycle = np.zeros(core.n, dtype=bool)
        if min_vertices == 3:
            self.core = core = without_dead_ends(core)  # each would cost whole searches that find nothing
            two_way = core.has_arcs(core.heads, core.tails)
            self.has_excluded_cycle = np.bincount(core.tails[two_way], minlength=core.n) > 0
        self.lightest = float(self.core.weights.min(initial=math.inf))
        self.known = np.zeros(self.core.n, dtype=bool)
        self.lower_bound = np.full(self.core.n, min_vertices * self.lightest)

    def run(self) -> Iterator[Progress]:
        """Find every vertex's length. It yields after each block, and each round counts on from the vertices known."""
        first_round = True
        while not self.known.all():
            unknown = np.flatnonzero(~self.known)
            trial = unknown[:: math.ceil(len(unknown) / TRIAL_SOURCES)]
            yield from self._search(trial, longest=math.inf)
            # The first round is a cheap one, which is often enough for a short list. Each later one should finish
            # about three quarters of the vertices that are left.
            longest = np.quantile(self.lower_bound[trial], 0 if first_round else 0.75, method="lower")
            yield from self._search(np.flatnonzero(~self.known), longest=float(longest))
            first_round = False

    def next_in_order(self, skip: Mask) -> list[int]:
        """The vertices on cycles by (length, number), as far as no unknown vertex could come before them."""
        order = np.flatnonzero(~skip & (self.lower_bound < math.inf))
        order = order[np.argsort(self.lower_bound[order], kind="stable")]
        return order[np.logical_and.accumulate(self.known[order])].tolist()

    def cycle_through(self, vertex: int) -> list[int]:
        """The shortest cycle of a vertex whose length is known, listed from that vertex."""
        core, source = self.core, np.array([vertex])
        at_least_three = bool(self.has_excluded_cycle[vertex])
        radius = self._radius(float(self.lower_bound[vertex]), at_least_three)
        # These trees break ties in the same way under every release of SciPy.
        (outward,), (inward,) = trees(core, source, radius), trees(core.reverse, source, radius)
        _, arcs, lengths = self._closed_walks(source, _Balls.of_tree(outward), _Balls.of_tree(inward), at_least_three)
        arc = arcs[lengths.argmin()]
        walk = outward.path_to_root(core.tails[arc])[::-1] + inward.path_to_root(core.heads[arc])[:-1]
        return _without_repeats(walk)

    def _search(self, sources: Ints, longest: float) -> Iterator[Progress]:
        """Find the length of each source that has a cycle no longer than `longest`, and raise the others' bounds."""
        next_possible = longest + 1 if self.core.whole_weights else longest
        known_before = int(self.known.sum())
        block_size = max(1, BLOCK_ENTRIES // (self.core.n + self.core.m))
        for start in range(0, len(sources), block_size):
            block = sources[start : start + block_size]
            for at_least_three in (False, True):
                alike = block[self.has_excluded_cycle[block] == at_least_three]
                if len(alike):
                    shortest = self._shortest_found(alike, longest, at_least_three)
                    self.known[alike] = shortest <= next_possible
                    self.lower_bound[alike] = np.minimum(shortest, next_possible)
            yield Progress("searches", done=known_before + start + len(block), total=self.core.n)

    def _shortest_found(self, sources: Ints, longest: float, at_least_three: bool) -> Floats:
        """The length of a cycle through each source. It is the shortest if that is no longer than `longest`."""
        radius = self._radius(longest, at_least_three)
        outward = _Balls.around(self.core, sources, radius)
        inward = _Balls.around(self.core.reverse, sources, radius)
        rows, _, lengths = self._closed_walks(sources, outward, inward, at_least_three)
        shortest = np.full(len(sources), math.inf)
        np.minimum.at(shortest, rows, lengths)
        return shortest

    def _radius(self, longest: float, at_least_three: bool) -> float:
        """How far to search in each direction, so as to find every cycle up to that length."""
        if at_least_three:  # the argument in `_closed_walks` needs every vertex of the cycle to be in both balls
            return max(0.0, longest * TOLERANCE - self.lightest)
        return longest / 2 * TOLERANCE

    def _closed_walks(
        self, sources: Ints, outward: _Balls, inward: _Balls, at_least_three: bool
    ) -> tuple[Ints, Ints, Floats]:
        """For each arc x → y out of a source's outward ball: the source's row, the arc, and d(v, x) + w + d(y, v)."""
        core = self.core
        ball_rows, ball_vertices = np.nonzero(outward.distance < math.inf)
        rows = np.repeat(ball_rows, core.out_degree[ball_vertices])
        arcs = core.arcs_out(ball_vertices)
        tails, heads = core.tails[arcs], core.heads[arcs]
        lengths = outward.distance[rows, tails] + core.weights[arcs] + inward.distance[rows, heads]
        if at_least_three:
            # A walk holds a cycle of three or more vertices if the vertices after and before its source differ.
            # The shortest such cycle is not missed: if they agreed at each of its arcs and vertices, then, going
            # round it, its own second and last vertex would be the same.
            after_source = np.where(tails == sources[rows], heads, outward.branches(sources)[rows, tails])
            before_source = np.where(heads == sources[rows], tails, inward.branches(sources)[rows, heads])
            lengths[after_source == before_source] = math.inf
        return rows, arcs, lengths


@dataclass(frozen=True)
class _Balls:
    """Searches to one radius, with a row for each source. `parent` is negative at the source and outside its ball."""

    distance: Floats
    parent: np.typing.NDArray[np.signedinteger]

    @staticmethod
    def around(graph: Graph, sources: Ints, radius: float) -> _Balls:
        distance, parent = dijkstra(graph.matrix, indices=sources, limit=radius, return_predecessors=True)
        return _Balls(distance, parent)

    @staticmethod
    def of_tree(tree: Tree) -> _Balls:
        return _Balls(tree.distance[None], tree.parent[None])

    def branches(self, sources: Ints) -> np.typing.NDArray[np.signedinteger]:
        """For each vertex in a ball, the neighbour of the source that its path in the tree goes through."""
        rows, vertices = np.nonzero(self.parent >= 0)
        parents = self.parent[rows, vertices]
        ancestor = self.parent.copy()
        current = np.where(parents == sources[rows], vertices, parents)  # a branch's top points to itself
        while True:  # each pass doubles how far up the pointers reach
            ancestor[rows, vertices] = current
            higher = ancestor[rows, current]
            if np.array_equal(higher, current):
                return ancestor
            current = higher


def _without_repeats(walk: list[int]) -> list[int]:
    """Cut out the loops of a walk. In a shortest closed walk they have length 0.

    >>> _without_repeats([0, 1, 2, 3, 1, 4])
    [0, 1, 4]
    """
    last_place = {vertex: place for place, vertex in enumerate(walk)}
    path, place = [], 0
    while place < len(walk):
        path.append(walk[place])
        place = last_place[walk[place]] + 1
    return path
