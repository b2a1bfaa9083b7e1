"""The one Streamlit component behind the player, the side-by-side pictures and the editor (web/hosts/)."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import streamlit as st

from explorer.graph import Floats, Graph
from explorer.player.assets import script, style
from explorer.player.drawing import Json
from explorer.player.payload import dumps, panels_payload, story_payload, track
from explorer.sharing.exploration import View
from explorer.story.frames import Mark, Story
from explorer.ui import session


@dataclass(frozen=True)
class Bookmark:
    """The player starts where the view says and writes back where it is. `address` is the link to the run."""

    view: View
    address: dict[str, str]
    dragged: Callable[[Floats], None] = lambda positions: None


@st.fragment  # so that reporting a step neither reruns the page nor interrupts it
def player(
    key: str, story: Story, identity: Hashable, at: Floats, bookmark: Bookmark | None = None, **options: bool
) -> None:
    header: Json = {"mode": "player", "graph": story.scenes[0].fingerprint, **options}
    if bookmark:
        view, detour = bookmark.view, story.detour
        if view.vertex is not None and (detour is None or view.vertex >= len(story.labels)):
            view.step, view.vertex = 1, None
        header["place"] = {"step": view.step, "vertex": view.vertex}
        header["address"] = bookmark.address
        header["request"] = st.session_state.get("request")  # a repeated request must still change the data
        if detour and (vertex := view.vertex) is not None:
            header["detour"] = session.cached("detour", (identity, vertex), lambda: track(detour(vertex)))

    def receive(message: Json) -> None:
        if bookmark and "place" in message:
            view.step, view.vertex = message["place"]["step"], message["place"]["vertex"]
            st.session_state["request"] = message.get("request")
        if bookmark and "positions" in message:
            bookmark.dragged(np.array(message["positions"], dtype=np.float64) * [1, -1])

    body = session.cached("story", (identity, at.tobytes()), lambda: dumps(story_payload(story, at)))
    mount(key, (identity, session.revision()), header, body, receive)


def panels(
    key: str,
    identity: Hashable,
    graph: Graph,
    shown: Callable[[], Sequence[tuple[str, Sequence[Mark], bool]]],
    picked: Callable[[int], None] | None = None,
) -> None:
    """`picked` gets each vertex that is clicked in the last panel."""
    at = session.positions(graph)
    identity = (identity, graph.fingerprint, at.tobytes())
    body = session.cached("panels", identity, lambda: dumps(panels_payload(graph, at, shown())))
    header = {"mode": "panels", "graph": graph.fingerprint, "picks": picked is not None}

    def receive(message: Json) -> None:
        for time, vertex in message["picks"]:
            if picked and time > st.session_state.get("last-pick", 0):
                st.session_state["last-pick"] = time
                picked(vertex)

    mount(key, identity, header, body, receive)


def mount(key: str, identity: Hashable, header: Json, body: str, receive: Callable[[Json], object]) -> None:
    """The browser rebuilds only when the identity changes. Messages about an earlier one are dropped,
    unless they say that they hold for the graph.
    """
    header = {**header, "id": _digest(identity)}

    def on_message() -> None:
        message = st.session_state[key].get("message")
        if message and (message["id"] == header["id"] or message.get("graph") == header["graph"]):
            receive(message)

    _component()(key=key, data=f"{dumps(header)}\n{body}".encode(), on_message_change=on_message)


@cache
def _component() -> Any:
    js = f'{script("hosts/component.js")}\nexport default modules["hosts/component.js"].mount;'
    return st.components.v2.component("girth_explorer", css=style(), js=js)


def _digest(identity: Hashable) -> str:
    return hashlib.sha256(ascii(identity).encode()).hexdigest()[:20]
