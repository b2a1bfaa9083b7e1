"""A progress bar with a Stop button, which appears only once the work has proved slow."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

QUIET_SECONDS = 0.5
UPDATE_SECONDS = 0.15


@contextmanager
def progress_bar(on_stop: Callable[[], None] | None = None) -> Iterator[Callable[[float, str], None]]:
    """Gives `update(share, text)`. A click on Stop, or on anything else, makes Streamlit abandon the work there."""
    slot, due = st.empty(), time.monotonic() + QUIET_SECONDS
    bar: Any = None

    def update(share: float, text: str) -> None:
        nonlocal bar, due
        if time.monotonic() < due:
            return
        if bar is None:
            row = slot.container(horizontal=True, vertical_alignment="bottom")
            bar = row.progress(0.0)
            row.button("Stop", on_click=on_stop, key=f"stop-{due}")
        bar.progress(min(1.0, max(0.0, share)), text)
        due = time.monotonic() + UPDATE_SECONDS

    try:
        yield update
    finally:
        slot.empty()
