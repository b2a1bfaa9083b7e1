"""Every use of Streamlit's undocumented parts. Any release may remove one, which then costs only what it served.

tests/ui/test_streamlit_internals.py says which are gone from the installed release.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from pkgutil import resolve_name
from typing import Any

EXTERNAL_ADDRESS = "streamlit.net_util:get_external_ip"
INTERNAL_ADDRESS = "streamlit.net_util:get_internal_ip"
CONTAINER_STACK = "streamlit.delta_generator_singletons:context_dg_stack.get"
REPL_WARNING_SHOWN = "streamlit.delta_generator:_use_warning_has_been_displayed"
RUNTIME_EXISTS = "streamlit.runtime:Runtime.exists"
RUNTIME_INSTANCE = "streamlit.runtime:Runtime.instance"
RUNTIME_STARTING = "streamlit.runtime:RuntimeState.INITIAL"
OPTION_TABLE = "streamlit.config:_config_options_template"

HIDDEN_OPTIONS = ("logger.hideWelcomeMessage", "runner.postScriptGC")

NO_GUARD = (
    "Warning: with this release of Streamlit, the app cannot turn off Streamlit's look-up of this machine's public "
    "address. Streamlit may ask an outside service for it. The guard is known to work with Streamlit 1.68."
)

_GONE = (ImportError, AttributeError, TypeError)  # what using a part raises once it has been removed or reshaped


def block_address_look_ups() -> None:
    """Streamlit asks an outside service for this machine's address when a socket comes from a foreign origin.

    It has no option against that. Without the look-ups it refuses such a socket, and still takes the app's own.
    """
    replaced = [_replace(name, lambda: None) for name in (EXTERNAL_ADDRESS, INTERNAL_ADDRESS)]
    if not all(replaced):
        print(NO_GUARD, file=sys.stderr, flush=True)


def create_container_stack() -> None:
    """Streamlit makes its stack of open containers on first use, with no lock.

    Two first visitors can each make one. The one whose stack is replaced gets "tuple index out of range".
    """
    with suppress(*_GONE):
        resolve_name(CONTAINER_STACK)()


def skip_repl_check() -> None:
    """Before its first element Streamlit goes through every module's path, only to see whether it is in a REPL."""
    _replace(REPL_WARNING_SHOWN, True)


def wait_until_serving() -> None:
    """Return once the server has started, or at once if there is no way to tell."""
    with suppress(*_GONE):
        exists, instance, starting = map(resolve_name, (RUNTIME_EXISTS, RUNTIME_INSTANCE, RUNTIME_STARTING))
        while not exists() or instance().state == starting:
            time.sleep(0.02)


def without_unknown_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out the hidden options that this release lacks, since `streamlit run` refuses a flag it does not know."""
    unknown = set(HIDDEN_OPTIONS)
    with suppress(*_GONE):
        unknown -= set(resolve_name(OPTION_TABLE))
    return {name: value for name, value in options.items() if name not in unknown}


def _replace(name: str, value: object) -> bool:
    """Set "module:attribute" if it exists, and say whether it did."""
    module, attribute = name.split(":")
    try:
        resolve_name(name)
    except _GONE:
        return False
    setattr(resolve_name(module), attribute, value)
    return True
