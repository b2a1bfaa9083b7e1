"""Johnson's potentials: h such that w(u, v) + h(u) − h(v) is never negative. They exist unless a cycle is negative.

The arithmetic is in whole numbers, on each weight's shortest decimal form. So 0.3 − 0.1 − 0.2 is 0, as whoever typed it
means, and a large potential cannot swallow a small weight.
"""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

NOISE = 2**46  # fractional weights may each be off by one part in this many, as after a few floating-point operations
ARCS_PER_TICK = 50_000

Tick = Callable[[], object]


@dataclass(frozen=True)
class Reweighting:
    """`weights[a]` is w(u, v) + potentials[u] − potentials[v] for the arc a = (u, v)."""

    potentials: NDArray[np.float64]
    weights: NDArray[np.float64]


def reweight(first_arc: list[int], heads: list[int], weights: list[float], tick: Tick) -> Reweighting | list[int]:
    """The reweighting, or else the vertices of a negative cycle. `tick` is called often, and may raise."""
    whole, unit = _in_whole_units(weights, tick)
    potentials, cycle = _bellman_ford(first_arc, heads, whole, tick)
    if cycle and unit > 1:
        # With fractional weights, a cycle of length 0 may have come out just below. So try again with each weight
        # raised by its possible error, in units fine enough to hold that.
        whole, unit = [weight * NOISE for weight in whole], unit * NOISE
        potentials, cycle = _bellman_ford(first_arc, heads, [weight + abs(weight) // NOISE for weight in whole], tick)
    if cycle:
        return cycle
    shifted = []
    for u, potential in enumerate(potentials):
        for arc in _ticking(range(first_arc[u], first_arc[u + 1]), tick):
            reweighted = whole[arc] + potential - potentials[heads[arc]]
            shifted.append(max(0, reweighted) / unit)  # it is below 0 only by the error that was allowed above
    return Reweighting(np.array([potential / unit for potential in potentials]), np.array(shifted))


def decimal_sum(weights: list[float]) -> float:
    """The sum of the weights as they are written in decimal, rounded once.

    >>> decimal_sum([0.3, -0.1, -0.2]), decimal_sum([1e9 + 0.1, -1e9])
    (0.0, 0.1)
    """
    whole, unit = _in_whole_units(weights, lambda: None)
    return sum(whole) / unit


def _in_whole_units(weights: list[float], tick: Tick) -> tuple[list[int], int]:
    """Whole numbers that give the weights when divided by the unit."""
    ratios: dict[float, tuple[int, int]] = {}
    for arc in _ticking(range(len(weights)), tick):
        if weights[arc] not in ratios:
            ratios[weights[arc]] = Decimal(repr(weights[arc])).as_integer_ratio()
    unit = math.lcm(*{denominator for _, denominator in ratios.values()})
    whole = []
    for arc in _ticking(range(len(weights)), tick):
        numerator, denominator = ratios[weights[arc]]
        whole.append(numerator * (unit // denominator))
    return whole, unit


def _ticking(arcs: range, tick: Tick) -> Iterator[int]:
    for arc in arcs:
        if arc % ARCS_PER_TICK == 0:
            tick()
        yield arc


def _bellman_ford(
    first_arc: list[int], heads: list[int], weights: list[int], tick: Tick
) -> tuple[list[int], list[int]]:
    """The length of the shortest path that ends at each vertex, and a negative cycle if one turns up.

    This is Tarjan's variant. When a vertex comes nearer, all below it in the tree are out of date, so they leave the
    tree and the queue. That saves most rounds, and shows a negative cycle the moment it closes.
    """
    n = len(first_arc) - 1
    distance = [0] * n
    parent = [-1] * n
    due = [True] * n  # whether a vertex's entry in the queue still counts
    children: defaultdict[int, set[int]] = defaultdict(set)
    queue = deque(range(n))
    scanned = 0
    while queue:
        u = queue.popleft()
        if not due[u]:
            continue
        due[u] = False
        for arc in range(first_arc[u], first_arc[u + 1]):
            v = heads[arc]
            through_u = distance[u] + weights[arc]
            if through_u >= distance[v]:
                continue
            subtree = [v]
            for vertex in subtree:  # the list grows as it is read
                subtree.extend(children.pop(vertex, ()))
            if u in subtree:  # the tree's path from v to u and this arc make a negative cycle
                return distance, _path_down(parent, top=v, bottom=u)
            children[parent[v]].discard(v)
            for vertex in subtree[1:]:
                parent[vertex], due[vertex] = -1, False
            if not due[v]:
                queue.append(v)
            distance[v] = through_u
            parent[v] = u
            due[v] = True
            children[u].add(v)
        scanned += first_arc[u + 1] - first_arc[u]
        if scanned > ARCS_PER_TICK:
            scanned = 0
            tick()
    return distance, []


def _path_down(parent: list[int], top: int, bottom: int) -> list[int]:
    path = [bottom]
    while path[-1] != top:
        path.append(parent[path[-1]])
    return path[::-1]
