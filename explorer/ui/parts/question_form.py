"""The sidebar's fields for the two questions that name a vertex: a probe, and a cycle through it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

import numpy as np
import streamlit as st

from explorer.engine.settings import Settings
from explorer.story.tours.build import drawable
from explorer.story.tours.chapters.probe_searches import ProbeSearches
from explorer.story.words import num
from explorer.ui import session
from explorer.ui.parts.markdown import plain

MOST_RADII = 200
NOT_FROM_THE_PAPER = "This is exact, and not from the paper."


def probe_fields(settings: Settings, key: str) -> dict[str, Any]:
    """The fields for the probe's vertex and radius. Until they are chosen, they hold values that show pruning."""
    graph = session.current().graph
    identity = (graph.fingerprint, replace(settings, source=None, radius=None))
    probes = session.computed("prober", identity, lambda watch: ProbeSearches(graph, settings, watch))
    source, radius = settings.source, settings.radius
    if source is None or radius is None:
        source, radius = probes.suggested_probe()
    options = list(dict.fromkeys([*probes.core.ids, source]))
    chosen = st.selectbox("Vertex u", options, index=options.index(source), format_func=_namer(), key=f"source-{key}")
    if chosen not in probes.core.index:
        return {"source": chosen, "radius": radius}
    if chosen != source:
        radius = probes.suggested_radius(chosen)
    lengths = np.unique(probes.radii(chosen))
    radii = sorted({*lengths[:: len(lengths) // MOST_RADII + 1].tolist(), radius})
    labelled = {num(each, 8): each for each in radii} | {num(radius, 8): radius}
    if len(labelled) > 1:
        about = "The stops are the lengths of u's roundtrips with the other vertices."
        place = f"radius-{graph.index[chosen]}-{key}"
        radius = labelled[st.select_slider("Radius", list(labelled), value=num(radius, 8), key=place, help=about)]
    return {"source": chosen, "radius": radius}


def restriction_fields(settings: Settings, key: str) -> dict[str, Any]:
    graph = session.current().graph
    about = f"Two opposite arcs then do not count. On an undirected graph that is the usual girth. {NOT_FROM_THE_PAPER}"
    longer = st.checkbox("At least 3 vertices", value=settings.min_vertices > 2, key=f"min-vertices-{key}", help=about)
    label, about = "Through the vertex", f"Only cycles through this vertex count. {NOT_FROM_THE_PAPER}"
    through = settings.through
    if drawable(graph):
        place = None if through is None else graph.index[through]
        through = st.selectbox(
            label, graph.ids, index=place, format_func=_namer(), key=f"through-{key}", help=about, placeholder="any"
        )
    else:
        typed = st.text_input(
            label, value="" if through is None else str(through), key=f"through-{key}", help=about, placeholder="any"
        ).strip()
        if typed and typed not in graph.index:
            st.error(f"No vertex has the id “{plain(typed)}”.")
        through = typed if typed in graph.index else None
    return {"min_vertices": 3 if longer else 2, "through": through}


def _namer() -> Callable[[Hashable], str]:
    names, index = session.vertex_names(), session.current().graph.index
    return lambda vertex: names[index[vertex]]
