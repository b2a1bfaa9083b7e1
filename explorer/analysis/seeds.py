"""What one girth run came to, and the search for a seed on which something happens."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from explorer.engine.distances import TOLERANCE
from explorer.engine.events import CycleFound, Event, HitSet, Progress, SampleDrawn, Vertices
from explorer.engine.reductions.degree import original_vertices
from explorer.engine.run import Answer, Run, Work, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth
from explorer.graph import Graph

Watch = Callable[[Event], object]


@dataclass(frozen=True)
class Summary:
    """`by_q` is the best cycle before the pruned searches."""

    q: Vertices
    by_q: float
    answer: Answer
    work: Work


def summarise(graph: Graph, settings: Settings, watch: Watch = lambda event: None) -> Summary:
    """Make the run, and note its Q and the best cycle that Q's searches found."""
    graph, settings = prepare(graph, settings)
    run = Run(settings)
    q: Vertices = ()
    by_q = math.inf
    sampling = True

    def follow(event: Event) -> None:
        nonlocal q, by_q, sampling
        watch(event)
        if sampling and isinstance(event, SampleDrawn) and event.name == "Q":
            q = original_vertices(event.vertices)
        elif sampling and isinstance(event, CycleFound):
            by_q = min(by_q, event.length)
        elif isinstance(event, HitSet):  # the first hit set comes after all of Q's searches
            sampling = False

    answer = drain(solve_girth(graph, run), follow)
    return Summary(q=q, by_q=by_q, answer=answer, work=run.work)


def beats_q(graph: Graph, settings: Settings, watch: Watch) -> float:
    """How many times longer Q's cycle is than the answer, or 0 if it is no longer."""
    run = summarise(graph, settings, watch)
    return run.by_q / run.answer.length if run.by_q > run.answer.length * TOLERANCE else 0.0


def arcs_saved(graph: Graph, settings: Settings, watch: Watch) -> float:
    """How many fewer arcs the searches scan with pruning than without."""
    unpruned = summarise(graph, replace(settings, prune=False), watch)
    pruned = summarise(graph, replace(settings, prune=True), watch)
    return unpruned.work.search_arcs - pruned.work.search_arcs


def answer_length(graph: Graph, settings: Settings, watch: Watch) -> float:
    return summarise(graph, settings, watch).answer.length


def find_seed(
    graph: Graph,
    settings: Settings,
    score: Callable[[Graph, Settings, Watch], float],
    tries: int,
    watch: Watch = lambda event: None,
) -> tuple[int, float]:
    """The first of the seeds 0 to tries − 1 with the highest score, and that score.

    `watch` hears of the seeds done at every event of every run, so it can end the search at once.
    """
    scores: list[float] = []

    def report_seeds_done(event: Event) -> None:
        watch(Progress("seeds", done=len(scores), total=tries))

    for seed in range(tries):
        scores.append(score(graph, replace(settings, seed=seed), report_seeds_done))
    return scores.index(max(scores)), max(scores)
