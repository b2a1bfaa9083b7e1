"""Stories and pictures as the JSON that the browser code reads. web/types.js gives the shapes."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from dataclasses import asdict

from explorer.graph import Floats, Graph
from explorer.player.drawing import Json, drawing, with_lengths
from explorer.player.layout import free_layout
from explorer.story.figures.kinds import Figure
from explorer.story.frames import Frame, Live, Mark, Picture, Rings, Story
from explorer.story.pseudocode import PROCEDURES, lines_of
from explorer.story.words import num

SENT_AS_IS = (
    *("chapter", "text", "topic", "line", "variables", "cycle", "scene", "trail", "spotlight", "ring"),
    *("alone", "lesson", "equation", "exercise"),
)


def dumps(payload: object) -> str:
    """One line of ASCII, safe inside a script element."""
    return json.dumps(payload, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


def story_payload(story: Story, at: Floats) -> Json:
    lines = {frame.line for frame in story.frames if frame.line}
    used = {*story.code, *(line.partition(".")[0] for line in lines)}
    own = drawing(story.scenes, story.labels, at)
    if story.live or any(frame.live for frame in story.frames):
        own = with_lengths(own, story.scenes[0])
    return {
        "drawing": own,
        "otherGraphs": [with_lengths(labelled_drawing(each, free_layout(each)), each) for each in story.other_graphs],
        "track": track(story.frames),
        "procedures": {key: {"title": PROCEDURES[key][0], "lines": lines_of(key, lines)} for key in sorted(used)},
        "code": story.code,
        "girth": None if story.girth is None else _quantity(story.girth),
        "answer": story.answer and asdict(story.answer),
        "searchable": story.search_from is not None or story.pending,
        "live": _live(story.live),
        "course": story.course and asdict(story.course),
        "takesQ": story.takes_q,
        "pending": story.pending,
    }


def labelled_drawing(graph: Graph, at: Floats) -> Json:
    return drawing([graph], [graph.label(vertex) for vertex in range(graph.n)], at)


def track(frames: Sequence[Frame]) -> Json:
    """The frames, with the marks and ring layouts that they share listed once."""
    layers = Layers()
    rings = {ring: place for place, ring in enumerate(dict.fromkeys(f.rings for f in frames if f.rings))}
    sent = [_frame(frame, layers, rings) for frame in frames]
    return {"frames": sent, "layers": layers.table(), "rings": [_rings(ring) for ring in rings]}


class Layers:
    """Numbers the marks, so that each is sent once however many frames show it."""

    def __init__(self) -> None:
        self._numbers: dict[Mark, int] = {}

    def refer(self, shown: Picture) -> list[tuple[int, int]]:
        return [(self._numbers.setdefault(mark, len(self._numbers)), count) for mark, count in shown]

    def table(self) -> list[Json]:
        return [
            {"role": mark.role, "items": mark.items, "texts": mark.texts, "bandEnds": mark.band_ends}
            for mark in self._numbers
        ]


def _frame(frame: Frame, layers: Layers, rings: dict[Rings, int]) -> Json:
    ask, dial = frame.question, frame.dial
    return {name: getattr(frame, name) for name in SENT_AS_IS} | {
        "sampleButton": frame.sample_button,
        "options": [asdict(option) for option in frame.options],
        "otherGraph": frame.other_graph,
        "live": _live(frame.live),
        "picture": layers.refer(frame.picture),
        "bounds": frame.bounds and [_quantity(bound) for bound in frame.bounds],
        "bars": frame.bars and {"title": frame.bars.title, "rows": frame.bars.rows},
        "rings": rings[frame.rings] if frame.rings else None,
        "question": ask and {**vars(ask), "picture": layers.refer(ask.picture)},
        "figure": figure_payload(frame.figure),
        "dial": dial and {**vars(dial), "stops": [(label, _frame(stop, layers, rings)) for label, stop in dial.stops]},
    }


def figure_payload(figure: Figure | None) -> Json | None:
    return None if figure is None else {"kind": figure.kind, **asdict(figure)}


def _rings(rings: Rings) -> Json:
    return {"ring": rings.ring.tolist(), "parent": rings.parent.tolist(), "captions": rings.captions}


def _live(live: Live | None) -> Json | None:
    """The pins go as text, in the form that web/live/pins.js reads from an address."""
    if live is None:
        return None
    pins = {"u": () if live.source is None else (live.source,), "r": live.witnesses, "q": live.q}
    parts = [letter + ".".join(map(str, vertices)) for letter, vertices in pins.items() if vertices]
    return {"delta": live.delta, "radius": live.radius, "pins": "_".join([*parts, "Q"] if live.placing_q else parts)}


def _quantity(value: float) -> Json:
    return {"value": value if value < math.inf else None, "text": num(value)}
