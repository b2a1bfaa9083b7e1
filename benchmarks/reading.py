"""Time and memory for reading each format, and the time to refuse what is too large: python -m benchmarks.reading"""

import io
import json
import time
import tracemalloc
from collections.abc import Iterator
from itertools import pairwise

import networkx as nx
import pandas as pd
import scipy.io

from explorer.formats import WRITERS, ReadError, read, write_graph
from explorer.graph import Graph

SIZES = (10_000, 100_000)
ARCS_PER_VERTEX = 5
REPEATS = 3


def files(arcs: int) -> Iterator[tuple[str, bytes]]:
    """One random weighted graph in every format. The matrix is denser, to stay within the size limit."""
    graph = nx.gnm_random_graph(arcs // ARCS_PER_VERTEX, arcs, seed=0, directed=True)
    nx.set_edge_attributes(graph, {(u, v): (u * v) % 997 / 8 + 1 for u, v in graph.edges}, "weight")
    triples = list(graph.edges(data="weight"))
    yield "edgelist", "".join(f"{u} {v} {w}\n" for u, v, w in triples).encode()
    for format in WRITERS:
        yield format, write_graph(Graph.from_networkx(graph), format)
    lists = {u: {v: graph[u][v]["weight"] for v in graph[u]} for u in graph}
    yield (
        "adjlist",
        "".join(f"{u}: {', '.join(f'{v} ({w})' for v, w in vs.items())}\n" for u, vs in lists.items()).encode(),
    )
    yield "arrows", "".join(f"{u} -> {v}: {w}\n" for u, v, w in triples).encode()
    yield "code", f"edges = {triples}".encode()
    yield "mermaid", "".join(["graph LR\n", *(f"{u} -->|{w}| {v}\n" for u, v, w in triples)]).encode()
    yield "gml", "\n".join(nx.generate_gml(graph)).encode()
    yield "gexf", "\n".join(nx.generate_gexf(graph)).encode()
    yield "pajek", "\n".join(nx.generate_pajek(graph)).encode()
    yield "json", json.dumps(nx.node_link_data(graph, edges="links")).encode()
    yield (
        "dimacs",
        "".join([f"p sp {len(graph)} {arcs}\n", *(f"a {u + 1} {v + 1} {w}\n" for u, v, w in triples)]).encode(),
    )
    market, book = io.BytesIO(), io.BytesIO()
    scipy.io.mmwrite(market, nx.to_scipy_sparse_array(graph))
    yield "mtx", market.getvalue()
    pd.DataFrame(triples, columns=["source", "target", "weight"]).to_excel(book, index=False)
    yield "xlsx", book.getvalue()
    dense = nx.gnm_random_graph(int((10 * arcs) ** 0.5), arcs, seed=0, directed=True)
    yield "matrix", nx.to_pandas_adjacency(dense).astype(int).to_csv().encode()


def oversized() -> Iterator[tuple[str, bytes]]:
    pairs = [(i % 1000 + 1, i // 1000 + 1) for i in range(1_000_001)]
    rows = "".join(f"{u} {v}\n" for u, v in pairs)
    yield "21 MB", b"p q\n" * (21 * 2**18)
    yield "1,000,001 arcs, edge list", rows.encode()
    yield "1,000,001 arcs, Pajek", f"*Vertices 1001\n*Arcs\n{rows}".encode()
    yield "1,000,001 arcs, DOT", f"digraph {{{rows.replace(' ', '->')}}}".encode()
    yield "1,000,001 arcs, JSON", json.dumps({"links": pairs}).encode()
    yield "100,001 vertices, CSV", "".join(f"{i},{i + 1}\n" for i in range(100_000)).encode()
    yield "100,001 vertices, GraphML", "".join(["<graphml>", *(f'<node id="{i}"/>' for i in range(100_001))]).encode()
    yield "100,001st vertex at the millionth arc", "".join(f"{i // 10},0\n" for i in range(1, 1_000_001)).encode()


def seconds(data: bytes, arcs: int | None) -> float:
    """The processor time to read so many arcs, or to refuse the file if `arcs` is None."""
    start = time.process_time()
    try:
        found = read(data).graph.m
    except ReadError:
        found = None
    assert found == arcs
    return time.process_time() - start


def longest_silence(data: bytes) -> float:
    """The most processor time between two calls of `progress`, which is how long a stop can take."""
    times = [time.process_time()]
    read(data, progress=lambda _: times.append(time.process_time()))
    return max(later - earlier for earlier, later in pairwise(times))


def at_the_limits() -> Iterator[tuple[str, bytes]]:
    """Nearly a million arcs, or as many as fit in a file."""
    arcs = [(i % 50_000, (i * 7 + i // 50_000 * 1009) % 50_000, i % 97 + 1) for i in range(990_000)]
    yield "csv", "".join(["source,target,cost\n", *(f"{u},{v},{w}\n" for u, v, w in arcs)]).encode()
    yield "csv with ids spelt two ways", "".join(f"{u},{v}.0\n" for u, v, _ in arcs).encode()
    yield (
        "adjlist",
        "".join(f"{u}: {' '.join(str(arc[1]) for arc in arcs[u::50_000])}\n" for u in range(50_000)).encode(),
    )
    yield "arrows on one line", ", ".join(f"{u}->{v}" for u, v, _ in arcs[:300_000]).encode()
    yield "JSON triples", json.dumps(arcs, separators=(",", ":")).encode()
    yield "Python triples", repr(arcs[:900_000]).encode()
    yield "json", json.dumps({"links": [{"source": u, "target": v} for u, v, _ in arcs[:550_000]]}).encode()


def peak_megabytes(data: bytes) -> float:
    tracemalloc.start()
    read(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def main() -> None:
    print("| format |", *(f"{arcs:,} arcs: file MB | seconds | peak MB |" for arcs in SIZES))
    print("|---|" + "---:|" * 3 * len(SIZES))
    for row in zip(*map(files, SIZES), strict=True):
        cells = [row[0][0]]
        for arcs, (_, data) in zip(SIZES, row, strict=True):
            best = min(seconds(data, arcs) for _ in range(REPEATS))
            cells += [f"{len(data) / 2**20:.1f}", f"{best:.2f}", f"{peak_megabytes(data):.0f}"]
        print("|", " | ".join(cells), "|", flush=True)
    print("\n| refused | seconds |\n|---|---:|")
    for title, data in oversized():
        print(f"| {title} | {min(seconds(data, None) for _ in range(REPEATS)):.2f} |", flush=True)
    print("\n| at the limits | file MB | longest wait for a stop, seconds |\n|---|---:|---:|")
    for title, data in at_the_limits():
        print(f"| {title} | {len(data) / 2**20:.1f} | {longest_silence(data):.2f} |", flush=True)


if __name__ == "__main__":
    main()
