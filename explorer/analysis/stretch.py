"""How much longer roundtrips are in a spanner than in its graph."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from explorer.engine.distances import TOLERANCE, bursts, distances
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.graph import Floats, Graph, Ints

if TYPE_CHECKING:
    import pandas as pd

EXACT_UP_TO = 5_000
SAMPLED_PAIRS = 2_000_000
GROUP_SIZE = 256


@dataclass(frozen=True, eq=False, repr=False)
class Stretch:
    """Stretch over the unordered pairs that have a roundtrip. With no such pair, every statistic is 1.

    Above 5,000 vertices only the pairs of `sources` random vertices are measured, and `sampled` is true.
    """

    _graph: Graph
    _ends: tuple[np.typing.NDArray[np.int32], np.typing.NDArray[np.int32]]
    _original: Floats
    _spanner: Floats
    arcs_kept: int
    sources: int
    sampled: bool

    def __repr__(self) -> str:
        return f"Stretch(max={self.max:g}, mean={self.mean:g}, pairs={self.pairs}, sampled={self.sampled})"

    @cached_property
    def values(self) -> Floats:
        """The stretch of each pair. A roundtrip of length 0 that stays 0 has stretch 1."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self._spanner <= self._original * TOLERANCE, 1.0, self._spanner / self._original)

    @property
    def roundtrips(self) -> Floats:
        """The length of each pair's roundtrip in the graph, in the order of `values`."""
        return self._original

    @property
    def pairs(self) -> int:
        return len(self._original)

    @cached_property
    def max(self) -> float:
        return float(self.values.max(initial=1.0))

    @cached_property
    def mean(self) -> float:
        return float(self.values.mean()) if self.pairs else 1.0

    @cached_property
    def median(self) -> float:
        return self._quantile(0.5)

    @cached_property
    def p95(self) -> float:
        return self._quantile(0.95)

    @cached_property
    def share_exact(self) -> float:
        return float((self.values == 1).mean()) if self.pairs else 1.0

    def _quantile(self, share: float) -> float:
        if not self.pairs:
            return 1.0
        return float(np.quantile(self.values, share, method="linear" if self.max < math.inf else "higher"))

    def table(self, worst: int | None = None) -> pd.DataFrame:
        """The pairs from the worst down, or only the `worst` first of them."""
        import pandas as pd  # slow to import

        rows: Ints = np.arange(self.pairs)
        if worst is not None and 0 < worst < self.pairs:
            rows = np.flatnonzero(self.values >= np.partition(self.values, -worst)[-worst])
        rows = rows[np.argsort(-self.values[rows], kind="stable")][:worst]
        u, v = (pd.Series(self._graph.names(end[rows]), dtype=object) for end in self._ends)
        lengths = {"roundtrip": self._original[rows], "in_spanner": self._spanner[rows]}
        return pd.DataFrame({"u": u, "v": v, **lengths, "stretch": self.values[rows]})


def pair_at(stretch: Stretch, row: int) -> tuple[int, int]:
    """The vertex numbers behind `stretch.values[row]`."""
    return int(stretch._ends[0][row]), int(stretch._ends[1][row])


def measure_stretch(
    graph: Graph,
    spanner: Graph,
    seed: int = 0,
    progress: Callable[[float], object] = lambda share: None,
    most: int | None = None,
) -> Stretch:
    """Compare a graph with some of its arcs, from at `most` so many random sources."""
    graph = graph.nonnegative
    spanner = replace(spanner, weights=graph.weights[graph.arcs_between(spanner.tails, spanner.heads)])
    sources = np.flatnonzero(np.bincount(graph.component)[graph.component] > 1)
    if most is None:
        most = graph.n if graph.n <= EXACT_UP_TO else max(20, SAMPLED_PAIRS // graph.n)
    sampled = len(sources) > most
    if sampled:
        sources = np.sort(sources[Run(Settings(seed=seed)).sample(len(sources), most)])
    pairs = _Pairs(graph, sources, sampled)
    before, after, searched = np.zeros(len(pairs.others)), np.zeros(len(pairs.others)), 0
    for vertices in _groups(graph, sources):
        for side, lengths in ((graph, before), (spanner, after)):
            for count in pairs.add_roundtrips(side, vertices, lengths):
                searched += count
                progress(searched / (2 * len(sources)))
    return Stretch(graph, (pairs.firsts, pairs.others), before, after, spanner.m, len(sources), sampled)


class _Pairs:
    """Each source with the rest of its component, each pair once. Those of v are start[v] up to start[v + 1]."""

    def __init__(self, graph: Graph, sources: Ints, sampled: bool) -> None:
        self.component, self.sources, self.sampled = graph.component, sources, sampled
        unpaired = {}
        others, counts = [np.zeros(0, dtype=np.int32)], np.zeros(graph.n, dtype=np.int64)
        for source, component in zip(sources.tolist(), self.component[sources].tolist(), strict=True):
            if component not in unpaired:
                unpaired[component] = np.flatnonzero(self.component == component).astype(np.int32)
            unpaired[component] = unpaired[component][unpaired[component] != source]
            others.append(unpaired[component])
            counts[source] = len(others[-1])
        self.firsts, self.others = np.repeat(np.arange(graph.n, dtype=np.int32), counts), np.concatenate(others)
        self.start = np.concatenate([[0], np.cumsum(counts)])

    def add_roundtrips(self, graph: Graph, vertices: Ints, lengths: Floats) -> Iterator[int]:
        """Fill in the pairs among these vertices. Yields how many more sources are done, every few of them."""
        part, place = graph.induced(vertices), np.zeros(graph.n, dtype=np.int64)
        place[vertices] = np.arange(part.n)
        sources, component = np.intersect1d(self.sources, vertices), self.component[vertices]
        for block in bursts(sources, part):
            rows = distances(part, place[block])
            if self.sampled:
                rows += distances(part.reverse, place[block])
            for source, row in zip(block.tolist(), rows, strict=True):
                own = slice(self.start[source], self.start[source + 1])
                lengths[own] += row[place[self.others[own]]]
                if not self.sampled:  # every vertex is a source, so this row is also the way back for earlier ones
                    earlier = np.flatnonzero(component[: place[source]] == self.component[source])[::-1]
                    lengths[self.start[vertices[earlier]] + np.arange(len(earlier))] += row[earlier]
            yield len(block)


def _groups(graph: Graph, sources: Ints) -> list[Ints]:
    """The vertices of the sources' components. Small components share a group, since a call to SciPy has its cost."""
    sizes = np.bincount(graph.component)
    group_of, groups, filled = np.full(len(sizes), -1), 0, GROUP_SIZE
    for component in np.unique(graph.component[sources]).tolist():
        if filled + sizes[component] > GROUP_SIZE:
            groups, filled = groups + 1, 0
        group_of[component] = groups - 1
        filled += sizes[component]
    return [np.flatnonzero(group_of[graph.component] == group) for group in range(groups)]
