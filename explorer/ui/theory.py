"""The Theory page: the parts of the paper that are not algorithms of their own."""

import streamlit as st

from explorer.ui import theory_exponent, theory_hardness, theory_lemma

TOPICS = {
    "Factor against time": theory_exponent.show,
    "Set reduction": theory_lemma.show,
    "Hardness": theory_hardness.show,
}


def page() -> None:
    topic = st.sidebar.radio("Topic", list(TOPICS))
    TOPICS[topic]()
