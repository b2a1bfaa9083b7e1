"""What the Explore and Spanner pages share: the player on the visitor's view, and advice about a dull spanner."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

import streamlit as st

from explorer.graph import Floats
from explorer.player.drawing import Json
from explorer.sharing.exploration import View
from explorer.sharing.link import to_parameters
from explorer.story.frames import Advice, Story
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import component, share
from explorer.ui.parts.markdown import plain


def show(story: Story, identity: Hashable, view: View, fills_page: bool, short_cycles: Json | None = None) -> None:
    graph = session.current().graph
    drawn = graph if drawable(graph, view.settings) else story.scenes[0]
    if view.vertex is None and not story.pending and view.step > len(story.frames):
        st.toast(f"This run has {len(story.frames)} steps, so the last is shown in place of step {view.step}.")
        view.step = len(story.frames)

    def keep_positions(moved: Floats) -> None:
        if drawn is graph:
            session.current().positions = moved

    at = session.positions(drawn)
    bookmark = component.Bookmark(view, to_parameters(session.current()), dragged=keep_positions, chose_q=_run_with_q)
    component.player("player", story, identity, at, bookmark, fillsPage=fills_page, shortCycles=short_cycles)
    share.show(None if story.pending else (story, at))


def _run_with_q(vertices: list[int]) -> None:
    """Start the girth run again, with the Q that was placed in the live view."""
    exploration = session.current()
    on_cycles = exploration.graph.core().index
    q = tuple(name for name in exploration.graph.names(vertices) if name in on_cycles)
    if len(q) < len(vertices):
        st.toast("What lies on no cycle is set aside before Q is drawn, so it cannot be in Q.", duration="long")
    if q:
        exploration.show(View(replace(exploration.settings, q=q), step=2))
        session.switch_to(exploration)
        st.rerun()  # the whole page, not only the player


def advise(advice: Advice) -> None:
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.info(plain(advice.text), width="stretch")
        st.button("Open a sample where it matters", on_click=session.open_sample, args=(advice.sample,))
