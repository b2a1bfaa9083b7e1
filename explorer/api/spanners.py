"""The public functions that build and measure roundtrip spanners."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np

from explorer.analysis import greedy
from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.api.arguments import checked_settings
from explorer.api.results import GreedySpannerResult, SpannerResult
from explorer.engine.algorithms.spanner import DROPPED, ORIGINS
from explorer.engine.run import Run, drain
from explorer.engine.solve import prepare, solve_spanner
from explorer.errors import InputError
from explorer.graph import Weight
from explorer.inputs import to_graph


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
    """Build a subgraph in which every roundtrip d(u, v) + d(v, u) is at most 5+ε times what it was.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. An undirected edge is two arcs.
    eps : float
        ε, above 0 and at most 100.
    seed : int
        The same seed and graph, with its vertices in the same order, give the same spanner.
    preset : str
        The sizes of the samples: "practical", "teaching" or "paper".
    reduce_degree : bool
        Replace vertices of high degree by trees first.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to count arcs.
    **options
        q, q_size, pool_size, rounds, picks, prune : as in `girth`.

    Returns
    -------
    SpannerResult
        With `graph` and `factor`. Arcs that lie on no cycle are never kept.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0. Negative arcs alone are allowed.
    InputError
        If G or a setting cannot be used, or the samples would not fit in memory.

    Notes
    -----
    This is Theorem 1.5 of Dalirrooyfard and Vassilevska Williams. The stretch holds on every seed. With the paper's
    sample sizes, a fixed ε and weights that are polynomial in n, it keeps Õ(n^1.5) arcs in Õ(m√n) time.
    `greedy_spanner` usually keeps fewer arcs, but needs all the distances.
    """
    settings = checked_settings(
        method="spanner", eps=eps, seed=seed, preset=preset, reduce_degree=reduce_degree, **options
    )
    graph, network = to_graph(G, weight)
    graph, settings = prepare(graph, settings)
    run = Run(settings, result_only=True)
    origins = drain(solve_spanner(graph, run))
    kept = origins != DROPPED
    origin_names = [ORIGINS[origin] for origin in origins[kept].tolist()]
    spanner = _subgraph(network, arcs=graph.arc_names(kept), origins=origin_names, weight=weight)
    return SpannerResult(work=run.work, graph=spanner, factor=settings.factor)


def greedy_spanner(G: Any, stretch: float = 3, weight: Weight = "weight") -> GreedySpannerResult:
    """Build the greedy roundtrip spanner. It is not from the paper.

    It takes the pairs of vertices from the shortest roundtrip up, and adds each roundtrip that the arcs kept so far
    stretch too far.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. An undirected edge is two arcs.
    stretch : float
        How many times longer a roundtrip may become, at least 1.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to count arcs.

    Returns
    -------
    GreedySpannerResult
        With `graph` and `factor`. Arcs that lie on no cycle are never kept.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0. Negative arcs alone are allowed.
    InputError
        If G or `stretch` cannot be used, or a strong component has more than 5,000 vertices.

    Notes
    -----
    It searches from every vertex, and keeps n × n tables for a strong component of n vertices. Each kept arc then
    costs O(n²) at worst, and usually far less.

    Examples
    --------
    >>> greedy_spanner(nx.complete_graph(4), stretch=2)
    GreedySpannerResult(graph=<6 arcs on 4 vertices>, factor=2)
    """
    factor = greedy.checked_stretch(stretch)
    graph, network = to_graph(G, weight)
    arcs = graph.arc_names(greedy.greedy_spanner(graph, stretch=factor))
    spanner = _subgraph(network, arcs=arcs, origins=["greedy"] * len(arcs), weight=weight)
    return GreedySpannerResult(graph=spanner, factor=factor)


def stretch(G: Any, H: Any, *, weight: Weight = "weight") -> Stretch:
    """Measure how much longer the roundtrips of G are in its subgraph H.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix.
    H : graph
        Some of G's arcs, in any of those forms. They get G's weights.
    weight : str, function or None
        The attribute of G's arcs that holds the weights, a function of (u, v, data), or None to count arcs.

    Returns
    -------
    Stretch
        With `max`, `mean` and other statistics. A roundtrip that H has lost has infinite stretch.

    Raises
    ------
    NegativeCycleError
        If the weights of a cycle of G add up to less than 0.
    InputError
        If a graph cannot be used, or H has an arc that G lacks.

    Notes
    -----
    It makes one search in each graph from every vertex on a cycle, and keeps a few numbers for each pair. Above 5,000
    vertices it measures about two million pairs, from random sources.
    """
    graph, _ = to_graph(G, weight)
    subgraph, _ = to_graph(H, weight=None)
    number_in_graph = np.array([graph.index.get(vertex, -1) for vertex in subgraph.ids], dtype=np.int64)
    tails, heads = number_in_graph[subgraph.tails], number_in_graph[subgraph.heads]
    foreign = (tails < 0) | (heads < 0) | ~graph.has_arcs(tails, heads)
    if foreign.any():
        u, v = subgraph.arc_names(foreign)[0]
        raise InputError(f"H is not a subgraph of G: G has no arc {u} → {v}.")
    kept = np.zeros(graph.m, dtype=bool)
    kept[graph.arcs_between(tails, heads)] = True
    return measure_stretch(graph, spanner=graph.with_arcs(kept))


def _subgraph(
    network: nx.Graph[Any], arcs: Sequence[tuple[Hashable, Hashable]], origins: Sequence[str], weight: Weight
) -> nx.DiGraph[Any]:
    """A new graph with all the vertices and these arcs. They keep their attributes, and each arc gets its origin."""
    subgraph: nx.DiGraph[Any] = nx.DiGraph()
    subgraph.graph.update(network.graph)
    subgraph.add_nodes_from(network.nodes(data=True))
    subgraph.add_edges_from(
        (u, v, {**_attributes(network, u, v, weight), "origin": origin})
        for (u, v), origin in zip(arcs, origins, strict=True)
    )
    return subgraph


def _attributes(network: nx.Graph[Any], u: Hashable, v: Hashable, weight: Weight) -> Mapping[Any, Any]:
    """The attributes of the arc u → v, or of the lightest of its parallel arcs."""
    data: Any = network.get_edge_data(u, v)
    if not network.is_multigraph():
        return data

    def length(key: Hashable) -> Any:
        value = weight(u, v, {key: data[key]}) if callable(weight) else data[key].get(weight)
        return math.inf if value is None else value

    lightest = min(data, key=length) if len(data) > 1 else next(iter(data))
    return data[lightest]
