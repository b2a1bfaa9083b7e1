"""Choose the algorithm that the settings name, and put the reductions in front of it.

A caller passes a graph and settings through `prepare`, and then to `solve`. The reductions that apply come in this
order. Each hands a new graph to the next, and translates the cycles and bounds that come back:

1. Johnson's reweighting, if a weight is negative (`reductions/reweight.py`).
2. Rescaling, with `rescale_weights` (`reductions/rescale.py`).
3. Degree reduction, with `reduce_degree` (`reductions/degree.py`).
"""

from __future__ import annotations

import math
from dataclasses import replace

from explorer.engine.algorithms.restricted import restricted_girth
from explorer.engine.algorithms.spanner import ORIGINS, SEARCH, TREE, Origins
from explorer.engine.distances import TOLERANCE
from explorer.engine.events import ArcsAdded, BoundProved, CycleFound, DegreeReduced, Event, Restored, WeightsRescaled
from explorer.engine.methods import AUTO, EXACT, GENERAL, UNWEIGHTED, WEIGHTED, Method
from explorer.engine.reductions.degree import original_vertices, reduce_degree
from explorer.engine.reductions.rescale import find_threshold, rescale
from explorer.engine.reductions.reweight import measured_in, reweighted
from explorer.engine.run import Answer, Run, Steps
from explorer.engine.search.records import Outcome
from explorer.engine.search.scales import Scales, scale_count
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Graph

ROUNDING_SHARE = 0.1  # of ε. Finer rounding adds scales logarithmically, and a smaller δ adds them linearly


def prepare(graph: Graph, settings: Settings) -> tuple[Graph, Settings]:
    """The graph as the method sees it, and the settings with "auto" and k = 1 turned into what they mean."""
    method = _method_to_run(graph, settings)
    _check_vertices(graph, settings, method)
    # Degree reduction adds vertices to cycles, which would change what `min_vertices` counts.
    reduces = settings.reduce_degree and method.can_reduce_degree and not settings.restricted
    rescales = settings.rescale_weights and method.can_rescale_weights
    settings = replace(settings, method=method.name, rescale_weights=rescales, reduce_degree=reduces)
    if method.counts_arcs:
        graph = graph.without_weights()
    return graph, settings


def _method_to_run(graph: Graph, settings: Settings) -> Method:
    """The method that these settings come down to on this graph."""
    method = settings.spec
    if settings.restricted:
        if not method.can_restrict:
            raise InputError(
                f"min_vertices and through are exact and not from the paper, so they cannot go with the {method.name} "
                "method. Use the method exact or auto."
            )
        return EXACT
    if method.uses_source and (settings.source is None or settings.radius is None):
        raise InputError(f"The {method.name} needs a source and a radius.")
    if method is AUTO:
        return WEIGHTED if graph.weighted else UNWEIGHTED
    if method is GENERAL and settings.k == 1:  # Theorem 4.3 with k = 1 is Theorem 4.1
        return WEIGHTED
    return method


def _check_vertices(graph: Graph, settings: Settings, method: Method) -> None:
    """Refuse settings that name a vertex which the graph lacks, or a Q that can find no cycle."""
    for name, vertex in (("through", settings.through), ("source", settings.source)):
        if vertex is not None and vertex not in graph.index:
            raise InputError(f"{name} is {vertex!r}, which is not a vertex of the graph.")
    for vertex in settings.q or ():
        if vertex not in graph.index:
            raise InputError(f"The chosen Q has {vertex!r}, which is not a vertex of the graph.")
    if settings.q and method.uses_q and method.result == "girth":
        core = graph.core()
        if core.n and core.index.keys().isdisjoint(settings.q):
            raise InputError("No vertex of the chosen Q lies on a cycle. Choose one that does.")


def solve(graph: Graph, run: Run) -> Steps[Answer | Origins | Outcome]:
    """Run any method. Here and below, the graph and the run's settings must come from `prepare`."""
    if run.settings.spec.result == "search":
        return solve_probe(graph, run)
    if run.settings.spec.result == "spanner":
        return solve_spanner(graph, run)
    return solve_girth(graph, run)


def solve_probe(graph: Graph, run: Run) -> Steps[Outcome]:
    """Run a method whose result is one search."""
    return reweighted(run.settings.spec.load_algorithm(), graph, run)


