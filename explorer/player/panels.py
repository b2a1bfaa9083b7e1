"""Still pictures of one graph as the JSON that web/hosts/panels.js reads."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.graph import Floats, Graph
from explorer.player.drawing import Json
from explorer.player.payload import Layers, figure_payload, labelled_drawing
from explorer.story.comparison import Comparison, Panel
from explorer.story.frames import picture


def panels_payload(graph: Graph, at: Floats, panels: Sequence[Panel]) -> Json:
    layers = Layers()
    shown = _panels(panels, layers)
    return {"drawing": labelled_drawing(graph, at), "panels": shown, "layers": layers.table()}


def comparison_payload(comparison: Comparison, close: bool = False) -> Json:
    """What a panels payload has besides its drawing, with an aside. `close` asks for the close-up, if there is one."""
    layers = Layers()
    payload: Json = {
        "panels": _panels(comparison.panels, layers),
        "aside": {"notes": comparison.notes, "figure": figure_payload(comparison.sketch)},
    }
    if comparison.from_afar:
        payload["fromAfar"] = _panels(comparison.from_afar, layers)
        payload["close"] = close
    return {**payload, "layers": layers.table()}


def _panels(panels: Sequence[Panel], layers: Layers) -> list[Json]:
    return [{"title": title, "picture": layers.refer(picture(*marks)), "arcs": arcs} for title, marks, arcs in panels]
