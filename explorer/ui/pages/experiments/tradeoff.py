"""The spanner trade-off experiment on the page."""

from __future__ import annotations

import math

import altair as alt
import pandas as pd
import streamlit as st

from explorer import families
from explorer.analysis.tradeoff import SPANNER, TREES, tradeoff
from explorer.ui import session
from explorer.ui.pages.experiments.controls import controls, run_on_request, tightened
from explorer.ui.parts.charts import GREY, colour, lines_with_points, series
from explorer.ui.parts.markdown import plain

INKS = [colour(name) for name in ("orange", "blue", "purple", "green")]  # Q's trees, and then each ε
RANDOM_SIZE = 600
RANDOM = f"Random, {RANDOM_SIZE} vertices"
SPARSE = 4  # arcs for each vertex
COLUMNS = {
    "construction": st.column_config.TextColumn("Construction"),
    "eps": st.column_config.NumberColumn("ε"),
    "q_size": st.column_config.NumberColumn("|Q|"),
    "arcs": st.column_config.NumberColumn("Arcs kept"),
    "stretch": st.column_config.NumberColumn("Worst stretch", format="%.2f"),
    "bound": st.column_config.NumberColumn("Promise"),
    "seconds": st.column_config.NumberColumn("CPU seconds", format="%.3f"),
}


def show() -> None:
    current = session.current()
    st.markdown(
        f"Fewer arcs mean longer roundtrips. This builds spanners of **{plain(current.title)}**, or of a larger "
        "random graph, as ε and |Q| vary."
    )
    row = controls()
    random = row.selectbox("Run on", ("The current graph", RANDOM), key="tradeoff-graph", width=230) == RANDOM
    graph = families.random_graph(RANDOM_SIZE, 12, 0, heaviest=20) if random else current.graph
    seed = row.number_input("Seed", min_value=0, max_value=10**6, key="tradeoff-seed", width=140)
    opening = seed if current.sample and not random else None
    runs = run_on_request("tradeoff", row, graph.fingerprint, lambda clock: tradeoff(graph, seed, clock), opening)
    if runs is None:
        return
    chart, words = st.columns([5, 3])
    chart.altair_chart(_chart(runs), width="stretch")
    words.markdown("\n\n".join([_spanner(runs), _trees(runs)]))
    words.caption("The Spanner page sets the paper's spanner beside the greedy one.")
    if graph.m < SPARSE * graph.n:
        words.caption("This graph is sparse, so most arcs are needed. The dense sample shows far larger savings.")
    if runs["sampled"].any():
        words.caption(f"Stretch is measured from {runs['sources'].max()} random vertices, so the worst may be higher.")
    st.caption("Lower left is better. A line joins the sizes of Q, which the numbers give.")
    st.dataframe(runs[list(COLUMNS)], column_config=COLUMNS, hide_index=True, placeholder="")


def _of(runs: pd.DataFrame, construction: str) -> pd.DataFrame:
    return runs[runs["construction"] == construction]


def _spanner(runs: pd.DataFrame) -> str:
    own = _of(runs, SPANNER)
    least, most = f"{own['share'].min():.0%}", f"{own['share'].max():.0%}"
    return (
        f"**The paper's spanner** keeps {least if least == most else f'{least} to {most}'} of the arcs. "
        f"Its worst stretch is {own['stretch'].max():.3g}, and it promises 5+ε."
    )


def _trees(runs: pd.DataFrame) -> str:
    worst = _of(runs, TREES)["stretch"].max()
    if math.isnan(worst):
        return ""
    if worst == math.inf:
        return "**Q's trees alone** lose a roundtrip of length 0: an infinite stretch, which is not drawn."
    needed = "so the searches are needed" if worst > runs["bound"].min() else "so on this graph they would have done"
    return f"**Q's trees alone** promise nothing. Their stretch reaches {worst:.3g}, {needed}."


def _chart(runs: pd.DataFrame) -> alt.LayerChart:
    names = [f"{name}, ε = {eps:g}" if name == SPANNER else name for name, eps in runs[["construction", "eps"]].values]
    points = runs.assign(series=names)[runs["stretch"] < math.inf]
    everything = [TREES, *dict.fromkeys(name for name in names if name.startswith(SPANNER))]
    ticks = [1, 1.5, 2, 3, 5, *(step * 10**power for power in range(1, 13) for step in (1, 3))]
    y = (
        alt.Y("stretch:Q", title="Worst stretch")
        .scale(type="log", nice=False, padding=14)
        .axis(values=ticks, labelOverlap="greedy", labelExpr="format(datum.value, '~s')")
    )
    base = alt.Chart(points).encode(
        x=alt.X("share:Q", title="Arcs kept").scale(zero=False, padding=20).axis(format="%", tickCount=6),
        y=y,
        order="q_size:Q",
        tooltip=["construction", "eps", "q_size", "arcs", alt.Tooltip("stretch", format=".2f")],
    )
    sizes = base.transform_filter(alt.datum.construction == TREES).mark_text(color=GREY, dx=10, dy=-10, fontSize=12)
    bounds = pd.DataFrame({"stretch": runs["bound"].dropna().unique()})
    promises = alt.Chart(bounds).mark_rule(color=GREY, strokeDash=[6, 4]).encode(y=y)
    marks = lines_with_points(base, series("series", everything, names, INKS))
    highest = alt.Chart(bounds.nlargest(1, "stretch")).mark_text(
        color=GREY, align="right", x="width", dy=-8, fontSize=12
    )
    labels = [sizes.encode(text="q_size:Q"), highest.encode(y=y, text=alt.value("promises, 5+ε"))]
    return tightened(alt.LayerChart(layer=[promises, marks, *labels]), 440)
