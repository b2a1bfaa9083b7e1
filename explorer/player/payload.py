"""Stories and pictures as the JSON that the browser code reads. web/types.js gives the shapes."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from pyvis.network import Network

from explorer.families import WIDE
from explorer.graph import Floats, Graph
from explorer.player.layout import GAP, extended
from explorer.player.looks import LOOKS
from explorer.player.ring_layout import ring_layout
from explorer.story.frames import Frame, Mark, Picture, Rings, Story, picture
from explorer.story.glossary import GLOSSARY
from explorer.story.pseudocode import PROCEDURES
from explorer.story.roles import LEGEND
from explorer.story.words import num

Json = dict[str, Any]


def dumps(payload: object) -> str:
    """One line of ASCII, safe inside a script element."""
    return json.dumps(payload, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


def drawing(scenes: Sequence[Graph], labels: Sequence[str], at: Floats) -> Json:
    """What every view needs: the vis network, the arcs of each scene, and how roles look. `at` places scenes[0]."""
    largest = max(scenes, key=lambda scene: scene.n)
    network = Network(directed=True, cdn_resources="in_line")
    network.toggle_physics(False)
    for vertex, (x, y) in enumerate(_on_screen(extended(at, largest) if largest.n > len(at) else at)):
        network.add_node(vertex, shape="custom", x=x, y=y)  # plain numbers: pyvis would merge 007 and 7
    return {
        "nodes": [{key: node[key] for key in ("id", "shape", "x", "y")} for node in network.nodes],
        "options": {"physics": {"enabled": network.options.physics.enabled}},
        "own": len(at),
        "labels": ["".join(c if c.isprintable() else " " for c in label) for label in labels],
        "scenes": [_scene(scene) for scene in scenes],
        "roles": {role: {**look, "legend": LEGEND[role]} for role, look in LOOKS.items()},
        "glossary": GLOSSARY,
    }


def story_payload(story: Story, at: Floats) -> Json:
    used = {*story.code, *(frame.line.partition(".")[0] for frame in story.frames if frame.line)}
    return {
        "drawing": drawing(story.scenes, story.labels, at),
        "track": track(story.frames),
        "procedures": {key: {"title": PROCEDURES[key][0], "lines": PROCEDURES[key][1]} for key in sorted(used)},
        "code": story.code,
        "girth": None if story.girth is None else _quantity(story.girth),
        "searchable": story.detour is not None,
    }


def panels_payload(graph: Graph, at: Floats, panels: Sequence[tuple[str, Sequence[Mark], bool]]) -> Json:
    """Still pictures of one graph. Each panel is (title, marks, whether unmarked arcs are drawn)."""
    layers = _Layers()
    shown = [{"title": title, "picture": layers.refer(picture(*marks)), "arcs": arcs} for title, marks, arcs in panels]
    labels = [graph.label(vertex) for vertex in range(graph.n)]
    return {"drawing": drawing([graph], labels, at), "panels": shown, "layers": layers.table()}


def track(frames: Sequence[Frame]) -> Json:
    layers = _Layers()
    rings = {ring: place for place, ring in enumerate(dict.fromkeys(f.rings for f in frames if f.rings))}
    told = [_frame(frame, layers, rings) for frame in frames]
    return {"frames": told, "layers": layers.table(), "rings": [_rings(ring) for ring in rings]}


class _Layers:
    """Numbers the marks, so that each is sent once however many frames show it."""

    def __init__(self) -> None:
        self._numbers: dict[Mark, int] = {}

    def refer(self, shown: Picture) -> list[tuple[int, int]]:
        return [(self._numbers.setdefault(mark, len(self._numbers)), count) for mark, count in shown]

    def table(self) -> list[Json]:
        return [{"role": mark.role, "items": mark.items, "texts": mark.texts} for mark in self._numbers]


def _frame(frame: Frame, layers: _Layers, rings: dict[Rings, int]) -> Json:
    plain = ("chapter", "text", "topic", "line", "variables", "cycle", "scene", "trail", "spotlight", "ring", "lesson")
    told = {name: getattr(frame, name) for name in plain}
    ask = frame.question
    return told | {
        "picture": layers.refer(frame.picture),
        "bounds": frame.bounds and [_quantity(bound) for bound in frame.bounds],
        "bars": frame.bars and {"title": frame.bars.title, "rows": frame.bars.rows},
        "rings": rings[frame.rings] if frame.rings else None,
        "question": ask and {**vars(ask), "picture": layers.refer(ask.picture)},
    }


def _rings(rings: Rings) -> Json:
    outside = np.flatnonzero(rings.ring == len(rings.captions)).tolist()
    return {
        "at": _on_screen(ring_layout(rings)),
        "captions": rings.captions,
        "outside": outside,
        "step": (GAP * WIDE).tolist(),
    }


def _scene(graph: Graph) -> Json:
    weights = [num(weight, 3) if weight < 1e6 else f"{weight:.3g}" for weight in graph.weights.tolist()]
    return {
        "n": graph.n,
        "tails": graph.tails.tolist(),
        "heads": graph.heads.tolist(),
        "weights": weights if graph.weighted else None,
    }


def _quantity(value: float) -> Json:
    return {"value": value if value < math.inf else None, "text": num(value)}


def _on_screen(at: Floats) -> list[list[float]]:
    return np.round(at * [1, -1], 1).tolist()
