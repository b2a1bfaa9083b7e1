"""Random graphs by size and seed: the families behind the samples, the generators and the experiments.

They draw from `RandomState`, whose stream NumPy never changes.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.random import RandomState
from numpy.typing import ArrayLike

from explorer.graph import Floats, Graph

WIDE = np.array([1.75, 1])  # screens are wider than they are tall


def numbered(n: int, tails: ArrayLike, heads: ArrayLike, weights: ArrayLike | None, at: ArrayLike | None) -> Graph:
    """A graph whose vertices are called "0", "1", …, drawn at the positions `at` if they are given."""
    return Graph.build([str(v) for v in range(n)], tails, heads, weights, positions=at)


def circle(n: int) -> Floats:
    """n points, clockwise from the top."""
    angle = 2 * np.pi * np.arange(n) / n
    return np.column_stack([np.sin(angle), np.cos(angle)])


def ring(layers: int, width: int, degree: int, seed: int, heaviest: int | None = None) -> Graph:
    """A ring of layers. Each vertex has about `degree` arcs into the next layer, so cycles go the whole way round."""
    rng, n = RandomState(seed), layers * width
    layer, place = np.divmod(np.arange(n), width)
    onto = (place[:, None] + rng.randint(1, max(width, 2), size=(n, degree))) % width
    onto[:, 0] = place  # keeps every vertex on a cycle
    heads = ((layer[:, None] + 1) % layers * width + onto).ravel()
    # Each layer is drawn as a spoke, and this is how far out along it a vertex is.
    distance = 1 + 1.25 * place / max(width - 1, 1)
    graph = numbered(n, np.repeat(np.arange(n), degree), heads, None, circle(layers)[layer] * distance[:, None] * WIDE)
    return graph if heaviest is None else with_weights(graph, rng.randint(1, heaviest + 1, graph.m))


def in_clouds(graph: Graph, layers: int) -> Graph:
    """A wide ring of layers, with each layer drawn as a round cloud."""
    width = graph.n // layers
    layer, place = np.divmod(np.arange(graph.n), width)
    # Turning by the golden angle, with the radius growing as a square root, fills a disc evenly.
    angle, out = place * np.pi * (3 - math.sqrt(5)), np.sqrt((place + 0.5) / width) * 0.72 * math.sin(np.pi / layers)
    return replace(
        graph, positions=circle(layers)[layer] + np.column_stack([np.cos(angle), np.sin(angle)]) * out[:, None]
    )


def dense_ring(layers: int, width: int, seed: int) -> Graph:
    """A ring of layers with half of all the arcs from each layer to the next."""
    layer = np.arange(layers * width) // width
    possible = (layer[:, None] + 1) % layers == layer
    tails, heads = np.nonzero(possible & (RandomState(seed).rand(len(layer), len(layer)) < 0.5))
    return in_clouds(numbered(len(layer), tails, heads, None, None), layers)


def with_weights(graph: Graph, weights: ArrayLike) -> Graph:
    """The same arcs with these weights, one for each arc in order."""
    return replace(graph, weights=np.asarray(weights, dtype=np.float64), weighted=True)


def with_cycle(graph: Graph, cycle: list[int], weight: float = 1) -> Graph:
    """The graph with this cycle planted in it."""
    weights = np.append(graph.weights, [weight] * len(cycle)) if graph.weighted else None
    tails, heads = np.append(graph.tails, cycle), np.append(graph.heads, np.roll(cycle, -1))
    return Graph.build(graph.ids, tails, heads, weights, positions=graph.positions)


def ring_with_triangle(n: int, seed: int, heaviest: int | None = None) -> Graph:
    """A ring of 12 layers, or fewer on few vertices, with one arc back that closes a triangle."""
    layers = min(12, max(4, n // 2))
    width = max(1, round(n / layers))
    first = int(RandomState(seed).randint(layers - 2)) * width + width - 1
    graph = ring(layers, width, 2, seed, heaviest)
    return with_cycle(graph, [first, first + width, first + 2 * width], max(1, (heaviest or 1) // 3))


def random_graph(n: int, degree: int, seed: int, heaviest: int | None = None) -> Graph:
    """Each vertex has about `degree` arcs to random others, so short cycles are everywhere."""
    rng = RandomState(seed)
    graph = numbered(n, np.repeat(np.arange(n), degree), rng.randint(n, size=n * degree), None, None)
    return graph if heaviest is None else with_weights(graph, rng.randint(1, heaviest + 1, graph.m))


def tournament(n: int, seed: int) -> Graph:
    """One arc between every two vertices, in a random direction."""
    low, high = np.triu_indices(n, 1)
    flip = RandomState(seed).rand(len(low)) < 0.5
    return numbered(n, np.where(flip, low, high), np.where(flip, high, low), None, circle(n) * WIDE)


def dense(n: int, seed: int) -> Graph:
    """Half of all possible arcs, with weights 1 to 99."""
    rng = RandomState(seed)
    tails, heads = np.nonzero(rng.rand(n, n) < 0.5)
    return numbered(n, tails, heads, rng.randint(1, 100, len(tails)), circle(n) * WIDE)


def city(n: int, seed: int) -> Graph:
    """A grid of one-way streets inside a one-way ring road. Weights are metres."""
    rng, rows = RandomState(seed), max(2, round(math.sqrt(n * 0.75)))
    columns = max(2, round(n / rows))
    grid = np.arange(rows * columns).reshape(rows, columns)
    at = np.column_stack([grid.ravel() % columns, -(grid.ravel() // columns)]) * 100 + rng.uniform(
        -22, 22, (grid.size, 2)
    )
    # Each inner street runs in a random direction. The four outer ones run clockwise.
    streets = [street[:: rng.choice([1, -1])] for street in [*grid[1:-1], *grid.T[1:-1]]]
    streets += [grid[0], grid[:, -1], grid[-1, ::-1], grid[::-1, 0]]
    tails, heads = np.concatenate([s[:-1] for s in streets]), np.concatenate([s[1:] for s in streets])
    return numbered(grid.size, tails, heads, np.round(np.hypot(*(at[tails] - at[heads]).T)), np.round(at))


def long_cycle(n: int, seed: int) -> Graph:
    """One cycle through every vertex, with a few shortcuts that each skip three of them."""
    starts = RandomState(seed).permutation(n)[: max(1, n // 10)]
    tails, heads = np.append(np.arange(n), starts), np.append(np.arange(1, n + 1), starts + 4) % n
    return numbered(n, tails, heads, None, circle(n) * WIDE)


def components(n: int, seed: int) -> Graph:
    """Rings of different lengths in a row, each joined one way to the next by a vertex that is on no cycle."""
    rng = RandomState(seed)
    tails: list[int] = []
    heads: list[int] = []
    start = 0
    while start < n:
        part = ring(int(rng.randint(3, 9)), int(rng.randint(1, 3)), 2, int(rng.randint(2**31)))
        tails += [*(part.tails + start), start, start + part.n]
        heads += [*(part.heads + start), start + part.n, start + part.n + 1]
        start += part.n + 1
    return numbered(start + 1, tails, heads, None, None)


# name: (generator of size and seed, the largest size that is still drawn)
FAMILIES: dict[str, tuple[Callable[[int, int], Graph], int]] = {
    "Ring of layers with a hidden triangle": (ring_with_triangle, 4800),
    "Weighted ring with a hidden triangle": (lambda n, seed: ring_with_triangle(n, seed, heaviest=9), 4800),
    "City of one-way streets": (city, 4800),
    "Tournament": (tournament, 200),
    "Dense weighted graph": (dense, 200),
    "Long cycle": (long_cycle, 4800),
    "Several components": (components, 4800),
    "Random graph": (lambda n, seed: random_graph(n, 3, seed), 4800),
}
