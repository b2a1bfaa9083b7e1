"""Which graph a session is on before its visitor chooses one, given its link and what the browser has kept."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from explorer import samples
from explorer.errors import InputError
from explorer.player.drawing import Json
from explorer.sharing.exploration import Exploration
from explorer.sharing.shelf import MOST_GRAPHS, Kept, at_kept_place
from explorer.ui import address, session
from explorer.ui.parts.markdown import plain

SPANNER_SAMPLE = "town"


def arrive(page: str, recalled: Json) -> None:
    """`recalled` is the `Recalled` of web/hosts/storage.js, or empty. Storage can hold anything, so it is checked.

    In order: where this tab was, the link, the file that the server was started on, the graph last left on show.
    """
    _stock_shelf(recalled.get("graphs"))
    if recalled.get("drawing"):
        st.session_state["draft-kept"] = recalled["drawing"]
    if "address" in recalled:
        address.correct(recalled["address"])
    tab = recalled.get("tab")
    if isinstance(tab, dict) and (resumed := _unless_damaged(lambda: _resumed(tab))):
        session.switch_to(resumed, chosen=bool(tab.get("chosen")))
        return
    exploration = address.linked(page) or address.opening()
    if exploration is None:
        exploration = _unless_damaged(lambda: session.shelf().get(str(recalled.get("last"))))
    if exploration is None:
        return
    session.switch_to(exploration)
    is_link = "method" in address.first()
    if page != exploration.page and (page == "girth" or (page == "spanner" and is_link)):
        session.go_to(exploration.page)


def follow_default(page: str) -> None:
    """Until the visitor chooses a graph, the spanner has a sample of its own. Each default keeps its place."""
    exploration = session.current()
    wanted = SPANNER_SAMPLE if page == "spanner" else samples.DEFAULT
    if session.has_chosen() or exploration.sample == wanted:
        return
    left: dict[str | None, Exploration] = st.session_state.setdefault("defaults", {})
    left[exploration.sample] = exploration
    session.switch_to(left.get(wanted) or Exploration.of_sample(wanted), chosen=False)


def _stock_shelf(graphs: Any) -> None:
    for kept in graphs[:MOST_GRAPHS] if isinstance(graphs, list) else ():
        if isinstance(kept, dict) and all(isinstance(kept.get(name), str) for name in ("key", "title", "packed")):
            title = kept["title"].encode(errors="replace").decode()
            session.shelf().add_earlier(kept["key"], Kept(title, kept["packed"], kept.get("place")))
    given = address.opening()
    if given and given.sample is None:
        session.shelf().add_earlier(given.graph.fingerprint, given)


def _resumed(tab: Json) -> Exploration | None:
    if str(tab.get("sample")) in samples.catalogue():
        return at_kept_place(Exploration.of_sample(tab["sample"]), tab.get("place"))
    own = session.shelf().get(str(tab.get("key")))
    return own and at_kept_place(own, tab.get("place"))


def _unless_damaged(open_kept: Callable[[], Exploration | None]) -> Exploration | None:
    try:
        return open_kept()
    except InputError as error:
        st.warning(plain(str(error)))
        return None
