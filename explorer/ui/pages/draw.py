"""The Draw page: edit a graph on the canvas, starting from nothing, from the current graph or from a generator."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import streamlit as st

from explorer.errors import InputError
from explorer.families import FAMILIES
from explorer.graph import Graph
from explorer.player.drawing import Json, drawing, on_screen
from explorer.player.layout import free_layout, layout
from explorer.player.payload import dumps
from explorer.sharing.exploration import Exploration, check_positions
from explorer.story.tours.build import TOO_LARGE, drawable
from explorer.ui import browser_storage, session
from explorer.ui.parts import component, downloads
from explorer.ui.parts.markdown import plain

BLANK = Graph.build([], [], [], positions=[])


def page() -> None:
    exploration = session.current()
    if kept := st.session_state.pop("draft-kept", None):
        _start_from_kept(kept)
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
    if st.session_state.get("draft-unkept"):
        st.sidebar.warning("Your browser's storage is full or turned off, so a reload will lose this drawing.")
    component.mount("editor", identity, {"mode": "editor", "graph": str(identity)}, dumps(_payload(draft)), _receive)
    with st.container(horizontal=True):
        if st.button("Explore this graph", type="primary", disabled=draft.m == 0):
            session.switch_to(Exploration.of_graph(draft, "My drawing"))
            st.session_state.update({"draft-edited": False, "draft-new": False, "draft-source": session.revision()})
            browser_storage.drop_drawing()
            session.go_to("girth")
        if draft.n:
            downloads.graph_buttons(draft, "graph")


def _generator() -> None:
    with st.container(border=True):
        family = st.selectbox("Generator", FAMILIES)
        generate, largest = FAMILIES[family]
        size = st.number_input(
            "About how many vertices", min_value=6, max_value=max(most for _, most in FAMILIES.values()), value=30
        )
        if size > largest:
            st.caption(f"This generator stops at {largest} vertices, so that its graph can be drawn.")
        seed = st.number_input("Generator seed", min_value=0, max_value=2**32 - 1, value=0)
        if st.button("Generate", width="stretch"):
            graph = generate(min(size, largest), seed)
            _start(replace(graph, positions=layout(graph)), new=True)


def _start_from_current() -> None:
    exploration = session.current()
    graph = exploration.graph
    if not drawable(graph):
        _start(BLANK)
    elif graph.positions is not None and exploration.positions is None:
        _start(replace(graph, positions=free_layout(graph)))  # a drawing keeps its places even if it has no cycle
    else:
        _start(replace(graph, positions=session.positions(graph)))


def _start_from_kept(kept: Any) -> None:
    """`kept` is what web/hosts/hosted-editor.js left in the browser, which may have been damaged there."""
    try:
        draft = _graph(kept["state"])
        before = _graph(kept["before"]) if kept["before"] else None
        edited = bool(kept["edited"])
    except (ValueError, TypeError, LookupError, OverflowError):
        st.toast("The drawing that this browser kept is damaged, so it cannot be brought back.", duration="long")
        return
    st.session_state["draft-before"] = before
    _start(draft, edited, new=True)


def _start(graph: Graph, edited: bool = False, new: bool = False) -> None:
    """An edited drawing that is replaced can be brought back. A `new` one is not just the current graph."""
    state = st.session_state
    if state.get("draft-edited"):
        state["draft-before"] = state["draft"]
    number = state.get("draft-number", session.revision()) + 1
    state["draft-new"] = new
    state.update({"draft": graph, "draft-edited": edited, "draft-number": number, "draft-source": session.revision()})


def _bring_back() -> None:
    _start(st.session_state.pop("draft-before"), edited=True)


def _payload(draft: Graph) -> Json:
    assert draft.positions is not None
    shown = drawing([draft], [draft.label(vertex) for vertex in range(draft.n)], draft.positions)
    before, edited = st.session_state.get("draft-before"), st.session_state["draft-edited"]
    return {
        "drawing": shown,
        "state": {**_state(draft), "labels": shown["labels"]},
        "edited": edited,
        "keeps": edited or st.session_state["draft-new"],
        "before": before and _state(before),
    }


def _state(draft: Graph) -> Json:
    """The `State` of web/editor/draft.js."""
    assert draft.positions is not None
    return {
        "ids": draft.ids,
        "labels": [draft.label(vertex) for vertex in range(draft.n)],
        "at": on_screen(draft.positions),
        "arcs": list(zip(draft.tails.tolist(), draft.heads.tolist(), draft.weights.tolist(), strict=True)),
        "weighted": draft.weighted,
    }


def _graph(state: Json) -> Graph:
    ids, labels = [str(id) for id in state["ids"]], [str(label) for label in state["labels"]]
    arcs = np.array(state["arcs"], dtype=np.float64).reshape(-1, 3)
    at = np.array(state["at"], dtype=np.float64).reshape(-1, 2) * [1, -1]
    ends_fit = np.isin(arcs[:, :2], np.arange(len(ids))).all()
    if not (ends_fit and len(set(ids)) == len(labels) == len(at)):
        raise InputError("The parts of the drawing do not fit together.")
    tails, heads, weights = arcs.T
    graph = Graph.build(
        ids,
        tails,
        heads,
        weights=weights if state["weighted"] else None,
        labels=None if labels == ids else labels,
        positions=at,
    )
    check_positions(graph, at)
    return graph


def _receive(message: Json) -> None:
    try:
        draft = _graph(message["state"])
    except InputError as error:
        st.toast(f"That edit was undone. {plain(str(error))}", duration="long")
        st.session_state["draft-number"] += 1  # the editor starts again from the last drawing that was a graph
        st.session_state["draft-new"] = True
    else:
        st.session_state.update({"draft": draft, "draft-edited": True, "draft-unkept": not message["kept"]})
