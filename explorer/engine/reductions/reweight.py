"""Johnson's reweighting (the paper's first footnote), which lets the algorithms run on negative weights.

Each vertex v has a potential h(v), and the arc u → v gets the weight w + h(u) − h(v) ≥ 0. The potentials cancel along a
closed walk, so no cycle and no roundtrip changes its length. `explorer/potentials.py` finds them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeVar

from explorer.engine.events import BoundProved, CycleFound, Restored, Reweighted
from explorer.engine.run import Answer, Run, Steps
from explorer.graph import Graph

T = TypeVar("T")


def reweighted(algorithm: Callable[[Graph, Run], Steps[T]], graph: Graph, run: Run) -> Steps[T]:
    """Run the algorithm on the same arcs with weights ≥ 0. With no negative weight there is nothing to do or report."""
    if not graph.has_negative:
        return (yield from algorithm(graph, run))
    yield Reweighted(potentials=tuple(graph.potentials.tolist()), graph=graph.nonnegative)
    result = yield from algorithm(graph.nonnegative, run)
    yield Restored()
    return result


def measured_in(graph: Graph, steps: Steps[Answer]) -> Steps[Answer]:
    """Report each cycle's length as the sum of the user's own weights, which can differ by rounding."""
    answer = Answer()
    shortest = math.inf  # as the reweighted run measures it
    while True:
        try:
            event = next(steps)
        except StopIteration as end:
            answer.lower = min(answer.lower, answer.length)  # a cycle of length 0 may be a hair longer there
            answer.miss_chance = end.value.miss_chance
            return answer
        if isinstance(event, CycleFound):
            shortest = min(shortest, event.length)
            yield from answer.record_cycle(graph, graph.numbers(event.vertices))
        elif isinstance(event, BoundProved) and event.lower >= shortest:
            yield from answer.prove_exact()  # whichever way the cycle's own length was rounded
        elif isinstance(event, BoundProved):
            yield from answer.prove(event.lower)
        else:
            yield event
