"""The Spanner page: the spanner against its graph, with its stretch. The construction is one click away."""

from __future__ import annotations

from collections.abc import Hashable

import streamlit as st

from explorer import report
from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.events import Progress
from explorer.engine.settings import Settings
from explorer.sharing.exploration import View
from explorer.story.comparison import statistics
from explorer.story.facts import BuiltSpanner
from explorer.story.frames import Story
from explorer.story.glossary import GLOSSARY
from explorer.story.tours.build import TOO_LARGE, spanner_tour
from explorer.story.tours.narrator import Watch
from explorer.ui import address, session
from explorer.ui.pages.spanner import charts, pairs
from explorer.ui.parts import downloads, settings_form, share, tour

MOST_ROWS = 1_000_000  # what a spreadsheet can open
SIDE_BY_SIDE, OVERLAY, CONSTRUCTION = "Side by side", "Overlay", "How it is built"


def page() -> None:
    graph, view = session.current().graph, settings_form.show("spanner")
    settings = view.settings
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.markdown(
            "A **roundtrip spanner** keeps few arcs, yet no trip there and back grows more than "
            f"5 + ε = {settings.factor:g} times.",
            width="stretch",
        )
        shown = _choose_what_to_show(view)
    identity = ("spanner", graph.fingerprint, settings)
    story, built = session.computed(
        "spanner", identity, lambda watch: spanner_tour(graph, settings, watch), about=graph
    )
    if shown != CONSTRUCTION:
        _result(story, built, settings, identity, overlay=shown == OVERLAY)
    elif story:
        tour.show(story, identity, view, fills_page=True)
    else:
        st.info(f"{TOO_LARGE}, so there is no animation.")
        share.show(None)


def _choose_what_to_show(view: View) -> str:
    """A link or a file that names a step opens on that step."""
    at_a_step = view.step > 1 or view.vertex is not None or address.named_step_of("spanner")
    key = f"spanner-shows-{session.revision()}"
    st.session_state.setdefault(key, CONSTRUCTION if at_a_step else SIDE_BY_SIDE)
    options = (SIDE_BY_SIDE, OVERLAY, CONSTRUCTION)
    return str(st.segmented_control("Show", options, required=True, key=key, label_visibility="collapsed"))


def _result(story: Story | None, built: BuiltSpanner, settings: Settings, identity: Hashable, overlay: bool) -> None:
    exploration = session.current()
    graph = exploration.graph
    spanner = graph.with_arcs(built.origins != DROPPED)

    def measure(watch: Watch) -> Stretch:
        return measure_stretch(
            graph, spanner, settings.seed, lambda share: watch(Progress("stretch", round(100 * share), 100))
        )

    def in_full() -> report.Report:
        return report.spanner_report(graph, exploration.notices, settings, built.origins, built.work, stretch)

    stretch = session.computed("stretch", identity, measure, keep=1, about=graph)
    _figures(stretch, settings.factor)
    choice = pairs.Choice.of(identity, stretch)
    pairs.draw(choice, built, identity, overlay)
    if stretch.pairs:
        charts.show(stretch, settings.factor, identity, choice)
        pairs.show_lists(choice, stretch, identity)
    if story and story.advice:
        tour.advise(story.advice)
    st.markdown("**Download** the spanner, or the numbers")
    with st.container(horizontal=True):
        downloads.graph_buttons(spanner, "spanner")
        about = f"One row for each pair, the worst first, up to {MOST_ROWS:,} rows."
        downloads.table("Stretch table (CSV)", lambda: stretch.table(MOST_ROWS), "stretch.csv", about)
        downloads.run_buttons(graph, settings, in_full)
    share.show((story, session.positions(graph)) if story else None)


def _figures(stretch: Stretch, bound: float) -> None:
    with st.container(horizontal=True, gap="large", key="statistics"):
        for label, value, remark in statistics(session.current().graph, stretch, bound):
            about = GLOSSARY["stretch"] if "stretch" in label else None
            st.metric(label, f"{value} :small[:gray[{remark}]]" if remark else value, help=about, width="content")
    if stretch.sampled:
        st.warning(
            f"Sampled: these figures cover the pairs of {stretch.sources:,} random sources. Another pair may be worse."
        )
    elif not stretch.pairs:
        st.caption("No pair of vertices has a roundtrip, so there is no stretch to measure.")
