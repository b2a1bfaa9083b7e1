"""A (5+ε) roundtrip spanner (Theorems 1.5 and 4.1): a subgraph in which no roundtrip is over 5+ε times as long.

The scales are ρ_i = ρ_0 (1+δ)^i, where 1 + 4(1+δ)² = 5+ε. Arcs between strongly connected components are on no
roundtrip, so they are dropped. Then, in each component:

1. Draw a sample Q of about √n vertices, and add the shortest-path trees out of and into each (Lemma 4.2).
2. At each scale i, the hit set V'_i holds the vertices within ρ_i of some q of Q, both ways. From each vertex outside
   V'_i, run the pruned search to the radius ρ_(i−1), staying outside V'_i (ModDijkstra, Lemma 4.3). Add the arc into
   each vertex that it keeps. Stop once V'_i is every vertex.

Take a roundtrip of length L with ρ_(i−2) < L ≤ ρ_(i−1). If one of its two paths meets V'_i, then Q's trees give a path
that is longer by at most 2ρ_i. If it avoids V'_i, the search at scale i keeps a shortest path. So the roundtrip grows
to at most L + 4ρ_i < (5+ε)L. That holds on every seed. Chance affects only the time, Õ(m√n), and the size, Õ(n√n).

With `run.result_only`, searches that cannot add an arc are left out. The spanner is the same.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from explorer.engine.distances import TOLERANCE, Tree, arcs_scanned, distance_from_any, search_effort
from explorer.engine.events import ArcsAdded, ComponentStarted, Events, SampleSearched, SearchesDone
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import Run, Steps
from explorer.engine.search.hitting import HitSets, draw_q
from explorer.engine.search.pools import draw_pools, sample_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import SharedSweep, sweep
from explorer.engine.search.witnesses import Pools
from explorer.graph import Graph, Ints, Mask

DROPPED, TREE, SEARCH = range(3)
ORIGINS = ("dropped", "tree", "search")
MAX_SPANNER_SCALES = 30_000
WORTH_SIFTING = 128  # sources; for fewer, the search that sifts them costs more than theirs

Origins = NDArray[np.int8]  # DROPPED, TREE or SEARCH for each arc


def roundtrip_spanner(graph: Graph, run: Run) -> Steps[Origins]:
    """Choose the spanner's arcs, and return for each arc of the graph the step that added it."""
    origins = np.full(graph.m, DROPPED, dtype=np.int8)
    core = yield from find_core(graph)
    if core.n == 0:
        return origins
    rho = Scales.geometric(core, run.settings.delta, most=MAX_SPANNER_SCALES)
    components = _components(graph)
    if run.result_only:
        yield from _add_arcs(graph, origins, arcs=_pop_plain_cycles(graph, components), origin=TREE)
    for number, vertices in enumerate(components, start=1):
        part = graph.induced(vertices)
        run.check_fit(part.n)
        yield ComponentStarted(vertices=part.ids)
        part_origins = yield from _ComponentSpanner(part, rho, run).build(is_last=number == len(components))
        arcs_in_graph = graph.arcs_between(vertices[part.tails], vertices[part.heads])
        origins[arcs_in_graph] = part_origins
    return origins


@dataclass(frozen=True, kw_only=True)
class _Scale:
    """What step 2 has to do at one scale."""

    i: int
    radius: float  # ρ_(i−1)
    limit: float  # ρ_i, which is also the radius of V'_i
    outside: Mask  # the vertices outside V'_i
    sources: Ints