def solve_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """Run a method whose result is a cycle and a lower bound."""
    algorithm = _girth_after_rescaling if run.settings.rescale_weights else _girth_after_degree_reduction
    steps = reweighted(algorithm, graph, run)
    return measured_in(graph, steps) if graph.has_negative else steps


def solve_spanner(graph: Graph, run: Run) -> Steps[Origins]:
    """Run a method whose result is a spanner."""
    return reweighted(_spanner_after_degree_reduction, graph, run)


def _spanner_after_degree_reduction(graph: Graph, run: Run) -> Steps[Origins]:
    """Reduce the degrees if the settings ask for it, and run the algorithm."""
    algorithm = run.settings.spec.load_algorithm()
    if not run.settings.reduce_degree:
        return (yield from algorithm(graph, run))
    reduction = reduce_degree(graph)
    yield DegreeReduced(degree=reduction.degree, factor=reduction.factor, graph=reduction.graph)
    reduced_origins = yield from algorithm(reduction.graph, run)
    yield Restored()
    origins = reduced_origins[reduction.carrier]  # an arc is kept if the arc that only its path uses is kept
    for origin in (TREE, SEARCH):
        yield ArcsAdded(origin=ORIGINS[origin], arcs=graph.arc_names(origins == origin))
    return origins


def _girth_after_degree_reduction(graph: Graph, run: Run) -> Steps[Answer]:
    """Reduce the degrees if the settings ask for it, and run the algorithm."""
    algorithm = restricted_girth if run.settings.restricted else run.settings.spec.load_algorithm()
    if not run.settings.reduce_degree:
        return (yield from algorithm(graph, run))
    reduction = reduce_degree(graph)
    yield DegreeReduced(degree=reduction.degree, factor=reduction.factor, graph=reduction.graph)
    steps = algorithm(reduction.graph, run)
    return (yield from _translated(steps, graph, unit=1 / reduction.factor))


def _girth_after_rescaling(graph: Graph, run: Run) -> Steps[Answer]:
    """Round the weights with a share of ε, and run the algorithm with the rest of it."""
    settings = run.settings
    threshold = yield from find_threshold(graph, run)
    if not threshold:  # no cycle, or one of length 0
        return (yield from _girth_after_degree_reduction(graph, run))

    inner_settings = replace(settings, eps=settings.eps * (1 - ROUNDING_SHARE))
    inner_run = Run(inner_settings, detail=run.detail, work=run.work)
    Scales.geometric(graph.without_weights(), inner_settings.delta)  # refuses a hopeless ε before it can overflow
    k = settings.k if settings.spec.uses_k else 1
    rescaling = rescale(graph, threshold, k=k, eps=settings.eps * ROUNDING_SHARE)
    yield WeightsRescaled(
        threshold=threshold,
        cutoff=rescaling.cutoff,
        unit=rescaling.unit,
        scales_before=scale_count(graph, settings.delta),
        scales_after=scale_count(rescaling.graph, inner_settings.delta),
        graph=rescaling.graph,
    )
    steps = _girth_after_degree_reduction(rescaling.graph, inner_run)
    return (yield from _translated(steps, graph, unit=rescaling.unit, known_lower=threshold))


def _translated(steps: Steps[Answer], graph: Graph, *, unit: float, known_lower: float = 0.0) -> Steps[Answer]:
    """Report the cycles and bounds of a run on a derived graph in terms of `graph`. A length 1 there is `unit` here."""
    answer = Answer()
    yield from answer.prove(known_lower)
    while True:
        try:
            event: Event = next(steps)
        except StopIteration as end:
            answer.miss_chance = end.value.miss_chance
            yield Restored()
            return answer
        if isinstance(event, CycleFound):
            cycle = graph.numbers(original_vertices(event.vertices))
            yield from answer.record_cycle(graph, cycle)
        elif isinstance(event, BoundProved):
            yield from answer.prove(_translated_bound(event.lower, unit, graph))
        else:
            yield event


def _translated_bound(lower: float, unit: float, graph: Graph) -> float:
    """A lower bound of the derived graph, in the units of `graph`."""
    if unit == 1 or lower == math.inf:
        return lower
    bound = lower * unit / TOLERANCE  # a little less, so that rounding cannot make it false
    return float(math.ceil(bound)) if graph.whole_weights else bound
