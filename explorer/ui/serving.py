"""What is set up once in the server's process, before its first visitor. It imports nothing heavy."""

from __future__ import annotations

import gc
import sys
import threading
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from explorer.ui import streamlit_internals

if TYPE_CHECKING:
    from explorer.sharing.exploration import Exploration

# How long a computing thread may keep the server's own thread waiting, at each of its many reads and writes.
SWITCH_SECONDS = 0.0005

opening: Exploration | None = None  # what `girth-explorer open` was given
_importing = threading.Lock()


def prepare() -> None:
    streamlit_internals.block_address_look_ups()
    streamlit_internals.create_container_stack()
    streamlit_internals.skip_repl_check()
    sys.setswitchinterval(SWITCH_SECONDS)
    threading.Thread(target=_load_first_page, daemon=True).start()


def load(module: str) -> ModuleType:
    """Import on first use, one thread at a time: two that enter one large package can each see half of it."""
    with _importing:
        return import_module(module)


def _load_first_page() -> None:
    """Import the first page once the server listens, while the browser is loading Streamlit's own script."""
    streamlit_internals.wait_until_serving()
    gc.disable()  # what is imported stays for good, so no collection needs to go through it, now or later
    try:
        load("explorer.ui.main")
        load("explorer.ui.pages.explore")
        load("explorer.ui.pages.lessons")  # Explore offers the first lesson
        samples = load("explorer.samples")
        samples.sample(samples.FRONT).graph  # noqa: B018 - it is read on first use
        gc.freeze()
    finally:
        gc.enable()
