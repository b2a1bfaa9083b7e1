"""Where a graph's short cycles are: a list of them, and each vertex shaded by its own. This is not from the paper."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from explorer.engine.algorithms.short_cycles import Cycle, cycle_lengths, list_short_cycles
from explorer.engine.run import drain
from explorer.graph import Floats, Graph
from explorer.story.tours.build import drawable
from explorer.story.tours.narrator import Watch
from explorer.story.words import num

MOST_LISTED = 100
SHADE_ENDS = (0.2, 0.6, 1.0)  # as shares of the vertices on cycles, those with the shortest first


@dataclass(frozen=True)
class Shade:
    """The vertices whose shortest cycle lies in one range of lengths."""

    lengths: str
    vertices: list[int]


@dataclass(frozen=True)
class CycleList:
    """The short cycles with at least `min_vertices`. A graph too large to draw has no shades."""

    min_vertices: int
    cycles: list[Cycle]
    shades: list[Shade]


@dataclass(frozen=True)
class CycleOverview:
    """There is a second list, without two-way links, if the first has any."""

    graph: Graph
    lists: list[CycleList]


def cycle_overview(graph: Graph, watch: Watch = lambda event: None) -> CycleOverview:
    lists = [_cycle_list(graph, 2, watch)]
    if any(len(found.cycle) == 2 for found in lists[0].cycles):
        lists.append(_cycle_list(graph, 3, watch))
    return CycleOverview(graph, lists)


def _cycle_list(graph: Graph, min_vertices: int, watch: Watch) -> CycleList:
    cycles = drain(list_short_cycles(graph, limit=MOST_LISTED, min_vertices=min_vertices), watch)
    shades = _shades(drain(cycle_lengths(graph, min_vertices), watch)) if cycles and drawable(graph) else []
    return CycleList(min_vertices, cycles, shades)


def _shades(lengths: Floats) -> list[Shade]:
    """Up to three, the shortest cycles first. With so few different lengths, each gets its own."""
    finite = lengths[lengths < math.inf]
    ends = np.unique(finite)
    if len(ends) > len(SHADE_ENDS):
        ends = np.unique(np.quantile(finite, SHADE_ENDS, method="lower"))
    shades: list[Shade] = []
    for above, end in zip([-math.inf, *ends], ends, strict=False):
        vertices = np.flatnonzero((lengths > above) & (lengths <= end))
        least, most = num(lengths[vertices].min(), 3), num(end, 3)
        shades.append(Shade(least if least == most else f"{least} to {most}", vertices.tolist()))
    return shades
