"""The Explore page: a girth algorithm, step by step."""

import pandas as pd
import streamlit as st

from explorer import report
from explorer.api import GirthResult
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare
from explorer.samples import sample
from explorer.story.tours.tell import drawable, girth_tour
from explorer.ui import session
from explorer.ui.parts import downloads, settings_form, tour

DEFINITION = "The **girth** of a directed graph is the length of its shortest cycle."
INVITATION = "Press **Play** to watch the algorithm close in on it, or click any vertex to see its own search."


def page() -> None:
    exploration = session.current()
    for_spanner = exploration.sample and sample(exploration.sample).settings.method == "spanner"
    if for_spanner and st.sidebar.button("See this sample's spanner", width="stretch"):
        session.go_to("spanner")
    graph, view = exploration.graph, settings_form.show("girth")
    st.markdown(
        f"{DEFINITION} {INVITATION if drawable(graph, view.settings) else 'Here is the result for this graph.'}"
    )
    identity = ("girth", graph.fingerprint, view.settings)
    story, result = session.computed(
        "girth", identity, lambda watch: girth_tour(graph, view.settings, watch), about=graph
    )
    tour.show(story, identity, view, fills_page=True)
    _result(result, prepare(graph, view.settings)[1], story.girth)


def _result(result: GirthResult, settings: Settings, exact: float | None) -> None:
    exploration = session.current()
    graph = exploration.graph
    with st.expander("The result in full, and downloads", expanded=exact is None):
        figures = {
            "Cycle found": (result.length, "The length of the best cycle that the run found."),
            "Proven lower bound": (result.lower_bound, "The run proved that no cycle is shorter than this."),
            "Exact girth": (exact, "Computed separately. The algorithm never sees it."),
            "Arcs scanned": (result.arcs_scanned, "By all the searches, those from the samples included."),
            "Distances looked up": (result.work.lookups, "To draw witnesses and to test vertices against them."),
        }
        with st.container(horizontal=True):
            for label, (value, about) in figures.items():
                if value is not None:
                    st.metric(label, f"{value:,.10g}".replace("inf", "∞"), help=about)
        if result.cycle:
            tails, heads = graph.numbers(result.cycle), graph.numbers([*result.cycle[1:], result.cycle[0]])
            arcs = pd.DataFrame({"from": map(graph.label, tails), "to": map(graph.label, heads)})
            if graph.weighted and settings.method != "unweighted":
                arcs["weight"] = [f"{weight:.12g}" for weight in graph.weights[graph.arcs_between(tails, heads)]]
            st.dataframe(arcs, hide_index=True, width="content")
        with st.container(horizontal=True):
            downloads.run_buttons(
                graph, settings, lambda: report.girth_report(graph, exploration.notices, settings, result)
            )
