"""The sidebar's settings for a run. The usual ones are on show, and the rest are folded away."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import streamlit as st

from explorer.engine.settings import MAX_EPS, MAX_K, MAX_PICKS, MAX_ROUNDS, PRESETS, Settings
from explorer.engine.solve import prepare
from explorer.sharing.exploration import LARGEST_WHOLE, View
from explorer.story.glossary import GLOSSARY
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import question_form
from explorer.ui.parts.markdown import plain

METHODS = {
    "auto": "Automatic",
    "unweighted": "Unweighted: factor 2",
    "weighted": "Weighted: factor 2+ε",
    "general": "General: factor 2k+ε",
    "exact": "Exact",
    "probe": "Probe one vertex",
}
SIZES = {
    "q_size": ("Size of Q", GLOSSARY["Q"], LARGEST_WHOLE),
    "pool_size": ("Size of a pool", GLOSSARY["S_k"], LARGEST_WHOLE),
    "rounds": ("Rounds", "How many times witnesses are picked for one band.", MAX_ROUNDS),
    "picks": ("Picks a round", "How many witnesses one round picks.", MAX_PICKS),
    "high_size": ("HighGirth's sample", "How many vertices HighGirth searches from.", LARGEST_WHOLE),
}
PRESET_HELP = (
    "How much is sampled. **teaching** keeps Q small, so that there is something to watch. **practical** is tuned for "
    "speed. Both take too few witnesses for the proof of the running time, but the answer keeps its promise. "
    "**paper** has the printed constants, with which Q is every vertex."
)


def show(page: str) -> View:
    """Draw the form for this page's view, and return that view. A change of settings starts the tour again."""
    exploration = session.current()
    exploration.page = page
    before, key = exploration.views[page].settings, f"{page}-{session.revision()}"
    chosen: dict[str, Any] = {}
    with st.sidebar:
        if page == "girth":
            chosen |= _question(before, key)
        asked = replace(before, **chosen)
        method = prepare(exploration.graph, asked)[1].method
        if method == "unweighted" and exploration.graph.weighted:
            st.caption("This method counts arcs and ignores the weights.")
        if asked.method == "general":
            chosen["k"] = st.number_input("k", 1, MAX_K, before.k, key=f"k-{key}", help=GLOSSARY["k"])
        if method not in ("unweighted", "exact") and (method != "probe" or exploration.graph.weighted):
            eps = st.number_input("ε", 0.0, float(MAX_EPS), float(before.eps), 0.25, "%g", f"eps-{key}", GLOSSARY["ε"])
            if eps == 0:
                st.error(f"ε must be above 0. The run still uses {before.eps:g}.")
            chosen["eps"] = eps or before.eps
        if method != "exact":
            about = "The same seed always gives the same run."
            chosen["seed"] = st.number_input("Seed", 0, LARGEST_WHOLE, before.seed, key=f"seed-{key}", help=about)
        if before.q and not st.checkbox(f"Use the chosen Q: {_listed(before)}", True, f"q-{key}"):
            chosen["q"] = None
        with st.expander("Sizes and reductions"):
            if method != "exact":
                place = PRESETS.index(before.preset)
                chosen["preset"] = st.selectbox("Preset", PRESETS, place, key=f"preset-{key}", help=PRESET_HELP)
            chosen |= _advanced(replace(before, **chosen), method, key)
    if (after := replace(before, **chosen)) != before:
        exploration.show(View(after))
    return exploration.views[page]


def _question(before: Settings, key: str) -> dict[str, Any]:
    """The method, and what only that method asks. The fields of the others are cleared."""
    graph = session.current().graph
    can_probe = drawable(graph) and session.cached("core", graph.fingerprint, lambda: graph.core().n) > 0
    method = "exact" if before.restricted else before.method
    offered = [each for each in METHODS if each != "probe" or can_probe or each == method]
    about = "Automatic goes by whether the graph has weights. Exact can also restrict the cycles."
    method = st.selectbox("Method", offered, offered.index(method), METHODS.__getitem__, f"method-{key}", about)
    chosen: dict[str, Any] = {"method": method, "min_vertices": 2, "through": None, "source": None, "radius": None}
    if method == "exact":
        chosen |= question_form.restriction_fields(before, key)
        if before.restricted and replace(before, **chosen).restricted:
            chosen["method"] = before.method  # a link may say "auto", which means the same
    elif method == "probe" and can_probe:
        chosen |= question_form.probe_fields(before, key)
    elif method == "probe":
        chosen |= {"source": before.source, "radius": before.radius}
    return chosen


def size_input(name: str, settings: Settings, key: str) -> int | None:
    """Left empty, a size follows the preset, whose value shows as the placeholder."""
    label, about, most = SIZES[name]
    graph = session.current().graph
    n = max(2, session.cached("core", graph.fingerprint, lambda: graph.core().n))
    usual = getattr(replace(settings, **{name: None}).sizes(n), name.removesuffix("_size"))  # type: ignore[arg-type]
    return st.number_input(
        label, 1, most, getattr(settings, name), key=f"{name}-{key}", help=about, placeholder=f"preset: {usual}"
    )


def _advanced(settings: Settings, method: str, key: str) -> dict[str, Any]:
    chosen: dict[str, Any] = {}
    switches = {}
    if method != "probe" and not settings.restricted:
        switches["reduce_degree"] = ("Reduce degrees first", "Replace each hub by a tree.")
    if method in ("weighted", "general"):
        switches["rescale_weights"] = ("Rescale weights first", "Round the weights, so that there are fewer scales.")
    if method != "exact":
        switches["prune"] = ("Prune", "Without pruning, each search visits its whole ball.")
    for name, (label, about) in switches.items():
        chosen[name] = st.toggle(label, getattr(settings, name), f"{name}-{key}", about)
    capped = False
    if method == "unweighted":
        about = "As printed: search no deeper than the fourth root of n, and leave longer cycles to HighGirth's sample."
        capped = st.toggle("Cap, with HighGirth", settings.capped, f"cap-{settings.preset}-{key}", about)
        if capped != settings.capped:
            chosen["cap"] = capped
    for name in SIZES if method != "exact" else ():
        if name != "high_size" or capped:
            chosen[name] = size_input(name, settings, key)
    return chosen


def _listed(settings: Settings) -> str:
    graph, q = session.current().graph, settings.q or ()
    return plain(", ".join(graph.label(graph.index[vertex]) for vertex in q[:5]) + (", …" if len(q) > 5 else ""))
