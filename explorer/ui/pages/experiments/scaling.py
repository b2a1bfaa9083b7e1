"""The scaling experiment on the page."""

from __future__ import annotations

import altair as alt
import pandas as pd
import streamlit as st

from explorer.analysis.scaling import EXACT, FAMILIES, METHODS, UNPRUNED, exponents, means, scaling
from explorer.ui.pages.experiments.controls import controls, run_on_request, tightened
from explorer.ui.parts.charts import colour, lines_with_points, series

LARGEST = (1024, 4096, 16384)
DOUBLINGS = 4
INKS = [colour(name) for name in ("grey", "purple", "blue", "green", "orange", "red")]  # in the order of METHODS
SEEDS = dict(zip(FAMILIES, (1, 2, 8), strict=True))  # more where one graph differs much from the next

EXPECTED = dict(
    zip(
        FAMILIES,
        (
            "In this family every cycle is long and every ball is large, so **approximation wins** as n grows.",
            "Weights keep the balls smaller, so **approximation wins by less**, and pruning has little to cut.",
            "In this family short cycles are everywhere and end each search early, so **exact wins**.",
        ),
        strict=True,
    )
)


def show() -> None:
    family = st.session_state.get("scaling-family", next(iter(FAMILIES)))
    st.markdown(f"The paper claims m√n time against mn. {EXPECTED[family]}")
    row = controls()
    row.selectbox("Family", FAMILIES, key="scaling-family", width=240)
    largest = row.selectbox("Largest n", LARGEST, format_func="{:,}".format, key="scaling-n", width=120)
    sizes = [largest >> halvings for halvings in range(DOUBLINGS, -1, -1)]
    opening = largest if largest == LARGEST[0] else None
    runs = run_on_request("scaling", row, family, lambda clock: scaling(family, sizes, SEEDS[family], clock), opening)
    if runs is None:
        return
    points = means(runs)
    for column, measure, title in zip(st.columns(2), ("work", "seconds"), ("Work", "CPU seconds"), strict=True):
        column.altair_chart(_chart(points, measure, title), width="stretch")
    verdict, details = st.empty(), st.expander("The fitted exponents, and how this is measured")
    if points["n"].nunique() > 1:
        fitted = exponents(runs)
        verdict.markdown(_verdict(fitted, int(points["n"].max())))
        details.table(_table(fitted))
    details.caption(
        "The graphs have about 6n arcs, the preset is practical and ε is 0.5. A point is the mean of the CSV's runs at "
        "that size. Without weights, 2 and 2+ε often do the same work, so one line hides the other. Work is "
        "every arc scanned, by the samples' searches too, plus every distance looked up to draw witnesses and prune. "
        "The paper's exponents are worst cases without their logarithms, and its 1.75 is for the factor 2 with the "
        "cap, which is off here. Fixed costs flatten the time on small graphs."
    )


def _verdict(fitted: pd.DataFrame, n: int) -> str:
    work, seconds = fitted["work"], fitted["seconds"].clip(lower=1e-6)
    return (
        f"At n = {n:,}, the 2+ε algorithm needs **{_share(work['2+ε'] / work[EXACT])} the work** of the exact one and "
        f"**{_share(seconds['2+ε'] / seconds[EXACT])} the time**. With pruning off, its work is "
        f"multiplied by {work[UNPRUNED] / work['2+ε']:.1f}."
    )


def _share(ratio: float) -> str:
    return f"{ratio:.0%} of" if ratio < 1 else f"{ratio:.1f} times"


def _chart(points: pd.DataFrame, measure: str, title: str) -> alt.LayerChart:
    decades = [10.0**power * step for power in range(-4, 11) for step in (1, 3)]
    ticks = alt.Axis(values=decades, format="~s" if measure == "work" else "~g")
    base = alt.Chart(points).encode(
        x=alt.X("n:Q", title="Vertices n", axis=alt.Axis(values=points["n"].unique().tolist())).scale(
            type="log", nice=False, padding=12
        ),
        y=alt.Y(f"{measure}:Q", title=title, axis=ticks).scale(type="log", nice=False, padding=12),
        tooltip=["method", "n", alt.Tooltip("work", format=",.0f"), alt.Tooltip("seconds", format=".3f")],
    )
    channels = series("method", list(METHODS), points["method"].tolist(), INKS)
    return tightened(lines_with_points(base, channels), 380)


def _table(fitted: pd.DataFrame) -> pd.DataFrame:
    names = {"bound": "Paper's exponent of n", "work_exponent": "Fitted: work", "time_exponent": "Fitted: time"}
    return fitted[list(names)].rename(columns=names).map("{:.2f}".format).T
