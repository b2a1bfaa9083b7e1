"""Dialogs that stay open when the page runs again.

Streamlit closes a dialog in any run of the page that does not call it, and a page reruns by itself when work in the
background ends. So the session remembers which one is open.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

import streamlit as st

_OPEN = "open-dialog"


def button(
    label: str,
    icon: str,
    title: str,
    content: Callable[[], None],
    *,
    dismissed: Callable[[], None] = lambda: None,
    wide: bool = False,
    help: str | None = None,
) -> None:
    """A button that opens a dialog. `content` draws it, and calls `close` before a rerun that should end it."""

    def dismiss() -> None:
        close()
        dismissed()

    if st.button(label, icon=icon, help=help, width="stretch"):
        st.session_state[_OPEN] = title
    if st.session_state.get(_OPEN) == title:
        width: Literal["large", "small"] = "large" if wide else "small"
        st.dialog(title, width=width, on_dismiss=dismiss)(content)()


def close() -> None:
    st.session_state.pop(_OPEN, None)


def is_open() -> bool:
    return _OPEN in st.session_state
