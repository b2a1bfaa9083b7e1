"""Run the pruned search from every source, and report it as events: in blocks, or one vertex at a time."""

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
from explorer.engine.run import Answer, Run, Steps, above
from explorer.engine.search.pruned import Search, waves
from explorer.engine.search.records import Outcome, Wave
from explorer.engine.search.witnesses import NONE
from explorer.graph import Floats, Ints

SHARED_CELLS = 1_000_000
WAVE_EFFORT = 15_000  # the fixed cost of a wave, in the units of `Run.pulse`
NUMPY_STEP = 4  # and that of each arc in it


def sweep(search: Search, run: Run, table: Floats | None = None) -> Events:
    """A `SearchesDone` event ends each block. A caller with many scales can lend one table to them all."""
    graph, done = search.graph, 0
    yield ScaleChosen(search.scale, search.radius, search.limit, search)
    table = search.new_table() if table is None else table
    if search.closes_cycles:
        run.progress("searches", done, len(search.sources))
    for sources in search.sources[:, None] if run.detail else _lane_blocks(search):
        if run.detail:
            outcome = yield from replay(search, int(sources[0]))
        else:
            outcome = Outcome(graph, sources)
            yield from _pulses(search.waves(outcome, table), run)
        done += len(sources)
        yield _counted(outcome, run)
        if search.closes_cycles:
            yield run.progress("searches", done, len(search.sources))


class SharedSweep:
    """The searches of many scales, gathered into full blocks, since a wave has a fixed cost."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.waiting: list[Search] = []
        self.taken = 0
        self.table = np.zeros(0)

    def add(self, search: Search) -> Events:
        lanes, left = max(search.lanes, SHARED_CELLS // search.graph.n), search.sources
        while len(left):
            fitting, left = np.split(left, [lanes - self.taken])
            self.waiting.append(replace(search, sources=fitting))
            self.taken += len(fitting)
            if self.taken == lanes:
                yield from self.flush()

    def flush(self) -> Events:
        """Do the searches that wait."""
        block, self.waiting, self.taken = self.waiting, [], 0
        if not block:
            return
        outcome = Outcome(block[0].graph, np.concatenate([search.sources for search in block]))
        layer = np.repeat(np.arange(len(block)), [len(search.sources) for search in block])
        if len(self.table) < len(layer) * outcome.graph.n:
            self.table = block[0].new_table(len(layer))
        yield from _pulses(waves(block, layer, outcome, self.table), self.run)
        yield _counted(outcome, self.run)


def _pulses(waves: Iterator[Wave], run: Run) -> Events:
    for wave in waves:
        yield from run.pulse(WAVE_EFFORT + NUMPY_STEP * wave.effort)


def _counted(outcome: Outcome, run: Run) -> SearchesDone:
    run.work.search_arcs += int(outcome.arcs.sum())
    run.work.lookups += int(outcome.lookups.sum())
    return SearchesDone(outcome.graph.names(outcome.sources), outcome)


def _lane_blocks(search: Search) -> list[Ints]:
    return np.split(search.sources, range(search.lanes, len(search.sources), search.lanes))


def sweep_for_cycles(search: Search, run: Run, answer: Answer) -> Events:
    """After this, the answer is the girth or else the girth is above the radius."""
    for event in sweep(search, run):
        yield event
        if isinstance(event, SearchesDone):
            lengths = event.outcome.cycle_length
            for lane in np.flatnonzero(lengths < math.inf).tolist():
                if answer.beaten_by(search.graph, lengths[lane]):
                    yield from answer.offer(search.graph, event.outcome.cycle(lane))
    yield from answer.prove(above(search.graph, search.radius))


def replay(search: Search, source: int) -> Steps[Outcome]:
    """One search in full detail."""
    yield SearchStarted(search.graph.ids[source], search.scale, search.radius)
    outcome = Outcome(search.graph, np.array([source]))

    @lru_cache(maxsize=search.pools.slots)
    def distances_to(column: int) -> Floats:
        """The pools' table stops at the limit. The full distance is for the viewer only, and is not counted as work."""
        return distances(search.graph.reverse, search.pools.vertices[[column]])[0]

    for wave in search.waves(outcome, search.new_table(1)):
        if len(wave.entering):
            yield from _band_events(search, source, wave)
        yield from _vertex_events(search, source, wave, distances_to)
    return outcome


def _band_events(search: Search, source: int, wave: Wave) -> Events:
    graph, band = search.graph, int(wave.bands[0])
    yield BandEntered(graph.ids[source], band, search.bands.low(band), search.bands[band])
    for k, drawn in enumerate(wave.draw.rounds, 1):
        candidates = search.pools.vertices[drawn.columns]
        yield WitnessesDrawn(graph.ids[source], band, k, graph.names(candidates), graph.names(candidates[drawn.picked]))


def _vertex_events(search: Search, source: int, wave: Wave, distances_to: Callable[[int], Floats]) -> Events:
    graph, taken, ids = search.graph, wave.taken, search.graph.ids
    for place in np.lexsort((taken.vertex, taken.depth)).tolist():
        vertex, depth, column = taken.vertex[place], float(taken.depth[place]), int(wave.failed_at[place])
        parent = None if taken.arc[place] == NONE else ids[graph.tails[taken.arc[place]]]
        if column == NONE:
            yield VertexKept(ids[source], ids[vertex], parent, depth)
        else:
            witness, distance = ids[search.pools.vertices[column]], float(distances_to(column)[vertex])
            yield VertexPruned(ids[source], ids[vertex], witness, distance, search.limit, parent, depth)
