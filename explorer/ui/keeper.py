"""Keeps the visitor's graphs and place in their own browser, and asks for them when a session begins.

A session begins on a reload, but also in an open tab after a long loss of connection or a restart of the server.
"""

from __future__ import annotations

import secrets

import streamlit as st

from explorer.player.drawing import Json
from explorer.sharing import packing, saved
from explorer.sharing.shelf import MOST_GRAPHS
from explorer.ui import address, arrival, session
from explorer.ui.parts import errand

COOKIE = "girth-explorer-keeps"  # web/hosts/storage.js sets it


def open_page(page: str) -> None:
    """Before a page. The run ends here if the browser may hold something and has yet to say what."""
    state = st.session_state
    state["marked"] = False
    notices, errands = st.container(key="notices"), st.container(key="unseen-keeper")
    recalled = state.pop("recalled", None)
    # A browser that has never been here is not waited for, so that its first picture comes in the first run.
    expected = "own" in address.first() or st.context.cookies.get(COOKIE) == "1"
    if recalled is not None or not (expected or state.get("arrived")):
        state["arrived"] = True
        with notices:
            arrival.arrive(page, recalled or {})
    orders = {
        "session": _token(),
        "refused": state.get("refused"),
        "asks": not state.get("heard"),
        "waits": not state.get("arrived"),
        "forgets": state.get("forgets", False),
        "drawingsUsed": state.get("drawings-used", 0),
        "most": MOST_GRAPHS,
    }
    if state.get("arrived"):
        arrival.follow_default(page)
        orders |= {"graph": _graph(), "mark": _mark(address.of_page(page))}
    with errands:
        errand.send("keeper", "keep", orders, _receive)
    if not state.get("arrived"):
        st.stop()


def close_page(page: str) -> None:
    """After a page, whose widgets may have changed the place."""
    if not st.session_state.get("marked"):
        with st.container(key="unseen-mark"):
            errand.send("mark", "mark", _mark(address.of_page(page)))


def mark_for_player(parameters: dict[str, str]) -> Json:
    """A player knows its step before Python does, so it keeps the place itself."""
    st.session_state["marked"] = True
    return _mark(parameters)


def cannot_keep() -> str | None:
    """Why a reload would lose the current graph."""
    exploration = session.current()
    if exploration.sample:
        return None
    if packing.pack(exploration) is None:
        return "This graph is too large for your browser to keep"
    if st.session_state.get("refused") == exploration.graph.fingerprint:
        return "Your browser's storage is full or turned off"
    return None


def forget() -> None:
    """Everything of the visitor's goes, from the session now and from the browser in the next run."""
    st.session_state.clear()
    st.session_state.update({"arrived": True, "heard": True, "forgets": True, "first-address": {}})


def _token() -> str:
    """Tells this session from the ones that the same tab has had."""
    return st.session_state.setdefault("token", secrets.token_hex(8))


def _graph() -> Json | None:
    exploration = session.current()
    packed = None if exploration.sample else packing.pack(exploration)
    if packed is None:
        return None
    return {"key": exploration.graph.fingerprint, "title": exploration.title, "packed": packed.text}


def _mark(parameters: dict[str, str] | None) -> Json:
    """The `Mark` of web/hosts/storage.js."""
    exploration = session.current()
    return {
        "address": parameters,
        "session": _token(),
        "revision": session.revision(),
        "sample": exploration.sample,
        "key": None if exploration.sample else exploration.graph.fingerprint,
        "chosen": session.has_chosen(),
        "place": saved.place_part(exploration),
    }


def _receive(message: Json) -> None:
    state = st.session_state
    if message.get("session") != _token():
        return
    if "recalled" in message and not state.get("heard"):
        state.update(heard=True, recalled=message["recalled"])
    if "refused" in message:
        state["refused"] = message["refused"]
    st.rerun()  # the whole page, even if Streamlit has merged the message with one for a fragment
