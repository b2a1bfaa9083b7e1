"""Where the vertices go. networkx's layouts take tens of seconds at 2,000 vertices, so this has its own."""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

from explorer.families import WIDE, circle
from explorer.graph import Floats, Graph, Ints
from explorer.player.forces import relaxed
from explorer.player.layer_layout import layer_layout

GAP = 80.0  # the usual distance between neighbouring vertices, in the player's units
PIVOTS = 30
TINY = 5
SHORT_CHAIN = 20
ROUNDS = 220
LEAST_ROOM = 0.45  # the gap between vertices is at least this share of an even spread's
THIN = 8  # a drawing this many times as long as it is high is rolled up
MOST_STRETCH = 1.5  # how far a drawing is stretched towards the shape of a screen


def layout(graph: Graph) -> Floats:
    """Layers if there are arcs but no cycle, and otherwise `free_layout`. y grows upwards."""
    if graph.m and graph.component.max() == graph.n - 1:
        return layer_layout(graph) * GAP
    return free_layout(graph)


def free_layout(graph: Graph) -> Floats:
    """The file's own coordinates if it has them, else a layout from the arcs alone, whatever their weights."""
    if graph.positions is not None and graph.n > 1 and np.isfinite(graph.positions).all():
        at = graph.positions / 2 - graph.positions.min(axis=0) / 2  # halved, so that the difference cannot overflow
        at = np.round(at / (at.max() or 1), 12)
        distinct = np.unique(at, axis=0)
        if len(distinct) > max(1, graph.n / 2):
            at /= np.median(_nearest(distinct))
            return (_pushed_apart(at, 0.05, 10) if len(distinct) < graph.n else at) * GAP
    if graph.n == 0:
        return np.zeros((0, 2))
    component = connected_components(graph.without_weights().matrix, connection="weak")[1]
    parts = np.split(np.argsort(component, kind="stable"), np.cumsum(np.bincount(component))[:-1])
    parts.sort(key=len, reverse=True)
    drawings = [_draw(graph, part) for part in parts]
    at = np.empty((graph.n, 2))
    at[np.concatenate(parts)] = np.concatenate(_packed(drawings))
    return at * GAP


def extended(at: Floats, graph: Graph) -> Floats:
    """Places for a graph's added vertices, between those of its first vertices, which stay."""
    fixed = len(at)
    ends, others = np.concatenate([graph.tails, graph.heads]), np.concatenate([graph.heads, graph.tails])
    every = np.vstack([at / GAP, np.tile(at.mean(axis=0) / GAP, (graph.n - fixed, 1))])
    for _ in range(60):
        every[fixed:] = (_sums(ends, every[others], graph.n) / np.maximum(1, np.bincount(ends))[:, None])[fixed:]
    every[fixed:] += _noise(0.03, graph.n - fixed)
    return _pushed_apart(every, 0.33, 30, fixed) * GAP


def _draw(graph: Graph, part: Ints) -> Floats:
    """Pivot MDS gives a connected part its shape, springs and charges the detail. Then crowded vertices get room."""
    if len(part) <= TINY:
        return circle(len(part)) * min(0.9, len(part) / 3)
    piece = graph.induced(part)
    keys = np.unique(np.minimum(piece.tails, piece.heads) * piece.n + np.maximum(piece.tails, piece.heads))
    tails, heads = np.divmod(keys, piece.n)
    rounds = min(ROUNDS, max(12, 6 * ROUNDS * piece.n // graph.n))  # many small parts share the time of a few
    at = _sketch(piece)
    at /= np.hypot(*(at[tails] - at[heads]).T).mean()
    at = relaxed(at + _noise(0.05, piece.n), tails, heads, rounds)
    at = _laid_flat(at)
    if np.ptp(at[:, 0]) > THIN * np.ptp(at[:, 1]) and piece.n > SHORT_CHAIN:
        at = _laid_flat(_rolled_up(at))
    width, height = np.ptp(at, axis=0) + 1e-9
    at[:, 0] *= np.clip(WIDE[0] * height / width, 1 / MOST_STRETCH, MOST_STRETCH)  # this changes no crossing
    even = math.sqrt(np.ptp(at, axis=0).prod() / piece.n)
    edge = np.median(np.hypot(*(at[tails] - at[heads]).T))
    return _pushed_apart(at / max(np.median(_nearest(at)), min(LEAST_ROOM * even, edge)), 0.8, rounds // 3)


def _laid_flat(at: Floats) -> Floats:
    """Centred, with the long axis from left to right."""
    at = at - at.mean(axis=0)
    return np.asarray(at @ np.linalg.eigh(at.T @ at)[1][:, ::-1])


def _rolled_up(at: Floats) -> Floats:
    """A long, thin drawing wound into a spiral, which fills a screen where a line would not."""
    along, aside = at[:, 0] - at[:, 0].min(), at[:, 1] - at[:, 1].min()
    growth = 1.5 * max(aside.max(), 2 * along.max() / len(at)) / (2 * math.pi)  # of the radius, for each radian
    angle = np.sqrt(2 * along / growth + (2 * math.pi) ** 2)
    return np.column_stack([np.cos(angle), np.sin(angle)]) * (growth * angle + aside)[:, None]


def _sketch(graph: Graph) -> Floats:
    """Classical scaling of the numbers of hops from a few vertices that are far from each other."""
    arcs = graph.without_weights().matrix
    if graph.n <= PIVOTS:
        rows = list(dijkstra(arcs, directed=False))
    else:
        rows, nearest = [], np.full(graph.n, np.inf)
        for _ in range(PIVOTS):
            rows.append(dijkstra(arcs, directed=False, indices=np.array([nearest.argmax()]))[0])
            nearest = np.minimum(nearest, rows[-1])
    squares = np.array(rows).T ** 2
    centred = squares - squares.mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    return np.asarray(centred @ np.linalg.eigh(centred.T @ centred)[1][:, [-1, -2]])


def _noise(size: float, n: int) -> Floats:
    """Parts vertices that share a place. It is the same on every run."""
    return np.random.default_rng(0).normal(0, size, (n, 2))


def _pushed_apart(at: Floats, gap: float, rounds: int, fixed: int = 0) -> Floats:
    at = at.copy()
    at[fixed:] += _noise(gap / 100, len(at) - fixed)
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
