"""The set-reduction lemma (Lemma 2.3), measured beside a run. The algorithms never compute these sets.

Take a set S in which no vertex has more than 0.2|S| vertices within the limit both ways, and pick O(log n) witnesses
from it at random. Then very likely at most 0.8|S| of its vertices are within the limit of every witness.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from explorer.engine.distances import TOLERANCE, blocks, distances
from explorer.engine.search.pruned import Search
from explorer.graph import Ints

SHRINKS_TO = 0.8
CROWDED = 0.2


def ball(search: Search, source: int, band: int) -> Ints:
    """The true ball that R^band(source) samples."""
    inside = distances(search.graph, np.array([source]))[0] < search.bands[band]
    return np.flatnonzero(inside if search.allowed is None else inside & search.allowed)


def survivors(search: Search, candidates: Ints, witnesses: Sequence[int] | Ints) -> Ints:
    """The candidates within the limit of every witness."""
    columns = np.searchsorted(search.pools.vertices, witnesses)
    near = search.pools.distance_to[np.ix_(candidates, columns)] <= search.limit * TOLERANCE
    return candidates[near.all(axis=1)]


def most_neighbours(search: Search, candidates: Ints) -> int:
    """The most vertices that one candidate has within the limit both ways, itself included.

    The lemma's premise is that this is at most CROWDED times the number of candidates.
    """
    graph = search.graph
    limit = search.limit * TOLERANCE
    most = 0
    for block in blocks(candidates, graph.n):
        near_outward = distances(graph, block, limit) <= limit
        near_inward = distances(graph.reverse, block, limit) <= limit
        neighbours = (near_outward & near_inward).sum(axis=1)
        most = max(most, int(neighbours.max()))
    return most
