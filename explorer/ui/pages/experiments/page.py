"""The Experiments page: where the paper's claims show in practice, and where they do not."""

import streamlit as st

from explorer.ui.pages.experiments import accuracy, scaling, tradeoff


def page() -> None:
    experiments = {
        "Scaling": scaling.show,
        "Accuracy": accuracy.show,
        "Spanner trade-off": tradeoff.show,
    }
    # The tab outlives a visit to the player, which the widget's own state would not.
    last = st.session_state.get("experiment", "Scaling")
    tabs = st.tabs(list(experiments), default=last, key="experiment-tabs", on_change="rerun")
    for tab, (name, show) in zip(tabs, experiments.items(), strict=True):
        if tab.open:
            st.session_state["experiment"] = name
            with tab:
                show()
