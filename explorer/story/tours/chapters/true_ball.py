"""The ball that a search would visit without pruning, and its bands. It is for the viewer: the search never sees it."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import TOLERANCE, tree
from explorer.engine.events import Vertices
from explorer.engine.search.pruned import Search
from explorer.story.frames import Mark, Rings
from explorer.story.stage import Stage
from explorer.story.words import num

MOST_RINGS = 6  # past this, neighbouring bands share a ring


class TrueBall:
    """The ball as a region, as dots for the ruler, and as rings for the second layout."""

    def __init__(self, stage: Stage, search: Search, source: int) -> None:
        self._graph = graph = search.graph
        true = tree(graph if search.allowed is None else graph.with_arcs(search.allowed[graph.heads]), source)
        near = np.flatnonzero(true.distance <= search.depth * TOLERANCE)
        self._vertices = near[np.argsort(true.distance[near], kind="stable")]
        self._bands = search.bands.band(true.distance[self._vertices])
        others = np.unique(self._bands)[1:]
        groups = np.array_split(others, min(len(others), MOST_RINGS)) if len(others) else []
        self._last_bands = [0, *(int(group[-1]) for group in groups)]
        # Whether a band is a range of distances. A probe of a graph without weights has one band for each distance.
        spec = stage.settings.spec
        self.weighted = graph.weighted or not (spec.counts_arcs or spec.result == "search")
        members = stage.shown.numbers(graph.names(self._vertices)).tolist()
        band_ends = np.cumsum(np.unique(self._bands, return_counts=True)[1]).tolist()
        self.plain = Mark("ball", members, band_ends=band_ends)
        self.faint = Mark("whole_ball", members, band_ends=band_ends)  # behind what a pruned search keeps

        place = stage.shown.numbers(graph.ids)
        self.dots = list(zip(true.distance[self._vertices].tolist(), members, strict=True))
        ring, parent = np.full(stage.shown.n, len(self._last_bands)), np.full(stage.shown.n, -1)
        ring[place[self._vertices]] = np.searchsorted(self._last_bands, self._bands)
        parents, children = true.arcs()
        parent[place[children]] = place[parents]
        shared = "≤ " if len(others) > MOST_RINGS else ""
        captions = (f"< {num(search.bands[b], 3)}" if self.weighted else f"{shared}{b}" for b in self._last_bands[1:])
        self.rings = Rings(ring, parent, ("0", *captions))

    def members(self, band: int) -> Vertices:
        return self._graph.names(self._vertices[self._bands == band])

    def ring_of(self, band: int) -> int:
        return int(np.searchsorted(self._last_bands, band))
