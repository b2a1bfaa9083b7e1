"""Awkward graphs inside the limits, each by its number of vertices."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from numpy.random import RandomState

from explorer import families
from explorer.graph import Graph


def cycle(n: int) -> Graph:
    return Graph.build(range(n), np.arange(n), (np.arange(n) + 1) % n)


def two_cycles(n: int) -> Graph:
    return Graph.build(range(n), np.arange(n), np.arange(n) ^ 1)


def hub(n: int) -> Graph:
    """Every vertex is close to the hub, and the way back is long."""
    spokes, centre = np.arange(1, n), np.zeros(n - 1)
    weights = np.append(np.ones(n - 1), RandomState(0).randint(1000, 2000, n - 1))
    return Graph.build(range(n), np.append(spokes, centre), np.append(centre, spokes), weights)


def complete(n: int) -> Graph:
    """It has 10n arcs, and so far fewer than n vertices."""
    size = math.isqrt(10 * n)
    tails, heads = np.nonzero(np.ones((size, size)))
    return Graph.build(range(size), tails, heads, RandomState(0).randint(1, 100, len(tails)))


def wide_weights(n: int) -> Graph:
    """A random graph with weights from 10⁻⁹ to 10⁹."""
    graph = families.random_graph(n, 3, 0)
    return families.with_weights(graph, 10 ** RandomState(0).uniform(-9, 9, graph.m))


def one_way_grid(side: int) -> Graph:
    """Streets that run one way and the other by turns, without weights."""
    grid = np.arange(side * side).reshape(side, side)
    streets = [row[:: (-1) ** i] for i, row in enumerate(grid)]
    streets += [column[:: -((-1) ** i)] for i, column in enumerate(grid.T)]
    tails, heads = np.concatenate([s[:-1] for s in streets]), np.concatenate([s[1:] for s in streets])
    return Graph.build(range(grid.size), tails, heads)


SHAPES: dict[str, Callable[[int], Graph]] = {
    "one cycle": cycle,
    "many components": lambda n: families.components(n, 0),
    "one hub": hub,
    "complete": complete,
    "wide weights": wide_weights,
}
