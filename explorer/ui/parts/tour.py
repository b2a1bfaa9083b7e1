"""What the Explore and Spanner pages share: the player on the visitor's view, and advice about a dull spanner."""

from __future__ import annotations

from collections.abc import Hashable

import streamlit as st

from explorer.graph import Floats
from explorer.sharing.exploration import View
from explorer.sharing.link import to_parameters
from explorer.story.frames import Advice, Story
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import component, share
from explorer.ui.parts.markdown import plain


def show(story: Story, identity: Hashable, view: View, fills_page: bool) -> None:
    graph = session.current().graph
    drawn = graph if drawable(graph, view.settings) else story.scenes[0]
    if view.vertex is None and view.step > len(story.frames):
        st.toast(f"This run has {len(story.frames)} steps, so the last is shown in place of step {view.step}.")
        view.step = len(story.frames)

    def keep_positions(moved: Floats) -> None:
        if drawn is graph:
            session.current().positions = moved

    at = session.positions(drawn)
    bookmark = component.Bookmark(view, to_parameters(session.current()), keep_positions)
    component.player("player", story, identity, at, bookmark, fillsPage=fills_page)
    share.show((story, at))


def advise(advice: Advice) -> None:
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.info(plain(advice.text), width="stretch")
        st.button("Open a sample where it matters", on_click=session.open_sample, args=(advice.sample,))
