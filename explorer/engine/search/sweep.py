"""A sweep: the pruned search from every source, with its work counted and its events reported.

`pruned.py` does the searching. A plain run reports only the end of each block of sources. With `run.detail` each source
is searched alone, and every band, witness and vertex is reported. `replay` does that for any one source afterwards.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import (
    BandEntered,
    Events,
    ScaleChosen,
    SearchesDone,
    SearchStarted,
    VertexKept,
    VertexPruned,
    WitnessesDrawn,
)
from explorer.engine.run import Answer, Run, Steps, lower_bound_past
from explorer.engine.search.pruned import Search, waves
from explorer.engine.search.records import Outcome, Wave
from explorer.engine.search.witnesses import NONE
from explorer.graph import Floats

SHARED_CELLS = 1_000_000  # the least size of the table that the searches of several scales share
WAVE_EFFORT = 15_000  # the fixed cost of a wave, in the units of `Run.progress_if_due`
NUMPY_STEP = 4  # and that of each arc in it


def sweep_for_cycles(search: Search, run: Run, answer: Answer) -> Events:
    """Sweep, and record the cycles found. Afterwards the answer is the girth, or the girth is above the radius."""
    for event in sweep(search, run):
        yield event
        if isinstance(event, SearchesDone):
            lengths = event.outcome.cycle_length
            for lane in np.flatnonzero(lengths < math.inf).tolist():
                if answer.beaten_by(search.graph, lengths[lane]):
                    yield from answer.record_cycle(search.graph, event.outcome.cycle(lane))
    yield from answer.prove(lower_bound_past(search.graph, search.radius))


def sweep(search: Search, run: Run, table: Floats | None = None) -> Events:
    """Search from every source. `SearchesDone` ends each block. A caller with many scales can lend them one table."""
    yield ScaleChosen(scale=search.scale, radius=search.radius, limit=search.limit, search=search)
    if table is None:
        table = search.new_table()
    total = len(search.sources)
    reports_progress = search.closes_cycles  # the spanner counts its progress in scales, not in searches
    if reports_progress:
        run.progress("searches", done=0, total=total)
    block_size = 1 if run.detail else search.lanes
    for start in range(0, total, block_size):
        sources = search.sources[start : start + block_size]
        if run.detail:
            outcome = yield from replay(search, source=int(sources[0]))
        else:
            outcome = Outcome(search.graph, sources)
            yield from _run_waves(search.waves(outcome, table), run)
        yield _finish_block(outcome, run)
        if reports_progress:
            yield run.progress("searches", done=start + len(sources), total=total)


class SharedSweep:
    """The searches of many scales, gathered into full blocks, since a wave has a fixed cost."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.pending: list[Search] = []
        self.lanes_filled = 0
        self.table = np.zeros(0)

    def add(self, search: Search) -> Events:
        """Queue the search's sources, and run each block that they fill."""
        lanes = max(search.lanes, SHARED_CELLS // search.graph.n)
        left = search.sources
        while len(left):
            free_lanes = lanes - self.lanes_filled
            fitting = left[:free_lanes]
            left = left[free_lanes:]
            self.pending.append(replace(search, sources=fitting))
            self.lanes_filled += len(fitting)
            if self.lanes_filled == lanes:
                yield from self.flush()

    def flush(self) -> Events:
        """Run the searches that are queued, as one block."""
        searches = self.pending
        if not searches:
            return
        self.pending = []
        self.lanes_filled = 0
        graph = searches[0].graph
        sources = np.concatenate([search.sources for search in searches])
        search_of_lane = np.repeat(np.arange(len(searches)), [len(search.sources) for search in searches])
        if len(self.table) < len(sources) * graph.n:
            self.table = searches[0].new_table(lanes=len(sources))
        outcome = Outcome(graph, sources)
        yield from _run_waves(waves(searches, search_of_lane, outcome, self.table), self.run)
        yield _finish_block(outcome, self.run)


def _run_waves(block: Iterator[Wave], run: Run) -> Events:
    """Run a block to its end, reporting nothing but progress."""
    for wave in block:
        yield from run.progress_if_due(effort=WAVE_EFFORT + NUMPY_STEP * wave.effort)


def _finish_block(outcome: Outcome, run: Run) -> SearchesDone:
    """Add the block's work to the run's, and return the event that ends it."""
    run.work.search_arcs += int(outcome.arcs.sum())
    run.work.lookups += int(outcome.lookups.sum())
    return SearchesDone(sources=outcome.graph.names(outcome.sources), outcome=outcome)


def replay(search: Search, source: int) -> Steps[Outcome]:
    """Search from one source, and report every band, witness and vertex."""
    yield SearchStarted(source=search.graph.ids[source], scale=search.scale, radius=search.radius)
    outcome = Outcome(search.graph, sources=np.array([source]))

    @lru_cache(maxsize=search.pools.slots)
    def distances_to(column: int) -> Floats:
        # The pools' table stops at the limit. The full distance is for the viewer only, and is not counted as work.
        return distances(search.graph.reverse, search.pools.vertices[[column]])[0]

    for wave in search.waves(outcome, search.new_table(lanes=1)):
        if len(wave.entering):
            yield from _band_events(search, source, wave)
        yield from _vertex_events(search, source, wave, distances_to)
    return outcome


def _band_events(search: Search, source: int, wave: Wave) -> Events:
    """The band that a lone search entered in this wave, and each round of its witnesses."""
    graph = search.graph
    band = int(wave.bands[0])
    yield BandEntered(source=graph.ids[source], band=band, low=search.bands.low(band), high=search.bands[band])
    for k, drawn in enumerate(wave.draw.rounds, start=1):
        candidates = search.pools.vertices[drawn.columns]
        yield WitnessesDrawn(
            source=graph.ids[source],
            band=band,
            round=k,
            candidates=graph.names(candidates),
            witnesses=graph.names(candidates[drawn.picked]),
        )


def _vertex_events(search: Search, source: int, wave: Wave, distances_to: Callable[[int], Floats]) -> Events:
    """The vertices that a lone search took in this wave, in the order in which a heap would give them."""
    ids = search.graph.ids
    taken = wave.taken
    visits = zip(taken.depth.tolist(), taken.vertex.tolist(), taken.arc.tolist(), wave.failed_at.tolist(), strict=True)
    for depth, vertex, arc, column in sorted(visits):
        parent = None if arc == NONE else ids[search.graph.tails[arc]]
        if column == NONE:
            yield VertexKept(source=ids[source], vertex=ids[vertex], parent=parent, depth=depth)
        else:
            yield VertexPruned(
                source=ids[source],
                vertex=ids[vertex],
                witness=ids[search.pools.vertices[column]],
                distance=float(distances_to(column)[vertex]),
                limit=search.limit,
                parent=parent,
                depth=depth,
            )
