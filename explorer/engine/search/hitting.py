"""The sample Q, its searches, and the hit sets V'_i (Lemma 4.2).

A vertex v is hit at radius ρ if some q of Q has d(v, q) ≤ ρ and d(q, v) ≤ ρ. The hit set V'_i holds the vertices that
are hit at the radius of scale i. It is useful either way:

- If it holds some v ≠ q, there is a cycle of at most 2ρ through q.
- If a vertex is not in it, then very likely only about n/|Q| vertices are within ρ of that vertex both ways, or else Q
  would hold one of them. That is what makes the pruned searches small (Lemma 4.1).
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from explorer.engine.distances import TOLERANCE, Tree, arcs_scanned, blocks, bursts, search_effort, trees
from explorer.engine.events import Events, HitSet, SampleDrawn, SampleSearched
from explorer.engine.run import Answer, Run, Steps
from explorer.graph import Graph, Ints, Mask

SCALES_REPORTED = 7


def draw_q(graph: Graph, run: Run, may_choose: bool = True) -> Steps[Ints]:
    """Draw Q. With `may_choose`, the user's own Q takes its place if it has vertices in this graph."""
    q = run.sample(graph.n, size=run.settings.sizes(graph.n).q)  # drawn either way, so later draws do not shift
    chosen = [vertex for vertex in dict.fromkeys(run.settings.q or ()) if vertex in graph.index]
    if may_choose and chosen:
        q = graph.numbers(chosen)
    yield SampleDrawn(name="Q", vertices=graph.names(q))
    return q


def first_hit_scale(
    graph: Graph,
    q: Ints,
    run: Run,
    answer: Answer,
    *,
    radius_at: Callable[[int], float],
    scale_for: Callable[[float], int],
) -> Steps[int]:
    """Record the shortest cycle through Q, and return the least i for which V'_i is not empty.

    `radius_at(i)` is the radius of V'_i, and `scale_for(radius)` is the least i with that radius or more.
    """
    hit_sets = HitSets(graph, count_q_itself=False)

    def search_radius() -> float:
        # A search stops at the radius of the least such i so far. Nothing is lost: a cycle through q that beats the
        # best one has an arc whose tail is within that radius from q and whose head is within it to q.
        if hit_sets.least_radius == math.inf:
            return math.inf
        return radius_at(scale_for(hit_sets.least_radius))

    for event in hit_sets.search(q, run, search_radius):
        yield event
        if isinstance(event, SampleSearched):
            yield from _find_cycle_through_root(graph, event.outward, event.inward, run, answer)
    if len(q) == graph.n:
        yield from answer.prove_exact()
    first_hit = scale_for(hit_sets.least_radius)
    for scale in _scales_to_report(first_hit, radius_at, scale_for):
        yield hit_sets.hit_set(scale, radius=radius_at(scale))
    return first_hit


