"""Still pictures of one graph as the JSON that web/hosts/panels.js reads."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.graph import Floats, Graph
from explorer.player.drawing import Json
from explorer.player.payload import Layers, figure_payload, labelled_drawing
from explorer.story.comparison import Comparison, Panel
from explorer.story.frames import picture


def panels_payload(graph: Graph, at: Floats, panels: Sequence[Panel]) -> Json:
    """Still pictures of one graph."""
    return {"drawing": labelled_drawing(graph, at), **_panels(panels)}


def comparison_payload(comparison: Comparison) -> Json:
    """What a panels payload has besides its drawing, with an aside."""
    return {
        **_panels(comparison.panels),
        "aside": {"notes": comparison.notes, "figure": figure_payload(comparison.sketch)},
    }


def _panels(panels: Sequence[Panel]) -> Json:
    layers = Layers()
    shown = [{"title": title, "picture": layers.refer(picture(*marks)), "arcs": arcs} for title, marks, arcs in panels]
    return {"panels": shown, "layers": layers.table()}