class _ComponentSpanner:
    """The spanner of one strongly connected graph, under construction."""

    def __init__(self, graph: Graph, rho: Scales, run: Run) -> None:
        self.graph = graph
        self.rho = rho
        self.run = run
        self.origins = np.full(graph.m, DROPPED, dtype=np.int8)
        self.in_no_tree = np.arange(graph.m)  # the arcs that are in none of Q's trees so far
        self.hit_sets = HitSets(graph, count_q_itself=True)

    def build(self, is_last: bool) -> Steps[Origins]:
        """Steps 1 and 2. `is_last` says that no other component follows."""
        q = yield from draw_q(self.graph, self.run)
        for event in self.hit_sets.search(q, self.run):
            yield event
            if isinstance(event, SampleSearched):
                yield from self._add_trees(event.outward, event.inward)
                # Every arc is in. Stopping may skip a random draw, which would change any later component.
                if self.run.result_only and is_last and not len(self.in_no_tree):
                    return self.origins
        last = self.rho.first_reaching(float(self.hit_sets.radius.max()))  # V'_last is every vertex
        if self.run.result_only:
            yield from self._search_where_arcs_are_missing(last)
        else:
            yield from self._search_scale_by_scale(last)
        return self.origins

    def _add_trees(self, outward: Tree, inward: Tree) -> Events:
        """Step 1, for one q."""
        graph = self.graph
        arcs = self.in_no_tree
        tails = graph.tails[arcs]
        heads = graph.heads[arcs]
        weights = graph.weights[arcs]
        # The inward tree was grown in the reversed graph, where each arc runs from its head to its tail.
        in_a_tree = outward.holds(tails, heads, weights) | inward.holds(heads, tails, weights)
        self.in_no_tree = arcs[~in_a_tree]
        yield from _add_arcs(graph, self.origins, arcs=arcs[in_a_tree], origin=TREE)
        yield from self.run.progress_if_due(effort=search_effort(graph))

    def _search_scale_by_scale(self, last: int) -> Events:
        """Step 2, as the paper has it."""
        run = self.run
        pools = None
        table = None  # one table of distances serves all the scales
        for scale in self._scales(last):
            if pools is None:
                pools = yield from self._draw_pools(last)
            run.progress("scales", done=scale.i, total=last)
            yield self.hit_sets.hit_set(scale.i, radius=scale.limit)
            search = self._search_at(scale, pools, scale.sources)
            if table is None:
                table = search.new_table()
            yield from self._add_kept_arcs(sweep(search, run, table))
            yield run.progress("scales", done=scale.i, total=last)
        yield self.hit_sets.hit_set(last, radius=self.rho[last])

    def _search_where_arcs_are_missing(self, last: int) -> Events:
        """Step 2, with only the searches that might add an arc, and with several scales to a block."""
        run = self.run
        shared = SharedSweep(run)
        pools = None
        has_scales = False
        for scale in self._scales(last):
            has_scales = True
            run.progress("scales", done=scale.i, total=last)
            yield from run.progress_if_due(effort=self.graph.m)
            sources = self._sources_near_a_missing_arc(scale)
            if not len(sources):
                continue
            if pools is None:
                pools = yield from self._draw_pools(last)
            run.progress("scales", done=scale.i, total=last)
            yield from self._add_kept_arcs(shared.add(self._search_at(scale, pools, sources)))
        yield from self._add_kept_arcs(shared.flush())
        if has_scales and pools is None:
            sample_pools(self.graph.n, run)  # the full run draws them, and the draws of later components follow

    def _draw_pools(self, last: int) -> Steps[Pools]:
        """One set of pools serves every scale, so it knows the distances up to the largest limit."""
        return draw_pools(self.graph, self.run, max_distance=self.rho[max(0, last - 1)])

    def _search_at(self, scale: _Scale, pools: Pools, sources: Ints) -> Search:
        return Search(
            self.graph,
            scale=scale.i,
            radius=scale.radius,
            depth=scale.radius,
            limit=scale.limit,
            bands=self.rho,
            pools=pools,
            sources=sources,
            closes_cycles=False,
            allowed=scale.outside,
        )

    def _sources_near_a_missing_arc(self, scale: _Scale) -> Ints:
        """The sources that might add an arc: one with both ends outside V'_i, which lies within their radius."""
        graph = self.graph
        sources = scale.sources
        radius = scale.radius * TOLERANCE**2  # looser than the search's own, so that rounding loses no source
        arcs = self.in_no_tree
        arcs = arcs[(self.origins[arcs] == DROPPED) & (graph.weights[arcs] <= radius)]
        arcs = arcs[scale.outside[graph.tails[arcs]] & scale.outside[graph.heads[arcs]]]
        if not len(arcs):
            return sources[:0]
        if len(sources) < WORTH_SIFTING:
            return sources
        to_nearest_tail = distance_from_any(graph.reverse, np.unique(graph.tails[arcs]), radius)
        self.run.work.sample_arcs += arcs_scanned(graph.reverse, to_nearest_tail)
        return sources[to_nearest_tail[sources] + graph.weights[arcs].min() <= radius]

    def _add_kept_arcs(self, searches: Events) -> Events:
        """Pass on the events of some searches, and add the arc into each vertex that they keep."""
        for event in searches:
            yield event
            if isinstance(event, SearchesDone):
                yield from _add_arcs(self.graph, self.origins, arcs=event.outcome.tree_arcs(), origin=SEARCH)

    def _scales(self, last: int) -> Iterator[_Scale]:
        """The scales below `last` at which some vertex has to search."""
        # No roundtrip from a vertex is shorter than its lightest arc out and its lightest arc in.
        least_roundtrip = self.graph.lightest_out + self.graph.reverse.lightest_out
        for i, radius, limit in _scales_with_roundtrips(self.graph, self.rho, last):
            outside = ~self.hit_sets.within(limit)
            sources = np.flatnonzero(outside & (least_roundtrip <= radius * TOLERANCE))
            if len(sources):
                yield _Scale(i=i, radius=radius, limit=limit, outside=outside, sources=sources)


