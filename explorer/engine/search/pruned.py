"""ModBFS and ModDijkstra: the pruned search, from many sources at once.

Each source has a lane of its own, and lanes never affect each other: a search gives the same answer and the
same counts alone as in a block. A wave takes from each lane all the waiting vertices of its current band that
Dijkstra's algorithm could extract before any of their arcs matter. With unit weights a wave is a BFS level.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from explorer.engine.distances import block_size
from explorer.engine.run import TOLERANCE
from explorer.engine.search.scales import Scales
from explorer.engine.search.witnesses import NONE, Draw, Pools
from explorer.graph import Floats, Graph, Ints, Mask

WIDE_BLOCK = 256
MAX_LANE_CELLS = 25_000_000


@dataclass(frozen=True)
class Visits:
    """Vertices reached in some lanes: how far from the source, and by which arc (NONE for the source)."""

    lane: Ints
    vertex: Ints
    depth: Floats
    arc: Ints

    def __getitem__(self, which: Mask | Ints) -> Visits:
        places = np.flatnonzero(which) if which.dtype == bool else which
        return Visits(self.lane[places], self.vertex[places], self.depth[places], self.arc[places])

    def __len__(self) -> int:
        return len(self.lane)

    @staticmethod
    def join(parts: list[Visits]) -> Visits:
        return Visits(
            np.concatenate([part.lane for part in parts]),
            np.concatenate([part.vertex for part in parts]),
            np.concatenate([part.depth for part in parts]),
            np.concatenate([part.arc for part in parts]),
        )


@dataclass(frozen=True)
class Wave:
    """The lanes that entered a new band with their witnesses, then the vertices taken and the verdict on each."""

    entering: Ints
    bands: Ints
    draw: Draw
    taken: Visits
    failed_at: Ints


class Outcome:
    """What the searches of one block found and cost, lane by lane."""

    def __init__(self, graph: Graph, sources: Ints) -> None:
        self.graph = graph
        self.sources = sources
        self.kept, self.pruned, self.arcs, self.lookups = np.zeros((4, len(sources)), dtype=np.int64)
        self.cycle_length = np.full(len(sources), math.inf)
        self.last_vertex = np.full(len(sources), NONE)
        self.tree: list[Visits] = []

    def tree_arcs(self) -> Ints:
        """The arc into each vertex that passed the test."""
        arcs = np.concatenate([kept.arc for kept in self.tree])
        return arcs[arcs != NONE]

    def cycle(self, lane: int) -> list[int]:
        """The shortest cycle that this lane closed, from its source."""
        arcs = np.concatenate([kept.arc[kept.lane == lane] for kept in self.tree[1:]])
        parent = dict(zip(self.graph.heads[arcs].tolist(), self.graph.tails[arcs].tolist(), strict=True))
        path = [int(self.last_vertex[lane])]
        while path[-1] != self.sources[lane]:
            path.append(parent[path[-1]])
        return path[::-1]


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

    def waves(self, outcome: Outcome, table: Floats) -> Iterator[Wave]:
        """Search from outcome.sources. `table` holds d[x] for each lane; it is all infinite before and after."""
        graph, sources, lanes = self.graph, outcome.sources, len(outcome.sources)
        waiting = Visits(np.arange(lanes), sources, np.zeros(lanes), np.full(lanes, NONE))
        touched = [waiting.lane * graph.n + sources]
        table[touched[0]] = 0
        band = np.full(lanes, NONE)
        witnesses = np.full((lanes, self.pools.slots), NONE)
        while len(waiting):
            nearest = _least(lanes, waiting.lane, waiting.depth)
            entering = np.flatnonzero((nearest < math.inf) & ((band == NONE) | (nearest >= self.bands.rungs[band])))
            band[entering] = self.bands.band(nearest[entering])
            top = self.bands.rungs[band]
            draw = self.pools.draw(sources[entering], top[entering], self.limit, self.allowed)
            witnesses[entering] = draw.witnesses

            settled = _least(lanes, waiting.lane, waiting.depth + graph.lightest_out[waiting.vertex])
            due = (waiting.depth <= settled[waiting.lane]) & (waiting.depth < top[waiting.lane])
            taken = waiting[due]
            failed_at, tests = self.pools.test(taken.vertex, witnesses, taken.lane, self.limit)
            reached = self._relax(taken[failed_at == NONE], outcome, table)
            touched.append(reached.lane * graph.n + reached.vertex)

            if self.pools.rounds:
                outcome.lookups[entering] += draw.lookups
                np.add.at(outcome.lookups, taken.lane, tests)
                outcome.pruned += np.bincount(taken.lane[failed_at != NONE], minlength=lanes)
            yield Wave(entering, band[entering], draw, taken, failed_at)

            current = ~due & (table[waiting.lane * graph.n + waiting.vertex] == waiting.depth)
            waiting = Visits.join([waiting[current], reached])
            if self.closes_cycles and outcome.cycle_length.min() < math.inf:
                waiting = waiting[waiting.depth < outcome.cycle_length[waiting.lane]]
        for cells in touched:
            table[cells] = math.inf

    def _relax(self, kept: Visits, outcome: Outcome, table: Floats) -> Visits:
        """Scan the arcs out of the kept vertices, and return the vertices that they bring nearer."""
        graph = self.graph
        degrees, arcs = graph.out_degree[kept.vertex], graph.arcs_out(kept.vertex)
        depth = np.repeat(kept.depth, degrees) + graph.weights[arcs]
        found = Visits(np.repeat(kept.lane, degrees), graph.heads[arcs], depth, arcs)
        outcome.tree.append(kept)
        outcome.kept += np.bincount(kept.lane, minlength=len(outcome.sources))
        np.add.at(outcome.arcs, kept.lane, degrees)
        if self.closes_cycles:
            _close_cycles(found[found.vertex == outcome.sources[found.lane]], outcome)

        inside = found.depth <= self.depth * TOLERANCE
        found = found[inside if self.allowed is None else inside & self.allowed[found.vertex]]
        found = found[found.depth < table[found.lane * graph.n + found.vertex]]
        return found[_one_best_each(table, found.lane * graph.n + found.vertex, found.depth)]

    def new_table(self, lanes: int | None = None) -> Floats:
        return np.full((lanes or self.lanes) * self.graph.n, math.inf)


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
