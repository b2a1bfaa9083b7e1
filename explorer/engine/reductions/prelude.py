"""The first step of every algorithm: find the core, which is the part of the graph that lies on cycles (section 2).

It takes linear time, and so do the two cases that need no search: no cycle, and a cycle of length 0.
"""

from __future__ import annotations

from explorer.engine.events import CoreFound
from explorer.engine.run import Answer, Steps
from explorer.engine.search.scales import least_positive
from explorer.graph import Graph


def find_core(graph: Graph) -> Steps[Graph]:
    """Report the core, and return it."""
    core = graph.core()
    yield CoreFound(vertices=core.ids, components=graph.components_with_cycles, graph=core)
    return core


def core_to_search(graph: Graph, answer: Answer) -> Steps[Graph | None]:
    """Return the core. If there is no cycle, or one of length 0, complete the answer and return None."""
    core = yield from find_core(graph)
    if core.n == 0:
        yield from answer.prove_exact()
        return None
    lightest = float(core.weights.min())
    if lightest == 0:  # any factor times 0 is 0, so a cycle of length 0 must be found exactly
        zero_cycles = core.with_arcs(core.weights == 0).core()
        if zero_cycles.n:
            yield from answer.record_cycle(zero_cycles, any_cycle(zero_cycles))
            return None
    # A cycle has two arcs or more, and now one of them is positive.
    yield from answer.prove(max(2 * lightest, least_positive(core)))
    return core


def any_cycle(core: Graph) -> list[int]:
    """Some cycle of a core, found by following first arcs until a vertex repeats."""
    place: dict[int, int] = {}
    vertex = 0
    while vertex not in place:
        place[vertex] = len(place)
        vertex = int(core.heads[core.first_arc[vertex]])
    return list(place)[place[vertex] :]
