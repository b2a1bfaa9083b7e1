"""The ledger as a chart, for a page that has no player."""

from __future__ import annotations

import altair as alt
import pandas as pd
import streamlit as st

from explorer.story.figures.kinds import Stack
from explorer.story.figures.ledger import PARTS, PAYS_OFF, verdict
from explorer.ui import session

COLOURS = {"orange": "#e69f00", "green": "#008561", "purple": "#cc79a7", "blue": "#0072b2", "line": "#98a2b3"}


def show(stacks: list[Stack], n: int) -> None:
    rows = [
        (f"{stack.name}: {stack.total}", part, place, amount)
        for stack in stacks
        for place, (part, amount) in enumerate(zip(PARTS, stack.amounts, strict=True))
        if amount
    ]
    colours = alt.Scale(domain=list(PARTS), range=[COLOURS[colour] for colour in PARTS.values()])
    chart = alt.Chart(pd.DataFrame(rows, columns=["run", "part", "place", "work"])).mark_bar().encode(
        alt.X("work:Q", title="arcs scanned and distances looked up"),
        alt.Y("run:N", title=None, sort=list(dict.fromkeys(row[0] for row in rows))).axis(labelLimit=0),
        alt.Color("part:N", title=None, scale=colours),
        alt.Order("place:Q"),
        tooltip=["part:N", alt.Tooltip("work:Q", format=",")],
    )  # fmt: skip
    st.markdown("**The ledger of your run**")
    st.altair_chart(chart, height=210)
    sentence, loses = verdict(stacks, n)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(sentence, width="content")
        if loses:
            label, sample = PAYS_OFF
            st.button(label, on_click=session.open_sample, args=(sample,))
