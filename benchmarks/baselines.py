"""The exact girth as a user would write it with each library, starting from a networkx graph.

Each baseline sets itself up, then returns a generator that yields (sources done, best cycle so far). That lets
the benchmark stop a slow one and extrapolate.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import igraph
import networkx as nx
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

Search = Iterator[tuple[int, float]]
BLOCK = 64


def to_matrix(G: nx.DiGraph[Any]) -> csr_array[np.float64]:
    matrix: Any = nx.to_scipy_sparse_array(G, dtype=np.dtype(np.float64))
    return csr_array((matrix.data, matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)), matrix.shape)


def with_scipy(G: nx.DiGraph[Any]) -> Search:
    """`csgraph.dijkstra` from every vertex, in blocks, with `limit` set to the best cycle so far."""
    matrix = to_matrix(G)
    into = matrix.T.tocsr()

    def search() -> Search:
        best = math.inf
        for start in range(0, len(G), BLOCK):
            stop = min(start + BLOCK, len(G))
            distance = dijkstra(matrix, indices=np.arange(start, stop), limit=best)
            arcs = slice(into.indptr[start], into.indptr[stop])
            rows = np.repeat(np.arange(stop - start), np.diff(into.indptr[start : stop + 1]))
            best = float((distance[rows, into.indices[arcs]] + into.data[arcs]).min(initial=best))
            yield stop, best

    return search()


def with_networkx(G: nx.DiGraph[Any]) -> Search:
    """Dijkstra or BFS from every vertex, with `cutoff` set to the best cycle so far."""
    lengths: Any = nx.single_source_dijkstra_path_length if nx.is_weighted(G) else nx.single_source_shortest_path_length

    def search() -> Search:
        best = math.inf
        for done, u in enumerate(G, 1):
            distance = lengths(G, u, cutoff=None if best == math.inf else best)
            for v, data in G.pred[u].items():
                best = min(best, distance.get(v, math.inf) + data.get("weight", 1))
            yield done, best

    return search()


def with_igraph(G: nx.DiGraph[Any]) -> Search:
    """`distances` from every vertex to its in-neighbours. It has no cutoff."""
    graph, weighted = igraph.Graph.from_networkx(G), nx.is_weighted(G)
    tails = [tail for tail, _ in graph.get_edgelist()]
    weights = graph.es["weight"] if weighted else [1] * len(tails)

    def search() -> Search:
        best = math.inf
        for start in range(0, len(G), BLOCK):
            sources = range(start, min(start + BLOCK, len(G)))
            closing = [graph.incident(u, mode="in") for u in sources]
            column = {v: i for i, v in enumerate({tails[arc] for arcs in closing for arc in arcs})}
            rows = graph.distances(sources, list(column), weights=weights if weighted else None)
            for row, arcs in zip(rows, closing, strict=True):
                best = min([best, *(row[column[tails[arc]]] + weights[arc] for arc in arcs)])
            yield sources.stop, best

    return search()


BASELINES: dict[str, Callable[[nx.DiGraph[Any]], Search]] = {
    "SciPy": with_scipy,
    "networkx": with_networkx,
    "igraph": with_igraph,
}
