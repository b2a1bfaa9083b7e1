"""The graph itself, as the browser draws it: the `Drawing` of web/types.js."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from explorer.colours import COLOURS
from explorer.graph import Floats, Graph
from explorer.player.layout import extended
from explorer.player.looks import LOOKS, SYMBOL_COLOURS, WORD_COLOURS
from explorer.player.short_names import short_names
from explorer.story.glossary import GLOSSARY
from explorer.story.words import num

Json = dict[str, Any]


def drawing(scenes: Sequence[Graph], labels: Sequence[str], at: Floats) -> Json:
    """What every view needs: the places, the arcs of each scene, and how roles look. `at` places scenes[0]."""
    largest = max(scenes, key=lambda scene: scene.n)
    printable = ["".join(c if c.isprintable() else " " for c in label) for label in labels]
    return {
        "at": on_screen(extended(at, largest) if largest.n > len(at) else at),
        "own": len(at),
        "labels": printable,
        "short": short_names(printable),
        "scenes": [_scene(scene) for scene in scenes],
        "roles": LOOKS,
        "glossary": GLOSSARY,
        "colours": COLOURS,
        "wordColours": WORD_COLOURS,
        "symbolColours": SYMBOL_COLOURS,
    }


def with_lengths(drawn: Json, graph: Graph) -> Json:
    """The drawing, with what the live view measures by on its first scene: the weights that the engine searches."""
    lengths = graph.nonnegative.weights.tolist() if graph.weighted else None
    first = {**drawn["scenes"][0], "lengths": lengths, "reweighted": graph.has_negative}
    return {**drawn, "scenes": [first, *drawn["scenes"][1:]]}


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
    """A screen's y grows downwards."""
    return np.round(at * [1, -1], 1).tolist()
