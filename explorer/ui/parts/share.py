"""The bottom of the sidebar: the link, the saved exploration, the page for class, and what the browser keeps."""

from __future__ import annotations

import streamlit as st

from explorer.errors import InputError
from explorer.graph import Floats
from explorer.player.offline import story_page
from explorer.sharing import link, saved
from explorer.story.frames import Story
from explorer.story.tours.narrator import Watch
from explorer.ui import browser_storage, session
from explorer.ui.jobs import Job
from explorer.ui.parts import dialogs, downloads, progress
from explorer.ui.parts.markdown import plain


def show(offline: tuple[Story, Floats] | None) -> None:
    exploration = session.current()
    with st.sidebar.expander("Share, save and open"):
        if exploration.sample:
            st.caption("The browser's address is a link to this very step. Copy it to share the run.")
        elif link.holds_graph(exploration):
            st.caption("The browser's address holds your graph and this very step. Whoever gets it can see both.")
        else:
            st.caption("This graph is too large for a link. Save the exploration to share it.")
        save_button("Save exploration")
        if offline:
            story, at = offline
            about = "The whole player in one HTML file. It needs no Python and no network."

            def page(watch: Watch) -> str:
                moved = exploration.positions
                latest = moved if moved is not None and len(moved) == len(at) else at
                return story_page(story, latest, exploration.title, watch, own_graph=exploration.sample is None)

            downloads.watched("Page for class", page, "girth-explorer.html", about)
        dialogs.button(
            "Open an exploration",
            ":material/folder_open:",
            "Open a saved exploration",
            _open,
            dismissed=lambda: session.drop_job("open"),
        )
        about = "This browser keeps your graphs, your drawing and your place."
        dialogs.button("Forget my graphs", ":material/delete:", "Forget your graphs?", _forget, help=about)


def save_button(label: str) -> None:
    exploration = session.current()
    about = "One file with the graph, its positions, the settings, your Q and the step."
    downloads.button(label, lambda: saved.save(exploration), "exploration.json", about)


def _open() -> None:
    file = st.file_uploader("A file made with “Save exploration”")
    if file is None:
        return
    begun_for, job = st.session_state.get("job-open", (None, None))
    if begun_for != file.file_id:
        job = Job(lambda report: saved.load(file.getvalue(), report))
        st.session_state["job-open"] = file.file_id, job
    if not progress.finish(job, "open"):
        st.info("Stopped. Choose the file again to open it.")
        return
    try:
        exploration = job.result()
    except InputError as error:
        st.error(plain(str(error)))
        return
    del st.session_state["job-open"]
    dialogs.close()
    session.switch_to(exploration)
    session.go_to(exploration.page)


def _forget() -> None:
    st.markdown(
        "This removes your graphs, your drawing and your place from this browser and from the server. Files that you "
        "saved stay, and so do links in the browser's history. Close the app's other tabs first, or they will keep "
        "their graphs again."
    )
    exploration = session.current()
    with st.container(horizontal=True):
        if st.button("Forget them", type="primary"):
            browser_storage.forget_all()
            dialogs.close()
            st.rerun()
        if not exploration.sample and st.button(f"Forget only “{plain(exploration.title)}”"):
            browser_storage.forget_current_graph()
            dialogs.close()
            st.rerun()
