"""The top of the sidebar: which graph we are looking at."""

import streamlit as st

from explorer import samples
from explorer.errors import InputError
from explorer.sharing.exploration import Exploration
from explorer.story import words
from explorer.ui import browser_storage, session
from explorer.ui.parts import dialogs, share
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.upload import close_upload, for_panel, upload_panel
from explorer.wording import counted

# Streamlit's list has no groups. A group's heading is an entry with a look of its own, which opens its first sample.
HEADING = "group:"
LIST = '[role="listbox"][aria-label="Graph"]'
HEADING_LOOK = "font-size: 0.72rem; font-weight: 700; text-transform: uppercase; opacity: 0.7; margin-top: 0.7rem"


def show() -> None:
    exploration = session.current()
    graph = exploration.graph
    titles = {key: f"Yours: {title}" for key, title in session.visitor_graphs().titles().items()}
    for name, sample in samples.catalogue().items():
        titles.setdefault(f"{HEADING}{sample.group}", sample.group)
        titles[name] = sample.title
    headings = ", ".join(f'[data-key="{place}"]' for place, name in enumerate(titles) if name.startswith(HEADING))
    st.html(f"<style>{LIST} :is({headings}) > div {{ {HEADING_LOOK} }}</style>")
    key = _list_key()
    with st.sidebar:
        place = list(titles).index(exploration.sample or graph.fingerprint)
        st.selectbox(
            "Graph", titles, index=place, format_func=titles.__getitem__, key=key, on_change=_choose, args=(key,)
        )
        size = f"{words.vertices(graph.n)}, {counted(graph.m, 'arc')}{', weighted' if graph.weighted else ''}."
        st.caption(f"{size} {plain(samples.sample(exploration.sample).shows) if exploration.sample else ''}")
        if reason := browser_storage.why_not_stored():
            st.warning(f"{reason}, so a reload or a lost connection will lose it. Keep its file, or save it now.")
            share.save_button("Save it now")
        for title in session.pushed_out():
            st.warning(f"“{plain(title)}” was too large to keep, and has left the list. Open its file to see it again.")
        if exploration.notices:
            with st.expander(f"{counted(len(exploration.notices), 'notice')} from the upload"):
                for notice in exploration.notices:
                    st.caption(for_panel(notice))
        title = "Upload or paste a graph"
        dialogs.button(title, ":material/upload:", title, _upload, dismissed=close_upload, wide=True)


def good_sample_button(name: str) -> None:
    if session.current().sample != name:
        st.button("Open a good sample", on_click=session.open_sample, args=(name,))


def _list_key() -> str:
    return f"graph-{session.revision()}"


def _choose(key: str) -> None:
    if key != _list_key():  # Streamlit reports a list that has just been replaced as changed
        return
    name = st.session_state[key]
    if name.startswith(HEADING):
        name = next(each for each, sample in samples.catalogue().items() if name == f"{HEADING}{sample.group}")
    try:
        session.switch_to(session.visitor_graphs().get(name) or Exploration.opened_by_choice(name))
    except InputError as error:
        st.toast(plain(str(error)), duration="long")
        session.switch_to(session.current())  # the list goes back to the graph that is on show


def _upload() -> None:
    if accepted := upload_panel():
        reading, name = accepted
        session.switch_to(Exploration.of_graph(reading.graph, name, reading.notices))
        dialogs.close()
        st.rerun()
