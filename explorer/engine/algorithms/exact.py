"""The exact girth in Õ(mn) time, to compare with. It is not from the paper.

The vertices take turns. In its turn, a vertex runs Dijkstra's algorithm to find the shortest cycle through itself. Two
things make this far cheaper than n whole searches, so that it is a fair rival:

- No search goes farther than the best cycle so far.
- No shorter cycle can use a vertex that has had its turn. So such vertices are removed, and with them whatever then
  lies on no cycle. Hubs go first, since removing them breaks the most cycles.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from explorer.engine.distances import arcs_scanned, blocks, bursts, distance_from_any, distances, search_effort, tree
from explorer.engine.events import Events
from explorer.engine.reductions.prelude import core_to_search
from explorer.engine.run import Answer, Run, Steps
from explorer.graph import Graph, Ints

MIN_BATCHES = 16  # no batch of sources holds much more than one in this many of the vertices
LARGE_TABLE = 200_000  # cells of sources × vertices, above which it pays to cut the graph down before searching

CycleFinder = Callable[[Graph, Ints, Run, Answer], Events]  # such as `find_cycle_through`


def exact_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """Find a shortest cycle."""
    answer = Answer()
    core = yield from core_to_search(graph, answer)
    if core is not None:
        yield from search_from_all(core, run, answer, find_cycle=find_cycle_through, trim=Graph.core)
    yield from answer.prove_exact()
    return answer


def search_from_all(
    graph: Graph, run: Run, answer: Answer, *, find_cycle: CycleFinder, trim: Callable[[Graph], Graph]
) -> Events:
    """Give every vertex its turn, until the answer meets its lower bound.

    `trim` takes what is left after some turns, and returns the part of it that can still hold a cycle.
    """
    left = graph
    batch_size = 1
    run.progress("searches", done=0, total=graph.n)
    while left.n and not answer.is_exact:
        hubs_first = np.argsort(-left.out_degree * left.reverse.out_degree, kind="stable")
        removed = graph.n - left.n
        searched = 0
        # Removing vertices scans every arc, so it waits until the searches have scanned as many.
        removal_due_at = run.work.sample_arcs + left.m
        while searched < left.n and not answer.is_exact and run.work.sample_arcs < removal_due_at:
            for sources in blocks(hubs_first[searched : searched + batch_size], left.n):
                yield from find_cycle(left, sources, run, answer)
                searched += len(sources)
                yield run.progress("searches", done=removed + searched, total=graph.n)
            # Batches start small, so that an early cycle bounds the searches of the large ones.
            batch_size = min(4 * batch_size, graph.n // MIN_BATCHES + 1)
        if not answer.is_exact:
            run.work.sample_arcs += left.m
            light_part = left.with_arcs(left.weights < answer.length)
            still_to_search = np.sort(hubs_first[searched:])
            left = trim(light_part.induced(still_to_search))


def find_cycle_through(graph: Graph, sources: Ints, run: Run, answer: Answer) -> Events:
    """Record the shortest cycle through any of the sources, if it beats the answer."""
    longest_useful = answer.length
    if graph.whole_weights and longest_useful < 2**52:
        longest_useful = math.ceil(longest_useful) - 1  # a better cycle is shorter by at least 1
    radius = longest_useful - graph.weights.min()  # the arc back to the source takes the rest
    if radius < 0:
        return
    if len(sources) > 1 and len(sources) * graph.n > LARGE_TABLE:
        graph, sources = _part_near(graph, sources, radius, run)

    # A cycle is a shortest path from the source, closed by an arc into the source: an arc out of it in the reverse.
    reverse = graph.reverse
    shortest = math.inf
    best_closing_arc = 0
    for burst in bursts(sources, graph):
        distance = distances(graph, burst, radius)
        run.work.sample_arcs += arcs_scanned(graph, distance)
        closing_arcs = reverse.arcs_out(burst)
        row_of_source = np.repeat(np.arange(len(burst)), reverse.out_degree[burst])
        lengths = distance[row_of_source, reverse.heads[closing_arcs]] + reverse.weights[closing_arcs]
        if lengths.min(initial=math.inf) < shortest:
            shortest = lengths.min()
            best_closing_arc = closing_arcs[lengths.argmin()]
        yield from run.progress_if_due(effort=len(burst) * search_effort(graph))

    if answer.beaten_by(graph, shortest):
        source = reverse.tails[best_closing_arc]
        last_vertex = reverse.heads[best_closing_arc]
        cycle = tree(graph, source, radius).path_to_root(last_vertex)[::-1]
        yield from answer.record_cycle(graph, cycle)


def _part_near(graph: Graph, sources: Ints, radius: float, run: Run) -> tuple[Graph, Ints]:
    """The subgraph within the radius of the sources, and their numbers in it; or the whole, if that saves little.

    SciPy spends O(n) on a search however short it is, so many short searches are faster in a smaller graph.
    """
    distance = distance_from_any(graph, sources, radius)
    run.work.sample_arcs += arcs_scanned(graph, distance)
    near = np.flatnonzero(distance < math.inf)
    if len(near) >= graph.n / 2:
        return graph, sources
    return graph.induced(near), np.searchsorted(near, sources)
