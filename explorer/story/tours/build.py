"""Runs an algorithm and builds its tour. A graph too large to draw gets a close-up of its result instead."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.analysis.true_girth import LOOPS_NAMED, exact_if_cheap
from explorer.api import GirthResult
from explorer.engine.events import Event, SampleDrawn
from explorer.engine.reductions.degree import original_vertices, reduce_degree
from explorer.engine.run import Answer, Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth, solve_spanner
from explorer.errors import InputError
from explorer.graph import Graph, Ints
from explorer.story import words
from explorer.story.facts import BuiltSpanner
from explorer.story.frames import Headline, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.result import headline
from explorer.story.tours.general import GeneralTour
from explorer.story.tours.girth import GirthTour
from explorer.story.tours.narrator import Watch
from explorer.story.tours.probe import ProbeTour
from explorer.story.tours.spanner import SpannerTour
from explorer.story.words import num

DRAWN_VERTICES = 5_000
DRAWN_ARCS = 25_000
NEIGHBOURS = 60
TOO_LARGE = f"Graphs above {DRAWN_VERTICES:,} vertices or {DRAWN_ARCS:,} arcs are not drawn"


def drawable(graph: Graph, settings: Settings | None = None) -> bool:
    """Whether the graph is small enough to draw, and stays so after the degree reduction, if that is on."""
    fits = graph.n <= DRAWN_VERTICES and graph.m <= DRAWN_ARCS
    return fits and not (settings and settings.reduce_degree and not drawable(reduce_degree(graph).graph))


def girth_tour(graph: Graph, settings: Settings, watch: Watch = lambda event: None) -> tuple[Story, GirthResult]:
    """The tour and the result of a girth run. The result's cycle is in the graph's own ids."""
    graph, settings = prepare(graph, settings)
    if not drawable(graph, settings):
        run = Run(settings)
        result = GirthResult.of(drain(solve_girth(graph, run), watch), run)
        return _close_up(graph, settings, result, watch), result
    tour = GeneralTour if settings.spec.uses_k else GirthTour
    story, result = tour(graph, settings, watch).build()
    result.cycle[:] = graph.names(np.array(result.cycle))
    return story, result


def graph_alone(graph: Graph, settings: Settings) -> Story | None:
    """A story with the live view and no run yet. None if the run would be drawn on other scenes than this one."""
    if not drawable(graph) or graph.has_negative or settings.reduce_degree or settings.rescale_weights:
        return None
    stage = Stage(*prepare(graph, settings))
    stage.say("The run is being prepared…")
    return Story(stage.scenes, stage.labels, stage.frames, live=stage.live(), pending=True)


def headline_of(graph: Graph, settings: Settings, watch: Watch) -> Headline:
    """The answer of a girth run, without its tour."""
    stage = Stage(*prepare(graph, settings))
    answer = drain(solve_girth(stage.graph, Run(stage.settings)), watch)
    return headline(stage, answer, _exact_beside(stage.graph, answer.lower, answer.length, watch))


def _exact_beside(graph: Graph, lower: float, length: float, watch: Watch) -> Answer | None:
    """A shortest cycle, if the run left the girth open and finding it is cheap."""
    found = exact_if_cheap(graph, watch) if lower < length else None
    return None if found is None else Answer(tuple(found.cycle), found.length, found.length)


def probe_tour(graph: Graph, settings: Settings, watch: Watch = lambda event: None) -> Story:
    if not drawable(graph):
        raise InputError(f"{TOO_LARGE}, so there is no probe to watch. `explorer.steps` has no such limit.")
    return ProbeTour(*prepare(graph, settings), watch).build()


def spanner_tour(
    graph: Graph, settings: Settings, watch: Watch = lambda event: None
) -> tuple[Story | None, BuiltSpanner]:
    graph, settings = prepare(graph, settings)
    if drawable(graph, settings):
        story = SpannerTour(graph, settings, watch).build()
        assert story.spanner
        return story, story.spanner
    run = Run(settings, result_only=True)
    q: list[int] = []

    def follow(event: Event) -> None:
        watch(event)
        if isinstance(event, SampleDrawn) and event.name == "Q":
            q.extend(graph.numbers(original_vertices(event.vertices)).tolist())

    origins = drain(solve_spanner(graph, run), follow)
    return None, BuiltSpanner(origins, q, settings.factor, run.work)


def neighbourhood(graph: Graph, centre: Ints, also: Ints | None = None) -> Graph:
    """The given vertices and some neighbours of the `centre`, as far as that can be drawn."""
    centre = centre[: DRAWN_VERTICES - NEIGHBOURS]
    around = np.concatenate([side.heads[side.arcs_out(centre)] for side in (graph, graph.reverse)])
    around = np.setdiff1d(around, centre)
    chosen = np.union1d(centre, around[:: len(around) // NEIGHBOURS + 1])
    return graph.induced(chosen if also is None else np.union1d(chosen, also))


def _close_up(graph: Graph, settings: Settings, result: GirthResult, watch: Watch) -> Story:
    """A story of one step: the cycle found, among some of its neighbours."""
    cycle = graph.numbers(result.cycle)
    exact = _exact_beside(graph, result.lower_bound, result.length, watch)
    if exact and len(cycle) + len(exact.cycle) > DRAWN_VERTICES - NEIGHBOURS - LOOPS_NAMED:
        exact = None
    centre = cycle if len(cycle) else np.array([graph.index.get(settings.through, 0)])
    named = graph.numbers([*graph.self_loops[:LOOPS_NAMED], *(exact.cycle if exact else ())])
    part = replace(neighbourhood(graph, centre, also=named), self_loops=graph.self_loops)
    through = settings.through if settings.through in part.index else None
    stage = Stage(part, Settings(settings.method, min_vertices=settings.min_vertices, through=through))
    stage.chapter, stage.lower, stage.upper = "Result", result.lower_bound, result.length
    drawn = tuple(part.index[vertex] for vertex in result.cycle[: DRAWN_VERTICES - NEIGHBOURS])
    whole = len(drawn) == len(cycle)
    if whole:
        exact = exact and replace(exact, cycle=tuple(part.numbers(exact.cycle).tolist()))
        answer = headline(stage, Answer(drawn, result.length, result.lower_bound), exact)
    else:
        text = f"Shortest cycle found: {words.route(drawn, 5)}, of length {num(result.length)}."
        answer = Headline(text, list(drawn), stage.path("cycle", drawn).items)
    if not len(cycle):
        found = f"{answer.text} This is one vertex, with neighbours."
    elif whole:
        found = f"This is the cycle found, of length {num(result.length)}, with neighbours."
    else:
        found = (
            f"The answer is a cycle of length {num(result.length)} through {words.vertices(len(cycle))}, and none that "
            f"counts is shorter than {num(result.lower_bound)}. This is its start, with neighbours."
        )
    stage.say(
        f"{TOO_LARGE}, after degree reduction. {found}" if drawable(graph) else f"{TOO_LARGE}. {found}",
        stage.vertices("on_cycle", drawn),
        stage.cycle(drawn) if whole else stage.path("cycle", drawn),
        topic=Topic.RESULT,
        line="result",
        variables=(("{n}", num(graph.n)), ("{m}", num(graph.m)), ("arcs scanned", num(result.arcs_scanned))),
    )
    return Story(stage.scenes, stage.labels, stage.frames, code=(settings.method,), answer=answer)
