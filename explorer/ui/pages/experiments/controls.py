"""What the three experiments share: running from a button, and the download."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st

from explorer.analysis.trials import Clock, Results
from explorer.errors import InputError
from explorer.ui import shared_cache
from explorer.ui.jobs import Job, Report
from explorer.ui.parts import downloads, progress
from explorer.ui.parts.markdown import plain

TIME_LIMITS = {15: "15 seconds", 60: "1 minute", 300: "5 minutes"}


def controls() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def run_on_request(
    name: str, row: Any, subject: str, experiment: Callable[[Clock], Results], opening: Hashable | None = None
) -> pd.DataFrame | None:
    """End the row of controls with the Run button, and return the latest rows about this subject.

    Each experiment keeps one result, which a new run replaces. One that is quick and holds nothing of the visitor's
    can name its choices as `opening`: then its first run needs no button, and is made once for everyone.
    """
    with row.popover("Time limit"):
        limit = st.radio("Stop after", TIME_LIMITS, format_func=TIME_LIMITS.__getitem__, key=f"{name}-limit")

    def run(report: Report) -> Results:
        return experiment(Clock(limit, report))

    def run_for_everyone(report: Report) -> Results:
        return shared_cache.get_copy(
            (name, subject, opening), lambda: run(report), is_complete=lambda results: results.complete
        )

    slot = f"{name}-results"
    about, job = st.session_state.get(slot, (None, None))
    if row.button("Run", type="primary", icon=":material/play_arrow:", key=f"{name}-run"):
        if job:
            job.stop()
        about, job = st.session_state[slot] = subject, Job(run, time_sliced=True)
    elif opening is not None and (about != subject or job.abandoned):
        about, job = st.session_state[slot] = subject, Job(run_for_everyone, time_sliced=True)
    if about != subject:
        st.caption("Press **Run** to start.")
        return None
    runs = _finished_runs(name, job)
    if runs is not None:
        with row:
            downloads.table("CSV", lambda: runs, f"{name}.csv")
    return runs


def _finished_runs(name: str, job: Job[Results]) -> pd.DataFrame | None:
    if not progress.finish(job, name):
        st.info("Stopped. Press Run to start again.")
        return None
    try:
        results = job.result()
    except InputError as error:
        st.warning(plain(str(error)))
        return None
    if not results.complete:
        shown = "No run finished." if results.runs.empty else "These are the runs that finished."
        st.warning(f"The time limit was reached. {shown} Choose a longer limit for the rest.")
    return None if results.runs.empty else results.runs


def tightened(chart: alt.LayerChart, height: int) -> alt.LayerChart:
    """Streamlit's theme spends much of a small chart on the space around its axes."""
    axes = chart.properties(height=height, padding={"bottom": 2, "right": 4})
    return axes.configure_axis(titlePadding=6, labelPadding=5).configure_legend(offset=6)
