"""What the three experiments share: running from a button, the download, and how series look."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st

from explorer.analysis.trials import Clock, Results
from explorer.errors import InputError
from explorer.formats import write_table
from explorer.ui.markdown import plain
from explorer.ui.progress import progress_bar

TIME_LIMITS = {15: "15 seconds", 60: "1 minute", 300: "5 minutes"}

# Okabe and Ito's colours, less the black and yellow that vanish on one of the two backgrounds.
COLOURS = ("#D55E00", "#0072B2", "#56B4E9", "#009E73", "#CC79A7", "#E69F00")
SHAPES = ("square", "circle", "cross", "triangle-up", "diamond", "triangle-down")
GREY = "#858585"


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


def series(field: str, everything: Sequence[str], shown: Sequence[str]) -> dict[str, Any]:
    """Colour and shape channels. A series looks the same whichever of the others are shown."""
    places = [place for place, name in enumerate(everything) if name in shown]
    domain = [everything[place] for place in places]
    legend = alt.Legend(title=None, orient="bottom", symbolOpacity=1, labelLimit=0)
    return {
        "color": alt.Color(f"{field}:N", legend=legend).scale(domain=domain, range=[COLOURS[p] for p in places]),
        "shape": alt.Shape(f"{field}:N", legend=legend).scale(domain=domain, range=[SHAPES[p] for p in places]),
    }


def lines_with_points(base: alt.Chart, channels: dict[str, Any]) -> alt.LayerChart:
    lines = base.mark_line(strokeWidth=1.5).encode(color=channels["color"].legend(None))
    points = base.mark_point(filled=True, size=80, opacity=0.9).encode(**channels)
    return alt.LayerChart(layer=[lines, points]).resolve_scale(color="independent", shape="independent")
