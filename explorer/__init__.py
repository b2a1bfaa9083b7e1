"""Approximate girth and roundtrip spanners of directed graphs. Only the names here are public (docs/api.md)."""

from importlib import import_module
from typing import TYPE_CHECKING

from explorer.engine.alpha import alpha_k
from explorer.errors import InputError, NegativeCycleError

__all__ = [
    "InputError",
    "NegativeCycleError",
    "alpha_k",
    "find_k_cycle",
    "girth",
    "read_graph",
    "roundtrip_spanner",
    "show",
    "steps",
    "stretch",
]

# The functions load NumPy, SciPy and networkx. That waits for their first use, so that the command starts at once.
_HOMES = dict.fromkeys(("find_k_cycle", "girth", "read_graph", "roundtrip_spanner", "steps", "stretch"), "explorer.api")
_HOMES["show"] = "explorer.notebook"

if TYPE_CHECKING:
    from explorer.api import find_k_cycle, girth, read_graph, roundtrip_spanner, steps, stretch
    from explorer.notebook import show
else:

    def __getattr__(name: str) -> object:
        if name == "api":  # where the results' classes are
            return import_module("explorer.api")
        if name not in _HOMES:
            raise AttributeError(f"module 'explorer' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
