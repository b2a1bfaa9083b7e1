"""Degree reduction (Lemmas 2.1 and 2.2): replace each hub by a tree, so that no degree is far above the mean.

The paper bounds how many vertices a pruned search keeps. That bounds its time only if each has about m/n arcs. So the
arcs of a vertex are hung from a tree of new vertices, each with at most q = max(2, ⌈m/n⌉) children.

- In a weighted graph the tree's own arcs weigh 0, so no distance changes. Arcs in get a tree too (Lemma 2.1).
- An unweighted graph must stay unweighted. So every vertex gets an out-tree of the same depth t, and every distance
  becomes t times what it was (Lemma 2.2).
"""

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
    """Bring degrees down to q: both ways in a weighted graph, and out-degrees in an unweighted one."""
    q = max(2, math.ceil(graph.m / max(graph.n, 1)))
    t = 1
    if graph.weighted:
        out_depth = None  # each tree is as deep as it needs to be
        in_depth = None
    else:
        while q**t < graph.out_degree.max(initial=0):
            t += 1
        out_depth = t
        in_depth = 1  # the arcs themselves, with no tree

    owners = list(range(graph.n))  # for each vertex, old or new, the old vertex whose tree it is in
    tails, out_parents, out_children = _grow_trees(graph.tails, degree=q, depth=out_depth, owners=owners)
    heads, in_parents, in_children = _grow_trees(graph.heads, degree=q, depth=in_depth, owners=owners)

    # The arcs of an out-tree lead away from its root, and those of an in-tree towards it.
    all_tails = np.concatenate([tails, out_parents, in_children])
    all_heads = np.concatenate([heads, out_children, in_parents])
    weights = None
    if graph.weighted:
        tree_weights = np.zeros(len(all_tails) - graph.m)
        weights = np.concatenate([graph.weights, tree_weights])
    added = [Auxiliary(graph.ids[owner], number) for number, owner in enumerate(owners[graph.n :], start=1)]
    reduced = Graph.build([*graph.ids, *added], all_tails, all_heads, weights)
    return Reduction(graph=reduced, degree=q, factor=t, carrier=reduced.arcs_between(tails, heads))


def _grow_trees(ends: Ints, *, degree: int, depth: int | None, owners: list[int]) -> tuple[Ints, Ints, Ints]:
    """Hang the arcs from trees, which are built upwards by bundling `degree` links at a time under a new vertex.

    `ends` has the tail of each arc, or the head of each. With a depth every tree gets that many levels; without, each
    gets as few as it needs. New vertices are appended to `owners`. Returns the new end of each arc, and the parent and
    the child of each arc of the trees.
    """
    first_new_vertex = len(owners)
    # A link is an arc of the graph, or a new vertex. Each hangs from its owner until it is bundled.
    parent = ends.copy()
    loose = np.argsort(ends, kind="stable")  # the links that still hang from their owner, grouped by it
    level = 1
    while level != depth:
        if depth is None:
            links_at_owner = np.bincount(parent[loose])
            loose = loose[links_at_owner[parent[loose]] > degree]
        if not len(loose):
            break
        owner = parent[loose]
        rank_at_owner = np.arange(len(loose)) - np.searchsorted(owner, owner)
        opens_bundle = rank_at_owner % degree == 0
        parent[loose] = len(owners) + np.cumsum(opens_bundle) - 1

        # The new vertices are the loose links of the next level.
        owner_of_new = owner[opens_bundle]
        owners.extend(owner_of_new.tolist())
        loose = np.arange(len(parent), len(parent) + len(owner_of_new))
        parent = np.concatenate([parent, owner_of_new])
        level += 1
    new_ends = parent[: len(ends)]
    tree_parents = parent[len(ends) :]
    tree_children = np.arange(first_new_vertex, len(owners))
    return new_ends, tree_parents, tree_children


def original_vertices(vertices: Vertices) -> Vertices:
    """A path or cycle of the reduced graph as one of the original: the same without the added vertices."""
    return tuple(vertex for vertex in vertices if not isinstance(vertex, Auxiliary))
