"""The second layout: vertices on rings by their distance from the source, each near its parent."""

from __future__ import annotations

import math

import numpy as np

from explorer.families import WIDE
from explorer.graph import Floats
from explorer.player.layout import GAP
from explorer.story.frames import Rings

TWIST = 0.16  # radians a ring, so that a chain of single children is not one straight line


def ring_layout(rings: Rings) -> Floats:
    """Ring k is an ellipse of height k·GAP. The outermost holds the rest, in the order the source reaches them."""
    outermost = len(rings.captions)
    children: list[list[int]] = [[] for _ in rings.ring]
    for child in np.flatnonzero(rings.parent >= 0).tolist():
        children[rings.parent[child]].append(child)
    order = [next(v for v in np.flatnonzero(rings.ring == 0).tolist() if rings.parent[v] < 0)]
    for vertex in order:
        order += children[vertex]
    inside = [vertex for vertex in order if rings.ring[vertex] < outermost]

    share, angle = np.zeros(len(children)), np.zeros(len(children))
    for vertex in reversed(inside):
        share[vertex] = max(1, share[children[vertex]].sum())
    share *= 2 * math.pi / share[order[0]]
    for vertex in inside:
        angle[children[vertex]] = (
            angle[vertex] - share[vertex] / 2 + np.cumsum(share[children[vertex]]) - share[children[vertex]] / 2
        )

    radius = rings.ring.astype(float)
    radius[inside] = np.maximum(radius[inside], 0.5)  # others at distance 0 sit just off the centre
    radius[order[0]] = 0
    for ring in range(outermost):
        members = np.flatnonzero(rings.ring == ring)
        angle[members] = _spread(angle[members], 0.9 / max(ring, 0.5)) + TWIST * ring
    rest = list(dict.fromkeys(v for v in [*order, *range(len(children))] if rings.ring[v] == outermost))
    angle[rest] = np.linspace(0, 2 * math.pi, len(rest), endpoint=False)
    return np.column_stack([np.cos(angle), -np.sin(angle)]) * radius[:, None] * GAP * WIDE


def _spread(angles: Floats, gap: float) -> Floats:
    """Keep the order round the ring, with at least `gap` between neighbours if there is room."""
    order, gap = np.argsort(angles), min(gap, 2 * math.pi / max(len(angles), 1))
    steps = gap * np.arange(len(angles))
    slack = np.maximum.accumulate(angles[order] - steps)
    spread = np.empty_like(angles)
    spread[order] = np.minimum(slack, slack[:1] + 2 * math.pi - gap * len(angles)) + steps
    return spread
