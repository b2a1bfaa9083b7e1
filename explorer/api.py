"""The public functions. They take a graph in any form of docs/api.md, and never change it."""

from __future__ import annotations

import math
import os
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, fields
from itertools import islice
from typing import IO, Any

import networkx as nx
import numpy as np

from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.engine.algorithms.spanner import DROPPED, ORIGINS
from explorer.engine.checks import whole_number
from explorer.engine.events import Event
from explorer.engine.reductions.colouring import colourings
from explorer.engine.run import Answer, Run, Work, drain
from explorer.engine.settings import Settings, default_eps
from explorer.engine.solve import prepare, solve, solve_girth, solve_spanner
from explorer.errors import InputError, negative_cycles_unwrapped
from explorer.formats import ReadOptions, read_file
from explorer.graph import Graph, Weight
from explorer.inputs import to_graph
from explorer.samples import read_source

PRINTED_VERTICES = 20


@dataclass(frozen=True)
class _Counted:
    work: Work

    @property
    def arcs_scanned(self) -> int:
        """By all the searches, those from the samples included. `work.lookups` counts the pruning tests."""
        return self.work.arcs_scanned


@dataclass(frozen=True, repr=False)
class GirthResult(_Counted):
    """lower_bound ≤ girth ≤ length ≤ factor × girth. With the cap, the last can fail: see `miss_chance`."""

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
        method, factor = run.settings.method, run.settings.factor
        return GirthResult(
            run.work, answer.length, list(answer.cycle), answer.lower, method, factor, answer.miss_chance
        )


@dataclass(frozen=True, repr=False)
class SpannerResult(_Counted):
    """`graph` has every vertex. Each of its arcs has its own attributes and an "origin": "tree" or "search"."""

    graph: nx.DiGraph[Any]
    factor: float

    def __repr__(self) -> str:
        size = f"{self.graph.number_of_edges()} arcs on {len(self.graph)} vertices"
        return f"SpannerResult(graph=<{size}>, factor={self.factor:g})"


@dataclass(frozen=True)
class KCycleResult:
    """`cycle` has exactly k vertices, or is empty if none of the `trials` colourings kept one."""

    cycle: list[Hashable]
    successes: int
    trials: int


def read_graph(
    path: str | os.PathLike[str] | IO[Any],
    *,
    format: str | None = None,
    weight: str | int | None = None,
    **options: Any,
) -> nx.DiGraph[Any]:
    """Read a file in any format of docs/formats.md, or "sample:NAME". `path` may also be an open file.

    Weights are under "weight". `G.graph["notices"]` lists what was left out or assumed.
    """
    if not isinstance(path, str | os.PathLike) and not hasattr(path, "read"):
        raise InputError(f"Expected a path or an open file, not {type(path).__name__}.")
    how = ReadOptions(format=format, weight=weight, **options)
    with negative_cycles_unwrapped():
        reading = read_source(path, how) if isinstance(path, str | os.PathLike) else read_file(path, how)
    graph = reading.graph.to_networkx()
    graph.graph["notices"] = list(reading.notices)
    return graph


def girth(
    G: Any,
    method: str = "auto",
    eps: float = 0.5,
    k: int = 2,
    seed: int = 0,
    preset: str = "practical",
    reduce_degree: bool = False,
    rescale_weights: bool = False,
    *,
    weight: Weight = "weight",
    **options: Any,
) -> GirthResult:
    """A short cycle of a directed graph, and a proven lower bound on the shortest.

    The cycle is within a factor 2 of the girth for "unweighted" (which counts arcs), 2+ε for "weighted" and
    2k+ε for "general", on every seed (Dalirrooyfard and Vassilevska Williams, Theorems 1.2 to 1.4).
    docs/api.md lists the `options`. Two of them ask for an exact answer that is not from the paper: `min_vertices=3`
    for the shortest cycle of at least three vertices, and `through=v` for the shortest through v.

    >>> girth(nx.petersen_graph(), min_vertices=3).length
    5.0
    >>> girth(nx.cycle_graph(5, nx.DiGraph)).length
    5.0
    >>> girth(nx.path_graph(5, nx.DiGraph)).cycle
    []
    """
    if method == "spanner":
        raise InputError("The spanner is not a girth method: call roundtrip_spanner.")
    if method == "probe":
        raise InputError("The probe is not a girth method: call steps.")
    settings = checked_settings(method, eps, k, seed, preset, reduce_degree, rescale_weights, **options)
    graph, settings = prepare(graph_for(G, weight, settings), settings)
    run = Run(settings)
    return GirthResult.of(drain(solve_girth(graph, run)), run)


