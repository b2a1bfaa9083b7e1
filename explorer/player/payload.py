"""Stories and pictures as the JSON that the browser code reads. web/types.js gives the shapes."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence

import numpy as np

from explorer.families import WIDE
from explorer.graph import Floats, Graph
from explorer.player.drawing import Json, drawing, on_screen
from explorer.player.layout import GAP
from explorer.player.ring_layout import ring_layout
from explorer.story.frames import Frame, Mark, Picture, Rings, Story, picture
from explorer.story.pseudocode import PROCEDURES
from explorer.story.words import num


def dumps(payload: object) -> str:
    """One line of ASCII, safe inside a script element."""
    return json.dumps(payload, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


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
        "at": on_screen(ring_layout(rings)),
        "captions": rings.captions,
        "outside": outside,
        "step": (GAP * WIDE).tolist(),
    }


def _quantity(value: float) -> Json:
    return {"value": value if value < math.inf else None, "text": num(value)}
