"""What the public functions return."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import networkx as nx

from explorer.engine.run import Answer, Run, Work

PRINTED_VERTICES = 20


@dataclass(frozen=True)
class _ResultWithWork:
    work: Work

    @property
    def arcs_scanned(self) -> int:
        """The arcs scanned by all the searches, those from the samples included."""
        return self.work.arcs_scanned


@dataclass(frozen=True, repr=False)
class GirthResult(_ResultWithWork):
    """The answer of `girth`: lower_bound ≤ girth ≤ length ≤ factor × girth.

    Attributes
    ----------
    length : float
        The length of `cycle`, or `math.inf` if the graph has no cycle.
    cycle : list
        Its vertices in order, each once; empty if there is none.
    lower_bound : float
        The run has proved that no cycle is shorter.
    method : str
        The method that ran. It is never "auto".
    factor : float
        How many times the girth `length` can be at most.
    miss_chance : float
        The most that the chance of `factor` failing can be. It is 0 unless the option `cap` is on.
    work : Work
        `sample_arcs` (scanned by ordinary searches), `search_arcs` (by pruned searches), `lookups` (distances read to
        draw witnesses and to prune) and their `total`. Finding strong components and reweighting are not counted.
    arcs_scanned : int
        `work.sample_arcs + work.search_arcs`.
    """

    length: float
    cycle: list[Hashable]
    lower_bound: float
    method: str
    factor: float
    miss_chance: float

    def __repr__(self) -> str:
        cycle = [repr(vertex) for vertex in self.cycle[:PRINTED_VERTICES]]
        if len(self.cycle) > PRINTED_VERTICES:
            cycle.append(f"... {len(self.cycle) - PRINTED_VERTICES} more")
        risk = f", miss_chance={self.miss_chance:.2g}" if self.miss_chance else ""
        return (
            f"GirthResult(length={self.length:.12g}, cycle=[{', '.join(cycle)}], lower_bound={self.lower_bound:.12g}, "
            f"method={self.method!r}, factor={self.factor:g}{risk})"
        )

    @staticmethod
    def of(answer: Answer, run: Run) -> GirthResult:
        """The result of a run of the engine that has ended."""
        return GirthResult(
            work=run.work,
            length=answer.length,
            cycle=list(answer.cycle),
            lower_bound=answer.lower,
            method=run.settings.method,
            factor=run.settings.factor,
            miss_chance=answer.miss_chance,
        )


@dataclass(frozen=True, repr=False)
class SpannerResult(_ResultWithWork):
    """The answer of `roundtrip_spanner`.

    Attributes
    ----------
    graph : networkx.DiGraph
        Every vertex and the kept arcs, with their attributes. Each arc's "origin" is "tree" or "search".
    factor : float
        5+ε. No roundtrip in `graph` is more than this many times what it was.
    work : Work
        As in `GirthResult`. Searches that cannot add an arc are left out, so it can be less than `steps` shows.
    arcs_scanned : int
        `work.sample_arcs + work.search_arcs`.
    """

    graph: nx.DiGraph[Any]
    factor: float

    def __repr__(self) -> str:
        return _spanner_repr(self)


@dataclass(frozen=True, repr=False)
class GreedySpannerResult:
    """The answer of `greedy_spanner`, which is not from the paper.

    Attributes
    ----------
    graph : networkx.DiGraph
        Every vertex and the kept arcs, with their attributes. Each arc's "origin" is "greedy".
    factor : float
        The stretch that was asked for. No roundtrip in `graph` is more than this many times what it was.
    """

    graph: nx.DiGraph[Any]
    factor: float

    def __repr__(self) -> str:
        return _spanner_repr(self)


@dataclass(frozen=True)
class KCycleResult:
    """The answer of `find_k_cycle`.

    Attributes
    ----------
    cycle : list
        A cycle of exactly k vertices, or an empty list if no colouring kept one.
    successes : int
        How many of the colourings kept one.
    trials : int
        How many colourings were tried.
    """

    cycle: list[Hashable]
    successes: int
    trials: int


def _spanner_repr(result: SpannerResult | GreedySpannerResult) -> str:
    size = f"{result.graph.number_of_edges()} arcs on {len(result.graph)} vertices"
    return f"{type(result).__name__}(graph=<{size}>, factor={result.factor:g})"
