"""The Draw page: edit a graph on the canvas, starting from nothing, from the current graph or from a generator."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import streamlit as st

from explorer.errors import InputError
from explorer.families import FAMILIES
from explorer.graph import Graph
from explorer.player.drawing import Json, drawing
from explorer.player.layout import layout
from explorer.player.payload import dumps
from explorer.sharing.exploration import Exploration
from explorer.story.tours.tell import TOO_LARGE, drawable
from explorer.ui import session
from explorer.ui.parts import component, downloads
from explorer.ui.parts.markdown import plain

BLANK = Graph.build([], [], [], positions=[])


def page() -> None:
    exploration = session.current()
    untouched = not st.session_state.get("draft-edited")
    if untouched and st.session_state.get("draft-source") != session.revision():
        _start_from_current()
    with st.sidebar:
        st.button(
            "Edit this graph", on_click=_start_from_current, width="stretch", disabled=not drawable(exploration.graph)
        )
        if not drawable(exploration.graph):
            st.caption(f"{TOO_LARGE}.")
        st.button("Start blank", on_click=_start, args=(BLANK,), width="stretch")
        _generator()
        if st.session_state.get("draft-before"):
            st.button("Bring back my last drawing", on_click=_bring_back, width="stretch")
    draft: Graph = st.session_state["draft"]
    identity = st.session_state["draft-number"]
    component.mount("editor", identity, {"mode": "editor", "graph": str(identity)}, dumps(_payload(draft)), _receive)
    with st.container(horizontal=True):
        if st.button("Explore this graph", type="primary", disabled=draft.m == 0):
            session.switch_to(Exploration.of_graph(draft, "My drawing"))
            st.session_state.update({"draft-edited": False, "draft-source": session.revision()})
            session.go_to("girth")
        if draft.n:
            downloads.graph_buttons(draft, "graph")


def _generator() -> None:
    with st.container(border=True):
        family = st.selectbox("Generator", FAMILIES)
        generate, largest = FAMILIES[family]
        size = st.number_input("About how many vertices", 6, max(most for _, most in FAMILIES.values()), 30)
        if size > largest:
            st.caption(f"This generator stops at {largest} vertices, so that its graph can be drawn.")
        seed = st.number_input("Generator seed", 0, 2**32 - 1, 0)
        if st.button("Generate", width="stretch"):
            graph = generate(min(size, largest), seed)
            _start(replace(graph, positions=layout(graph)))


def _start_from_current() -> None:
    graph = session.current().graph
    _start(replace(graph, positions=session.positions(graph)) if drawable(graph) else BLANK)


def _start(graph: Graph, edited: bool = False) -> None:
    """An edited drawing that is replaced can be brought back."""
    state = st.session_state
    if state.get("draft-edited"):
        state["draft-before"] = state["draft"]
    number = state.get("draft-number", 0) + 1
    state.update({"draft": graph, "draft-edited": edited, "draft-number": number, "draft-source": session.revision()})


def _bring_back() -> None:
    _start(st.session_state.pop("draft-before"), edited=True)


def _payload(draft: Graph) -> Json:
    assert draft.positions is not None
    shown = drawing([draft], [draft.label(vertex) for vertex in range(draft.n)], draft.positions)
    state = {
        "ids": draft.ids,
        "labels": shown["labels"],
        "at": [[node["x"], node["y"]] for node in shown["nodes"]],
        "arcs": list(zip(draft.tails.tolist(), draft.heads.tolist(), draft.weights.tolist(), strict=True)),
        "weighted": draft.weighted,
    }
    return {"drawing": shown, "state": state}


def _receive(message: Json) -> None:
    state = message["state"]
    tails, heads, weights = np.array(state["arcs"], dtype=np.float64).reshape(-1, 3).T
    at = np.array(state["at"], dtype=np.float64).reshape(-1, 2) * [1, -1]
    labels = None if state["labels"] == state["ids"] else state["labels"]
    try:
        draft = Graph.build(state["ids"], tails, heads, weights if state["weighted"] else None, labels, at)
    except InputError as error:
        st.toast(plain(str(error)))
    else:
        st.session_state.update({"draft": draft, "draft-edited": True})
