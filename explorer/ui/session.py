"""One visitor's state. It all lives in Streamlit's session, so two visitors never share a graph or a result."""

from __future__ import annotations

from collections import Counter, OrderedDict
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar

import streamlit as st

from explorer import samples
from explorer.engine.events import Event, Progress
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Floats, Graph
from explorer.player.layout import layout
from explorer.sharing.exploration import Exploration, View
from explorer.story.tours.narrator import Watch
from explorer.story.words import STAGES
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.progress import progress_bar

T = TypeVar("T")
KEPT_OF_A_KIND = 3


def current() -> Exploration:
    if "exploration" not in st.session_state:
        st.session_state["exploration"] = Exploration.of_sample(samples.DEFAULT)
    return st.session_state["exploration"]


def switch_to(exploration: Exploration) -> None:
    """The last graph of the visitor's own is kept, so that looking at a sample does not lose it."""
    if "exploration" in st.session_state and current().sample is None:
        st.session_state["own"] = current()
    st.session_state["exploration"] = exploration
    st.session_state["revision"] = revision() + 1


def own() -> Exploration | None:
    return current() if current().sample is None else st.session_state.get("own")


def revision() -> int:
    """Goes up whenever the exploration is changed from outside its widgets. It is part of their keys."""
    return st.session_state.get("revision", 0)


def set_pages(pages: Mapping[str, Any]) -> None:
    st.session_state["pages"] = pages


def go_to(page: str) -> None:
    st.switch_page(st.session_state["pages"][page])


def open_in_player(settings: Settings) -> None:
    current().show(View(settings))
    switch_to(current())
    go_to(current().page)


def open_sample(name: str) -> None:
    switch_to(Exploration.of_sample(name))


def cached(kind: str, key: Hashable, compute: Callable[[], T], keep: int = KEPT_OF_A_KIND) -> T:
    """Remember the last few values of each kind."""
    values: OrderedDict[Hashable, T] = st.session_state.setdefault(f"cache-{kind}", OrderedDict())
    if key not in values:
        while len(values) >= keep:
            values.popitem(last=False)
        values[key] = compute()
    values.move_to_end(key)
    return values[key]


def computed(kind: str, key: Hashable, compute: Callable[[Watch], T], keep: int = KEPT_OF_A_KIND) -> T:
    """`cached`, for long work: it shows progress and can be stopped. If stopped or refused, the page ends here."""

    def watch(event: Event) -> None:
        if isinstance(event, Progress):
            update(event.done / max(event.total, 1), f"{STAGES[event.stage]}: {event.done:,} of {event.total:,}")

    if st.session_state.get("stopped") == (kind, key):
        st.info("Stopped. Change the settings, or start again.")
        st.button("Start again", on_click=st.session_state.pop, args=("stopped",))
        st.stop()
    try:
        with progress_bar(lambda: st.session_state.update(stopped=(kind, key))) as update:
            return cached(kind, key, lambda: compute(watch), keep)
    except InputError as error:
        st.error(plain(str(error)))
        st.stop()


def positions(graph: Graph) -> Floats:
    """Where the visitor has put the vertices of the current graph, or else a layout."""
    exploration = current()
    if exploration.positions is not None and graph is exploration.graph:
        return exploration.positions
    return cached("layout", graph.fingerprint, lambda: layout(graph))


def vertex_names() -> list[str]:
    """For lists to choose from. Where two vertices share a label, their ids tell them apart."""
    graph = current().graph

    def names() -> list[str]:
        labels = [graph.label(vertex) for vertex in range(graph.n)]
        uses = Counter(labels)
        return [label if uses[label] == 1 else f"{label} ({id})" for label, id in zip(labels, graph.ids, strict=True)]

    return cached("names", graph.fingerprint, names)
