"""How much longer roundtrips are in a spanner than in its graph."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from explorer.analysis.components import component_groups
from explorer.engine.distances import TOLERANCE, bursts, distances
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.graph import Floats, Graph, Ints
from explorer.wording import stretch_text

if TYPE_CHECKING:
    import pandas as pd

EXACT_UP_TO = 5_000
SAMPLED_PAIRS = 2_000_000


@dataclass(frozen=True, eq=False, repr=False)
class Stretch:
    """The answer of `stretch`. A pair's stretch is its roundtrip in the subgraph divided by that in the graph.

    The statistics are over the unordered pairs that have a roundtrip in the graph. With no such pair, each is 1.

    Attributes
    ----------
    max, mean, median, p95 : float
        The largest stretch, the mean, the median and the 95th percentile.
    share_exact : float
        The share of the pairs whose roundtrip is no longer than it was.
    pairs : int
        How many pairs were measured.
    values, roundtrips : numpy.ndarray
        For each pair, its stretch and the length of its roundtrip in the graph.
    arcs_kept : int
        The arcs of the subgraph.
    arcs_on_cycles, arcs_kept_on_cycles : int
        The graph's arcs that lie on a cycle, and how many of those the subgraph has. No roundtrip uses any other.
    sampled : bool
        Whether only the pairs of some random vertices were measured, as they are above 5,000 vertices.
    sources : int
        How many vertices the pairs were measured from.
    """

    _graph: Graph
    _ends: tuple[np.typing.NDArray[np.int32], np.typing.NDArray[np.int32]]
    _original: Floats
    _spanner: Floats
    arcs_kept: int
    sources: int
    sampled: bool
    arcs_on_cycles: int
    arcs_kept_on_cycles: int

    def __repr__(self) -> str:
        worst, mean = stretch_text(self.max), stretch_text(self.mean)
        return f"Stretch(max={worst}, mean={mean}, pairs={self.pairs}, sampled={self.sampled})"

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
        # Interpolating towards an infinite stretch would give NaN.
        return float(np.quantile(self.values, share, method="linear" if self.max < math.inf else "higher"))

    def table(self, worst: int | None = None) -> pd.DataFrame:
        """List the pairs from the worst stretch down.

        Parameters
        ----------
        worst : int, optional
            How many pairs to list. The default is all of them.

        Returns
        -------
        pandas.DataFrame
            With the columns u, v, roundtrip, in_spanner and stretch.
        """
        import pandas as pd  # slow to import

        rows: Ints = np.arange(self.pairs)
        if worst is not None and 0 < worst < self.pairs:  # this saves sorting millions of pairs to show a few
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
    """Compare a graph with some of its arcs. If more than `most` vertices are on cycles, that many are sampled.

    `progress` is called with the share that is done, and may raise to stop the work.
    """
    graph = graph.nonnegative
    kept_arcs = graph.arcs_between(spanner.tails, spanner.heads)
    spanner = replace(spanner, weights=graph.weights[kept_arcs])  # both sides must be reweighted alike
    sources = np.flatnonzero(np.bincount(graph.component)[graph.component] > 1)
    if most is None:
        most = graph.n if graph.n <= EXACT_UP_TO else max(20, SAMPLED_PAIRS // graph.n)
    sampled = len(sources) > most
    if sampled:
        sources = np.sort(sources[Run(Settings(seed=seed)).sample(len(sources), most)])
    pairs = _Pairs(graph, sources, sampled)
    before = np.zeros(len(pairs.others))
    after = np.zeros(len(pairs.others))
    searched = 0
    for vertices in component_groups(graph, sources):
        for side, lengths in ((graph, before), (spanner, after)):
            for count in pairs.add_roundtrips(side, vertices, lengths):
                searched += count
                progress(searched / (2 * len(sources)))
    return Stretch(
        _graph=graph,
        _ends=(pairs.firsts, pairs.others),
        _original=before,
        _spanner=after,
        arcs_kept=spanner.m,
        sources=len(sources),
        sampled=sampled,
        arcs_on_cycles=int(graph.arc_on_cycle.sum()),
        arcs_kept_on_cycles=int(graph.arc_on_cycle[kept_arcs].sum()),
    )


class _Pairs:
    """Each source with the rest of its component, each pair once. Those of v are start[v] up to start[v + 1]."""

    def __init__(self, graph: Graph, sources: Ints, sampled: bool) -> None:
        self.component, self.sources, self.sampled = graph.component, sources, sampled
        unpaired = {}  # for each component, the vertices that have not yet been a source
        others = [np.zeros(0, dtype=np.int32)]
        counts = np.zeros(graph.n, dtype=np.int64)
        for source, component in zip(sources.tolist(), self.component[sources].tolist(), strict=True):
            if component not in unpaired:
                unpaired[component] = np.flatnonzero(self.component == component).astype(np.int32)
            unpaired[component] = unpaired[component][unpaired[component] != source]
            others.append(unpaired[component])
            counts[source] = len(others[-1])
        self.firsts = np.repeat(np.arange(graph.n, dtype=np.int32), counts)
        self.others = np.concatenate(others)
        self.start = np.concatenate([[0], np.cumsum(counts)])

    def add_roundtrips(self, graph: Graph, vertices: Ints, lengths: Floats) -> Iterator[int]:
        """Fill in the pairs among these vertices. Yields how many more sources are done, every few of them."""
        part = graph.induced(vertices)
        place = np.zeros(graph.n, dtype=np.int64)  # each vertex's number in `part`
        place[vertices] = np.arange(part.n)
        sources = np.intersect1d(self.sources, vertices)
        component = self.component[vertices]
        for block in bursts(sources, part):
            rows = distances(part, place[block])
            if self.sampled:
                rows += distances(part.reverse, place[block])
            for source, row in zip(block.tolist(), rows, strict=True):
                own = slice(self.start[source], self.start[source + 1])
                lengths[own] += row[place[self.others[own]]]
                if not self.sampled:  # every vertex is a source, so this row is also the way back for earlier ones
                    # In the list of the j-th source before it in its component, this one is the j-th entry.
                    earlier = np.flatnonzero(component[: place[source]] == self.component[source])[::-1]
                    lengths[self.start[vertices[earlier]] + np.arange(len(earlier))] += row[earlier]
            yield len(block)
