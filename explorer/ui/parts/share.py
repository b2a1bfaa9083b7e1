"""The bottom of the sidebar: the link, the saved exploration and the page for class."""

from __future__ import annotations

import streamlit as st

from explorer.errors import InputError
from explorer.formats.limits import MAX_BYTES
from explorer.graph import Floats
from explorer.player.offline import story_page
from explorer.sharing import saved
from explorer.story.frames import Story
from explorer.story.tours.tell import drawable
from explorer.ui import session
from explorer.ui.parts import downloads
from explorer.ui.parts.markdown import plain


def show(offline: tuple[Story, Floats] | None) -> None:
    exploration = session.current()
    graph = exploration.graph
    with st.sidebar.expander("Share, save and open"):
        if exploration.sample:
            st.caption("The browser's address is a link to this very step. Copy it to share the run.")
        else:
            st.caption("A link cannot hold your own graph. Save the exploration to share it.")
        if (
            drawable(graph)
            or session.cached("saved", graph.fingerprint, lambda: len(saved.save(exploration))) < MAX_BYTES
        ):
            about = "One file with the graph, its positions, the settings, your Q and the step."
            downloads.button("Save exploration", lambda: saved.save(exploration), "exploration.json", about)
        else:
            st.caption("This graph is too large for a saved exploration.")
        if offline:
            story, at = offline
            about = "The whole player in one HTML file. It needs no Python and no network."

            def page() -> str:
                moved = exploration.positions
                return story_page(
                    story, moved if moved is not None and len(moved) == len(at) else at, exploration.title
                )

            downloads.button("Page for class", page, "girth-explorer.html", about)
        if st.button("Open an exploration", icon=":material/folder_open:"):
            _open()


@st.dialog("Open a saved exploration")
def _open() -> None:
    if file := st.file_uploader("A file made with “Save exploration”"):
        try:
            exploration = saved.load(file.getvalue())
        except InputError as error:
            st.error(plain(str(error)))
            return
        session.switch_to(exploration)
        session.go_to(exploration.page)
