"""What a session opens on, and the address that stands for where it is.

The browser writes the address (web/hosts/storage.js). Streamlit would add a history entry at each step.
"""

from __future__ import annotations

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace

import streamlit as st

from explorer.errors import InputError
from explorer.samples import DEFAULT
from explorer.sharing import link
from explorer.sharing.exploration import Exploration
from explorer.ui import serving, session
from explorer.ui.parts.markdown import plain


def first() -> dict[str, str]:
    """The parameters of the link that the session began on."""
    return st.session_state.setdefault("first-address", _ours(st.query_params.to_dict()))


def correct(parameters: Mapping[str, str]) -> None:
    """Replace the link that the session began on by the address that the browser says it has.

    After a lost connection Streamlit reports the address that the tab was opened on, not the one it has now.
    """
    st.session_state["first-address"] = _ours(parameters)
    if "lesson" in parameters and parameters != st.query_params.to_dict():
        st.query_params.from_dict(parameters)


def named_step_of(page: str) -> bool:
    """Whether the current graph came from a link to a step on this page."""
    return st.session_state.get("linked-step") == (page, session.current().graph.fingerprint)


def opening() -> Exploration | None:
    """The visitor's copy of what `girth-explorer open` was given."""
    given = serving.opening
    if given is None:
        return None
    return deepcopy(given, {id(given.graph): given.graph})


def linked(page: str) -> Exploration | None:
    """What the session's link names. A link that cannot be followed gives the default sample, with a warning."""
    if not first() or page == "learn":
        return None
    try:
        named_page = "spanner" if page == "spanner" else None
        exploration = link.from_parameters(first(), page=named_page, own=session.visitor_graphs().get)
        if first().keys() & {"step", "view"}:
            st.session_state["linked-step"] = exploration.page, exploration.graph.fingerprint
        return exploration
    except link.NotHere as error:
        st.warning(f"{error} So the default sample is shown. Open the graph's file or a saved exploration of it.")
    except InputError as error:
        st.warning(f"This link is damaged, so the default sample is shown. {plain(str(error))}")
    return Exploration.of_sample(DEFAULT)


def of_page(page: str) -> dict[str, str] | None:
    """The parameters for a page on which no player names a step. The lessons have addresses of their own."""
    exploration = session.current()
    if page == "learn":
        return None
    if page in exploration.views:
        parameters = link.to_parameters(replace(exploration, page=page))
        return {name: value for name, value in parameters.items() if name not in ("step", "vertex")}
    if exploration.sample == DEFAULT:
        return {}
    return link.graph_parameters(exploration)


def _ours(parameters: Mapping[str, str]) -> dict[str, str]:
    return {name: parameters[name] for name in link.PARAMETERS if name in parameters}
