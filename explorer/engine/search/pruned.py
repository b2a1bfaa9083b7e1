"""ModBFS and ModDijkstra: the pruned search, from many sources at once.

Each source has a lane of its own, and lanes never affect each other: a search gives the same answer and the
same counts alone as in a block. A wave takes from each lane all the waiting vertices of its current band that
Dijkstra's algorithm could extract before any of their arcs matter. With unit weights a wave is a BFS level.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from explorer.engine.distances import TOLERANCE, block_size
from explorer.engine.search.records import Outcome, Visits, Wave
from explorer.engine.search.scales import Scales
from explorer.engine.search.witnesses import NONE, Draw, Pools
from explorer.graph import Floats, Graph, Ints, Mask

WIDE_BLOCK = 256
MAX_LANE_CELLS = 25_000_000
MAX_WAVE_ARCS = 2_000_000  # bounds a wave's memory, and the time until a run can be stopped


@dataclass(frozen=True)
class Search:
    """The searches of one scale. They expand vertices up to `depth`, and stay inside `allowed` if it is given.

    Every cycle or roundtrip within `radius` survives, because each of its vertices is within `limit` of
    every witness. With `closes_cycles`, a lane ends as soon as it cannot beat the cycle it has closed.
    """

    graph: Graph
    scale: int
    radius: float
    depth: float
    limit: float
    bands: Scales
    pools: Pools
    sources: Ints
    closes_cycles: bool
    allowed: Mask | None = None

    @property
    def lanes(self) -> int:
        """How many searches share a block. A wave has a fixed cost, so a large graph gets a larger table."""
        return max(block_size(self.graph.n), min(WIDE_BLOCK, self.graph.n // 16, MAX_LANE_CELLS // self.graph.n))

    @cached_property
    def short_part(self) -> tuple[Ints | None, Graph]:
        """The arcs worth following (None for all), and the graph of those alone.

        The spanner has too many scales to sift them for each.
        """
        short = self.graph.weights <= self.depth * TOLERANCE
        if short.all() or not self.closes_cycles:
            return None, self.graph
        return np.flatnonzero(short), self.graph.with_arcs(short)

    def waves(self, outcome: Outcome, table: Floats) -> Iterator[Wave]:
        """Search from outcome.sources. `table` holds d[x] for each lane; it is all infinite before and after."""
        return waves([self], np.zeros(len(outcome.sources), dtype=np.int64), outcome, table)

    def new_table(self, lanes: int | None = None) -> Floats:
        return np.full((lanes or self.lanes) * self.graph.n, math.inf)


def waves(searches: Sequence[Search], layer: Ints, outcome: Outcome, table: Floats) -> Iterator[Wave]:
    """Lane l does searches[layer[l]] from outcome.sources[l]. The searches may differ only in their scale."""
    lanes = _Lanes(searches, layer, outcome, table)
    while len(lanes.waiting):
        entering = lanes.enter_band()
        draw = lanes.draw_witnesses(entering)
        taken = lanes.take_nearest()
        failed_at = lanes.test(taken)
        arcs = lanes.relax(taken[failed_at == NONE])
        effort = arcs + len(taken) + len(lanes.waiting) + int(draw.lookups.sum())
        yield Wave(entering, lanes.band[entering], draw, taken, failed_at, effort)
    lanes.clear_table()


class _Lanes:
    """The searches of one block, under way. `waiting` is the paper's heap, for all the lanes together."""

    def __init__(self, searches: Sequence[Search], layer: Ints, outcome: Outcome, table: Floats) -> None:
        self.search = search = searches[0]
        self.layer, self.outcome, self.table = layer, outcome, table
        self.depth = np.array([each.depth * TOLERANCE for each in searches])[layer]
        self.limit = np.array([each.limit for each in searches], dtype=np.float64)[layer]
        self.allowed = None if search.allowed is None else np.array([each.allowed for each in searches])
        self.short_arcs, self.short = search.short_part
        back = search.graph.reverse
        self.before_a_source = np.zeros(back.n, dtype=bool)
        self.before_a_source[back.heads[back.arcs_out(outcome.sources)]] = True
        self.count = count = len(outcome.sources)
        self.band = np.full(count, NONE)
        self.witnesses = np.full((count, search.pools.slots), NONE)
        self.waiting = Visits(np.arange(count), outcome.sources, np.zeros(count), np.full(count, NONE))
        self.touched = [self._cells(self.waiting)]
        table[self.touched[0]] = 0

    def enter_band(self) -> Ints:
        """Move each lane to the band j of its nearest waiting vertex, and return the lanes for which that is new."""
        bands, nearest = self.search.bands, _least(self.count, self.waiting.lane, self.waiting.depth)
        past_its_band = (self.band == NONE) | (nearest >= bands.rungs[self.band])
        entering = np.flatnonzero(past_its_band & (nearest < math.inf))
        self.band[entering] = bands.band(nearest[entering])
        return entering

    def draw_witnesses(self, entering: Ints) -> Draw:
        """R^j(u) for these lanes."""
        search = self.search
        tops = search.bands.rungs[self.band[entering]]
        sources = self.outcome.sources[entering]
        draw = search.pools.draw(sources, tops, self.limit[entering], self.allowed, self.layer[entering])
        self.witnesses[entering] = draw.witnesses
        if search.pools.rounds:
            self.outcome.lookups[entering] += draw.lookups
        return draw

    def take_nearest(self) -> Visits:
        """Extract the vertices of the current band that no waiting vertex can bring nearer."""
        waiting, search = self.waiting, self.search
        settled = _least(self.count, waiting.lane, waiting.depth + search.graph.lightest_out[waiting.vertex])
        top = search.bands.rungs[self.band]
        due = (waiting.depth <= settled[waiting.lane]) & (waiting.depth < top[waiting.lane])
        degrees = self.short.out_degree[waiting.vertex[due]]
        if degrees.sum() > MAX_WAVE_ARCS:  # the later lanes wait for another wave
            arcs = np.bincount(waiting.lane[due], degrees, minlength=self.count)
            due &= (np.cumsum(arcs) - arcs < MAX_WAVE_ARCS)[waiting.lane]
        self.waiting = waiting[~due]
        return waiting[due]

    def test(self, taken: Visits) -> Ints:
        """For each vertex x, the first witness r with d(x, r) past the limit, or NONE if x is to be kept."""
        pools = self.search.pools
        failed_at, tests = pools.test(taken.vertex, self.witnesses, taken.lane, self.limit)
        if pools.rounds:
            np.add.at(self.outcome.lookups, taken.lane, tests)
            self.outcome.pruned += np.bincount(taken.lane[failed_at != NONE], minlength=self.count)
        return failed_at

    def relax(self, kept: Visits) -> int:
        """Follow the arcs out of the kept vertices, and return how many were handled.

        An arc to u closes a cycle; others may bring their heads nearer.
        """
        search, outcome = self.search, self.outcome
        outcome.tree.append(kept)
        outcome.kept += np.bincount(kept.lane, minlength=self.count)
        np.add.at(outcome.arcs, kept.lane, search.graph.out_degree[kept.vertex])
        if search.closes_cycles and self.before_a_source[kept.vertex].any():
            _close_cycles(self._back_to_source(kept), outcome)
        found = self._onwards(kept)
        inside = found.depth <= self.depth[found.lane]
        if self.allowed is not None:
            inside &= self.allowed[self.layer[found.lane], found.vertex]
        self._decrease_keys(found[inside])
        if search.closes_cycles and outcome.cycle_length.min() < math.inf:
            self.waiting = self.waiting[self.waiting.depth < outcome.cycle_length[self.waiting.lane]]
        return len(found)

    def clear_table(self) -> None:
        for cells in self.touched:
            self.table[cells] = math.inf

    def _back_to_source(self, kept: Visits) -> Visits:
        graph, sources = self.search.graph, self.outcome.sources
        last = kept[self.before_a_source[kept.vertex]]
        last = last[graph.has_arcs(last.vertex, sources[last.lane])]
        arcs = graph.arcs_between(last.vertex, sources[last.lane])
        return Visits(last.lane, sources[last.lane], last.depth + graph.weights[arcs], arcs)

    def _onwards(self, kept: Visits) -> Visits:
        """Arcs that cannot end within the depth are passed over together, so a hub's long arcs cost nothing."""
        graph = self.search.graph
        kept = kept[kept.depth + graph.lightest_out[kept.vertex] <= self.depth[kept.lane]]
        degrees, arcs = self.short.out_degree[kept.vertex], self.short.arcs_out(kept.vertex)
        if self.short_arcs is not None:
            arcs = self.short_arcs[arcs]
        depth = np.repeat(kept.depth, degrees) + graph.weights[arcs]
        return Visits(np.repeat(kept.lane, degrees), graph.heads[arcs], depth, arcs)

    def _decrease_keys(self, found: Visits) -> None:
        nearer = found[found.depth < self.table[self._cells(found)]]
        nearer = nearer[_one_best_each(self.table, self._cells(nearer), nearer.depth)]
        self.touched.append(self._cells(nearer))
        unbeaten = self.table[self._cells(self.waiting)] == self.waiting.depth
        self.waiting = Visits.join([self.waiting[unbeaten], nearer])

    def _cells(self, visits: Visits) -> Ints:
        return visits.lane * self.search.graph.n + visits.vertex


def _least(lanes: int, lane: Ints, values: Floats) -> Floats:
    least = np.full(lanes, math.inf)
    np.minimum.at(least, lane, values)
    return least


def _one_best_each(table: Floats, cells: Ints, depth: Floats) -> Ints:
    """Write the least depth into each cell, and return the place of the first entry that gave it."""
    np.minimum.at(table, cells, depth)
    best = np.flatnonzero(table[cells] == depth)
    tickets = (best - len(cells)).astype(np.float64)  # negative, so they beat the depths for a moment
    np.minimum.at(table, cells[best], tickets)
    first = best[table[cells[best]] == tickets]
    table[cells[first]] = depth[first]
    return first


def _close_cycles(back_at_source: Visits, outcome: Outcome) -> None:
    shorter = back_at_source[back_at_source.depth < outcome.cycle_length[back_at_source.lane]]
    if len(shorter):
        best = shorter[_one_best_each(outcome.cycle_length, shorter.lane, shorter.depth)]
        outcome.last_vertex[best.lane] = outcome.graph.tails[best.arc]
