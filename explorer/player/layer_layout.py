"""A graph with no cycle, in layers from left to right. Every arc points right, which shows that none can lead back."""

from __future__ import annotations

import math

import networkx as nx
import numpy as np
from scipy.sparse.csgraph import connected_components

from explorer.families import WIDE
from explorer.graph import Floats, Graph, Ints

SWEEPS = 24
LAYER_GAP = 1.6


def layer_layout(graph: Graph) -> Floats:
    """Neighbours in a column are 1 apart or more. A layer that is too tall for a screen takes several columns."""
    layer = _layers(graph)
    size = np.bincount(layer)
    columns = np.ceil(size / max(16, 2 * math.sqrt(graph.n))).astype(np.int64)
    rows = np.ceil(size / columns)
    row, column = np.divmod(_ranks(graph, layer), columns[layer])
    inside = (columns - 1).sum()
    gap = max(LAYER_GAP, (WIDE[0] * (rows.max() - 1) - inside) / max(1, len(size) - 1))
    left = np.cumsum(columns - 1 + gap) - (columns - 1 + gap)
    row_gap = np.clip(left[-1] / WIDE[0] / rows, 1, 8)
    down = row + column / columns[layer]  # staggered, so that arcs to a later column pass between the earlier ones
    return np.column_stack([left[layer] + column, ((rows[layer] - 1) / 2 - down) * row_gap[layer]])


def _layers(graph: Graph) -> Ints:
    """Each vertex comes just after the last of those that lead to it, and a source just before its first successor."""
    layer = np.zeros(graph.n, dtype=np.int64)
    waiting = np.bincount(graph.heads, minlength=graph.n)
    ready = np.flatnonzero(waiting == 0)
    sources = ready[graph.out_degree[ready] > 0]
    depth = 0
    while len(ready):
        layer[ready] = depth
        reached, arcs = np.unique(graph.heads[graph.arcs_out(ready)], return_counts=True)
        waiting[reached] -= arcs
        ready, depth = reached[waiting[reached] == 0], depth + 1
    first_successor = np.full(graph.n, depth)
    np.minimum.at(first_successor, graph.tails, layer[graph.heads])
    layer[sources] = first_successor[sources] - 1
    return layer


def _ranks(graph: Graph, layer: Ints) -> Ints:
    """Places within the layers. Odd and even layers take turns to sort by the mean height of their neighbours."""
    ends, others = np.append(graph.tails, graph.heads), np.append(graph.heads, graph.tails)
    degree, size = np.bincount(ends, minlength=graph.n), np.bincount(layer)
    piece = connected_components(graph.without_weights().matrix, connection="weak")[1]
    height = np.zeros(graph.n)
    walk = list(nx.dfs_preorder_nodes(nx.Graph(zip(ends.tolist(), others.tolist(), strict=True))))
    height[walk] = np.arange(len(walk))  # a start that already suits a tree
    rank = np.zeros(graph.n, dtype=np.int64)
    for sweep in range(SWEEPS):
        order = np.lexsort((rank, height, piece, layer))
        rank[order] = np.arange(graph.n) - (np.cumsum(size) - size)[layer[order]]
        height = (rank + 0.5) / size[layer]
        mean = np.bincount(ends, height[others], graph.n) / np.maximum(1, degree)
        height = np.where(layer % 2 == sweep % 2, mean, height)
    return rank
