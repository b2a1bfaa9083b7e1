"""Still pictures of one graph, side by side (web/hosts/panels.js)."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence

import streamlit as st

from explorer.graph import Floats, Graph
from explorer.player.drawing import Json
from explorer.player.panels import comparison_payload, panels_payload
from explorer.player.payload import dumps, labelled_drawing
from explorer.story.comparison import Comparison, Panel
from explorer.ui import session
from explorer.ui.parts.component import mount


def show(key: str, identity: Hashable, graph: Graph, shown: Callable[[], Sequence[Panel]]) -> None:
    """Still pictures of one graph."""
    _mount_panels(key, identity, graph, lambda at: panels_payload(graph, at, shown()), picked=None)


def comparison(
    key: str, identity: Hashable, shown: Comparison, picked: Callable[[int], None] | None, close: bool
) -> None:
    """`picked` gets each vertex that is clicked in any panel. `close` asks for the pair's close-up."""

    def payload(at: Floats) -> Json:
        return {"drawing": labelled_drawing(shown.drawn, at), **comparison_payload(shown, close)}

    _mount_panels(key, (identity, close), shown.drawn, payload, picked)


def _mount_panels(
    key: str, identity: Hashable, graph: Graph, payload: Callable[[Floats], Json], picked: Callable[[int], None] | None
) -> None:
    at = session.positions(graph)
    identity = (identity, graph.fingerprint, at.tobytes())
    body = session.cached("panels", identity, lambda: dumps(payload(at)))
    header = {"mode": "panels", "graph": graph.fingerprint, "picks": picked is not None}

    def receive(message: Json) -> None:
        for time, vertex in message["picks"]:
            if picked and time > st.session_state.get("last-pick", 0):
                st.session_state["last-pick"] = time
                picked(vertex)

    mount(key, identity, header, body, receive)
