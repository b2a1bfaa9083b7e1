"""The hardness proof on the current graph."""

import altair as alt
import numpy as np
import pandas as pd
import streamlit as st

from explorer.sharing.exploration import LARGEST_WHOLE
from explorer.story.tours.build import TOO_LARGE, drawable
from explorer.story.tours.hardness import MOST_COLOURS, hardness_tour
from explorer.ui import session
from explorer.ui.parts import component, graph_choice
from explorer.ui.parts.charts import COLOURS

MOST_POINTS = 500


def show() -> None:
    graph = session.current().graph
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.markdown(
            "**Hardness.** Random colours leave a girth of k or at least 2k, so a factor below 2 would find cycles of "
            "exactly k arcs. The success rate is below the player.",
            width="stretch",
        )
        graph_choice.good_sample_button("triangles")
    if not drawable(graph):
        st.info(f"{TOO_LARGE}. The function `explorer.find_k_cycle` has no such limit.")
        return
    k = st.sidebar.number_input("Cycle length k", 2, MOST_COLOURS, 3)
    trials = st.sidebar.number_input("Colourings", 1, 20_000, 400, 100)
    seed = st.sidebar.number_input("Seed", 0, LARGEST_WHOLE, 0)
    identity = ("hardness", graph.fingerprint, k, trials, seed)
    story, girths = session.computed("hardness", identity, lambda watch: hardness_tour(graph, k, trials, seed, watch))
    component.player("hardness-player", story, identity, session.positions(graph))

    tried = np.arange(1, trials + 1)
    rates = pd.DataFrame({"colourings": tried, "rate": np.cumsum(np.array(girths) == k) / tried})
    lines = ["success rate so far", f"the proof's 1/kᵏ = 1/{k**k:,}", f"one {k}-cycle, from any of its {k} starts"]
    levels = pd.DataFrame({"rate": [k**-k, k ** (1 - k)], "line": lines[1:]})
    looks = {
        "color": alt.Color("line:N", title=None)
        .scale(domain=lines, range=[COLOURS[1], COLOURS[0], COLOURS[3]])
        .legend(orient="bottom", labelLimit=0),
        "strokeDash": alt.StrokeDash("line:N", title=None).scale(domain=lines, range=[[1, 0], [7, 4], [2, 3]]),
    }
    measured = alt.Chart(rates.iloc[:: -(trials // MOST_POINTS + 1)].assign(line=lines[0])).mark_line()
    y = alt.Y("rate:Q", title="share with girth k")
    chart = measured.encode(x="colourings:Q", y=y, **looks) + alt.Chart(levels).mark_rule(size=2).encode(y=y, **looks)
    st.markdown(
        f"**{girths.count(k):,} of {trials:,} colourings** kept a cycle of {k} arcs. More such cycles mean a higher "
        "rate."
    )
    st.altair_chart(chart, height=280)
