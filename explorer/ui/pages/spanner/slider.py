"""A slider that the page follows while it is being dragged (web/hosts/slider.js)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import streamlit as st

from explorer.player.assets import linked, web_file

WIDTH = 190


def show(key: str, *, label: str, about: str, stops: Sequence[str], start: int, moved: Callable[[int], None]) -> None:
    """`moved` gets the place of each stop that the thumb reaches. Other stops or another start need another key."""

    def on_change() -> None:
        stop = st.session_state.get(key, {}).get("stop")
        if isinstance(stop, int) and 0 <= stop < len(stops):
            moved(stop)

    data = {"label": label, "about": about, "stops": stops, "start": start}
    _component()(key=key, data=data, on_stop_change=on_change, width=WIDTH)


@cache
def _component() -> Any:
    js = f'{linked("hosts/slider.js")}\nexport default modules["hosts/slider.js"].mount;'
    return st.components.v2.component("girth_explorer_slider", css=web_file("hosts/slider.css"), js=js)
