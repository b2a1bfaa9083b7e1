"""What is set up once in the server's process, before its first visitor. It imports nothing heavy."""

from __future__ import annotations

import gc
import threading
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from streamlit import net_util

if TYPE_CHECKING:
    from explorer.sharing.exploration import Exploration

opening: Exploration | None = None  # what `girth-explorer open` was given
_importing = threading.Lock()


def prepare() -> None:
    stay_inside()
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
    """The browser needs about as long to load Streamlit's own page."""
    gc.disable()  # what is imported stays for good, so no collection needs to go through it, now or later
    try:
        load("explorer.ui.main")
        load("explorer.ui.pages.explore")
        gc.freeze()
    finally:
        gc.enable()
