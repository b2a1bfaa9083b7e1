"""The greedy roundtrip spanner, to compare with. It is not from the paper, and it needs all the distances.

It takes the pairs of vertices from the shortest roundtrip up. If the arcs kept so far stretch a pair's roundtrip too
far, it adds the arcs of that roundtrip.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from numbers import Real

import numpy as np

from explorer.analysis.components import component_groups
from explorer.engine.distances import Tree, bursts, distances
from explorer.engine.events import Progress
from explorer.engine.run import Steps, drain
from explorer.errors import InputError
from explorer.graph import Floats, Graph, Ints, Mask

MAX_COMPONENT = 5_000  # vertices. It then takes about 1.2 GB
PAIRS_SORTED_AT_ONCE = 500_000
PAIRS_CHECKED_AT_ONCE = 2048
PAIRS_SAMPLED = 50_000  # to choose the bands
PAIRS_FOR_PROGRESS = 300


def greedy_spanner(graph: Graph, stretch: float, tick: Callable[[], object] = lambda: None) -> Mask:
    """Which arcs are kept. `tick` is called often, and may raise to stop the work."""
    (kept,) = drain(greedy_spanners(graph, [stretch]), lambda event: tick())
    return kept


def greedy_spanners(graph: Graph, stretches: Sequence[float]) -> Steps[list[Mask]]:
    """Which arcs are kept for each of the stretches. They share the graph's distances and shortest paths.

    The stages of its progress are "searches", in vertices, and "roundtrips": about how many pairs are within their
    bound so far, over all the stretches.
    """
    bounds = [checked_stretch(stretch) for stretch in stretches]
    if refusal := greedy_refusal(graph):
        raise InputError(refusal)
    graph = graph.nonnegative
    sizes = np.bincount(graph.component)
    on_cycles = np.flatnonzero(sizes[graph.component] > 1)
    all_pairs = len(bounds) * int((sizes * (sizes - 1) // 2).sum())
    spanners = [np.zeros(graph.m, dtype=bool) for _ in bounds]
    searched = pairs_done = 0
    for vertices in component_groups(graph, on_cycles):
        part = graph.induced(vertices)
        distance = np.empty((part.n, part.n))
        for block in bursts(np.arange(part.n), part):
            distance[block] = distances(part, block)
            searched += len(block)
            yield Progress("searches", done=searched, total=len(on_cycles))
        roundtrips = _Roundtrips(part, distance)
        arcs_in_graph = graph.arcs_between(vertices[part.tails], vertices[part.heads])
        pairs_in_part = int(np.count_nonzero(roundtrips.length < math.inf))
        for bound, kept in zip(bounds, spanners, strict=True):
            spanner = _GrowingSpanner(part)
            for share in spanner.grow(roundtrips, bound):
                yield Progress("roundtrips", done=pairs_done + int(share * pairs_in_part), total=all_pairs)
            pairs_done += pairs_in_part
            kept[arcs_in_graph] = spanner.kept
    return spanners


def greedy_refusal(graph: Graph) -> str | None:
    """Why the graph is too large for the greedy spanner, or None if it is not."""
    largest = int(np.bincount(graph.component).max(initial=0))
    if largest <= MAX_COMPONENT:
        return None
    return (
        "The greedy spanner keeps the distance between every two vertices of a strong component, so it takes "
        f"components of at most {MAX_COMPONENT:,} vertices. This graph has one of {largest:,}. "
        "The paper's spanner needs no such table."
    )


def checked_stretch(stretch: float) -> float:
    """The stretch as a built-in float, if it is a finite number of at least 1."""
    if isinstance(stretch, bool) or not isinstance(stretch, Real) or not 1 <= stretch <= sys.float_info.max:
        raise InputError(f"The stretch must be a finite number of at least 1, not {stretch!r}.")
    return float(stretch)


class _Roundtrips:
    """The shortest roundtrips of a graph. `length[u, v]` is finite just if u < v and they have a roundtrip."""

    def __init__(self, graph: Graph, distance: Floats) -> None:
        self.graph = graph
        self.trees = [Tree(graph, distance=row, root=root) for root, row in enumerate(distance)]
        self.length = distance + distance.T
        self.length[np.tri(graph.n, dtype=bool)] = math.inf

    def bands(self) -> Iterator[Ints]:
        """The pairs, as u × n + v, in bands of increasing length. Sorting them all at once could not be stopped."""
        lengths = self.length.ravel()
        step = max(1, len(lengths) // PAIRS_SAMPLED)
        sample = np.sort(lengths[::step])
        per_band = max(1, PAIRS_SORTED_AT_ONCE // step)
        limits = np.unique([0, *sample[per_band::per_band], math.inf])
        for low, high in pairwise(limits):
            yield np.flatnonzero((low <= lengths) & (lengths < high))

    def some_pairs(self) -> Ints:
        """A few pairs that have a roundtrip, spread evenly over the table."""
        pairs = np.flatnonzero(self.length < math.inf)
        return pairs[:: math.ceil(len(pairs) / PAIRS_FOR_PROGRESS)].copy()

    def arcs(self, u: int, v: int) -> Ints:
        """The arcs of a shortest path from u to v, and of one back."""
        there, back = self.trees[u].path_to_root(v)[::-1], self.trees[v].path_to_root(u)[::-1]
        walk = there + back[1:]
        return self.graph.arcs_between(walk[:-1], walk[1:])


class _GrowingSpanner:
    """The arcs `kept` so far, and the `distance` between every two vertices along them."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.kept = np.zeros(graph.m, dtype=bool)
        self.distance = np.full((graph.n, graph.n), math.inf)
        np.fill_diagonal(self.distance, 0)

    def grow(self, roundtrips: _Roundtrips, bound: float) -> Iterator[float]:
        """Add roundtrips until none is stretched past the bound. It often yields about what share is within it."""
        lengths = roundtrips.length.ravel()
        # Nearly all the time goes to the first few pairs in the order, so a pair's place says little of the progress.
        sample = roundtrips.some_pairs()

        def share_within_bound() -> float:
            return 1 - len(self._stretched(sample, lengths, bound)) / len(sample)

        for band in roundtrips.bands():
            # Distances only shrink, so a pair that is within the bound now needs no place in the order.
            pairs = self._stretched(band, lengths, bound)
            pairs = pairs[np.argsort(lengths[pairs], kind="stable")]
            yield share_within_bound()
            for start in range(0, len(pairs), PAIRS_CHECKED_AT_ONCE):
                waiting = pairs[start : start + PAIRS_CHECKED_AT_ONCE]
                while len(waiting := self._stretched(waiting, lengths, bound)):
                    arcs = roundtrips.arcs(*divmod(int(waiting[0]), self.graph.n))
                    for arc in arcs[~self.kept[arcs]].tolist():
                        self._add(arc)
                        yield share_within_bound()
                    waiting = waiting[1:]

    def _stretched(self, pairs: Ints, lengths: Floats, bound: float) -> Ints:
        """Those of the pairs whose roundtrip along the kept arcs is too long."""
        u, v = np.divmod(pairs, self.graph.n)
        now = self.distance[u, v] + self.distance[v, u]
        with np.errstate(over="ignore"):  # an allowance may overflow, but a missing roundtrip is still too long
            return pairs[(now > bound * lengths[pairs]) | (now == math.inf)]

    def _add(self, arc: int) -> None:
        """Keep the arc, and update the distances.

        It can shorten a path only if it brings the path's start nearer to its head, and its tail nearer to the end.
        """
        self.kept[arc] = True
        table, tail, head = self.distance, self.graph.tails[arc], self.graph.heads[arc]
        weight = self.graph.weights[arc]
        to_head = table[:, tail] + weight
        starts = np.flatnonzero(to_head < table[:, head])
        ends = np.flatnonzero(weight + table[head] < table[tail])
        cells = (starts[:, None] * self.graph.n + ends).ravel()
        through_arc = (to_head[starts, None] + table[head, ends]).ravel()
        flat = table.ravel()
        flat[cells] = np.minimum(flat[cells], through_arc)
