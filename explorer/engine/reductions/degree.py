"""Degree reduction (Lemmas 2.1 and 2.2): replace each hub by a tree, so that no degree is far above the mean."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from explorer.engine.events import Vertices
from explorer.graph import Graph, Ints


@dataclass(frozen=True)
class Auxiliary:
    """The id of a vertex that the reduction added to the tree of `owner`."""

    owner: Hashable
    number: int

    def __str__(self) -> str:
        return f"{self.owner}·{self.number}"


@dataclass(frozen=True)
class Reduction:
    """`graph` starts with the original vertices, and their distances in it are `factor` times what they were.

    Each original arc became a path. `carrier[a]` is the one arc on that path that no other path uses.
    """

    graph: Graph
    degree: int
    factor: int
    carrier: Ints


def reduce_degree(graph: Graph) -> Reduction:
    """Bring degrees down to q = max(2, ⌈m/n⌉).

    A weighted graph gets trees of zero-weight arcs, for both in- and out-degree. An unweighted graph stays
    unweighted: every vertex gets an out-tree of the same depth t, the least that holds the largest out-degree.
    """
    q = max(2, math.ceil(graph.m / max(graph.n, 1)))
    t = 1
    while not graph.weighted and q**t < graph.out_degree.max(initial=0):
        t += 1
    owners = list(range(graph.n))
    tails, out_links = _grow_trees(graph.tails, q, None if graph.weighted else t, owners)
    heads, in_links = _grow_trees(graph.heads, q, None if graph.weighted else 1, owners)
    all_tails = np.concatenate([tails, out_links[0], in_links[1]])
    all_heads = np.concatenate([heads, out_links[1], in_links[0]])
    weights = np.concatenate([graph.weights, np.zeros(len(all_tails) - graph.m)]) if graph.weighted else None
    added = [Auxiliary(graph.ids[owner], number) for number, owner in enumerate(owners[graph.n :], 1)]
    reduced = Graph.build([*graph.ids, *added], all_tails, all_heads, weights)
    return Reduction(reduced, q, t, reduced.arcs_between(tails, heads))


def _grow_trees(ends: Ints, q: int, depth: int | None, owners: list[int]) -> tuple[Ints, Ints]:
    """Hang the arcs at each vertex from a tree, built upwards by bundling q links at a time under a new vertex.

    With a depth every tree gets that many levels; without, each gets as few as it needs. New vertices are
    appended to `owners`. Returns the new end of each arc, and the tree links as (parents, children).
    """
    parent = ends.copy()  # of each arc first, then of each new vertex
    loose = np.argsort(ends, kind="stable")  # the links that still hang from their owner, grouped by it
    first_new, level = len(owners), 1
    while level != depth:
        if depth is None:
            loose = loose[np.bincount(parent[loose])[parent[loose]] > q]
        if not len(loose):
            break
        owner = parent[loose]
        opens_bundle = (np.arange(len(loose)) - np.searchsorted(owner, owner)) % q == 0
        parent[loose] = len(owners) + np.cumsum(opens_bundle) - 1
        owners.extend(owner[opens_bundle].tolist())
        loose = np.arange(len(parent), len(parent) + np.count_nonzero(opens_bundle))
        parent = np.concatenate([parent, owner[opens_bundle]])
        level += 1
    return parent[: len(ends)], np.array([parent[len(ends) :], np.arange(first_new, len(owners))])


def original_vertices(vertices: Vertices) -> Vertices:
    return tuple(vertex for vertex in vertices if not isinstance(vertex, Auxiliary))
