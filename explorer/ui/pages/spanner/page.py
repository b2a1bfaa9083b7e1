"""The Spanner page: the paper's spanner beside its graph and the greedy one. The construction is one click away."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace

import streamlit as st

from explorer import report
from explorer.analysis.stretch import Stretch, measure_stretch
from explorer.analysis.trials import Stopwatch
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.events import Progress
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_spanner
from explorer.graph import Graph
from explorer.sharing.exploration import View
from explorer.story.facts import BuiltSpanner
from explorer.story.frames import Story
from explorer.story.spanner_figures import seconds_text, statistics, why_sizes_differ
from explorer.story.tours.build import TOO_LARGE, spanner_tour
from explorer.story.tours.narrator import Watch
from explorer.ui import address, session
from explorer.ui.pages.spanner import charts, pairs, table
from explorer.ui.pages.spanner.greedy import Greedy, Measured
from explorer.ui.parts import downloads, settings_form, share, tour

MOST_ROWS = 1_000_000  # what a spreadsheet can open
SIDE_BY_SIDE, OVERLAY, CONSTRUCTION = "Side by side", "Overlay", "How it is built"
PAPER, GREEDY = "The paper's", "Greedy"


@dataclass(frozen=True)
class _Paper:
    """The paper's run. `seconds` is its CPU time without the narration."""

    story: Story | None
    built: BuiltSpanner
    seconds: float


def page() -> None:
    graph, view = session.current().graph, settings_form.show("spanner")
    settings = view.settings
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            "A **roundtrip spanner** keeps few arcs, yet no trip there and back grows more than "
            f"5 + ε = {settings.factor:g} times.",
            width="stretch",
        )
        shown = _choose_what_to_show(view)
    identity = ("spanner", graph.fingerprint, settings)
    paper = session.computed("spanner", identity, lambda watch: _run(graph, settings, watch), about=graph)
    if shown != CONSTRUCTION:
        _result(paper, settings, identity, overlay=shown == OVERLAY)
    elif paper.story:
        tour.show(paper.story, identity, view, fills_page=True)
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


def _run(graph: Graph, settings: Settings, watch: Watch) -> _Paper:
    with Stopwatch() as stopwatch:
        story, built = spanner_tour(graph, settings, watch)
    if story:  # the narration took most of that time, so the run is timed again without it
        with Stopwatch() as stopwatch:
            prepared, settings = prepare(replace(graph), settings)
            drain(solve_spanner(prepared, Run(settings, result_only=True)), watch)
    return _Paper(story, built, stopwatch.seconds)


def _result(paper: _Paper, settings: Settings, identity: Hashable, overlay: bool) -> None:
    graph = session.current().graph

    def measure(watch: Watch) -> Stretch:
        spanner = graph.with_arcs(paper.built.origins != DROPPED)
        return measure_stretch(
            graph, spanner, settings.seed, lambda share: watch(Progress("stretch", round(100 * share), 100))
        )

    stretch = session.computed("stretch", identity, measure, keep=1, about=graph)
    choice = pairs.Choice.of(identity)
    greedy = Greedy.of(graph, settings)
    with greedy.working():
        with st.container():
            _figures(paper, stretch, greedy, choice)
        focus = greedy.shown if choice.of_greedy else None
        if focus:
            stretch = focus.stretch
        with st.container():
            pairs.draw(choice, stretch, paper.built, greedy.shown.spanner if greedy.shown else None, identity, overlay)
        if stretch.pairs:
            bound = focus.spanner.bound if focus else settings.factor
            of_focus = (identity, focus and bound)
            _choose_focus(choice, has_greedy=greedy.shown is not None)
            charts.show(stretch, bound, of_focus, choice)
            pairs.show_lists(choice, stretch, of_focus)
        if paper.story and paper.story.advice:
            tour.advise(paper.story.advice)
        _downloads(paper.built, settings, stretch, focus)
        share.show((paper.story, session.positions(graph)) if paper.story else None)


def _figures(paper: _Paper, stretch: Stretch, greedy: Greedy, choice: pairs.Choice) -> None:
    """The table with the slider beside it, and one line on how the two spanners compare."""
    graph, factor = greedy.graph, paper.built.factor

    def row(method: str, remark: str, measured: Stretch, bound: float, seconds: float) -> table.Row:
        return table.Row(method, remark, [*statistics(graph, measured, bound), ("CPU time", seconds_text(seconds), "")])

    rows = [row(PAPER, "5 + ε", stretch, factor, paper.seconds)]
    if shown := greedy.shown:
        rows.append(row(GREEDY, "not from the paper", shown.stretch, shown.spanner.bound, shown.spanner.seconds))
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        table.show(rows)
        if stretch.pairs and not greedy.refusal:
            greedy.show_slider(factor, moved=lambda: choice.focus_on(greedy=True))
    if not stretch.pairs:
        st.caption("No pair of vertices has a roundtrip, so there is no stretch to measure.")
    elif greedy.refusal:
        st.caption(f"There is no greedy spanner to compare with. {greedy.refusal}")
    elif not greedy.show_state() and shown:
        table.remark(why_sizes_differ(paper.built, shown.spanner))
    if stretch.sampled:
        st.warning(
            f"Sampled: these figures cover the pairs of {stretch.sources:,} random sources. Another pair may be worse."
        )


def _choose_focus(choice: pairs.Choice, has_greedy: bool) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):  # if empty, it holds the charts' place
        if has_greedy:
            st.markdown("The worst pair, the charts and the downloads are of", width="content")
            st.session_state["spanner-focus"] = GREEDY if choice.of_greedy else PAPER
            st.segmented_control(
                "Spanner in focus",
                (PAPER, GREEDY),
                required=True,
                key="spanner-focus",
                on_change=lambda: choice.focus_on(greedy=st.session_state["spanner-focus"] == GREEDY),
                label_visibility="collapsed",
            )


def _downloads(built: BuiltSpanner, settings: Settings, stretch: Stretch, greedy: Measured | None) -> None:
    """Of the greedy spanner if it is given, and otherwise of the paper's."""
    graph, notices = session.current().graph, session.current().notices
    if greedy:
        bound = greedy.spanner.bound
        which, prefix, kept = f"the greedy spanner of stretch {bound:g}", f"greedy-{bound:g}-", greedy.spanner.kept
    else:
        which, prefix, kept = "the paper's spanner", "", built.origins != DROPPED
    st.markdown(f"**Download** {which}, or its numbers")
    with st.container(horizontal=True):
        downloads.graph_buttons(graph.with_arcs(kept), f"{prefix}spanner")
        about = f"One row for each pair, the worst first, up to {MOST_ROWS:,} rows."
        downloads.table("Stretch table (CSV)", lambda: stretch.table(MOST_ROWS), f"{prefix}stretch.csv", about)
        if greedy:
            downloads.result_button(lambda: report.greedy_report(graph, notices, bound, stretch), f"{prefix}result")
        else:
            downloads.run_buttons(
                graph,
                settings,
                lambda: report.spanner_report(graph, notices, settings, built.origins, built.work, stretch),
            )
