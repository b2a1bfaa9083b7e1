"""The probe's searches on one graph, and the choice of a source and a radius that show something."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import ScaleChosen, Vertex
from explorer.engine.run import Run
from explorer.engine.search.pruned import Search
from explorer.engine.search.records import Outcome
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_probe
from explorer.graph import Floats, Graph
from explorer.story.tours.narrator import Watch

SOURCES_TRIED = 24
SHARES_TRIED = (0.03, 0.1, 0.2, 0.3, 0.5)  # of u's roundtrips, from the shortest up
LEGIBLE_BALL = 60
LEGIBLE_KEPT = 12


class ProbeSearches:
    """The pools are drawn once and searched to the end, so every probe is the engine's own with these settings."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        """The graph must have a cycle."""
        self.graph, self.core = graph, graph.nonnegative.core()
        self.settings = replace(
            settings, method="probe", reduce_degree=False, rescale_weights=False, min_vertices=2, through=None
        )
        self._widest = self._widest_search(watch)

    def _widest_search(self, watch: Watch) -> Search:
        """A search whose radius is above every roundtrip, so that its pools serve any smaller one."""
        everything = replace(self.settings, source=self.core.ids[0], radius=2 * float(self.core.weights.sum()))
        events = solve_probe(self.graph, Run(everything))
        while not isinstance(event := next(events), ScaleChosen):
            watch(event)
        return event.search

    def search(self, u: Vertex, radius: float) -> Search:
        limit = radius * (1 + self.settings.delta) if self.core.weighted else radius
        return replace(self._widest, radius=radius, depth=radius, limit=limit, sources=self.core.numbers([u]))

    def roundtrips(self, u: Vertex) -> Floats:
        """With each vertex of the core; infinite outside u's component."""
        source = self.core.numbers([u])
        return distances(self.core, source)[0] + distances(self.core.reverse, source)[0]

    def radii(self, u: Vertex) -> Floats:
        """The lengths of u's roundtrips with the others, shortest first."""
        lengths = np.delete(self.roundtrips(u), self.core.index[u])
        return np.sort(lengths[lengths < math.inf])

    def suggested_radius(self, u: Vertex) -> float:
        return self._best_for(u)[1]

    def suggested_probe(self) -> tuple[Vertex, float]:
        """Of some vertices of the largest component, the one with the best search."""
        members = np.flatnonzero(self.core.component == np.bincount(self.core.component).argmax())
        tried = self.core.names(members[:: math.ceil(len(members) / SOURCES_TRIED)])
        u = max(tried, key=lambda u: self._best_for(u)[0])
        return u, self.suggested_radius(u)

    def _best_for(self, u: Vertex) -> tuple[float, float]:
        """(score, radius). A good search prunes, keeps a few, and has a ball that can be read."""
        radii, depth = self.radii(u), distances(self.core, self.core.numbers([u]))[0]
        best = (-math.inf, 0.0)
        for radius in dict.fromkeys(float(radii[int(share * len(radii))]) for share in SHARES_TRIED):
            kept, pruned = self._counts(self.search(u, radius))
            ball = int(np.count_nonzero(depth <= radius))
            score = 10.0 * min(pruned, 1) + min(pruned, 4) + min(kept, 5)
            score -= math.log2(max(1, kept / LEGIBLE_KEPT))
            score -= math.log2(max(1, ball / LEGIBLE_BALL))
            if score > best[0]:
                best = (score, radius)
            if ball > 4 * LEGIBLE_BALL and pruned:  # a larger radius would only be harder to read
                break
        return best

    @staticmethod
    def _counts(search: Search) -> tuple[int, int]:
        outcome = Outcome(search.graph, search.sources)
        for _ in search.waves(outcome, search.new_table(1)):
            pass
        return int(outcome.kept[0]), int(outcome.pruned[0])