def _scales_with_roundtrips(graph: Graph, rho: Scales, last: int) -> Iterator[tuple[int, float, float]]:
    """(i, radius, limit) for each scale below `last` that some roundtrip might fall in. Scale 0 is for length 0."""
    weights = np.unique(graph.weights)
    if weights[0] == 0:
        yield 0, 0.0, 0.0
    first = max(1, rho.first_reaching(weights[0] / TOLERANCE))
    for i in range(first, last):
        # This scale is for the roundtrips with previous_radius < length ≤ radius.
        previous_radius = rho[i - 2] if i > 1 else 0.0
        radius = rho[i - 1]
        weights_that_fit = np.searchsorted(weights, radius * TOLERANCE, side="right")
        if not weights_that_fit:
            continue
        longest_roundtrip = 2 * graph.n * weights[weights_that_fit - 1]  # it has under 2n arcs
        if longest_roundtrip <= previous_radius:
            continue
        if graph.whole_weights and math.floor(radius) <= previous_radius:  # no whole number lies between the two
            continue
        yield i, radius, rho[i]


def _components(graph: Graph) -> list[Ints]:
    """The vertices of each component that has a cycle: the largest first, and then by their lowest vertex."""
    by_component = np.argsort(graph.component, kind="stable")
    sizes = np.bincount(graph.component)
    ends = np.cumsum(sizes)
    starts = ends - sizes
    ranked = np.lexsort((by_component[starts], -sizes))
    with_cycles = ranked[sizes[ranked] > 1]
    return [by_component[starts[component] : ends[component]] for component in with_cycles.tolist()]


def _pop_plain_cycles(graph: Graph, components: list[Ints]) -> Ints:
    """Take the components that are a single cycle off the end of the list, and return their arcs.

    The two trees of any q hold all of those. A cycle further up the list stays, as its draws shift the later ones.
    """
    component_of_arc = graph.component[graph.tails]
    arc_count = np.bincount(component_of_arc[graph.arc_on_cycle], minlength=graph.n)
    popped = np.zeros(graph.n, dtype=bool)
    while components:
        vertices = components[-1]
        component = graph.component[vertices[0]]
        if arc_count[component] != len(vertices):  # only a single cycle has as few arcs as vertices
            break
        popped[component] = True
        components.pop()
    return np.flatnonzero(graph.arc_on_cycle & popped[component_of_arc])


def _add_arcs(graph: Graph, origins: Origins, *, arcs: Ints, origin: int) -> Events:
    """Put in the spanner those of the arcs that it lacks, and report them."""
    new = np.unique(arcs[origins[arcs] == DROPPED])
    if len(new):
        origins[new] = origin
        yield ArcsAdded(origin=ORIGINS[origin], arcs=graph.arc_names(new))
