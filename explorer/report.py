"""Results as plain data, for JSON on the command line and in downloads."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from explorer.analysis.stretch import Stretch
from explorer.api import GirthResult
from explorer.engine.algorithms.spanner import DROPPED, SEARCH, TREE, Origins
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
        "components_with_cycles": int((sizes > 1).sum()),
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
    statistics = ("max", "mean", "median", "p95", "share_exact", "pairs", "sampled", "sources")
    return {
        "arcs_kept": int((origins != DROPPED).sum()),
        "tree_arcs": int((origins == TREE).sum()),
        "search_arcs": int((origins == SEARCH).sum()),
        "stretch": {name: getattr(stretch, name) for name in statistics},
        **_run_report(graph, notices, settings, work),
    }


def negative_cycle_report(error: NegativeCycleError) -> Report:
    return {"error": str(error), "negative_cycle": {"cycle": error.cycle, "length": error.length}}


def trace_json(graph: Graph, settings: Settings, watch: Callable[[Event], object] = lambda event: None) -> str:
    """Run in full detail and write the events in order, in ASCII. `watch` sees each one, and may raise to stop.

    The run ends at the first event that would pass MAX_TRACE_BYTES, and `complete` is then false.
    """
    graph, settings = prepare(graph, settings)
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
    return {"kind": event.kind, **{f.name: _plain(getattr(event, f.name)) for f in fields(event) if f.compare}}


def _plain(value: Any) -> Any:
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
