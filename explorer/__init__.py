"""Approximate girth and roundtrip spanners of directed graphs. Only the names here are public (docs/api.md)."""

from explorer.api import find_k_cycle, girth, read_graph, roundtrip_spanner, steps, stretch
from explorer.engine.alpha import alpha_k
from explorer.errors import InputError

__all__ = ["InputError", "alpha_k", "find_k_cycle", "girth", "read_graph", "roundtrip_spanner", "steps", "stretch"]
