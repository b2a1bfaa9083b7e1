"""The graph itself, as the browser draws it: the `Drawing` of web/types.js."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from pyvis.network import Network

from explorer.graph import Floats, Graph
from explorer.player.attention import ATTENTION
from explorer.player.layout import extended
from explorer.player.looks import LOOKS
from explorer.player.short_names import short_names
from explorer.story.glossary import GLOSSARY
from explorer.story.roles import LEGEND
from explorer.story.words import num

Json = dict[str, Any]


def drawing(scenes: Sequence[Graph], labels: Sequence[str], at: Floats) -> Json:
    """What every view needs: the vis network, the arcs of each scene, and how roles look. `at` places scenes[0]."""
    largest = max(scenes, key=lambda scene: scene.n)
    network = Network(directed=True, cdn_resources="in_line")
    network.toggle_physics(False)
    for vertex, (x, y) in enumerate(on_screen(extended(at, largest) if largest.n > len(at) else at)):
        network.add_node(vertex, shape="custom", x=x, y=y)  # plain numbers: pyvis would merge 007 and 7
    printable = ["".join(c if c.isprintable() else " " for c in label) for label in labels]
    return {
        "nodes": [{key: node[key] for key in ("id", "shape", "x", "y")} for node in network.nodes],
        "options": {"physics": {"enabled": network.options.physics.enabled}},
        "own": len(at),
        "labels": printable,
        "short": short_names(printable),
        "scenes": [_scene(scene) for scene in scenes],
        "roles": {role: _role(role) for role in LOOKS},
        "glossary": GLOSSARY,
    }


def _role(name: str) -> Json:
    attention = {"attention": ATTENTION[name]} if name in ATTENTION else {}
    return {**attention, **LOOKS[name], "legend": LEGEND[name]}


def _scene(graph: Graph) -> Json:
    on_cycle = graph.component[graph.tails] == graph.component[graph.heads]
    off_cycles = np.setdiff1d(np.arange(graph.n), graph.tails[on_cycle])
    weights = [num(weight, 3) if abs(weight) < 1e6 else f"{weight:.3g}" for weight in graph.weights.tolist()]
    return {
        "n": graph.n,
        "tails": graph.tails.tolist(),
        "heads": graph.heads.tolist(),
        "weights": weights if graph.weighted else None,
        "offCycles": {"vertices": off_cycles.tolist(), "arcs": np.flatnonzero(~on_cycle).tolist()},
    }


def on_screen(at: Floats) -> list[list[float]]:
    return np.round(at * [1, -1], 1).tolist()