def roundtrip_spanner(
    G: Any,
    eps: float = 1.0,
    seed: int = 0,
    preset: str = "practical",
    reduce_degree: bool = False,
    *,
    weight: Weight = "weight",
    **options: Any,
) -> SpannerResult:
    """A subgraph in which every d(u, v) + d(v, u) is at most 5+ε times what it was, on every seed (Theorem 1.5)."""
    settings = checked_settings("spanner", eps, 2, seed, preset, reduce_degree, **options)
    graph, network = to_graph(G, weight)
    graph, settings = prepare(graph, settings)
    run = Run(settings, result_only=True)
    origins = drain(solve_spanner(graph, run))
    spanner: nx.DiGraph[Any] = nx.DiGraph()
    spanner.graph.update(network.graph)
    spanner.add_nodes_from(network.nodes(data=True))
    kept = origins != DROPPED
    spanner.add_edges_from(
        (u, v, {**_attributes(network, u, v, weight), "origin": ORIGINS[origin]})
        for (u, v), origin in zip(graph.arc_names(kept), origins[kept].tolist(), strict=True)
    )
    return SpannerResult(run.work, spanner, settings.factor)


def _attributes(network: nx.Graph[Any], u: Hashable, v: Hashable, weight: Weight) -> Mapping[Any, Any]:
    """Those of the arc u → v, or of the lightest of its parallel arcs."""
    data: Any = network.get_edge_data(u, v)
    if not network.is_multigraph():
        return data

    def length(key: Hashable) -> Any:
        value = weight(u, v, {key: data[key]}) if callable(weight) else data[key].get(weight)
        return math.inf if value is None else value

    return data[min(data, key=length) if len(data) > 1 else next(iter(data))]


def stretch(G: Any, H: Any, *, weight: Weight = "weight") -> Stretch:
    """Roundtrip lengths in the subgraph H against those in G. A roundtrip that H has lost has infinite stretch."""
    graph, part = to_graph(G, weight)[0], to_graph(H, None)[0]
    number = np.array([graph.index.get(vertex, -1) for vertex in part.ids], dtype=np.int64)
    tails, heads = number[part.tails], number[part.heads]
    for u, v in part.arc_names((tails < 0) | (heads < 0) | ~graph.has_arcs(tails, heads))[:1]:
        raise InputError(f"H is not a subgraph of G: G has no arc {u} → {v}.")
    kept = np.zeros(graph.m, dtype=bool)
    kept[graph.arcs_between(tails, heads)] = True
    return measure_stretch(graph, graph.with_arcs(kept))


def steps(
    G: Any,
    method: str = "auto",
    eps: float | None = None,
    k: int = 2,
    seed: int = 0,
    preset: str = "practical",
    reduce_degree: bool = False,
    rescale_weights: bool = False,
    *,
    weight: Weight = "weight",
    **options: Any,
) -> Iterator[Event]:
    """The events of the run that `girth` makes, or `roundtrip_spanner` for method="spanner", lazily and in full.

    With method="probe", `source` and `radius`, they are those of one pruned search from that vertex.
    """
    eps = default_eps(method) if eps is None else eps
    settings = checked_settings(method, eps, k, seed, preset, reduce_degree, rescale_weights, **options)
    graph, settings = prepare(graph_for(G, weight, settings), settings)
    return solve(graph, Run(settings, detail=True))


def find_k_cycle(G: Any, k: int, trials: int = 100, seed: int = 0) -> KCycleResult:
    """Look for a cycle of exactly k arcs by the colouring of the hardness proof (Theorem 1.1).

    A given k-cycle survives one colouring with probability k/k^k. Weights are ignored.

    >>> sorted(find_k_cycle(nx.cycle_graph(3, nx.DiGraph), 3).cycle)
    [0, 1, 2]
    """
    trials = whole_number("trials", trials, 1)
    tried = islice(colourings(to_graph(G, None)[0], k, seed), trials)
    found = [colouring.answer.cycle for colouring in tried if colouring.answer.length == k]
    return KCycleResult(list(found[0]) if found else [], len(found), trials)


def checked_settings(*arguments: Any, **options: Any) -> Settings:
    """The settings that a caller's arguments stand for."""
    if unknown := options.keys() - {field.name for field in fields(Settings)}:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    settings = Settings(*arguments, **options)
    if settings.method != "probe" and (settings.source is not None or settings.radius is not None):
        raise InputError('source and radius are for steps(G, method="probe"). For a cycle through v, use through=v.')
    return settings


def graph_for(G: Any, weight: Weight, settings: Settings) -> Graph:
    """The caller's graph. A method that counts arcs never reads the weights, so none can be at fault."""
    return to_graph(G, None if settings.method == "unweighted" else weight)[0]
