"""Where the vertices go. networkx's layouts take tens of seconds at 2,000 vertices, so this has its own."""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

from explorer.families import WIDE, circle
from explorer.graph import Floats, Graph, Ints

GAP = 80.0  # the usual distance between neighbouring vertices, in the player's units
PIVOTS = 60
TINY = 5


def layout(graph: Graph) -> Floats:
    """The file's own coordinates if it has them, else a computed layout. y grows upwards."""
    if graph.positions is not None and graph.n > 1 and np.isfinite(graph.positions).all():
        at = graph.positions / 2 - graph.positions.min(axis=0) / 2  # halved, so that the difference cannot overflow
        at = np.round(at / (at.max() or 1), 12)
        distinct = np.unique(at, axis=0)
        if len(distinct) > max(1, graph.n / 2):
            at /= np.median(_nearest(distinct))
            return (_pushed_apart(at, 0.05, 10) if len(distinct) < graph.n else at) * GAP
    if graph.n == 0:
        return np.zeros((0, 2))
    component = connected_components(graph.matrix, connection="weak")[1]
    parts = np.split(np.argsort(component, kind="stable"), np.cumsum(np.bincount(component))[:-1])
    parts.sort(key=len, reverse=True)
    drawings = [
        circle(len(part)) * min(0.9, len(part) / 3) if len(part) <= TINY else _draw(graph.induced(part))
        for part in parts
    ]
    at = np.empty((graph.n, 2))
    at[np.concatenate(parts)] = np.concatenate(_packed(drawings))
    return at * GAP


def extended(at: Floats, graph: Graph) -> Floats:
    """Places for a graph's added vertices, between those of its first vertices, which stay."""
    fixed = len(at)
    ends, others = np.concatenate([graph.tails, graph.heads]), np.concatenate([graph.heads, graph.tails])
    sideways = np.random.RandomState(0).normal(0, 0.03, (graph.n - fixed, 2))
    every = np.vstack([at / GAP, np.tile(at.mean(axis=0) / GAP, (graph.n - fixed, 1))])
    for _ in range(60):
        every[fixed:] = (_sums(ends, every[others], graph.n) / np.maximum(1, np.bincount(ends))[:, None])[fixed:]
    every[fixed:] += sideways
    return _pushed_apart(every, 0.33, 30, fixed) * GAP


def _draw(graph: Graph) -> Floats:
    """Pivot MDS, stress majorisation towards the pivots and along the arcs, then room for crowded vertices."""
    pivots, hops = _pivots(graph)
    centred = hops.T**2 - (hops.T**2).mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    at = centred @ np.linalg.eigh(centred.T @ centred)[1][:, [-1, -2]]
    at = at / (at.std() or 1) * hops.std() + np.random.RandomState(0).normal(0, 0.1, at.shape)

    movers = np.concatenate([graph.tails, graph.heads, np.tile(np.arange(graph.n), len(pivots))])
    anchors = np.concatenate([graph.heads, graph.tails, np.repeat(pivots, graph.n)])
    wanted = np.concatenate([np.ones(2 * graph.m), hops.ravel()])
    pull = np.where(wanted > 0, 1 / np.maximum(wanted, 1) ** 2, 0)
    pull[: 2 * graph.m] /= max(1, graph.m / graph.n)  # or a dense graph contracts to a point
    total = np.bincount(movers, pull)
    points = at[:, 0] + 1j * at[:, 1]
    for _ in range(30):
        anchor = points[anchors]
        away = points[movers] - anchor
        goal = (anchor + away * (wanted / (np.abs(away) + 1e-9))) * pull
        points = (points + 3 * (np.bincount(movers, goal.real) + 1j * np.bincount(movers, goal.imag)) / total) / 4

    at = np.column_stack([points.real, points.imag]) - [points.real.mean(), points.imag.mean()]
    at = at @ np.linalg.eigh(at.T @ at)[1][:, ::-1]  # the long axis lies flat
    if np.median(_nearest(at)) < 0.35:
        disc = _evened(at) * math.sqrt(graph.n / math.pi) * np.sqrt(WIDE / WIDE[::-1])
        at = 0.75 * disc + 0.25 * at * disc.std() / at.std()
    return _pushed_apart(at, 0.75, 25)


def _pivots(graph: Graph) -> tuple[Ints, Floats]:
    """Vertices far from each other, with the number of hops from each to every vertex."""
    both_ways = (graph.without_weights().matrix + graph.reverse.without_weights().matrix).sign()
    if graph.n <= PIVOTS:
        return np.arange(graph.n), dijkstra(both_ways)
    pivots, rows, nearest = [0], [], np.full(graph.n, np.inf)
    for _ in range(PIVOTS):
        rows.append(dijkstra(both_ways, indices=np.array(pivots[-1:]))[0])
        nearest = np.minimum(nearest, rows[-1])
        pivots.append(int(nearest.argmax()))
    return np.array(pivots[:-1]), np.array(rows)


def _evened(at: Floats) -> Floats:
    """The same arrangement spread evenly over the unit disc: sort into columns, then sort each column."""
    columns = np.array_split(np.argsort(at[:, 0]), math.isqrt(len(at)))
    square = np.empty_like(at)
    for place, column in enumerate(columns):
        square[column, 0] = (2 * place + 1) / len(columns) - 1
        square[column[np.argsort(at[column, 1])], 1] = (2 * np.arange(len(column)) + 1) / len(column) - 1
    return square * np.sqrt(1 - square[:, ::-1] ** 2 / 2)


def _pushed_apart(at: Floats, gap: float, rounds: int, fixed: int = 0) -> Floats:
    at = at.copy()
    at[fixed:] += np.random.RandomState(1).normal(0, gap / 100, at[fixed:].shape)
    for _ in range(rounds):
        apart, near = KDTree(at).query(at[fixed:], k=list(range(2, min(len(at), 6) + 1)))
        push = np.maximum(0, gap - apart) / (apart + 1e-9) / 2
        if push.max() < 0.02:
            break
        at[fixed:] += ((at[fixed:, None] - at[near]) * push[..., None]).sum(axis=1)
    return at


def _packed(drawings: list[Floats]) -> list[Floats]:
    """Lay the drawings out like words on a wide page, largest first."""
    sizes = [np.ptp(drawing, axis=0) + 1.3 for drawing in drawings]
    page = max(sizes[0][0], math.sqrt(1.8 * sum(width * height for width, height in sizes)))
    placed, x, y, line = [], 0.0, 0.0, 0.0
    for drawing, (width, height) in zip(drawings, sizes, strict=True):
        if x and x + width > page:
            x, y, line = 0.0, y - line, 0.0
        placed.append(drawing - [drawing[:, 0].min() - x, drawing[:, 1].max() - y])
        x, line = x + width, max(line, height)
    return placed


def _nearest(at: Floats) -> Floats:
    return np.asarray(KDTree(at).query(at, k=[2])[0])


def _sums(groups: Ints, values: Floats, n: int) -> Floats:
    return np.column_stack([np.bincount(groups, column, n) for column in values.T])
