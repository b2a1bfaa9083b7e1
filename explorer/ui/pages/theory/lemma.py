"""The set-reduction lemma on the current graph."""

import altair as alt
import pandas as pd
import streamlit as st

from explorer.engine.search.set_reduction import CROWDED, SHRINKS_TO
from explorer.story.glossary import GLOSSARY
from explorer.story.tours.build import TOO_LARGE, drawable
from explorer.story.tours.lemma import Candidates, LemmaTour
from explorer.ui import session
from explorer.ui.parts import component, graph_choice
from explorer.ui.parts.charts import lines_with_points, series


def show() -> None:
    graph, settings = session.current().graph, session.current().settings
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.markdown(
            f"**Set reduction.** Count the vertices of the whole graph that are near a candidate both ways. If that is "
            f"never above {CROWDED:.0%} of the number of candidates, a round of witnesses very likely leaves at most "
            f"{SHRINKS_TO:.0%} of them. The chart is below the player.",
            width="stretch",
        )
        graph_choice.good_sample_button("wide-ring")
    if not drawable(graph):
        st.info(f"{TOO_LARGE}.")
        return
    identity = ("lemma", graph.fingerprint, settings)
    tour = session.computed("lemma", identity, lambda watch: LemmaTour(graph, settings, watch))
    if tour.search is None:
        st.info("This run ends before any pruned search: Q finds a short enough cycle by itself, or there is no cycle.")
        return
    names, core = session.vertex_names(), tour.search.graph
    u = st.sidebar.selectbox("Source u", core.ids, tour.best_source(), lambda v: names[int(str(v))], help=GLOSSARY["u"])
    bands = tour.bands(core.index[u])
    j = st.sidebar.selectbox("Band j", bands, len(bands) - 1, help=GLOSSARY["j"])
    story, rounds = session.cached("lemma-story", (identity, u, j), lambda: tour.build(core.index[u], j))
    component.player("lemma-player", story, (identity, u, j), session.positions(graph))
    _chart_and_table(rounds, tour.search.pools.picks)


def _chart_and_table(rounds: list[Candidates], picks: int) -> None:
    names = ["candidates left", f"the {SHRINKS_TO}ᵏ curve"]
    points = [
        (now.round, name, size) for now in rounds for name, size in zip(names, (now.size, now.curve), strict=True)
    ]
    base = alt.Chart(pd.DataFrame(points, columns=["round", "line", "vertices"])).encode(
        alt.X("round:O", title="round k").axis(labelAngle=0), alt.Y("vertices:Q")
    )
    chart, table = st.columns(2)
    chart.altair_chart(lines_with_points(base, series("line", names, names)), height=290)
    rows = [
        (now.round, now.size, round(now.curve, 1), now.neighbours, "holds" if now.premise else "fails")
        for now in rounds
    ]
    table.table(
        pd.DataFrame(
            rows, columns=["round", "left", "curve", "most vertices near a candidate both ways", "premise"]
        ).astype(str),
        hide_index=True,
    )
    table.caption(
        f"The lemma picks hundreds of witnesses a round, and this run picks {picks}. So a round can stay above the "
        "curve even where the premise holds. That costs time, and never the answer."
    )
