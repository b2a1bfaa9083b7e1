"""Removing the log M factor (section 4.3): round the weights so that their range depends only on n and ε.

The number of scales grows with log M, where M is the heaviest weight over the lightest. But only weights near the
girth matter:

1. Find W, the least weight such that the arcs no heavier hold a cycle. The girth is between W and n·W.
2. Drop the arcs above 3knW, as the paper does. No shortest cycle has one.
3. Round the others down to whole units of εW/n. A cycle has at most n arcs, so it loses under εW ≤ ε·girth.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from explorer.engine.distances import search_effort
from explorer.engine.events import ThresholdTried
from explorer.engine.run import Run, Steps
from explorer.graph import Graph


@dataclass(frozen=True)
class Rescaling:
    """The girth is between `threshold` (W) and n·W. A weight w in `graph` stands for w·unit, rounded down."""

    graph: Graph
    threshold: float
    cutoff: float
    unit: float


def find_threshold(graph: Graph, run: Run) -> Steps[float | None]:
    """Step 1: find W by binary search among the weights. Returns None if there is no cycle."""
    weights = np.unique(graph.weights)
    low = 0
    high = len(weights)
    while low < high:
        middle = (low + high) // 2
        light = graph.with_arcs(graph.weights <= weights[middle])
        cyclic = bool(light.component.max() + 1 < graph.n)  # some component has more than one vertex
        run.work.sample_arcs += light.m
        yield from run.progress_if_due(effort=search_effort(graph))
        yield ThresholdTried(weight=float(weights[middle]), cyclic=cyclic, candidates=high - low)
        if cyclic:
            high = middle
        else:
            low = middle + 1
    return float(weights[low]) if low < len(weights) else None


def rescale(graph: Graph, threshold: float, k: int, eps: float) -> Rescaling:
    """Steps 2 and 3, where `threshold` is W and `eps` is the part of ε that the rounding may use."""
    cutoff = 3 * k * graph.n * threshold
    unit = eps * threshold / graph.n
    light = graph.with_arcs(graph.weights <= cutoff)
    # This is weights / unit, in an order that still works where the unit is too small for floating point.
    whole_units = np.floor(light.weights / threshold * graph.n / eps)
    rounded = replace(light, weights=whole_units, weighted=True)
    return Rescaling(graph=rounded, threshold=threshold, cutoff=cutoff, unit=unit)
