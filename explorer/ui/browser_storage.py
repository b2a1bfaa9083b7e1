"""Stores a visitor's graphs and place in their browser, and gets them back when a session begins.

A session begins on a reload, but also in an open tab after a long loss of connection or a restart of the server.
The browser's side is web/hosts/storage-sync.js.
"""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field

import streamlit as st

from explorer import samples
from explorer.player.drawing import Json
from explorer.sharing import packing, saved
from explorer.sharing.visitor_graphs import MOST_FROM_LINKS
from explorer.ui import address, first_graph, session
from explorer.ui.parts import browser_task

COOKIE = "girth-explorer-keeps"  # web/hosts/storage.js sets it


@dataclass
class _Sync:
    """How far this session and its browser have got in telling each other."""

    token: str = field(default_factory=lambda: secrets.token_hex(8))  # tells it from the tab's earlier sessions
    browser_answered: bool = False
    unread: Json | None = None  # what the browser has stored, from its answer until the next run of the page
    has_first_graph: bool = False
    player_stores_place: bool = False  # in this run of the page
    refused_graph: str | None = None  # the fingerprint of a graph that the browser could not store
    forget_all: bool = False
    forgotten_graphs: list[str] = field(default_factory=list)
    drawings_used: int = 0


def before_page(page: str) -> None:
    """Exchange what is stored. The run ends here if the browser may hold something and has yet to say what."""
    sync = _sync()
    sync.player_stores_place = False
    notices = st.container(key="notices")
    unseen = st.container(key="unseen-storage")
    stored, sync.unread = sync.unread, None
    # A browser that has never been here is not waited for, so that its first picture comes in the first run.
    answer_expected = "own" in address.first() or st.context.cookies.get(COOKIE) == "1"
    if stored is not None or not (answer_expected or sync.has_first_graph):
        sync.has_first_graph = True
        with notices:
            first_graph.choose(page, stored or {})
    request: Json = {
        "session": sync.token,
        "wantsStored": not sync.browser_answered,
        "waitsForStored": not sync.has_first_graph,
        "refusedGraph": sync.refused_graph,
        "forgetAll": sync.forget_all,
        "forgottenGraphs": sync.forgotten_graphs,
        "drawingsUsed": sync.drawings_used,
        "mostFromLinks": MOST_FROM_LINKS,
    }
    if sync.has_first_graph:
        first_graph.follow_default(page)
        request |= {"graph": _graph_to_store(), "bookmark": _bookmark(address.of_page(page))}
    with unseen:
        browser_task.send("storage", task="sync-storage", request=request, receive=_receive)
    if not sync.has_first_graph:
        st.stop()


def after_page(page: str) -> None:
    """Store the place again, since the page's widgets may have changed it."""
    if not _sync().player_stores_place:
        with st.container(key="unseen-place"):
            browser_task.send("place", task="store-place", request=_bookmark(address.of_page(page)))


def bookmark_for_player(parameters: dict[str, str]) -> Json:
    """What a player needs to store the place itself, as it knows its step before Python does."""
    _sync().player_stores_place = True
    return _bookmark(parameters)


def why_not_stored() -> str | None:
    """Why a reload would lose the current graph, if it would."""
    exploration = session.current()
    if exploration.sample:
        return None
    if packing.pack(exploration) is None:
        return "This graph is too large for your browser to keep"
    if _sync().refused_graph == exploration.graph.fingerprint:
        return "Your browser's storage is full or turned off"
    return None


def drop_drawing() -> None:
    """Remove the stored drawing, which has become a graph and is stored as one."""
    _sync().drawings_used += 1


def forget_current_graph() -> None:
    """Remove the graph on show, from the session now and from the browser in the next run."""
    key = session.current().graph.fingerprint
    session.visitor_graphs().remove(key)
    _sync().forgotten_graphs.append(key)
    _sync().refused_graph = None  # there may be room for it now
    session.open_sample(samples.DEFAULT)


def forget_all() -> None:
    """Remove everything of the visitor's, from the session now and from the browser in the next run."""
    st.session_state.clear()
    st.session_state["storage-sync"] = _Sync(browser_answered=True, has_first_graph=True, forget_all=True)
    address.correct({})


def _sync() -> _Sync:
    return st.session_state.setdefault("storage-sync", _Sync())


def _graph_to_store() -> Json | None:
    """The `StoredGraph` of web/hosts/storage.js."""
    exploration = session.current()
    packed = None if exploration.sample else packing.pack(exploration)
    if packed is None:
        return None
    return {
        "key": exploration.graph.fingerprint,
        "title": exploration.title,
        "packed": packed.text,
        "fromLink": exploration.from_link,
    }


def _bookmark(parameters: dict[str, str] | None) -> Json:
    """The `Bookmark` of web/hosts/storage.js."""
    exploration = session.current()
    return {
        "address": parameters,
        "session": _sync().token,
        "revision": session.revision(),
        "sample": exploration.sample,
        "key": None if exploration.sample else exploration.graph.fingerprint,
        "chosen": session.has_chosen(),
        "place": saved.place_part(exploration),
    }


def _receive(message: Json) -> None:
    sync = _sync()
    if message.get("session") != sync.token:
        return
    if "stored" in message and not sync.browser_answered:
        sync.browser_answered = True
        sync.unread = message["stored"]
    if "refusedGraph" in message:
        sync.refused_graph = message["refusedGraph"]
    st.rerun()  # the whole page, even if Streamlit has merged the message with one for a fragment
