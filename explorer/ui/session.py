"""One visitor's state. It lives in Streamlit's session, so two visitors never share a graph of their own."""

from __future__ import annotations

import time
from collections import Counter, OrderedDict
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar

import streamlit as st

from explorer import samples
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Floats, Graph
from explorer.player.layout import layout
from explorer.sharing.exploration import Exploration, View
from explorer.sharing.visitor_graphs import VisitorGraphs
from explorer.story.tours.narrator import Watch
from explorer.ui import shared_cache
from explorer.ui.jobs import Job, Report
from explorer.ui.parts import progress
from explorer.ui.parts.markdown import plain

T = TypeVar("T")
KEPT_OF_A_KIND = 3


def current() -> Exploration:
    if "exploration" not in st.session_state:
        st.session_state["exploration"] = Exploration.of_sample(samples.DEFAULT)
    return st.session_state["exploration"]


def switch_to(exploration: Exploration, chosen: bool = True) -> None:
    """Make this the current exploration. Unless it is of a sample, it joins the visitor's graphs."""
    st.session_state["pushed-out"] = [] if exploration.sample else visitor_graphs().put(exploration)
    st.session_state.update(exploration=exploration, chosen=chosen, revision=revision() + 1)


def has_chosen() -> bool:
    """Whether the current graph is one that the visitor asked for, rather than a default."""
    return st.session_state.get("chosen", False)


def visitor_graphs() -> VisitorGraphs:
    return st.session_state.setdefault("visitor-graphs", VisitorGraphs())


def pushed_out() -> list[str]:
    """The titles of the uploads that left the visitor's graphs when the current graph was opened."""
    return st.session_state.get("pushed-out", [])


def revision() -> int:
    """Goes up whenever the exploration is changed from outside its widgets. It is part of their keys.

    It starts from the time, because a browser that reconnects to a new session sends the old one's widgets.
    """
    return st.session_state.setdefault("revision", time.time_ns() // 1000)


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


def cached(
    kind: str, key: Hashable, compute: Callable[[], T], *, keep: int = KEPT_OF_A_KIND, about: Graph | None = None
) -> T:
    """Remember the last few values of each kind.

    A value `about` a sample is computed once for all visitors, so its key must name all that it depends on.
    """
    values = _room_for(kind, key, keep)
    if key not in values:
        values[key] = _obtain(kind, key, compute, about)
    values.move_to_end(key)
    return values[key]


def computed(
    kind: str, key: Hashable, compute: Callable[[Watch], T], *, keep: int = KEPT_OF_A_KIND, about: Graph | None = None
) -> T:
    """`cached`, for long work: it shows progress and can be stopped. If stopped or refused, the page ends here.

    `compute` runs as a job, so it must not call Streamlit or read the session.
    """

    def work(report: Report) -> T:
        return _obtain(kind, key, lambda: compute(progress.watching(report)), about)

    if key in _room_for(kind, key, keep):
        st.empty()  # in place of the progress bar, so that the page below keeps its place
        return cached(kind, key, lambda: compute(lambda event: None), keep=keep)
    slot = f"job-{kind}"
    job = _job(slot, key, work)
    if not progress.finish(job, kind):
        st.info("Stopped. Change the settings, or start again.")
        st.button("Start again", on_click=drop_job, args=(kind,))
        st.stop()
    st.session_state.pop(slot, None)
    try:
        return cached(kind, key, job.result, keep=keep)
    except InputError as error:
        st.error(plain(str(error)))
        st.stop()


def is_computed(kind: str, key: Hashable) -> bool:
    """Whether `cached` or `computed` would answer at once."""
    return key in st.session_state.get(f"cache-{kind}", ())


def drop_job(kind: str) -> None:
    """Stop and drop the job, so that the next `computed` of this kind starts afresh."""
    if begun := st.session_state.pop(f"job-{kind}", None):
        begun[1].stop()


def positions(graph: Graph) -> Floats:
    """Where the visitor has put the vertices of the current graph, or else a layout."""
    exploration = current()
    if exploration.positions is not None and graph is exploration.graph:
        return exploration.positions
    return cached("layout", graph.fingerprint, lambda: layout(graph), about=graph)


def vertex_names() -> list[str]:
    """The vertices' names for a menu. Where two vertices share a label, their ids tell them apart."""
    graph = current().graph

    def names() -> list[str]:
        labels = [graph.label(vertex) for vertex in range(graph.n)]
        uses = Counter(labels)
        return [label if uses[label] == 1 else f"{label} ({id})" for label, id in zip(labels, graph.ids, strict=True)]

    return cached("names", graph.fingerprint, names)


def _room_for(kind: str, key: Hashable, keep: int) -> OrderedDict[Hashable, Any]:
    """The values of a kind. The oldest goes before a new one is computed, as they can be large."""
    values: OrderedDict[Hashable, Any] = st.session_state.setdefault(f"cache-{kind}", OrderedDict())
    while key not in values and len(values) >= keep:
        values.popitem(last=False)
    return values


def _obtain(kind: str, key: Hashable, compute: Callable[[], T], about: Graph | None) -> T:
    if shared_cache.is_sample(about):
        return shared_cache.get_copy((kind, key), compute)
    return compute()


def _job(slot: str, key: Hashable, work: Callable[[Report], T]) -> Job[T]:
    """The job that an earlier run of the page began for this key, or else a new one."""
    if slot in st.session_state:
        begun_for, job = st.session_state[slot]
        if begun_for == key and not job.abandoned:
            return job
        job.stop()
    job = Job(work)
    st.session_state[slot] = key, job
    return job
