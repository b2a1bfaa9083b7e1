"""The Adversary page: rig a run by hand, and compare it with the run on the Explore page."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd
import streamlit as st

from explorer.analysis import seeds
from explorer.analysis.costs import account_for, without_pruning
from explorer.analysis.seeds import Summary, summarise
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare
from explorer.graph import Graph
from explorer.story.figures.kinds import Stack
from explorer.story.figures.ledger import stacks
from explorer.story.frames import Mark
from explorer.story.glossary import GLOSSARY
from explorer.story.stage import Stage
from explorer.story.tours.build import TOO_LARGE, drawable
from explorer.story.tours.narrator import Watch
from explorer.story.words import num
from explorer.ui import session
from explorer.ui.parts import component, ledger, settings_form

# label: (what is scored, what to say of the best seed, what to say if no seed scores)
GOALS = {
    "the search beats Q": (
        seeds.beats_q,
        "Q's best cycle is {score} times as long as the one that the searches find",
        "no search beat Q: it found a good enough cycle by itself every time",
    ),
    "pruning saves most": (
        seeds.arcs_saved,
        "pruning saves {score} arc scans in the searches. The ledger shows what it costs",
        "pruning saved nothing",
    ),
    "the answer is worst": (seeds.answer_length, "the answer is {score}, the longest of any", "every answer was 0"),
}


def page() -> None:
    exploration = session.current()
    graph, usual = exploration.graph, exploration.settings
    if not usual.spec.uses_q or usual.restricted:  # the page is about choosing Q
        usual = replace(usual, method="auto", min_vertices=2, through=None)
    rig = st.session_state.get("rig")
    if rig is None or rig.graph is not graph or usual not in (rig.usual, rig.watched):
        rig = st.session_state["rig"] = _Rig(graph, usual)
    usual = rig.usual
    exact = _summary(prepare(graph, usual)[0], Settings("exact")).answer.length
    if exact == float("inf"):
        st.info("This graph has no cycle, so every run is the same. Choose another graph.")
        return
    st.markdown(
        "Try to make the algorithm fail. **Click vertices in the right-hand picture to choose Q**, turn pruning off or "
        "change the sizes. The work will change, but the answer will stay within its promise."
        if not usual.capped
        else "Try to make the algorithm fail: **click vertices in the right-hand picture to choose Q**, or change the "
        "sizes."
    )
    with st.sidebar:
        rig.form()
    runs = {"The usual run": usual, "Your run": rig.settings}
    summaries = {title: _summary(graph, settings) for title, settings in runs.items()}
    if drawable(graph):
        component.panels("runs", (usual, rig.settings), graph, lambda: _pictures(graph, summaries), rig.toggle)
    else:
        st.info(f"{TOO_LARGE}. The sizes and the seed can still be changed.")
    if rig.remark:
        st.info(rig.remark)
    table, actions = st.columns([3, 1])
    table.table(pd.DataFrame({title: _figures(summary, exact) for title, summary in summaries.items()}).T)
    if actions.button("Watch your run", type="primary", width="stretch"):
        rig.watched = rig.settings
        session.open_in_player(rig.settings)
    actions.button("Start over", on_click=lambda: rig.change(**vars(usual)), width="stretch")
    _find_seed(rig)
    _ledger(graph, rig.settings)


class _Rig:
    """The settings of the rigged run. Clicks change them too, so its widgets are keyed by a count of changes."""

    def __init__(self, graph: Graph, usual: Settings) -> None:
        self.graph, self.usual, self.settings = graph, usual, usual
        self.watched = usual  # watching a run puts it on the Explore page, which must not make it the usual one
        self.remark = ""
        self.key = ""
        self.change()

    def change(self, remark: str = "", **changes: object) -> None:
        self.settings, self.remark = replace(self.settings, **changes), remark  # type: ignore[arg-type]
        st.session_state["rig-changes"] = st.session_state.get("rig-changes", 0) + 1
        self.key = f"rig-{st.session_state['rig-changes']}"

    def toggle(self, vertex: int) -> None:
        name, q = self.graph.ids[vertex], self.settings.q or ()
        if vertex not in self._on_cycles():
            self.change("That vertex lies on no cycle, so it is set aside before Q is drawn.")
        else:
            self.change(q=(tuple(v for v in q if v != name) if name in q else (*q, name)) or None)

    def form(self) -> None:
        graph, settings, key = self.graph, self.settings, self.key
        chosen = {}
        if drawable(graph):
            names, q = session.vertex_names(), graph.numbers(settings.q or ()).tolist()
            options = list(dict.fromkeys([*self._on_cycles(), *q]))
            picked = st.multiselect(
                "Your Q",
                options,
                default=q,
                format_func=names.__getitem__,
                key=f"q-{key}",
                help=GLOSSARY["Q"],
                placeholder="random",
            )
            chosen["q"] = graph.names(picked) or None
        switches = {"prune": st.toggle("Prune", value=settings.prune, key=f"prune-{key}")}
        numbers = {"seed": st.number_input("Seed", min_value=0, value=settings.seed, key=f"seed-{key}")}
        with st.expander("Sample sizes"):
            sizes = {
                name: settings_form.size_input(name, settings, key)
                for name in ("q_size", "pool_size", "rounds", "picks")
            }
        if (changed := replace(settings, **chosen, **switches, **numbers, **sizes)) != settings:  # type: ignore[arg-type]
            self.settings, self.remark = changed, ""

    def _on_cycles(self) -> list[int]:
        return self.graph.numbers(self.graph.core().ids).tolist()


def _summary(graph: Graph, settings: Settings) -> Summary:
    key = (graph.fingerprint, settings)
    return session.computed("summary", key, lambda watch: summarise(graph, settings, watch), keep=8)


def _pictures(graph: Graph, summaries: dict[str, Summary]) -> list[tuple[str, list[Mark], bool]]:
    stage, panels = Stage(graph, Settings()), []
    for title, summary in summaries.items():
        cycle, q = (tuple(graph.numbers(names).tolist()) for names in (summary.answer.cycle, summary.q))
        marks = [stage.vertices("on_cycle", cycle), stage.vertices("q", q), stage.cycle(cycle)]
        panels.append((f"{title}: a cycle of length {num(summary.answer.length)}", marks, True))
    return panels


def _figures(summary: Summary, exact: float) -> dict[str, str]:
    answer, work = summary.answer, summary.work
    return {
        "Q's best": num(summary.by_q),
        "Answer": num(answer.length),
        "Lower bound": num(answer.lower),
        "Answer ÷ girth": num(answer.length / exact if exact else 1, 3),
        "Search arcs": num(work.search_arcs),
        "All work": num(work.total),
    }


def _ledger(graph: Graph, settings: Settings) -> None:
    def count(watch: Watch) -> list[Stack]:
        ready, own = prepare(graph, settings)
        account = account_for(ready, own, watch)
        unpruned = without_pruning(ready, account, watch) if account.costs.pools else None
        return stacks(ready, account, unpruned, account_for(ready, Settings("exact"), watch).costs.total)

    ledger.show(session.computed("ledger", (graph.fingerprint, settings), count), graph.n)


def _find_seed(rig: _Rig) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("**Find a seed where…**", width="content")
        pressed = [label for label in GOALS if st.button(label)]
    if not pressed:
        return
    session.drop_job("seed")
    score, found, none = GOALS[pressed[0]]
    graph, settings = rig.graph, replace(rig.settings, q=None, prune=True)
    tries = 100 if graph.m < 2_000 else 20
    seed, best = session.computed(
        "seed",
        (graph.fingerprint, settings, pressed[0]),
        lambda watch: seeds.find_seed(graph, settings, score, tries, watch),
    )
    if best > 0:
        rig.change(
            f"Of seeds 0 to {tries - 1}, take {seed}: {found.format(score=num(best))}.", seed=seed, q=None, prune=True
        )
    else:
        rig.change(f"On seeds 0 to {tries - 1}, {none}.")
    st.rerun()
