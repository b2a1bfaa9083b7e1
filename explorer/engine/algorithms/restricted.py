"""The exact shortest cycle of at least three vertices, or through a given vertex. Neither is from the paper."""

from __future__ import annotations

import heapq
import math

import numpy as np

from explorer.engine.algorithms.exact import offer_cycles_through, search_from_all
from explorer.engine.events import Events
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import PYTHON_STEP, Answer, Run, Steps
from explorer.graph import Graph, Ints


def restricted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """The shortest of the cycles that the settings' `min_vertices` and `through` allow."""
    answer, through = Answer(), run.settings.through
    core = yield from find_core(graph)
    offer = offer_cycles_through
    if run.settings.min_vertices == 3:
        core, offer = _without_dead_ends(core), _offer_longer_cycles
    if through is None and core.n:
        yield from answer.prove(3 * float(core.weights.min()))
        yield from search_from_all(core, run, answer, offer, _without_dead_ends)
    elif through in core.index:
        yield from offer(core, core.numbers([through]), run, answer)
    yield from answer.prove(math.inf)
    return answer


def _without_dead_ends(graph: Graph) -> Graph:
    """The core, less every vertex that is left with one neighbour: a cycle of three or more gives it two."""
    core = graph.core()
    links = Graph.build(core.ids, np.append(core.tails, core.heads), np.append(core.heads, core.tails))
    neighbours = links.out_degree.copy()
    dead = np.flatnonzero(neighbours == 1).tolist()
    for vertex in dead:
        for other in links.heads[links.first_arc[vertex] : links.first_arc[vertex + 1]].tolist():
            neighbours[other] -= 1
            if neighbours[other] == 1:
                dead.append(other)
    return core.induced(np.flatnonzero(neighbours > 1))


def _offer_longer_cycles(graph: Graph, sources: Ints, run: Run, answer: Answer) -> Events:
    """Offer the shortest cycle of three or more vertices through any of the sources, if it beats the answer."""
    arcs = graph.arcs_out(sources)
    two_way = np.isin(sources, graph.tails[arcs[graph.has_arcs(graph.heads[arcs], graph.tails[arcs])]])
    if not two_way.all():  # the others are on no cycle of two, so a plain search will do
        yield from offer_cycles_through(graph, sources[~two_way], run, answer)
    lightest = float(graph.weights.min())
    for source in sources[two_way].tolist():
        yield from _search_with_two_labels(graph, source, lightest, run, answer)


def _search_with_two_labels(graph: Graph, source: int, lightest: float, run: Run, answer: Answer) -> Events:
    """A cycle has three or more vertices just when its first and last vertex after the source differ.

    So this is Dijkstra's algorithm on paths labelled by their first vertex. It takes each vertex twice, under its two
    best labels, because at least one of those is not the vertex itself.
    """
    closing = dict(_arcs_out(graph.reverse, source))
    parents: dict[int, dict[int, int]] = {}  # of each vertex taken, under each of its labels
    heap = [(weight, first, first, source) for first, weight in _arcs_out(graph, source)]
    heapq.heapify(heap)
    run.work.sample_arcs += len(heap)
    while heap and answer.beaten_by(graph, heap[0][0] + lightest):
        depth, first, x, parent = heapq.heappop(heap)
        yield from run.pulse(PYTHON_STEP)
        if not _has_room(parents, x, first):
            continue
        parents.setdefault(x, {})[first] = parent
        if x != first and answer.beaten_by(graph, depth + closing.get(x, math.inf)):
            path = [x]
            while path[-1] != source:
                path.append(parents[path[-1]][first])
            yield from answer.offer(graph, path[::-1])
        if answer.beaten_by(graph, depth + 2 * lightest):
            arcs = _arcs_out(graph, x)
            for y, weight in arcs:
                if y != source and depth + weight < answer.length and _has_room(parents, y, first):
                    heapq.heappush(heap, (depth + weight, first, y, x))
            run.work.sample_arcs += len(arcs)
            yield from run.pulse(PYTHON_STEP * len(arcs))


def _has_room(parents: dict[int, dict[int, int]], vertex: int, label: int) -> bool:
    labels = parents.get(vertex, ())
    return len(labels) < 2 and label not in labels


def _arcs_out(graph: Graph, vertex: int) -> list[tuple[int, float]]:
    arcs = slice(graph.first_arc[vertex], graph.first_arc[vertex + 1])
    return list(zip(graph.heads[arcs].tolist(), graph.weights[arcs].tolist(), strict=True))
