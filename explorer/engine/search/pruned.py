"""The pruned search, ModBFS and ModDijkstra (Claim 1 and Lemma 4.3), from many sources at once.

From one source u it is Dijkstra's algorithm with one more step:

1. Take the nearest waiting vertex x. If it is in a new band j, draw that band's witnesses R^j(u).
2. If x is farther than the limit from some witness, prune it: do not follow its arcs.
3. Otherwise keep it and relax its arcs. An arc back to u closes a cycle.

Suppose that x is on a cycle or roundtrip through u of length L. A witness r is in x's band or an earlier one, so
d(x, r) ≤ d(x, u) + d(u, r) ≤ L + the width of the band. The limit allows that much, so x is kept.

examples/girth_2_plus_eps.py has that in plain Python, and the tests hold this module to it. For speed, NumPy
takes the place of the heap here, in two ways:

- A block of sources is searched together, each in its own lane. Lanes never affect each other, so a search gives the
  same answer and the same counts alone as in a block.
- A wave takes, from each lane, all the waiting vertices of its current band whose distances are already final. With
  unit weights a wave is a level of breadth-first search, so the same code is ModBFS.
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

WIDE_BLOCK = 256  # lanes, which a large graph gets if they fit in MAX_LANE_CELLS
MAX_LANE_CELLS = 25_000_000
MAX_WAVE_ARCS = 2_000_000  # bounds a wave's memory, and the time until a run can be stopped


@dataclass(frozen=True)
class Search:
    """The pruned searches of one scale, one from each source."""

    graph: Graph
    scale: int  # i
    radius: float  # no vertex of a cycle or roundtrip within this is pruned
    depth: float  # vertices are taken up to this distance from the source
    limit: float  # a vertex is pruned if it is farther than this from a witness
    bands: Scales
    pools: Pools
    sources: Ints
    closes_cycles: bool  # a search notes its shortest cycle, and ends as soon as it cannot beat it
    allowed: Mask | None = None  # the searches and their witnesses stay among these vertices

    @property
    def lanes(self) -> int:
        """How many searches share a block. A wave has a fixed cost, so a large graph gets a larger table."""
        n = self.graph.n
        wide = min(WIDE_BLOCK, n // 16, MAX_LANE_CELLS // n)
        return max(block_size(n), wide)

    @cached_property
    def short_part(self) -> tuple[Ints | None, Graph]:
        """The arcs that are no longer than `depth` (None for all), and the graph of those alone."""
        is_short = self.graph.weights <= self.depth * TOLERANCE
        if is_short.all() or not self.closes_cycles:  # the spanner has too many scales to sift the arcs for each
            return None, self.graph
        return np.flatnonzero(is_short), self.graph.with_arcs(is_short)

    def waves(self, outcome: Outcome, table: Floats) -> Iterator[Wave]:
        """Search from `outcome.sources`, and fill in the outcome. The table, from `new_table`, is left as it was."""
        search_of_lane = np.zeros(len(outcome.sources), dtype=np.int64)
        return waves([self], search_of_lane, outcome, table)

    def new_table(self, lanes: int | None = None) -> Floats:
        """Room for the paper's d[x], all infinite: the cell of vertex x in a lane is lane·n + x."""
        return np.full((lanes or self.lanes) * self.graph.n, math.inf)


def waves(searches: Sequence[Search], search_of_lane: Ints, outcome: Outcome, table: Floats) -> Iterator[Wave]:
    """Run a block in which each lane has a source of `outcome` and one of the searches, which differ only in scale."""
    lanes = _Lanes(searches, search_of_lane, outcome, table)
    while len(lanes.waiting):
        # Step 1.
        entering = lanes.enter_band()
        draw = lanes.draw_witnesses(entering)
        taken = lanes.take_nearest()
        # Step 2.
        failed_at = lanes.test(taken)
        # Step 3.
        arcs_followed = lanes.relax(kept=taken[failed_at == NONE])
        effort = arcs_followed + len(taken) + len(lanes.waiting) + int(draw.lookups.sum())
        yield Wave(
            entering=entering, bands=lanes.band[entering], draw=draw, taken=taken, failed_at=failed_at, effort=effort
        )
    lanes.clear_table()


