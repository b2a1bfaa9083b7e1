"""The two river samples: a current that flows round an island, so that a ball is a plume downstream."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import KDTree

from explorer.families import numbered
from explorer.graph import Floats, Graph

HALF_AXES = np.array([1.75, 1])  # of the outer bank: the shape of a screen
ISLAND = 0.42  # the island's size, as a share of the outer bank's
SPACING = 0.047  # between neighbouring vertices
JITTER = 0.09  # as a share of the spacing
LEAST_ALIGNMENT = 0.05  # the cosine between an arc and the current; across the current there is no arc
SPREAD_OUT = 60  # vertices
ROCK = np.array([0.55, 0.66])  # the whirlpool turns round this place


def river() -> Graph:
    """Every arc runs with the current, so every cycle goes round the island."""
    at = _places()
    return _graph(at, _arcs_with_the_current(at))


def river_with_eddy() -> Graph:
    """The river with a rock in place of one vertex. The six vertices round it form a cycle."""
    at = _places()
    rock = int(np.argmin(np.hypot(*(at - ROCK).T)))
    centre, at = at[rock], np.delete(at, rock, axis=0)
    around = np.argsort(np.hypot(*(at - centre).T))[:6].tolist()
    around.sort(key=lambda v: -math.atan2(at[v, 1] - centre[1], at[v, 0] - centre[0]))
    arcs = _arcs_with_the_current(at)
    for tail, head in zip(around, [*around[1:], around[0]], strict=True):
        arcs.pop((head, tail), None)
        arcs[tail, head] = 4  # fast water
    return _graph(at, arcs)


def _places() -> Floats:
    """A slightly jittered triangular lattice between the two banks."""
    reach = math.ceil(HALF_AXES.max() / SPACING)
    row, column = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    at = np.column_stack([column + row % 2 / 2, row * math.sqrt(3) / 2]) * SPACING
    from_centre = np.hypot(*(at / HALF_AXES).T)
    at = at[(from_centre >= ISLAND) & (from_centre <= 1)]
    at += np.random.RandomState(0).uniform(-JITTER, JITTER, at.shape) * SPACING
    return at[_spread_out(at)]


def _spread_out(at: Floats) -> list[int]:
    """An order that starts with vertices far from each other. The rest follow row by row.

    A static page holds the searches of the first vertices only, so this leaves one of them near any place.
    """
    first, nearest = [], np.full(len(at), math.inf)
    for _ in range(SPREAD_OUT):
        first.append(int(nearest.argmax()))
        nearest = np.minimum(nearest, np.hypot(*(at - at[first[-1]]).T))
    return [*first, *np.flatnonzero(nearest).tolist()]


def _arcs_with_the_current(at: Floats) -> dict[tuple[int, int], int]:
    """The weight of each arc: 10 straight downstream, and up to 20 across the current, which runs clockwise."""
    arcs = {}
    for a, b in sorted(KDTree(at).query_pairs(1.35 * SPACING)):
        x, y = (at[a] + at[b]) / 2 / HALF_AXES
        current, step = np.array([y, -x]) * HALF_AXES, at[b] - at[a]
        alignment = current @ step / np.hypot(*current) / np.hypot(*step)
        if abs(alignment) >= LEAST_ALIGNMENT:
            arcs[(a, b) if alignment > 0 else (b, a)] = round(20 / (1 + abs(alignment)))
    return arcs


def _graph(at: Floats, arcs: dict[tuple[int, int], int]) -> Graph:
    """Without the few vertices on the banks that the current only enters, or only leaves."""
    tails, heads = np.array(list(arcs)).T
    core = numbered(len(at), tails, heads, list(arcs.values()), at).core()
    return numbered(core.n, core.tails, core.heads, core.weights, core.positions)
