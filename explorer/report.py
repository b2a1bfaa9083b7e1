"""Results as plain data, for JSON on the command line and in downloads."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from explorer.analysis.stretch import Stretch
from explorer.api import Cycle, GirthResult
from explorer.engine.algorithms.spanner import SEARCH, TREE, Origins
from explorer.engine.distances import Tree
from explorer.engine.events import Event
from explorer.engine.run import Run, Work
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve
from explorer.errors import NegativeCycleError
from explorer.graph import Graph

TRACE_VERSION = 1
MAX_TRACE_BYTES = 20_000_000

Report = dict[str, Any]


def graph_report(graph: Graph, notices: Sequence[str]) -> Report:
    return {"nodes": graph.n, "arcs": graph.m, "weighted": graph.weighted, "notices": list(notices)}


def info_report(graph: Graph, format: str, notices: Sequence[str]) -> Report:
    sizes = np.bincount(graph.component)
    weights = [graph.weights.min(), graph.weights.max()] if graph.weighted and graph.m else None
    return {
        "graph": graph_report(graph, notices),
        "format": format,
        "weight_range": weights,
        "components_with_cycles": graph.components_with_cycles,
        "nodes_on_cycles": int(sizes[sizes > 1].sum()),
    }


def girth_report(graph: Graph, notices: Sequence[str], settings: Settings, result: GirthResult) -> Report:
    return {
        "length": result.length,
        "cycle": result.cycle,
        "lower_bound": result.lower_bound,
        "miss_chance": result.miss_chance,
        **_run_report(graph, notices, settings, result.work),
    }


def spanner_report(
    graph: Graph, notices: Sequence[str], settings: Settings, origins: Origins, work: Work, stretch: Stretch
) -> Report:
    return {
        **_stretch_report(stretch),
        "tree_arcs": int((origins == TREE).sum()),
        "search_arcs": int((origins == SEARCH).sum()),
        **_run_report(graph, notices, settings, work),
    }


def greedy_report(graph: Graph, notices: Sequence[str], factor: float, stretch: Stretch) -> Report:
    return {**_stretch_report(stretch), "method": "greedy", "factor": factor, "graph": graph_report(graph, notices)}


def cycles_report(
    graph: Graph, notices: Sequence[str], cycles: Sequence[Cycle], limit: int | None, min_vertices: int
) -> Report:
    return {
        "cycles": [{"length": cycle.length, "cycle": cycle.cycle} for cycle in cycles],
        "limit": limit,
        "min_vertices": min_vertices,
        "components_with_cycles": graph.components_with_cycles,
        "graph": graph_report(graph, notices),
    }


def negative_cycle_report(error: NegativeCycleError) -> Report:
    return {"error": str(error), "negative_cycle": {"cycle": error.cycle, "length": error.length}}


def trace_json(graph: Graph, settings: Settings, watch: Callable[[Event], object] = lambda event: None) -> str:
    """Run in full detail and write the events in order, in ASCII. `watch` sees each one, and may raise to stop.

    The run ends at the first event that would pass MAX_TRACE_BYTES, and `complete` is then false.
    """
    graph, settings = prepare(graph, settings)
    # The document is put together as text, so that each event's size is known as it is added.
    head = to_json({"version": TRACE_VERSION, "settings": asdict(settings)}, indent=None).removesuffix("}")

    def document(complete: bool, events: list[str]) -> str:
        return f'{head}, "complete": {json.dumps(complete)}, "events": [{", ".join(events)}]}}'

    written: list[str] = []
    room = MAX_TRACE_BYTES - len(document(False, []))
    for event in solve(graph, Run(settings, detail=True)):
        watch(event)
        text = json.dumps(_event_report(event), allow_nan=False)
        room -= len(text) + len(", ")
        if room < 0:
            return document(False, written)
        written.append(text)
    return document(True, written)


def to_json(report: Report, indent: int | None = 2) -> str:
    """JSON has no infinity, so that becomes null."""
    return json.dumps(_plain(report), indent=indent, allow_nan=False)


def _stretch_report(stretch: Stretch) -> Report:
    statistics = ("max", "mean", "median", "p95", "share_exact", "pairs", "sampled", "sources")
    return {
        "arcs_kept": stretch.arcs_kept,
        "arcs_on_cycles": stretch.arcs_on_cycles,
        "stretch": {name: getattr(stretch, name) for name in statistics},
    }


def _run_report(graph: Graph, notices: Sequence[str], settings: Settings, work: Work) -> Report:
    return {
        "method": settings.method,
        "factor": settings.factor,
        "arcs_scanned": work.arcs_scanned,
        "work": asdict(work),
        "settings": asdict(settings),
        "graph": graph_report(graph, notices),
    }


def _event_report(event: Event) -> Report:
    # The fields that take no part in comparisons are there for viewers, and are not part of the record.
    recorded = {field.name: _plain(getattr(event, field.name)) for field in fields(event) if field.compare}
    return {"kind": event.kind, **recorded}


def _plain(value: Any) -> Any:
    """The value in the types that JSON has. What has no such form, such as an unusual vertex, becomes text."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Tree):
        return {str(vertex): distance for vertex, distance in value.as_dict().items()}
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else str(value)
