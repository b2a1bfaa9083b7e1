"""The sample Q, its searches, and the hit sets V'_i (Lemma 4.2)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from explorer.engine.distances import TOLERANCE, Tree, arcs_scanned, blocks, bursts, search_effort, trees
from explorer.engine.events import Events, HitSet, SampleDrawn, SampleSearched
from explorer.engine.run import Answer, Run, Steps
from explorer.graph import Graph, Ints, Mask

SCALES_REPORTED = 7


class Reach:
    """For each vertex v, the q that is nearest both ways. V'_i is then one comparison, at any scale."""

    def __init__(self, graph: Graph, count_q_itself: bool) -> None:
        self.graph = graph
        self.count_q_itself = count_q_itself  # v = q certifies no cycle, so the girth must not count it
        self.radius = np.full(graph.n, math.inf)
        self.q = np.zeros(graph.n, dtype=np.int64)
        self.to_q = np.zeros(graph.n)
        self.from_q = np.zeros(graph.n)

    def search(self, q: Ints, run: Run, limit: Callable[[], float] = lambda: math.inf) -> Steps[None]:
        """Search out of and into each q, as far as `limit` says at the time."""
        graph, done = self.graph, 0
        run.progress("sample", done, len(q))
        for block in blocks(q, graph.n, first=1):
            radius = limit()
            both = _lazy_trees(graph, block, radius), _lazy_trees(graph.reverse, block, radius)
            for root, outward, inward in zip(block.tolist(), *both, strict=True):
                run.work.sample_arcs += arcs_scanned(graph, outward.distance)
                run.work.sample_arcs += arcs_scanned(graph.reverse, inward.distance)
                self._add(root, outward, inward)
                yield SampleSearched(graph.ids[root], radius, outward, inward)
                yield from run.pulse(2 * search_effort(graph))
            done += len(block)
            yield run.progress("sample", done, len(q))

    def _add(self, q: int, outward: Tree, inward: Tree) -> None:
        radius = np.maximum(outward.distance, inward.distance)
        if not self.count_q_itself:
            radius[q] = math.inf
        nearer = np.flatnonzero(radius < self.radius)
        self.radius[nearer], self.q[nearer] = radius[nearer], q
        self.to_q[nearer], self.from_q[nearer] = inward.distance[nearer], outward.distance[nearer]

    @property
    def least(self) -> float:
        """The least radius at which the hit set is not empty."""
        return float(self.radius.min())

    def within(self, radius: float) -> Mask:
        return self.radius <= radius

    def hit_set(self, scale: int, radius: float) -> HitSet:
        hit = np.flatnonzero(self.within(radius))
        certificates = zip(
            self.graph.names(self.q[hit]), self.to_q[hit].tolist(), self.from_q[hit].tolist(), strict=True
        )
        return HitSet(scale, radius, self.graph.names(hit), tuple(certificates))


def _lazy_trees(graph: Graph, roots: Ints, radius: float) -> Iterator[Tree]:
    for burst in bursts(roots, graph):
        yield from trees(graph, burst, radius * TOLERANCE)


def draw_q(graph: Graph, run: Run, may_choose: bool = True) -> Steps[Ints]:
    """The user's own Q where it has vertices in this graph, else a random one."""
    q = run.sample(graph.n, run.settings.sizes(graph.n).q)
    chosen = [vertex for vertex in dict.fromkeys(run.settings.q or ()) if vertex in graph.index]
    if may_choose and chosen:
        q = graph.numbers(chosen)
    yield SampleDrawn("Q", graph.names(q))
    return q


def first_hit_scale(
    graph: Graph,
    q: Ints,
    run: Run,
    answer: Answer,
    radius_at: Callable[[int], float],
    scale_for: Callable[[float], int],
) -> Steps[int]:
    """Offer the shortest cycle through Q, and return the least i for which V'_i is not empty.

    A search stops at the radius of the best such i so far. Nothing is lost: a cycle through q that beats the
    best one has an arc whose tail is within that radius from q and whose head is within it to q.
    """
    reach = Reach(graph, count_q_itself=False)

    def limit() -> float:
        return radius_at(scale_for(reach.least)) if reach.least < math.inf else math.inf

    for event in reach.search(q, run, limit):
        yield event
        if isinstance(event, SampleSearched):
            yield from _offer_cycle(graph, event.outward, event.inward, run, answer)
    if len(q) == graph.n:
        yield from answer.prove(math.inf)
    first = scale_for(reach.least)
    for scale in _worth_reporting(first, radius_at, scale_for):
        yield reach.hit_set(scale, radius_at(scale))
    return first


def _worth_reporting(first: int, radius_at: Callable[[int], float], scale_for: Callable[[float], int]) -> list[int]:
    """V'_i is empty below `first`, so a few evenly spread radii tell as much as all of them."""
    spread = {scale_for(radius_at(first) * step / SCALES_REPORTED) for step in range(1, SCALES_REPORTED)}
    return sorted(scale for scale in spread | {first - 1, first} if scale >= scale_for(0))


def _offer_cycle(graph: Graph, outward: Tree, inward: Tree, run: Run, answer: Answer) -> Events:
    """Close q ⇝ a → b ⇝ q over the best arc a → b."""
    arcs = graph.arcs_out(np.flatnonzero(outward.distance < answer.length / 2 * TOLERANCE))
    run.work.sample_arcs += len(arcs)
    lengths = outward.distance[graph.tails[arcs]] + graph.weights[arcs] + inward.distance[graph.heads[arcs]]
    if answer.beaten_by(graph, lengths.min(initial=math.inf)):
        arc = arcs[lengths.argmin()]
        walk = outward.climb(graph.tails[arc])[::-1] + inward.climb(graph.heads[arc])[:-1]
        yield from answer.offer(graph, _without_loops(walk))


def _without_loops(walk: list[int]) -> list[int]:
    """Where weights tie, the two halves of a closed walk can cross."""
    last_visit = {vertex: place for place, vertex in enumerate(walk)}
    cycle, place = [], 0
    while place < len(walk):
        cycle.append(walk[place])
        place = last_visit[walk[place]] + 1
    return cycle
