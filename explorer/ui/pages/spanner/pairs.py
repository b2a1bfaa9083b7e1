"""The pair whose roundtrip is drawn in the graph and in the spanners, and the ways to choose it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np
import streamlit as st

from explorer.analysis.stretch import Stretch, pair_at
from explorer.story.comparison import GreedySpanner, compare
from explorer.story.facts import BuiltSpanner
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import panels

WORST_LISTED = 50


@dataclass
class Choice:
    """Which spanner is in focus, and up to two vertex numbers. Until some are picked, its worst pair is shown."""

    of_greedy: bool = False
    picked: tuple[int, ...] | None = None

    @staticmethod
    def of(identity: Hashable) -> Choice:
        return session.cached("pair", identity, Choice, keep=1)

    def vertices(self, stretch: Stretch) -> tuple[int, ...]:
        if self.picked is not None:
            return self.picked
        return pair_at(stretch, int(stretch.values.argmax())) if stretch.pairs else ()

    def focus_on(self, *, greedy: bool) -> None:
        if greedy != self.of_greedy:
            self.of_greedy, self.picked = greedy, None

    def click(self, vertex: int) -> None:
        if self.picked and len(self.picked) == 1 and vertex not in self.picked:
            self.picked = (*self.picked, vertex)
        else:
            self.picked = (vertex,)


def draw(
    choice: Choice,
    stretch: Stretch,
    spanner: BuiltSpanner,
    greedy: GreedySpanner | None,
    identity: Hashable,
    overlay: bool,
) -> None:
    """`stretch` is that of the spanner in focus."""
    graph, chosen = session.current().graph, choice.vertices(stretch)
    if not (drawable(graph) or chosen):
        return
    identity = (identity, greedy and greedy.bound, chosen, overlay)
    comparison = session.cached("comparison", identity, lambda: compare(graph, spanner, chosen, overlay, greedy))
    heading = ""
    if choice.picked is None and chosen:
        whose = "Greedy's" if greedy and choice.of_greedy else "The paper's"
        heading = f"{whose} worst {'sampled ' if stretch.sampled else ''}pair. "
    first, *others = comparison.notes
    panels.comparison(
        "comparison",
        (identity, heading),
        replace(comparison, notes=[heading + first, *others]),
        picked=choice.click if drawable(graph) else None,
        close=choice.picked is not None,
    )


def show_lists(choice: Choice, stretch: Stretch, identity: Hashable) -> None:
    box = st.expander("The worst pairs, or a pair by name", key="pair-lists", on_change="rerun")
    if not box.open:
        return
    graph, names = session.current().graph, session.vertex_names()
    chosen = choice.vertices(stretch)
    worst = session.cached("worst", identity, lambda: stretch.table(WORST_LISTED))
    ends = np.column_stack([graph.numbers(worst[end].tolist()) for end in "uv"])
    named = worst.assign(u=[names[v] for v in ends[:, 0]], v=[names[v] for v in ends[:, 1]])
    table, boxes = f"worst-{hash(identity)}", [f"{end}-{hash((identity, chosen))}" for end in "uv"]

    def take_row() -> None:
        for row in st.session_state[table].selection.rows:
            choice.picked = tuple(ends[row].tolist())

    def take_names() -> None:
        choice.picked = tuple(
            dict.fromkeys(st.session_state[key] for key in boxes if st.session_state[key] is not None)
        )

    left, right = box.columns([3, 1])
    shown = named.rename(columns={"in_spanner": "in the spanner"})
    left.dataframe(shown, height=215, hide_index=True, key=table, on_select=take_row, selection_mode="single-row")
    if drawable(graph):
        for end, key, vertex in zip("uv", boxes, (*chosen, None, None), strict=False):
            right.selectbox(
                end, range(graph.n), index=vertex, format_func=names.__getitem__, key=key, on_change=take_names
            )
