"""Which graph a session is on before its visitor chooses one, given its link and what the browser has stored."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from explorer import samples
from explorer.errors import InputError
from explorer.player.drawing import Json
from explorer.sharing.exploration import Exploration
from explorer.sharing.visitor_graphs import StoredGraph, at_stored_place
from explorer.ui import address, session
from explorer.ui.parts.markdown import plain

PAGE_SAMPLES = {"girth": samples.FRONT, "spanner": "town"}


def choose(page: str, stored: Json) -> None:
    """Open the first there is of: where this tab was, the link, the server's file, the graph last left on show.

    `stored` is the `Stored` of web/hosts/storage.js, or empty. Storage can hold anything, so it is checked.
    """
    _list_visitor_graphs(stored.get("graphs"))
    if stored.get("drawing"):
        st.session_state["draft-kept"] = stored["drawing"]
    if "address" in stored:
        address.correct(stored["address"])
    tab = stored.get("tab")
    if isinstance(tab, dict) and (resumed := _unless_damaged(lambda: _resumed(tab))):
        # A tab of version 1 showed the ring on Explore without its being chosen, and must go on showing it.
        stays = page == "girth" and resumed.sample == samples.DEFAULT
        session.switch_to(resumed, chosen=bool(tab.get("chosen")) or stays)
        return
    exploration = address.linked(page) or address.opening()
    if exploration is None:
        exploration = _unless_damaged(lambda: session.visitor_graphs().get(str(stored.get("last"))))
    if exploration is None:
        return
    session.switch_to(exploration)
    link_names_method = "method" in address.first()
    if page != exploration.page and (page == "girth" or (page == "spanner" and link_names_method)):
        session.go_to(exploration.page)


def follow_default(page: str) -> None:
    """Until the visitor chooses a graph, two pages have a sample of their own. Each default keeps its place."""
    exploration = session.current()
    wanted = PAGE_SAMPLES.get(page, samples.DEFAULT)
    if session.has_chosen() or exploration.sample == wanted:
        return
    left: dict[str | None, Exploration] = st.session_state.setdefault("defaults", {})
    left[exploration.sample] = exploration
    session.switch_to(left.get(wanted) or Exploration.opened_by_choice(wanted), chosen=False)


def _list_visitor_graphs(stored_graphs: Any) -> None:
    graphs = session.visitor_graphs()
    for entry in stored_graphs if isinstance(stored_graphs, list) else ():
        if isinstance(entry, dict) and all(isinstance(entry.get(name), str) for name in ("key", "title", "packed")):
            graph = StoredGraph(
                title=entry["title"].encode(errors="replace").decode(),
                packed=entry["packed"],
                place=entry.get("place"),
                from_link=entry.get("fromLink") is True,
            )
            graphs.add_earlier(entry["key"], graph)
    given = address.opening()
    if given and given.sample is None:
        graphs.add_earlier(given.graph.fingerprint, given)


def _resumed(tab: Json) -> Exploration | None:
    if str(tab.get("sample")) in samples.catalogue():
        return at_stored_place(Exploration.of_sample(tab["sample"]), tab.get("place"))
    own = session.visitor_graphs().get(str(tab.get("key")))
    return own and at_stored_place(own, tab.get("place"))


def _unless_damaged(open_stored: Callable[[], Exploration | None]) -> Exploration | None:
    try:
        return open_stored()
    except InputError as error:
        st.warning(plain(str(error)))
        return None
