"""The Explore page: a girth algorithm, step by step."""

from dataclasses import replace

import streamlit as st

from explorer import report
from explorer.api import GirthResult
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare
from explorer.graph import Graph
from explorer.player.cycle_payload import cycle_payload
from explorer.player.drawing import Json
from explorer.samples import sample
from explorer.story.cycle_overview import cycle_overview
from explorer.story.frames import Headline
from explorer.story.tours.build import girth_tour, graph_alone, headline_of, probe_tour
from explorer.story.tours.narrator import Watch
from explorer.ui import session
from explorer.ui.parts import dialogs, downloads, settings_form, tour

PROBE = "A **probe** is the paper's pruned search, at any radius. Set it up on the left, or click a vertex."


def page() -> None:
    exploration = session.current()
    for_spanner = exploration.sample and sample(exploration.sample).settings.spec.result == "spanner"
    if for_spanner and st.sidebar.button("See this sample's spanner", width="stretch"):
        session.go_to("spanner")
    graph, view = exploration.graph, settings_form.show("girth")
    settings = view.settings
    identity = ("girth", graph.fingerprint, graph.self_loops, settings)
    if settings.spec.result == "search":
        st.markdown(PROBE)
        story = session.computed("probe", identity, lambda watch: probe_tour(graph, settings, watch), about=graph)
        tour.show(replace(story, answer=_usual_answer(settings)), identity, view, fills_page=True)
        return
    # The live view needs only the graph, so it does not wait for the run.
    in_live_view = view.live is not None and view.vertex is None
    early = graph_alone(graph, settings) if in_live_view and not session.is_computed("girth", identity) else None
    if early:
        st.empty()  # where the progress bar is otherwise, so that the player keeps its place
        tour.show(early, identity, view, fills_page=True)
    story, result = session.computed("girth", identity, lambda watch: girth_tour(graph, settings, watch), about=graph)
    if early:
        st.rerun()
    # A visitor's own graph gets its short cycles too. The picture does not wait for them.
    counted, settings_used = prepare(graph, settings)  # `counted` has no weights if the method counts arcs
    wants_cycles = exploration.sample is None and counted.components_with_cycles > 0
    has_cycles = session.is_computed("cycles", counted.fingerprint)
    cycles = _short_cycles(counted) if wants_cycles and has_cycles else None
    tour.show(story, identity, view, fills_page=True, short_cycles=cycles)
    box = st.expander(
        "The result in full, and downloads",
        expanded=len(story.frames) == 1,
        key=f"result-{len(story.frames) == 1}",
        on_change="rerun",
    )
    if box.open:
        with box:
            _result(result, settings_used, story.girth)
    if wants_cycles and not has_cycles and not dialogs.is_open():  # a dialog would have to wait for this run to end
        _short_cycles(counted)
        st.rerun()


def _short_cycles(graph: Graph) -> Json:
    def find(watch: Watch) -> Json:
        return cycle_payload(cycle_overview(graph, watch))

    with st.sidebar:  # where its progress and its Stop button can be seen
        return session.computed("cycles", graph.fingerprint, find)


def _usual_answer(settings: Settings) -> Headline | None:
    graph, usual = session.current().graph, replace(settings, method="auto", source=None, radius=None)
    key = ("girth", graph.fingerprint, usual)
    return session.computed("answer", key, lambda watch: headline_of(graph, usual, watch), about=graph)


def _result(result: GirthResult, settings: Settings, exact: float | None) -> None:
    exploration = session.current()
    graph = exploration.graph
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
        arcs = {"from": list(map(graph.label, tails)), "to": list(map(graph.label, heads))}
        if graph.weighted and not settings.spec.counts_arcs:
            arcs["weight"] = [f"{weight:.12g}" for weight in graph.weights[graph.arcs_between(tails, heads)]]
        st.dataframe(arcs, hide_index=True, width="content")
    with st.container(horizontal=True):
        downloads.run_buttons(
            graph, settings, lambda: report.girth_report(graph, exploration.notices, settings, result)
        )
