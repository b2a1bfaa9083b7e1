"""What one girth run came to, and the search for a seed on which something happens."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from explorer.engine.distances import TOLERANCE
from explorer.engine.events import CycleFound, Event, HitSet, SampleDrawn, Vertices
from explorer.engine.reductions.degree import original_vertices
from explorer.engine.run import Answer, Run, Work, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth
from explorer.graph import Graph


@dataclass(frozen=True)
class Summary:
    """`by_q` is the best cycle before the pruned searches."""

    q: Vertices
    by_q: float
    answer: Answer
    work: Work


def summarise(graph: Graph, settings: Settings, watch: Callable[[Event], object] = lambda event: None) -> Summary:
    graph, settings = prepare(graph, settings)
    q: Vertices = ()
    run, by_q, sampling = Run(settings), math.inf, True

    def follow(event: Event) -> None:
        nonlocal q, by_q, sampling
        watch(event)
        if sampling and isinstance(event, SampleDrawn) and event.name == "Q":
            q = original_vertices(event.vertices)
        elif sampling and isinstance(event, CycleFound):
            by_q = min(by_q, event.length)
        sampling &= not isinstance(event, HitSet)

    answer = drain(solve_girth(graph, run), follow)
    return Summary(q, by_q, answer, run.work)


def beats_q(graph: Graph, settings: Settings) -> float:
    """How many times longer Q's cycle is than the answer."""
    run = summarise(graph, settings)
    return run.by_q / run.answer.length if run.by_q > run.answer.length * TOLERANCE else 0.0


def arcs_saved(graph: Graph, settings: Settings) -> float:
    without, with_pruning = (summarise(graph, replace(settings, prune=on)).work.search_arcs for on in (False, True))
    return without - with_pruning


def answer_length(graph: Graph, settings: Settings) -> float:
    return summarise(graph, settings).answer.length


def find_seed(
    graph: Graph,
    settings: Settings,
    score: Callable[[Graph, Settings], float],
    tries: int,
    progress: Callable[[int], object] = lambda done: None,
) -> tuple[int, float]:
    """The first of the seeds 0 to tries − 1 with the highest score, and that score."""
    scores = []
    for seed in range(tries):
        scores.append(score(graph, replace(settings, seed=seed)))
        progress(seed + 1)
    return scores.index(max(scores)), max(scores)
