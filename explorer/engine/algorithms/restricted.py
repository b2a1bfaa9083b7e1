"""The exact shortest cycle of at least three vertices, or through a given vertex. Neither is from the paper.

With `through`, one search from that vertex is enough. Otherwise every vertex is searched from, as in `exact.py`.

With `min_vertices=3`, a plain search will not do where the source has a two-way link, as the way back may be that link.
A cycle has three or more vertices just when its first and last vertex after the source differ. So the search labels
each path with its first vertex, and takes each vertex twice, under its two best labels. At least one of those is not
the vertex itself.
"""

from __future__ import annotations

import heapq
import math

import numpy as np

from explorer.engine.algorithms.exact import CycleFinder, find_cycle_through, search_from_all
from explorer.engine.events import Events
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import PYTHON_STEP, Answer, Run, Steps
from explorer.graph import Graph, Ints


def restricted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """Find the shortest of the cycles that the settings' `min_vertices` and `through` allow."""
    through = run.settings.through
    answer = Answer()
    core = yield from find_core(graph)
    find_cycle: CycleFinder = find_cycle_through
    if run.settings.min_vertices == 3:
        core = without_dead_ends(core)
        find_cycle = _find_longer_cycle_through
    if through is None and core.n:  # then the restriction is min_vertices=3
        yield from answer.prove(3 * float(core.weights.min()))
        yield from search_from_all(core, run, answer, find_cycle=find_cycle, trim=without_dead_ends)
    elif through in core.index:
        yield from find_cycle(core, core.numbers([through]), run, answer)
    yield from answer.prove_exact()
    return answer


def without_dead_ends(graph: Graph) -> Graph:
    """The core, less every vertex that is left with one neighbour: a cycle of three or more would give it two."""
    core = graph.core()
    undirected = Graph.build(core.ids, tails=np.append(core.tails, core.heads), heads=np.append(core.heads, core.tails))
    neighbour_count = undirected.out_degree.copy()
    dead_ends = np.flatnonzero(neighbour_count == 1).tolist()
    for vertex in dead_ends:  # the list grows, as removing one dead end can leave another
        arcs = slice(undirected.first_arc[vertex], undirected.first_arc[vertex + 1])
        for neighbour in undirected.heads[arcs].tolist():
            neighbour_count[neighbour] -= 1
            if neighbour_count[neighbour] == 1:
                dead_ends.append(neighbour)
    return core.induced(np.flatnonzero(neighbour_count > 1))


def _find_longer_cycle_through(graph: Graph, sources: Ints, run: Run, answer: Answer) -> Events:
    """Record the shortest cycle of three or more vertices through any of the sources, if it beats the answer."""
    arcs = graph.arcs_out(sources)
    two_way_arcs = arcs[graph.has_arcs(tails=graph.heads[arcs], heads=graph.tails[arcs])]
    has_two_way_link = np.isin(sources, graph.tails[two_way_arcs])
    if not has_two_way_link.all():  # the others are on no cycle of two, so a plain search will do
        yield from find_cycle_through(graph, sources[~has_two_way_link], run, answer)
    lightest = float(graph.weights.min())
    for source in sources[has_two_way_link].tolist():
        yield from _search_with_two_labels(graph, source, lightest, run, answer)


def _search_with_two_labels(graph: Graph, source: int, lightest: float, run: Run, answer: Answer) -> Events:
    """Dijkstra's algorithm on paths that are labelled with their first vertex after the source."""
    weight_to_source = dict(_arcs_out(graph.reverse, source))
    parents: dict[int, dict[int, int]] = {}  # of each vertex taken, under each of its labels
    heap = [(weight, first, first, source) for first, weight in _arcs_out(graph, source)]
    heapq.heapify(heap)
    run.work.sample_arcs += len(heap)
    # The nearest waiting vertex needs at least one more arc to close a cycle.
    while heap and answer.beaten_by(graph, heap[0][0] + lightest):
        depth, label, x, parent = heapq.heappop(heap)
        yield from run.progress_if_due(effort=PYTHON_STEP)
        if not _takes_label(parents, x, label):
            continue
        parents.setdefault(x, {})[label] = parent
        if x != label and answer.beaten_by(graph, depth + weight_to_source.get(x, math.inf)):
            path = [x]
            while path[-1] != source:
                path.append(parents[path[-1]][label])
            yield from answer.record_cycle(graph, path[::-1])
        if answer.beaten_by(graph, depth + 2 * lightest):  # going on takes one arc away and one back
            arcs = _arcs_out(graph, x)
            for y, weight in arcs:
                if y != source and depth + weight < answer.length and _takes_label(parents, y, label):
                    heapq.heappush(heap, (depth + weight, label, y, x))
            run.work.sample_arcs += len(arcs)
            yield from run.progress_if_due(effort=PYTHON_STEP * len(arcs))


def _takes_label(parents: dict[int, dict[int, int]], vertex: int, label: int) -> bool:
    """Whether the vertex has fewer than two labels so far, and not this one."""
    labels = parents.get(vertex, ())
    return len(labels) < 2 and label not in labels


def _arcs_out(graph: Graph, vertex: int) -> list[tuple[int, float]]:
    """(head, weight) for each arc out of the vertex."""
    arcs = slice(graph.first_arc[vertex], graph.first_arc[vertex + 1])
    return list(zip(graph.heads[arcs].tolist(), graph.weights[arcs].tolist(), strict=True))
