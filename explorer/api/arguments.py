"""From a caller's arguments to the engine's settings and graph."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any

import networkx as nx
import numpy as np

from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Graph, Weight
from explorer.inputs import to_graph


def checked_settings(**options: Any) -> Settings:
    """The settings that a caller's arguments stand for."""
    if unknown := options.keys() - {field.name for field in fields(Settings)}:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    settings = Settings(**options)
    if not settings.spec.uses_source and (settings.source is not None or settings.radius is not None):
        raise InputError('source and radius are for steps(G, method="probe"). For a cycle through v, use through=v.')
    return settings


def graph_for(G: Any, weight: Weight, settings: Settings) -> tuple[Graph, nx.Graph[Any]]:
    """As `to_graph`. A method that counts arcs never reads the weights, so none can be at fault."""
    return to_graph(G, weight=None if settings.spec.counts_arcs else weight)


def with_labels_and_positions(graph: Graph, network: nx.Graph[Any]) -> Graph:
    """The graph with the vertices' "label", and their "pos" or "x" and "y", where every vertex has one."""
    attributes = [network.nodes[vertex] for vertex in graph.ids]
    labels = [data.get("label") for data in attributes]
    if all(label is not None for label in labels):
        graph = replace(graph, labels=tuple(map(str, labels)))
    places = [data.get("pos", (data.get("x"), data.get("y"))) for data in attributes]
    try:
        positions = np.array(places, dtype=np.float64)
    except (TypeError, ValueError):
        return graph
    usable = positions.shape == (graph.n, 2) and np.isfinite(positions).all()
    return replace(graph, positions=positions) if usable else graph
