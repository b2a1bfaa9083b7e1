"""The linear-time opening that all the girth algorithms share."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.events import CoreFound
from explorer.engine.run import Answer, Steps
from explorer.engine.search.scales import least_positive
from explorer.graph import Graph


def find_core(graph: Graph) -> Steps[Graph]:
    core = graph.core()
    yield CoreFound(core.ids, int(np.count_nonzero(np.bincount(graph.component) > 1)), core)
    return core


def prelude(graph: Graph, answer: Answer) -> Steps[Graph | None]:
    """Return the part of the graph that lies on cycles, or None if there is no cycle or one of length 0."""
    core = yield from find_core(graph)
    if core.n == 0:
        yield from answer.prove(math.inf)
        return None
    lightest = float(core.weights.min())
    if lightest == 0 and (free := core.with_arcs(core.weights == 0).core()).n:
        yield from answer.offer(free, any_cycle(free))
        return None
    yield from answer.prove(max(2 * lightest, least_positive(core)))
    return core


def any_cycle(core: Graph) -> list[int]:
    """Follow first arcs until a vertex repeats. Every vertex of a core has one."""
    place: dict[int, int] = {}
    vertex = 0
    while vertex not in place:
        place[vertex] = len(place)
        vertex = int(core.heads[core.first_arc[vertex]])
    return list(place)[place[vertex] :]
