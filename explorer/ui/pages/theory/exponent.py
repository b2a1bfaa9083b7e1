"""α_k against the factor, beside the exact algorithm and the earlier results that the paper quotes."""

import altair as alt
import pandas as pd
import streamlit as st

from explorer.engine.alpha import alpha_k
from explorer.ui.parts.charts import GREY, series

GENERAL = "This paper: 2k+ε, weighted"
OTHERS = [
    ("This paper: 2, unweighted", 2, 0.75, "unweighted"),
    ("Exact", 1, 1.0, "exact"),
    ("Chechik et al. (2020)", 3, 0.5, "3"),
    ("Chechik et al. (2020)", 4, 0.5, "4+ε"),
]


def show() -> None:
    most = st.sidebar.slider("Largest k", 2, 20, 6)
    st.subheader("A worse factor buys a smaller exponent (as of 2020)", anchor=False)
    st.markdown(
        "On a graph with $n$ vertices and $m$ arcs, a cycle within a factor $2k+ε$ of the girth takes about $m·n^α$ "
        "steps, where $α$ is the positive root of $α(1+α)^{k-1} = 1-α$. Lower and further left is better."
    )
    ours = [(GENERAL, 2 * k, alpha_k(k), f"k = {k}") for k in range(1, most + 1)]
    results = pd.DataFrame(ours + OTHERS, columns=["result", "factor", "exponent", "note"])
    names = list(dict.fromkeys(results["result"]))
    base = alt.Chart(results).encode(
        alt.X("factor:Q", title="approximation factor")
        .scale(domain=[0.5, 2 * most + 1], nice=False)
        .axis(tickMinStep=1),
        alt.Y("exponent:Q", title="exponent α of the time").scale(domain=[0, 1.08], nice=False),
    )
    barred = alt.Chart(pd.DataFrame({"factor": [1], "to": [2], "exponent": [0], "top": [1]}))
    layers = [
        barred.mark_rect(color=GREY, opacity=0.2).encode(x="factor:Q", x2="to:Q", y="exponent:Q", y2="top:Q"),
        base.transform_filter(alt.datum.result == GENERAL).mark_line(color=GREY, strokeWidth=1),
        base.mark_point(filled=True, size=130, opacity=1).encode(
            tooltip=["result", "factor", alt.Tooltip("exponent", format=".5f")], **series("result", names, names)
        ),
        base.mark_text(align="left", dx=8, dy=-10, color=GREY, fontSize=13).encode(text="note"),
    ]
    chart, table = st.columns([3, 1])
    chart.altair_chart(alt.layer(*layers), height=430)
    rows = [(k, f"{factor}+ε", f"{exponent:.5f}") for k, (_, factor, exponent, _) in enumerate(ours, 1)]
    table.dataframe(pd.DataFrame(rows, columns=["k", "factor", "α"]), hide_index=True)
    st.caption(
        "These are the results known when the paper appeared, in 2020; later work is not shown. "
        "The shaded area is ruled out if the k-Cycle hypothesis holds: see Hardness. Two more results that the paper "
        "quotes have no place on these axes. Chechik et al. get a factor O(k log k) in about $m^{1+1/k}$ steps, with "
        "no stated constant, and Zwick gets 1+ε in about $n^{2.373}$ steps by fast matrix multiplication."
    )