class _Lanes:
    """The searches of one block, under way."""

    def __init__(self, searches: Sequence[Search], search_of_lane: Ints, outcome: Outcome, table: Floats) -> None:
        search = searches[0]
        count = len(outcome.sources)
        self.search = search  # for what all the searches have in common
        self.count = count
        self.outcome = outcome
        self.table = table
        self.short_arcs, self.short_graph = search.short_part

        # What depends on a lane's scale.
        self.search_of_lane = search_of_lane
        self.max_depth = np.array([each.depth * TOLERANCE for each in searches])[search_of_lane]
        self.limit = np.array([each.limit for each in searches], dtype=np.float64)[search_of_lane]
        self.allowed = None if search.allowed is None else np.array([each.allowed for each in searches])

        # Few vertices can close a cycle, and this finds them without looking for the arc.
        reverse = search.graph.reverse
        self.has_arc_to_a_source = np.zeros(reverse.n, dtype=bool)
        self.has_arc_to_a_source[reverse.heads[reverse.arcs_out(outcome.sources)]] = True

        # Each lane's band j and its witnesses R^j(u). `waiting` is the paper's heap, for all the lanes together.
        self.band = np.full(count, NONE)
        self.witnesses = np.full((count, search.pools.slots), NONE)
        self.waiting = Visits(
            lane=np.arange(count), vertex=outcome.sources, depth=np.zeros(count), arc=np.full(count, NONE)
        )
        source_cells = self._cells(self.waiting)
        table[source_cells] = 0
        self.written_cells = [source_cells]

    def enter_band(self) -> Ints:
        """Move each lane to the band j of its nearest waiting vertex, and return the lanes for which that is new."""
        bands = self.search.bands
        nearest = self._least_in_each_lane(self.waiting.depth)
        is_past_its_band = (self.band == NONE) | (nearest >= bands.rungs[self.band])
        entering = np.flatnonzero(is_past_its_band & (nearest < math.inf))
        self.band[entering] = bands.band(nearest[entering])
        return entering

    def draw_witnesses(self, entering: Ints) -> Draw:
        """Draw R^j(u) for these lanes."""
        pools = self.search.pools
        draw = pools.draw(
            sources=self.outcome.sources[entering],
            tops=self.search.bands.rungs[self.band[entering]],
            limit=self.limit[entering],
            allowed=self.allowed,
            mask_of_row=self.search_of_lane[entering],
        )
        self.witnesses[entering] = draw.witnesses
        if pools.rounds:  # a run without pruning reads no distance
            self.outcome.lookups[entering] += draw.lookups
        return draw

    def take_nearest(self) -> Visits:
        """Extract the vertices of the current band that no waiting vertex can bring nearer."""
        waiting = self.waiting
        # Any path that is still to be found goes through a waiting vertex and one more arc.
        final_up_to = self._least_in_each_lane(waiting.depth + self.search.graph.lightest_out[waiting.vertex])
        band_top = self.search.bands.rungs[self.band]
        due = (waiting.depth <= final_up_to[waiting.lane]) & (waiting.depth < band_top[waiting.lane])
        degrees = self.short_graph.out_degree[waiting.vertex[due]]
        if degrees.sum() > MAX_WAVE_ARCS:  # the later lanes wait for another wave
            arcs_of_lane = np.bincount(waiting.lane[due], weights=degrees, minlength=self.count)
            arcs_before_lane = np.cumsum(arcs_of_lane) - arcs_of_lane
            due &= (arcs_before_lane < MAX_WAVE_ARCS)[waiting.lane]
        self.waiting = waiting[~due]
        return waiting[due]

    def test(self, taken: Visits) -> Ints:
        """For each vertex x, the first witness r with d(x, r) past the limit, or NONE if x is to be kept."""
        pools = self.search.pools
        failed_at, tests = pools.test(taken.vertex, witnesses=self.witnesses, rows=taken.lane, limit=self.limit)
        if pools.rounds:
            np.add.at(self.outcome.lookups, taken.lane, tests)
            self.outcome.pruned += np.bincount(taken.lane[failed_at != NONE], minlength=self.count)
        return failed_at

    def relax(self, kept: Visits) -> int:
        """Follow the arcs out of the kept vertices, and return how many were followed."""
        search = self.search
        outcome = self.outcome
        outcome.tree.append(kept)
        outcome.kept += np.bincount(kept.lane, minlength=self.count)
        # The work counts every arc of a kept vertex, as the paper does, though the long ones are skipped below.
        np.add.at(outcome.arcs, kept.lane, search.graph.out_degree[kept.vertex])

        if search.closes_cycles and self.has_arc_to_a_source[kept.vertex].any():
            self._close_cycles(kept)

        found = self._follow_arcs(kept)
        in_bounds = found.depth <= self.max_depth[found.lane]
        if self.allowed is not None:
            in_bounds &= self.allowed[self.search_of_lane[found.lane], found.vertex]
        self._decrease_keys(found[in_bounds])

        if search.closes_cycles and outcome.cycle_length.min() < math.inf:
            can_beat_its_cycle = self.waiting.depth < outcome.cycle_length[self.waiting.lane]
            self.waiting = self.waiting[can_beat_its_cycle]
        return len(found)

    def clear_table(self) -> None:
        """Make the table infinite again. That is far cheaper than a new one, as a search touches little of it."""
        for cells in self.written_cells:
            self.table[cells] = math.inf

    def _close_cycles(self, kept: Visits) -> None:
        """Where a kept vertex has an arc to its lane's source, note the cycle if it is the lane's shortest."""
        graph = self.search.graph
        outcome = self.outcome
        last = kept[self.has_arc_to_a_source[kept.vertex]]
        last = last[graph.has_arcs(last.vertex, outcome.sources[last.lane])]
        closing_arcs = graph.arcs_between(last.vertex, outcome.sources[last.lane])
        lengths = last.depth + graph.weights[closing_arcs]
        is_shorter = lengths < outcome.cycle_length[last.lane]
        if is_shorter.any():
            last = last[is_shorter]
            best = _write_least(outcome.cycle_length, cells=last.lane, values=lengths[is_shorter])
            outcome.last_vertex[last.lane[best]] = last.vertex[best]

    def _follow_arcs(self, kept: Visits) -> Visits:
        """The head of each arc out of the kept vertices, with its depth by way of that arc."""
        graph = self.search.graph
        # Arcs that cannot end within the depth are passed over together, so a hub's long arcs cost nothing.
        kept = kept[kept.depth + graph.lightest_out[kept.vertex] <= self.max_depth[kept.lane]]
        degrees = self.short_graph.out_degree[kept.vertex]
        arcs = self.short_graph.arcs_out(kept.vertex)
        if self.short_arcs is not None:
            arcs = self.short_arcs[arcs]  # their numbers in the whole graph
        return Visits(
            lane=np.repeat(kept.lane, degrees),
            vertex=graph.heads[arcs],
            depth=np.repeat(kept.depth, degrees) + graph.weights[arcs],
            arc=arcs,
        )

    def _decrease_keys(self, found: Visits) -> None:
        """Let each vertex that was brought nearer wait at its new depth, in place of its old one."""
        nearer = found[found.depth < self.table[self._cells(found)]]
        nearer = nearer[_write_least(self.table, cells=self._cells(nearer), values=nearer.depth)]
        self.written_cells.append(self._cells(nearer))
        is_unchanged = self.table[self._cells(self.waiting)] == self.waiting.depth
        self.waiting = Visits.join([self.waiting[is_unchanged], nearer])

    def _cells(self, visits: Visits) -> Ints:
        """Where the table holds d[x] for each of the visits."""
        return visits.lane * self.search.graph.n + visits.vertex

    def _least_in_each_lane(self, values: Floats) -> Floats:
        """Given a value for each waiting vertex, each lane's least. It is infinite for a lane that has ended."""
        least = np.full(self.count, math.inf)
        np.minimum.at(least, self.waiting.lane, values)
        return least


def _write_least(table: Floats, cells: Ints, values: Floats) -> Ints:
    """Write into each of the cells the least of its values, and return the place of the first entry that gave it."""
    np.minimum.at(table, cells, values)
    tied = np.flatnonzero(table[cells] == values)
    # Ties are broken without a sort. Each tied entry writes its place, shifted below 0 to beat the value in the cell.
    # The earliest place wins, and then the value is put back.
    shifted_places = (tied - len(cells)).astype(np.float64)
    np.minimum.at(table, cells[tied], shifted_places)
    first = tied[table[cells[tied]] == shifted_places]
    table[cells[first]] = values[first]
    return first
