"""The sidebar's settings for a run. The method is on show, and the rest are folded away."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import streamlit as st

from explorer.engine.methods import AUTO, EXACT, METHODS, Method, method_names
from explorer.engine.settings import MAX_EPS, MAX_K, MAX_PICKS, MAX_ROUNDS, PRESETS, Settings
from explorer.engine.solve import prepare
from explorer.sharing.exploration import LARGEST_WHOLE, View
from explorer.story.glossary import GLOSSARY
from explorer.story.tours.build import drawable
from explorer.ui import session
from explorer.ui.parts import question_form
from explorer.ui.parts.markdown import plain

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
    """Draw the form for this page's view, and return that view. A change of settings starts the tour again.

    Which fields appear follows from the method's record in engine/methods.py.
    """
    exploration = session.current()
    exploration.page = page
    before = exploration.views[page].settings
    key = f"{page}-{session.revision()}"
    chosen: dict[str, Any] = {}
    with st.sidebar:
        if page == "girth":
            chosen |= _method_fields(before, key)
        asked = replace(before, **chosen)
        method = prepare(exploration.graph, asked)[1].spec  # the one that will run, where "auto" was asked for
        if method.counts_arcs and exploration.graph.weighted:
            st.caption("This method counts arcs and ignores the weights.")
        if asked.q and not st.checkbox(f"Use the chosen Q: {_listed(asked)}", value=True, key=f"q-{key}"):
            chosen["q"] = None
        with st.expander("Seed and settings"):
            chosen |= _main_fields(asked, method, key)
            if method.uses_samples:
                index = PRESETS.index(before.preset)
                chosen["preset"] = st.selectbox("Preset", PRESETS, index=index, key=f"preset-{key}", help=PRESET_HELP)
            chosen |= _folded_fields(replace(before, **chosen), method, key)
    if (after := replace(before, **chosen)) != before:
        exploration.show(View(after))
    return exploration.views[page]


def _size_input(name: str, settings: Settings, key: str) -> int | None:
    """The field for one of `SIZES`. Left empty, the size follows the preset, whose value shows as the placeholder."""
    label, about, most = SIZES[name]
    preset_sizes = replace(settings, **{name: None}).sizes(max(2, _vertices_on_cycles()))  # type: ignore[arg-type]
    usual = getattr(preset_sizes, name.removesuffix("_size"))
    return st.number_input(
        label,
        min_value=1,
        max_value=most,
        value=getattr(settings, name),
        key=f"{name}-{key}",
        help=about,
        placeholder=f"preset: {usual}",
    )


def _method_fields(before: Settings, key: str) -> dict[str, Any]:
    """The method, and the vertex or radius that it asks for. Those that other methods ask for are cleared."""
    can_probe = drawable(session.current().graph) and _vertices_on_cycles() > 0
    # A link may restrict the cycles and say "auto", which then means the exact method.
    current = EXACT if before.restricted and before.spec is AUTO else before.spec
    names = [
        name
        for name in method_names("girth", "search")
        if can_probe or not METHODS[name].uses_source or name == current.name
    ]
    name = st.selectbox(
        "Method",
        names,
        index=names.index(current.name),
        format_func=lambda name: METHODS[name].title,
        key=f"method-{key}",
        help="Automatic goes by whether the graph has weights. Exact can also restrict the cycles.",
    )
    method = METHODS[name]
    chosen: dict[str, Any] = {"method": name, "min_vertices": 2, "through": None, "source": None, "radius": None}
    if method.can_restrict and method is not AUTO:
        chosen |= question_form.restriction_fields(before, key)
        if method is current and replace(before, **chosen).restricted:
            chosen["method"] = before.method  # or showing the form would change the link's "auto" and restart its tour
    if method.uses_source and can_probe:
        chosen |= question_form.probe_fields(before, key)
    elif method.uses_source:
        chosen |= {"source": before.source, "radius": before.radius}
    return chosen


def _main_fields(asked: Settings, method: Method, key: str) -> dict[str, Any]:
    """k, ε and the seed."""
    weighted = session.current().graph.weighted
    chosen: dict[str, Any] = {}
    if asked.spec.uses_k:  # not `method`: with k = 1 another one runs, and the field must stay
        chosen["k"] = st.number_input(
            "k", min_value=1, max_value=MAX_K, value=asked.k, key=f"k-{key}", help=GLOSSARY["k"]
        )
    if method.uses_eps and (weighted or method.result != "search"):  # a single search rounds only weights
        eps = st.number_input(
            "ε",
            min_value=0.0,
            max_value=float(MAX_EPS),
            value=float(asked.eps),
            step=0.25,
            format="%g",
            key=f"eps-{key}",
            help=GLOSSARY["ε"],
        )
        if eps == 0:
            st.error(f"ε must be above 0. The run still uses {asked.eps:g}.")
        chosen["eps"] = eps or asked.eps
    if method.uses_samples:
        about = "The same seed always gives the same run."
        chosen["seed"] = st.number_input(
            "Seed", min_value=0, max_value=LARGEST_WHOLE, value=asked.seed, key=f"seed-{key}", help=about
        )
    return chosen


def _folded_fields(settings: Settings, method: Method, key: str) -> dict[str, Any]:
    """The reductions, pruning, the cap and the sizes of the samples."""
    chosen: dict[str, Any] = {}
    switches = {}
    if method.can_reduce_degree and not settings.restricted:
        switches["reduce_degree"] = ("Reduce degrees first", "Replace each hub by a tree.")
    if method.can_rescale_weights:
        switches["rescale_weights"] = ("Rescale weights first", "Round the weights, so that there are fewer scales.")
    if method.uses_samples:
        switches["prune"] = ("Prune", "Without pruning, each search visits its whole ball.")
    for name, (label, about) in switches.items():
        chosen[name] = st.toggle(label, value=getattr(settings, name), key=f"{name}-{key}", help=about)
    capped = False
    if method.uses_cap:
        about = "As printed: search no deeper than the fourth root of n, and leave longer cycles to HighGirth's sample."
        capped = st.toggle("Cap, with HighGirth", value=settings.capped, key=f"cap-{settings.preset}-{key}", help=about)
        if capped != settings.capped:
            chosen["cap"] = capped
    is_used = dict.fromkeys(SIZES, method.uses_samples) | {"q_size": method.uses_q, "high_size": capped}
    for name in SIZES:
        if is_used[name]:
            chosen[name] = _size_input(name, settings, key)
    return chosen


def _vertices_on_cycles() -> int:
    graph = session.current().graph
    return session.cached("core", graph.fingerprint, lambda: graph.core().n)


def _listed(settings: Settings) -> str:
    graph, q = session.current().graph, settings.q or ()
    return plain(", ".join(graph.label(graph.index[vertex]) for vertex in q[:5]) + (", …" if len(q) > 5 else ""))
