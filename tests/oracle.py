"""The truth to test against. It shares no code with the engine: Floyd–Warshall on a dense table."""

import math

import networkx as nx
import numpy as np

SLACK = 1 + 1e-12  # for adding fractions in a different order


class Oracle:
    """All-pairs distances of a networkx graph. An arc without a weight has length 1."""

    def __init__(self, G):
        self.G = G
        self.index = {vertex: i for i, vertex in enumerate(G)}
        table = np.full((len(G), len(G)), math.inf)
        for u, v, weight in G.edges(data="weight", default=1):
            if u != v:
                table[self.index[u], self.index[v]] = weight
        for via in range(len(G)):
            table = np.minimum(table, table[:, via, None] + table[via])
        self.cycle_through = dict(zip(G, table.diagonal().tolist(), strict=True))
        self.girth = min(self.cycle_through.values(), default=math.inf)
        np.fill_diagonal(table, 0)
        self.table = table

    def d(self, u, v):
        return float(self.table[self.index[u], self.index[v]])

    def roundtrips(self):
        return self.table + self.table.T

    def missed_by(self, vertices):
        """Whether no shortest cycle passes through any of the vertices."""
        return all(self.cycle_through[vertex] > self.girth * SLACK for vertex in vertices)


def close(a, b):
    return a <= b * SLACK and b <= a * SLACK


def cycle_length(G, cycle):
    """The length of what must be a simple cycle of G."""
    assert len(set(cycle)) == len(cycle) >= 2
    return math.fsum(G[u][v].get("weight", 1) for u, v in nx.utils.pairwise(cycle, cyclic=True))


def check_girth(oracle, result, factor):
    """The cycle is real and within the factor, and the lower bound is true."""
    if oracle.girth == math.inf:
        assert (result.length, result.cycle, result.lower_bound) == (math.inf, [], math.inf)
        return
    assert result.length == cycle_length(oracle.G, result.cycle)
    assert result.lower_bound <= oracle.girth * SLACK
    assert result.length <= factor * oracle.girth * SLACK


def stretches(G, H):
    """The stretch of each unordered pair that has a roundtrip in G. H must be a spanning subgraph of G."""
    assert list(H) == list(G)
    assert all(G[u][v].get("weight", 1) == weight for u, v, weight in H.edges(data="weight", default=1))
    pairs = np.triu_indices(len(G), 1)
    before, after = Oracle(G).roundtrips()[pairs], Oracle(H).roundtrips()[pairs]
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return np.where(after == before, 1, after / before)[before < math.inf]


def check_stretch(G, H, bound):
    """Returns the worst stretch, which must be within the bound."""
    worst = stretches(G, H).max(initial=1)
    assert worst <= bound * SLACK
    return worst


def without_weights(G):
    plain = nx.DiGraph()
    plain.add_nodes_from(G)
    plain.add_edges_from(G.edges)
    return plain