class HitSets:
    """The hit sets of all scales at once: for each vertex v, the least radius at which it is hit, and by which q."""

    def __init__(self, graph: Graph, count_q_itself: bool) -> None:
        self.graph = graph
        self.count_q_itself = count_q_itself  # v = q shows no cycle, so the girth must not count it
        self.radius = np.full(graph.n, math.inf)  # max(d(v, q), d(q, v))
        self.q = np.zeros(graph.n, dtype=np.int64)
        self.to_q = np.zeros(graph.n)
        self.from_q = np.zeros(graph.n)

    def search(self, q: Ints, run: Run, search_radius: Callable[[], float] = lambda: math.inf) -> Steps[None]:
        """Search out of and into each vertex of Q, as far as `search_radius` says at the start of each block."""
        graph = self.graph
        done = 0
        run.progress("sample", done, total=len(q))
        for block in blocks(q, graph.n, first=1):
            radius = search_radius()
            outward_trees = _lazy_trees(graph, block, radius)
            inward_trees = _lazy_trees(graph.reverse, block, radius)
            for root, outward, inward in zip(block.tolist(), outward_trees, inward_trees, strict=True):
                run.work.sample_arcs += arcs_scanned(graph, outward.distance)
                run.work.sample_arcs += arcs_scanned(graph.reverse, inward.distance)
                self._add(root, outward, inward)
                yield SampleSearched(root=graph.ids[root], radius=radius, outward=outward, inward=inward)
                yield from run.progress_if_due(effort=2 * search_effort(graph))
            done += len(block)
            yield run.progress("sample", done, total=len(q))

    def _add(self, q: int, outward: Tree, inward: Tree) -> None:
        """Note the vertices that this q hits at a smaller radius than the earlier ones did."""
        radius = np.maximum(outward.distance, inward.distance)
        if not self.count_q_itself:
            radius[q] = math.inf
        nearer = np.flatnonzero(radius < self.radius)
        self.radius[nearer] = radius[nearer]
        self.q[nearer] = q
        self.to_q[nearer] = inward.distance[nearer]
        self.from_q[nearer] = outward.distance[nearer]

    @property
    def least_radius(self) -> float:
        """The least radius at which the hit set is not empty."""
        return float(self.radius.min())

    def within(self, radius: float) -> Mask:
        """Which vertices are hit at this radius."""
        return self.radius <= radius

    def hit_set(self, scale: int, radius: float) -> HitSet:
        """The event that reports V'_scale, which has this radius."""
        names = self.graph.names
        hit = np.flatnonzero(self.within(radius))
        certificates = zip(names(self.q[hit]), self.to_q[hit].tolist(), self.from_q[hit].tolist(), strict=True)
        return HitSet(scale=scale, radius=radius, vertices=names(hit), certificates=tuple(certificates))


def _lazy_trees(graph: Graph, roots: Ints, radius: float) -> Iterator[Tree]:
    """The tree of each root, computed a burst at a time so that the run can be stopped in between."""
    for burst in bursts(roots, graph):
        yield from trees(graph, burst, radius * TOLERANCE)


def _scales_to_report(
    first_hit: int, radius_at: Callable[[int], float], scale_for: Callable[[float], int]
) -> list[int]:
    """The first scale that is hit, the one before it, and a few evenly spread radii, whose hit sets are all empty."""
    spread = {scale_for(radius_at(first_hit) * step / SCALES_REPORTED) for step in range(1, SCALES_REPORTED)}
    lowest = scale_for(0)
    return sorted(scale for scale in spread | {first_hit - 1, first_hit} if scale >= lowest)


def _find_cycle_through_root(graph: Graph, outward: Tree, inward: Tree, run: Run, answer: Answer) -> Events:
    """Record the shortest cycle q ⇝ a → b ⇝ q through the root q of the two trees, if it beats the answer."""
    # A better cycle has an arc a → b across its halfway point, so a is nearer than half of the best length.
    tails = np.flatnonzero(outward.distance < answer.length / 2 * TOLERANCE)
    arcs = graph.arcs_out(tails)
    run.work.sample_arcs += len(arcs)
    lengths = outward.distance[graph.tails[arcs]] + graph.weights[arcs] + inward.distance[graph.heads[arcs]]
    if answer.beaten_by(graph, lengths.min(initial=math.inf)):
        arc = arcs[lengths.argmin()]
        way_there = outward.path_to_root(graph.tails[arc])[::-1]
        way_back = inward.path_to_root(graph.heads[arc])[:-1]
        yield from answer.record_cycle(graph, _without_loops(way_there + way_back))


def _without_loops(walk: list[int]) -> list[int]:
    """A closed walk as a simple cycle. Where weights tie, the way there and the way back can cross."""
    last_visit = {vertex: place for place, vertex in enumerate(walk)}
    cycle = []
    place = 0
    while place < len(walk):
        cycle.append(walk[place])
        place = last_visit[walk[place]] + 1
    return cycle
