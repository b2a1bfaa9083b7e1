"""A component with nothing to show, through which Python has the browser do something (web/hosts/errands.js)."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from explorer.player.assets import linked
from explorer.player.drawing import Json
from explorer.player.payload import dumps


def send(
    key: str, task: str, orders: Json, receive: Callable[[Json], object] = lambda message: None, load: bytes = b""
) -> None:
    """Call it inside a container whose key begins with "unseen", which then takes no room on the page."""

    def on_message() -> None:
        if message := st.session_state.get(key, {}).get("message"):
            receive(message)

    data = f"{dumps({'task': task, 'orders': orders})}\n".encode() + load
    _component()(key=key, data=data, on_message_change=on_message)


@cache
def _component() -> Any:
    js = f'{linked("hosts/errands.js")}\nexport default modules["hosts/errands.js"].run;'
    return st.components.v2.component("girth_explorer_errand", js=js)
