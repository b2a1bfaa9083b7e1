"""What the pruned search writes down, for many sources at once. Each source has a lane of its own."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from explorer.engine.search.witnesses import NONE, Draw
from explorer.graph import Floats, Graph, Ints, Mask


@dataclass(frozen=True)
class Visits:
    """Vertices reached in some lanes: how far from the source, and by which arc (NONE for the source)."""

    lane: Ints
    vertex: Ints
    depth: Floats
    arc: Ints

    def __getitem__(self, which: Mask | Ints) -> Visits:
        # Places are found once, where a mask would be read four times.
        places = np.flatnonzero(which) if which.dtype == bool else which
        return Visits(self.lane[places], self.vertex[places], self.depth[places], self.arc[places])

    def __len__(self) -> int:
        return len(self.lane)

    @staticmethod
    def join(parts: list[Visits]) -> Visits:
        return Visits(
            lane=np.concatenate([part.lane for part in parts]),
            vertex=np.concatenate([part.vertex for part in parts]),
            depth=np.concatenate([part.depth for part in parts]),
            arc=np.concatenate([part.arc for part in parts]),
        )


@dataclass(frozen=True)
class Wave:
    """What one wave of a block did."""

    entering: Ints  # the lanes that entered a new band
    bands: Ints  # the band that each of those entered
    draw: Draw  # and its witnesses
    taken: Visits
    failed_at: Ints  # for each vertex taken, the witness that pruned it, or NONE if it was kept
    effort: int  # roughly what it cost, in arcs


class Outcome:
    """What the searches of one block found and cost, lane by lane."""

    def __init__(self, graph: Graph, sources: Ints) -> None:
        self.graph = graph
        self.sources = sources
        lanes = len(sources)
        self.kept = np.zeros(lanes, dtype=np.int64)  # vertices
        self.pruned = np.zeros(lanes, dtype=np.int64)  # vertices
        self.arcs = np.zeros(lanes, dtype=np.int64)  # scanned
        self.lookups = np.zeros(lanes, dtype=np.int64)  # distances read
        self.cycle_length = np.full(lanes, math.inf)
        self.last_vertex = np.full(lanes, NONE)  # of that cycle, before it returns to the source
        self.tree: list[Visits] = []  # the vertices kept in each wave

    def tree_arcs(self) -> Ints:
        """The arc into each vertex that passed the test."""
        arcs = np.concatenate([kept.arc for kept in self.tree])
        return arcs[arcs != NONE]

    def cycle(self, lane: int) -> list[int]:
        """The shortest cycle that this lane closed, from its source."""
        arcs = np.concatenate([kept.arc[kept.lane == lane] for kept in self.tree])
        arcs = arcs[arcs != NONE]
        parent = dict(zip(self.graph.heads[arcs].tolist(), self.graph.tails[arcs].tolist(), strict=True))
        path = [int(self.last_vertex[lane])]
        while path[-1] != self.sources[lane]:
            path.append(parent[path[-1]])
        return path[::-1]
