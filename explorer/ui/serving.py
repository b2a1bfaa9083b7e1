"""What is set up once in the server's process, before its first visitor. It imports nothing heavy."""

from __future__ import annotations

import gc
import sys
import threading
import time
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from streamlit import delta_generator, net_util
from streamlit.runtime import Runtime, RuntimeState

if TYPE_CHECKING:
    from explorer.sharing.exploration import Exploration

# How long a computing thread may keep the server's own thread waiting, at each of its many reads and writes.
SWITCH_SECONDS = 0.0005

opening: Exploration | None = None  # what `girth-explorer open` was given
_importing = threading.Lock()


def prepare() -> None:
    stay_inside()
    # Before its first element Streamlit goes through every module's path, only to see whether it is in a REPL.
    delta_generator._use_warning_has_been_displayed = True
    sys.setswitchinterval(SWITCH_SECONDS)
    threading.Thread(target=_load_first_page, daemon=True).start()


def stay_inside() -> None:
    """Streamlit asks an outside service for this machine's address when a socket comes from a foreign origin.

    It has no option against that. Without the look-ups it refuses such a socket, and still takes the app's own.
    """
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None  # type: ignore[assignment]


def load(module: str) -> ModuleType:
    """Import on first use. Threads take turns, as two that enter one large package can each see half of it."""
    with _importing:
        return import_module(module)


def _load_first_page() -> None:
    """Once the server listens, so that the browser loads Streamlit's own page meanwhile. That takes about as long."""
    while not Runtime.exists() or Runtime.instance().state == RuntimeState.INITIAL:
        time.sleep(0.02)
    gc.disable()  # what is imported stays for good, so no collection needs to go through it, now or later
    try:
        load("explorer.ui.main")
        load("explorer.ui.pages.explore")
        load("explorer.ui.pages.lessons")  # Explore offers the first lesson
        gc.freeze()
    finally:
        gc.enable()
