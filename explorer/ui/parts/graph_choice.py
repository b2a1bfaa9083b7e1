"""The top of the sidebar: which graph we are looking at."""

import streamlit as st

from explorer import samples
from explorer.sharing.exploration import Exploration
from explorer.story import words
from explorer.ui import session
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.upload import for_panel, upload_panel
from explorer.wording import counted

OWN = ""


def show() -> None:
    exploration, own = session.current(), session.own()
    titles = {OWN: f"Yours: {own.title}"} if own else {}
    titles |= {name: sample.title for name, sample in samples.catalogue().items()}
    key = f"graph-{session.revision()}"

    def choose() -> None:
        name = st.session_state[key]
        session.switch_to(own if own and name == OWN else Exploration.of_sample(name))

    with st.sidebar:
        place = list(titles).index(exploration.sample or OWN)
        st.selectbox("Graph", titles, place, titles.__getitem__, key=key, on_change=choose)
        graph = exploration.graph
        size = f"{words.vertices(graph.n)}, {counted(graph.m, 'arc')}{', weighted' * graph.weighted}."
        st.caption(f"{size} {plain(samples.sample(exploration.sample).shows) if exploration.sample else ''}")
        if exploration.notices:
            with st.expander(f"{counted(len(exploration.notices), 'notice')} from the upload"):
                for notice in exploration.notices:
                    st.caption(for_panel(notice))
        if st.button("Upload or paste a graph", icon=":material/upload:", width="stretch"):
            _upload()


def offer_sample(name: str) -> None:
    if session.current().sample != name:
        st.button("Open a good sample", on_click=session.open_sample, args=(name,))


@st.dialog("Upload or paste a graph", width="large")
def _upload() -> None:
    if accepted := upload_panel():
        reading, name = accepted
        session.switch_to(Exploration.of_graph(reading.graph, name, reading.notices))
        st.rerun()
