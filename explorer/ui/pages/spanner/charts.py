"""The histogram of stretch, and stretch against roundtrip length."""

from __future__ import annotations

from collections.abc import Hashable

import altair as alt
import numpy as np
import pandas as pd
import streamlit as st

from explorer.analysis.stretch import Stretch
from explorer.ui import session
from explorer.ui.parts.charts import COLOURS

BINS = 40
MOST_POINTS = 2_000


def show(stretch: Stretch, bound: float, identity: Hashable) -> None:
    bins, points = session.cached("stretch-charts", identity, lambda: (_bins(stretch, bound), _points(stretch)))
    scale = alt.Scale(domain=[1, bound + (bound - 1) / 20], nice=False)
    limit = alt.Chart(pd.DataFrame({"stretch": [bound], "text": [f"bound {bound:g}"]}))
    rule = limit.mark_rule(color=COLOURS[0], strokeDash=[6, 4], size=2)
    label = limit.mark_text(color=COLOURS[0], align="right", dx=-6, dy=10, fontSize=13).encode(text="text:N")
    left, right = st.columns(2)

    left.markdown("**How many pairs have each stretch**")
    ticks = [0, *(10**power for power in range(9) if 10**power <= stretch.pairs)]
    bars = alt.Chart(bins).mark_bar(color=COLOURS[1]).encode(
        alt.X("stretch:Q", scale=scale, title="stretch"),
        alt.X2("to:Q"),
        alt.Y("pairs:Q", title="pairs (log scale)").scale(type="symlog").axis(values=ticks),
        alt.Y2(datum=0),
        tooltip=[alt.Tooltip("stretch:Q", title="from", format=".3f"), alt.Tooltip("to:Q", format=".3f"), "pairs:Q"],
    )  # fmt: skip
    left.altair_chart(bars + rule.encode(x="stretch:Q") + label.encode(x="stretch:Q", y=alt.value(0)), height=270)

    some = f" ({MOST_POINTS:,} evenly chosen pairs, and the worst)" if stretch.pairs > MOST_POINTS else ""
    right.markdown(f"**Stretch against roundtrip length**{some}")
    dots = alt.Chart(points).mark_circle(color=COLOURS[1], opacity=0.6, size=34).encode(
        alt.X("roundtrip:Q", title="roundtrip in the graph").axis(format=",.6~g"),
        alt.Y("stretch:Q", scale=scale, title="stretch"),
        tooltip=["roundtrip:Q", alt.Tooltip("stretch:Q", format=".3f")],
    )  # fmt: skip
    scatter = dots + rule.encode(y="stretch:Q") + label.encode(y="stretch:Q", x=alt.value(80))
    # As SVG, thousands of dots would slow every repaint of the page, and so every step of the player.
    right.altair_chart(scatter.properties(usermeta={"embedOptions": {"renderer": "canvas"}}), height=270)


def _bins(stretch: Stretch, bound: float) -> pd.DataFrame:
    counts, edges = np.histogram(np.minimum(stretch.values, bound), BINS, (1, bound))
    return pd.DataFrame({"stretch": edges[:-1], "to": edges[1:], "pairs": counts})[counts > 0]


def _points(stretch: Stretch) -> pd.DataFrame:
    rows = np.union1d(np.linspace(0, stretch.pairs - 1, MOST_POINTS).astype(int), [stretch.values.argmax()])
    return pd.DataFrame({"roundtrip": stretch.roundtrips[rows], "stretch": stretch.values[rows]}).drop_duplicates()
