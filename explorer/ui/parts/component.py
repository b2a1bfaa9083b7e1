"""The one Streamlit component behind the player, the side-by-side pictures and the editor (web/hosts/)."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import streamlit as st

from explorer import samples
from explorer.graph import Floats
from explorer.player.assets import script, style
from explorer.player.drawing import Json
from explorer.player.payload import dumps, story_payload, track
from explorer.sharing.exploration import View
from explorer.story.frames import Story
from explorer.ui import browser_storage, session, shared_cache
from explorer.ui.parts.browser_task import base_path_script


@dataclass(frozen=True)
class Bookmark:
    """The player starts where the view says and writes back where it is. `address` is the link to the run."""

    view: View
    address: dict[str, str]
    dragged: Callable[[Floats], None] = lambda positions: None
    chose_q: Callable[[list[int]], None] = lambda vertices: None
    chose_lesson: Callable[[str], None] = lambda key: None
    is_current: Callable[[], bool] = lambda: True  # False once a callback has chosen another story


@st.fragment  # so that reporting a step neither reruns the page nor interrupts it
def player(
    key: str,
    story: Story,
    identity: Hashable,
    at: Floats,
    bookmark: Bookmark | None = None,
    *,
    follows_graph: bool = True,
    **options: object,
) -> None:
    """`options` are fields of the `Header` of web/hosts/component.js.

    A story that `follows_graph` starts afresh when the visitor's graph changes. Any other keeps its place.
    """
    if sample := st.session_state.pop("sample-to-open", None):  # the page cannot be changed from a callback
        session.open_sample(sample)
        session.go_to(session.current().page)
    if bookmark and not bookmark.is_current():
        st.rerun()  # the whole page: Streamlit reruns only the player if a click comes together with its report
    header: Json = {"mode": "player", "graph": story.scenes[0].fingerprint, **options}
    header["run"] = shared_cache.digest((identity, session.revision()))
    if bookmark:
        view, search_from = bookmark.view, story.search_from
        if view.vertex is not None and (search_from is None or view.vertex >= len(story.labels)):
            view.step, view.vertex = 1, None
        header["place"] = {"step": view.step, "vertex": view.vertex, "live": view.live}
        header["bookmark"] = browser_storage.bookmark_for_player(bookmark.address)
        header["view"] = next((name for name, each in session.current().views.items() if each is view), None)
        header["request"] = st.session_state.get("request")  # a repeated request must still change the data
        if search_from and (vertex := view.vertex) is not None:
            header["search"] = session.cached("search", (identity, vertex), lambda: track(search_from(vertex)))

    def receive(message: Json) -> None:
        if message.get("sample") in samples.catalogue():
            st.session_state["sample-to-open"] = message["sample"]
        if bookmark and "place" in message:
            if not story.pending:  # until the run is there, the player has only one step to report
                view.step = message["place"]["step"]
            view.vertex = message["place"]["vertex"]
            view.live = message["place"]["live"]
            st.session_state["request"] = message.get("request")
        if bookmark and "q" in message:
            bookmark.chose_q(message["q"])
        if bookmark and "lesson" in message:
            bookmark.chose_lesson(message["lesson"])
        if bookmark and "positions" in message:
            bookmark.dragged(np.array(message["positions"], dtype=np.float64) * [1, -1])

    def payload() -> str:
        return dumps(story_payload(story, at))

    content = (identity, story.pending)

    def shared_payload() -> str:
        return shared_cache.get_copy(("story", content, at.tobytes()), payload)

    body = session.cached("story", (content, at.tobytes()), shared_payload if _is_public(bookmark) else payload)
    mount(key, (content, session.revision() if follows_graph else None), header, body, receive)


def _is_public(bookmark: Bookmark | None) -> bool:
    """Whether the story is one that anybody gets from its link: of a sample or a lesson, with no vertex moved."""
    if bookmark is None or session.current().positions is not None:
        return False
    return "sample" in bookmark.address or "lesson" in bookmark.address


def mount(key: str, identity: Hashable, header: Json, body: str, receive: Callable[[Json], object]) -> None:
    """Show the component. The browser rebuilds it only when the identity changes.

    Messages about an earlier identity are dropped, unless they say that they hold for the graph.
    """
    header = {**header, "id": shared_cache.digest(identity)}

    def on_message() -> None:
        message = st.session_state.get(key, {}).get("message")  # the page may have changed since it was sent
        if message and (message["id"] == header["id"] or message.get("graph") == header["graph"]):
            receive(message)

    _component()(key=key, data=f"{dumps(header)}\n{body}".encode(), on_message_change=on_message)


@cache
def _component() -> Any:
    js = f'{base_path_script()}\n{script("hosts/component.js")}\nexport default modules["hosts/component.js"].mount;'
    return st.components.v2.component("girth_explorer", css=style(), js=js)
