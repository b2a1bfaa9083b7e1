"""The Spanner page: the construction, the spanner against its graph, and the stretch."""

from __future__ import annotations

import streamlit as st

from explorer import report
from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.events import Progress
from explorer.formats import write_table
from explorer.graph import Graph
from explorer.story.glossary import GLOSSARY
from explorer.story.tours.narrator import Watch
from explorer.story.tours.tell import TOO_LARGE, spanner_tour
from explorer.story.words import num
from explorer.ui import session
from explorer.ui.pages.spanner import charts, pictures
from explorer.ui.parts import downloads, settings_form, share, tour

MOST_ROWS = 1_000_000  # what a spreadsheet can open


def page() -> None:
    exploration = session.current()
    graph, view = exploration.graph, settings_form.show("spanner")
    settings = view.settings
    st.markdown(
        f"A **roundtrip spanner** keeps few arcs, yet no trip there and back grows more than {settings.factor:g} "
        "times. Press **Play** to see it built, or scroll down for its stretch."
    )
    identity = ("spanner", graph.fingerprint, settings)
    story, (origins, work) = session.computed("spanner", identity, lambda watch: spanner_tour(graph, settings, watch))
    if story:
        tour.show(story, identity, view, fills_page=False)
    else:
        st.info(f"{TOO_LARGE}, so there is no animation. A chosen pair is drawn with its neighbours.")
        share.show(None)
        st.query_params.clear()
    spanner = graph.with_arcs(origins != DROPPED)

    def measure(watch: Watch) -> Stretch:
        return measure_stretch(
            graph, spanner, settings.seed, lambda done: watch(Progress("stretch", int(100 * done), 100))
        )

    stretch = session.computed("stretch", identity, measure, keep=1)
    st.subheader("The spanner against its graph", anchor=False)
    _figures(graph, stretch, settings.factor)
    pictures.show(graph, origins, stretch, identity)
    if stretch.pairs:
        charts.show(stretch, settings.factor, identity)
    st.markdown("**Download** the spanner, or the numbers")
    with st.container(horizontal=True):
        downloads.graph_buttons(spanner, "spanner")
        about = f"One row for each pair, the worst first, up to {MOST_ROWS:,} rows."
        downloads.button("Stretch table (CSV)", lambda: write_table(stretch.table(MOST_ROWS)), "stretch.csv", about)
        notices = exploration.notices
        downloads.run_buttons(
            graph, settings, lambda: report.spanner_report(graph, notices, settings, origins, work, stretch)
        )


def _figures(graph: Graph, stretch: Stretch, bound: float) -> None:
    figures = {
        "Arcs kept": (f"{stretch.arcs_kept / max(graph.m, 1):.1%}", f"{stretch.arcs_kept:,} of {graph.m:,}"),
        "Maximum stretch": (num(stretch.max), f"bound 5+ε = {bound:g}"),
        "Mean": (num(stretch.mean), None),
        "Median": (num(stretch.median), None),
        "95th percentile": (num(stretch.p95), None),
        "Kept exactly": (f"{stretch.share_exact:.1%}", f"of {stretch.pairs:,} pairs"),
    }
    for column, (label, (value, note)) in zip(
        st.columns(6), list(figures.items())[: 6 if stretch.pairs else 1], strict=False
    ):
        about = GLOSSARY["stretch"] if "stretch" in label else None
        column.metric(label, value, note, delta_color="off", delta_arrow="off", help=about)
    if stretch.sampled:
        st.warning(
            f"Sampled: these figures cover the pairs of {stretch.sources:,} random sources. Another pair may be worse."
        )
    elif not stretch.pairs:
        st.caption("No pair of vertices has a roundtrip, so there is no stretch to measure.")
