"""What the three experiments share: running from a button, and the download."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st

from explorer.analysis.trials import Clock, Results
from explorer.errors import InputError
from explorer.formats import write_table
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.progress import progress_bar

TIME_LIMITS = {15: "15 seconds", 60: "1 minute", 300: "5 minutes"}


def controls() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def run_on_request(name: str, row: Any, subject: str, experiment: Callable[[Clock], Results]) -> pd.DataFrame | None:
    """End the row of controls with the Run button, and return the latest rows about this subject.

    Each experiment keeps one result, which a new run replaces.
    """
    limit = row.selectbox("Time limit", TIME_LIMITS, format_func=TIME_LIMITS.get, key=f"{name}-limit", width=140)
    slot = f"{name}-results"
    if row.button("Run", type="primary", icon=":material/play_arrow:", key=f"{name}-run"):
        st.session_state.pop(slot, None)
        try:
            with progress_bar() as update:
                st.session_state[slot] = subject, experiment(Clock(limit, update))
        except InputError as error:
            st.warning(plain(str(error)))
    about, results = st.session_state.get(slot, (None, None))
    if about != subject:
        return None
    if not results.complete:
        shown = "No run finished." if results.runs.empty else "These are the runs that finished."
        st.warning(f"The time limit was reached. {shown} Choose a longer limit for the rest.")
    if results.runs.empty:
        return None
    table = write_table(results.runs)
    row.download_button("CSV", table, f"{name}.csv", "text/csv", icon=":material/download:", on_click="ignore")
    return results.runs


def tightened(chart: alt.LayerChart, height: int) -> alt.LayerChart:
    """Streamlit's theme spends much of a small chart on the space around its axes."""
    axes = chart.properties(height=height, padding={"bottom": 2, "right": 4})
    return axes.configure_axis(titlePadding=6, labelPadding=5).configure_legend(offset=6)
