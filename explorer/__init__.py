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
    "greedy_spanner",
    "read_graph",
    "roundtrip_spanner",
    "short_cycles",
    "show",
    "steps",
    "stretch",
    "to_pyvis",
]

# The functions load NumPy, SciPy and networkx. That waits for their first use, so that the command starts at once.
_OUTSIDE_API = {"show": "explorer.notebook", "to_pyvis": "explorer.pyvis_network"}

if TYPE_CHECKING:
    from explorer.api import (
        find_k_cycle,
        girth,
        greedy_spanner,
        read_graph,
        roundtrip_spanner,
        short_cycles,
        steps,
        stretch,
    )
    from explorer.notebook import show
    from explorer.pyvis_network import to_pyvis
else:

    def __getattr__(name: str) -> object:
        if name == "api":  # where the results' classes are
            return import_module("explorer.api")
        if name not in __all__:
            raise AttributeError(f"module 'explorer' has no attribute {name!r}")
        return getattr(import_module(_OUTSIDE_API.get(name, "explorer.api")), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
