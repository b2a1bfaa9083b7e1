"""The histogram of stretch, and stretch against roundtrip length."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import altair as alt
import numpy as np
import pandas as pd
import streamlit as st

from explorer.analysis.stretch import Stretch, pair_at
from explorer.ui import session
from explorer.ui.pages.spanner.pairs import Choice
from explorer.ui.parts.charts import GREY, colour

BINS = 40
MOST_POINTS = 2_000
HEIGHT = 185
PAIRS = colour("pink")  # each bar and point stands for roundtrips


def show(stretch: Stretch, bound: float, identity: Hashable, choice: Choice) -> None:
    """A click on a point chooses its pair, and a click on a bar its worst pair."""
    bins, points = session.cached("stretch-charts", identity, lambda: (_bins(stretch, bound), _points(stretch)))
    scale = alt.Scale(domain=[1, bound + (bound - 1) / 20], nice=False)
    limit = alt.Chart(pd.DataFrame({"stretch": [bound], "text": [f"bound {bound:g}"]}))
    rule = limit.mark_rule(color=GREY, strokeDash=[6, 4], size=2)
    label = limit.mark_text(color=GREY, align="right", dx=-6, dy=10, fontSize=13).encode(text="text:N")
    left, right = st.columns(2)
    clicked = alt.selection_point("pair", fields=["row"])

    def listening(name: str) -> dict[str, Any]:
        key = f"{name}-{hash((identity, choice.picked))}"  # or a chart would ignore a click on its last selection

        def take() -> None:
            for point in st.session_state[key].selection.pair:
                choice.picked = pair_at(stretch, int(point["row"]))

        return {"key": key, "on_select": take, "height": HEIGHT}

    ticks = [0, *(10**power for power in range(9) if 10**power <= stretch.pairs)]
    bars = alt.Chart(bins).mark_bar(color=PAIRS, cursor="pointer").add_params(clicked).encode(
        alt.X("stretch:Q", scale=scale, title="stretch: click a bar for its worst pair"),
        alt.X2("to:Q"),
        alt.Y("pairs:Q", title="pairs (log scale)").scale(type="symlog").axis(values=ticks),
        alt.Y2(datum=0),
        alt.Detail("row:N"),
        tooltip=[alt.Tooltip("stretch:Q", title="from", format=".3f"), alt.Tooltip("to:Q", format=".3f"), "pairs:Q"],
    )  # fmt: skip
    left.altair_chart(
        bars + rule.encode(x="stretch:Q") + label.encode(x="stretch:Q", y=alt.value(0)), **listening("bars")
    )

    some = f" ({MOST_POINTS:,} evenly chosen pairs)" if stretch.pairs > MOST_POINTS else ""
    circles = alt.Chart(points).mark_circle(color=PAIRS, opacity=0.5, size=50, cursor="pointer")
    dots = circles.add_params(clicked).encode(
        alt.X("roundtrip:Q", title=f"roundtrip in the graph{some}: click a point")
        .scale(domain=_padded(points["roundtrip"]), nice=False).axis(format=",.6~g"),
        alt.Y("stretch:Q", scale=scale, title="stretch"),
        detail="row:N",
        tooltip=["roundtrip:Q", alt.Tooltip("stretch:Q", format=".3f")],
    )  # fmt: skip
    scatter = dots + rule.encode(y="stretch:Q") + label.encode(y="stretch:Q", x=alt.value(80))
    # As SVG, thousands of dots would slow every repaint of the page.
    right.altair_chart(scatter.properties(usermeta={"embedOptions": {"renderer": "canvas"}}), **listening("dots"))


def _padded(lengths: pd.Series[float]) -> list[float]:
    """An axis with a little room round the lengths, but none below zero."""
    least, most = float(lengths.min()), float(lengths.max())
    room = (most - least or most or 1) / 30
    return [max(0, least - room), most + room]


def _bins(stretch: Stretch, bound: float) -> pd.DataFrame:
    edges = np.linspace(1, bound, BINS + 1)
    pairs = pd.Series(stretch.values).groupby(np.clip(np.searchsorted(edges, stretch.values, "right") - 1, 0, BINS - 1))
    bins = pairs.agg(pairs="size", row="idxmax")
    return bins.assign(stretch=edges[bins.index], to=edges[bins.index + 1])


def _points(stretch: Stretch) -> pd.DataFrame:
    rows = np.union1d(np.linspace(0, stretch.pairs - 1, MOST_POINTS).astype(int), [stretch.values.argmax()])
    points = pd.DataFrame({"roundtrip": stretch.roundtrips[rows], "stretch": stretch.values[rows], "row": rows})
    return points.drop_duplicates(["roundtrip", "stretch"])
