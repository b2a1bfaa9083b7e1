"""The (5+ε) roundtrip spanner."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from explorer.engine.distances import TOLERANCE, Tree, arcs_scanned, distance_from_any, search_effort
from explorer.engine.events import ArcsAdded, ComponentStarted, Events, SampleSearched, SearchesDone
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import Run, Steps
from explorer.engine.search.hitting import Reach, draw_q
from explorer.engine.search.pools import draw_pools, sample_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import SharedSweep, sweep
from explorer.graph import Graph, Ints, Mask

DROPPED, TREE, SEARCH = range(3)
ORIGINS = ("dropped", "tree", "search")
MAX_SPANNER_SCALES = 30_000
WORTH_SIFTING = 128  # sources; for fewer, the search that sifts them costs more than theirs

Origins = NDArray[np.int8]  # DROPPED, TREE or SEARCH for each arc


def roundtrip_spanner(graph: Graph, run: Run) -> Steps[Origins]:
    """Theorem 4.1, on each strongly connected component. Arcs between components are on no roundtrip.

    Take a roundtrip of length L with ρ_(i−2) < L ≤ ρ_(i−1). Each of its two paths either meets V'_i, and Q's
    trees then give a detour of at most 2ρ_i, or avoids it, and the search at scale i then keeps the path itself.
    The stretch is at most 1 + 4(1+δ)² = 5+ε, on every seed.

    With `run.result_only`, searches that cannot add an arc are left out. The spanner is the same.
    """
    origins = np.zeros(graph.m, dtype=np.int8)
    core = yield from find_core(graph)
    if core.n == 0:
        return origins
    rho = Scales.geometric(core, run.settings.delta, MAX_SPANNER_SCALES)
    components = _components(graph)
    if run.result_only:
        yield from _add(graph, origins, _take_plain_cycles(graph, components), TREE)
    for place, vertices in enumerate(components, 1):
        part = graph.induced(vertices)
        run.check_fit(part.n)
        yield ComponentStarted(part.ids)
        kept = yield from _Component(part, rho, run).span(is_last=place == len(components))
        origins[graph.arcs_between(vertices[part.tails], vertices[part.heads])] = kept
    return origins


def _components(graph: Graph) -> list[Ints]:
    """The vertices of each component that has a cycle, the largest first."""
    order, sizes = np.argsort(graph.component, kind="stable"), np.bincount(graph.component)
    ends = np.cumsum(sizes)
    ranked = np.lexsort((order[ends - sizes], -sizes))
    return [order[ends[c] - sizes[c] : ends[c]] for c in ranked[sizes[ranked] > 1].tolist()]


def _take_plain_cycles(graph: Graph, components: list[Ints]) -> Ints:
    """Take the components that are a single cycle off the end of the list, and return their arcs.

    The two trees of any q hold all of those. A cycle further up the list stays, as its draws shift the later ones.
    """
    of_arc = graph.component[graph.tails]
    inner = of_arc == graph.component[graph.heads]
    arcs = np.bincount(of_arc[inner], minlength=graph.n)
    taken = np.zeros(graph.n, dtype=bool)
    while components and arcs[graph.component[components[-1][0]]] == len(components[-1]):
        taken[graph.component[components.pop()[0]]] = True
    return np.flatnonzero(inner & taken[of_arc])


class _Component:
    """The spanner of one strongly connected graph, under construction."""

    def __init__(self, graph: Graph, rho: Scales, run: Run) -> None:
        self.graph, self.rho, self.run = graph, rho, run
        self.origins = np.zeros(graph.m, dtype=np.int8)
        self.missing = np.arange(graph.m)  # the arcs that are in none of Q's trees so far
        self.reach = Reach(graph, count_q_itself=True)

    def span(self, is_last: bool) -> Steps[Origins]:
        q = yield from draw_q(self.graph, self.run)
        for event in self.reach.search(q, self.run):
            yield event
            if isinstance(event, SampleSearched):
                yield from self._add_trees(event.outward, event.inward)
                if self.run.result_only and is_last and not len(self.missing):
                    return self.origins
        last = self.rho.first_reaching(float(self.reach.radius.max()))  # V'_last is all of V
        if self.run.result_only:
            yield from self._search_where_arcs_are_missing(last)
        else:
            yield from self._search_scale_by_scale(last)
        return self.origins

    def _add_trees(self, outward: Tree, inward: Tree) -> Events:
        graph, missing = self.graph, self.missing
        tails, heads, weights = graph.tails[missing], graph.heads[missing], graph.weights[missing]
        new = outward.holds(tails, heads, weights) | inward.holds(heads, tails, weights)
        self.missing = missing[~new]
        yield from _add(graph, self.origins, missing[new], TREE)
        yield from self.run.pulse(search_effort(graph))

    def _search_scale_by_scale(self, last: int) -> Events:
        graph, rho, run = self.graph, self.rho, self.run
        pools = table = None
        for i, radius, limit, outside, sources in self._scales(last):
            pools = pools or (yield from draw_pools(graph, run, reach=rho[max(0, last - 1)]))
            run.progress("scales", i, last)
            yield self.reach.hit_set(i, limit)
            search = Search(graph, i, radius, radius, limit, rho, pools, sources, closes_cycles=False, allowed=outside)
            table = search.new_table() if table is None else table
            yield from self._add_found(sweep(search, run, table))
            yield run.progress("scales", i, last)
        yield self.reach.hit_set(last, rho[last])

    def _search_where_arcs_are_missing(self, last: int) -> Events:
        graph, rho, run = self.graph, self.rho, self.run
        shared, pools, pools_due = SharedSweep(run), None, False
        for i, radius, limit, outside, sources in self._scales(last):
            run.progress("scales", i, last)
            yield from run.pulse(graph.m)
            sources, pools_due = self._near_a_missing_arc(sources, radius, outside), True
            if not len(sources):
                continue
            pools = pools or (yield from draw_pools(graph, run, reach=rho[max(0, last - 1)]))
            run.progress("scales", i, last)
            search = Search(graph, i, radius, radius, limit, rho, pools, sources, closes_cycles=False, allowed=outside)
            yield from self._add_found(shared.add(search))
        yield from self._add_found(shared.flush())
        if pools_due and pools is None:
            sample_pools(graph.n, run)  # the draws of later components follow these

    def _near_a_missing_arc(self, sources: Ints, radius: float, outside: Mask) -> Ints:
        """A search can add an arc only if both its ends are outside V'_i and it lies within the radius."""
        graph, depth = self.graph, radius * TOLERANCE**2
        arcs = self.missing[(self.origins[self.missing] == DROPPED) & (graph.weights[self.missing] <= depth)]
        arcs = arcs[outside[graph.tails[arcs]] & outside[graph.heads[arcs]]]
        if not len(arcs):
            return sources[:0]
        if len(sources) < WORTH_SIFTING:
            return sources
        distance = distance_from_any(graph.reverse, np.unique(graph.tails[arcs]), depth)
        self.run.work.sample_arcs += arcs_scanned(graph.reverse, distance)
        return sources[distance[sources] + graph.weights[arcs].min() <= depth]

    def _add_found(self, searches: Events) -> Events:
        for event in searches:
            yield event
            if isinstance(event, SearchesDone):
                yield from _add(self.graph, self.origins, event.outcome.tree_arcs(), SEARCH)

    def _scales(self, last: int) -> Iterator[tuple[int, float, float, Mask, Ints]]:
        """(i, radius, limit, the vertices outside V'_i, the sources) for each scale that has a source."""
        shortest_through = self.graph.lightest_out + self.graph.reverse.lightest_out
        for i, radius, limit in _scales_with_roundtrips(self.graph, self.rho, last):
            outside = ~self.reach.within(limit)
            sources = np.flatnonzero(outside & (shortest_through <= radius * TOLERANCE))
            if len(sources):
                yield i, radius, limit, outside, sources


def _scales_with_roundtrips(graph: Graph, rho: Scales, last: int) -> Iterator[tuple[int, float, float]]:
    """(i, radius, limit) for each scale below `last` that some roundtrip might fall in. Scale 0 is for length 0."""
    weights = np.unique(graph.weights)
    if weights[0] == 0:
        yield 0, 0.0, 0.0
    for i in range(max(1, rho.first_reaching(weights[0] / TOLERANCE)), last):
        floor, radius = (rho[i - 2] if i > 1 else 0.0), rho[i - 1]
        fitting = np.searchsorted(weights, radius * TOLERANCE, side="right")
        in_reach = fitting and 2 * graph.n * weights[fitting - 1] > floor  # a roundtrip has under 2n arcs
        if in_reach and not (graph.whole_weights and math.floor(radius) <= floor):
            yield i, radius, rho[i]


def _add(graph: Graph, origins: Origins, arcs: Ints, origin: int) -> Events:
    new = np.unique(arcs[origins[arcs] == DROPPED])
    if len(new):
        origins[new] = origin
        yield ArcsAdded(ORIGINS[origin], graph.arc_names(new))
