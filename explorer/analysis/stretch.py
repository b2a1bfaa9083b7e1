"""How much longer roundtrips are in a spanner than in its graph."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from explorer.engine.distances import TOLERANCE, blocks, distances, tree
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.graph import Floats, Graph, Ints

EXACT_UP_TO = 5_000
SAMPLED_PAIRS = 2_000_000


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
        rows: Ints = np.arange(self.pairs)
        if worst is not None and 0 < worst < self.pairs:
            rows = np.flatnonzero(self.values >= np.partition(self.values, -worst)[-worst])
        rows = rows[np.argsort(-self.values[rows], kind="stable")][:worst]
        u, v = (pd.Series(self._graph.names(end[rows]), dtype=object) for end in self._ends)
        lengths = {"roundtrip": self._original[rows], "in_spanner": self._spanner[rows]}
        return pd.DataFrame({"u": u, "v": v, **lengths, "stretch": self.values[rows]})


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
    row_of = np.full(graph.n, len(sources))
    row_of[sources] = np.arange(len(sources))
    same_component = graph.component[sources, None] == graph.component
    is_pair = same_component & (row_of > np.arange(len(sources))[:, None])  # each pair once
    before = _roundtrips(graph, sources, is_pair, sampled, lambda share: progress(share / 2))
    after = _roundtrips(spanner, sources, is_pair, sampled, lambda share: progress((1 + share) / 2))
    rows, others = np.nonzero(is_pair)
    ends = sources[rows].astype(np.int32), others.astype(np.int32)
    return Stretch(graph, ends, before, after, spanner.m, len(sources), sampled)


def _roundtrips(
    graph: Graph,
    sources: Ints,
    is_pair: np.typing.NDArray[np.bool_],
    sampled: bool,
    progress: Callable[[float], object],
) -> Floats:
    table = np.empty((len(sources), graph.n))
    for rows in blocks(np.arange(len(sources)), max(graph.n, 1)):
        table[rows] = distances(graph, sources[rows])
        if sampled:
            table[rows] += distances(graph.reverse, sources[rows])
        progress((rows[-1] + 1) / len(sources))
    if sampled:
        return table[is_pair]
    among = table[:, sources]  # all pairs were searched, so the way back is in the table already
    return (among + among.T)[is_pair[:, sources]]


def roundtrip(graph: Graph, u: int, v: int) -> tuple[list[int], list[int], float]:
    """The shortest paths u ⇝ v and v ⇝ u, and their total length."""
    there, back = tree(graph.nonnegative, u), tree(graph.nonnegative, v)
    return there.climb(v)[::-1], back.climb(u)[::-1], float(there.distance[v] + back.distance[u])
