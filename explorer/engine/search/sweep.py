"""Run the pruned search from every source, and report it as events: in blocks, or one vertex at a time."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import (
    BandEntered,
    Events,
    Progress,
    ScaleChosen,
    SearchesDone,
    SearchStarted,
    VertexKept,
    VertexPruned,
    WitnessesDrawn,
)
from explorer.engine.run import Answer, Run, Steps, above
from explorer.engine.search.pruned import Search
from explorer.engine.search.records import Outcome, Wave
from explorer.engine.search.witnesses import NONE
from explorer.graph import Floats, Ints


def sweep(search: Search, run: Run, table: Floats | None = None) -> Events:
    """A `SearchesDone` event ends each block. A caller with many scales can lend one table to them all."""
    graph, done = search.graph, 0
    yield ScaleChosen(search.scale, search.radius, search.limit, search)
    table = search.new_table() if table is None else table
    for sources in search.sources[:, None] if run.detail else _lane_blocks(search):
        if run.detail:
            outcome = yield from replay(search, int(sources[0]))
        else:
            outcome = Outcome(graph, sources)
            for _ in search.waves(outcome, table):
                pass
        run.work.search_arcs += int(outcome.arcs.sum())
        run.work.lookups += int(outcome.lookups.sum())
        done += len(sources)
        yield SearchesDone(graph.names(sources), outcome)
        if search.closes_cycles:
            yield Progress("searches", done, len(search.sources))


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
    for wave in search.waves(outcome, search.new_table(1)):
        if len(wave.entering):
            yield from _band_events(search, source, wave)
        yield from _vertex_events(search, source, wave)
    return outcome


def _band_events(search: Search, source: int, wave: Wave) -> Events:
    graph, band = search.graph, int(wave.bands[0])
    yield BandEntered(graph.ids[source], band, search.bands.low(band), search.bands[band])
    for k, drawn in enumerate(wave.draw.rounds, 1):
        candidates = search.pools.vertices[drawn.columns]
        yield WitnessesDrawn(graph.ids[source], band, k, graph.names(candidates), graph.names(candidates[drawn.picked]))


def _vertex_events(search: Search, source: int, wave: Wave) -> Events:
    graph, taken, ids = search.graph, wave.taken, search.graph.ids
    # The pools' table stops at the limit. The full distance is for the viewer only, and is not counted as work.
    columns = np.unique(wave.failed_at[wave.failed_at != NONE])
    full = dict(zip(columns.tolist(), distances(graph.reverse, search.pools.vertices[columns]), strict=True))
    for place in np.lexsort((taken.vertex, taken.depth)).tolist():
        vertex, depth, column = taken.vertex[place], float(taken.depth[place]), int(wave.failed_at[place])
        parent = None if taken.arc[place] == NONE else ids[graph.tails[taken.arc[place]]]
        if column == NONE:
            yield VertexKept(ids[source], ids[vertex], parent, depth)
        else:
            witness, distance = ids[search.pools.vertices[column]], float(full[column][vertex])
            yield VertexPruned(ids[source], ids[vertex], witness, distance, search.limit, parent, depth)
