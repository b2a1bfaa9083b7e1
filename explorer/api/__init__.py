"""The public functions and their results. They take a graph in any form of docs/api.md, and never change it."""

from explorer.analysis.stretch import Stretch
from explorer.api.cycles import find_k_cycle, girth, short_cycles
from explorer.api.reading import read_graph
from explorer.api.results import GirthResult, GreedySpannerResult, KCycleResult, SpannerResult
from explorer.api.spanners import greedy_spanner, roundtrip_spanner, stretch
from explorer.api.tracing import steps
from explorer.engine.algorithms.short_cycles import Cycle

__all__ = [
    "Cycle",
    "GirthResult",
    "GreedySpannerResult",
    "KCycleResult",
    "SpannerResult",
    "Stretch",
    "find_k_cycle",
    "girth",
    "greedy_spanner",
    "read_graph",
    "roundtrip_spanner",
    "short_cycles",
    "steps",
    "stretch",
]
