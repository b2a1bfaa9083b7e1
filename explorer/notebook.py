"""`explorer.show`: the player as the output of a notebook's cell."""

from __future__ import annotations

import os
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np

from explorer.api import checked_settings
from explorer.engine.settings import default_eps
from explorer.graph import Floats, Weight
from explorer.inputs import to_graph
from explorer.player.offline import LIGHT, story_and_layout, story_page

HEIGHT = 680


class Shown:
    """The offline page of one run. Each is in a frame of its own, so several can share a notebook."""

    def __init__(self, page: str, summary: str) -> None:
        self._page, self._summary = page, summary

    def __repr__(self) -> str:
        return f"<Girth Explorer's player: {self._summary}>"

    def _repr_html_(self) -> str:
        style = f"width: 100%; height: {HEIGHT}px; border: 0"
        return f'<iframe title="Girth Explorer" style="{style}" allowfullscreen srcdoc="{escape(self._page)}"></iframe>'

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as one HTML file, which needs no Python and no network."""
        Path(path).write_text(self._page, "utf-8")


def show(G: Any, method: str = "auto", *, weight: Weight = "weight", **options: Any) -> Shown:
    """Watch a run. It takes what `steps` takes, but starts from the teaching preset.

    Vertices are drawn at their "pos", or "x" and "y", and under their "label", if they all have one.
    """
    settings = checked_settings(method, **{"preset": "teaching", "eps": default_eps(method), **options})
    graph, network = to_graph(G, None if method == "unweighted" else weight)
    labels = [network.nodes[vertex].get("label") for vertex in graph.ids]
    if None not in labels:
        graph = replace(graph, labels=tuple(map(str, labels)))
    graph = replace(graph, positions=_positions(network))
    size = f"{graph.n:,} vertices, {graph.m:,} arcs"
    return Shown(story_page(*story_and_layout(graph, settings), str(network.name or size), budget=LIGHT), size)


def _positions(network: nx.Graph[Any]) -> Floats | None:
    places = [data.get("pos", (data.get("x"), data.get("y"))) for _, data in network.nodes(data=True)]
    try:
        at = np.array(places, dtype=np.float64)
    except (TypeError, ValueError):
        return None
    return at if at.shape == (len(network), 2) and np.isfinite(at).all() else None
