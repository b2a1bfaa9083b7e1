"""The exact girth in O(mn) time, to compare with. It is not from the paper."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from explorer.engine.distances import arcs_scanned, blocks, bursts, distance_from_any, distances, search_effort, tree
from explorer.engine.events import Events
from explorer.engine.reductions.prelude import prelude
from explorer.engine.run import Answer, Run, Steps
from explorer.graph import Graph, Ints

CLEARINGS = 16
LARGE_TABLE = 200_000


def exact_girth(graph: Graph, run: Run) -> Steps[Answer]:
    answer = Answer()
    core = yield from prelude(graph, answer)
    if core:
        yield from search_from_all(core, run, answer, offer_cycles_through, Graph.core)
    yield from answer.prove(math.inf)
    return answer


def search_from_all(
    left: Graph,
    run: Run,
    answer: Answer,
    offer: Callable[[Graph, Ints, Run, Answer], Events],
    trim: Callable[[Graph], Graph],
) -> Events:
    """Search from every vertex, hubs first, and never farther than the best cycle so far.

    No shorter cycle can use a vertex that has had its turn, so such vertices are cleared away, together with
    whatever `trim` then finds on no cycle. Clearing scans every arc, so it waits until the searches scanned as many.
    """
    total, turns = left.n, 1
    run.progress("searches", 0, total)
    while left.n and answer.length > answer.lower:
        order = np.argsort(-left.out_degree * left.reverse.out_degree, kind="stable")
        done, paid_for = 0, run.work.sample_arcs + left.m
        while done < left.n and answer.length > answer.lower and run.work.sample_arcs < paid_for:
            for sources in blocks(order[done : done + turns], left.n):
                yield from offer(left, sources, run, answer)
                done += len(sources)
                yield run.progress("searches", total - left.n + done, total)
            turns = min(4 * turns, total // CLEARINGS + 1)
        if answer.length > answer.lower:
            run.work.sample_arcs += left.m
            left = trim(left.with_arcs(left.weights < answer.length).induced(np.sort(order[done:])))


def offer_cycles_through(graph: Graph, sources: Ints, run: Run, answer: Answer) -> Events:
    """Offer the shortest cycle through any of the sources, if it beats the answer."""
    longest = answer.length
    if graph.whole_weights and longest < 2**52:
        longest = math.ceil(longest) - 1
    limit = longest - graph.weights.min()
    if limit < 0:
        return
    if len(sources) > 1 and len(sources) * graph.n > LARGE_TABLE:
        graph, sources = _within_reach(graph, sources, limit, run)
    back, shortest, arc = graph.reverse, math.inf, 0
    for burst in bursts(sources, graph):
        distance = distances(graph, burst, limit)
        run.work.sample_arcs += arcs_scanned(graph, distance)
        closing = back.arcs_out(burst)
        row = np.repeat(np.arange(len(burst)), back.out_degree[burst])
        lengths = distance[row, back.heads[closing]] + back.weights[closing]
        if lengths.min(initial=math.inf) < shortest:
            shortest, arc = lengths.min(), closing[lengths.argmin()]
        yield from run.pulse(len(burst) * search_effort(graph))
    if answer.beaten_by(graph, shortest):
        yield from answer.offer(graph, tree(graph, back.tails[arc], limit).climb(back.heads[arc])[::-1])


def _within_reach(graph: Graph, sources: Ints, limit: float, run: Run) -> tuple[Graph, Ints]:
    """The part that the searches can touch, if it is small. SciPy spends O(n) on a search however short it is."""
    distance = distance_from_any(graph, sources, limit)
    run.work.sample_arcs += arcs_scanned(graph, distance)
    near = np.flatnonzero(distance < math.inf)
    return (graph.induced(near), np.searchsorted(near, sources)) if len(near) < graph.n / 2 else (graph, sources)
