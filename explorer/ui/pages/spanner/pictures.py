"""The spanner beside or over its graph, with the roundtrip of a chosen pair."""

from __future__ import annotations

from collections.abc import Hashable

import numpy as np
import streamlit as st

from explorer.analysis.stretch import Stretch, roundtrip
from explorer.engine.algorithms.spanner import DROPPED, Origins
from explorer.graph import Graph
from explorer.story.frames import Mark
from explorer.story.tours.spanner import origin_marks
from explorer.story.tours.tell import drawable, neighbourhood
from explorer.story.words import num
from explorer.ui import session
from explorer.ui.parts import component
from explorer.ui.parts.markdown import plain

WORST_LISTED = 50

Trip = tuple[list[int], list[int], float]


def show(graph: Graph, origins: Origins, stretch: Stretch, identity: Hashable) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        overlay = (
            st.segmented_control(
                "View", ["Side by side", "Overlay"], default="Side by side", required=True, label_visibility="collapsed"
            )
            == "Overlay"
        )
        sentence = st.empty()
    pictures = st.container()
    pair = _chosen_pair(graph, stretch, identity) if stretch.pairs else None
    trips = [roundtrip(side, *pair) for side in (graph, graph.with_arcs(origins != DROPPED))] if pair else []
    if pair:
        u, v = (plain(graph.label(vertex)) for vertex in pair)
        (*_, before), (*_, after) = trips
        sentence.markdown(
            f"The roundtrip between **{u}** and **{v}** is {num(before)} in the graph and {num(after)} in the spanner."
        )
    elif stretch.pairs:
        sentence.caption("Choose a pair below to draw its roundtrip in both graphs.")
    on_trips = np.unique([vertex for there, back, _ in trips for vertex in there + back])
    if drawable(graph) or trips:
        drawn = graph if drawable(graph) else neighbourhood(graph, on_trips)
        with pictures:
            component.panels(
                "comparison", (identity, overlay, pair), drawn, lambda: _panels(graph, drawn, origins, trips, overlay)
            )


def _panels(
    graph: Graph, drawn: Graph, origins: Origins, trips: list[Trip], overlay: bool
) -> list[tuple[str, list[Mark], bool]]:
    """`drawn` is the graph itself or, if that is too large, the part around the trips."""
    place = graph.numbers(drawn.ids)
    arcs = graph.arcs_between(place[drawn.tails], place[drawn.heads])
    dropped, *kept = origin_marks(origins[arcs])
    routes: list[list[Mark]] = [[], []]
    for marks, (there, back, _) in zip(routes, trips, strict=False):
        for role, way in (("there", there), ("back", back)):
            marks.append(Mark(role, np.flatnonzero(np.isin(arcs, graph.arcs_between(way[:-1], way[1:]))).tolist()))
        marks.append(Mark("pair", np.flatnonzero(np.isin(place, [there[0], back[0]])).tolist()))
    if overlay:
        return [("The spanner over its graph", [dropped, *kept, *routes[1]], False)]
    size = np.count_nonzero(origins)
    return [(f"Original: {graph.m:,} arcs", routes[0], True), (f"Spanner: {size:,} arcs", [*kept, *routes[1]], False)]


def _chosen_pair(graph: Graph, stretch: Stretch, identity: Hashable) -> tuple[int, int] | None:
    """From a row of the table of the worst pairs, or else from the two boxes beside it."""
    worst = session.cached("worst", identity, lambda: stretch.table(WORST_LISTED))
    ends = [graph.numbers(worst[end].tolist()) for end in "uv"]
    named = worst.assign(u=[graph.label(v) for v in ends[0]], v=[graph.label(v) for v in ends[1]])
    key = f"pair-{hash(identity)}"
    left, right = st.columns([3, 1])

    def take_row() -> None:
        rows = st.session_state[key].selection.rows
        for end, vertices in zip("uv", ends, strict=True):
            st.session_state[f"{key}-{end}"] = int(vertices[rows[0]]) if rows else None

    left.markdown("**The worst pairs.** Tick one to draw it.")
    shown = named.rename(columns={"in_spanner": "in the spanner"})
    left.dataframe(shown, height=215, hide_index=True, key=key, on_select=take_row, selection_mode="single-row")
    options = range(graph.n) if drawable(graph) else np.union1d(*ends).tolist()
    right.markdown("**Or choose a pair**")
    names = session.vertex_names()
    u, v = (right.selectbox(end, options, None, names.__getitem__, f"{key}-{end}") for end in "uv")
    if u is None or v is None:
        return None
    if u == v or graph.component[u] != graph.component[v]:
        right.caption("These two have no roundtrip.")
        return None
    return u, v
