"""Removing the log M factor (section 4.3): round the weights so that their range depends only on n and ε."""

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
    """W: the least weight such that the arcs no heavier hold a cycle. None if there is no cycle."""
    weights = np.unique(graph.weights)
    low, high = 0, len(weights)
    while low < high:
        middle = (low + high) // 2
        light = graph.with_arcs(graph.weights <= weights[middle])
        cyclic = bool(light.component.max() + 1 < graph.n)
        run.work.sample_arcs += light.m
        yield from run.pulse(search_effort(graph))
        yield ThresholdTried(float(weights[middle]), cyclic, high - low)
        low, high = (low, middle) if cyclic else (middle + 1, high)
    return float(weights[low]) if low < len(weights) else None


def rescale(graph: Graph, threshold: float, k: int, eps: float) -> Rescaling:
    """Drop the arcs above 3knW and count the rest in units of εW/n. A cycle loses under εW ≤ ε·girth."""
    cutoff, unit = 3 * k * graph.n * threshold, eps * threshold / graph.n
    light = graph.with_arcs(graph.weights <= cutoff)
    units = np.floor(light.weights / threshold * graph.n / eps)
    return Rescaling(replace(light, weights=units, weighted=True), threshold, cutoff, unit)
