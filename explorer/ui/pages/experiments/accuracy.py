"""The accuracy experiment on the page."""

from __future__ import annotations

import altair as alt
import pandas as pd
import streamlit as st

from explorer.analysis.accuracy import accuracy, run_settings
from explorer.ui import session
from explorer.ui.pages.experiments.controls import controls, run_on_request, tightened
from explorer.ui.parts.charts import GREY, colour
from explorer.ui.parts.markdown import plain

LARGE = 1_000  # vertices; above this the default is fewer seeds


def show() -> None:
    current = session.current()
    graph = current.graph
    st.markdown(
        f"How far above the girth is each answer? Every method runs on **{plain(current.title)}**, seed by seed."
    )
    row = controls()
    seeds = row.selectbox("Seeds", (10, 30, 100), index=int(graph.n <= LARGE), width=100)
    eps = row.selectbox("ε", (0.1, 0.5, 1.0, 2.0), index=1, key="accuracy-eps", width=100)
    preset = row.selectbox("Sample sizes", ("teaching", "practical"), key="accuracy-preset", width=140)
    opening = (seeds, eps, preset) if current.sample else None
    runs = run_on_request(
        "accuracy", row, graph.fingerprint, lambda clock: accuracy(graph, seeds, eps, preset, clock), opening
    )
    if runs is None:
        return
    st.markdown(f"{_verdict(runs)} **Click a run to watch it.**")
    columns = [*st.columns(2), *st.columns(2)]
    for column, (method, own) in zip(columns, runs.groupby("method", sort=False), strict=False):
        chosen = column.altair_chart(_chart(own), width="stretch", on_select="rerun", key=f"accuracy-{method}")
        for point in chosen["selection"].get("run") or ():
            _open(own[own["seed"] == point["seed"]])
    if row.button("Watch the worst run", icon=":material/movie:"):
        _open(runs.nlargest(1, "ratio"))
    counted = " The unweighted method counts arcs, and so does the girth it is held to." if graph.weighted else ""
    st.caption(f"A circle is an exact answer and a triangle a longer one. The dashed line is the promise.{counted}")


def _open(runs: pd.DataFrame) -> None:
    run = runs.iloc[0]
    session.open_in_player(run_settings(run["method"], run["seed"], run["eps"], run["preset"]))


def _verdict(runs: pd.DataFrame) -> str:
    exact, worst = int((runs["ratio"] == 1).sum()), runs.nlargest(1, "ratio").iloc[0]
    if exact == len(runs):
        return f"All {exact} runs found the girth exactly, as is usual where shortest cycles are plentiful."
    broken = int((runs["ratio"] > runs["bound"]).sum())
    return (
        f"{exact} of {len(runs)} runs found the girth exactly, and {broken or 'none'} broke "
        f"its promise. The worst was {worst['ratio']:.3g} times the girth, where {worst['bound']:g} was promised."
    )


def _chart(runs: pd.DataFrame) -> alt.LayerChart:
    method, bound = runs["method"].iloc[0], float(runs["bound"].iloc[0])
    exact = alt.datum.ratio == 1
    top = max(bound, runs["ratio"].max())
    ticks = [1, 1.5, *range(2, 9)] if top < 3 else list(range(1, 9))
    y = alt.Y("ratio:Q", title="Answer ÷ girth").scale(domain=[1, top], nice=False, padding=10).axis(values=ticks)
    points = (
        alt.Chart(runs)
        .mark_point(filled=True, size=110 if len(runs) <= 30 else 40, opacity=1, cursor="pointer")
        .encode(
            x=alt.X("seed:Q", title="Seed").scale(nice=False, padding=10).axis(tickMinStep=1, grid=False),
            y=y,
            color=alt.value(colour("pink")),  # each point is a cycle
            shape=alt.when(exact).then(alt.value("circle")).otherwise(alt.value("triangle-up")),
            tooltip=["seed", "length", "girth", alt.Tooltip("ratio", format=".3f")],
        )
        .add_params(alt.selection_point("run", fields=["seed"]))
    )
    promise = alt.Chart(pd.DataFrame({"ratio": [bound]})).mark_rule(color=GREY, strokeDash=[6, 4], strokeWidth=2)
    title = f"Factor {method}: worst {runs['ratio'].max():.3g}, promise {bound:g}"
    return tightened(alt.LayerChart(layer=[promise.encode(y=y), points], title=alt.Title(title, fontSize=14)), 215)
