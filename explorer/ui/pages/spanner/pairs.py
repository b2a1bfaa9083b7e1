"""The pair whose roundtrip is drawn in the graph and in the spanner, and the ways to choose it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np
import streamlit as st

from explorer.analysis.stretch import Stretch, pair_at
from explorer.story.comparison import compare
from explorer.story.facts import BuiltSpanner
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import panels

WORST_LISTED = 50


@dataclass
class Choice:
    """Up to two vertex numbers. It starts as the worst pair."""

    stretch: Stretch
    vertices: tuple[int, ...] = ()

    @staticmethod
    def of(identity: Hashable, stretch: Stretch) -> Choice:
        worst = pair_at(stretch, int(stretch.values.argmax())) if stretch.pairs else ()
        return session.cached("pair", identity, lambda: Choice(stretch, worst), keep=1)

    def take_row(self, row: int) -> None:
        self.vertices = pair_at(self.stretch, row)

    def click(self, vertex: int) -> None:
        if len(self.vertices) == 1 and vertex not in self.vertices:
            self.vertices = (*self.vertices, vertex)
        else:
            self.vertices = (vertex,)


def draw(choice: Choice, spanner: BuiltSpanner, identity: Hashable, overlay: bool) -> None:
    graph, chosen = session.current().graph, choice.vertices
    if drawable(graph) or chosen:
        identity = (identity, chosen, overlay)
        comparison = session.cached("comparison", identity, lambda: compare(graph, spanner, chosen, overlay))
        panels.comparison("comparison", identity, comparison, choice.click if drawable(graph) else None)


def show_lists(choice: Choice, stretch: Stretch, identity: Hashable) -> None:
    box = st.expander("The worst pairs, or a pair by name", key="pair-lists", on_change="rerun")
    if not box.open:
        return
    graph, names = session.current().graph, session.vertex_names()
    worst = session.cached("worst", identity, lambda: stretch.table(WORST_LISTED))
    ends = np.column_stack([graph.numbers(worst[end].tolist()) for end in "uv"])
    named = worst.assign(u=[names[v] for v in ends[:, 0]], v=[names[v] for v in ends[:, 1]])
    table, boxes = f"worst-{hash(identity)}", [f"{end}-{hash((identity, choice.vertices))}" for end in "uv"]

    def take_row() -> None:
        for row in st.session_state[table].selection.rows:
            choice.vertices = tuple(ends[row].tolist())

    def take_names() -> None:
        choice.vertices = tuple(
            dict.fromkeys(st.session_state[key] for key in boxes if st.session_state[key] is not None)
        )

    left, right = box.columns([3, 1])
    shown = named.rename(columns={"in_spanner": "in the spanner"})
    left.dataframe(shown, height=215, hide_index=True, key=table, on_select=take_row, selection_mode="single-row")
    if drawable(graph):
        for end, key, vertex in zip("uv", boxes, (*choice.vertices, None, None), strict=False):
            right.selectbox(
                end, range(graph.n), index=vertex, format_func=names.__getitem__, key=key, on_change=take_names
            )
