"""An invisible component through which Python has the browser do a task (web/hosts/browser-tasks.js)."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache
from typing import Any, Literal

import streamlit as st

from explorer.player.assets import linked
from explorer.player.drawing import Json
from explorer.player.payload import dumps


def send(
    key: str,
    *,
    task: Literal["sync-storage", "store-place", "download"],
    request: Json,
    receive: Callable[[Json], object] = lambda message: None,
    file: bytes = b"",
) -> None:
    """Send the task, and pass the browser's answers to `receive`.

    Call it inside a container whose key begins with "unseen", which then takes no room on the page.
    """

    def on_message() -> None:
        if message := st.session_state.get(key, {}).get("message"):
            receive(message)

    data = f"{dumps({'task': task, 'request': request})}\n".encode() + file
    _component()(key=key, data=data, on_message_change=on_message)


def base_path_script() -> str:
    """The statement that tells web/hosts/storage.js which app it is in. Each component's script begins with it."""
    base_path = "/" + st.get_option("server.baseUrlPath").strip("/")
    return f"globalThis.girthExplorerBasePath = {json.dumps(base_path)};"


@cache
def _component() -> Any:
    entry = "hosts/browser-tasks.js"
    js = f'{base_path_script()}\n{linked(entry)}\nexport default modules["{entry}"].run;'
    return st.components.v2.component("girth_explorer_task", js=js)
