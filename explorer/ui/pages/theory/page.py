"""The Theory page: the parts of the paper that are not algorithms of their own."""

import streamlit as st

from explorer.ui.pages.theory import exponent, hardness, lemma

TOPICS = {
    "Factor against time": exponent.show,
    "Set reduction": lemma.show,
    "Hardness": hardness.show,
}


def page() -> None:
    topic = st.sidebar.radio("Topic", list(TOPICS))
    TOPICS[topic]()
