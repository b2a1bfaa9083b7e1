"""The hardness proof: colour, keep the arcs to the next colour, and look at the girth."""

from __future__ import annotations

import math
from itertools import islice

import numpy as np

from explorer.engine.events import Progress
from explorer.engine.reductions.colouring import Colouring, colourings
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.frames import Bars, Mark, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.narrator import Watch
from explorer.story.words import num
from explorer.wording import counted

MOST_COLOURS = 6  # as many as there are shapes to tell them apart by


def hardness_tour(
    graph: Graph, k: int, trials: int, seed: int, watch: Watch = lambda event: None
) -> tuple[Story, list[float]]:
    """Shows the first colouring of each outcome. Also returns the girth that each colouring left."""
    stage = Stage(graph.without_weights(), Settings("exact"))
    stage.bounded = False
    stage.say(
        f"Does this graph have a cycle of exactly {{k|cycle}} = {k} arcs? No method much faster than searching from "
        "every vertex is known for that question, once {k|cycle} is large.",
        topic=Topic.START,
        line="hardness.repeat",
    )
    girths: list[float] = []
    shown: set[tuple[bool, bool]] = set()
    for colouring in islice(colourings(stage.graph, k, seed), trials):
        girths.append(colouring.answer.length)
        watch(Progress("colourings", len(girths), trials))
        outcome = (girths[-1] == k, girths[-1] == math.inf)  # a cycle of k arcs, only longer ones, or none
        if outcome not in shown:
            shown.add(outcome)
            _narrate_colouring(stage, colouring, k, len(girths))
    successes, longer = girths.count(k), sum(k < girth < math.inf for girth in girths)
    stage.chapter = "Result"
    stage.say(
        f"Of {counted(trials, 'colouring')}, {successes:,} left a {{girth}} of {k}: a rate of "
        f"{num(successes / trials, 3)}. If the graph has a cycle of {k} arcs, the proof promises a chance of at least "
        f"1/{k**k:,} = {num(k**-k, 3)}.",
        topic=Topic.RESULT,
        line="hardness.result",
        bars=Bars(
            "Colourings by girth",
            ((f"{k}", successes), (f"{2 * k} or more", longer), ("no cycle", girths.count(math.inf))),
        ),
    )
    return Story(stage.scenes, stage.labels, stage.frames, code=("hardness",)), girths


def colouring_marks(colouring: Colouring, k: int) -> list[Mark]:
    """The k colours, and then the arcs kept."""
    colours = [Mark(f"colour_{colour}", np.flatnonzero(colouring.colours == colour).tolist()) for colour in range(k)]
    return [*colours, Mark("chosen", np.flatnonzero(colouring.kept).tolist())]


def _narrate_colouring(stage: Stage, colouring: Colouring, k: int, number: int) -> None:
    *colours, kept = colouring_marks(colouring, k)
    answer, variables = colouring.answer, (("{k|cycle}", str(k)), ("colouring", num(number)))
    stage.chapter = f"Colouring {number:,}"
    stage.say(
        f"Colouring {number:,}: give each vertex one of the {k} colours, at random.",
        *colours,
        line="hardness.colour",
        variables=variables,
    )
    stage.say(
        f"Keep only the arcs along the colours {' → '.join(map(str, [*range(k), 0]))}: {len(kept.items):,} of "
        f"{stage.graph.m:,}. A cycle must now go round all the colours, so its length is a multiple of {k}.",
        *colours,
        kept,
        line="hardness.keep",
        spotlight=True,
        variables=variables,
    )
    if answer.length == k:
        text = (
            f"The {{girth}}, computed exactly, is {k}. Any factor below 2 would have to answer below {2 * k}, and so "
            "find such a cycle."
        )
    elif answer.cycle:
        text = (
            f"The {{girth}}, computed exactly, is {num(answer.length)}. No cycle of {k} arcs survived, and nothing "
            f"lies between {k} and {2 * k}."
        )
    else:
        text = "No cycle survived this colouring. Try again."
    stage.say(
        text,
        *colours,
        kept,
        stage.cycle(answer.cycle),
        topic=Topic.CYCLE if answer.cycle else Topic.OTHER,
        line="hardness.girth",
        spotlight=True,
        variables=variables,
        facts=colouring,
    )
