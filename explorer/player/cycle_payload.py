"""A graph's short cycles as the JSON that web/controls/short-cycles.js reads."""

from __future__ import annotations

from dataclasses import asdict

import numpy as np

from explorer.engine.algorithms.short_cycles import Cycle
from explorer.formats import write_table
from explorer.graph import Graph
from explorer.player.drawing import Json
from explorer.player.short_names import short_names
from explorer.story.cycle_overview import MOST_LISTED, CycleList, CycleOverview
from explorer.story.words import num

NAMES_SHOWN = 4


def cycle_payload(overview: CycleOverview) -> Json:
    graph = overview.graph
    return {"components": graph.components_with_cycles, "lists": [_list(graph, each) for each in overview.lists]}


def _list(graph: Graph, listed: CycleList) -> Json:
    first_few = {vertex for found in listed.cycles for vertex in graph.numbers(found.cycle[:NAMES_SHOWN]).tolist()}
    names = dict(zip(first_few, short_names([graph.label(vertex) for vertex in first_few]), strict=True))
    return {
        "minVertices": listed.min_vertices,
        "cycles": [_cycle(graph, found, names, drawn=bool(listed.shades)) for found in listed.cycles],
        "isCutShort": len(listed.cycles) == MOST_LISTED,
        "shades": [asdict(shade) for shade in listed.shades],
        "csv": _table(graph, listed.cycles).decode(),
    }


def _cycle(graph: Graph, found: Cycle, names: dict[int, str], drawn: bool) -> Json:
    vertices = graph.numbers(found.cycle)
    shown = [names[vertex] for vertex in vertices[:NAMES_SHOWN].tolist()]
    return {
        "length": num(found.length),
        "route": " → ".join([*shown, "…" if len(vertices) > NAMES_SHOWN else shown[0]]),
        "vertices": vertices.tolist() if drawn else None,
        "arcs": graph.arcs_between(vertices, np.roll(vertices, -1)).tolist() if drawn else None,
    }


def _table(graph: Graph, cycles: list[Cycle]) -> bytes:
    """One row for each arc of each cycle, so that no name has to share a cell with another."""
    import pandas as pd  # slow to load, and a first visit does not need it

    rows = []
    for number, found in enumerate(cycles, 1):
        tails = graph.numbers(found.cycle)
        heads = np.roll(tails, -1)
        for tail, head, arc in zip(tails, heads, graph.arcs_between(tails, heads), strict=True):
            rows.append((number, found.length, graph.label(tail), graph.label(head), graph.weights[arc]))
    return write_table(pd.DataFrame(rows, columns=["cycle", "length", "source", "target", "weight"]))
